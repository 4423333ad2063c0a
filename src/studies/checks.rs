//! Checks on overrides, so that a refusal names the override and not a request made from it.

use crate::error::{Error, Result, above, within};

pub(super) fn interest(field: &str, rate: f64) -> Result<f64> {
    within(field, rate, -0.05, 1.0)
}

pub(super) fn amount(field: &str, amount: f64) -> Result<f64> {
    above(field, amount, 0.0, 1e15)
}

pub(super) fn whole(field: &str, value: impl Into<f64>, min: impl Into<f64>, max: impl Into<f64>) -> Result<f64> {
    within(field, value.into(), min.into(), max.into())
}

/// A table's rows or columns: one to `most` entries, each passing `check` and above the one before.
pub(super) fn rising<T: Copy + Into<f64>>(
    field: &str,
    list: &[T],
    most: usize,
    check: impl Fn(&str, T) -> Result<f64>,
) -> Result<()> {
    each(field, list, most, check)?;
    for (index, pair) in list.windows(2).enumerate() {
        let (before, value) = (pair[0].into(), pair[1].into());
        if value <= before {
            let refusal = Error::out_of_range("", value, &format!("above the entry before it, {before}"));
            return Err(refusal.with("above", before).at(index + 1).under(field));
        }
    }
    Ok(())
}

/// One to `most` entries, each passing `check`.
pub(super) fn each<T: Copy>(
    field: &str,
    list: &[T],
    most: usize,
    check: impl Fn(&str, T) -> Result<f64>,
) -> Result<()> {
    if list.is_empty() {
        return Err(Error::new("missing", field, format!("the list is empty, but it must have 1 to {most} entries")));
    }
    if list.len() > most {
        return Err(Error::too_large(field, list.len() as f64, most as f64, "entries"));
    }
    list.iter().enumerate().try_for_each(|(index, &entry)| check(&format!("{field}[{index}]"), entry).map(drop))
}

/// Renames what the engine still refuses in a request: its mortality is the override's, and the rest is no one field's.
pub(super) fn in_terms_of_inputs(mut refusal: Error) -> Error {
    if let Some(own) = refusal.field.strip_prefix("basis.").filter(|own| own.starts_with("mortality")) {
        refusal.field = own.into();
    } else if ["basis", "lives", "product", "premiums"].iter().any(|part| refusal.field.starts_with(part)) {
        refusal.field.clear();
    }
    refusal
}
