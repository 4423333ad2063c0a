//! Warnings about rates that can be used but look wrong.

use super::RateSex;
use super::rates::RateSet;
use crate::basis::mortality::{Sex, TableId};
use crate::files::FileNote;

const ADULT_AGES: std::ops::RangeInclusive<u32> = 20..=80;
/// A slipped decimal point is a factor of 10; real tables differ from TMI IV by less than this.
const FAR: f64 = 6.0;
const SPIKE: f64 = 3.0;
/// In the Society of Actuaries' select tables, rates less than double where the select years end.
const JUMP: f64 = 3.0;

impl RateSet {
    fn by_age(&self) -> impl Iterator<Item = (u32, f64)> + Clone {
        (self.first_age..).zip(self.rates.iter().copied())
    }

    fn at(&self, age: u32) -> Option<f64> {
        self.rates.get(age.checked_sub(self.first_age)? as usize).copied()
    }

    /// The median over adult ages of its rate divided by `other`'s.
    fn ratio_to(&self, other: impl Fn(u32) -> Option<f64>) -> Option<f64> {
        let ratios = ADULT_AGES.filter_map(|age| Some(self.at(age)? / other(age).filter(|&rate| rate > 0.0)?));
        median(ratios)
    }

    /// The median over ages at issue of the first ultimate rate divided by the last select one.
    fn jump_after_select(&self) -> Option<f64> {
        let (first_age, rows) = self.select.as_ref()?;
        let jump = |(age, row): (u32, &Vec<f64>)| {
            Some(self.at(age + row.len() as u32)? / row.last().filter(|&&rate| rate > 0.0)?)
        };
        median((*first_age..).zip(rows).filter_map(jump))
    }
}

fn median(ratios: impl Iterator<Item = f64>) -> Option<f64> {
    let mut ratios: Vec<f64> = ratios.filter(|ratio| ratio.is_finite()).collect();
    ratios.sort_by(f64::total_cmp);
    ratios.get(ratios.len() / 2).copied()
}

pub(super) fn doubts(sets: &[RateSet]) -> Vec<FileNote> {
    let mut notes: Vec<_> = sets.iter().flat_map(|set| own_doubts(set).map(|note| note.of(set.sex))).collect();
    if let [male, female, ..] = sets
        && female.sex == RateSex::Female
        && female.ratio_to(|age| male.at(age)).is_some_and(|ratio| ratio > 1.0)
    {
        let message = "The female rates are above the male ones at most adult ages: the columns may be swapped.";
        notes.push(FileNote::warning("sexes-swapped", message));
    }
    let ages = |set: &RateSet| (set.first_age, set.rates.len());
    if sets.iter().any(|set| ages(set) != ages(&sets[0])) {
        notes.push(FileNote::warning("uneven-ages", "The sexes do not cover the same ages: a cell may be empty."));
    }
    notes
}

fn own_doubts(set: &RateSet) -> impl Iterator<Item = FileNote> {
    let (last_age, last_rate) = set.by_age().last().unwrap_or_default();
    let not_closed = (last_rate < 1.0).then(|| {
        let message =
            format!("The table ends at {last_rate} at age {last_age}, not at 1: cover past that age is refused.");
        FileNote::warning("not-closed", message).with("age", last_age).with("rate", last_rate)
    });
    let ages_where = |code, lead, test: &dyn Fn(u32, f64) -> bool| {
        let ages: Vec<u32> = set.by_age().filter(|&(age, rate)| test(age, rate)).map(|(age, _)| age).collect();
        FileNote::listing(code, lead, &ages).map(FileNote::into_warning)
    };
    let zero = ages_where("zero-rates", "Nobody dies at these ages", &|_, rate| rate == 0.0);
    let early_end = ages_where("closes-early", "Everybody dies at these ages, yet lower rates follow", &|age, rate| {
        rate == 1.0 && set.at(age + 1).is_some_and(|next| next < 1.0)
    });
    let spikes = ages_where("spikes", "The rate is out of line with both neighbours at these ages", &|age, rate| {
        let Some((before, after)) = age.checked_sub(1).and_then(|age| set.at(age)).zip(set.at(age + 1)) else {
            return false;
        };
        rate > 0.0 && rate < 1.0 && (rate > SPIKE * before.max(after) || rate * SPIKE < before.min(after))
    });
    let usual = TableId::Tmi4.rates(if set.sex == RateSex::Female { Sex::Female } else { Sex::Male });
    let ratio = set.ratio_to(|age| usual.get(age as usize).copied());
    let far = ratio.filter(|ratio| !(1.0 / FAR..=FAR).contains(ratio)).map(|ratio| {
        let message = format!("Adult rates are typically {ratio:.3} times TMI IV's: check the unit and the column.");
        FileNote::warning("far-from-usual", message).with("ratio", ratio)
    });
    let falling = set.at(40).zip(set.at(70)).filter(|(young, old)| old <= young).map(|_| {
        FileNote::warning("not-rising", "The rate at age 70 is no higher than at 40, which is unlike death rates.")
    });
    let jump = set.jump_after_select().filter(|ratio| !(1.0 / JUMP..=JUMP).contains(ratio)).map(|ratio| {
        let cause =
            format!("Where the select years end, the rate is typically {ratio:.1} times that of the year before");
        let message = format!("{cause}: check which age the ultimate rates go by, in options.ultimateAges.");
        FileNote::warning("select-jump", message).with("ratio", ratio)
    });
    [not_closed, zero, early_end, spikes, far, falling, jump].into_iter().flatten()
}
