//! Whose rates they are, where only a name says: the file's, a sheet's, or a table's description.

use super::RateSex;
use super::series::Collection;
use crate::error::{Error, Result};
use crate::files::FileNote;
use crate::files::words::Words;

/// What names say of the sex.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ByName {
    Word(RateSex),
    /// A name that ends like `_f`.
    Letter(RateSex),
    /// One that ends like `_l` or `_p`, which may also be survivors and their chance.
    UnclearLetter,
    /// One says male, and another female.
    Conflict,
    Nothing,
}

fn sex_in(name: &str) -> Option<RateSex> {
    Words::of_title(name).sex(Words::default()).sex()
}

fn are_opposite(one: RateSex, other: RateSex) -> bool {
    one != other && one != RateSex::Unisex && other != RateSex::Unisex
}

impl ByName {
    pub fn of_sheet(sheet_name: &str, file_name: &str) -> Self {
        let names = [sheet_name, stem(file_name)];
        let letter = |name: &str| match name.rsplit(['_', '-', '.', '/']).next()?.to_lowercase().as_str() {
            "m" | "lk" => Some(Self::Letter(RateSex::Male)),
            "f" | "w" => Some(Self::Letter(RateSex::Female)),
            "l" | "p" | "pr" => Some(Self::UnclearLetter),
            _ => None,
        };
        let by_word = sex_in(sheet_name).or_else(|| sex_in(file_name)).map(Self::Word);
        by_word.or_else(|| names.into_iter().find_map(letter)).unwrap_or(Self::Nothing)
    }

    /// For one of the Society of Actuaries' tables. In a file of several, each goes by its `own` description.
    pub fn of_descriptions(own: &str, name: &str, of_file: &str, is_alone: bool) -> Self {
        // The letter in "M-95 M" may as well be mujeres.
        let can_conflict = is_alone && name.split(|it: char| !it.is_alphabetic()).any(|word| word.len() > 2);
        match (sex_in(own), sex_in(name)) {
            (Some(own), Some(named)) if can_conflict && are_opposite(own, named) => Self::Conflict,
            _ if is_alone && Words::is_blend(name) => Self::Word(RateSex::Unisex),
            (own, named) => own.or(named).or_else(|| sex_in(of_file)).map_or(Self::Nothing, Self::Word),
        }
    }
}

/// A file's name without its folders and extension.
pub(super) fn stem(file_name: &str) -> &str {
    let name = file_name.rsplit(['/', '\\']).next().unwrap_or_default();
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// Settles whose the figures are where there is just one set: the caller's word, the file's, a name's, or everybody's.
pub(super) fn give_sex(
    collection: &mut Collection,
    chosen: Option<RateSex>,
    by_name: ByName,
    notes: &mut Vec<FileNote>,
) -> Result<()> {
    let Some(own) = collection.0.first().map(|series| series.label.sex) else { return Ok(()) };
    if collection.0.iter().any(|series| series.label.sex != own) {
        if let Some(series) = collection.0.iter().find(|series| series.label.sex.is_none()) {
            let message = "these figures name no sex, though others do; put the sex above them";
            return Err(series.entries[0].place.refuse("ambiguous-sex", message));
        }
        let conflict = Error::new("conflict", "options.sex", "the file has more than one sex, so it must be left out");
        return chosen.map_or(Ok(()), |_| Err(conflict));
    }
    let unisex = || FileNote::new("unisex", "No sex is named, so the one set of figures serves both.");
    let named =
        |sex: RateSex| FileNote::new("sex-from-name", format!("By its name or description, it is {}.", sex.name()));
    let (sex, own_notes) = match (chosen, own, by_name) {
        (Some(sex), ..) => (sex, vec![]),
        (_, Some(sex), ByName::Word(other)) if are_opposite(sex, other) => {
            let message = format!("The figures are headed {}, but the name says {}.", sex.name(), other.name());
            (sex, vec![FileNote::warning("name-disagrees", message)])
        }
        (_, Some(sex), _) => (sex, vec![]),
        (.., ByName::Word(sex)) => (sex, vec![named(sex)]),
        (.., ByName::Letter(sex)) => (sex, vec![named(sex).into_warning()]),
        (.., ByName::UnclearLetter) => {
            let message = "The name ends in L or P, which may stand for a sex. If it does, say which in options.sex.";
            (RateSex::Unisex, vec![FileNote::warning("letter-in-name", message), unisex()])
        }
        (.., ByName::Nothing) => (RateSex::Unisex, vec![unisex()]),
        (.., ByName::Conflict) => {
            let message = "its name gives one sex and its description the other; say which is right in options.sex";
            return Err(Error::new("ambiguous-sex", "file", message).with("names", 2.0));
        }
    };
    collection.0.iter_mut().for_each(|series| series.label.sex = Some(sex));
    notes.extend(own_notes.into_iter().map(|note| note.of(sex)));
    Ok(())
}
