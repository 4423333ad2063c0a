//! The sums that a premium or a reserve is made of.

use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Leg {
    /// Benefits on a death.
    Claims,
    /// Benefits on survival.
    Payments,
    /// Expenses that do not depend on the premium.
    Expenses,
    /// This and the next two are per 1 of yearly premium.
    Premiums,
    Commission,
    /// Premiums that a benefit returns.
    Refunds,
    /// The chance of a claim, which is neither discounted nor indexed.
    ClaimChance,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Legs(pub(crate) [f64; 7]);

impl Legs {
    pub(crate) fn add(&mut self, other: &Self, factor: f64) {
        self.0.iter_mut().zip(other.0).for_each(|(sum, value)| *sum += factor * value);
    }

    pub(crate) fn benefits(&self) -> f64 {
        self[Leg::Claims] + self[Leg::Payments]
    }

    /// What the insurer pays whatever the premium, and what it keeps of 1 a year of premium.
    pub(crate) fn outgo_and_income(&self, gross: bool) -> (f64, f64) {
        let kept = self[Leg::Premiums] - self[Leg::Refunds];
        if gross {
            (self.benefits() + self[Leg::Expenses], kept - self[Leg::Commission])
        } else {
            (self.benefits(), kept)
        }
    }
}

impl Index<Leg> for Legs {
    type Output = f64;

    fn index(&self, leg: Leg) -> &f64 {
        &self.0[leg as usize]
    }
}

impl IndexMut<Leg> for Legs {
    fn index_mut(&mut self, leg: Leg) -> &mut f64 {
        &mut self.0[leg as usize]
    }
}
