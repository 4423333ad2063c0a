//! A product spelt out as a plan's benefits, and from there checked into its cover.

use std::borrow::Cow;

use super::benefits::{Benefit, PlanTerms};
use crate::contract::products::{Cover, Payer};
#[cfg(feature = "analysis")]
use crate::contract::{LIFELONG, products::Plan};
use crate::contract::{Status, Who};
use crate::error::{Result, check_each};

/// A plan whose sum, term and payer have passed their product's own checks.
pub(crate) struct Spelling<'a> {
    pub(crate) sum_assured: f64,
    pub(crate) term: usize,
    pub(crate) status: Who,
    pub(crate) payer: Payer,
    /// Each with the sum that its `of_cover` is a share of. An endowment's maturity benefit has its own, so that it stays
    /// exact.
    pub(crate) benefits: Vec<(f64, Cow<'a, Benefit>)>,
    /// Annuities are bought with a single premium unless told otherwise, and bear no `ofSumAssured` expense.
    pub(crate) is_annuity: bool,
}

impl Spelling<'_> {
    /// No benefits yet, with premiums for as long as `status` lasts at most.
    pub(crate) fn new(sum_assured: f64, term: usize, status: Status) -> Self {
        let payer = Payer::AtMost(status);
        Self { sum_assured, term, status: status.into(), payer, benefits: Vec::new(), is_annuity: false }
    }

    /// Adds a benefit whose `of_cover` is a share of `sum`.
    pub(crate) fn paying(mut self, sum: f64, benefit: Benefit) -> Self {
        self.benefits.push((sum, Cow::Owned(benefit)));
        self
    }

    /// Faults have paths below `product`.
    pub(crate) fn cover(&self, lives: usize) -> Result<Cover> {
        let Self { sum_assured, term, status, payer, ref benefits, is_annuity } = *self;
        Ok(Cover {
            in_force: status.sets("status", lives)?,
            benefits: check_each("benefits", benefits, |(sum, benefit)| {
                benefit.check(PlanTerms { lives, sum: *sum, term, status })
            })?,
            term,
            payer,
            sum_for_expenses: if is_annuity { 0.0 } else { sum_assured },
            single_premium: is_annuity,
            refund_field: None,
        })
    }

    /// As a caller would write it, with every benefit a share of the one sum assured.
    #[cfg(feature = "analysis")]
    pub(crate) fn into_plan(self, payer: Who) -> Plan {
        let largest = self.benefits.iter().map(|(sum, _)| *sum).fold(0.0, f64::max);
        // An endowment may have a maturity benefit and no sum assured.
        let sum_assured = if self.sum_assured > 0.0 { self.sum_assured } else { largest };
        let rescaled = |(sum, benefit): (f64, Cow<'_, Benefit>)| {
            let mut benefit = benefit.into_owned();
            if let Some(shares) = benefit.of_cover_mut().filter(|_| sum != sum_assured) {
                shares.scale(sum / sum_assured);
            }
            benefit
        };
        Plan {
            sum_assured,
            years: (self.term != LIFELONG).then_some(self.term as u32),
            status: self.status,
            payer: (payer != self.status).then_some(payer),
            benefits: self.benefits.into_iter().map(rescaled).collect(),
        }
    }
}
