//! A file's figures as death rates: units, survivors and select years.

use super::series::{Collection, Entry, Series, Unit};
use super::{RateSex, RateUnit, TableRole};
use crate::basis::mortality::{BySex, MAX_AGE, Mortality, Rates, SelectRates};
use crate::error::{Error, Result};
use crate::files::FileNote;
use crate::files::grid::shifted;

/// A table of survivors that ends below this share of its first figure has run its course.
const AS_GOOD_AS_NONE: f64 = 0.001;

/// One sex's rates.
#[derive(PartialEq)]
pub(super) struct RateSet {
    pub sex: RateSex,
    pub first_age: u32,
    pub rates: Vec<f64>,
    /// The first age at issue, and a row for each.
    pub select: Option<(u32, Vec<Vec<f64>>)>,
}

impl RateSet {
    /// Adds an age at which everybody dies, if it needs one and has room.
    pub fn close(&mut self) -> Option<FileNote> {
        let age = self.first_age + self.rates.len() as u32;
        (self.rates.last() != Some(&1.0) && f64::from(age) <= MAX_AGE).then(|| {
            self.rates.push(1.0);
            let message = format!("The table was closed: whoever reaches age {age} is taken to die within that year.");
            FileNote::new("closed-by-choice", message).with("age", age).of(self.sex)
        })
    }
}

pub(super) fn rate_sets(
    collection: Collection,
    unit: Option<RateUnit>,
    notes: &mut Vec<FileNote>,
) -> Result<Vec<RateSet>> {
    let mut all = collection.0;
    all.iter_mut().try_for_each(Series::order)?;
    all.sort_by_key(|series| series.label.select_year);
    let mut sets = Vec::new();
    for sex in RateSex::ALL {
        let own = all.iter().filter(|series| series.label.sex == Some(sex));
        let (select, ultimate): (Vec<_>, Vec<_>) = own.partition(|series| series.label.select_year.is_some());
        let ultimate = match ultimate[..] {
            [] if select.is_empty() => continue,
            [] => return Err(Error::new("no-rates", "file", NO_ULTIMATE).with("years", select.len() as f64)),
            [ultimate] => ultimate,
            [_, second, ..] => return Err(second.entries[0].place.refuse("ambiguous-columns", TWO_KINDS)),
        };
        let mut own_notes = Vec::new();
        let (rates, unit) = if is_survivors(ultimate) {
            (from_survivors(ultimate, &mut own_notes)?, unit)
        } else {
            let unit = unit.or_else(|| unit_of_closing_rate(ultimate, &mut own_notes));
            (from_rates(ultimate, unit, &mut own_notes)?, unit)
        };
        let select = select_rows(&select, unit, &mut own_notes)?;
        notes.extend(own_notes.into_iter().map(|note| note.of(sex)));
        sets.push(RateSet { sex, first_age: ultimate.first_age(), rates, select });
    }
    if sets.is_empty() {
        let message = "no death rates or survivors were found: head them qx or lx, or name them in options.columns";
        return Err(Error::new("no-rates", "file", message));
    }
    Ok(sets)
}

const NO_ULTIMATE: &str = "it has select rates, but must have ultimate rates too";
const TWO_KINDS: &str = "this sex has figures of two kinds; keep one in options.columns";

/// Under a heading that does not say, survivors show by falling from the thousands, or most of the way from the hundreds.
fn is_survivors(Series { label, entries }: &Series) -> bool {
    let (first, last) = (entries[0].number.value, entries[entries.len() - 1].number.value);
    // A misprint in a long column must be refused as a rise, and not as a rate above 1.
    let rises = entries.windows(2).filter(|pair| pair[1].number.value > pair[0].number.value).count();
    let falls = entries.len() > 2 && rises <= entries.len() / 20;
    let dies_out = first >= 100.0 && last <= first / 10.0 && entries.len() > 20 && entries[0].unit == Unit::Unstated;
    label.role == TableRole::Survivors || !label.is_named && falls && (first >= 1000.0 || dies_out)
}

fn from_survivors(series: &Series, notes: &mut Vec<FileNote>) -> Result<Vec<f64>> {
    let (mut rates, first) = (Vec::new(), series.entries[0]);
    let mut before = first;
    for &entry in &series.entries[1..] {
        let (alive, earlier) = (entry.number.value, before.number.value);
        if !(0.0..=earlier).contains(&alive) {
            let message = format!("got {alive} survivors, but they must be from 0 to the {earlier} of the age before");
            return Err(entry.place.refuse("survivors-rise", message).with("value", alive).with("max", earlier));
        }
        rates.extend((earlier > 0.0).then(|| (earlier - alive) / earlier));
        before = entry;
    }
    if rates.is_empty() {
        return Err(first.place.refuse("no-rates", "survivors must start above 0 and be given for at least two ages"));
    }
    notes.push(FileNote::new("from-survivors", "The rates were worked out from the numbers of survivors."));
    let left = before.number.value;
    if left > 0.0 && left < AS_GOOD_AS_NONE * first.number.value {
        rates.push(1.0);
        let message = format!("The few who are left at age {} were taken to die within that year.", before.age);
        notes.push(FileNote::new("closed", message).with("age", before.age));
    }
    Ok(rates)
}

/// A table that closes with 100 or 1000 shows its unit by that.
fn unit_of_closing_rate(series: &Series, notes: &mut Vec<FileNote>) -> Option<RateUnit> {
    let [.., before, last] = series.entries[..] else { return None };
    let closing = last.number.value;
    let units = [RateUnit::Percent, RateUnit::PerMille, RateUnit::PerTenThousand, RateUnit::PerHundredThousand];
    let unit = units.into_iter().find(|unit| shifted(1.0, unit.power()) == closing)?;
    let leads_up = (0.15 * closing..=closing).contains(&before.number.value);
    (last.unit == Unit::Unstated && series.label.role == TableRole::Rate && leads_up).then(|| {
        let message = format!("No unit is stated, but the table closes with {closing}, which was taken as the whole.");
        notes.push(FileNote::warning("unit-from-closing", message).with("per", closing));
        unit
    })
}

fn from_rates(series: &Series, chosen: Option<RateUnit>, notes: &mut Vec<FileNote>) -> Result<Vec<f64>> {
    let could_be_fractions =
        series.label.select_year.is_none() && series.entries.iter().all(|it| it.number.value <= 1.0);
    let mut used = RateUnit::Fraction;
    let rate = |entry: &Entry| {
        let unit = match (chosen, entry.unit) {
            _ if entry.number.has_unit => RateUnit::Fraction,
            (None, Unit::Hinted(_)) if could_be_fractions => {
                let message = "a title or note names a unit, yet no rate is above 1; say which unit in options.unit";
                return Err(entry.place.refuse("ambiguous-unit", message));
            }
            (Some(unit), _) | (None, Unit::Stated(unit) | Unit::Hinted(unit)) => unit,
            (None, Unit::Unstated) => RateUnit::Fraction,
        };
        used = unit;
        let rate = shifted(entry.number.value, -unit.power());
        if !(0.0..=1.0).contains(&rate) {
            let advice = "if the rates are in percent or per mille, say so in the heading or in options.unit";
            let message = format!("got a rate of {rate} at age {}, but it must be from 0 to 1; {advice}", entry.age);
            return Err(entry.place.refuse("bad-rate", message).with("value", rate).with("age", entry.age.into()));
        }
        // Fifteen places undo the rounding of the subtraction.
        Ok(if series.label.role == TableRole::Survival { ((1.0 - rate) * 1e15).round() / 1e15 } else { rate })
    };
    let rates = series.entries.iter().map(rate).collect::<Result<_>>()?;
    if used != RateUnit::Fraction {
        let per = shifted(1.0, used.power());
        notes.push(FileNote::new("unit", format!("The rates were read as per {per}.")).with("per", per));
    }
    if series.label.role == TableRole::Survival {
        notes.push(FileNote::new("from-survival", "The rates were worked out from the chances of surviving."));
    }
    Ok(rates)
}

/// `years` are in order. Ages at issue with no rate for the first year are left out.
fn select_rows(
    years: &[&Series],
    unit: Option<RateUnit>,
    notes: &mut Vec<FileNote>,
) -> Result<Option<(u32, Vec<Vec<f64>>)>> {
    let Some(first) = years.first() else { return Ok(None) };
    let (first_age, first_year) = (first.first_age(), first.label.select_year.unwrap_or_default().min(1));
    let mut rows = vec![Vec::new(); first.entries.len()];
    for (done, series) in years.iter().enumerate() {
        let rates = from_rates(series, unit, &mut Vec::new())?;
        for (entry, rate) in series.entries.iter().zip(rates) {
            let Some(row) = entry.age.checked_sub(first_age).and_then(|at| rows.get_mut(at as usize)) else { continue };
            if row.len() != done || series.label.select_year != Some(first_year + done as u32) {
                let message = format!("age {} has a select rate here, but none for an earlier policy year", entry.age);
                return Err(entry.place.refuse("select-gap", message).with("age", entry.age.into()));
            }
            row.push(rate);
        }
    }
    let last_age = first_age + rows.len() as u32 - 1;
    let message = format!("There are {} select years, for ages at issue {first_age} to {last_age}.", years.len());
    notes.push(
        FileNote::new("select", message).with("years", years.len() as u32).with("from", first_age).with("to", last_age),
    );
    Ok(Some((first_age, rows)))
}

/// One set of rates where the sexes start at the same ages, and otherwise one for each sex.
pub(super) fn mortality(sets: Vec<RateSet>) -> Mortality {
    let starts = |set: &RateSet| (set.first_age, set.select.as_ref().map(|(first_age, _)| *first_age));
    if sets.iter().all(|set| starts(set) == starts(&sets[0])) {
        return joined(sets.iter());
    }
    let own = |sex| sets.iter().find(|set| set.sex == sex).or(sets.last()).into_iter();
    Mortality::BySex(BySex { male: joined(own(RateSex::Male)).into(), female: joined(own(RateSex::Female)).into() })
}

fn joined<'a>(sets: impl Iterator<Item = &'a RateSet>) -> Mortality {
    let mut all = Rates::default();
    for set in sets {
        all.first_age = set.first_age;
        *[&mut all.male, &mut all.female, &mut all.unisex][set.sex as usize] = Some(set.rates.clone());
        if let Some((first_age, rows)) = &set.select {
            let select = all.select.get_or_insert(SelectRates { first_age: *first_age, ..Default::default() });
            *[&mut select.male, &mut select.female, &mut select.unisex][set.sex as usize] = Some(rows.clone());
        }
    }
    Mortality::Rates(all)
}
