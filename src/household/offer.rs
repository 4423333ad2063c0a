//! What an insurer's offer is worth to its buyer.

use serde::{Deserialize, Serialize};

use super::yields::CashFlows;
use crate::contract::{Flow, LIFELONG, Leg, Legs};
use crate::dependence::{Weights, everyone};
use crate::error::{Error, Result, amount, check_each, within};
use crate::request::{CurveRequest, Policy, Request};

/// The insurer's own figures for the request's contract.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Offer {
    /// A year's, paid as the request's `premiums` say.
    pub premium: f64,
    /// What a surrender pays at the end of each year from the first.
    #[serde(default)]
    pub cash_values: Vec<f64>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub beside: Option<TermAndDeposit>,
}

impl Offer {
    pub fn new(premium: f64) -> Self {
        Self { premium, cash_values: Vec::new(), beside: None }
    }
}

/// Another use of the same premiums: buying alone what the offer pays after a death, and depositing the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct TermAndDeposit {
    /// What that cover's seller adds to its net premium, as a share of it.
    #[serde(default)]
    pub term_loading: f64,
    /// Effective, and before tax.
    pub deposit_rate: f64,
    /// The share of the interest that goes in tax.
    #[serde(default)]
    pub deposit_tax: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OfferValue {
    /// The value of all benefits over that of the premiums.
    pub payout_ratio: f64,
    /// What the premiums earn if all live to the end. Null if they buy nothing then, or the contract is lifelong.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub maturity_yield: Option<f64>,
    /// The same for a surrender for each cash value.
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[]"))]
    pub surrender_yields: Vec<Option<f64>>,
    /// If all live: for the term, or for a lifelong contract as far as its cash values go.
    pub years: Vec<OfferYear>,
    /// With `beside`: a year's premium for the cover alone, paid as the offer's is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub term_premium: Option<f64>,
}

/// How things stand at a policy year's end, if all live.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OfferYear {
    /// From 1.
    pub year: u32,
    /// Premiums so far.
    pub paid: f64,
    /// Benefits so far.
    pub received: f64,
    /// `paid`, less `received` and any cash value. It is negative for a gain, and counts no interest.
    pub loss: f64,
    /// With `beside`: what the deposit holds after it has paid out the same benefits. It is negative if it falls short.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deposit: Option<f64>,
}

/// What comes back of an offer's premiums, and what they earn. The basis's expenses play no part.
pub fn value_offer(request: &Request, offer: &Offer) -> Result<OfferValue> {
    CurveRequest::from(request).value_offer(offer)
}

/// Less than this would make the ratio overflow.
const LEAST_PREMIUM: f64 = 1e-9;

impl CurveRequest {
    /// As [`value_offer`].
    pub fn value_offer(&self, offer: &Offer) -> Result<OfferValue> {
        let Offer { premium, ref cash_values, beside } = *offer;
        within("premium", premium, LEAST_PREMIUM, 1e18)?;
        let mut without_expenses = self.clone();
        without_expenses.basis.expenses = None;
        let mut policy = Policy::new(&without_expenses)?;
        policy.check_not_family("yield")?;
        if cash_values.len() > policy.years() {
            return Err(Error::too_large("cashValues", cash_values.len() as f64, policy.years() as f64, "entries"));
        }
        check_each("cashValues", cash_values, |&value| amount("", value))?;
        let deposit_force = beside.map(TermAndDeposit::force).transpose().map_err(|fault| fault.under("beside"))?;

        // A year's net premium for the benefits, with any premiums that they return at the offer's.
        let net_premium = |legs: Legs| (legs.benefits() + premium * legs[Leg::Refunds]) / legs[Leg::Premiums];
        let payout_ratio = net_premium(policy.values()?.0) / premium;
        if !payout_ratio.is_finite() {
            return Err(Error::new("too-extreme", "basis", "on this basis nobody lives to pay any premium"));
        }
        let if_all_live = IfAllLive::new(&policy, offer, deposit_force)?;
        let term_premium = match beside {
            Some(beside) => {
                policy.drop_benefits_if_all_live();
                Some((1.0 + beside.term_loading) * net_premium(policy.values()?.0))
            }
            None => None,
        };

        let IfAllLive { maturity_yield, surrender_yields, years } = if_all_live;
        let with_deposit = |(year, accrued): (OfferYear, Accrued)| OfferYear {
            deposit: term_premium.map(|term| (premium - term) * accrued.premiums - accrued.benefits),
            ..year
        };
        let years = years.into_iter().map(with_deposit).collect();
        Ok(OfferValue { payout_ratio, maturity_yield, surrender_yields, years, term_premium })
    }
}

impl TermAndDeposit {
    /// The force of interest after tax, if all three fields are allowed.
    fn force(self) -> Result<f64> {
        within("termLoading", self.term_loading, 0.0, 10.0)?;
        let rate = within("depositRate", self.deposit_rate, 0.0, 0.5)?;
        Ok((rate * (1.0 - within("depositTax", self.deposit_tax, 0.0, 1.0)?)).ln_1p())
    }
}

/// With the deposit's interest: 1 a year of premium, and the benefits so far.
struct Accrued {
    premiums: f64,
    benefits: f64,
}

struct IfAllLive {
    maturity_yield: Option<f64>,
    surrender_yields: Vec<Option<f64>>,
    years: Vec<(OfferYear, Accrued)>,
}

impl IfAllLive {
    fn new(policy: &Policy, Offer { premium, cash_values, .. }: &Offer, deposit_force: Option<f64>) -> Result<Self> {
        let (contract, as_paid) = (&policy.contract, policy.economy.undiscounted());
        let all = everyone(policy.group.size());
        let has_term = contract.term != LIFELONG;
        let benefits: Vec<_> = contract.benefits.iter().flat_map(|it| it.flows()).filter_map(Flow::stream).collect();

        let (mut net, mut unit_premiums, mut receipts) = <(CashFlows, CashFlows, CashFlows)>::default();
        let (mut paid, mut received) = (0.0, 0.0);
        let (mut surrender_yields, mut years) = (Vec::new(), Vec::new());
        for year in 0..if has_term { contract.term } else { cash_values.len() } {
            paid -= net.add_year(&contract.premiums, year, -premium, &as_paid);
            unit_premiums.add_year(&contract.premiums, year, 1.0, &as_paid);
            for stream in &benefits {
                let unit = stream.amounts[all] * if stream.leg == Leg::Refunds { *premium } else { 1.0 };
                received += net.add_year(stream, stream.schedule.due_in(year), unit, &as_paid);
                receipts.add_year(stream, stream.schedule.due_in(year), unit, &as_paid);
            }
            if !(paid + received).is_finite() {
                return Err(Error::runaway_index());
            }

            let (end, cash_value) = ((year + 1) as f64, cash_values.get(year).copied());
            if let Some(cash_value) = cash_value {
                let mut surrendered = net.clone();
                surrendered.add(end, cash_value);
                surrender_yields.push(surrendered.highest_yield());
            }
            let accrued = |flows: &CashFlows| deposit_force.map_or(0.0, |force| flows.value_at(end, force));
            let loss = paid - received - cash_value.unwrap_or(0.0);
            years.push((
                OfferYear { year: end as u32, paid, received, loss, deposit: None },
                Accrued { premiums: accrued(&unit_premiums), benefits: accrued(&receipts) },
            ));
        }
        Ok(Self { maturity_yield: has_term.then(|| net.highest_yield()).flatten(), surrender_yields, years })
    }
}

impl Policy {
    /// Leaves only what is paid on a death or after one.
    fn drop_benefits_if_all_live(&mut self) {
        let lives = self.group.size();
        for benefit in &mut self.contract.benefits {
            for flow in benefit.of_cover.iter_mut().chain(&mut benefit.of_premiums) {
                if let Flow::Stream(stream) = flow {
                    stream.amounts =
                        Weights::new(lives, |set| if set == everyone(lives) { 0.0 } else { stream.amounts[set] });
                }
            }
        }
    }
}
