//! The kinds of request that the first release accepted. This list is closed.

use super::CurveRequest;
use crate::basis::mortality::Mortality;
use crate::contract::products::Product;
use crate::dependence::CopulaFamily::{Clayton, Frank, Gumbel, Joe};

impl CurveRequest {
    /// Whether it is held to a limit on time. A request that the first release would run, however slowly, is not.
    pub(crate) fn has_time_limit(&self) -> bool {
        use Product::*;
        let has_first_product = matches!(
            self.product,
            Term(_)
                | WholeLife(_)
                | Endowment(_)
                | PureEndowment(_)
                | Mortgage(_)
                | Annuity(_)
                | ReversionaryAnnuity(_)
                | Contingent(_)
                | Family(_)
        );
        let copula = self.basis.dependence.copula();
        let mut mortalities =
            self.lives.iter().filter_map(|life| life.mortality.as_ref()).chain([&self.basis.mortality]);
        !(has_first_product
            && self.basis.interest.is_flat()
            && copula.is_none_or(|(family, _)| matches!(family, Clayton | Frank | Gumbel | Joe))
            && mortalities.all(is_first_mortality))
    }
}

fn is_first_mortality(mortality: &Mortality) -> bool {
    use Mortality::*;
    match mortality {
        BySex(by_sex) => is_first_mortality(&by_sex.male) && is_first_mortality(&by_sex.female),
        other => matches!(other, Table(_) | Rates(_) | DeMoivre(_) | Gompertz(_) | Makeham(_)),
    }
}
