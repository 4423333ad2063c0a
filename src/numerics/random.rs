//! Seeded random draws.

use rand::SeedableRng;
use rand::distr::Open01;
use rand_distr::{Distribution, Exp1, Gamma};
use rand_pcg::Pcg64;

use super::Real;

pub(crate) struct Random(Pcg64);

impl Random {
    pub(crate) fn new(seed: u32) -> Self {
        Self(Pcg64::seed_from_u64(seed.into()))
    }

    /// Between 0 and 1, both excluded.
    pub(crate) fn uniform(&mut self) -> f64 {
        Open01.sample(&mut self.0)
    }

    /// With mean 1, and above 0.
    pub(crate) fn exponential(&mut self) -> f64 {
        f64::max(Exp1.sample(&mut self.0), f64::MIN_POSITIVE)
    }

    /// The logarithm of the number of trials up to the first success.
    pub(crate) fn ln_geometric(&mut self, ln_success: f64) -> f64 {
        let wait = self.exponential();
        if ln_success < -40.0 { wait.ln() - ln_success } else { (wait / -Real::ln_1m_exp(ln_success)).floor().ln_1p() }
    }

    /// The logarithm of a gamma variable, by Γ(a) = Γ(a + 1)·U^(1/a), which does not underflow at a tiny shape.
    pub(crate) fn ln_gamma(&mut self, shape: f64) -> f64 {
        let gamma = Gamma::new(shape + 1.0, 1.0).expect("the shape is positive");
        gamma.sample(&mut self.0).ln() + self.uniform().ln() / shape
    }
}
