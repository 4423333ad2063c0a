//! A catalogue through the crate's public calls. The package's tests hold the rules in full.
#![cfg(feature = "files")]

use sehidup::Sex;
use sehidup::catalogue::{Catalogue, ProductLife, ProductRequest, RiderChoice};
use sehidup::files::{LoanOptions, quote_loans};

const BOOK: &[u8] = include_bytes!("../cases/catalogue-book.json");

#[test]
fn a_product_is_quoted_with_a_rider_and_a_bad_request_stops_no_other() {
    let catalogue = Catalogue::open(BOOK).unwrap();
    let mut request = ProductRequest::new("berjangka", vec![ProductLife::new(35, Sex::Male)]);
    (request.date, request.years, request.cover) = (Some("2027-01-15".into()), Some(20), Some(300e6));
    request.riders.push(RiderChoice::new("kritis"));

    // 300,000 × 4.47 + 60,000, and 300,000 × 3.19.
    let quote = catalogue.quote(&request).unwrap();
    assert_eq!(quote.quoted.lines.iter().map(|line| line.premium).collect::<Vec<_>>(), [1_401_000.0, 957_000.0]);
    assert_eq!(quote.years[19].total_paid, 20.0 * 2_358_000.0);

    let mut unsold = request.clone();
    unsold.years = Some(15);
    let all = catalogue.quote_all(&[unsold, request], &mut |_| ()).unwrap();
    assert_eq!(all[0].as_ref().map_err(|refusal| (refusal.code, &*refusal.field)), Err(("not-offered", "years")));
    assert_eq!(all[1].as_ref().map(|quoted| quoted.premium), Ok(2_358_000.0));
}

#[test]
fn a_joint_loan_is_quoted_from_a_file() {
    let file = "Tgl Lahir;Tgl Lahir Pasangan;Plafon;Tenor;Tgl Akad;Tgl Lunas
20/05/1982;05/10/1986;Rp 80.000.000;30;15/01/2027;01/03/2028";
    let catalogue = Catalogue::open(BOOK).unwrap();
    let totals = quote_loans(file.as_bytes(), &catalogue, "kpr", &LoanOptions::default(), &mut |_| ()).unwrap().totals;
    assert_eq!((totals.premium, totals.refund), (2_237_200.0, 798_842.0));
}

#[test]
fn a_premium_that_is_solved_for_a_margin_is_filed_as_a_rate() {
    use sehidup::catalogue::RateOptions;
    use sehidup::quote::{Rounding, RoundingDirection};
    use sehidup::{ProfitOptions, ProfitTarget};

    let file = r#"{ "format": "sehidup-catalogue", "version": 1, "name": "C", "products": [{
        "id": "p", "name": "P", "need": "protect", "benefits": [{ "kind": "death", "ofCover": 1 }],
        "terms": [{ "years": 1 }], "entryAge": { "min": 30, "max": 30 },
        "basis": { "mortality": { "kind": "rates", "firstAge": 30, "unisex": [0.01, 1] }, "interest": 0.25 } }] }"#;
    let mut profit = ProfitOptions::new(0.25);
    profit.target = Some(ProfitTarget::margin(0.2));
    let mut options = RateOptions::new("p", 1e6, Rounding { step: 0.01, direction: RoundingDirection::Nearest });
    (options.sexes, options.profit) = (vec![Sex::Male], Some(profit));

    // 1,000 × 0.01 ÷ 1.25 is four fifths of 10.
    let generated = Catalogue::open(file.as_bytes()).unwrap().generate_rates(&options, &mut |_| ()).unwrap();
    let rows = &serde_json::to_value(generated).unwrap()["rates"]["rows"];
    assert_eq!(*rows, serde_json::json!([[30.0, "male", 1.0, 1.0, 10.0]]));
}
