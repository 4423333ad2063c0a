//! The insurer's loss at issue: the value of what it pays, less that of what it gets.

mod cases;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result, within};
use crate::numerics::bisect;
use crate::request::{CurveRequest, Policy, Request};
use crate::valuation::PremiumKind;
use cases::Case;

const BINS: usize = 40;
const MAX_PERCENTILES: usize = 1000;
/// What a sum of many chances may be off by.
const CHANCE_ROUNDING: f64 = 1e-12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
pub struct LossOptions {
    /// Gross, with expenses in the loss, if absent.
    pub premium: PremiumKind,
    /// Levels from 0 to 1, both excluded.
    pub percentiles: Vec<f64>,
    /// The size of the portfolio; 1,000 if absent.
    pub policies: u32,
    /// Its wanted chance of no loss; 0.95 if absent.
    pub confidence: f64,
    /// Used only if the loss is simulated; 200,000 if absent.
    pub draws: u32,
    pub seed: u32,
}

impl Default for LossOptions {
    fn default() -> Self {
        let percentiles = vec![0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99, 0.995];
        Self { premium: PremiumKind::Gross, percentiles, policies: 1000, confidence: 0.95, draws: 200_000, seed: 1 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LossMethod {
    /// Every outcome, with its chance.
    Exact,
    /// The same with each time of death rounded to a few days, for payments that are continuous or immediate.
    Grid,
    Simulated,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Loss {
    /// The yearly premium behind the loss.
    pub premium: f64,
    /// 0, to within the method's error.
    pub mean: f64,
    pub standard_deviation: f64,
    pub chance_of_loss: f64,
    pub percentiles: Vec<Percentile>,
    /// Equal bins that hold all but the most extreme billionth at each end.
    pub histogram: Vec<LossBin>,
    pub portfolio: Portfolio,
    pub method: LossMethod,
    /// Null unless simulated.
    pub draws: Option<u32>,
}

/// The smallest loss that is not exceeded with chance `level`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Percentile {
    pub level: f64,
    pub loss: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LossBin {
    pub from: f64,
    pub to: f64,
    pub probability: f64,
}

/// Independent policies like this one, whose total loss is taken to be normal.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Portfolio {
    pub policies: u32,
    pub confidence: f64,
    /// The yearly premium at which they have that chance of no loss; null if none gives it.
    pub premium: Option<f64>,
    /// Of the total loss. Beyond about ±0.3 the normal law, and so the premium, is a rough guide.
    pub skewness: f64,
}

/// The distribution of the loss on one policy, and the premium for a portfolio. `progress` gets the share done.
pub fn loss_at_issue(request: &Request, options: &LossOptions, progress: &mut dyn FnMut(f64)) -> Result<Loss> {
    CurveRequest::from(request).loss_at_issue(options, progress)
}

impl CurveRequest {
    /// As [`loss_at_issue`].
    pub fn loss_at_issue(&self, options: &LossOptions, progress: &mut dyn FnMut(f64)) -> Result<Loss> {
        options.check()?;
        let policy = Policy::new(self)?;
        let price = policy.price()?.0;
        let premium = match options.premium {
            PremiumKind::Net => price.net_premium,
            PremiumKind::Gross => price.gross_premium,
        };
        let (mut cases, method) = cases::of(&policy, options, progress)?;
        // What is left of two equal sides is rounding, and no loss.
        let loss = |case: &Case| {
            Some(case.outgo - premium * case.income).filter(|loss| loss.abs() > 1e-12 * case.outgo).unwrap_or(0.0)
        };
        cases.sort_unstable_by(|a, b| loss(a).total_cmp(&loss(b)));

        let mean = expect(&cases, loss);
        let variance = expect(&cases, |case| (loss(case) - mean).powi(2));
        let skewness =
            if variance > 0.0 { expect(&cases, |case| ((loss(case) - mean) / variance.sqrt()).powi(3)) } else { 0.0 };
        if !(variance.is_finite() && skewness.is_finite()) {
            return Err(Error::new(
                "too-extreme",
                "basis",
                "on this basis the loss varies past any number: use less growth",
            ));
        }
        let running: Vec<f64> =
            cases.iter().scan(0.0, |total, case| Some(*total + case.chance).inspect(|&next| *total = next)).collect();
        let at_level = |level: f64| {
            loss(&cases[running.partition_point(|&total| total < level - CHANCE_ROUNDING).min(cases.len() - 1)])
        };

        Ok(Loss {
            premium,
            mean,
            standard_deviation: variance.sqrt(),
            chance_of_loss: expect(&cases, |case| if loss(case) > 0.0 { 1.0 } else { 0.0 }).min(1.0),
            percentiles: options.percentiles.iter().map(|&level| Percentile { level, loss: at_level(level) }).collect(),
            histogram: histogram(
                cases.iter().map(|case| (loss(case), case.chance)),
                at_level(1e-9),
                at_level(1.0 - 1e-9),
            ),
            portfolio: Portfolio {
                policies: options.policies,
                confidence: options.confidence,
                premium: portfolio_premium(&cases, premium, options),
                skewness: skewness / f64::from(options.policies).sqrt(),
            },
            method,
            draws: (method == LossMethod::Simulated).then_some(options.draws),
        })
    }
}

impl LossOptions {
    fn check(&self) -> Result<()> {
        if self.percentiles.len() > MAX_PERCENTILES {
            return Err(Error::too_large(
                "percentiles",
                self.percentiles.len() as f64,
                MAX_PERCENTILES as f64,
                "entries",
            ));
        }
        for (index, &level) in self.percentiles.iter().enumerate() {
            within("", level, 1e-9, 1.0 - 1e-9).map_err(|fault| fault.at(index).under("percentiles"))?;
        }
        within("policies", self.policies.into(), 1.0, 1e9)?;
        within("draws", self.draws.into(), 2.0, cases::MAX_DRAWS.into())?;
        within("confidence", self.confidence, 0.5, 1.0 - 1e-9).map(drop)
    }
}

fn expect(cases: &[Case], quantity: impl Fn(&Case) -> f64) -> f64 {
    cases.iter().map(|case| case.chance * quantity(case)).sum()
}

fn histogram(losses: impl Iterator<Item = (f64, f64)>, lowest: f64, highest: f64) -> Vec<LossBin> {
    let count = if highest > lowest { BINS } else { 1 };
    let edge = |index: usize| lowest + (highest - lowest) * (index as f64 / count as f64);
    let mut bins: Vec<_> =
        (0..count).map(|index| LossBin { from: edge(index), to: edge(index + 1), probability: 0.0 }).collect();
    for (loss, chance) in losses {
        bins[(((loss - lowest) / (highest - lowest) * count as f64) as usize).min(count - 1)].probability += chance;
    }
    bins
}

/// Solves extra · E[income] = z · sd(loss − extra · income) / √N, a quadratic in the `extra` over the fair `premium`.
///
/// Starting from the exact fair premium keeps any simulation error out of all but the margin.
fn portfolio_premium(cases: &[Case], premium: f64, options: &LossOptions) -> Option<f64> {
    let z = bisect(0.0, 10.0, |z| 0.5 * libm::erfc(z / std::f64::consts::SQRT_2) <= 1.0 - options.confidence);
    let spread = z * z / f64::from(options.policies);
    let loss = |case: &Case| case.outgo - premium * case.income;
    let (mean_loss, mean_income) = (expect(cases, loss), expect(cases, |case| case.income));
    let a = mean_income.powi(2) - spread * expect(cases, |case| (case.income - mean_income).powi(2));
    let half_b = spread * expect(cases, |case| (loss(case) - mean_loss) * (case.income - mean_income));
    let minus_c = spread * expect(cases, |case| (loss(case) - mean_loss).powi(2));
    let extra = if minus_c == 0.0 { 0.0 } else { minus_c / (half_b + (half_b * half_b + a * minus_c).sqrt()) };
    (extra.is_finite() && extra >= 0.0 && mean_income > 0.0).then_some(premium + extra)
}
