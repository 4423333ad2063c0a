//! Yearly death rates, as the papers read them off a table.

use super::sheet::Sheet;
use super::{StudyPlace, StudySource, checks};
use crate::basis::mortality::{Mortality, Sex, death_rates};
use crate::error::{Error, Result};

pub(super) struct LifeTable {
    first_age: u32,
    rates: Vec<f64>,
}

impl LifeTable {
    /// The men's and the women's.
    pub(super) fn pair(mortality: &Mortality) -> Result<[Self; 2]> {
        let is_improved = |mortality: &Mortality| matches!(mortality, Mortality::Improved(_));
        let by_sex = if let Mortality::BySex(by) = mortality { [&*by.male, &*by.female] } else { [mortality; 2] };
        if by_sex.into_iter().any(is_improved) {
            let message = "a paper reads one rate for each age, so its mortality must be without improvement";
            return Err(Error::new("not-applicable", "mortality", message));
        }
        let of = |sex| {
            let table = death_rates(mortality, sex)?;
            Ok::<_, Error>(Self { first_age: table.first_age, rates: table.rates })
        };
        Ok([of(Sex::Male)?, of(Sex::Female)?])
    }

    pub(super) fn last_age(&self) -> u32 {
        self.first_age + self.rates.len() as u32 - 1
    }

    pub(super) fn ages(&self) -> std::ops::RangeInclusive<u32> {
        self.first_age..=self.last_age()
    }

    /// Refuses an age from which `years` would reach the table's last rate.
    pub(super) fn check_age(&self, field: &str, age: impl Into<f64>, years: u32) -> Result<f64> {
        let oldest =
            self.last_age().checked_sub(years).filter(|&oldest| oldest >= self.first_age).ok_or_else(|| {
                let message = format!("the rates end at age {}, too soon for {years} years of cover", self.last_age());
                Error::new("table-ends", "mortality", message).with("max", self.last_age().into())
            })?;
        checks::whole(field, age, self.first_age, oldest)
    }

    /// q at `age`; 1 off the table.
    pub(super) fn rate(&self, age: u32) -> f64 {
        age.checked_sub(self.first_age).and_then(|row| self.rates.get(row as usize)).map_or(1.0, |&rate| rate)
    }

    /// ₜpₓ for t from 0 to `years`.
    pub(super) fn survival(&self, age: u32, years: u32) -> Vec<f64> {
        let mut chances = vec![1.0];
        for year in 0..years {
            chances.push(chances[year as usize] * (1.0 - self.rate(age + year)));
        }
        chances
    }

    pub(super) fn plot(&self, sheet: &mut Sheet, series: (&'static str, StudySource), at: &StudyPlace) {
        for age in self.ages() {
            sheet.point(series, at, age, self.rate(age));
        }
    }
}

/// The names of [`LifeTable::pair`]'s two.
pub(super) const SEXES: [&str; 2] = ["male", "female"];
