//! The engine against closed forms, published figures, identities and simulation.

mod analysis;
mod closed_forms;
mod curves;
mod identities;
mod laws_and_copulas;
mod plans;
mod published;
mod random;
mod random_plans;
mod rate_book;
mod refusals;
mod reserves;
mod simulation;

use std::cell::Cell;

use sehidup::{CurveRequest, Price, Request, from_json};
use serde_json::{Value, json};

fn parse(request: &Value) -> Request {
    from_json(&request.to_string()).unwrap_or_else(|fault| panic!("{fault} in {request}"))
}

/// For a request that may have an interest curve.
fn parse_any(request: &Value) -> CurveRequest {
    from_json(&request.to_string()).unwrap_or_else(|fault| panic!("{fault} in {request}"))
}

fn priced(request: &Value) -> Price {
    parse_any(request).price().unwrap_or_else(|fault| panic!("{fault} in {request}"))
}

/// A copy of `request` with the fields at dotted paths set.
fn with(request: &Value, changes: Value) -> Value {
    let mut request = request.clone();
    for (path, value) in changes.as_object().unwrap() {
        let step = |node, key| step_into(node, key);
        *path.split('.').fold(&mut request, step) = value.clone();
    }
    request
}

fn step_into<'a>(node: &'a mut Value, key: &str) -> &'a mut Value {
    match key.parse::<usize>() {
        Ok(index) => &mut node[index],
        Err(_) => &mut node[key],
    }
}

/// A man of 40 and a woman of 35, Rp500 million for 20 years, TMI IV at 6%.
fn couple() -> Value {
    json!({
        "lives": [{ "age": 40, "sex": "male" }, { "age": 35, "sex": "female" }],
        "product": { "kind": "term", "sumAssured": 500_000_000, "years": 20 },
        "basis": { "mortality": { "kind": "table", "id": "tmi4-2019" }, "interest": 0.06 },
    })
}

#[track_caller]
fn assert_within(got: f64, wanted: f64, slack: f64, context: &Value) {
    assert!((got - wanted).abs() <= slack, "got {got}, wanted {wanted} ± {slack:e}, in {context}");
}

#[track_caller]
fn assert_relative(got: f64, wanted: f64, tolerance: f64, context: &Value) {
    assert_within(got, wanted, tolerance * wanted.abs(), context);
}

/// Counts the checks of a test that skips some cases, so that it cannot pass by skipping them all.
#[derive(Default)]
struct Tally(Cell<usize>);

impl Tally {
    fn count(&self) {
        self.add(1);
    }

    fn add(&self, checks: usize) {
        self.0.set(self.0.get() + checks);
    }

    #[track_caller]
    fn assert_at_least(&self, least: usize, what: &str) {
        assert!(self.0.get() >= least, "checked {} {what}, wanted at least {least}", self.0.get());
    }
}

/// The stated accuracy of sums, and of integrals.
const SUMS: f64 = 1e-9;
const INTEGRALS: f64 = 1e-7;
