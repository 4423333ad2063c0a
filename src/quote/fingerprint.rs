//! A short hash of all in a basis that can move a figure. [`Digest`] has the rules that keep it stable.

use super::{BasisFile, Limits, ModalFactors, Rounding, Rules};
use crate::basis::digest::Digest;
use crate::basis::discount::Interest;
use crate::basis::expenses::YearExpenses;
use crate::basis::mortality::Rating;
use crate::dependence::Shock;
use crate::request::CurveBasis;

impl BasisFile {
    /// Such as `7K2M-9QXD-4TRA`. Equal for two bases that differ only in their names.
    pub fn fingerprint(&self) -> String {
        let Self {
            incidence,
            basis,
            mortality_by_life,
            rules,
            format: _,
            version: _,
            name: _,
            insurer: _,
            modified: _,
            table_name: _,
        } = self;
        let mut digest = Digest::default();
        digest.tag(*incidence as u8);
        digest_basis(basis, &mut digest);
        for (life, mortality) in mortality_by_life.iter().enumerate() {
            if let Some(mortality) = mortality {
                digest.tag(life as u8);
                mortality.kind().digest(&mut digest);
            }
        }
        digest.tag(u8::MAX);
        digest_rules(rules, &mut digest);
        digest.fingerprint()
    }
}

fn digest_basis(basis: &CurveBasis, digest: &mut Digest) {
    let CurveBasis { mortality, fractional_ages, interest, inflation, dependence, shock, expenses } = basis;
    mortality.kind().digest(digest);
    digest.tag(*fractional_ages as u8);
    match interest {
        Interest::Flat(rate) => digest.numbers(&[*rate, *inflation]),
        // A list of one number where a flat basis has two, so the two can never feed the same bytes.
        Interest::Curve(curve) => {
            digest.numbers(&[*inflation]);
            curve.digest(digest);
        }
    }
    dependence.digest(digest);
    let Shock { probability, lethality, strikes } = shock.unwrap_or_default();
    digest.numbers(&[probability, lethality]);
    digest.tag(strikes as u8);
    let expenses = expenses.unwrap_or_default();
    for YearExpenses { fixed, of_sum_assured, of_premium } in [expenses.first_year, expenses.renewal] {
        digest.numbers(&[fixed, of_sum_assured, of_premium]);
    }
}

fn digest_rules(rules: &Rules, digest: &mut Digest) {
    let Rules { age, modal_factors, premium_rounding, cover_step, entry_age, cover, rating_classes } = rules;
    let ModalFactors { half_yearly, quarterly, monthly } = *modal_factors;
    let Rounding { step, direction } = *premium_rounding;
    digest.tag(*age as u8);
    digest.tag(direction as u8);
    digest.numbers(&[step, *cover_step]);
    digest.optional(&[half_yearly, quarterly, monthly]);
    for Limits { min, max } in [*entry_age, *cover] {
        digest.optional(&[min, max]);
    }
    for class in rating_classes {
        let Rating { multiplier, flat_extra, age_shift } = class.rating;
        digest.numbers(&[multiplier, flat_extra, age_shift]);
    }
}
