//! A policy year's claims: each amount, times the chance of the death that sets it off.

use super::Projection;
use crate::contract::{Claim, Claims, Leg, Trigger};
use crate::dependence::{Outlook, Weights, members};
use crate::numerics::larger;

/// In years: too short for anything else to happen, and long enough for a time within it to keep its digits.
const LAST_MOMENTS: f64 = 3e-8;

/// Indices into a pair of a status's two sides.
const INTACT: usize = 0;
const FAILED: usize = 1;

/// A stretch of one policy year in which a claim's amount stays the same.
#[derive(Clone, Copy)]
struct Period {
    year: usize,
    start: f64,
    end: f64,
    amount: f64,
}

impl Period {
    /// Those in which a death is covered.
    fn of(claim: &Claim, year: usize) -> impl Iterator<Item = Self> {
        let periods = claim.periods();
        (0..claim.months_covered(year) * periods / 12).map(move |index| {
            let [start, end] = [index, index + 1].map(|index| year as f64 + index as f64 / periods as f64);
            Self { year, start, end, amount: claim.amount(year, index) }
        })
    }
}

impl Projection<'_> {
    pub(super) fn add_claims(&mut self, year: usize) {
        // One death may set off several claims. Its chance is counted once, with the claim that covers most of the year.
        let counted = match self.claims.len() {
            1 => Some(0),
            count => (0..count).max_by_key(|&index| self.claims[index].months_covered(year)),
        };
        for index in 0..self.claims.len() {
            let claim = self.claims[index];
            match &claim.trigger {
                Trigger::Failure { intact, failed } => {
                    for period in Period::of(claim, year) {
                        self.add_failure(claim, [intact, failed], period, counted == Some(index));
                    }
                }
                Trigger::DeathInOrder { .. } if claim.months_covered(year) == 0 => {}
                Trigger::DeathInOrder { life, among } => self.add_death_in_order(claim, *life, among, year),
            }
        }
    }

    /// The chance that a status fails in a period is the fall in its chance of being intact, or equally the rise in its
    /// chance of having failed. Whichever of the two is smaller at the start keeps more digits, so that one is used.
    fn add_failure(&mut self, claim: &Claim, sides: [&Weights; 2], period: Period, counts_chance: bool) {
        let Period { year, start, end, amount } = period;
        let economy = self.economy;
        let origin = self.outlook.known_at;
        let worth = |time: f64| amount * economy.value(claim.indexation, year, claim.paid_at(year, end, time), origin);

        // Each row's chance of the two sides at the start.
        let mut opening = std::mem::take(&mut self.opening);
        opening.clear();
        self.outlook.at(start);
        opening.extend(self.outlook.rows.iter().map(|&row| sides.map(|side| self.outlook.mean(row, side))));
        let side_of = |opening: &[f64; 2]| if opening[FAILED] < opening[INTACT] { FAILED } else { INTACT };
        let noise_now = |outlook: &Outlook<'_>| {
            let is_used = |side: usize| opening.iter().any(|opening| opening[INTACT] > 0.0 && side_of(opening) == side);
            let used = [INTACT, FAILED].into_iter().filter(|&side| is_used(side));
            used.map(|side| outlook.noise(sides[side])).fold(0.0, larger)
        };
        // A row that seems to have failed for certain may have lost its last chance in the rounding.
        let seems_failed = opening.iter().any(|opening| opening[INTACT] == 0.0);
        let lost = if seems_failed { self.outlook.noise(sides[INTACT]) } else { 0.0 };
        let opening_noise = larger(noise_now(&self.outlook), lost);
        let failed_since_start = |outlook: &Outlook<'_>, row: usize| match side_of(&opening[row]) {
            _ if opening[row][INTACT] == 0.0 => 0.0,
            INTACT => opening[row][INTACT] - outlook.mean(outlook.rows[row], sides[INTACT]),
            _ => outlook.mean(outlook.rows[row], sides[FAILED]) - opening[row][FAILED],
        };

        let drift = economy.drift(claim.indexation, year);
        if claim.timing == Claims::Immediate && drift != 0.0 {
            // What paying at once adds to paying at the period's end. By parts, so that no density is needed.
            self.integrate(start, end, [(claim.leg, -drift)], &mut |outlook, time, values| {
                outlook.at(time);
                let worth = worth(time);
                for (row, value) in values.iter_mut().enumerate() {
                    *value = worth * failed_since_start(outlook, row);
                }
                worth * (opening_noise + noise_now(outlook))
            });
        }
        self.outlook.at(end);
        let closing_worth = worth(end);
        let noise = opening_noise + noise_now(&self.outlook);
        let times_counted = f64::from(u8::from(counts_chance));
        for (row, latest) in self.latest.iter_mut().enumerate() {
            let chance = failed_since_start(&self.outlook, row);
            latest[claim.leg] += closing_worth * chance;
            latest[Leg::ClaimChance] += times_counted * chance;
        }
        self.noise[claim.leg] += closing_worth * noise;
        self.noise[Leg::ClaimChance] += times_counted * noise;
        self.opening = opening;
    }

    /// Integrates the density of `life` dying out of one of the sets in `among`. The amount is level through the year.
    fn add_death_in_order(&mut self, claim: &Claim, life: usize, among: &Weights, year: usize) {
        let economy = self.economy;
        let origin = self.outlook.known_at;
        let end = year as f64 + 1.0;
        let worth = |time: f64| economy.value(claim.indexation, year, time, origin);
        let amount = claim.amount(year, 0);
        let closing_worth = worth(end);

        let pole = self.outlook.group.pole(life).filter(|&pole| pole > year as f64 && pole <= end);
        let integrated_until = pole.map_or(end, |pole| (pole - LAST_MOMENTS).max(year as f64));
        self.quadrature.marks.extend(Period::of(claim, year).skip(1).map(|period| period.start));
        let legs = [(Leg::ClaimChance, 1.0), (claim.leg, amount * closing_worth)];
        self.integrate(year as f64, integrated_until, legs, &mut |outlook, time, values| {
            let (densities, valued) = values.split_at_mut(values.len() / 2);
            let noise = outlook.death_density(life, among, time, densities);
            let relative_worth = if claim.timing == Claims::Immediate { worth(time) / closing_worth } else { 1.0 };
            valued.iter_mut().zip(densities).for_each(|(value, density)| *value = relative_worth * *density);
            noise
        });
        // So far a death in any month waits for the year's end. Each earlier month's end takes a month off that wait,
        // for all who have died by then.
        let chances_by_mark = self.quadrature.so_far.chunks(2 * self.latest.len());
        for (mark, chances) in self.quadrature.marks.drain(..).zip(chances_by_mark) {
            let gain = amount * (worth(mark) - worth(mark + 1.0 / 12.0));
            self.latest.iter_mut().zip(chances).for_each(|(latest, chance)| latest[claim.leg] += gain * chance);
        }
        if pole.is_some() {
            self.add_deaths_at_pole(claim, life, among, year, integrated_until);
        }
    }

    /// The death density is infinite at this life's last age, where quadrature fails. Everyone still alive just before
    /// it, at `time`, dies there, so add them as one lump.
    fn add_deaths_at_pole(&mut self, claim: &Claim, life: usize, among: &Weights, year: usize, time: f64) {
        let group = self.outlook.group;
        let month_end = ((12.0 * time).floor() + 1.0) / 12.0;
        let paid_at = claim.paid_at(year, month_end, time);
        let worth = claim.amount(year, 0) * self.economy.value(claim.indexation, year, paid_at, self.outlook.known_at);
        // If another life ends in the same moments, the order of the two deaths is left in doubt.
        let ends_too = |other: usize| other != life && group.lives[other].end < time + 2.0 * LAST_MOMENTS;
        let doubtful = Weights::when(group.size(), 1.0, |set| set >> life & 1 == 1 && members(set).any(ends_too));
        self.outlook.at(time);
        for (leg, factor) in [(Leg::ClaimChance, 1.0), (claim.leg, worth)] {
            for (index, &row) in self.outlook.rows.iter().enumerate() {
                self.latest[index][leg] += factor * self.outlook.mean(row, among);
                self.shortfalls[index][leg] += factor * self.outlook.mean(row, &doubtful);
            }
            self.noise[leg] += factor * self.outlook.noise(among);
        }
    }
}
