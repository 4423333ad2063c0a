//! Who is likely to be alive when.

use serde::Serialize;

use crate::contract::{Growth, Horizon};
use crate::dependence::{Digits, Group, Outlook, Weights, everyone, flags};
use crate::error::Result;
use crate::numerics::Quadrature;
use crate::request::{CheckedRequest, CurveRequest, Request};

/// The most years listed, for a law under which lives hardly end.
const MAX_LISTED: f64 = 400.0;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SurvivalCurves {
    /// Every set of survivors, from all to none.
    pub states: Vec<StateChances>,
    /// In years from issue; null if the rates run out before it is certain.
    pub expected_first_death: Option<f64>,
    pub expected_last_death: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StateChances {
    pub alive: Vec<bool>,
    /// The chance that exactly that set is alive, by year from 0 until all have died or the rates run out.
    pub probability: Vec<f64>,
}

/// The chance of each set of survivors by year, and the expected times to the first and last death.
///
/// The request's product and premiums play no part.
pub fn survival(request: &Request) -> Result<SurvivalCurves> {
    CurveRequest::from(request).survival()
}

impl CurveRequest {
    /// As [`survival`].
    pub fn survival(&self) -> Result<SurvivalCurves> {
        let group = CheckedRequest::new(self)?.own_group()?;
        let lives = group.size();
        let horizon = Horizon::new(&group, Growth::default());
        // Joint life ends at the first death, and last survivor at the last.
        let statuses = [lives, 1].map(|alive| Weights::at_least(lives, alive, 1.0));
        let ends = [0, 1].map(|status| horizon.of(&statuses[status]));
        let known = group.known_until();
        let last_year = ends[1].ceil().min(known.floor()).min(MAX_LISTED) as usize;

        let chances = state_chances(&group, last_year);
        let states = chances
            .into_iter()
            .enumerate()
            .rev()
            .map(|(set, probability)| StateChances { alive: flags(set, lives), probability });
        let can_tell = ends.map(|end| end.is_finite() && end <= known);
        let last_needed = (0..2).filter(|&status| can_tell[status]).map(|status| ends[status]).fold(0.0, f64::max);
        let expected = expected_durations(&group, &statuses, last_needed);
        let [expected_first_death, expected_last_death] =
            [0, 1].map(|status| can_tell[status].then_some(expected[status]));
        Ok(SurvivalCurves { states: states.collect(), expected_first_death, expected_last_death })
    }
}

/// By set, then by year from 0 to `last_year`. In 30 digits, since rare sets are differences of common ones.
pub(crate) fn state_chances(group: &Group, last_year: usize) -> Vec<Vec<f64>> {
    let all = everyone(group.size());
    let mut outlook = Outlook::new(group, Digits::Double);
    let mut chances = vec![Vec::with_capacity(last_year + 1); all + 1];
    for year in 0..=last_year {
        outlook.at(year as f64);
        chances.iter_mut().enumerate().for_each(|(set, chances)| chances.push(outlook.clean_chance(all, set)));
    }
    chances
}

/// e̊ of each status: the integral up to `end` of its chance of lasting.
fn expected_durations(group: &Group, statuses: &[Weights; 2], end: f64) -> [f64; 2] {
    let all = everyone(group.size());
    let mut outlook = Outlook::new(group, Digits::Plain);
    let mut quadrature = Quadrature::default();
    let mut corners = Vec::new();
    let mut totals = [0.0; 2];
    for year in 0..end.ceil() as usize {
        group.corners(year as f64, year as f64 + 1.0, 0.0, &mut corners);
        quadrature.integrate(&corners, &totals, &mut |time, values| {
            outlook.at(time);
            values.iter_mut().zip(statuses).for_each(|(value, status)| *value = outlook.mean(all, status));
            outlook.noise(&statuses[1])
        });
        totals.iter_mut().zip(&quadrature.values).for_each(|(total, value)| *total += value);
    }
    totals
}
