//! Each copula family fitted to couples' lifetimes, together with a Gompertz law for each sex.

use serde::{Deserialize, Serialize};

use super::likelihood::Likelihood;
use super::maximum::{Peak, maximum};
use super::{CouplesData, aic, kendall_tau, no_fit};
use crate::basis::mortality::{BySex, Gompertz, Mortality};
use crate::dependence::{Copula, CopulaFamily, Couples, Dependence, Origin};
use crate::error::Result;

const FIRST_TAU: f64 = 0.2;
const STRONGEST_TAU: f64 = 0.95;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct CopulaOptions {
    /// Clayton, Frank, Gumbel and Joe by default. Independence is always fitted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub families: Option<Vec<CopulaFamily>>,
}

/// The models fitted to one set of couples.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CopulaFits {
    /// Best first, by AIC.
    pub fits: Vec<CopulaFit>,
    /// The families whose likelihood has no proper maximum on these data.
    pub failed: Vec<CopulaFamily>,
    pub couples: usize,
    pub male_deaths: usize,
    pub female_deaths: usize,
    /// The couples in which both died.
    pub complete_pairs: usize,
    /// Kendall's τ of those couples' ages at death. Truncation and censoring bias it, unlike a fit's τ.
    pub sample_tau: Option<f64>,
}

/// One model. `mortality` and `dependence` go straight into a basis.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CopulaFit {
    /// None for independent lives.
    pub family: Option<CopulaFamily>,
    pub theta: Option<f64>,
    /// Of θ. None where θ ends on a bound: at independence, or at a τ of ±0.95 or the most that the family has.
    pub standard_error: Option<f64>,
    pub tau: f64,
    pub log_likelihood: f64,
    pub aic: f64,
    pub male: Gompertz,
    pub female: Gompertz,
    pub mortality: Mortality,
    pub dependence: Dependence,
}

/// Fits copulas on the distribution functions of age at death by full maximum likelihood.
/// `progress` is told the share done, from 0 to 1.
pub fn fit_copulas(
    couples: &CouplesData,
    options: &CopulaOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<CopulaFits> {
    couples.check()?;
    let wanted = options.families.as_deref().unwrap_or(&CopulaFamily::USUAL);
    let families: Vec<_> = CopulaFamily::ALL.iter().copied().filter(|family| wanted.contains(family)).collect();
    let likelihood = Likelihood::new(couples);
    let has_margins = |peak: &Peak<5>| peak.standard_errors[..4].iter().all(Option::is_some);
    let independent = maximum(likelihood.start(), Likelihood::bounds([0.0; 2]), |at| likelihood.height(None, at));
    let independent = independent.filter(has_margins).ok_or_else(|| no_fit(""))?;

    let (mut fits, mut failed) = (vec![CopulaFit::new(&likelihood, None, &independent)], Vec::new());
    for (done, &family) in families.iter().enumerate() {
        let mut start = independent.at;
        start[4] = family.rules().theta(FIRST_TAU);
        // The number of steps is not known ahead, so each covers a share of what is left.
        let mut left = 1.0;
        let peak = maximum(start, Likelihood::bounds(theta_bounds(family)), |at| {
            left *= 0.92;
            progress((done as f64 + 1.0 - left) / families.len() as f64);
            likelihood.height(Some(family), at)
        });
        match peak.filter(has_margins) {
            Some(peak) if peak.height > independent.height => {
                fits.push(CopulaFit::new(&likelihood, Some(family), &peak))
            }
            Some(_) => fits.push(CopulaFit::at_independence(family, fits[0].clone())),
            None => failed.push(family),
        }
    }
    progress(1.0);
    fits.sort_by(|one, other| one.aic.total_cmp(&other.aic));

    let CouplesData { male, female } = couples;
    let complete = (0..couples.len()).filter(|&couple| male.died[couple] && female.died[couple]);
    let (his, hers): (Vec<f64>, Vec<f64>) = complete.map(|at| (male.exit_age[at], female.exit_age[at])).unzip();
    Ok(CopulaFits {
        fits,
        failed,
        couples: couples.len(),
        male_deaths: male.deaths(),
        female_deaths: female.deaths(),
        complete_pairs: his.len(),
        sample_tau: kendall_tau(&his, &hers).ok(),
    })
}

fn independent_theta(family: CopulaFamily) -> f64 {
    family.rules().theta(0.0)
}

fn theta_bounds(family: CopulaFamily) -> [f64; 2] {
    let strongest = family.rules().theta(STRONGEST_TAU);
    // A hair off independence, where Clayton's formulas are 0/0.
    [
        if family.rules().check_theta(-strongest).is_ok() { -strongest } else { independent_theta(family) + 1e-5 },
        strongest,
    ]
}

impl CopulaFit {
    fn new(likelihood: &Likelihood<'_>, family: Option<CopulaFamily>, peak: &Peak<5>) -> Self {
        let ([male, female], theta) = (likelihood.laws(peak.at), peak.at[4]);
        let law = |law: &Gompertz| Box::new(Mortality::Gompertz(law.clone()));
        let copula = Copula { couples: Couples::Deaths, from: Origin::Birth, ..Copula::theta(theta) };
        Self {
            family,
            theta: family.map(|_| theta),
            standard_error: peak.standard_errors[4],
            tau: family.map_or(0.0, |family| family.rules().tau(theta)),
            log_likelihood: peak.height,
            aic: aic(peak.height, if family.is_some() { 5 } else { 4 }),
            mortality: Mortality::BySex(BySex { male: law(&male), female: law(&female) }),
            dependence: family.map_or(Dependence::Independent, |family| Dependence::of(family, copula)),
            male,
            female,
        }
    }

    /// A family that does no better than independence, which is its own limit.
    fn at_independence(family: CopulaFamily, independent: Self) -> Self {
        let aic = aic(independent.log_likelihood, 5);
        Self { family: Some(family), theta: Some(independent_theta(family)), aic, ..independent }
    }
}
