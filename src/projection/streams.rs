//! A policy year's payments on dates: each amount, times the chance of the survivors that it goes to.

use super::Projection;
use crate::contract::{Leg, Stream, Timing};

impl Projection<'_> {
    pub(super) fn add_streams(&mut self, year: usize) {
        // Each stream that runs this year, with its schedule's share.
        let mut due = std::mem::take(&mut self.due);
        due.clear();
        due.extend(self.streams.iter().map(|&stream| (stream, stream.schedule.at(year))).filter(|due| due.1 > 0.0));

        self.add_instalments(&due, year);
        for leg in [Leg::Premiums, Leg::Payments] {
            if due.iter().any(|(stream, _)| is_continuous(stream, leg)) {
                self.add_continuous(&due, leg, year);
            }
        }
        self.due = due;
    }

    /// Date by date, so that streams which share a date also share the costly chances of that date.
    fn add_instalments(&mut self, due: &[(&Stream, f64)], year: usize) {
        // 1, 2, 4 and 12 each divide the next, so the most frequent stream has every other's dates.
        let dates = due.iter().filter_map(|(stream, _)| stream.frequency.per_year()).max().unwrap_or(1);
        let has_arrears = due.iter().any(|(stream, _)| stream.timing == Timing::Arrears);
        for date in 0..dates + usize::from(has_arrears) {
            let time = year as f64 + date as f64 / dates as f64;
            for &(stream, share) in due {
                let Some(count) = stream.frequency.per_year() else { continue };
                let skipped_end = if stream.timing == Timing::Advance { dates } else { 0 };
                if date != skipped_end && (count == dates || date * count % dates == 0) {
                    self.add_instalment(stream, share / count as f64, time);
                }
            }
        }
    }

    fn add_instalment(&mut self, stream: &Stream, share: f64, time: f64) {
        let since = if stream.ends_at_next_death { stream.schedule.from() as f64 } else { time };
        self.outlook.unchanged(since, time);
        let worth = share * self.economy.value(stream.indexation, time as usize, time, self.outlook.known_at);
        for (latest, &row) in self.latest.iter_mut().zip(&self.outlook.rows) {
            latest[stream.leg] += worth * self.outlook.mean(row, &stream.amounts);
        }
        self.noise[stream.leg] += worth * self.outlook.noise(&stream.amounts);
    }

    /// All of a leg's continuous streams, in one integral.
    fn add_continuous(&mut self, due: &[(&Stream, f64)], leg: Leg, year: usize) {
        let economy = self.economy;
        self.integrate(year as f64, year as f64 + 1.0, [(leg, 1.0)], &mut |outlook, time, values| {
            outlook.at(time);
            values.fill(0.0);
            let mut noise = 0.0;
            for (stream, share) in due.iter().filter(|(stream, _)| is_continuous(stream, leg)) {
                let worth = share * economy.value(stream.indexation, year, time, outlook.known_at);
                for (value, &row) in values.iter_mut().zip(&outlook.rows) {
                    *value += worth * outlook.mean(row, &stream.amounts);
                }
                noise += worth * outlook.noise(&stream.amounts);
            }
            noise
        });
    }
}

fn is_continuous(stream: &Stream, leg: Leg) -> bool {
    stream.leg == leg && stream.frequency.per_year().is_none()
}
