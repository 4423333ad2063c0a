//! Seeded simulation of the lifetimes, and of what the contract pays on them.

use serde::{Deserialize, Serialize};

use crate::contract::{Leg, Legs};
use crate::dependence::Sampler;
use crate::error::{Error, Result, within};
use crate::projection::{Outcomes, duration, work};
use crate::request::{CurveRequest, Policy, Request};

const MAX_DRAWS: u32 = 50_000_000;
const MAX_KEPT: u32 = 100_000;
const DRAWS_PER_REPORT: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
pub struct SimulationOptions {
    /// 100,000 if absent.
    pub draws: u32,
    /// The same seed gives the same draws; 1 if absent.
    pub seed: u32,
    /// How many of the first draws to return; none if absent.
    pub keep: u32,
}

impl Default for SimulationOptions {
    fn default() -> Self {
        Self { draws: 100_000, seed: 1, keep: 0 }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Simulation {
    pub draws: u32,
    pub seed: u32,
    pub benefit_value: Estimate,
    pub premium_annuity: Estimate,
    pub net_premium: Estimate,
    /// How many draws had a claim. With few, the standard errors are themselves unsure.
    pub claims: u32,
    /// In years from issue; null if a table does not close.
    pub first_death: Option<Estimate>,
    pub last_death: Option<Estimate>,
    /// The chance that the first death falls in each of the contract's policy years, from the first.
    pub first_death_by_year: Vec<Estimate>,
    /// Each kept draw's times of death from issue; null for a life that outlives a table that does not close.
    pub lifetimes: Vec<Vec<Option<f64>>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Estimate {
    pub mean: f64,
    pub standard_error: f64,
}

/// Estimates a contract's values from simulated lifetimes, in constant memory. `progress` gets the share done.
pub fn simulate(request: &Request, options: SimulationOptions, progress: &mut dyn FnMut(f64)) -> Result<Simulation> {
    CurveRequest::from(request).simulate(options, progress)
}

impl CurveRequest {
    /// As [`simulate`].
    pub fn simulate(&self, options: SimulationOptions, progress: &mut dyn FnMut(f64)) -> Result<Simulation> {
        let SimulationOptions { draws, seed, keep } = options;
        within("keep", keep.into(), 0.0, MAX_KEPT.into())?;
        let policy = Policy::new(self)?;
        policy.price()?;
        let known = policy.group.known_until();
        let mut by_year = vec![0_u32; policy.years().min(policy.last_year() + 1).min(known as usize)];
        let [mut values, mut annuities, mut durations] = [Pair::default(); 3];
        let (mut lifetimes, mut claims) = (Vec::new(), 0);

        policy.draw(draws, MAX_DRAWS, seed, progress, &mut |deaths, legs| {
            let (first, last) =
                deaths.iter().fold((f64::INFINITY, 0.0), |(first, last), &death| (death.min(first), death.max(last)));
            values.add(legs.outgo_and_income(false).into());
            annuities.add([legs[Leg::Premiums], 0.0]);
            durations.add([first, last]);
            claims += legs[Leg::ClaimChance] as u32;
            if let Some(count) = by_year.get_mut((first.ceil() as usize).max(1) - 1) {
                *count += 1;
            }
            if lifetimes.len() < keep as usize {
                lifetimes
                    .push(deaths.iter().map(|&death| (death.is_finite() && death <= known).then_some(death)).collect());
            }
        })?;

        let share = |count: u32| {
            let mean = f64::from(count) / f64::from(draws);
            Estimate { mean, standard_error: (mean * (1.0 - mean) / f64::from(draws - 1)).sqrt() }
        };
        let duration = |which: usize| {
            Some(durations.estimate(which)).filter(|estimate| known.is_infinite() && estimate.is_finite())
        };
        let (benefit_value, net_premium) = (values.estimate(0), values.ratio());
        if !(benefit_value.is_finite() && net_premium.is_finite() && net_premium.mean >= 0.0) {
            return Err(Error::new(
                "too-extreme",
                "draws",
                "these draws give no premium: use more of them, or a milder basis",
            ));
        }
        Ok(Simulation {
            draws,
            seed,
            benefit_value,
            premium_annuity: annuities.estimate(0),
            net_premium,
            claims,
            first_death: duration(0),
            last_death: duration(1),
            first_death_by_year: by_year.into_iter().map(share).collect(),
            lifetimes,
        })
    }
}

impl Policy {
    /// Passes each draw's times of death, and the values at issue that follow from them, to `record`.
    pub(super) fn draw(
        &self,
        draws: u32,
        max_draws: u32,
        seed: u32,
        progress: &mut dyn FnMut(f64),
        record: &mut dyn FnMut(&[f64], Legs),
    ) -> Result<()> {
        within("draws", draws.into(), 2.0, max_draws.into())?;
        let advice = "ask for fewer draws";
        match self.has_time_limit {
            true => duration::check(f64::from(draws) * self.job().draw(), "draws", advice)?,
            false => work::check(f64::from(draws) * work::of_draw(&self.group), "draws", advice)?,
        }
        let outcomes = Outcomes::new(&self.contract, &self.economy, self.last_year());
        let mut sampler = Sampler::new(&self.group, seed);
        let mut deaths = vec![0.0; self.group.size()];
        for draw in 1..=draws {
            sampler.draw(&mut deaths);
            record(&deaths, outcomes.of(&deaths));
            if draw % DRAWS_PER_REPORT == 0 || draw == draws {
                progress(f64::from(draw) / f64::from(draws));
            }
        }
        Ok(())
    }
}

impl Estimate {
    fn is_finite(self) -> bool {
        self.mean.is_finite() && self.standard_error.is_finite()
    }
}

/// Running means and sums of products of two quantities, by Welford's method.
#[derive(Clone, Copy, Default)]
struct Pair {
    count: f64,
    means: [f64; 2],
    squares: [f64; 2],
    products: f64,
}

impl Pair {
    fn add(&mut self, values: [f64; 2]) {
        self.count += 1.0;
        let before = [0, 1].map(|which| values[which] - self.means[which]);
        for which in 0..2 {
            self.means[which] += before[which] / self.count;
            self.squares[which] += before[which] * (values[which] - self.means[which]);
        }
        self.products += before[0] * (values[1] - self.means[1]);
    }

    fn standard_error(&self, squares: f64) -> f64 {
        (squares.max(0.0) / (self.count * (self.count - 1.0))).sqrt()
    }

    fn estimate(&self, which: usize) -> Estimate {
        Estimate { mean: self.means[which], standard_error: self.standard_error(self.squares[which]) }
    }

    /// The first mean over the second, with its error by the delta method.
    fn ratio(&self) -> Estimate {
        let mean = self.means[0] / self.means[1];
        let squares = self.squares[0] - 2.0 * mean * self.products + mean * mean * self.squares[1];
        Estimate { mean, standard_error: self.standard_error(squares) / self.means[1] }
    }
}
