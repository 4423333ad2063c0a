//! Modified reserves: the net premium reserve, less a first-year allowance that later premiums pay back.
//!
//! Every method values a premium α in the first year, β to the end of year k and the net premium P after that, worth
//! the same at issue as P throughout. The methods differ only in k and in the allowance, β − α.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::reserves::ByState;
use super::{Reserves, Working};
use crate::basis::economy::Indexation;
use crate::contract::plan::{Benefit, DeathBenefit, IncomeBenefit};
use crate::contract::products::{LevelCover, Plan, Product};
use crate::contract::{BenefitKind, CheckedBenefit, Flow, Leg, Premiums, Who};
use crate::error::{Error, Result, within};
use crate::request::{CurveRequest, Policy, Request};

/// The twenty-payment life plan, by which three of the methods set their limits.
const LIMIT_YEARS: u32 = 20;
/// The share of all the work that the net reserves are taken to be.
const NET_SHARE: f64 = 0.8;

/// The settings of [`modified_reserves`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct ModifiedOptions {
    /// Zillmer's allowance, from 0 to 1 of the sum assured: a mortgage's loan, a family plan's maturity benefit or an
    /// annuity's yearly payment. 0.025 by default.
    pub zillmer_share: f64,
    /// The years over which Zillmer's allowance is paid back, at least 2; all the premium years if absent.
    pub zillmer_years: Option<u32>,
}

impl Default for ModifiedOptions {
    fn default() -> Self {
        Self { zillmer_share: 0.025, zillmer_years: None }
    }
}

/// A way to modify the net premiums. `NetLevel` leaves them as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ReserveMethod {
    NetLevel,
    Zillmer,
    FullPreliminaryTerm,
    Commissioners,
    Illinois,
    NewJersey,
    Canadian,
}

/// One contract's reserves by every method that applies to it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ModifiedReserves {
    /// P.
    pub net_premium: f64,
    pub premium_years: u32,
    pub methods: Vec<MethodReserves>,
    /// The methods that do not apply, and why.
    pub refused: Vec<MethodRefusal>,
}

/// One method's premiums, as totals for a year, and its reserves.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MethodReserves {
    pub method: ReserveMethod,
    /// α.
    pub first_year_premium: f64,
    /// β.
    pub renewal_premium: f64,
    /// k. From then on the premium and the reserve are the net ones.
    pub modified_years: u32,
    /// The value at issue of β − α over the first year.
    pub allowance: f64,
    /// In the order of [`reserves`](super::reserves).
    pub states: Vec<MethodState>,
}

/// The reserve by policy year, given that exactly this set is alive; `None` where [`reserves`](super::reserves) has none.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MethodState {
    pub alive: Vec<bool>,
    pub reserve: Vec<Option<f64>>,
}

/// Why a method does not apply, with the parts of an [`Error`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MethodRefusal {
    pub method: ReserveMethod,
    pub code: String,
    pub field: String,
    pub message: String,
    pub details: BTreeMap<String, f64>,
}

/// Reserves by the net level, Zillmer, full preliminary term, Commissioners, Illinois, New Jersey and Canadian methods.
pub fn modified_reserves(request: &Request, options: ModifiedOptions) -> Result<ModifiedReserves> {
    CurveRequest::from(request).modified_reserves(options, &mut |_| {})
}

impl CurveRequest {
    /// As [`modified_reserves`]. `progress` gets the share done.
    pub fn modified_reserves(
        &self,
        options: ModifiedOptions,
        progress: &mut dyn FnMut(f64),
    ) -> Result<ModifiedReserves> {
        use ReserveMethod::*;
        within("zillmerShare", options.zillmer_share, 0.0, 1.0)?;
        if let Some(years @ ..2) = options.zillmer_years {
            return Err(Error::out_of_range("zillmerYears", years.into(), "at least 2").with("min", 2.0));
        }
        let mut modifier = Modifier::new(self, &mut |done| progress(NET_SHARE * done))?;
        let (mut methods, mut refused) = (Vec::new(), Vec::new());
        for method in [NetLevel, Zillmer, FullPreliminaryTerm, Commissioners, Illinois, NewJersey, Canadian] {
            match modifier.modification(method, options).and_then(|change| modifier.reserves(method, change)) {
                Ok(reserves) => methods.push(reserves),
                Err(Error { code, field, message, details }) => {
                    let details = details.into_iter().map(|(name, figure)| (name.into(), figure)).collect();
                    refused.push(MethodRefusal { method, code: code.into(), field, message, details });
                }
            }
        }
        progress(1.0);
        let NetValues { premium: net_premium, premium_years, .. } = modifier.own;
        Ok(ModifiedReserves { net_premium, premium_years, methods, refused })
    }
}

#[derive(Clone, Copy)]
struct Modification {
    allowance: f64,
    years: u32,
}

/// What the methods ask of a contract, all valued at issue.
struct NetValues {
    premium: f64,
    premium_years: u32,
    /// Of the benefits, with any refund of premiums.
    value: f64,
    /// The same of the first year alone.
    first_year_cost: f64,
    annuity_by_year: Vec<f64>,
}

impl NetValues {
    /// For a contract without expenses, whose gross premium is its net one.
    fn new(policy: &Policy) -> Result<Self> {
        let Working { price, years, .. } = policy.working()?;
        let first_year = years.first().map_or(0.0, |it| it.claims_value + it.payments_value + it.refunds_value);
        // The working has the first year's survival benefits in its next row, as they fall due when that year begins.
        let survival = policy.contract.benefits.iter().filter(|benefit| benefit.kind == BenefitKind::Survival);
        let at_first_year_end = survival.flat_map(CheckedBenefit::flows).filter_map(Flow::stream).map(|stream| {
            let chances = years.get(1).into_iter().flat_map(|year| year.probabilities.iter().rev());
            let expected: f64 = chances.zip(stream.amounts.iter()).map(|(chance, amount)| chance * amount).sum();
            let unit = if stream.leg == Leg::Refunds { price.net_premium } else { 1.0 };
            unit * expected * stream.year_certain(1, &policy.economy)
        });
        Ok(Self {
            premium: price.net_premium,
            premium_years: price.premium_years,
            value: price.net_premium * price.premium_annuity,
            first_year_cost: first_year + at_first_year_end.sum::<f64>(),
            annuity_by_year: years.iter().map(|year| year.premium_annuity).collect(),
        })
    }

    /// ä for the first `years`.
    fn annuity(&self, years: u32) -> f64 {
        self.annuity_by_year.iter().take(years as usize).sum()
    }

    /// ä for years 2 to `years`.
    fn renewal_annuity(&self, years: u32) -> f64 {
        self.annuity_by_year.iter().take(years as usize).skip(1).sum()
    }

    /// The level premium in years 2 to `years` that buys all that follows the first year.
    fn renewal_premium(&self, years: u32) -> f64 {
        (self.value - self.first_year_cost) / self.renewal_annuity(years)
    }

    /// What full preliminary term takes off the first year's net premium.
    fn first_year_saving(&self) -> f64 {
        self.premium * self.annuity(1) - self.first_year_cost
    }

    /// Takes `saving` off the first year's net premium, and spreads it over years 2 to `years`.
    fn deferring(&self, saving: f64, years: u32) -> Modification {
        Modification { allowance: saving * self.annuity(years) / self.renewal_annuity(years), years }
    }

    /// The allowance that makes α the first year's cost where β is `renewal_premium`.
    fn allowance_at(&self, renewal_premium: f64) -> f64 {
        renewal_premium * self.annuity(1) - self.first_year_cost
    }
}

/// What the methods share.
struct Modifier {
    /// Without its expenses.
    request: CurveRequest,
    payer: Who,
    has_time_limit: bool,
    net: Reserves,
    own: NetValues,
    whole_life: Result<NetValues>,
    /// The value, by state and year, of 1 a year of premium to the end of year k, for each k so far.
    annuities: Vec<(u32, ByState)>,
}

impl Modifier {
    fn new(request: &CurveRequest, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        let policy = Policy::new(request)?;
        policy.check_reserves(1.0 / NET_SHARE)?;
        let (net, all_premiums) = policy.reserves(None, true, progress)?;
        let Policy { contract, has_time_limit, .. } = policy;

        let mut request = request.clone();
        request.basis.expenses = None;
        let net_values = |request: &CurveRequest| NetValues::new(&helper(request, has_time_limit)?);
        let own = net_values(&request)?;
        let whole_life = whole_life_like(&request, contract.payer).and_then(|request| net_values(&request));
        let annuities = vec![(own.premium_years, all_premiums)];
        Ok(Self { request, payer: contract.payer, has_time_limit, net, own, whole_life, annuities })
    }

    fn modification(&self, method: ReserveMethod, options: ModifiedOptions) -> Result<Modification> {
        let (own, years) = (&self.own, self.own.premium_years);
        let whole_life = || self.whole_life.as_ref().map_err(Error::clone);
        let preliminary_term = |years| own.deferring(own.first_year_saving(), years);
        Ok(match method {
            ReserveMethod::NetLevel => Modification { allowance: 0.0, years: 0 },
            _ if own.renewal_annuity(years) <= 0.0 => {
                let message = "no premium falls due after the first year, so none can pay back an allowance";
                return Err(Error::new("not-applicable", "premiums.years", message));
            }
            ReserveMethod::Zillmer => {
                let zillmer_years = options.zillmer_years.unwrap_or(years);
                within("zillmerYears", zillmer_years.into(), 2.0, years.into())?;
                Modification {
                    allowance: options.zillmer_share * self.request.product.kind().zillmer_sum(),
                    years: zillmer_years,
                }
            }
            ReserveMethod::FullPreliminaryTerm => preliminary_term(years),
            ReserveMethod::NewJersey => preliminary_term(years.min(LIMIT_YEARS)),
            ReserveMethod::Commissioners => {
                let renewal_premium = own.renewal_premium(years).min(whole_life()?.renewal_premium(LIMIT_YEARS));
                Modification { allowance: own.allowance_at(renewal_premium).max(0.0), years }
            }
            ReserveMethod::Illinois => match whole_life()?.renewal_premium(LIMIT_YEARS) {
                limit if own.renewal_premium(years) <= limit => preliminary_term(years),
                limit => Modification { allowance: own.allowance_at(limit), years: years.min(LIMIT_YEARS) },
            },
            ReserveMethod::Canadian => match whole_life()? {
                limit if own.premium <= limit.premium => preliminary_term(years),
                limit => own.deferring(limit.first_year_saving(), years),
            },
        })
    }

    fn reserves(&mut self, method: ReserveMethod, modification: Modification) -> Result<MethodReserves> {
        let Modification { allowance, years } = modification;
        let extra = if years == 0 { 0.0 } else { allowance / self.own.annuity(years) };
        if years > 0 && self.annuities.iter().all(|known| known.0 != years) {
            let annuity = premiums_as_annuity(&self.request, self.payer, years);
            let states = helper(&annuity, self.has_time_limit)?.reserves(None, false, &mut |_| {})?.0.states;
            self.annuities.push((years, states.into_iter().map(|state| state.net).collect()));
        }
        let annuity = self.annuities.iter().find(|known| known.0 == years).map(|known| &known.1);
        let floor = if method == ReserveMethod::Commissioners { 0.0 } else { f64::NEG_INFINITY };
        let states = self.net.states.iter().enumerate().map(|(index, state)| {
            // At issue the modified premiums are worth the same as the net ones.
            let unpaid = |year: usize| match annuity.and_then(|states| states.get(index)?.get(year)) {
                Some(value) if (1..years as usize).contains(&year) => value.map(|value| extra * value),
                _ => Some(0.0),
            };
            let by_year = state.net.iter().enumerate().map(|(year, &net)| Some((net? - unpaid(year)?).max(floor)));
            MethodState { alive: state.alive.clone(), reserve: by_year.collect() }
        });
        let renewal_premium = self.own.premium + extra;
        let first_year_premium = renewal_premium - allowance / self.own.annuity(1);
        let states = states.collect();
        Ok(MethodReserves { method, first_year_premium, renewal_premium, modified_years: years, allowance, states })
    }
}

/// A policy that the methods need beside the caller's. It may be a plan, but has the limits of the caller's own.
fn helper(request: &CurveRequest, has_time_limit: bool) -> Result<Policy> {
    Ok(Policy { has_time_limit, ..Policy::new(request)? })
}

/// An income that is paid when 1 a year of premium would fall due. After issue, its reserve is its value.
fn premiums_as_annuity(request: &CurveRequest, payer: Who, years: u32) -> CurveRequest {
    let Premiums { frequency, indexation, .. } = request.premiums;
    let income = IncomeBenefit { frequency, indexation, ..IncomeBenefit::new(1.0) };
    let plan = Plan { status: payer, ..Plan::new(1.0, Some(years), vec![Benefit::Income(income)]) };
    let premiums = Premiums { years: Some(1), ..Premiums::default() };
    CurveRequest { product: Product::Plan(plan), premiums, ..request.clone() }
}

/// Whole life for the same sum on the same lives, with premiums paid in the same way for life.
fn whole_life_like(request: &CurveRequest, payer: Who) -> Result<CurveRequest> {
    let not_level = |field: &str| {
        let message = "this method needs term, whole life or endowment cover from issue, or a plan like those, \
                       with a level sum and premiums";
        Error::new("not-applicable", field, message)
    };
    let cover = request.product.kind().level_cover(request.lives.len());
    let LevelCover { sum, who, claims, indexation, indexation_field } =
        cover.map_err(|field| not_level(&field).under("product"))?;
    let varies = |indexation| indexation != Indexation::None && request.basis.inflation != 0.0;
    if varies(indexation) {
        return Err(not_level(&indexation_field).under("product"));
    } else if varies(request.premiums.indexation) {
        return Err(not_level("premiums.indexation"));
    }
    let death = DeathBenefit { claims, ..DeathBenefit::new(1.0) };
    let plan = Plan { status: who, payer: Some(payer), ..Plan::new(sum, None, vec![Benefit::Death(death)]) };
    let premiums = Premiums { years: None, status: None, ..request.premiums };
    Ok(CurveRequest { product: Product::Plan(plan), premiums, ..request.clone() })
}
