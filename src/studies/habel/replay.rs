//! The paper's equations as it states them.

use crate::dependence::Couples;
use crate::fitting;
use crate::studies::cell::finite;
use crate::studies::life_table::LifeTable;
use crate::studies::maximum::maximum;

/// Simpson's rule takes this many steps a year.
const STEPS: usize = 32;

/// Equation 8.
fn gumbel(theta: f64, u: f64, v: f64) -> f64 {
    let (a, b) = (-u.ln(), -v.ln());
    let (smaller, larger) = (a.min(b), a.max(b));
    if larger == 0.0 || larger.is_infinite() {
        return u.min(v);
    }
    (-larger * (1.0 + (smaller / larger).powf(theta)).powf(1.0 / theta)).exp()
}

/// The chance of a first death by each step of the term.
pub(super) struct FirstDeath(Vec<f64>);

impl FirstDeath {
    /// By equation 11 for a copula on deaths, and by equation 6 for one on survivals. Deaths are uniform in each year.
    pub(super) fn new(tables: &[LifeTable; 2], ages: [u32; 2], years: u32, theta: f64, couples: Couples) -> Self {
        let by_year = [0, 1].map(|life| tables[life].survival(ages[life], years + 1));
        let by_step = |step: usize| {
            let (year, part) = (step / STEPS, (step % STEPS) as f64 / STEPS as f64);
            let [he, she] = by_year.each_ref().map(|lives| lives[year] + part * (lives[year + 1] - lives[year]));
            match couples {
                Couples::Deaths => (1.0 - he) + (1.0 - she) - gumbel(theta, 1.0 - he, 1.0 - she),
                Couples::Survivals => 1.0 - gumbel(theta, he, she),
            }
        };
        Self((0..=years as usize * STEPS).map(by_step).collect())
    }

    pub(super) fn within_term(&self) -> f64 {
        self.0[self.0.len() - 1]
    }

    /// Equation 15 (integrated by parts), equation 16 and their ratio, at a force of interest.
    pub(super) fn values(&self, force: f64) -> [f64; 3] {
        let last = self.0.len() - 1;
        let discount = |step: usize| (-force * step as f64 / STEPS as f64).exp();
        let discounted = |step: usize| discount(step) * self.0[step];
        let panel = |step: usize| discounted(step) + 4.0 * discounted(step + 1) + discounted(step + 2);
        let integral = (0..last).step_by(2).map(panel).sum::<f64>() / (3 * STEPS) as f64;
        let benefit = discounted(last) + force * integral;
        let annuity: f64 = (0..last).step_by(STEPS).map(|step| discount(step) - discounted(step)).sum();
        [benefit, annuity, benefit / annuity]
    }

    pub(super) fn premium(&self, interest: f64, inflation: f64) -> f64 {
        self.values(rates(interest, inflation)[2])[2]
    }
}

/// Equations 13, 12 and 14: the force of interest, the real rate and the real force.
pub(super) fn rates(interest: f64, inflation: f64) -> [f64; 3] {
    let real_growth = (1.0 + interest) / (1.0 + inflation);
    [(1.0 + interest).ln(), real_growth - 1.0, real_growth.ln()]
}

/// The elasticity at `rate`, from the least-squares line through the premiums at `rates`.
pub(super) fn regression_elasticity(rate: f64, rates: &[f64], premium: impl Fn(f64) -> f64) -> Option<f64> {
    let mean = rates.iter().sum::<f64>() / rates.len() as f64;
    let covariance: f64 = rates.iter().map(|&own| (own - mean) * premium(own)).sum();
    let variance: f64 = rates.iter().map(|&own| (own - mean).powi(2)).sum();
    finite(covariance / variance * rate / premium(rate))
}

/// Kendall's τ of the men's and women's rates paired by age, and the AIC of a Gumbel copula fitted to their ranks.
/// Rates that never change with age have neither.
pub(super) fn dependence_of_rates([men, women]: &[LifeTable; 2]) -> Option<[f64; 2]> {
    let ages = men.ages().filter(|age| women.ages().contains(age));
    let (his, hers): (Vec<f64>, Vec<f64>) = ages.map(|age| (men.rate(age), women.rate(age))).unzip();
    let tau = fitting::kendall_tau(&his, &hers).ok()?;
    let pairs: Vec<_> = minus_log_ranks(&his).zip(minus_log_ranks(&hers)).collect();
    let log_likelihood = |theta: f64| {
        let log_density = |&(a, b): &(f64, f64)| {
            let sum = a.powf(theta) + b.powf(theta);
            let root = sum.powf(1.0 / theta);
            a + b - root + (theta - 1.0) * (a * b).ln() + (1.0 / theta - 2.0) * sum.ln() + (root + theta - 1.0).ln()
        };
        pairs.iter().map(log_density).sum::<f64>()
    };
    Some([tau, 2.0 - 2.0 * log_likelihood(maximum(1.0, 100.0, log_likelihood))])
}

/// −ln(rank / (n + 1)), with ties sharing their mean rank.
fn minus_log_ranks(values: &[f64]) -> impl Iterator<Item = f64> {
    values.iter().map(|value| {
        let below = values.iter().filter(|&other| other < value).count();
        let up_to = values.iter().filter(|&other| other <= value).count();
        -((below + up_to + 1) as f64 / (2 * values.len() + 2) as f64).ln()
    })
}
