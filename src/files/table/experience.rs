//! Deaths and exposures by age, for fitting a law.

use serde::Serialize;

use super::series::{Collection, Entry};
use super::{RateSex, TableRole};
use crate::error::{Error, Result};
use crate::files::FileNote;

/// What a file of deaths and exposures holds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ExperienceFile {
    pub sets: Vec<ExperienceSet>,
    pub notes: Vec<FileNote>,
}

/// One sex's figures, in order of age. Ages may be missing.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ExperienceSet {
    pub sex: RateSex,
    pub ages: Vec<f64>,
    pub deaths: Vec<f64>,
    pub exposures: Vec<f64>,
}

pub(super) fn experience_sets(collection: &Collection) -> Result<Vec<ExperienceSet>> {
    let mut sets = Vec::new();
    for sex in RateSex::ALL {
        let [deaths, exposures] = [TableRole::Deaths, TableRole::Exposure].map(|role| {
            let own = collection.0.iter().filter(|it| it.label.sex == Some(sex) && it.label.role == role);
            let mut entries: Vec<Entry> = own.flat_map(|series| series.entries.clone()).collect();
            entries.sort_by_key(|entry| entry.age);
            entries
        });
        if deaths.is_empty() || exposures.is_empty() {
            continue;
        }
        for (own, other) in [(&deaths, &exposures), (&exposures, &deaths)] {
            own.iter().try_for_each(|entry| check(entry, other))?;
        }
        let values = |entries: &[Entry]| entries.iter().map(|entry| entry.number.value).collect();
        let ages = deaths.iter().map(|entry| entry.age.into()).collect();
        sets.push(ExperienceSet { sex, ages, deaths: values(&deaths), exposures: values(&exposures) });
    }
    if sets.is_empty() {
        let message = "it must have columns headed deaths and exposure, or have them named in options.columns";
        return Err(Error::new("no-experience", "file", message));
    }
    Ok(sets)
}

fn check(&Entry { place, age, number, .. }: &Entry, other: &[Entry]) -> Result<()> {
    if number.value < 0.0 {
        let message = format!("got {}, but it must not be negative", number.value);
        return Err(place.refuse("negative", message).with("value", number.value));
    }
    if other.iter().all(|entry| entry.age != age) {
        let message = format!("age {age} must have both deaths and an exposure");
        return Err(place.refuse("unpaired", message).with("age", age.into()));
    }
    Ok(())
}
