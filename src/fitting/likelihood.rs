//! The likelihood of couples' lifetimes under Gompertz margins, left-truncated and right-censored.

use super::maximum::Height;
use super::{CouplesData, DECADE, GROWTH, Lifetimes};
use crate::basis::mortality::Gompertz;
use crate::dependence::CopulaFamily;
use crate::dependence::copulas::Bivariate;
use crate::numerics::Dual;

/// His ln force at a central age and its rise in a decade, the same two of hers, and θ.
pub(super) type Parameters = [f64; 5];

/// The hazard up to age 0 is 0, which has no logarithm.
const YOUNGEST: f64 = 1e-9;

pub(super) struct Likelihood<'a> {
    lives: [&'a Lifetimes; 2],
    /// The mean ages at death, about which the two parameters of a margin are nearly unrelated.
    centres: [f64; 2],
}

impl<'a> Likelihood<'a> {
    pub fn new(couples: &'a CouplesData) -> Self {
        let lives = [&couples.male, &couples.female];
        let centres = lives.map(|life| {
            let ages = life.exit_age.iter().zip(&life.died).filter(|(_, died)| **died);
            ages.map(|(age, _)| age).sum::<f64>() / life.deaths() as f64
        });
        Self { lives, centres }
    }

    /// A force that grows by a tenth a year and expects as many deaths as there were.
    pub fn start(&self) -> Parameters {
        let [his, hers] = [0, 1].map(|sex| {
            let (life, margin) = (self.lives[sex], self.margin(sex, [0.0, 1.0, 0.0, 1.0, 0.0]));
            let total = |ages: &[f64]| ages.iter().map(|&age| margin.hazard(age).0).sum::<f64>();
            (life.deaths() as f64 / (total(&life.exit_age) - total(&life.entry_age))).ln()
        });
        [his, 1.0, hers, 1.0, 0.0]
    }

    pub fn bounds(theta: [f64; 2]) -> [[f64; 2]; 5] {
        let (level, rise) = ([-30.0, 2.0], GROWTH.map(|growth| growth * DECADE));
        [level, rise, level, rise, theta]
    }

    pub fn laws(&self, parameters: Parameters) -> [Gompertz; 2] {
        [0, 1].map(|sex| self.margin(sex, parameters)).map(|margin| Gompertz { b: margin.b, c: margin.growth.exp() })
    }

    fn margin(&self, sex: usize, parameters: Parameters) -> Margin {
        let (centre, growth) = (self.centres[sex], parameters[2 * sex + 1] / DECADE);
        let level = parameters[2 * sex];
        Margin { level, centre, growth, b: (level - growth * centre).exp() }
    }

    /// Independent lives where there is no `family`.
    pub fn height(&self, family: Option<CopulaFamily>, parameters: Parameters) -> Height<5> {
        let margins = [0, 1].map(|sex| self.margin(sex, parameters));
        // Some families' formulas are 0/0 at a θ of 0.
        let theta = if parameters[4].abs() < 1e-7 { 1e-7 } else { parameters[4] };
        let copula = family.map(|family| family.rules().bivariate(Dual::variable(2, theta)));
        let (mut total, mut slopes) = (0.0, [0.0; 5]);
        for couple in 0..self.lives[0].died.len() {
            let [entry, exit] = [self.lives.map(|it| it.entry_age[couple]), self.lives.map(|it| it.exit_age[couple])];
            let died = self.lives.map(|life| life.died[couple]);
            let mut own = 0.0;
            for (ages, died, sign) in [(exit, died, 1.0), (entry, [false; 2], -1.0)] {
                let hazards = [0, 1].map(|sex| margins[sex].hazard(ages[sex]));
                let term =
                    ln_joint(copula.as_deref(), [0, 1].map(|sex| Dual::variable(sex, hazards[sex].0)), died) * sign;
                own += term.value;
                slopes[4] += term.slopes[2];
                for (sex, (hazard, by_growth)) in hazards.into_iter().enumerate() {
                    let Margin { level, centre, growth, .. } = margins[sex];
                    let deaths = f64::from(died[sex]);
                    own += deaths * (level + growth * (ages[sex] - centre));
                    slopes[2 * sex] += term.slopes[sex] * hazard + deaths;
                    slopes[2 * sex + 1] += (term.slopes[sex] * by_growth + deaths * (ages[sex] - centre)) / DECADE;
                }
            }
            total += own;
        }
        (total, slopes)
    }
}

/// The logarithm of the chance, or density, of these deaths and survivals, but for the forces at death.
fn ln_joint(copula: Option<&dyn Bivariate>, [his, hers]: [Dual; 2], died: [bool; 2]) -> Dual {
    let Some(copula) = copula else { return -his - hers };
    match died {
        [false, false] if his.value <= hers.value => copula.ln_both_survive(his, hers),
        [false, false] => copula.ln_both_survive(hers, his),
        [true, false] => copula.ln_one_survives(his, hers) - his,
        [false, true] => copula.ln_one_survives(hers, his) - hers,
        [true, true] => copula.ln_density(his, hers) - his - hers,
    }
}

/// The force b·e^(growth·age), whose logarithm at `centre` is `level`.
#[derive(Clone, Copy)]
struct Margin {
    level: f64,
    centre: f64,
    growth: f64,
    b: f64,
}

impl Margin {
    /// The hazard from birth to `age`, and its derivative by the growth.
    fn hazard(self, age: f64) -> (f64, f64) {
        let age = age.max(YOUNGEST);
        let risen = (self.growth * age).exp_m1();
        let hazard = self.b * risen / self.growth;
        (hazard, hazard * (age + age / risen - self.centre - 1.0 / self.growth))
    }
}
