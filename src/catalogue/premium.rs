//! From cover to premium and back, with each rider's line.

use serde::Serialize;

use super::application::{Application, missing_sex};
use super::product::Pricing;
use super::rider::{Rider, RiderBase};
use super::table::{Case, Table, TableKey};
use super::{Loading, RiderChoice, not_offered};
use crate::error::{Error, Result, above, within};
use crate::input::excerpt;
use crate::quote::{Day, Limits, MAX_COVER, Rounding};

const MAX_RIDERS_CHOSEN: usize = 50;

/// A product's premium, as its insurer states it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProductPremium {
    pub cover: f64,
    /// The first payment, riders included.
    pub premium: f64,
    /// At entry.
    pub ages: Vec<u32>,
    /// The index of the product's term, and its length for these lives.
    pub term: u32,
    pub term_years: u32,
    pub premium_years: u32,
    /// The product's first payment, and then each rider's.
    pub lines: Vec<PremiumLine>,
    /// In the request's order.
    pub riders: Vec<QuotedRider>,
    /// What each life must undergo.
    #[cfg_attr(feature = "wasm", tsify(type = "(string | null)[]"))]
    pub medical: Vec<Option<String>>,
    /// For a loan that was repaid early.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refund: Option<f64>,
    pub fingerprint: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PremiumLine {
    pub id: String,
    pub premium: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct QuotedRider {
    pub life: usize,
    /// Null for a waiver.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub cover: Option<f64>,
    /// One payment in each year in which it is paid for.
    pub payments: Vec<f64>,
}

/// Filed rates, a case that is looked up in them, and the index of its first life.
type Lookup<'a> = (&'a Table, Case<'a>, usize);

pub(super) struct Priced<'a> {
    pub(super) application: Application<'a>,
    pub(super) premium: ProductPremium,
}

impl<'a> Application<'a> {
    pub(super) fn price(self) -> Result<Priced<'a>> {
        let Self { product, request, .. } = self;
        if let Some(Loading { of_rate, per_mille }) = request.loading {
            within("loading.ofRate", of_rate, 0.0, 10.0)?;
            within("loading.perMille", per_mille, 0.0, 1000.0)?;
            if product.has_basis() && of_rate + per_mille > 0.0 {
                let message = "this product has no filed rates to load, so it must be left out: choose a class instead";
                return Err(Error::new("not-offered", "loading", message));
            }
        }
        let (cover, yearly, payment) = self.cover_and_premium()?;

        if request.riders.len() > MAX_RIDERS_CHOSEN {
            return Err(Error::too_large("riders", request.riders.len() as f64, MAX_RIDERS_CHOSEN as f64, "entries"));
        }
        let riders =
            (0..request.riders.len()).map(|index| self.rider(index, cover, yearly)).collect::<Result<Vec<_>>>()?;
        let line = |id: &String, premium: f64| PremiumLine { id: id.clone(), premium };
        let of_riders = request.riders.iter().zip(&riders).map(|(choice, rider)| line(&choice.id, rider.payments[0]));
        let lines: Vec<PremiumLine> = [line(&request.product, payment)].into_iter().chain(of_riders).collect();
        let total = without_noise(lines.iter().map(|line| line.premium).sum());

        let medical = |life: usize| product.medical.as_ref()?.text(self.case(cover).alone(life)).map(String::from);
        let premium = ProductPremium {
            cover,
            premium: total,
            ages: self.lives.iter().map(|life| life.age as u32).collect(),
            term: self.term.index as u32,
            term_years: self.term.years,
            premium_years: self.term.premium_years,
            lines,
            riders,
            medical: (0..self.lives.len()).map(medical).collect(),
            refund: request.repaid.as_deref().map(|repaid| self.refund(repaid, total)).transpose()?,
            fingerprint: self.catalogue.fingerprint.clone(),
        };
        Ok(Priced { application: self, premium })
    }

    /// The cover, its unrounded yearly premium, and one payment.
    fn cover_and_premium(&self) -> Result<(f64, f64, f64)> {
        let filed = &self.product.filed;
        match (self.request.cover, self.request.premium) {
            (None, None) => Err(Error::new("missing", "cover", "it is missing: give either cover or premium")),
            (Some(_), Some(_)) => Err(Error::new("conflict", "premium", "give either cover or premium, not both")),
            (Some(cover), None) => {
                filed.cover.admit("cover-limit", "cover", cover)?;
                let yearly = self.yearly_premium(above("cover", cover, 0.0, MAX_COVER)?)?;
                let payment = self.payment(yearly);
                filed.premium.admit("premium-limit", "cover", payment).map_err(|fault| of_result("premium", fault))?;
                Ok((cover, yearly, payment))
            }
            (None, Some(payment)) => {
                filed.premium.admit("premium-limit", "premium", payment)?;
                let cover = self.cover_for(above("premium", payment, 0.0, MAX_COVER)?)?;
                Ok((cover, self.yearly_premium(cover)?, payment))
            }
        }
    }

    /// It is never rounded away to nothing.
    fn payment(&self, yearly: f64) -> f64 {
        let rounding = self.product.rules.premium_rounding;
        if yearly > 0.0 { rounding.as_filed(yearly * self.modal_factor).max(rounding.step) } else { 0.0 }
    }

    fn yearly_premium(&self, cover: f64) -> Result<f64> {
        let for_cover = match self.on_basis(cover) {
            Some(request) => request.price().map_err(of_basis)?.gross_premium,
            None => cover / 1000.0 * self.rate(cover)?,
        };
        Ok(for_cover + self.product.filed.fee)
    }

    fn lookups(&self, cover: f64) -> Vec<Lookup<'_>> {
        match &self.product.pricing {
            Pricing::Rates { table, joint: Some(_) } => {
                (0..self.lives.len()).map(|life| (table, self.case(cover).alone(life), life)).collect()
            }
            Pricing::Rates { table, joint: None } => vec![(table, self.case(cover), 0)],
            Pricing::Basis { .. } => Vec::new(),
        }
    }

    /// Per 1,000 of cover, for all the lives and with any loading.
    fn rate(&self, cover: f64) -> Result<f64> {
        self.filed_rate(cover).map_err(|(table, case, life)| no_rate(table, case, life))
    }

    /// As `rate`, or the look-up that has no row. Wording a refusal reads every band, so a search of them words none.
    fn filed_rate(&self, cover: f64) -> std::result::Result<f64, Lookup<'_>> {
        let rates = self.lookups(cover).into_iter().map(|lookup| lookup.0.number(lookup.1).ok_or(lookup));
        let mut rates = rates.collect::<std::result::Result<Vec<f64>, _>>()?;
        rates.sort_by(|first, second| second.total_cmp(first));
        let weights =
            if let Pricing::Rates { joint: Some(weights), .. } = &self.product.pricing { &weights[..] } else { &[1.0] };
        let rate: f64 = rates.iter().zip(weights).map(|(rate, weight)| rate * weight).sum();
        let Loading { of_rate, per_mille } = self.request.loading.unwrap_or_default();
        Ok(rate * (1.0 + of_rate) + per_mille)
    }

    /// The highest cover whose unrounded payment is `payment`, at the rate of its own band.
    fn cover_for(&self, payment: f64) -> Result<f64> {
        let (filed, rounding) = (&self.product.filed, self.product.rules.cover_rounding);
        let (fixed, rates) = self.fixed_part_and_rates()?;
        let bought = |rate: f64| rounding.as_filed((payment / self.modal_factor - fixed) / rate * 1000.0);
        let priced = || rates.iter().copied().filter(|&rate| rate > 0.0);
        let is_in_its_band =
            |&rate: &f64| self.product.has_basis() || self.filed_rate(bought(rate)).is_ok_and(|own| own == rate);
        let in_band = priced().filter(is_in_its_band).map(bought).reduce(f64::max);
        // A cover in no band is judged at the lowest band's rate, in case a limit gives the plainer reason.
        let Some(cover) = in_band.or_else(|| priced().next().map(bought)) else {
            return Err(Error::new(
                "not-offered",
                "premium",
                "no premium sets this cover's size: give the cover instead",
            ));
        };
        let Limits { min, max } = filed.cover;
        let limits = Limits {
            min: Some(min.unwrap_or(0.0).max(rounding.step)),
            max: max.or((cover > MAX_COVER).then_some(MAX_COVER)),
        };
        limits.admit("cover-limit", "premium", cover.max(0.0)).map_err(|fault| of_result("cover", fault))?;
        in_band.ok_or_else(|| {
            let message = "no cover has this premium at its own band's rate: try another premium, or give the cover";
            self.rate(cover).err().unwrap_or_else(|| Error::new("not-offered", "premium", message))
        })
    }

    /// The yearly premium is a fixed part and a rate per 1,000 of cover. Each band of cover has its own, lowest first.
    fn fixed_part_and_rates(&self) -> Result<(f64, Vec<f64>)> {
        if self.product.has_basis() {
            // Far-apart covers keep the rate's digits.
            let (low, high) = (1e6, 1e12);
            let (at_low, at_high) = (self.yearly_premium(low)?, self.yearly_premium(high)?);
            let rate = (at_high - at_low) / (high - low);
            return Ok((at_low - rate * low, vec![1000.0 * rate]));
        }
        let bands = self.lookups(0.0).into_iter().flat_map(|(table, case, _)| table.bands(TableKey::Cover, case));
        let mut starts: Vec<f64> = bands.map(|(min, _)| min.max(0.0)).collect();
        starts.sort_by(f64::total_cmp);
        starts.dedup();
        let rates: Vec<f64> = starts.iter().filter_map(|&cover| self.filed_rate(cover).ok()).collect();
        let rates = if rates.is_empty() { vec![self.rate(starts.last().copied().unwrap_or(0.0))?] } else { rates };
        Ok((self.product.filed.fee, rates))
    }

    fn rider(&self, index: usize, cover: f64, yearly_premium: f64) -> Result<QuotedRider> {
        let choice = &self.request.riders[index];
        let (rider, own_cover) = self.admit_rider(choice, cover).map_err(|fault| fault.at(index).under("riders"))?;
        if self.request.riders[..index].iter().any(|earlier| earlier.id == choice.id && earlier.life == choice.life) {
            return Err(Error::new("conflict", "id", "this life has that rider already").at(index).under("riders"));
        }
        let life = self.lives[choice.life];
        if rider.rates.has(TableKey::Sex) && life.sex.is_none() {
            return Err(missing_sex(choice.life));
        }
        let is_waiver = rider.filed.per == RiderBase::Premium;
        let base = if is_waiver { yearly_premium } else { own_cover };
        let years = self.term.premium_years.min(rider.filed.to_age.map_or(u32::MAX, |to_age| to_age - life.age as u32));
        let payment = |year: u32| {
            let case = Case { year, ..self.case(own_cover).alone(choice.life) };
            let rate = rider.rates.number(case).ok_or_else(|| {
                let refusal = no_rate(&rider.rates, case, choice.life).with("rider", index as f64);
                Error { message: format!("for the rider \"{}\", {}", choice.id, refusal.message), ..refusal }
            })?;
            Ok(self.payment(base / 1000.0 * rate))
        };
        let payments = (1..=years).map(payment).collect::<Result<_>>()?;
        Ok(QuotedRider { life: choice.life, cover: (!is_waiver).then_some(own_cover), payments })
    }

    /// The rider and its cover. Faults have paths below the choice.
    fn admit_rider(&self, choice: &RiderChoice, cover: f64) -> Result<(&Rider, f64)> {
        let offered = self.product.riders.iter().map(|&rider| &self.catalogue.riders[rider]);
        let rider = offered.clone().find(|rider| rider.filed.id == choice.id).ok_or_else(|| {
            not_offered("id", &format!("\"{}\"", excerpt(&choice.id)), offered.map(|rider| rider.filed.id.clone()))
        })?;
        within("life", choice.life as f64, 0.0, self.lives.len() as f64 - 1.0)?;
        let age = self.lives[choice.life].age;
        if let Some(to_age) = rider.filed.to_age.map(f64::from).filter(|&to_age| age >= to_age) {
            let message = format!("it is not offered at age {age}: the life must be younger than {to_age}");
            return Err(Error::new("not-offered", "id", message)
                .with("life", choice.life as f64)
                .with("max", to_age - 1.0));
        }
        if rider.filed.per == RiderBase::Premium && choice.cover.is_some() {
            return Err(Error::new("not-offered", "cover", "a waiver has no cover of its own, so it must be left out"));
        }
        let own_cover = choice.cover.unwrap_or(cover);
        rider.cover_limits(cover).admit("cover-limit", "cover", own_cover)?;
        Ok((rider, above("cover", own_cover, 0.0, MAX_COVER)?))
    }

    /// A share of the premium for the days of the loan that were still to run.
    fn refund(&self, repaid: &str, premium: f64) -> Result<f64> {
        let Some(refund) = self.product.filed.refund.filter(|_| self.term.premium_years == 1) else {
            return Err(Error::new("not-offered", "repaid", "this product gives no refund, so it must be left out"));
        };
        let start = self.date.ok_or_else(|| Error::new("missing", "date", "it must be given with `repaid`"))?;
        let days_run = start.until(Day::parse("repaid", repaid)?);
        if days_run < 0 {
            return Err(Error::new("dates-reversed", "repaid", "it must be on or after `date`, when the loan starts"));
        }
        let days = start.until(start.months_later(self.months()));
        let unexpired = f64::from((days - days_run).max(0)) / f64::from(days);
        Ok(Rounding::default().as_filed(refund.share * premium * unexpired))
    }
}

/// A sum of amounts in cents, without the noise of adding them.
pub(super) fn without_noise(sum: f64) -> f64 {
    let cents = (sum * 100.0).round() / 100.0;
    if (cents - sum).abs() <= 1e-14 * sum { cents } else { sum }
}

/// Rewords a limit that is passed not by what was given, but by the premium or the cover that it comes to.
fn of_result(what: &str, fault: Error) -> Error {
    Error { message: fault.message.replacen("got", &format!("it gives a {what} of"), 1), ..fault }
}

/// A fault that pricing on the product's basis found. The request has no `basis` to name.
pub(super) fn of_basis(fault: Error) -> Error {
    if fault.field.ends_with("].age") { fault } else { Error { field: "product".into(), ..fault } }
}

/// Says which ages or covers would have a row, if changing one of them is enough.
fn no_rate(table: &Table, case: Case<'_>, first_life: usize) -> Error {
    let refusal = |hint: String| Error::new("not-offered", "product", format!("no rate is filed for this case{hint}"));
    let span = |key: TableKey, value: f64| {
        let (min, max) =
            table.bands(key, case).into_iter().reduce(|all, band| (all.0.min(band.0), all.1.max(band.1)))?;
        (value < min || max < value).then_some((min.max(0.0), max))
    };
    let range =
        |min: f64, max: f64| if max.is_finite() { format!("from {min} to {max}") } else { format!("{min} or more") };
    let attained = (TableKey::AttainedAge, 0, f64::from(case.year - 1));
    for (key, life, years_on) in [(TableKey::Age, 0, 0.0), (TableKey::Age2, 1, 0.0), attained] {
        let Some((min, max)) = case.lives.get(life).and_then(|it| span(key, it.age + years_on)) else { continue };
        let (life, age) = (first_life + life, if years_on > 0.0 { "age in every year paid" } else { "age" });
        let refusal = refusal(format!(": the {age} of lives[{life}] must be {}", range(min, max)));
        return refusal.with("life", life as f64).with("min", min).with("max", max).with("year", case.year.into());
    }
    match span(TableKey::Cover, case.cover) {
        Some((min, max)) => {
            refusal(format!(": the cover must be {}", range(min, max))).with("minCover", min).with("maxCover", max)
        }
        None => refusal(": try another class, term, age or cover".into()),
    }
}
