//! Sets of lives.

pub(crate) const MAX_LIVES: usize = 6;

/// Bit i is life i.
pub(crate) type Set = usize;

pub(crate) fn everyone(lives: usize) -> Set {
    (1 << lives) - 1
}

pub(crate) fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..MAX_LIVES).filter(move |life| set >> life & 1 == 1)
}

pub(crate) fn flags(set: Set, lives: usize) -> Vec<bool> {
    (0..lives).map(|life| set >> life & 1 == 1).collect()
}

/// The set of the lives whose flag is true.
pub(crate) fn set_of(flags: impl DoubleEndedIterator<Item = bool>) -> Set {
    flags.rev().fold(0, |set, alive| set << 1 | usize::from(alive))
}

/// From `set` itself down to the empty set.
pub(crate) fn subsets(set: Set) -> impl Iterator<Item = Set> {
    std::iter::successors(Some(set), move |&subset| subset.checked_sub(1).map(|below| below & set))
}

/// A non-negative amount for each set of survivors.
#[derive(Clone, PartialEq)]
pub(crate) struct Weights(Vec<f64>);

impl Weights {
    pub(crate) fn new(lives: usize, amount: impl Fn(Set) -> f64) -> Self {
        Self((0..=everyone(lives)).map(amount).collect())
    }

    /// `amount` for the sets that pass `test`, and 0 for the others.
    pub(crate) fn when(lives: usize, amount: f64, test: impl Fn(Set) -> bool) -> Self {
        Self::new(lives, |set| if test(set) { amount } else { 0.0 })
    }

    pub(crate) fn at_least(lives: usize, alive: usize, amount: f64) -> Self {
        Self::when(lives, amount, |set| set.count_ones() as usize >= alive)
    }

    /// The sets that are paid anything.
    pub(crate) fn paid(&self) -> impl DoubleEndedIterator<Item = Set> {
        (0..self.0.len()).filter(|&set| self.0[set] > 0.0)
    }

    pub(crate) fn times(&self, factor: f64) -> Self {
        Self(self.0.iter().map(|amount| factor * amount).collect())
    }

    pub(crate) fn largest(&self) -> f64 {
        self.0.iter().copied().fold(0.0, f64::max)
    }
}

impl std::ops::Deref for Weights {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.0
    }
}
