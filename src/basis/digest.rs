//! What a basis's fingerprint is made from.
//!
//! It hashes values and not their JSON, so spelling, key order and omitted defaults do not matter. Stored quotes and
//! links depend on it: never change what is fed for an existing basis, and feed a new field only when it is set.
//! Destructure what is fed in full, so that the compiler points out a new field.

use sha2::{Digest as _, Sha256};

/// Crockford's base 32, which has no letters that read as digits.
const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";

#[derive(Default)]
pub(crate) struct Digest(Sha256);

impl Digest {
    pub(crate) fn tag(&mut self, tag: u8) {
        self.0.update([tag]);
    }

    pub(crate) fn numbers(&mut self, numbers: &[f64]) {
        self.0.update((numbers.len() as u32).to_le_bytes());
        for number in numbers {
            // Adding zero turns −0 into 0, as JSON does.
            self.0.update((number + 0.0).to_le_bytes());
        }
    }

    pub(crate) fn optional(&mut self, numbers: &[Option<f64>]) {
        for number in numbers {
            self.numbers(number.as_slice());
        }
    }

    /// One of several kinds, by a tag that none of the others has, with its parameters.
    pub(crate) fn kind(&mut self, tag: u8, parameters: &[f64]) {
        self.tag(tag);
        self.numbers(parameters);
    }

    #[cfg(feature = "catalogue")]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) {
        self.0.update((bytes.len() as u32).to_le_bytes());
        self.0.update(bytes);
    }

    /// Such as `7K2M-9QXD-4TRA`.
    pub(crate) fn fingerprint(self) -> String {
        let mut text = String::new();
        for (index, byte) in self.0.finalize().iter().take(12).enumerate() {
            if index > 0 && index % 4 == 0 {
                text.push('-');
            }
            text.push(ALPHABET[usize::from(byte % 32)].into());
        }
        text
    }
}
