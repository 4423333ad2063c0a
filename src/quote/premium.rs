//! The premium in each mode of payment.

use serde::{Deserialize, Serialize};

use super::{NamedBasis, QuoteRequest, Rules};
use crate::basis::expenses::Expenses;
use crate::contract::Frequency;
use crate::error::{Error, Result};
use crate::request::Request;
use crate::valuation::{Price, price};

const MODES: [Frequency; 5] =
    [Frequency::Yearly, Frequency::HalfYearly, Frequency::Quarterly, Frequency::Monthly, Frequency::Continuous];

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct QuoteOptions {
    /// The modes to quote beside the chosen one; yearly to monthly if absent.
    pub modes: Option<Vec<Frequency>>,
}

/// A premium as an insurer states it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Quote {
    /// One payment in the chosen mode, rounded.
    pub premium: f64,
    pub frequency: Frequency,
    /// Whether that is the only payment.
    pub single: bool,
    /// Whether the basis has no expenses, so that a real policy costs more.
    pub net: bool,
    /// The sum assured, loan, yearly payment or a family plan's lump sum.
    pub cover: f64,
    /// At entry.
    pub ages: Vec<f64>,
    /// From yearly to monthly. A single premium has no other mode.
    pub modes: Vec<ModalPremium>,
    /// The unrounded price behind the chosen mode: the yearly one, where a factor applies.
    pub price: Price,
    /// The contract with its ages and basis filled in, for the engine's other calls.
    pub request: Request,
    pub fingerprint: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ModalPremium {
    pub frequency: Frequency,
    /// One payment, rounded; if continuous, a year's.
    pub premium: f64,
    /// A year of those payments.
    pub per_year: f64,
    /// The insurer's factor, if one was used.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub factor: Option<f64>,
}

/// A mode of payment under an insurer's rules.
#[derive(Clone, Copy)]
pub(super) struct Mode {
    frequency: Frequency,
    factor: Option<f64>,
}

impl Mode {
    pub(super) fn new(frequency: Frequency, rules: &Rules) -> Self {
        Self { frequency, factor: rules.modal_factors.of(frequency) }
    }

    /// Sets `request` to the frequency at which its chosen mode is priced.
    pub(super) fn take(request: &mut Request, rules: &Rules) -> Self {
        let mode = Self::new(request.premiums.frequency, rules);
        request.premiums.frequency = mode.priced_as();
        mode
    }

    fn priced_as(self) -> Frequency {
        if self.factor.is_some() { Frequency::Yearly } else { self.frequency }
    }

    pub(super) fn payments(self) -> f64 {
        self.frequency.per_year().unwrap_or(1) as f64
    }

    /// One unrounded payment, from the engine's gross premium for a year.
    pub(super) fn exact(self, gross: f64) -> f64 {
        self.factor.map_or(gross / self.payments(), |factor| gross * factor)
    }

    pub(super) fn quote(self, price: &Price, rules: &Rules) -> ModalPremium {
        let premium = rules.premium_rounding.premium(self.exact(price.gross_premium));
        let per_year = rules.premium_rounding.total(premium * self.payments());
        ModalPremium { frequency: self.frequency, premium, per_year, factor: self.factor }
    }
}

/// Prices `request` on `named`, under its rules.
pub fn quote(request: &QuoteRequest, named: &NamedBasis, options: &QuoteOptions) -> Result<Quote> {
    let rules = &named.rules;
    let wanted = options.modes.as_deref().unwrap_or(&MODES[..4]);
    if wanted.len() > MODES.len() {
        return Err(Error::too_large("modes", wanted.len() as f64, MODES.len() as f64, "modes"));
    }
    let frequency = request.premiums.frequency;
    let mut request = request.admitted(named)?;
    let chosen = Mode::take(&mut request, rules);
    let chosen_price = price(&request)?;
    let single = frequency == Frequency::Yearly && chosen_price.premium_years == 1;

    let mut modes = Vec::new();
    let mut yearly_price = (chosen.priced_as() == Frequency::Yearly).then(|| chosen_price.clone());
    for other in MODES.into_iter().filter(|other| *other == frequency || !single && wanted.contains(other)) {
        let mode = Mode::new(other, rules);
        let price = match (mode.priced_as(), &yearly_price) {
            (Frequency::Yearly, Some(known)) => known.clone(),
            _ if other == frequency => chosen_price.clone(),
            (priced_as, _) => {
                let mut request = request.clone();
                request.premiums.frequency = priced_as;
                price(&request)?
            }
        };
        modes.push(mode.quote(&price, rules));
        if mode.priced_as() == Frequency::Yearly {
            yearly_price = Some(price);
        }
    }

    request.premiums.frequency = frequency;
    Ok(Quote {
        premium: chosen.quote(&chosen_price, rules).premium,
        frequency,
        single,
        net: named.basis.expenses.unwrap_or_default() == Expenses::default(),
        cover: request.product.kind().size().amount,
        ages: request.lives.iter().map(|life| life.age).collect(),
        modes,
        price: chosen_price,
        request,
        fingerprint: named.fingerprint(),
    })
}
