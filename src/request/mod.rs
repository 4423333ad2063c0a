//! A request as its caller writes it, and the one place where it is checked.

mod basis;
mod checked;
mod first_release;
mod policy;

use serde::{Deserialize, Serialize};

pub use basis::{Basis, CurveBasis};
#[cfg(feature = "catalogue")]
pub(crate) use checked::check_basis_for;
pub(crate) use checked::{CheckedRequest, Insured, check_basis};
pub(crate) use policy::Policy;

use crate::basis::mortality::{Mortality, Rating, Sex};
use crate::contract::Premiums;
use crate::contract::products::Product;
use crate::error::Result;

/// Who is insured, for what, and on which assumptions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Request {
    /// One to six.
    pub lives: Vec<Life>,
    pub product: Product,
    #[serde(default)]
    pub premiums: Premiums,
    pub basis: Basis,
}

/// A request whose interest may be a curve. In Rust, the calls that take a curve are its methods.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct CurveRequest {
    /// One to six.
    pub lives: Vec<Life>,
    pub product: Product,
    #[serde(default)]
    pub premiums: Premiums,
    pub basis: CurveBasis,
}

impl CurveRequest {
    /// With the usual premiums.
    pub fn new(lives: Vec<Life>, product: Product, basis: CurveBasis) -> Self {
        Self { lives, product, premiums: Premiums::default(), basis }
    }
}

impl From<&Request> for CurveRequest {
    fn from(request: &Request) -> Self {
        let Request { lives, product, premiums, basis } = request.clone();
        Self { lives, product, premiums, basis: basis.into() }
    }
}

/// Refuses a curve, at `basis.interest`.
impl TryFrom<CurveRequest> for Request {
    type Error = crate::error::Error;

    fn try_from(CurveRequest { lives, product, premiums, basis }: CurveRequest) -> Result<Self> {
        Ok(Self { lives, product, premiums, basis: Basis::try_from(basis).map_err(|fault| fault.under("basis"))? })
    }
}

/// One insured person.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Life {
    /// Exact age at issue; may be fractional.
    pub age: f64,
    pub sex: Sex,
    /// Overrides the basis for this life.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mortality: Option<Mortality>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rating: Option<Rating>,
}

impl Life {
    /// An unrated life on the basis's mortality.
    pub fn new(age: f64, sex: Sex) -> Self {
        Self { age, sex, mortality: None, rating: None }
    }
}
