//! Seeded requests that range over everything the interface allows.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use serde_json::{Value, json};

pub struct Dice(Pcg64);

/// Runs `check` with `count` seeds; more of them if `SEHIDUP_FUZZ` gives a factor.
pub fn for_seeds(count: u64, check: impl Fn(&mut Dice)) {
    let factor: u64 = std::env::var("SEHIDUP_FUZZ").map_or(1, |factor| factor.parse().unwrap());
    (0..count * factor).for_each(|seed| check(&mut Dice(Pcg64::seed_from_u64(seed))));
}

impl Dice {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0.random_range(low..high)
    }

    pub fn whole(&mut self, low: usize, high: usize) -> usize {
        self.0.random_range(low..=high)
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.whole(1, odds) == 1
    }

    pub fn pick(&mut self, choices: Value) -> Value {
        let choices = choices.as_array().unwrap();
        choices[self.whole(0, choices.len() - 1)].clone()
    }

    pub fn mortality(&mut self) -> Value {
        let table = |id: &str| json!({ "kind": "table", "id": id });
        let rates: Vec<f64> =
            (0..=105).map(|age| if age == 105 { 1.0 } else { (0.0004 * 1.07_f64.powi(age)).min(0.6) }).collect();
        let select: Vec<_> = (0..=100).map(|age| [0.5 * rates[age], 0.8 * rates[age + 1]]).collect();
        self.pick(json!([
            table("tmi4-2019"), table("tmi4-2019"), table("tmi3-2011"), table("tmpi-2023"),
            { "kind": "rates", "firstAge": 0, "unisex": rates, "select": { "firstAge": 0, "unisex": select } },
            { "kind": "de-moivre", "omega": 104.5 },
            { "kind": "gompertz", "b": 0.0003, "c": 1.07 },
            { "kind": "weibull", "shape": 7.5, "scale": 82 },
            { "kind": "improved", "table": table("tmi3-2011"), "baseYear": 2011, "issueYear": 2027, "rates": { "firstAge": 50, "unisex": [0.02, 0.01, -0.002] } },
            { "kind": "by-sex", "male": { "kind": "makeham", "a": 0.00022, "b": 2.7e-6, "c": 1.124 }, "female": table("tmi4-2019") },
        ]))
    }

    pub fn life(&mut self) -> Value {
        let age = if self.one_in(3) { self.between(5.0, 85.0) } else { self.whole(5, 85) as f64 };
        let mut life = json!({ "age": age, "sex": self.pick(json!(["male", "female"])) });
        if self.one_in(4) {
            life["rating"] = json!({ "multiplier": self.between(0.7, 3.0), "flatExtra": self.between(0.0, 0.01), "ageShift": self.whole(0, 4) });
        }
        if self.one_in(6) {
            life["mortality"] = self.mortality();
        }
        life
    }

    /// On deaths from issue; from next to independence to next to the bound.
    pub fn copula(&mut self, lives: usize) -> Value {
        let kind = self.pick(json!(["clayton", "frank", "gumbel", "joe"]));
        let tau = match self.whole(1, 8) {
            1 => 10_f64.powf(self.between(-12.0, -2.0)),
            2 => 1.0 - 10_f64.powf(self.between(-4.0, -1.0)),
            _ => self.between(0.01, 0.85),
        };
        let sign = if kind == "frank" && lives == 2 && self.one_in(3) { -1.0 } else { 1.0 };
        json!({ "kind": kind, "tau": sign * tau })
    }

    /// A model under which each life keeps its own survival from issue.
    pub fn margin_keeping(&mut self, lives: usize) -> Value {
        match self.whole(1, 10) {
            1 | 2 => json!({ "kind": "independent" }),
            3 => json!({ "kind": if lives == 2 && self.one_in(2) { "countermonotonic" } else { "comonotonic" } }),
            _ => {
                let mut copula = match lives == 2 && self.one_in(5) {
                    true => json!({ "kind": "fgm", "tau": self.between(-0.22, 0.22) }),
                    false => self.copula(lives),
                };
                copula["couples"] = self.pick(json!(["deaths", "survivals"]));
                copula
            }
        }
    }

    pub fn dependence(&mut self, lives: usize) -> Value {
        if lives == 2 && self.one_in(5) {
            return json!({ "kind": "widowhood", "multipliers": [self.between(0.7, 4.0), self.between(0.7, 4.0)] });
        }
        let mut dependence = self.margin_keeping(lives);
        if dependence["tau"].as_f64().is_some_and(|tau| tau > -0.5) && self.one_in(3) {
            dependence["from"] = json!("birth");
        }
        dependence
    }

    pub fn interest(&mut self) -> Value {
        let usual = self.between(0.01, 0.1);
        self.pick(json!([usual, usual, usual, usual, 0, -0.05, -0.01, 0.5]))
    }

    pub fn expenses(&mut self) -> Value {
        json!({
            "firstYear": { "fixed": 30, "ofSumAssured": 0.002, "ofPremium": self.between(0.0, 0.3) },
            "renewal": { "fixed": 2, "ofSumAssured": 0.0005, "ofPremium": 0.05 },
        })
    }

    /// Lives and a basis with any dependence, on a plain term product.
    pub fn group(&mut self, lives: usize) -> Value {
        let mut request = json!({
            "lives": (0..lives).map(|_| self.life()).collect::<Vec<_>>(),
            "product": { "kind": "term", "sumAssured": 1000, "years": self.whole(1, 40) },
            "basis": {
                "mortality": self.mortality(),
                "fractionalAges": self.pick(json!(["udd", "constant-force", "balducci"])),
                "interest": self.interest(),
                "inflation": self.between(-0.02, 0.08),
                "dependence": self.dependence(lives),
            },
        });
        if self.one_in(3) {
            let lethality = if self.one_in(4) { 1.0 } else { self.between(0.0, 1.0) };
            request["basis"]["shock"] = json!({ "probability": self.between(0.0, 0.05), "lethality": lethality, "strikes": self.pick(json!(["each", "all"])) });
        }
        if sehidup::price(&crate::parse(&request)).is_err_and(|fault| fault.code == "too-rare") {
            request["basis"]["dependence"]["from"] = json!("issue");
        }
        request
    }

    pub fn status(&mut self, lives: usize) -> Value {
        let alive = self.whole(1, lives);
        self.pick(json!(["joint", "last-survivor", { "atLeast": alive }]))
    }

    pub fn frequency(&mut self) -> Value {
        self.pick(json!([1, 1, 2, 4, 12, "continuous"]))
    }

    pub fn product(&mut self, lives: usize) -> Value {
        let (years, deferred) = (self.whole(1, 30), if self.one_in(3) { self.whole(1, 10) } else { 0 });
        let (status, frequency) = (self.status(lives), self.frequency());
        let claims = self.pick(json!(["end-of-year", "end-of-month", "immediate"]));
        let index = self.pick(json!(["none", "none", "yearly", "continuous"]));
        let (timing, open_years) = (self.pick(json!(["advance", "arrears"])), self.pick(json!([years, years, null])));
        let life = self.whole(0, lives - 1);
        match self.whole(1, if lives == 1 { 8 } else { 9 }) {
            1 => {
                json!({ "kind": "term", "sumAssured": 1000, "years": years, "deferredYears": deferred, "status": status, "claims": claims, "indexation": index })
            }
            2 => {
                json!({ "kind": "whole-life", "sumAssured": 1000, "deferredYears": deferred, "status": status, "claims": claims, "indexation": index })
            }
            3 => {
                json!({ "kind": "endowment", "sumAssured": 1000, "years": years, "maturityBenefit": 700, "status": status, "claims": claims, "indexation": index })
            }
            4 => {
                json!({ "kind": "pure-endowment", "sumAssured": 1000, "years": years, "status": status, "indexation": index })
            }
            5 => {
                json!({ "kind": "mortgage", "loan": 1000, "loanRate": 0.09, "years": years, "schedule": self.pick(json!(["annuity", "flat"])), "status": status, "claims": claims })
            }
            6 => {
                json!({ "kind": "annuity", "payment": 1000, "years": open_years, "deferredYears": deferred, "frequency": frequency, "timing": timing, "survivorShare": self.pick(json!([1, 0.6])), "status": status, "indexation": index })
            }
            7 => {
                json!({ "kind": "contingent", "sumAssured": 1000, "years": open_years, "life": life, "order": self.whole(1, lives), "claims": claims, "indexation": index })
            }
            8 => {
                json!({ "kind": "family", "years": years, "maturityBenefit": 1000, "incomeByDeaths": (1..lives).map(|deaths| 100 * deaths).collect::<Vec<_>>(), "refundPremiums": self.one_in(2), "indexation": index })
            }
            _ => {
                json!({ "kind": "reversionary-annuity", "payment": 1000, "years": open_years, "deferredYears": deferred, "frequency": frequency, "timing": timing, "annuitant": life, "indexation": index })
            }
        }
    }

    /// Any product, premiums and basis that have a premium.
    pub fn request(&mut self, lives: usize) -> Value {
        loop {
            let mut request = self.group(lives);
            request["product"] = self.product(lives);
            request["premiums"] = json!({
                "frequency": self.frequency(),
                "years": self.pick(json!([null, null, 1])),
                "status": self.pick(json!([null, null, "joint"])),
                "indexation": self.pick(json!(["none", "none", "yearly", "continuous"])),
            });
            if self.one_in(2) {
                request["basis"]["expenses"] = self.expenses();
            }
            if !sehidup::price(&crate::parse(&request)).is_err_and(|fault| fault.code.ends_with("-premium")) {
                return request;
            }
        }
    }
}
