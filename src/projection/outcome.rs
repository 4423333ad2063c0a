//! What a contract pays when the times of death are known.

use crate::basis::economy::Economy;
use crate::contract::{Claim, Contract, Leg, Legs, Stream, Timing};
use crate::dependence::{MAX_LIVES, Set, everyone, set_of};

pub(crate) struct Outcomes<'a> {
    contract: &'a Contract,
    economy: &'a Economy,
    streams: Vec<RunningValue<'a>>,
    claims: Vec<&'a Claim>,
    pays_with_nobody_alive: bool,
    has_commission: bool,
}

/// A stream's value at issue, per 1 of its amounts, up to each instalment; or up to each whole year if it is continuous.
struct RunningValue<'a> {
    stream: &'a Stream,
    first_year: usize,
    totals: Vec<f64>,
}

impl<'a> RunningValue<'a> {
    fn new(stream: &'a Stream, economy: &Economy, last_year: usize) -> Self {
        let first_year = stream.schedule.from();
        let mut totals = vec![0.0];
        let mut add = |value: f64| totals.push(totals[totals.len() - 1] + value);
        for year in first_year..stream.schedule.until().min(last_year + 1) {
            match stream.instalments(year) {
                Some(times) => {
                    let instalment = stream.schedule.at(year) / times.len() as f64;
                    times.for_each(|time| add(instalment * economy.value(stream.indexation, time as usize, time, 0.0)));
                }
                None => add(stream.year_certain(year, economy)),
            }
        }
        Self { stream, first_year, totals }
    }

    /// Of all that falls due before `time`.
    fn before(&self, time: f64, economy: &Economy) -> f64 {
        let elapsed = (time - self.first_year as f64).max(0.0);
        let last = self.totals.len() - 1;
        match self.stream.frequency.per_year() {
            Some(count) => {
                let periods_begun = (elapsed * count as f64).ceil() as usize;
                let still_owed = usize::from(self.stream.timing == Timing::Arrears);
                self.totals[periods_begun.saturating_sub(still_owed).min(last)]
            }
            None if elapsed >= last as f64 => self.totals[last],
            None => {
                let years = elapsed as usize;
                self.totals[years] + self.stream.continuous_certain(self.first_year + years, elapsed.fract(), economy)
            }
        }
    }
}

impl<'a> Outcomes<'a> {
    /// Payments after the policy year `last_year` are left out.
    pub(crate) fn new(contract: &'a Contract, economy: &'a Economy, last_year: usize) -> Self {
        Self {
            contract,
            economy,
            streams: contract.streams().map(|stream| RunningValue::new(stream, economy, last_year)).collect(),
            claims: contract.claims().collect(),
            pays_with_nobody_alive: contract.pays_with_nobody_alive(),
            has_commission: contract.commission(0) + contract.commission(1) > 0.0,
        }
    }

    /// Values at issue, given each life's time of death, which is above 0 and may be infinite.
    pub(crate) fn of(&self, deaths: &[f64]) -> Legs {
        let mut times = [0.0; MAX_LIVES];
        let times = &mut times[..deaths.len()];
        times.copy_from_slice(deaths);
        times.sort_by(f64::total_cmp);

        // From each death to the next, the same set is alive.
        let mut legs = Legs::default();
        let mut alive = everyone(deaths.len());
        let mut since = 0.0;
        for &mut time in times {
            if time == since {
                continue;
            }
            self.add_streams(alive, since, time, &mut legs);
            let left = set_of(deaths.iter().map(|&death| death > time));
            self.claims.iter().for_each(|claim| self.add_claim(claim, alive, left, time, &mut legs));
            (alive, since) = (left, time);
        }
        if self.pays_with_nobody_alive {
            self.add_streams(0, since, f64::INFINITY, &mut legs);
        }
        legs
    }

    fn add_streams(&self, alive: Set, since: f64, until: f64, legs: &mut Legs) {
        for running in &self.streams {
            let stream = running.stream;
            if stream.amounts[alive] == 0.0 || stream.ends_at_next_death && since > running.first_year as f64 {
                continue;
            }
            let value = |since: f64, until: f64| {
                stream.amounts[alive] * (running.before(until, self.economy) - running.before(since, self.economy))
            };
            legs[stream.leg] += value(since, until);
            if stream.leg == Leg::Premiums && self.has_commission {
                legs[Leg::Commission] += self.contract.commission(0) * value(since.min(1.0), until.min(1.0))
                    + self.contract.commission(1) * value(since.max(1.0), until.max(1.0));
            }
        }
    }

    /// For the deaths at `time`, which leave `left` of `alive`.
    fn add_claim(&self, claim: &Claim, alive: Set, left: Set, time: f64, legs: &mut Legs) {
        if !claim.trigger.is_set_off(alive, left) || time.is_infinite() {
            return;
        }
        let whole_months = ((12.0 * time).ceil() as usize).max(1) - 1;
        let (year, month) = (whole_months / 12, whole_months % 12);
        if month < claim.months_covered(year) {
            let paid_at = claim.paid_at(year, (whole_months + 1) as f64 / 12.0, time);
            legs[claim.leg] += claim.amount(year, month) * self.economy.value(claim.indexation, year, paid_at, 0.0);
            legs[Leg::ClaimChance] = 1.0;
        }
    }
}
