//! Extra cover on one life, paid for with a product.

use serde::{Deserialize, Serialize};

use super::table::{CatalogueTable, Purpose, Table, TableKey, Tables, add_classes};
use super::wording::{MAX_SUMMARY, Wording};
use crate::error::{Result, above, check_name, within};
use crate::quote::{Limits, MAX_AGE, MAX_COVER};

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct CatalogueRider {
    pub(super) id: String,
    pub(super) name: String,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) summary: Option<Wording>,
    /// Yearly, per 1,000 of what `per` says.
    rates: CatalogueTable,
    #[serde(default)]
    pub(super) per: RiderBase,
    /// It is not paid for from this age on.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) to_age: Option<u32>,
    #[serde(default)]
    pub(super) cover: Limits,
    /// The most cover, as a multiple of the product's.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) max_of_cover: Option<f64>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(super) enum RiderBase {
    /// Its own cover.
    #[default]
    Cover,
    /// The product's yearly premium, which a waiver pays.
    Premium,
}

pub(super) struct Rider {
    pub(super) filed: CatalogueRider,
    pub(super) rates: Table,
    /// Those that its rates name.
    pub(super) classes: Vec<String>,
}

impl Rider {
    pub(super) fn new(filed: CatalogueRider, tables: &mut Tables) -> Result<Self> {
        check_name("name", &filed.name)?;
        filed.summary.iter().try_for_each(|summary| summary.check("summary", MAX_SUMMARY))?;
        filed.to_age.map(|age| within("toAge", age.into(), 1.0, MAX_AGE)).transpose()?;
        filed.cover.check(MAX_COVER).map_err(|fault| fault.under("cover"))?;
        filed.max_of_cover.map(|multiple| above("maxOfCover", multiple, 0.0, 1000.0)).transpose()?;
        let purpose = Purpose { own_key: Some(TableKey::AttainedAge), ..Purpose::ONE_LIFE };
        let rates = tables.check("rates", &filed.rates, purpose)?;
        let mut classes = Vec::new();
        add_classes(&mut classes, &rates, TableKey::Class)?;
        Ok(Self { classes: classes.into_iter().map(Into::into).collect(), filed, rates })
    }

    /// The limits on its cover beside a product with that `cover`.
    pub(super) fn cover_limits(&self, cover: f64) -> Limits {
        // 0.3 × 100 million comes out a hair below 30 million.
        let of_cover = self.filed.max_of_cover.map(|multiple| (multiple * cover * 100.0).round() / 100.0);
        Limits { max: self.filed.cover.max.into_iter().chain(of_cover).reduce(f64::min), ..self.filed.cover }
    }
}
