//! One rated life's survival from issue, held as cumulative hazard so that both tails keep their digits.

use std::rc::Rc;

use serde::Serialize;

use super::life_table::LifeTable;
use super::{FractionalAges, Mortality, Rating, Sex, Source};
use crate::error::Result;
use crate::numerics::bisect;

/// A life's future under a table or a law. Times are years from issue, and lie before any limiting age.
pub(crate) trait Hazard {
    /// −ln ₜp.
    fn hazard(&self, time: f64) -> f64;

    /// μ, the force of mortality.
    fn force(&self, time: f64) -> f64;

    /// When the hazard reaches `hazard`.
    #[cfg(feature = "analysis")]
    fn time_at(&self, hazard: f64) -> f64;

    /// Roughly the nanoseconds that [`Self::time_at`] takes. The default allows for a search by bisection.
    #[cfg(feature = "analysis")]
    fn cost_of_inverse(&self) -> f64 {
        3000.0
    }

    /// Survival falls to 0 at a limiting age as this power of the time left.
    fn closing_power(&self) -> f64 {
        1.0
    }

    /// A time at which the force jumps, if the policy year that starts at `year` may have one.
    fn corner_in(&self, _year: f64) -> Option<f64> {
        None
    }
}

#[derive(Clone)]
pub(crate) struct Survival {
    curve: Rc<dyn Hazard>,
    /// When death is certain; infinite for a law without a limiting age, and for a table that does not close.
    pub(crate) end: f64,
    /// When a table that does not close runs out; otherwise infinite.
    pub(crate) known_until: f64,
}

impl Survival {
    /// For a checked source and rating. The fault has the path `age`.
    pub(crate) fn new(source: Source<'_>, age: f64, rating: Rating, between: FractionalAges) -> Result<Self> {
        let age = source.rated_age(age, rating)?;
        Ok(match source {
            Source::Law(law) => Self {
                curve: law.life(age, rating.multiplier, rating.flat_extra).into(),
                end: law.limiting_age() - age,
                known_until: f64::INFINITY,
            },
            Source::Table(table) => {
                let table = LifeTable::new(&table.rated_from(age as usize, rating), age.fract(), between);
                let (end, known_until) =
                    if table.closes() { (table.span(), f64::INFINITY) } else { (f64::INFINITY, table.span()) };
                Self { curve: Rc::new(table), end, known_until }
            }
        })
    }

    /// The unrated hazard from the source's first age up to issue. The fault has the path `age`.
    pub(crate) fn hazard_before_issue(
        source: Source<'_>,
        age: f64,
        rating: Rating,
        between: FractionalAges,
    ) -> Result<f64> {
        let (first_age, source) = source.before_issue();
        let age = source.rated_age(age, rating)?;
        Ok(Self::new(source, first_age as f64, Rating::default(), between)?.hazard(age - first_age as f64))
    }

    /// −ln ₜp. It stands still once a table has run out.
    pub(crate) fn hazard(&self, time: f64) -> f64 {
        if time >= self.end { f64::INFINITY } else { self.curve.hazard(time) }
    }

    /// μ, before `end`.
    pub(crate) fn force(&self, time: f64) -> f64 {
        self.curve.force(time)
    }

    /// Survival falls to 0 at `end` as this power of the time left.
    pub(crate) fn closing_power(&self) -> f64 {
        self.curve.closing_power()
    }

    /// The time in the given policy year at which the force jumps, if it does.
    pub(crate) fn corner_in(&self, year: f64) -> Option<f64> {
        self.curve.corner_in(year)
    }

    /// Whether it follows a law under which survival fades away, but never reaches 0.
    pub(crate) fn fades(&self) -> bool {
        self.end.is_infinite() && self.known_until.is_infinite()
    }

    /// The practical end of a life: `end`, or for one that fades, when `share` of the hazard first exceeds
    /// `depth` + `growth`·t. Infinite if that takes more than `limit` years.
    pub(crate) fn fades_at(&self, share: f64, depth: f64, growth: f64, limit: f64) -> f64 {
        let has_faded = |time: f64| share * self.hazard(time) >= depth + growth * time;
        if self.fades() && has_faded(limit) { bisect(0.0, limit, has_faded) } else { self.end }
    }

    #[cfg(feature = "analysis")]
    pub(crate) fn cost_of_inverse(&self) -> f64 {
        self.curve.cost_of_inverse()
    }

    /// When the hazard reaches `hazard`; infinite if a table runs out first.
    #[cfg(feature = "analysis")]
    pub(crate) fn time_at(&self, hazard: f64) -> f64 {
        let time = self.curve.time_at(hazard);
        if time > self.known_until { f64::INFINITY } else { time }
    }
}

/// One-year death rates by age.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DeathRates {
    pub first_age: u32,
    pub rates: Vec<f64>,
}

/// The one-year death rates of any mortality: a table's ultimate rates, with any improvement up to the year of issue, or
/// a law's for ages 0 to 120.
pub fn death_rates(mortality: &Mortality, sex: Sex) -> Result<DeathRates> {
    let kind = mortality.kind();
    let source = kind.check().and_then(|()| kind.source(sex)).map_err(|fault| fault.under("mortality"))?;
    Ok(match source {
        Source::Table(table) => DeathRates { first_age: table.first_age as u32, rates: table.rates_at_issue() },
        Source::Law(_) => {
            let life = |age: u32| Survival::new(source, age.into(), Rating::default(), FractionalAges::Udd).ok();
            let rates = (0..=120).map_while(life).map(|life| -(-life.hazard(1.0)).exp_m1()).collect();
            DeathRates { first_age: 0, rates }
        }
    })
}
