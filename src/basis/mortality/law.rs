//! What a law of mortality must provide. Each law has a file of its own.

use super::Sex;
use super::source::{MortalityKind, Source};
use super::survival::Hazard;
use crate::basis::digest::Digest;
use crate::error::Result;

pub(crate) trait Law {
    /// Faults have the parameter's name as their path.
    fn check_parameters(&self) -> Result<()>;

    /// For a fingerprint: a tag that no other kind of mortality has, and every parameter.
    fn tag_and_parameters(&self) -> (u8, Vec<f64>);

    /// ω, the age that nobody reaches.
    fn limiting_age(&self) -> f64 {
        f64::INFINITY
    }

    /// The future of a life aged `age`, whose force of mortality is μ × `multiplier` + `flat_extra`.
    fn life(&self, age: f64, multiplier: f64, flat_extra: f64) -> Box<dyn Hazard>;
}

/// A law is the same for both sexes.
impl<L: Law> MortalityKind for L {
    fn check(&self) -> Result<()> {
        self.check_parameters()
    }

    fn source(&self, _: Sex) -> Result<Source<'_>> {
        Ok(Source::Law(self))
    }

    fn digest(&self, digest: &mut Digest) {
        let (tag, parameters) = self.tag_and_parameters();
        digest.kind(tag, &parameters);
    }
}
