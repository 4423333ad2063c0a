//! Ramadhan, Zainuddin, Pasaribu and Sari (2025): first-death term cover under Clayton, Frank and Gumbel copulas.

mod printed;
mod replay;

use serde::{Deserialize, Serialize};

use super::StudyReason::{CopulaAfresh, GumbelBracket, NotACopula, OtherAge};
use super::cell::Tolerance;
use super::life_table::{LifeTable, SEXES};
use super::sheet::Sheet;
use super::{StudyReason, StudySource, checks, sound};
use crate::basis::mortality::{Mortality, TableId};
use crate::contract::products::Term;
use crate::dependence::{Copula, Dependence};
use crate::error::{Result, within};
use crate::request::{Basis, Request};
use crate::valuation::price;

const ONE_RUPIAH: Tolerance = Tolerance::Absolute(1.0);
/// The couple whose Clayton cells miss, and the wife's age whose one-year rates give them.
const OUT_OF_PLACE: [u32; 3] = [40, 35, 45];
/// The table that shows it. Its figures are table 2's, so no count has them again.
pub(super) const SECOND_READING: &str = "other-age";
const MOST_ENTRIES: usize = 5;
const PLOTTED_THETAS: [f64; 16] = [0.1, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0, 7.0, 8.0];

/// The inputs of Ramadhan et al. Each list rises and has one to five entries.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct RamadhanInputs {
    pub husband_ages: Vec<u32>,
    pub wife_ages: Vec<u32>,
    pub terms: Vec<u32>,
    pub thetas: Vec<f64>,
    pub sum_assured: f64,
    /// The paper states none; 6% gives its tables.
    pub interest: f64,
    pub mortality: Mortality,
}

impl Default for RamadhanInputs {
    fn default() -> Self {
        Self {
            husband_ages: printed::AGES.into(),
            wife_ages: printed::AGES.into(),
            terms: printed::TERMS.into(),
            thetas: printed::THETAS.into(),
            sum_assured: 100_000_000.0,
            interest: 0.06,
            mortality: TableId::Tmi4.into(),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Family {
    Clayton,
    Frank,
    Gumbel,
}

/// Each with its name and its table.
const FAMILIES: [(Family, &str, &str); 3] = [
    (Family::Clayton, "clayton", "table-2"),
    (Family::Frank, "frank", "table-3"),
    (Family::Gumbel, "gumbel", "table-4"),
];

impl Family {
    fn dependence(self, theta: f64) -> Option<Dependence> {
        let copula = Copula::theta(theta);
        match self {
            Self::Clayton => Some(Dependence::Clayton(copula)),
            Self::Frank => Some(Dependence::Frank(copula)),
            Self::Gumbel => (theta >= 1.0).then_some(Dependence::Gumbel(copula)),
        }
    }

    fn reasons(self, theta: f64) -> impl Iterator<Item = StudyReason> {
        let model = if self.dependence(theta).is_some() { CopulaAfresh } else { NotACopula };
        (self == Self::Gumbel).then_some(GumbelBracket).into_iter().chain([model])
    }
}

pub(super) fn recompute(inputs: &RamadhanInputs) -> Result<Sheet> {
    let paper = Paper::checked(inputs)?;
    let mut sheet = Sheet::default();
    paper.tables(&mut sheet)?;
    paper.lowest(&mut sheet)?;
    paper.plots(&mut sheet)?;
    let (years, theta) = (inputs.terms[inputs.terms.len() / 2], inputs.thetas[inputs.thetas.len() / 2]);
    let ages @ [husband, wife] = paper.youngest();
    for (family, name, _) in FAMILIES {
        if let Some(dependence) = family.dependence(theta) {
            let at =
                at!["family" => name, "theta" => theta, "husbandAge" => husband, "wifeAge" => wife, "years" => years];
            sheet.case(at, paper.request(dependence, ages, years))?;
        }
    }
    Ok(sheet)
}

struct Paper<'a> {
    inputs: &'a RamadhanInputs,
    tables: [LifeTable; 2],
}

impl<'a> Paper<'a> {
    fn checked(inputs: &'a RamadhanInputs) -> Result<Self> {
        let tables = LifeTable::pair(&inputs.mortality)?;
        checks::rising("terms", &inputs.terms, MOST_ENTRIES, |field, years| checks::whole(field, years, 1, 60))?;
        let longest = inputs.terms[inputs.terms.len() - 1];
        let lists = [("husbandAges", &inputs.husband_ages), ("wifeAges", &inputs.wife_ages)];
        for ((field, ages), table) in lists.into_iter().zip(&tables) {
            checks::rising(field, ages, MOST_ENTRIES, |field, age| table.check_age(field, age, longest))?;
        }
        checks::rising("thetas", &inputs.thetas, MOST_ENTRIES, |field, theta| within(field, theta, 0.01, 30.0))?;
        checks::amount("sumAssured", inputs.sum_assured)?;
        checks::interest("interest", inputs.interest)?;
        Ok(Self { inputs, tables })
    }

    fn youngest(&self) -> [u32; 2] {
        [self.inputs.husband_ages[0], self.inputs.wife_ages[0]]
    }

    fn request(&self, dependence: Dependence, ages: [u32; 2], years: u32) -> Request {
        let RamadhanInputs { sum_assured, interest, ref mortality, .. } = *self.inputs;
        let basis = Basis { dependence, ..Basis::new(mortality.clone(), interest) };
        sound::couple(ages, Term { sum_assured, years, ..Term::default() }, basis)
    }

    fn replayed(&self, family: Family, theta: f64, ages: [u32; 3], years: u32) -> f64 {
        self.inputs.sum_assured * replay::premium(&self.tables, (family, theta), ages, years, self.inputs.interest)
    }

    /// Published, replayed and sound.
    fn premiums(&self, family: Family, theta: f64, ages: [u32; 2], years: u32) -> Result<[Option<f64>; 3]> {
        let replayed = self.replayed(family, theta, [ages[0], ages[1], ages[1]], years);
        let priced = family.dependence(theta).map(|dependence| price(&self.request(dependence, ages, years)));
        Ok([
            printed::premium(family, ages, theta, years),
            Some(replayed),
            priced.transpose()?.map(|price| price.net_premium),
        ])
    }

    fn tables(&self, sheet: &mut Sheet) -> Result<()> {
        let RamadhanInputs { husband_ages, wife_ages, terms, thetas, .. } = self.inputs;
        let rows: Vec<_> = wife_ages.iter().flat_map(|&age| thetas.iter().map(move |&theta| (age, theta))).collect();
        let columns = husband_ages.iter().flat_map(|&age| terms.iter().map(move |&years| (age, years)));
        for (family, _, table) in FAMILIES {
            for &(wife, theta) in &rows {
                for (husband, years) in columns.clone() {
                    let [published, replayed, sound] = self.premiums(family, theta, [husband, wife], years)?;
                    let at = at!["wifeAge" => wife, "theta" => theta, "husbandAge" => husband, "years" => years];
                    let cell = sheet.cell(table, "premium", at).published(published, ONE_RUPIAH);
                    cell.replayed(replayed).sound(sound).if_unsound(family.reasons(theta));
                    if family == Family::Clayton && [husband, wife] == OUT_OF_PLACE[..2] {
                        cell.if_unmet(OtherAge);
                        let cell = sheet.cell(SECOND_READING, "premium", at!["theta" => theta, "years" => years]);
                        cell.published(published, ONE_RUPIAH).replayed(self.replayed(
                            family,
                            theta,
                            OUT_OF_PLACE,
                            years,
                        ));
                    }
                }
            }
        }
        Ok(())
    }

    /// For the youngest couple: each family's lowest premium over θ, the lowest of all, and the floor of any copula.
    fn lowest(&self, sheet: &mut Sheet) -> Result<()> {
        let ages = self.youngest();
        for &years in &self.inputs.terms {
            let mut overall = Lowest::default();
            for (family, name, _) in FAMILIES {
                let mut lowest = Lowest::default();
                for &theta in &self.inputs.thetas {
                    let premiums = self.premiums(family, theta, ages, years)?;
                    lowest.consider(family, theta, premiums);
                    overall.consider(family, theta, premiums);
                }
                lowest.write(sheet, name, years);
            }
            // The text quotes each family's lowest, but prints no figure for the search over families.
            overall.0[0] = None;
            overall.write(sheet, "any", years);
            let floor = price(&self.request(Dependence::Comonotonic, ages, years))?.net_premium;
            sheet.cell("lowest", "premium", at!["years" => years, "family" => "comonotonic"]).sound(floor);
        }
        Ok(())
    }

    fn plots(&self, sheet: &mut Sheet) -> Result<()> {
        for (table, sex) in self.tables.iter().zip(SEXES) {
            table.plot(sheet, ("death-rates", StudySource::Input), &at!["sex" => sex]);
        }
        let mut thetas = [&PLOTTED_THETAS[..], &self.inputs.thetas].concat();
        thetas.sort_by(f64::total_cmp);
        thetas.dedup();
        for &years in &self.inputs.terms {
            for (family, name, _) in FAMILIES {
                let at = at!["years" => years, "family" => name];
                for &theta in &thetas {
                    sheet.points("premium-by-theta", &at, theta, self.premiums(family, theta, self.youngest(), years)?);
                }
            }
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
struct Candidate {
    premium: f64,
    family: Family,
    theta: f64,
}

/// The lowest published, replayed and sound premium so far.
#[derive(Default)]
struct Lowest([Option<Candidate>; 3]);

impl Lowest {
    fn consider(&mut self, family: Family, theta: f64, premiums: [Option<f64>; 3]) {
        for (best, premium) in self.0.iter_mut().zip(premiums) {
            if let Some(premium) = premium.filter(|&premium| best.is_none_or(|best| premium < best.premium)) {
                *best = Some(Candidate { premium, family, theta });
            }
        }
    }

    fn write(&self, sheet: &mut Sheet, name: &'static str, years: u32) {
        let reasons = || self.0[1].into_iter().flat_map(|best| best.family.reasons(best.theta));
        let at = at!["years" => years, "family" => name];
        let [published, replayed, sound] = self.0.map(|best| best.map(|best| best.premium));
        let cell = sheet.cell("lowest", "premium", at.clone()).published(published, ONE_RUPIAH);
        cell.replayed(replayed).sound(sound).if_unsound(reasons());
        let [_, replayed, sound] = self.0.map(|best| best.map(|best| best.theta));
        sheet.cell("lowest", "theta", at).replayed(replayed).sound(sound).if_unsound(reasons());
    }
}
