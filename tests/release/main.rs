//! A program written against release 0.1.0 of the crate. Most of it is checked by compiling.

/// Each struct can be written out with just these fields, of these types.
macro_rules! written_in_full {
    ($($name:ident { $($field:ident: $type:ty),* $(,)? })*) => {
        $(const _: fn($($type),*) -> $name = |$($field),*| $name { $($field),* };)*
    };
}

/// Each struct has at least these fields, of these types.
macro_rules! read_by_field {
    ($($name:ty { $($field:ident: $type:ty),* $(,)? })*) => {
        $($(const _: fn($name) -> $type = |whole| whole.$field;)*)*
    };
}

/// Each enum has just these variants.
macro_rules! matched_in_full {
    ($($name:ident { $($variant:ident $(($type:ty))?),* $(,)? })*) => {
        $(const _: fn($name) = |value| match value {
            $($name::$variant { .. } => {})*
        };)*
        matched_with_wildcard! { $($name { $($variant $(($type))?),* })* }
    };
}

/// Each enum has at least these variants, which can be both built and matched.
macro_rules! matched_with_wildcard {
    ($($name:ident { $($variant:ident $(($type:ty))? $({ $field:ident: $field_type:ty })?),* $(,)? })*) => {
        $($(variant!($name::$variant $(($type))? $({ $field: $field_type })?);)*)*
    };
}

macro_rules! variant {
    ($name:ident::$variant:ident) => {
        const _: bool = matches!(&$name::$variant, $name::$variant);
    };
    ($name:ident::$variant:ident($type:ty)) => {
        const _: fn($type) -> bool = |held| matches!($name::$variant(held), $name::$variant(_));
    };
    ($name:ident::$variant:ident { $field:ident: $type:ty }) => {
        const _: fn($type) -> bool = |$field| matches!($name::$variant { $field }, $name::$variant { $field: _ });
    };
}

/// Each type implements at least the traits before it.
macro_rules! implemented {
    ($([$($bound:path),*] { $($name:ty),* $(,)? })*) => {
        $(const _: () = {
            const fn holds<T: $($bound +)*>() {}
            $(holds::<$name>();)*
        };)*
    };
}

#[allow(clippy::type_complexity, reason = "signatures are written out as callers see them")]
mod exports {
    mod files;
    mod fitting;
    mod quote;
    mod root;
    mod studies;
}

// With globs, as callers may write them: a new export must not clash with one of another module.
use sehidup::quote::*;
use sehidup::*;

/// A man of 40 and a woman of 35, Rp500 million for 20 years, TMI IV at 6%.
fn couple() -> Request {
    let life = |age, sex| Life { age, sex, mortality: None, rating: None };
    Request {
        lives: vec![life(40.0, Sex::Male), life(35.0, Sex::Female)],
        product: Product::Term(Term {
            sum_assured: 500e6,
            years: 20,
            deferred_years: 0,
            status: Status::Joint,
            claims: Claims::EndOfYear,
            indexation: Indexation::None,
        }),
        premiums: Premiums { years: None, frequency: Frequency::Yearly, status: None, indexation: Indexation::None },
        basis: Basis {
            mortality: Mortality::Table(Table { id: TableId::Tmi4 }),
            fractional_ages: FractionalAges::Udd,
            interest: 0.06,
            inflation: 0.0,
            dependence: Dependence::Independent,
            shock: None,
            expenses: None,
        },
    }
}

#[test]
fn a_request_written_in_full_is_the_one_that_defaults_and_json_give() {
    let short = Request {
        lives: vec![Life::new(40.0, Sex::Male), Life::new(35.0, Sex::Female)],
        product: Product::Term(Term { sum_assured: 500e6, years: 20, ..Term::default() }),
        premiums: Premiums::default(),
        basis: Basis::new(TableId::Tmi4, 0.06),
    };
    assert_eq!(short, couple());
    let json = serde_json::to_string(&couple()).unwrap();
    assert_eq!(from_json::<Request>(&json).unwrap(), couple());
    assert_eq!(serde_json::from_str::<Request>(&json).unwrap(), couple());
}

#[test]
fn a_reference_to_a_reference_or_a_box_still_coerces_to_a_request() {
    let (request, boxed) = (&couple(), Box::new(couple()));
    let premiums: Vec<_> = [request].iter().map(|request| price(request).unwrap().net_premium.round()).collect();
    assert_eq!(premiums, [2_851_420.0]);
    assert_eq!(price(&boxed), price(request));
}

#[test]
fn a_refusal_has_its_code_field_and_figures() {
    let refusal = price(&Request { basis: Basis::new(TableId::Tmi4, 6.0), ..couple() }).unwrap_err();
    assert_eq!((refusal.code, refusal.field.as_str()), ("out-of-range", "basis.interest"));
    assert!(refusal.details.contains(&("max", 1.0)));
    assert!(refusal.to_string().starts_with("basis.interest: "));
    assert_eq!(from_json::<Request>("{").unwrap_err().code, "bad-json");
}

#[test]
fn a_named_basis_keeps_its_fingerprint_and_quotes() {
    let Request { product, premiums, basis, .. } = couple();
    let mut named = NamedBasis::new("Sehidup", basis);
    assert_eq!(named.fingerprint(), "YB0Q-AY3Z-804E");
    named.rules.premium_rounding = Rounding { step: 1000.0, direction: RoundingDirection::Up };
    let life = |age, sex| QuoteLife { age: Some(age), born: None, sex, mortality: None, rating: None };
    let lives = vec![life(40.0, Sex::Male), life(35.0, Sex::Female)];
    let quoted = quote(&QuoteRequest { lives, product, premiums, date: None }, &named, &QuoteOptions::default());
    assert_eq!(quoted.as_ref().map(|quote| (quote.premium, &quote.request)), Ok((2_852_000.0, &couple())));
    assert_eq!(NamedBasis::from_json(&serde_json::to_string(&named).unwrap()), Ok(named));
}
