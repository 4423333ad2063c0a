//! The four kinds of benefit that a plan can list, and their checks. Faults have paths below the benefit.

use serde::{Deserialize, Serialize};

use super::shares::{Shares, needs_term};
use crate::basis::economy::Indexation;
use crate::contract::claim::Loan;
use crate::contract::schedule::Schedule;
use crate::contract::{
    BenefitKind, CheckedBenefit, Claim, Claims, Flow, Frequency, LIFELONG, Leg, LoanSchedule, MAX_YEARS, Stream,
    Timing, Trigger, Who,
};
use crate::dependence::Weights;
use crate::error::{Error, Result, check_name, within};

kinds! {
    /// One thing that a plan pays. Each stands alone: paying one ends no other.
    pub enum Benefit {
        Death(DeathBenefit),
        Loan(LoanBenefit),
        Survival(SurvivalBenefit),
        Income(IncomeBenefit),
    }
}

/// Pays when `who` fails, the amount of that policy year. It needs `of_cover`, `of_premiums` or both.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct DeathBenefit {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The plan's status if absent.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "Who::read_mortal")]
    pub who: Option<Who>,
    #[serde(default)]
    pub claims: Claims,
    /// Of the `of_cover` part.
    #[serde(default)]
    pub indexation: Indexation,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub of_cover: Option<Shares>,
    /// Of the premiums from issue to the end of that year.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub of_premiums: Option<Shares>,
}

/// Pays when `who` fails, what is still owed at the start of that month on a loan of the sum assured.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct LoanBenefit {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The plan's status if absent.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "Who::read_mortal")]
    pub who: Option<Who>,
    #[serde(default)]
    pub claims: Claims,
    /// Nominal: the loan runs at a twelfth of it a month.
    pub loan_rate: f64,
    /// The whole term if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub months: Option<u32>,
    #[serde(default)]
    pub schedule: LoanSchedule,
}

/// Pays a year's amount at that year's end, if `while` lasts and `after` has failed. It needs `of_cover`, `of_premiums`
/// or both.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct SurvivalBenefit {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The plan's status if absent.
    #[serde(default, skip_serializing_if = "Option::is_none", rename = "while")]
    #[cfg_attr(feature = "wasm", tsify(type = "Lasting"))]
    pub while_lasts: Option<Who>,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "Who::read_mortal")]
    pub after: Option<Who>,
    /// Of the `of_cover` part.
    #[serde(default)]
    pub indexation: Indexation,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub of_cover: Option<Shares>,
    /// Of the premiums from issue to the end of that year.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub of_premiums: Option<Shares>,
}

/// Pays a year's amount in instalments through that year, each if `while` lasts and `after` has failed at its date.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct IncomeBenefit {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The plan's status if absent.
    #[serde(default, skip_serializing_if = "Option::is_none", rename = "while")]
    #[cfg_attr(feature = "wasm", tsify(type = "Lasting"))]
    pub while_lasts: Option<Who>,
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "Who::read_mortal")]
    pub after: Option<Who>,
    #[serde(default)]
    pub frequency: Frequency,
    #[serde(default)]
    pub timing: Timing,
    #[serde(default)]
    pub indexation: Indexation,
    pub of_cover: Shares,
}

impl DeathBenefit {
    /// On the plan's status, paid at the year's end.
    pub fn new(of_cover: impl Into<Shares>) -> Self {
        Self { of_cover: Some(of_cover.into()), ..Self::default() }
    }
}

impl LoanBenefit {
    /// On the plan's status, repaid in level instalments over the whole term.
    pub fn new(loan_rate: f64) -> Self {
        Self { loan_rate, ..Self::default() }
    }
}

impl SurvivalBenefit {
    /// While the plan's status lasts.
    pub fn new(of_cover: impl Into<Shares>) -> Self {
        Self { of_cover: Some(of_cover.into()), ..Self::default() }
    }
}

impl IncomeBenefit {
    /// Yearly in advance, while the plan's status lasts.
    pub fn new(of_cover: impl Into<Shares>) -> Self {
        Self {
            name: None,
            while_lasts: None,
            after: None,
            frequency: Frequency::Yearly,
            timing: Timing::Advance,
            indexation: Indexation::None,
            of_cover: of_cover.into(),
        }
    }
}

/// What a benefit takes from its plan.
#[derive(Clone, Copy)]
pub(super) struct PlanTerms {
    pub(super) lives: usize,
    /// What `of_cover` is a share of.
    pub(super) sum: f64,
    pub(super) term: usize,
    pub(super) status: Who,
}

impl Benefit {
    pub(super) fn check(&self, plan: PlanTerms) -> Result<CheckedBenefit> {
        let (name, kind, [of_cover, of_premiums]) = match self {
            Self::Death(death) => (&death.name, BenefitKind::Death, death.flows(plan)?),
            Self::Loan(loan) => (&loan.name, BenefitKind::Loan, [Some(loan.flow(plan)?), None]),
            Self::Survival(survival) => (&survival.name, BenefitKind::Survival, survival.flows(plan)?),
            Self::Income(income) => (&income.name, BenefitKind::Income, [Some(income.flow(plan)?), None]),
        };
        name.iter().try_for_each(|name| check_name("name", name))?;
        if of_cover.is_none() && of_premiums.is_none() {
            return Err(Error::new("missing", "ofCover", "it is missing: give `ofCover`, `ofPremiums` or both"));
        }
        Ok(CheckedBenefit { name: name.clone(), kind, of_cover, of_premiums })
    }

    #[cfg(feature = "analysis")]
    pub(super) fn of_cover_mut(&mut self) -> Option<&mut Shares> {
        match self {
            Self::Death(death) => death.of_cover.as_mut(),
            Self::Loan(_) => None,
            Self::Survival(survival) => survival.of_cover.as_mut(),
            Self::Income(income) => Some(&mut income.of_cover),
        }
    }
}

impl DeathBenefit {
    fn flows(&self, plan: PlanTerms) -> Result<[Option<Flow>; 2]> {
        let Self { name: _, who, claims: timing, indexation, ref of_cover, ref of_premiums } = *self;
        let part = |field: &str, shares: &Shares, leg: Leg, sum: f64, indexation: Indexation| {
            let (trigger, schedule) = (plan.failure_of(who)?, shares.schedule(field, plan.term)?);
            Ok(Flow::Claim(Claim { leg, trigger, sum, schedule, loan: None, timing, indexation }))
        };
        two_parts([of_cover, of_premiums], Leg::Claims, plan.sum, indexation, &part)
    }
}

impl LoanBenefit {
    fn flow(&self, plan: PlanTerms) -> Result<Flow> {
        let Self { name: _, who, claims: timing, loan_rate, months, schedule } = *self;
        let trigger = plan.failure_of(who)?;
        let rate = within("loanRate", loan_rate, 0.0, 1.0)?;
        let most_months = 12 * plan.term.min(MAX_YEARS as usize);
        let months = match months {
            Some(months) => within("months", months.into(), 1.0, most_months as f64)? as usize,
            None if plan.term == LIFELONG => return Err(needs_term("months", "a loan without `months`")),
            None => most_months,
        };
        let monthly_force = match schedule {
            LoanSchedule::Annuity => (rate / 12.0).ln_1p(),
            LoanSchedule::Flat => 0.0,
        };
        Ok(Flow::Claim(Claim {
            leg: Leg::Claims,
            trigger,
            sum: plan.sum,
            schedule: Schedule::level(0, months.div_ceil(12)),
            loan: Some(Loan { monthly_force, months }),
            timing,
            indexation: Indexation::None,
        }))
    }
}

impl SurvivalBenefit {
    fn flows(&self, plan: PlanTerms) -> Result<[Option<Flow>; 2]> {
        let Self { name: _, while_lasts, after, indexation, ref of_cover, ref of_premiums } = *self;
        let paid = plan.sets_paid(while_lasts, after)?;
        let part = |field: &str, shares: &Shares, leg: Leg, sum: f64, indexation: Indexation| {
            let schedule = shares.schedule_at_year_ends(field, plan.term)?;
            check_it_ends(field, &paid, &schedule)?;
            Ok(Flow::Stream(Stream::yearly(leg, paid.times(sum), schedule, indexation)))
        };
        two_parts([of_cover, of_premiums], Leg::Payments, plan.sum, indexation, &part)
    }
}

impl IncomeBenefit {
    fn flow(&self, plan: PlanTerms) -> Result<Flow> {
        let Self { name: _, while_lasts, after, frequency, timing, indexation, ref of_cover } = *self;
        let paid = plan.sets_paid(while_lasts, after)?;
        let schedule = of_cover.schedule("ofCover", plan.term)?;
        check_it_ends("ofCover", &paid, &schedule)?;
        let yearly = Stream::yearly(Leg::Payments, paid.times(plan.sum), schedule, indexation);
        Ok(Flow::Stream(Stream { frequency, timing, ..yearly }))
    }
}

/// Makes a flow of a field's shares, on a leg, for a sum, with an indexation.
type MakeFlow<'a> = &'a dyn Fn(&str, &Shares, Leg, f64, Indexation) -> Result<Flow>;

/// A benefit's `ofCover` part, and its `ofPremiums` part, which is per 1 of premium and has no indexation of its own.
fn two_parts(
    [of_cover, of_premiums]: [&Option<Shares>; 2],
    leg: Leg,
    sum: f64,
    indexation: Indexation,
    make: MakeFlow<'_>,
) -> Result<[Option<Flow>; 2]> {
    let of_cover = of_cover.as_ref().map(|shares| make("ofCover", shares, leg, sum, indexation)).transpose()?;
    let returned = |shares| make("ofPremiums", shares, Leg::Refunds, 1.0, Indexation::None);
    Ok([of_cover, of_premiums.as_ref().map(returned).transpose()?])
}

impl PlanTerms {
    fn failure_of(self, who: Option<Who>) -> Result<Trigger> {
        let intact = or_status(who, self.status, "who")?.mortal_sets("who", self.lives)?;
        Ok(Trigger::failure_of(intact, self.lives))
    }

    /// 1 for each set of survivors in which `while_lasts` lasts and `after` has failed.
    fn sets_paid(self, while_lasts: Option<Who>, after: Option<Who>) -> Result<Weights> {
        let lasting = while_lasts.unwrap_or(self.status).sets("while", self.lives)?;
        let Some(after) = after else { return Ok(lasting) };
        let not_yet_failed = after.mortal_sets("after", self.lives)?;
        let paid = Weights::when(self.lives, 1.0, |set| lasting[set] > not_yet_failed[set]);
        if paid.largest() == 0.0 {
            let message = "`while` cannot last once this has failed, so the benefit would never be paid";
            return Err(Error::new("never-paid", "after", message));
        }
        Ok(paid)
    }
}

/// `who` if it is given, and otherwise a plan's `status`, which must then be one that can fail.
pub(crate) fn or_status(who: Option<Who>, status: Who, field: &str) -> Result<Who> {
    match (who, status) {
        (None, Who::Always) => {
            Err(Error::new("missing", field, "it is missing, and must be given when the plan's status is \"always\""))
        }
        _ => Ok(who.unwrap_or(status)),
    }
}

/// What is paid even with nobody alive has no death to end it.
fn check_it_ends(field: &str, paid: &Weights, schedule: &Schedule) -> Result<()> {
    if paid[0] > 0.0 && schedule.until() == LIFELONG {
        let message = "paid \"always\" in a lifelong plan, it would never end: give its steps a last year";
        return Err(Error::new("never-ends", field, message));
    }
    Ok(())
}
