//! A benefit's amount by policy year, as its caller writes it. Policy years are counted from 1 here.

use std::fmt;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::contract::schedule::{Schedule, Span};
use crate::contract::{LIFELONG, MAX_YEARS};
use crate::error::{Error, Result, check_each, check_list, within};

const MAX_STEPS: usize = 200;
const MAX_SHARE: f64 = 1e6;
/// The longest deferral and then the longest term.
const LAST_YEAR: f64 = 2.0 * MAX_YEARS as f64;

/// Shares of the sum assured, or of the premiums paid.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Shares {
    /// In every year, but on a survival benefit in the last alone.
    Level(f64),
    /// Where they meet, they add up.
    Steps(Vec<Step>),
}

/// One `year`, or the years from `from` to `to`. Year −1 is the last of the term, −2 the one before, and so on.
///
/// j years after `from`, the share is max(0, `share` + `step`·j)·(1 + `growth`)^j.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Step {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub year: Option<i32>,
    /// 1 if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<i32>,
    /// To the end if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to: Option<i32>,
    pub share: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub growth: Option<f64>,
}

impl From<f64> for Shares {
    fn from(share: f64) -> Self {
        Self::Level(share)
    }
}

impl From<Vec<Step>> for Shares {
    fn from(steps: Vec<Step>) -> Self {
        Self::Steps(steps)
    }
}

impl Step {
    /// `share` in one year.
    pub fn in_year(year: i32, share: f64) -> Self {
        Self { year: Some(year), share, ..Self::default() }
    }

    /// `share` in every year from `from` on.
    pub fn from_year(from: i32, share: f64) -> Self {
        Self { from: Some(from), share, ..Self::default() }
    }

    /// The years of it that lie within the `term`.
    fn span(&self, term: usize) -> Result<Span> {
        let Self { year, from, to, share, step, growth } = *self;
        if year.is_some() {
            let given = [
                ("from", from.is_some()),
                ("to", to.is_some()),
                ("step", step.is_some()),
                ("growth", growth.is_some()),
            ];
            if let Some((key, _)) = given.into_iter().find(|(_, is_given)| *is_given) {
                let message = format!("got both `year` and `{key}`, but a step is either one year or a run of years");
                return Err(Error::new("conflict", key, message));
            }
        }
        let first = match year {
            Some(year) => policy_year("year", year, term)?,
            None => policy_year("from", from.unwrap_or(1), term)?,
        };
        let last = if year.is_some() { Some(first) } else { to.map(|to| policy_year("to", to, term)).transpose()? };
        // Counted from opposite ends, the two may cross in a short term, and the step is then dropped.
        if let (Some(from), Some(to)) = (from, to)
            && from.signum() == to.signum()
            && to < from
        {
            return Err(Error::out_of_range("to", to.into(), &format!("at least {from}")).with("min", from.into()));
        }
        let step = within("step", step.unwrap_or(0.0), -MAX_SHARE, MAX_SHARE)?;
        // A share may start below 0, and so pay nothing at first, only if it rises.
        let least_share = if step > 0.0 { -MAX_SHARE } else { 0.0 };
        Ok(Span {
            from: (first - 1).max(0) as usize,
            until: last.map_or(term, |last| term.min(last.max(0) as usize)),
            years_run: (1 - first).max(0) as usize,
            share: within("share", share, least_share, MAX_SHARE)?,
            step,
            growth: within("growth", growth.unwrap_or(0.0), -1.0, 1.0)?,
        })
    }
}

/// A year counted from the start. One counted from the end of a short term may be 0 or less.
fn policy_year(field: &str, year: i32, term: usize) -> Result<i32> {
    within(field, year.into(), -LAST_YEAR, LAST_YEAR)?;
    match year {
        0 => Err(Error::new("year-zero", field, "got 0, but the first policy year is 1, and the last is -1")),
        1.. => Ok(year),
        _ if term == LIFELONG => Err(needs_term(field, "a year counted from the end")),
        _ => Ok(term as i32 + 1 + year),
    }
}

pub(super) fn needs_term(field: &str, what: &str) -> Error {
    Error::new("needs-term", field, format!("{what} needs a term, but the plan is lifelong: give it `years`"))
}

impl Shares {
    /// Faults have paths from `field` on.
    pub(super) fn schedule(&self, field: &str, term: usize) -> Result<Schedule> {
        match self {
            Self::Level(share) => Ok(Schedule::new([Span::level(0, term, within(field, *share, 0.0, MAX_SHARE)?)])),
            Self::Steps(steps) => {
                check_list(field, steps.len(), MAX_STEPS)?;
                check_each(field, steps, |step| step.span(term)).map(Schedule::new)
            }
        }
    }

    /// The same for a survival benefit.
    pub(super) fn schedule_at_year_ends(&self, field: &str, term: usize) -> Result<Schedule> {
        let schedule = match self {
            Self::Level(_) if term == LIFELONG => return Err(needs_term(field, "a survival benefit in the last year")),
            Self::Level(share) => Schedule::new([Span::level(term - 1, term, within(field, *share, 0.0, MAX_SHARE)?)]),
            Self::Steps(_) => self.schedule(field, term)?,
        };
        Ok(schedule.paid_at_year_end())
    }

    #[cfg(feature = "analysis")]
    pub(super) fn scale(&mut self, factor: f64) {
        match self {
            Self::Level(share) => *share *= factor,
            Self::Steps(steps) => {
                for step in steps {
                    step.share *= factor;
                    step.step = step.step.map(|step| step * factor);
                }
            }
        }
    }
}

/// By hand, since serde's untagged enums lose the path of a fault.
impl<'de> Deserialize<'de> for Shares {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(SharesVisitor)
    }
}

struct SharesVisitor;

impl<'de> Visitor<'de> for SharesVisitor {
    type Value = Shares;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, or a list of steps")
    }

    visit_numbers!(Shares::Level);

    fn visit_seq<A: SeqAccess<'de>>(self, steps: A) -> std::result::Result<Shares, A::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(steps)).map(Shares::Steps)
    }
}
