//! One contract under many copulas.

use serde::{Deserialize, Serialize};

use crate::dependence::{Copula, CopulaFamily, Couples, Dependence, Origin};
use crate::error::{Error, Result, check_list, details_by_name};
use crate::projection::{duration, work};
use crate::request::{CurveRequest, Policy, Request};
use crate::valuation::Price;

const MAX_STRENGTHS: usize = 1000;
const USUAL_TAUS: [f64; 10] = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
pub struct SweepOptions {
    /// Clayton, Frank, Gumbel and Joe if absent.
    pub families: Option<Vec<CopulaFamily>>,
    /// Give at most one of `taus` and `thetas`. With neither, τ runs from 0.05 to 0.9.
    pub taus: Option<Vec<f64>>,
    pub thetas: Option<Vec<f64>>,
    /// As in the request's own copula if absent.
    pub couples: Option<Couples>,
    pub from: Option<Origin>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Sweep {
    /// By family, then strength.
    pub points: Vec<SweepPoint>,
    /// Strengths that a family does not allow, or that `price` refuses.
    pub refused: Vec<SweepRefusal>,
    /// The points with the lowest and highest net premium.
    pub lowest: SweepPoint,
    pub highest: SweepPoint,
    pub couples: Couples,
    pub from: Origin,
    /// Null, like the bounds, where `price` refuses it.
    pub independent: Option<NetAndGross>,
    /// The Fréchet bounds, which are on remaining lifetimes. The lower needs two lives.
    pub comonotonic: Option<NetAndGross>,
    pub countermonotonic: Option<NetAndGross>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SweepPoint {
    pub family: CopulaFamily,
    pub theta: f64,
    pub tau: f64,
    pub net_premium: f64,
    pub gross_premium: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SweepRefusal {
    pub family: CopulaFamily,
    /// The θ or τ that was asked for.
    pub strength: f64,
    pub code: String,
    pub message: String,
    /// The field at fault and the figures in the message, as in an [`Error`].
    pub field: String,
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, number>"))]
    #[serde(serialize_with = "details_by_name")]
    pub details: Vec<(&'static str, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NetAndGross {
    pub net_premium: f64,
    pub gross_premium: f64,
}

/// Reprices `request` over copula families and strengths, keeping the rest of its basis.
pub fn sweep(request: &Request, options: &SweepOptions) -> Result<Sweep> {
    CurveRequest::from(request).sweep(options)
}

impl CurveRequest {
    /// As [`sweep`].
    pub fn sweep(&self, options: &SweepOptions) -> Result<Sweep> {
        let (field, strengths) = match (&options.taus, &options.thetas) {
            (Some(_), Some(_)) => {
                return Err(Error::new(
                    "conflict",
                    "thetas",
                    "got both `taus` and `thetas`, but it must have at most one",
                ));
            }
            (None, Some(thetas)) => ("thetas", &thetas[..]),
            (taus, None) => ("taus", taus.as_deref().unwrap_or(&USUAL_TAUS)),
        };
        let families = options.families.as_deref().unwrap_or(&CopulaFamily::USUAL);
        check_list("families", families.len(), CopulaFamily::ALL.len())?;
        check_list(field, strengths.len(), MAX_STRENGTHS)?;
        if let Some(index) = strengths.iter().position(|strength| !strength.is_finite()) {
            return Err(Error::not_finite("", strengths[index]).at(index).under(field));
        }
        let policy = Policy::new(self)?;
        let own = self.basis.dependence.copula().map(|(_, copula)| copula).unwrap_or_default();
        let (couples, from) = (options.couples.unwrap_or(own.couples), options.from.unwrap_or(own.from));
        let copula_at = |strength: f64| match options.thetas {
            Some(_) => Copula { theta: Some(strength), tau: None, couples, from },
            None => Copula { theta: None, tau: Some(strength), couples, from },
        };
        let models: Vec<_> =
            families.iter().flat_map(|&family| strengths.iter().map(move |&strength| (family, strength))).collect();
        let dependences: Vec<_> =
            models.iter().map(|&(family, strength)| Dependence::of(family, copula_at(strength))).collect();
        check_work(self, &policy, &dependences, field)?;

        let mut request = self.clone();
        let mut under = |dependence: Dependence| {
            request.basis.dependence = dependence;
            request.price()
        };
        let (mut points, mut refused, mut first_fault) = (Vec::new(), Vec::new(), None);
        for (&(family, strength), &dependence) in models.iter().zip(&dependences) {
            let tau = copula_at(strength).tau;
            match under(dependence) {
                Ok(Price { net_premium, gross_premium, dependence, .. }) => {
                    let theta = dependence.theta.unwrap_or(strength);
                    points.push(SweepPoint {
                        family,
                        theta,
                        tau: tau.unwrap_or_else(|| family.rules().tau(theta)),
                        net_premium,
                        gross_premium,
                    });
                }
                Err(fault) => {
                    refused.push(SweepRefusal {
                        family,
                        strength,
                        code: fault.code.into(),
                        message: fault.to_string(),
                        field: fault.field.clone(),
                        details: fault.details.clone(),
                    });
                    first_fault.get_or_insert(fault);
                }
            }
        }
        let by_premium = |a: &&SweepPoint, b: &&SweepPoint| a.net_premium.total_cmp(&b.net_premium);
        let (Some(&lowest), Some(&highest)) = (points.iter().min_by(by_premium), points.iter().max_by(by_premium))
        else {
            let fault = first_fault.expect("with no point, every strength was refused");
            let is_strength = fault.field.ends_with(".theta") || fault.field.ends_with(".tau");
            return Err(if is_strength { Error { field: format!("{field}[0]"), ..fault } } else { fault });
        };
        let [independent, comonotonic, countermonotonic] =
            [Dependence::Independent, Dependence::Comonotonic, Dependence::Countermonotonic].map(|dependence| {
                under(dependence)
                    .ok()
                    .map(|Price { net_premium, gross_premium, .. }| NetAndGross { net_premium, gross_premium })
            });
        Ok(Sweep { points, refused, lowest, highest, couples, from, independent, comonotonic, countermonotonic })
    }
}

/// Refuses a sweep of `request` over `dependences` that would take too long. The fault has the path `field`.
fn check_work(request: &CurveRequest, policy: &Policy, dependences: &[Dependence], field: &str) -> Result<()> {
    const SAMPLE: usize = 20;
    let advice = "ask for fewer strengths";
    let mut request = request.clone();
    let mut has_time_limit = policy.has_time_limit;
    for &dependence in dependences {
        request.basis.dependence = dependence;
        has_time_limit |= request.has_time_limit();
    }
    if !has_time_limit {
        let Policy { group, contract, .. } = policy;
        let each = work::moments(group, contract, 0, policy.last_year()) * work::of_copula(group.size(), 2);
        return work::check(each * dependences.len() as f64, field, advice);
    }
    let stride = dependences.len().div_ceil(SAMPLE);
    let seconds = dependences.iter().step_by(stride).filter_map(|&dependence| {
        request.basis.dependence = dependence;
        Some(Policy::new(&request).ok()?.job().price().at_most)
    });
    duration::check(stride as f64 * seconds.sum::<f64>(), field, advice)
}
