//! Seeded plans and interest curves.

use serde_json::{Value, json};

use crate::parse_any;
use crate::random::Dice;

impl Dice {
    pub fn curve(&mut self) -> Value {
        let mut rate = || self.between(0.03, 0.1);
        let rates = [rate(), rate(), rate(), rate()];
        let volatility = self.between(0.0, 0.02);
        self.pick(json!([
            { "kind": "by-year", "rates": rates },
            { "kind": "spot", "points": [{ "years": 2, "rate": rates[0] }, { "years": 9, "rate": rates[1] }, { "years": 30, "rate": 0.07 }] },
            { "kind": "vasicek", "start": rates[0], "mean": rates[1], "speed": 0.2, "volatility": volatility },
            { "kind": "cir", "start": rates[0], "mean": rates[1], "speed": 0.2, "volatility": 5.0 * volatility },
        ]))
    }

    fn who(&mut self, lives: usize) -> Value {
        if self.one_in(3) { json!({ "life": self.whole(0, lives - 1) }) } else { self.status(lives) }
    }

    /// A year from either end of the term, or past it.
    fn policy_year(&mut self) -> i64 {
        self.whole(1, 25) as i64 * if self.one_in(4) { -1 } else { 1 }
    }

    fn step(&mut self) -> Value {
        let share = self.between(0.05, 1.0);
        if self.one_in(2) {
            return json!({ "year": self.policy_year(), "share": share });
        }
        json!({
            "from": if self.one_in(3) { Value::Null } else { self.policy_year().into() },
            "to": if self.one_in(2) { Value::Null } else { self.policy_year().into() },
            "share": share,
            "step": self.pick(json!([null, null, 0.1, -0.13])),
            "growth": self.pick(json!([null, null, 0.03, -0.2])),
        })
    }

    fn shares(&mut self) -> Value {
        if self.one_in(3) {
            self.between(0.05, 1.0).into()
        } else {
            (0..self.whole(1, 3)).map(|_| self.step()).collect()
        }
    }

    fn benefit(&mut self, lives: usize) -> Value {
        let claims = self.pick(json!(["end-of-year", "end-of-year", "end-of-month", "immediate"]));
        let indexation = self.pick(json!(["none", "none", "yearly", "continuous"]));
        let who = if self.one_in(3) { Value::Null } else { self.who(lives) };
        let lasting = if self.one_in(3) { json!("always") } else { who.clone() };
        let after = if self.one_in(3) { self.who(lives) } else { Value::Null };
        let (of_cover, of_premiums) = match self.whole(1, 5) {
            1 => (Value::Null, self.shares()),
            2 => (self.shares(), self.shares()),
            _ => (self.shares(), Value::Null),
        };
        match self.whole(1, 7) {
            1 | 2 => {
                json!({ "kind": "death", "who": who, "claims": claims, "indexation": indexation, "ofCover": of_cover, "ofPremiums": of_premiums })
            }
            3 | 4 => {
                json!({ "kind": "survival", "while": lasting, "after": after, "indexation": indexation, "ofCover": of_cover, "ofPremiums": of_premiums })
            }
            5 | 6 => json!({
                "kind": "income", "while": lasting, "after": after, "indexation": indexation, "ofCover": self.shares(),
                "frequency": self.frequency(), "timing": self.pick(json!(["advance", "arrears"])),
            }),
            _ => json!({
                "kind": "loan", "who": who, "claims": claims, "loanRate": 0.09,
                "months": self.pick(json!([null, 7, 30, 100])), "schedule": self.pick(json!(["annuity", "flat"])),
            }),
        }
    }

    /// A plan of up to four benefits that has a premium above 0, on any basis with flat interest.
    pub fn plan_request(&mut self, lives: usize) -> Value {
        let mut request = self.group(lives);
        request["basis"]["interest"] = self.between(0.05, 0.1).into();
        request["basis"]["inflation"] = self.between(-0.02, 0.03).into();
        if self.one_in(2) {
            request["basis"]["expenses"] = self.expenses();
        }
        let years = if self.one_in(6) { Value::Null } else { self.whole(1, 30).into() };
        loop {
            request["product"] = json!({
                "kind": "plan", "sumAssured": 1000, "years": years,
                "status": if self.one_in(5) { json!("always") } else { self.who(lives) },
                "payer": if self.one_in(2) { Value::Null } else { self.who(lives) },
                "benefits": (0..self.whole(1, 4)).map(|_| self.benefit(lives)).collect::<Vec<_>>(),
            });
            request["premiums"] = json!({
                "frequency": self.frequency(),
                "years": self.pick(json!([null, null, 1, 5])),
                "indexation": self.pick(json!(["none", "none", "yearly", "continuous"])),
            });
            match parse_any(&request).price() {
                Ok(price) if price.net_premium > 0.0 => return request,
                // Anything but a plan that breaks its own rules, or returns more premiums than it takes, is a fault.
                Err(fault) if !fault.field.starts_with("product") && !fault.code.contains("premium") => {
                    panic!("{fault} in {request}")
                }
                _ => {}
            }
        }
    }
}
