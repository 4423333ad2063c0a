//! Text, however an editor saved it.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, and the encoding's name if it had to be guessed.
pub(crate) fn decode(bytes: &[u8]) -> (Cow<'_, str>, Option<&'static str>) {
    let zeros = |parity: usize| bytes.iter().take(400).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly_zero = |parity| zeros(parity) * 4 > bytes.len().min(400);
    let guess = match Encoding::for_bom(bytes) {
        Some(_) => None,
        None if mostly_zero(1) => Some(UTF_16LE),
        None if mostly_zero(0) => Some(UTF_16BE),
        None => std::str::from_utf8(bytes).is_err().then_some(WINDOWS_1252),
    };
    (guess.unwrap_or(encoding_rs::UTF_8).decode(bytes).0, guess.map(Encoding::name))
}
