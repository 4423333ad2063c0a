//! How strongly the premium answers to each assumption.

use serde::Serialize;

use crate::basis::mortality::Rating;
use crate::dependence::{Copula, Dependence};
use crate::error::Result;
use crate::request::{Policy, Request};
use crate::valuation::{Price, price};

/// Small enough for an error near 1e-7, and large enough that a price's rounding stays below that.
const STEP: f64 = 2e-4;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Elasticities {
    pub price: Price,
    pub factors: Vec<Elasticity>,
}

/// The percent change in the premium per percent change in a factor. Null where the basis lacks the factor or the
/// premium is 0.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Elasticity {
    pub factor: Factor,
    /// Where the factor stands.
    pub value: Option<f64>,
    pub net: Option<f64>,
    pub gross: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Factor {
    Interest,
    Inflation,
    /// A multiplier, standing at 1, on every life's rated mortality from issue.
    Mortality,
    /// A copula's θ; or a multiplier, standing at 1, on both widowhood multipliers.
    Dependence,
    /// The shock's yearly probability.
    Shock,
}

/// The elasticities of the net and gross premiums, by finite differences.
pub fn elasticities(request: &Request) -> Result<Elasticities> {
    // One price, and two for each factor.
    Policy::new(&request.into())?.check_time_of_prices(11.0)?;
    let base = price(request)?;
    let of = |factor: Factor| {
        let value = factor.value(request, &base);
        let slopes = value.and_then(|value| slopes(&base, |scale| price(&factor.scaled(request, value, scale)).ok()));
        let [net, gross] = slopes.unwrap_or_default();
        Elasticity { factor, value, net, gross }
    };
    let factors =
        [Factor::Interest, Factor::Inflation, Factor::Mortality, Factor::Dependence, Factor::Shock].map(of).into();
    Ok(Elasticities { price: base, factors })
}

/// Central differences, or one-sided ones of the same order at the edge of what is allowed.
fn slopes(base: &Price, at_scale: impl Fn(f64) -> Option<Price>) -> Option<[Option<f64>; 2]> {
    let at = |steps: f64| at_scale(1.0 + steps * STEP);
    let terms = match (at(1.0), at(-1.0)) {
        (Some(up), Some(down)) => [(0.5, up), (-0.5, down)],
        (Some(up), None) => [(2.0, up), (-0.5, at(2.0)?)],
        (None, down) => [(-2.0, down?), (0.5, at(-2.0)?)],
    };
    let slope = |premium: fn(&Price) -> f64| {
        let change: f64 = terms.iter().map(|(weight, moved)| weight * (premium(moved) - premium(base))).sum();
        (premium(base) > 0.0).then(|| change / (STEP * premium(base)) + 0.0)
    };
    Some([slope(|price| price.net_premium), slope(|price| price.gross_premium)])
}

impl Factor {
    fn value(self, request: &Request, price: &Price) -> Option<f64> {
        let basis = &request.basis;
        match self {
            Self::Interest => Some(basis.interest),
            Self::Inflation => Some(basis.inflation),
            Self::Mortality => Some(1.0),
            Self::Dependence if matches!(basis.dependence, Dependence::Widowhood(_)) => Some(1.0),
            Self::Dependence => price.dependence.theta,
            Self::Shock => basis.shock.map(|shock| shock.probability),
        }
    }

    fn scaled(self, request: &Request, value: f64, scale: f64) -> Request {
        let mut request = request.clone();
        let (basis, moved) = (&mut request.basis, value * scale);
        match self {
            Self::Interest => basis.interest = moved,
            Self::Inflation => basis.inflation = moved,
            Self::Shock => basis.shock.iter_mut().for_each(|shock| shock.probability = moved),
            Self::Mortality => {
                for life in &mut request.lives {
                    let own = life.rating.unwrap_or_default();
                    life.rating =
                        Some(Rating { multiplier: own.multiplier * scale, flat_extra: own.flat_extra * scale, ..own });
                }
            }
            Self::Dependence => {
                if let Dependence::Widowhood(widowhood) = &mut basis.dependence {
                    widowhood.multipliers = widowhood.multipliers.map(|multiplier| multiplier * scale);
                } else if let Some((family, copula)) = basis.dependence.copula() {
                    basis.dependence = Dependence::of(family, Copula { theta: Some(moved), tau: None, ..copula });
                }
            }
        }
        request
    }
}
