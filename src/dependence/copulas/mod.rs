//! The copula families. Each has one file, with all that pricing, simulation and fitting need of it.

mod archimedean;
mod clayton;
mod family;
mod fgm;
mod frank;
mod gumbel;
mod joe;
#[macro_use]
mod register;

pub(crate) use family::{Argument, Family, Formula};
#[cfg(feature = "analysis")]
pub(crate) use family::{Bivariate, Draws};

copula_families! {
    clayton::Clayton,
    frank::Frank,
    gumbel::Gumbel,
    joe::Joe,
    fgm::Fgm,
}

#[cfg(feature = "analysis")]
impl CopulaFamily {
    /// Those that a sweep or a fit takes when it is asked for none in particular.
    pub(crate) const USUAL: [Self; 4] = [Self::Clayton, Self::Frank, Self::Gumbel, Self::Joe];
}
