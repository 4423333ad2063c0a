//! The reserves that a profit test holds, at whatever premium it tries.

use super::ReserveBasis;
use super::lapses::InForce;
use crate::contract::Leg;
use crate::error::{Error, Result};
use crate::request::{CurveRequest, Policy};
use crate::valuation::PremiumKind;

/// One set of survivors' reserve is `fixed` + the premium × `per_premium`, where that is above 0.
struct Line {
    chance: f64,
    fixed: f64,
    per_premium: f64,
}

/// By time from 0. Empty if none are held.
#[derive(Default)]
pub(super) struct Held(Vec<Vec<Line>>);

impl ReserveBasis {
    pub(super) fn policy(&self, request: &CurveRequest) -> Result<Policy> {
        Policy::new(&CurveRequest { basis: self.basis.clone(), ..request.clone() }).map_err(of_reserves)
    }
}

/// The request has passed on its own basis, so any fault is the reserving basis's.
fn of_reserves(fault: Error) -> Error {
    match fault.field.starts_with("basis") {
        true => fault.under("reserves"),
        false => Error { field: "reserves.basis".into(), ..fault },
    }
}

impl Held {
    pub(super) fn new(policy: &Policy, kind: PremiumKind, in_force: &[InForce]) -> Result<Self> {
        let at_issue = policy.values().map_err(of_reserves)?.0;
        let [net_fixed, net_per_premium] =
            [at_issue.benefits(), at_issue[Leg::Refunds]].map(|value| value / at_issue[Leg::Premiums]);
        if !(net_fixed + net_per_premium).is_finite() {
            return Err(Error::new("too-extreme", "reserves.basis", "on this basis nobody lives to pay any premium"));
        }
        let futures = policy.futures_by_set([net_fixed; 2]);
        // Nothing is held past the last year, and a net reserve starts at 0.
        let times = futures.iter().zip(&in_force[..in_force.len() - 1]).enumerate();
        let lines = times.map(|(time, (futures, in_force))| {
            let sets = futures.iter().enumerate().filter(|_| time > 0 || kind == PremiumKind::Gross);
            let lines = sets.filter_map(|(set, future)| {
                let mut later = (*future)?;
                later.add(&policy.survival_benefits_due(time, set), -1.0);
                let (fixed, per_premium) = match kind {
                    PremiumKind::Net => (
                        later.benefits() - net_fixed * later[Leg::Premiums],
                        later[Leg::Refunds] - net_per_premium * later[Leg::Premiums],
                    ),
                    PremiumKind::Gross => {
                        let (outgo, income) = later.outgo_and_income(true);
                        (outgo, -income)
                    }
                };
                Some(Line { chance: in_force.after_lapses[set], fixed, per_premium })
            });
            lines.collect()
        });
        Ok(Self(lines.collect()))
    }

    /// For each policy sold, after the lapses at `time`.
    pub(super) fn at(&self, time: usize, premium: f64) -> f64 {
        let lines = self.0.get(time).into_iter().flatten();
        lines.fold(0.0, |sum, line| sum + line.chance * (line.fixed + premium * line.per_premium).max(0.0))
    }
}
