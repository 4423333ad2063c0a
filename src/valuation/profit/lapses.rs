//! Expected flows and chances, once some policies with all alive have lapsed.
//!
//! Whatever happens after time j is lost for the share that lapses at j, in those cases where all were alive at j. So
//! each figure is the one without lapses, less a term for each earlier j. That holds under any dependence.

use crate::basis::economy::Economy;
use crate::contract::{Contract, Legs};
use crate::dependence::{Digits, Outlook, Set, everyone, members};
use crate::projection::Projection;
use crate::request::Policy;

/// The chance of each set of survivors at a whole year, among the policies sold.
#[derive(Clone)]
pub(super) struct InForce {
    pub(super) before_lapses: Vec<f64>,
    pub(super) after_lapses: Vec<f64>,
}

pub(super) struct Lapses {
    /// By time from 0: the share that would lapse then, if nobody ever died.
    shares: Vec<f64>,
    /// By time from 0: what an outlook from then is to be multiplied by. The first is 1, and the others negative.
    weights: Vec<f64>,
    digits: Digits,
    /// By time from 0.
    pub(super) in_force: Vec<InForce>,
}

/// Whether a first death ends every payment, so that lapses merely scale each year.
pub(super) fn needs_all_alive(contract: &Contract) -> bool {
    contract.sets_in_play().all(|sets| sets.paid().all(|set| set == sets.len() - 1))
}

impl Lapses {
    /// `rate` gives the rate at the end of a policy year, counted from 1.
    pub(super) fn new(policy: &Policy, digits: Digits, rate: impl Fn(usize) -> f64) -> Self {
        let (group, years) = (&policy.group, policy.years());
        let all = everyone(group.size());
        let (mut shares, mut staying) = (vec![0.0; years + 1], 1.0);
        for (time, share) in shares.iter_mut().enumerate().take(years).skip(1) {
            *share = staying * rate(time);
            staying -= *share;
        }

        let none = vec![0.0; all + 1];
        let mut in_force = vec![InForce { before_lapses: none.clone(), after_lapses: none }; years + 1];
        let (mut weights, mut all_alive) = (vec![1.0; years + 1], vec![0.0; years + 1]);
        let mut outlook = Outlook::new(group, digits);
        for from in 0..=years {
            if from > 0 {
                // Only without memory is an outlook conditional on who is alive.
                let given = if group.link.is_memoryless() || all_alive[from] == 0.0 { all_alive[from] } else { 1.0 };
                weights[from] = -shares[from] * given;
            }
            if weights[from] == 0.0 {
                continue;
            }
            outlook.restart(from, [all]);
            for time in from..=years {
                outlook.at(time as f64);
                for set in 0..=all {
                    let chance = weights[from] * outlook.chance(all, set);
                    in_force[time].after_lapses[set] += chance;
                    in_force[time].before_lapses[set] += if from > 0 && time == from { 0.0 } else { chance };
                }
                if from == 0 {
                    all_alive[time] = outlook.clean_chance(all, all);
                }
            }
        }
        Self { shares, weights, digits, in_force }
    }

    /// The share of the policies sold that lapses at `time`.
    pub(super) fn at(&self, time: usize) -> f64 {
        let InForce { before_lapses, after_lapses } = &self.in_force[time];
        before_lapses[before_lapses.len() - 1] - after_lapses[after_lapses.len() - 1]
    }

    /// Each policy year's flows, as values at issue under `economy`.
    pub(super) fn flows(&self, policy: &Policy, economy: &Economy) -> Vec<Legs> {
        let Policy { group, contract, .. } = policy;
        let mut flows = vec![Legs::default(); policy.years()];
        let years = flows.len().min(policy.last_year() + 1);
        let mut projection = Projection::new(Outlook::new(group, self.digits), contract, economy);
        if group.link.is_memoryless() {
            // A year then depends only on who is alive at its start, which spares the terms for earlier years.
            for (year, flow) in flows.iter_mut().enumerate().take(years) {
                let chances = &self.in_force[year].after_lapses;
                let can_occur = |&set: &Set| members(set).all(|life| (year as f64) < group.lives[life].end);
                let rows: Vec<Set> = (0..chances.len()).filter(can_occur).collect();
                projection.restart(year, &rows);
                projection.add_year(year);
                let discount = economy.discount.value(0.0, year as f64);
                rows.iter().zip(&projection.latest).for_each(|(&set, legs)| flow.add(legs, discount * chances[set]));
            }
            return flows;
        }
        let is_scaled = needs_all_alive(contract);
        for from in (0..if is_scaled { 1 } else { years }).filter(|&from| self.weights[from] != 0.0) {
            projection.restart(from, &[everyone(group.size())]);
            let mut weight = self.weights[from] * economy.discount.value(0.0, from as f64);
            for (year, flow) in flows.iter_mut().enumerate().take(years).skip(from) {
                if is_scaled {
                    weight -= self.shares[year];
                }
                projection.add_year(year);
                flow.add(&projection.latest[0], weight);
            }
        }
        flows
    }
}
