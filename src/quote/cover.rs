//! Resizing a product.

use super::Rounding;
use crate::contract::products::{Product, Size};
use crate::error::{Error, Result};

/// `product` for `cover`, with its other amounts in proportion, to the nearest whole unit below.
pub(super) fn with_cover(product: &Product, cover: f64) -> Result<Product> {
    let Size { field, amount: old_cover, .. } = product.kind().size();
    if !(old_cover > 0.0 && old_cover.is_finite()) {
        return Err(Error::out_of_range(field, old_cover, "above 0, to give the shape of the cover").with("above", 0.0));
    }
    let mut product = product.clone();
    if cover != old_cover {
        for amount in product.kind_mut().amounts_mut() {
            *amount = if *amount == old_cover { cover } else { Rounding::down(1.0).apply(*amount / old_cover * cover) };
        }
    }
    Ok(product)
}
