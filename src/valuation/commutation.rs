//! A yearly contract as a textbook works it: commutation columns, and the reserve by three methods.

use serde::Serialize;

use super::Price;
use super::survival::state_chances;
use crate::contract::{BenefitKind, Claims, Flow, Frequency, Leg, Stream, Timing, Trigger};
use crate::dependence::{Dependence, Weights, everyone, flags, subsets};
use crate::error::{Error, Result, within};
use crate::request::{CurveRequest, Policy, Request};

const RADIX: f64 = 100_000.0;
/// With a smaller share in force, the two methods that look back lose their digits.
const FEWEST: f64 = 1e-6;
const MOST_YEARS: usize = 400;

/// Lists run by whole years from issue, from 0 to the contract's end. Nothing past that is counted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Commutation {
    pub price: Price,
    /// The rate of the year that starts then.
    pub interest: Vec<f64>,
    pub discount: Vec<f64>,
    /// For each life: the chance of dying in the year that starts then, after any rating.
    pub death_rates: Vec<Vec<f64>>,
    /// Whether `chances` follow from `death_rates` alone.
    pub is_independent: bool,
    /// Every set of survivors, from all to none, and the chance that exactly each is alive.
    pub sets: Vec<Vec<bool>>,
    pub chances: Vec<Vec<f64>>,
    /// The first is that of the policies in force, which the reserves are an average over.
    pub statuses: Vec<StatusColumns>,
    /// The status that bears expenses.
    pub expense_status: usize,
    /// The premiums, and then the benefits.
    pub flows: Vec<YearlyFlow>,
    /// The net reserve, just before that year's premium. Null once less than a millionth is in force.
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[]"))]
    pub prospective: Vec<Option<f64>>,
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[]"))]
    pub retrospective: Vec<Option<f64>>,
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[]"))]
    pub fackler: Vec<Option<f64>>,
}

/// Of 100,000 policies at issue: l, D = v·l, C = v(t + 1)·(l − the next l), and their sums N and M from each year on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StatusColumns {
    /// For each of `sets`, whether the status holds in it.
    pub holds: Vec<bool>,
    pub l: Vec<f64>,
    pub d: Vec<f64>,
    pub n: Vec<f64>,
    pub c: Vec<f64>,
    pub m: Vec<f64>,
}

/// When the amount beside a year is paid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Due {
    /// At its start, if the status holds.
    Advance,
    /// At its end, if the status holds.
    Arrears,
    /// At its end, if the status has failed in it.
    Failure,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct YearlyFlow {
    /// The kind and any name of its benefit. The premiums have neither.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<BenefitKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub due: Due,
    /// An index into `statuses`.
    pub status: usize,
    /// Whether `amounts` are multiples of the yearly premium, and not money.
    pub of_premium: bool,
    /// With any indexation.
    pub amounts: Vec<f64>,
}

/// The commutation columns of a contract on one or two lives whose payments are all yearly.
pub fn commutation(request: &Request) -> Result<Commutation> {
    CurveRequest::from(request).commutation()
}

fn not_yearly(field: &str, allowed: &str) -> Error {
    Error::new("not-applicable", field, format!("commutation columns need {allowed}"))
}

impl CurveRequest {
    /// As [`commutation`].
    pub fn commutation(&self) -> Result<Commutation> {
        let policy = Policy::new(self)?;
        policy.check_not_family("commutation columns")?;
        let Policy { group, contract, economy, .. } = &policy;
        let (lives, years) = (group.size(), policy.years());
        within("lives", lives as f64, 1.0, 2.0)?;
        if years > MOST_YEARS {
            return Err(Error::too_large("product", years as f64, MOST_YEARS as f64, "years"));
        }
        let price = policy.price()?.0;
        let times = || (0..=years).map(|time| time as f64);
        let mut chances = state_chances(group, years);
        chances.reverse();
        let mut columns = Columns {
            discount: times().map(|time| economy.discount.value(0.0, time)).collect(),
            chances,
            statuses: Vec::new(),
        };

        let is_in_play = |set| contract.sets_in_play().any(|sets| sets[set] > 0.0);
        columns.status(&Weights::when(lives, 1.0, |set| subsets(set).any(is_in_play)));
        let flows = policy.yearly_flows(&mut columns)?;
        let expense_status = columns.status(&contract.expense_base.0);
        let [prospective, retrospective, fackler] = columns.reserves(&flows, price.net_premium);

        let death_rates = group.lives.iter().map(|life| {
            let rate = |time: f64| -(life.hazard(time) - life.hazard(time + 1.0)).exp_m1();
            times().map(|time| if life.hazard(time).is_finite() { rate(time) + 0.0 } else { 1.0 }).collect()
        });
        let Columns { discount, chances, statuses } = columns;
        Ok(Commutation {
            price,
            interest: (0..=years).map(|year| economy.discount.force(year).exp_m1()).collect(),
            discount,
            death_rates: death_rates.collect(),
            is_independent: self.basis.dependence == Dependence::Independent && self.basis.shock.is_none(),
            sets: (0..=everyone(lives)).rev().map(|set| flags(set, lives)).collect(),
            chances,
            statuses,
            expense_status,
            flows,
            prospective,
            retrospective,
            fackler,
        })
    }
}

impl Policy {
    fn yearly_flows(&self, columns: &mut Columns) -> Result<Vec<YearlyFlow>> {
        let (as_paid, years) = (self.economy.undiscounted(), self.years());
        let of_stream = |stream: &Stream, columns: &mut Columns| {
            let amount = stream.amounts.largest();
            let is_uniform = stream.amounts.paid().all(|set| stream.amounts[set] == amount);
            (stream.frequency == Frequency::Yearly && is_uniform).then(|| {
                let due = if stream.timing == Timing::Advance { Due::Advance } else { Due::Arrears };
                let paid =
                    |year| if due == Due::Arrears && year == years { 0.0 } else { stream.year_certain(year, &as_paid) };
                let amounts = (0..=years).map(|year| amount * paid(year)).collect();
                let (status, of_premium) = (columns.status(&stream.amounts), stream.leg != Leg::Payments);
                YearlyFlow { kind: None, name: None, due, status, of_premium, amounts }
            })
        };
        let premiums = of_stream(&self.contract.premiums, columns);
        let mut flows = vec![premiums.ok_or_else(|| not_yearly("premiums.frequency", "yearly premiums"))?];
        for benefit in &self.contract.benefits {
            for flow in benefit.flows() {
                let flow = match flow {
                    Flow::Stream(stream) => of_stream(stream, columns),
                    Flow::Claim(claim) => match &claim.trigger {
                        Trigger::Failure { intact, .. }
                            if claim.timing == Claims::EndOfYear && claim.periods() == 1 =>
                        {
                            let index = |year: usize| as_paid.value(claim.indexation, year, year as f64 + 1.0, 0.0);
                            let amounts =
                                (0..years).map(|year| claim.amount(year, 0) * index(year)).chain([0.0]).collect();
                            let (status, of_premium) = (columns.status(intact), claim.leg == Leg::Refunds);
                            Some(YearlyFlow { kind: None, name: None, due: Due::Failure, status, of_premium, amounts })
                        }
                        _ => None,
                    },
                };
                let allowed = "yearly incomes, claims at the year's end, and no loan or order of deaths";
                let flow = flow.ok_or_else(|| not_yearly("product", allowed))?;
                flow.amounts.iter().try_for_each(|&amount| super::amounts::finite(amount).map(drop))?;
                flows.push(YearlyFlow { kind: Some(benefit.kind), name: benefit.name.clone(), ..flow });
            }
        }
        Ok(flows)
    }
}

struct Columns {
    discount: Vec<f64>,
    chances: Vec<Vec<f64>>,
    statuses: Vec<StatusColumns>,
}

fn sums_from_each_year(column: &[f64]) -> Vec<f64> {
    let mut sums = column.to_vec();
    (1..sums.len()).rev().for_each(|year| sums[year - 1] += sums[year]);
    sums
}

impl Columns {
    /// The index of the status that holds in the sets that are paid. It is added if it is new.
    fn status(&mut self, paid: &Weights) -> usize {
        let holds: Vec<bool> = paid.iter().rev().map(|&amount| amount > 0.0).collect();
        self.statuses.iter().position(|status| status.holds == holds).unwrap_or_else(|| {
            let times = 0..self.discount.len();
            let own = || self.chances.iter().zip(&holds).filter(|(_, holds)| **holds);
            let l: Vec<f64> = times.clone().map(|time| RADIX * own().map(|(set, _)| set[time]).sum::<f64>()).collect();
            let d: Vec<f64> = times.clone().map(|time| self.discount[time] * l[time]).collect();
            let c: Vec<f64> =
                times.skip(1).map(|end| self.discount[end] * (l[end - 1] - l[end])).chain([0.0]).collect();
            self.statuses.push(StatusColumns {
                n: sums_from_each_year(&d),
                m: sums_from_each_year(&c),
                holds,
                l,
                d,
                c,
            });
            self.statuses.len() - 1
        })
    }

    /// Prospective, retrospective, and by Fackler's recursion.
    fn reserves(&self, flows: &[YearlyFlow], premium: f64) -> [Vec<Option<f64>>; 3] {
        let StatusColumns { l, d, .. } = &self.statuses[0];
        // Each year's benefits less its premiums, as the columns value them.
        let mut outgo = vec![0.0; d.len()];
        for flow in flows {
            let status = &self.statuses[flow.status];
            let column = match flow.due {
                Due::Advance => &status.d[..],
                Due::Arrears => &status.d[1..],
                Due::Failure => &status.c[..],
            };
            let unit = if flow.kind.is_none() {
                -premium
            } else if flow.of_premium {
                premium
            } else {
                1.0
            };
            for ((outgo, amount), weight) in outgo.iter_mut().zip(&flow.amounts).zip(column) {
                *outgo += unit * amount * weight;
            }
        }

        let to_come = sums_from_each_year(&outgo);
        let mut methods: [Vec<Option<f64>>; 3] = Default::default();
        let (mut gathered, mut carried) = (0.0, 0.0);
        for time in 0..d.len() {
            if let Some(last) = time.checked_sub(1) {
                gathered -= outgo[last];
                carried = (carried - outgo[last] / d[last]) * (d[last] / d[time]);
            }
            let prospective = if time == 0 { 0.0 } else { to_come[time] / d[time] };
            for (method, reserve) in methods.iter_mut().zip([prospective, gathered / d[time], carried]) {
                method.push(Some(reserve).filter(|_| l[time] >= FEWEST * RADIX));
            }
        }
        methods
    }
}
