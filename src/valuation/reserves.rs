//! Reserves for every set of survivors.

use serde::{Deserialize, Serialize};

use super::Price;
use super::survival::state_chances;
use crate::contract::{Horizon, Leg, Legs, Stream};
use crate::dependence::{Digits, Outlook, Set, everyone, flags, members, subsets};
use crate::error::{Result, amount};
use crate::numerics::{Double, Real};
use crate::projection::duration::{self, Job};
use crate::projection::{Projection, work};
use crate::request::{CurveRequest, Policy, Request};

/// Of the contract's largest amount, or of the reserve if that is larger.
const TOLERANCE: f64 = 1e-7;
/// Under a law, which is followed only so far, a rarer state has too little of its future left in view.
const FADED: f64 = 1e-26;
pub(super) const LESS_WORK: &str = "use fewer lives, a shorter contract, yearly payments or independent lives";

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ReserveOptions {
    /// The yearly premium behind the gross reserves, in place of the one that the basis would charge.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub premium: Option<f64>,
}

impl ReserveOptions {
    pub fn at_premium(premium: f64) -> Self {
        Self { premium: Some(premium) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reserves {
    /// Every non-empty set of lives, all alive first; and last the empty one, if a plan can pay with nobody alive.
    pub states: Vec<StateReserves>,
    pub price: Price,
}

/// Each list runs by policy year from 0 until nothing more can be paid.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StateReserves {
    pub alive: Vec<bool>,
    /// The chance, at issue, that exactly that set is alive.
    pub probability: Vec<f64>,
    /// 0 once the contract has ended; null where the state cannot occur or is too rare to value.
    pub net: Vec<Option<f64>>,
    pub gross: Vec<Option<f64>>,
}

/// What is still to come in one state, and what it may be wrong by.
#[derive(Clone, Copy, Default)]
struct Future {
    value: Legs,
    error: Legs,
}

/// The expected value of what is still to come, by year and by who is alive then.
pub fn reserves(request: &Request) -> Result<Reserves> {
    CurveRequest::from(request).reserves(ReserveOptions::default(), &mut |_| {})
}

impl CurveRequest {
    /// As [`reserves`], with options. `progress` gets the share done.
    pub fn reserves(&self, options: ReserveOptions, progress: &mut dyn FnMut(f64)) -> Result<Reserves> {
        let ReserveOptions { premium } = options;
        let premium = premium.map(|premium| amount("premium", premium)).transpose()?;
        let policy = Policy::new(self)?;
        policy.check_reserves(1.0)?;
        Ok(policy.reserves(premium, false, progress)?.0)
    }
}

/// By state and then year, as in [`Reserves`].
pub(super) type ByState = Vec<Vec<Option<f64>>>;

impl Policy {
    /// A reserve at a high age has a future of its own, so a law is followed further than the price needs.
    fn last_year_of_reserves(&self) -> usize {
        let deeper = self.contract.last_moment(&Horizon::deeper(&self.group, self.contract.growth(&self.economy)));
        if deeper.is_finite() { deeper.min(self.group.known_until()) as usize } else { self.last_year() }
    }

    /// Refuses a call that would do the work of these reserves `count` times, if that is too much.
    pub(super) fn check_reserves(&self, count: f64) -> Result<()> {
        if self.has_time_limit {
            return self.check_reserves_in_time(count);
        }
        work::check(work::of_reserves(&self.group, &self.contract, self.last_year_of_reserves()), "lives", LESS_WORK)
    }

    /// The same for a call that the first release did not have, which is held to the limit on time whatever it is asked.
    pub(super) fn check_reserves_in_time(&self, count: f64) -> Result<()> {
        duration::check(count * self.seconds_of_reserves(), "lives", LESS_WORK)
    }

    pub(crate) fn seconds_of_reserves(&self) -> f64 {
        Job::new(&self.group, &self.contract, self.last_year_of_reserves()).reserves()
    }

    /// The reserves and, if `with_annuities`, the value in each state of 1 a year of the premiums still to come.
    pub(super) fn reserves(
        &self,
        premium: Option<f64>,
        with_annuities: bool,
        progress: &mut dyn FnMut(f64),
    ) -> Result<(Reserves, ByState)> {
        let Policy { group, contract, .. } = self;
        let price = self.price()?.0;
        let premiums = [price.net_premium, premium.unwrap_or(price.gross_premium)];
        let valuation = Valuation::new(self, premiums, with_annuities.then_some(price.premium_annuity));
        let futures = valuation.futures(progress);
        let last_shown = valuation.last_shown;

        let state = |set: Set| {
            let apart = |both: Option<[f64; 2]>| (both.map(|[net, _]| net), both.map(|[_, gross]| gross));
            let (net, gross) = (0..=last_shown).map(|year| valuation.reserve(&futures, set, year)).map(apart).unzip();
            StateReserves { alive: flags(set, group.size()), probability: valuation.chances[set].clone(), net, gross }
        };
        let smallest_set = if contract.pays_with_nobody_alive() { 0 } else { 1 };
        let states = (smallest_set..=everyone(group.size())).rev().map(state).collect();
        let annuities = |set: Set| {
            let annuity = |year: usize| match valuation.is_live(set, year) {
                true => valuation.annuity(&futures[year][set]),
                false => Some(0.0),
            };
            (0..=last_shown).map(annuity).collect()
        };
        let annuities =
            (smallest_set..=everyone(group.size())).rev().filter(|_| with_annuities).map(annuities).collect();
        Ok((Reserves { states, price }, annuities))
    }

    /// By year from 0 and then by set, the value of what is still to come. `None` where the reserve at these net and
    /// gross premiums is null.
    pub(super) fn futures_by_set(&self, premiums: [f64; 2]) -> Vec<Vec<Option<Legs>>> {
        let valuation = Valuation::new(self, premiums, None);
        let futures = valuation.futures(&mut |_| {});
        let future = |year: usize, set: Set| valuation.reserve(&futures, set, year).map(|_| futures[year][set].value);
        let sets = 0..=everyone(self.group.size());
        (0..=valuation.last_shown).map(|year| sets.clone().map(|set| future(year, set)).collect()).collect()
    }
}

struct Valuation<'a> {
    policy: &'a Policy,
    net_premium: f64,
    gross_premium: f64,
    /// What the tolerance is a share of.
    largest_amount: f64,
    /// Set if the annuities of premiums are wanted too. Their tolerance is a share of this.
    annuity_at_issue: Option<f64>,
    /// By set, then year.
    chances: Vec<Vec<f64>>,
    last_year: usize,
    last_shown: usize,
}

impl<'a> Valuation<'a> {
    fn new(policy: &'a Policy, [net_premium, gross_premium]: [f64; 2], annuity_at_issue: Option<f64>) -> Self {
        let last_shown = policy.years().min(policy.last_year() + 1).min((policy.group.known_until() + 1e-12) as usize);
        Self {
            policy,
            net_premium,
            gross_premium,
            largest_amount: policy.contract.largest_amount().max(gross_premium),
            annuity_at_issue,
            chances: state_chances(&policy.group, last_shown),
            last_year: policy.last_year_of_reserves(),
            last_shown,
        }
    }

    /// By year, then set.
    fn futures(&self, progress: &mut dyn FnMut(f64)) -> Vec<Vec<Future>> {
        let is_memoryless = self.policy.group.link.is_memoryless();
        let futures = if is_memoryless { self.backwards() } else { self.afresh_each_year(progress) };
        progress(1.0);
        futures
    }

    /// Net and gross, unless the state cannot occur or is too rare to value.
    fn reserve(&self, futures: &[Vec<Future>], set: Set, year: usize) -> Option<[f64; 2]> {
        match self.chances[set][year] {
            0.0 => None,
            _ if !self.is_live(set, year) => Some([0.0; 2]),
            chance if chance < FADED && self.policy.group.lives.iter().any(|life| life.fades()) => None,
            _ => self.net_and_gross(&futures[year][set]),
        }
    }

    fn projection(&self, digits: Digits) -> Projection<'_> {
        Projection::new(Outlook::new(&self.policy.group, digits), &self.policy.contract, &self.policy.economy)
    }

    /// Whether anything can still be paid, in either direction, if exactly `set` is alive at the start of `year`.
    fn is_live(&self, set: Set, year: usize) -> bool {
        let contract = &self.policy.contract;
        let can_reach = |sets: &[f64]| subsets(set).any(|later| sets[later] > 0.0);
        let can_pay = |stream: &Stream| match stream.ends_at_next_death && year >= stream.schedule.from() {
            true => stream.amounts[set] > 0.0,
            false => can_reach(&stream.amounts),
        };
        year <= self.last_year
            && (contract.streams().any(|stream| year < stream.schedule.until() && can_pay(stream))
                || contract.claims().any(|claim| year < claim.schedule.until() && can_reach(claim.trigger.exposed())))
    }

    fn live_sets(&self, year: usize, can_occur: impl Fn(Set) -> bool) -> Vec<Set> {
        (0..self.chances.len()).filter(|&set| can_occur(set) && self.is_live(set, year)).collect()
    }

    /// Without memory, a state's future is one year and then the futures of the states that it leads to.
    fn backwards(&self) -> Vec<Vec<Future>> {
        let Policy { group, contract, economy, .. } = self.policy;
        let mut projection = self.projection(Digits::Plain);
        let income_from = contract.start_of_income_to_next_death();
        let mut futures = vec![vec![Future::default(); self.chances.len()]; self.last_year + 2];
        for year in (0..=self.last_year).rev() {
            let rows = self.live_sets(year, |set| members(set).all(|life| (year as f64) < group.lives[life].end));
            if rows.is_empty() {
                continue;
            }
            projection.restart(year, &rows);
            projection.add_year(year);
            projection.outlook.at(year as f64 + 1.0);
            let discount = economy.discount.value(year as f64, year as f64 + 1.0);
            let ends_at_next_death = income_from.is_some_and(|from| year >= from);
            for (index, &row) in rows.iter().enumerate() {
                let mut future = Future::of(&projection, index, 1.0);
                for later in subsets(row).filter(|&later| later == row || !ends_at_next_death) {
                    let next = &futures[year + 1][later];
                    let weight = discount * projection.outlook.chance(row, later);
                    future.value.add(&next.value, weight);
                    future.error.add(&next.error, weight);
                }
                futures[year][row] = future;
            }
        }
        futures
    }

    /// Under a copula the future depends on when the others died, so each year is valued afresh as seen from issue.
    fn afresh_each_year(&self, progress: &mut dyn FnMut(f64)) -> Vec<Vec<Future>> {
        let mut projections = [Digits::Plain, Digits::Double].map(|digits| self.projection(digits));
        let mut given = Outlook::new(&self.policy.group, Digits::Double);
        let income_from = self.policy.contract.start_of_income_to_next_death().unwrap_or(usize::MAX);
        let value_year = |year: usize| {
            // Each year's work is in proportion to the years left after it.
            progress(1.0 - (1.0 - year as f64 / (self.last_year + 1) as f64).powi(2));
            let mut futures = vec![Future::default(); self.chances.len()];
            let mut rows = self.live_sets(year, |set| self.chances[set][year] > 0.0);
            // An income in payment tells that the others were dead when it started, so that is the time to look from.
            let known_at = income_from.min(year);
            given.restart(known_at, rows.iter().copied());
            given.unchanged(known_at as f64, year as f64);
            let discount = self.policy.economy.discount.value(known_at as f64, year as f64);
            // Only the states that 16 digits leave unsure are worked again in 30.
            for projection in &mut projections {
                if rows.is_empty() {
                    break;
                }
                projection.restart(known_at, &rows);
                (year..=self.last_year).for_each(|later| projection.add_year(later));
                for (index, &row) in rows.iter().enumerate() {
                    futures[row] = Future::of(projection, index, 1.0 / (discount * given.clean_chance(row, row)));
                }
                rows.retain(|&row| self.needs_and_gains_from_digits(&futures[row]));
            }
            futures
        };
        (0..=self.last_shown).map(value_year).collect()
    }

    fn needs_and_gains_from_digits(&self, future: &Future) -> bool {
        let mut finer = Future { value: future.value, error: Legs::default() };
        finer.error.add(&future.error, Double::EPSILON / f64::EPSILON);
        self.net_and_gross(future).is_none() && self.net_and_gross(&finer).is_some()
            || self.annuity(future).is_none() && self.annuity(&finer).is_some()
    }

    /// The value of 1 a year of premium, if it is wanted and within the tolerance.
    fn annuity(&self, Future { value, error }: &Future) -> Option<f64> {
        let (annuity, error) = (value[Leg::Premiums], error[Leg::Premiums]);
        let scale = self.annuity_at_issue?.max(1.0).max(annuity - error);
        (annuity.is_finite() && error <= TOLERANCE * scale).then_some(annuity)
    }

    /// The net and gross reserves, if both are within the tolerance.
    fn net_and_gross(&self, Future { value, error }: &Future) -> Option<[f64; 2]> {
        let Self { net_premium, gross_premium, largest_amount: largest, .. } = *self;
        let reserve = |gross: bool, premium: f64| {
            let (outgo, income) = value.outgo_and_income(gross);
            let per_premium = error[Leg::Premiums] + error[Leg::Commission] + error[Leg::Refunds];
            let reserve = outgo - premium * income;
            let error = error.outgo_and_income(gross).0 + premium * per_premium;
            // At issue the two sides are equal by definition, and only their rounding is left.
            let reserve = if reserve.abs() <= 1e-10 * outgo.min(largest) { 0.0 } else { reserve };
            (reserve.is_finite() && error <= TOLERANCE * largest.max(reserve.abs() - error)).then_some(reserve)
        };
        Some([reserve(false, net_premium)?, reserve(true, gross_premium)?])
    }
}

impl Future {
    fn of(projection: &Projection<'_>, row: usize, factor: f64) -> Self {
        let mut future = Self::default();
        future.value.add(&projection.totals[row], factor);
        future.error.add(&projection.noise, factor);
        future.error.add(&projection.shortfalls[row], factor);
        future
    }
}
