//! The one projection: a policy year's payments, times their chances, discounted.

use crate::basis::economy::Economy;
use crate::contract::{Claim, Contract, Leg, Legs, Stream};
use crate::dependence::Outlook;
use crate::numerics::Quadrature;

/// Adds up policy years as values at one time, the outlook's `known_at`. It keeps a sum for each of the outlook's rows,
/// which are the sets that may be alive at that time. At issue there is one row, with all alive.
pub(crate) struct Projection<'a> {
    pub(crate) outlook: Outlook<'a>,
    pub(super) contract: &'a Contract,
    pub(super) streams: Vec<&'a Stream>,
    pub(super) claims: Vec<&'a Claim>,
    pub(super) economy: &'a Economy,
    /// The years added so far.
    pub(crate) totals: Vec<Legs>,
    /// The last year added.
    pub(crate) latest: Vec<Legs>,
    /// The rounding error in any row's totals.
    pub(crate) noise: Legs,
    /// What each row's integrals may be wrong by, where they would not settle.
    pub(crate) shortfalls: Vec<Legs>,
    pub(super) quadrature: Quadrature,
    /// The rest are buffers, kept so that a year allocates nothing.
    corners: Vec<f64>,
    sizes: Vec<f64>,
    pub(super) due: Vec<(&'a Stream, f64)>,
    pub(super) opening: Vec<[f64; 2]>,
}

impl<'a> Projection<'a> {
    /// From an outlook that stands at issue.
    pub(crate) fn new(outlook: Outlook<'a>, contract: &'a Contract, economy: &'a Economy) -> Self {
        Self {
            outlook,
            contract,
            streams: contract.streams().collect(),
            claims: contract.claims().collect(),
            economy,
            totals: vec![Legs::default()],
            latest: Vec::new(),
            noise: Legs::default(),
            shortfalls: vec![Legs::default()],
            quadrature: Quadrature::default(),
            corners: Vec::new(),
            sizes: Vec::new(),
            due: Vec::new(),
            opening: Vec::new(),
        }
    }

    /// Starts afresh at a later year, for the given sets of survivors.
    #[cfg(feature = "analysis")]
    pub(crate) fn restart(&mut self, year: usize, rows: &[crate::dependence::Set]) {
        self.outlook.restart(year, rows.iter().copied());
        self.noise = Legs::default();
        for sums in [&mut self.totals, &mut self.shortfalls] {
            sums.clear();
            sums.resize(rows.len(), Legs::default());
        }
    }

    /// A year holds what is due in advance from its start, and its own claims and arrears.
    pub(crate) fn add_year(&mut self, year: usize) {
        self.latest.clear();
        self.latest.resize(self.totals.len(), Legs::default());
        self.add_streams(year);
        self.add_claims(year);
        for (total, latest) in self.totals.iter_mut().zip(&mut self.latest) {
            latest[Leg::Commission] = self.contract.commission(year) * latest[Leg::Premiums];
            total.add(latest, 1.0);
        }
    }

    /// Adds integrals to `legs`, each times its factor. `integrand` writes every row of one leg, then of the next.
    pub(super) fn integrate<const N: usize>(
        &mut self,
        start: f64,
        end: f64,
        legs: [(Leg, f64); N],
        integrand: &mut dyn FnMut(&mut Outlook<'_>, f64, &mut [f64]) -> f64,
    ) {
        let Self { outlook, totals, latest, .. } = self;
        outlook.group.corners(start, end, outlook.known_at, &mut self.corners);
        self.sizes.clear();
        for (leg, factor) in legs {
            let size = |(total, latest): (&Legs, &Legs)| ((total[leg] + latest[leg]) / factor).abs();
            self.sizes.extend(totals.iter().zip(latest.iter()).map(size));
        }
        let noise =
            self.quadrature.integrate(&self.corners, &self.sizes, &mut |time, values| integrand(outlook, time, values));
        for (index, (leg, factor)) in legs.into_iter().enumerate() {
            for (row, latest) in latest.iter_mut().enumerate() {
                latest[leg] += factor * self.quadrature.values[index * totals.len() + row];
                self.shortfalls[row][leg] += factor.abs() * self.quadrature.shortfalls[index * totals.len() + row];
            }
            self.noise[leg] += factor.abs() * noise;
        }
    }
}
