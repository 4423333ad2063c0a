//! One life's survival under a table of one-year rates.

use serde::{Deserialize, Serialize};

use super::survival::Hazard;
use crate::numerics::larger;

/// How a table's deaths fall between birthdays.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum FractionalAges {
    #[default]
    Udd,
    ConstantForce,
    Balducci,
}

pub(super) struct LifeTable {
    /// From the age last birthday at issue, to the first rate of 1 or else the table's end.
    years: Vec<YearOfAge>,
    /// How long before issue the last birthday was.
    since_birthday: f64,
}

#[derive(Clone, Copy)]
struct YearOfAge {
    hazard_at_start: f64,
    rate: f64,
    between: FractionalAges,
}

impl YearOfAge {
    /// From issue to `part` of the way through this year of age.
    fn hazard(self, part: f64) -> f64 {
        let q = self.rate;
        self.hazard_at_start
            + match self.between {
                _ if part == 0.0 => 0.0,
                FractionalAges::Udd => -(-part * q).ln_1p(),
                FractionalAges::ConstantForce => -part * (-q).ln_1p(),
                FractionalAges::Balducci => (part * q / (1.0 - q)).ln_1p(),
            }
    }

    fn force(self, part: f64) -> f64 {
        let q = self.rate;
        match self.between {
            FractionalAges::Udd => q / (1.0 - part * q).max(f64::EPSILON),
            FractionalAges::ConstantForce => -(-q).ln_1p(),
            FractionalAges::Balducci => q / (1.0 - q + part * q),
        }
    }

    /// The inverse of [`Self::hazard`].
    #[cfg(feature = "analysis")]
    fn part_at(self, hazard: f64) -> f64 {
        let (q, gained) = (self.rate, hazard - self.hazard_at_start);
        match self.between {
            _ if gained <= 0.0 => 0.0,
            FractionalAges::Udd => -(-gained).exp_m1() / q,
            FractionalAges::ConstantForce => -gained / (-q).ln_1p(),
            FractionalAges::Balducci => gained.exp_m1() * (1.0 - q) / q,
        }
    }
}

impl LifeTable {
    pub(super) fn new(rates: &[f64], since_birthday: f64, between: FractionalAges) -> Self {
        let mut years = Vec::with_capacity(rates.len());
        let mut hazard_at_start = 0.0;
        for &rate in rates {
            // The other assumptions would have everyone die at the very start of a closing year.
            let between = if rate == 1.0 { FractionalAges::Udd } else { between };
            let mut year = YearOfAge { hazard_at_start, rate, between };
            if years.is_empty() {
                year.hazard_at_start = -year.hazard(since_birthday);
            }
            years.push(year);
            hazard_at_start = year.hazard_at_start - (-rate).ln_1p();
            if rate == 1.0 {
                break;
            }
        }
        Self { years, since_birthday }
    }

    /// The years from issue to the end of the last rate.
    pub(super) fn span(&self) -> f64 {
        self.years.len() as f64 - self.since_birthday
    }

    /// Whether death is certain by then.
    pub(super) fn closes(&self) -> bool {
        self.years.last().is_some_and(|year| year.rate == 1.0)
    }

    /// The year of age that `time` falls in, and the part of it that has passed. Time stands still past the table's end.
    fn locate(&self, time: f64) -> (YearOfAge, f64) {
        let position = self.since_birthday + time;
        let index = (position as usize).min(self.years.len() - 1);
        let part = position - index as f64;
        (self.years[index], if part < 1.0 { part } else { 1.0 })
    }
}

impl Hazard for LifeTable {
    fn hazard(&self, time: f64) -> f64 {
        let (year, part) = self.locate(time);
        larger(0.0, year.hazard(part))
    }

    fn force(&self, time: f64) -> f64 {
        let (year, part) = self.locate(time);
        year.force(part)
    }

    #[cfg(feature = "analysis")]
    fn cost_of_inverse(&self) -> f64 {
        80.0
    }

    #[cfg(feature = "analysis")]
    fn time_at(&self, hazard: f64) -> f64 {
        let index = self.years.partition_point(|year| year.hazard_at_start < hazard).max(1) - 1;
        (index as f64 + self.years[index].part_at(hazard) - self.since_birthday).max(0.0)
    }

    fn corner_in(&self, year: f64) -> Option<f64> {
        Some(year + 1.0 - self.since_birthday)
    }
}
