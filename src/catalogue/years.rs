//! A quoted policy year by year, if all live.

use serde::Serialize;

use super::ProductPremium;
use super::premium::{Priced, of_basis, without_noise};
use super::product::{CashValueSource, SyariahShares};
use super::table::Case;
use crate::basis::expenses::Expenses;
use crate::contract::Contract;
use crate::error::Result;
use crate::valuation::{Amounts, in_year};

/// A premium, with its illustration.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProductQuote {
    #[serde(flatten)]
    pub quoted: ProductPremium,
    pub years: Vec<ProductYear>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProductYear {
    /// From 1.
    pub year: u32,
    /// The year's payments, riders included.
    pub premium: f64,
    pub total_paid: f64,
    /// Each benefit's amount, whether or not it falls due. A loan's is its balance in the year's first month.
    pub benefits: Vec<f64>,
    /// For a surrender at the year's end.
    pub cash_value: f64,
    /// Of a syariah product's `premium`: the operator's fee,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ujrah: Option<f64>,
    /// the donation to the common fund,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tabarru: Option<f64>,
    /// and the participant's savings.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub savings: Option<f64>,
}

impl Priced<'_> {
    pub(super) fn with_years(self) -> Result<ProductQuote> {
        let Self { application, premium: quoted } = &self;
        let payments_a_year = application.request.frequency.per_year().unwrap_or(1) as f64;
        let own_payment = quoted.lines[0].premium;

        let (plan, premiums) = application.plan(quoted.cover);
        let economy = application.product.economy()?;
        let contract = Contract::new(&plan, premiums, Expenses::default(), application.lives.len(), &economy)?;
        let charged = |multiple: f64| multiple * own_payment * payments_a_year;
        let amounts = Amounts::if_all_live(&contract, &economy).by_benefit(&contract, &charged).map_err(of_basis)?;
        let cash_values = self.cash_values()?;

        let mut total_paid = 0.0;
        let year = |index: usize| {
            let own = if index < quoted.premium_years as usize { own_payment } else { 0.0 };
            let of_riders: f64 = quoted.riders.iter().filter_map(|rider| rider.payments.get(index)).sum();
            let premium = without_noise((own + of_riders) * payments_a_year);
            total_paid = without_noise(total_paid + premium);
            let split = application.product.filed.syariah.as_ref().map(|shares| shares.split(premium, index + 1));
            let [ujrah, tabarru, savings] = [0, 1, 2].map(|part| split.map(|split| split[part]));
            let benefits = amounts.benefits.iter().map(|benefit| benefit.amounts[index]).collect();
            let cash_value = cash_values.get(index).copied().unwrap_or(0.0);
            ProductYear { year: index as u32 + 1, premium, total_paid, benefits, cash_value, ujrah, tabarru, savings }
        };
        let years = (0..quoted.term_years as usize).map(year).collect();
        Ok(ProductQuote { quoted: self.premium, years })
    }

    /// By year from the first; empty if the product has none.
    fn cash_values(&self) -> Result<Vec<f64>> {
        let Self { application, premium: ProductPremium { cover, term_years, .. } } = self;
        Ok(match (&application.product.cash_values, application.on_basis(*cover)) {
            (Some(CashValueSource::Table(table)), _) => {
                let rate = |year: u32| table.number(Case { year, ..application.case(*cover) }).unwrap_or(0.0);
                (1..=*term_years).map(|year| without_noise(cover / 1000.0 * rate(year))).collect()
            }
            (Some(CashValueSource::Reserve(options)), Some(request)) => {
                request.cash_values(options).map_err(of_basis)?.years.iter().map(|year| year.cash_value).collect()
            }
            (Some(CashValueSource::Reserve(_)), None) | (None, _) => Vec::new(),
        })
    }
}

impl SyariahShares {
    /// The ujrah, the tabarru' and the savings in a year's contributions.
    fn split(&self, contributions: f64, year: usize) -> [f64; 3] {
        let ujrah = without_noise(contributions * in_year(&self.ujrah, year));
        let Some(tabarru) = &self.tabarru else { return [ujrah, without_noise(contributions - ujrah), 0.0] };
        let tabarru = without_noise(contributions * in_year(tabarru, year));
        let savings = contributions - ujrah - tabarru;
        [ujrah, tabarru, if savings > 1e-12 * contributions { without_noise(savings) } else { 0.0 }]
    }
}
