//! The value now of money that is due later.
//!
//! The force of interest is constant within each policy year, under a flat rate and under every curve. Code outside this
//! module uses only v(from, to) and that force.

mod interest;
mod short_rate;

pub use interest::{Interest, InterestCurve, RatesByYear, SpotCurve, SpotPoint};
pub use short_rate::ShortRate;

use crate::error::{Error, Result, check_each, check_list, within};
use short_rate::ZeroCoupon;

/// The most policy years that a curve may list or reach.
pub(crate) const MAX_CURVE_YEARS: usize = 200;

/// Checked interest.
pub(crate) enum Discount {
    /// δ = ln(1 + i).
    Flat(f64),
    /// −ln v at each whole year from 0, and the force in every year after those.
    Listed {
        accumulated: Vec<f64>,
        later_force: f64,
    },
    ShortRate(ZeroCoupon),
}

const LOWEST_RATE: f64 = -0.05;

/// The force of a yearly effective rate.
pub(crate) fn checked_force(field: &str, rate: f64) -> Result<f64> {
    Ok(within(field, rate, LOWEST_RATE, 1.0)?.ln_1p())
}

impl Discount {
    /// Faults have paths below `interest`.
    pub(crate) fn new(interest: &Interest) -> Result<Self> {
        match interest {
            Interest::Flat(rate) => checked_force("", *rate).map(Self::Flat),
            Interest::Curve(InterestCurve::ByYear(RatesByYear { rates })) => {
                check_list("rates", rates.len(), MAX_CURVE_YEARS)?;
                Ok(Self::listed(&check_each("rates", rates, |&rate| checked_force("", rate))?))
            }
            Interest::Curve(InterestCurve::Spot(SpotCurve { points })) => Ok(Self::listed(&forward_forces(points)?)),
            Interest::Curve(InterestCurve::Vasicek(model)) => ZeroCoupon::vasicek(*model).map(Self::ShortRate),
            Interest::Curve(InterestCurve::Cir(model)) => ZeroCoupon::cir(*model).map(Self::ShortRate),
        }
    }

    /// From the force in each policy year. The last goes on for ever.
    fn listed(forces: &[f64]) -> Self {
        let mut accumulated = vec![0.0];
        for (year, force) in forces.iter().enumerate() {
            accumulated.push(accumulated[year] + force);
        }
        Self::Listed { accumulated, later_force: forces[forces.len() - 1] }
    }

    /// ln v(from, to): the logarithm of the value at `from` of 1 due at `to`.
    pub(crate) fn ln_value(&self, from: f64, to: f64) -> f64 {
        match self {
            Self::Flat(force) => -force * (to - from),
            _ => self.accumulated(from) - self.accumulated(to),
        }
    }

    /// v(from, to).
    pub(crate) fn value(&self, from: f64, to: f64) -> f64 {
        self.ln_value(from, to).exp()
    }

    /// Refuses a curve whose yield to `years` is below what a flat rate may be. A mistyped last point or a high
    /// volatility does that, and makes late payments worth many times their amount. The fault has no path.
    pub(crate) fn check_yield_to(&self, years: f64) -> Result<()> {
        let spot = (-self.ln_value(0.0, years) / years).exp_m1();
        if spot >= LOWEST_RATE - 1e-12 {
            return Ok(());
        }
        let message =
            format!("this curve's yield to {years} years is {spot:.3}, but it must be at least {LOWEST_RATE}");
        Err(Error::new("curve-too-low", "", message).with("value", spot).with("min", LOWEST_RATE).with("years", years))
    }

    /// The force of interest in a policy year, counted from 0.
    pub(crate) fn force(&self, year: usize) -> f64 {
        match self {
            Self::Flat(force) => *force,
            _ => self.accumulated_by(year + 1) - self.accumulated_by(year),
        }
    }

    /// No policy year has a lower force than this.
    pub(crate) fn lowest_force(&self) -> f64 {
        match self {
            Self::Flat(force) => *force,
            Self::Listed { accumulated, .. } => {
                accumulated.windows(2).map(|ends| ends[1] - ends[0]).fold(f64::INFINITY, f64::min)
            }
            Self::ShortRate(model) => model.lowest_force(),
        }
    }

    /// The force in the long run, and at most how far all the years below it fall short of it together.
    pub(crate) fn long_run(&self) -> (f64, f64) {
        match self {
            Self::Flat(force) => (*force, 0.0),
            Self::Listed { accumulated, later_force } => {
                (*later_force, accumulated.windows(2).map(|ends| (later_force - (ends[1] - ends[0])).max(0.0)).sum())
            }
            Self::ShortRate(model) => model.long_run(),
        }
    }

    /// The one force of a flat rate.
    pub(crate) fn flat_force(&self) -> Option<f64> {
        if let Self::Flat(force) = self { Some(*force) } else { None }
    }

    /// −ln v(0, time).
    fn accumulated(&self, time: f64) -> f64 {
        let (year, part) = (time as usize, time.fract());
        self.accumulated_by(year) + if part > 0.0 { part * self.force(year) } else { 0.0 }
    }

    /// The same at a whole year.
    fn accumulated_by(&self, year: usize) -> f64 {
        match self {
            Self::Flat(force) => force * year as f64,
            Self::Listed { accumulated, later_force } => {
                let listed = year.min(accumulated.len() - 1);
                accumulated[listed] + later_force * (year - listed) as f64
            }
            Self::ShortRate(model) => -model.ln_price(year as f64),
        }
    }
}

/// The force in each policy year up to the last point: ln v is linear from each point to the next.
fn forward_forces(points: &[SpotPoint]) -> Result<Vec<f64>> {
    check_list("points", points.len(), MAX_CURVE_YEARS)?;
    let mut forces = Vec::new();
    let mut accumulated = 0.0;
    check_each("points", points, |&SpotPoint { years, rate }| {
        let (years, before) = (within("years", years.into(), 1.0, MAX_CURVE_YEARS as f64)?, forces.len() as f64);
        if years <= before {
            let message = format!("got {years} after {before}, but the years must rise from each point to the next");
            return Err(Error::new("not-rising", "years", message).with("value", years).with("above", before));
        }
        let to_this_point = years * checked_force("rate", rate)?;
        forces.resize(years as usize, (to_this_point - accumulated) / (years - before));
        accumulated = to_this_point;
        Ok(())
    })?;
    Ok(forces)
}
