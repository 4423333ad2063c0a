//! The contract of each column of a book, and what the contracts have in common.

use crate::basis::economy::Indexation;
use crate::contract::{Claim, Contract, Leg, MAX_YEARS, Schedule, Stream};
use crate::error::{Error, Result};
use crate::request::CheckedRequest;

pub(super) struct Terms {
    /// One for each distinct term.
    pub(super) contracts: Vec<Result<Contract>>,
    /// For each column, the index of its own.
    pub(super) columns: Vec<usize>,
}

impl Terms {
    /// Without `years`, the product's own term.
    pub(super) fn new(request: &CheckedRequest<'_>, years: Option<&[u32]>) -> Result<Self> {
        let Some(years) = years else {
            return Ok(Self { contracts: vec![Ok(request.contract(&request.written.product)?)], columns: vec![0] });
        };
        let (mut contracts, mut columns) = (Vec::with_capacity(years.len()), Vec::with_capacity(years.len()));
        let mut product = request.written.product.clone();
        for (column, &term) in years.iter().enumerate() {
            if let Some(earlier) = years[..column].iter().position(|&earlier| earlier == term) {
                columns.push(columns[earlier]);
                continue;
            }
            product.kind_mut().set_years(term)?;
            columns.push(contracts.len());
            contracts.push(match request.contract(&product) {
                // A fault that no other term would mend refuses the whole book.
                Err(fault) if !depends_on_term(&fault) => return Err(fault),
                contract => contract,
            });
        }
        Ok(Self { contracts, columns })
    }

    /// For each contract, the years from issue in which it pays and asks just what the longest does.
    pub(super) fn shared_years(&self) -> Vec<usize> {
        let longest = self.contracts.iter().flatten().max_by_key(|contract| contract.term);
        let longest = longest.map(Payment::all_of).unwrap_or_default();
        let shared = |contract: &Contract| Payment::years_all_shared(&Payment::all_of(contract), &longest);
        self.contracts.iter().map(|contract| contract.as_ref().map_or(0, shared)).collect()
    }
}

/// Whether the term itself is at fault, or is shorter than the premiums or a plan's loan.
fn depends_on_term(fault: &Error) -> bool {
    let is_possible_loan =
        |&(name, months): &(&str, f64)| name == "value" && (1.0..=12.0 * f64::from(MAX_YEARS)).contains(&months);
    fault.field == "product.years"
        || fault.field == "premiums.years" && fault.code == "premiums-outlast-cover"
        || fault.field.ends_with(".months") && fault.details.iter().any(is_possible_loan)
}

/// Anything that a contract pays or asks.
#[derive(Clone, Copy)]
pub(super) enum Payment<'a> {
    Stream(&'a Stream),
    Claim(&'a Claim),
}

impl<'a> Payment<'a> {
    /// In the same order for every term. Expenses come last, since a term of one year has no renewal.
    pub(super) fn all_of(contract: &'a Contract) -> Vec<Self> {
        let mut all = Vec::with_capacity(2 * contract.benefits.len() + 3);
        contract.claims().for_each(|claim| all.push(Self::Claim(claim)));
        contract.streams().for_each(|stream| all.push(Self::Stream(stream)));
        all.sort_by_key(|payment| payment.leg() == Leg::Expenses);
        all
    }

    pub(super) fn leg(self) -> Leg {
        match self {
            Self::Stream(stream) => stream.leg,
            Self::Claim(claim) => claim.leg,
        }
    }

    pub(super) fn schedule(self) -> &'a Schedule {
        match self {
            Self::Stream(stream) => &stream.schedule,
            Self::Claim(claim) => &claim.schedule,
        }
    }

    pub(super) fn indexation(self) -> Indexation {
        match self {
            Self::Stream(stream) => stream.indexation,
            Self::Claim(claim) => claim.indexation,
        }
    }

    /// When the last falls due, if the lives last, and even if it is of nothing.
    pub(super) fn last_date(self) -> f64 {
        match self {
            Self::Stream(stream) => stream.last_date(),
            Self::Claim(claim) => claim.last_date(),
        }
    }

    /// Those from issue in which all of `own` are just what the `longest` contract's are.
    pub(super) fn years_all_shared(own: &[Self], longest: &[Self]) -> usize {
        let shared = |(at, &other): (usize, &Self)| own.get(at).map_or(0, |own| own.years_shared_with(other));
        longest.iter().enumerate().map(shared).min().unwrap_or(0)
    }

    /// `other` is the same payment in a contract of another term.
    pub(super) fn years_shared_with(self, other: Self) -> usize {
        match (self, other) {
            (Self::Claim(own), Self::Claim(other)) if own.loan != other.loan => 0,
            _ => self.schedule().years_shared_with(other.schedule()),
        }
    }
}
