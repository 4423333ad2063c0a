//! Who pays the premiums, when, and for how long.

use serde::{Deserialize, Serialize};

use super::products::{Cover, Payer};
use super::schedule::Schedule;
use super::terms::checked_years;
use super::{Frequency, Leg, Status, Stream, Who};
use crate::basis::economy::Indexation;
use crate::error::{Error, Result};

/// How premiums are paid, always in advance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Premiums {
    /// The whole contract if absent, or 1 for annuities.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub years: Option<u32>,
    #[serde(default)]
    pub frequency: Frequency,
    /// The product's status if absent. A plan has its `payer` instead.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub status: Option<Status>,
    #[serde(default)]
    pub indexation: Indexation,
}

impl Premiums {
    /// 1 a year of premium for `cover`, and who pays it. Faults have paths below `premiums`.
    pub(super) fn check(self, cover: &Cover, lives: usize) -> Result<(Stream, Who)> {
        let Self { years, frequency, status, indexation } = self;
        let usual_years = if cover.single_premium { 1 } else { cover.term };
        let years = years.map_or(Ok(usual_years), checked_years)?;
        if years > cover.term {
            let message = format!("got {years}, but it must be at most the contract's {} years", cover.term);
            return Err(Error::new("premiums-outlast-cover", "years", message)
                .with("value", years as f64)
                .with("max", cover.term as f64));
        }
        let payer = payer(cover.payer, status, lives)?;
        let paying = payer.sets("status", lives)?;
        let yearly = Stream::yearly(Leg::Premiums, paying, Schedule::level(0, years), indexation);
        Ok((Stream { frequency, ..yearly }, payer))
    }
}

fn payer(products: Payer, asked: Option<Status>, lives: usize) -> Result<Who> {
    match (products, asked) {
        (Payer::Named(payer), None) => Ok(payer),
        (Payer::Named(_), Some(_)) => Err(Error::new(
            "not-applicable",
            "status",
            "a plan says who pays in `product.payer`, so it must be left out",
        )),
        (Payer::AtMost(status), None) => Ok(status.into()),
        (Payer::AtMost(status), Some(asked)) => {
            let (alive, fewest) = (asked.fewest_alive(lives)?, status.fewest_alive(lives)?);
            if alive >= fewest {
                return Ok(asked.into());
            }
            let message =
                format!("premiums would run while {alive} are alive, but they must stop once fewer than {fewest} are");
            Err(Error::new("premiums-outlast-cover", "status", message)
                .with("value", alive as f64)
                .with("min", fewest as f64))
        }
    }
}
