//! The likelihood of deaths and exposures by age under a law of mortality.

use super::maximum::{Height, Peak, maximum};
use super::{DECADE, Experience, Exposure, GROWTH, Law, too_few};
use crate::basis::mortality::MAX_AGE;
use crate::error::{Error, Result, within};

const MOST_EXPOSURE: f64 = 1e12;
const MOST_AGES: usize = 10_000;

#[derive(Clone, Copy)]
pub(super) struct Year {
    pub age: f64,
    pub deaths: f64,
    pub exposure: f64,
}

/// The parameters are the logarithm of a year's Gompertz hazard at `centre`, its rise in a decade, and a in `unit`s.
pub(super) struct Sample {
    pub years: Vec<Year>,
    pub kind: Exposure,
    pub centre: f64,
    pub unit: f64,
}

impl Sample {
    pub fn new(Experience { ages, deaths, exposures, exposure: kind }: &Experience) -> Result<Self> {
        if ages.len() > MOST_AGES {
            return Err(Error::too_large("ages", ages.len() as f64, MOST_AGES as f64, "ages"));
        }
        for (field, length) in [("deaths", deaths.len()), ("exposures", exposures.len())] {
            if length != ages.len() {
                return Err(Error::wrong_length(field, length, ages.len()));
            }
        }
        let mut years = Vec::new();
        for (index, &age) in ages.iter().enumerate() {
            let check = |field, value, max| within("", value, 0.0, max).map_err(|fault| fault.at(index).under(field));
            let (age, exposure) = (check("ages", age, MAX_AGE)?, check("exposures", exposures[index], MOST_EXPOSURE)?);
            let most_deaths = if *kind == Exposure::Initial || exposure == 0.0 { exposure } else { MOST_EXPOSURE };
            let deaths = check("deaths", deaths[index], most_deaths)?;
            years.extend((exposure > 0.0).then_some(Year { age, deaths, exposure }));
        }
        let mut deadly: Vec<f64> = years.iter().filter(|year| year.deaths > 0.0).map(|year| year.age).collect();
        deadly.sort_by(f64::total_cmp);
        deadly.dedup();
        if deadly.len() < 3 {
            return Err(too_few("", deadly.len() as f64, 3.0, "ages with deaths"));
        }
        let total = |part: fn(&Year) -> f64| years.iter().map(part).sum::<f64>();
        let centre = total(|year| year.deaths * year.age) / total(|year| year.deaths);
        let unit = 0.01 * total(|year| year.deaths) / total(|year| year.exposure);
        Ok(Self { years, kind: *kind, centre, unit })
    }

    /// The Gompertz part of the hazard over the year from `age`.
    pub fn yearly(&self, [level, rise, _]: [f64; 3], age: f64) -> f64 {
        (level + rise * (age - self.centre) / DECADE).exp()
    }

    fn height(&self, at: [f64; 3]) -> Height<3> {
        let (mut total, mut slopes) = (0.0, [0.0; 3]);
        for &Year { age, deaths, exposure } in &self.years {
            let ageing = self.yearly(at, age);
            let hazard = ageing + at[2] * self.unit;
            let (value, slope) = match self.kind {
                Exposure::Central => (deaths * hazard.ln() - exposure * hazard, deaths / hazard - exposure),
                Exposure::Initial => {
                    let survivors = exposure - deaths;
                    (deaths * (-(-hazard).exp_m1()).ln() - survivors * hazard, deaths / hazard.exp_m1() - survivors)
                }
            };
            total += value;
            slopes[0] += slope * ageing;
            slopes[1] += slope * ageing * (age - self.centre) / DECADE;
            slopes[2] += slope * self.unit;
        }
        (total, slopes)
    }

    pub fn peak(&self, law: Law) -> Option<Peak<3>> {
        let climb = |start, most_a| {
            let bounds = [[-60.0, 5.0], GROWTH.map(|growth| growth * DECADE), [0.0, most_a]];
            maximum(start, bounds, |at| self.height(at))
        };
        let gompertz = climb([(100.0 * self.unit).ln().clamp(-60.0, 5.0), 0.5, 0.0], 0.0)?;
        let peak = if law == Law::Makeham { climb(gompertz.at, f64::INFINITY)? } else { gompertz };
        peak.standard_errors[..2].iter().all(Option::is_some).then_some(peak)
    }
}
