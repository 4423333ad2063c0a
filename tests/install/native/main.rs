use sehidup::catalogue::{Catalogue, ProductLife, ProductRequest};
use sehidup::{Basis, Frequency, Life, Premiums, Product, Request, Sex, TableId, Term, price};

fn main() -> sehidup::Result<()> {
    let request = Request {
        lives: vec![Life::new(40.0, Sex::Male), Life::new(35.0, Sex::Female)],
        product: Product::Term(Term { sum_assured: 500e6, years: 20, ..Term::default() }),
        premiums: Premiums::default(),
        basis: Basis::new(TableId::Tmi4, 0.06),
    };

    let catalogue = Catalogue::open(include_bytes!("catalogue.json"))?;
    let mut wanted = ProductRequest::new("berjangka", vec![ProductLife::new(35, Sex::Male)]);
    (wanted.cover, wanted.frequency) = (Some(200e6), Frequency::Monthly);

    println!("{:.0} {}", price(&request)?.net_premium, catalogue.quote(&wanted)?.quoted.premium);
    Ok(())
}
