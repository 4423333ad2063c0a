//! The catalogue file as a whole, and its check.

use serde::Deserialize;

use super::Catalogue;
use super::product::{CatalogueProduct, CheckedProduct};
use super::reader::Content;
use super::rider::{CatalogueRider, Rider};
use super::table::{Tables, Work};
use super::wording::{Brand, MenuScreen};
use crate::error::{Error, Result, check_list, check_name, within};
use crate::input::{Tree, excerpt};
use crate::quote::{AgeRule, Day, ModalFactors, Rounding};

const FORMAT: &str = "sehidup-catalogue";
const VERSION: u32 = 1;
const MAX_PRODUCTS: usize = 500;
pub(super) const MAX_RIDERS: usize = 200;

/// An insurer's products and filed rates.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct CatalogueFile {
    #[cfg_attr(feature = "wasm", tsify(type = "\"sehidup-catalogue\""))]
    #[expect(dead_code, reason = "the header is checked before the rest is read")]
    format: String,
    #[cfg_attr(feature = "wasm", tsify(type = "1"))]
    #[expect(dead_code, reason = "as for the format")]
    version: u32,
    pub(super) name: String,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) insurer: Option<String>,
    /// Whether the insurer and its rates are invented. Every quote then says so.
    #[serde(default)]
    pub(super) sample: bool,
    /// The first day on which it quotes, as `YYYY-MM-DD`.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) valid_from: Option<String>,
    /// The last.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) valid_to: Option<String>,
    #[serde(default)]
    rules: CatalogueRules,
    #[serde(default)]
    pub(super) brand: Brand,
    /// Taken off the page's menu. Their addresses still open.
    #[serde(default)]
    pub(super) hidden_screens: Vec<MenuScreen>,
    products: Vec<CatalogueProduct>,
    #[serde(default)]
    riders: Vec<CatalogueRider>,
}

/// In a product, each key that is given replaces the file's.
#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub(super) struct CatalogueRules {
    #[cfg_attr(feature = "wasm", tsify(optional))]
    age: Option<AgeRule>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    modal_factors: Option<ModalFactors>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    premium_rounding: Option<Rounding>,
    /// Of the cover that a premium buys.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    cover_rounding: Option<Rounding>,
}

/// The rules that hold for a product.
#[derive(Clone, Copy, Default)]
pub(super) struct Rules {
    pub(super) age: AgeRule,
    pub(super) modal_factors: ModalFactors,
    pub(super) premium_rounding: Rounding,
    pub(super) cover_rounding: Rounding,
}

impl CatalogueRules {
    /// These, with `general` where they are silent. Faults have paths from `rules` on.
    pub(super) fn over(self, general: Rules) -> Result<Rules> {
        let rules = Rules {
            age: self.age.unwrap_or(general.age),
            modal_factors: self.modal_factors.unwrap_or(general.modal_factors),
            premium_rounding: self.premium_rounding.unwrap_or(general.premium_rounding),
            cover_rounding: self.cover_rounding.unwrap_or(general.cover_rounding),
        };
        let checked = rules.modal_factors.check().and(rules.premium_rounding.check_for_premiums());
        let checked = checked.and(within("coverRounding.step", rules.cover_rounding.step, 0.01, 1e12));
        checked.map(|_| rules).map_err(|fault| fault.under("rules"))
    }
}

/// The first and the last day on which a catalogue quotes.
#[derive(Clone, Copy)]
pub(super) struct Validity([Option<Day>; 2]);

impl Catalogue {
    pub(super) fn new(content: Content) -> Result<Self> {
        check_header(&content.tree)?;
        let fingerprint = content.fingerprint();
        let Content { tree, tables } = content;
        let tables = Tables { rows: tables, work: Work::default() };
        tree.read()
            .and_then(|file| Self::check(file, tables, fingerprint))
            .map_err(|fault| name_the_owner(fault, &tree))
    }

    fn check(mut file: CatalogueFile, mut tables: Tables, fingerprint: String) -> Result<Self> {
        check_name("name", &file.name)?;
        file.insurer.iter().try_for_each(|insurer| check_name("insurer", insurer))?;
        let day = |field: &str, day: &Option<String>| day.as_deref().map(|day| Day::parse(field, day)).transpose();
        let validity = Validity([day("validFrom", &file.valid_from)?, day("validTo", &file.valid_to)?]);
        if matches!(validity.0, [Some(first), Some(last)] if last < first) {
            return Err(Error::new("dates-reversed", "validTo", "it must be on or after `validFrom`"));
        }
        file.brand.check().map_err(|fault| fault.under("brand"))?;
        let rules = file.rules.over(Rules::default())?;

        check_list("products", file.products.len(), MAX_PRODUCTS)?;
        check_list("riders", file.riders.len().max(1), MAX_RIDERS)?;
        // A quote's lines are told apart by id alone, so a rider may not share one with a product.
        let mut ids = Vec::new();
        for (index, product) in file.products.iter().enumerate() {
            check_id(&product.id, &mut ids).map_err(|fault| fault.at(index).under("products"))?;
        }
        for (index, rider) in file.riders.iter().enumerate() {
            check_id(&rider.id, &mut ids).map_err(|fault| fault.at(index).under("riders"))?;
        }

        let mut riders = Vec::new();
        for (index, rider) in std::mem::take(&mut file.riders).into_iter().enumerate() {
            riders.push(Rider::new(rider, &mut tables).map_err(|fault| fault.at(index).under("riders"))?);
        }
        let mut products = Vec::new();
        for (index, product) in std::mem::take(&mut file.products).into_iter().enumerate() {
            let product = CheckedProduct::new(product, rules, &riders, &mut tables);
            products.push(product.map_err(|fault| fault.at(index).under("products"))?);
        }
        Ok(Self { file, validity, products, riders, fingerprint })
    }

    /// The day of a quote, if the catalogue is valid then. Only an undated catalogue does without one.
    pub(super) fn admit_date(&self, date: Option<&str>) -> Result<Option<Day>> {
        let Validity([first, last]) = self.validity;
        let Some(date) = date else {
            let missing = Error::new("missing", "date", "it must be given, since the catalogue is valid for a time");
            return if first.or(last).is_some() { Err(missing) } else { Ok(None) };
        };
        let day = Day::parse("date", date)?;
        let (allowed, is_expired) = match (&self.file.valid_from, &self.file.valid_to) {
            (Some(valid_from), _) if first > Some(day) => (format!("on or after {valid_from}"), false),
            (_, Some(valid_to)) if last < Some(day) => (format!("on or before {valid_to}"), true),
            _ => return Ok(Some(day)),
        };
        let message = format!("got {date}, but under this catalogue it must be {allowed}");
        Err(Error::new("out-of-date", "date", message).with("expired", f64::from(is_expired)))
    }
}

/// Before the rest, so that a later version is refused as such and not for its new keys.
fn check_header(tree: &Tree) -> Result<()> {
    if !matches!(tree.get("format"), Some(Tree::Text(format)) if format == FORMAT) {
        return Err(Error::new("wrong-format", "format", format!("it must be \"{FORMAT}\" in a catalogue")));
    }
    let (allowed, newest) = ("1, the version that this release reads", f64::from(VERSION));
    match tree.get("version") {
        Some(&Tree::Number(version)) if version == newest => Ok(()),
        Some(&Tree::Number(version)) if version > newest => {
            Err(Error { code: "newer-version", ..Error::out_of_range("version", version, allowed) }.with("max", newest))
        }
        _ => Err(Error::new("wrong-format", "version", format!("it must be {allowed}"))),
    }
}

fn check_id<'a>(id: &'a str, taken: &mut Vec<&'a str>) -> Result<()> {
    check_name("id", id)?;
    if taken.contains(&id) {
        return Err(Error::new("repeated-id", "id", "it is taken, but each product and rider must have its own"));
    }
    taken.push(id);
    Ok(())
}

/// Starts the message with the id of the product or rider at fault, which is easier to find than its index.
fn name_the_owner(fault: Error, tree: &Tree) -> Error {
    let owner = || {
        let (list, rest) = fault.field.split_once('[')?;
        let Tree::List(entries) = tree.get(list)? else { return None };
        let Tree::Text(id) = entries.get(rest.split_once(']')?.0.parse::<usize>().ok()?)?.get("id")? else {
            return None;
        };
        Some(format!("in \"{}\", ", excerpt(id)))
    };
    Error { message: owner().unwrap_or_default() + &fault.message, ..fault }
}
