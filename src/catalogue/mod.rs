//! An insurer's own products, at the rates that it filed.

// Only the outline reads some of a file, and it is built only for the page and for reading loans.
#![cfg_attr(not(any(feature = "wasm", feature = "files")), allow(dead_code, unused_imports))]

mod application;
mod file;
mod fingerprint;
mod generate;
#[cfg(any(feature = "wasm", feature = "files"))]
mod outline;
mod premium;
mod product;
mod reader;
mod request;
mod rider;
mod table;
mod term;
mod wording;
mod years;

pub use generate::{GeneratedRates, RateOptions};
pub use premium::{PremiumLine, ProductPremium, QuotedRider};
pub use request::{Loading, ProductLife, ProductRequest, RiderChoice};
pub use years::{ProductQuote, ProductYear};

use self::application::Application;
use self::file::{CatalogueFile, Validity};
use self::product::CheckedProduct;
use self::reader::Content;
use self::rider::Rider;
use crate::error::{Error, Result};
use crate::input::excerpt;
use crate::projection::duration;

#[cfg(feature = "files")]
pub(crate) use outline::ProductOutline;
#[cfg(feature = "wasm")]
pub(crate) use reader::check_size;

/// The most quotes in one call.
const MAX_REQUESTS: usize = 250_000;

/// A catalogue that has passed its checks, with its tables ready for looking up.
pub struct Catalogue {
    /// Without its products and riders, which stand below.
    file: CatalogueFile,
    validity: Validity,
    products: Vec<CheckedProduct>,
    riders: Vec<Rider>,
    fingerprint: String,
}

impl Catalogue {
    /// Reads and checks a catalogue file.
    pub fn open(bytes: &[u8]) -> Result<Self> {
        Self::new(Content::of_file(bytes)?)
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn from_tree(tree: &crate::input::Tree) -> Result<Self> {
        Self::new(Content::of_tree(tree)?)
    }

    pub fn name(&self) -> &str {
        &self.file.name
    }

    /// Such as `7K2M-9QXD-4TRA`. Equal for two catalogues that differ only in names, wording and branding.
    pub fn fingerprint(&self) -> &str {
        &self.fingerprint
    }

    /// The premium of one of its products, and the policy year by year.
    pub fn quote(&self, request: &ProductRequest) -> Result<ProductQuote> {
        Application::new(self, request)?.price()?.with_years()
    }

    /// The premium of each request, or why it is refused. `progress` gets the share done.
    pub fn quote_all(
        &self,
        requests: &[ProductRequest],
        progress: &mut dyn FnMut(f64),
    ) -> Result<Vec<Result<ProductPremium>>> {
        const STRIDE: usize = 256;
        check_count_of_requests(requests.len())?;
        let seconds = |request| Application::new(self, request).and_then(|it| it.seconds()).unwrap_or(0.0);
        let on_a_basis =
            requests.iter().filter(|request| self.product(&request.product).is_ok_and(CheckedProduct::has_basis));
        duration::check(on_a_basis.map(seconds).sum(), "requests", "quote fewer at a time")?;

        let quote = |(index, request): (usize, &ProductRequest)| {
            if index % STRIDE == 0 {
                progress(index as f64 / requests.len() as f64);
            }
            Ok(Application::new(self, request)?.price()?.premium)
        };
        Ok(requests.iter().enumerate().map(quote).collect())
    }

    fn product(&self, id: &str) -> Result<&CheckedProduct> {
        self.products.iter().find(|product| product.filed.id == id).ok_or_else(|| {
            not_offered("product", &format!("\"{}\"", excerpt(id)), self.products.iter().map(|it| it.filed.id.clone()))
        })
    }
}

pub(crate) fn check_count_of_requests(count: usize) -> Result<()> {
    match count > MAX_REQUESTS {
        true => Err(Error::too_large("requests", count as f64, MAX_REQUESTS as f64, "requests")),
        false => Ok(()),
    }
}

/// Refuses what was `given`, and lists what is `offered`.
fn not_offered(field: &str, given: &str, offered: impl Iterator<Item = String>) -> Error {
    const SHOWN: usize = 12;
    let mut choices: Vec<String> = Vec::new();
    for choice in offered {
        if choices.len() == SHOWN {
            choices.push("…".into());
            break;
        }
        if !choices.contains(&choice) {
            choices.push(choice);
        }
    }
    let allowed = if choices.is_empty() { "left out".into() } else { format!("one of: {}", choices.join(", ")) };
    Error::new("not-offered", field, format!("got {given}, which is not offered: it must be {allowed}"))
}
