//! How sure a price is: the spread of the loss, simulation, and sensitivity to the assumptions.

mod elasticity;
mod loss;
mod simulation;
mod sweep;

pub use elasticity::{Elasticities, Elasticity, Factor, elasticities};
pub use loss::{Loss, LossBin, LossMethod, LossOptions, Percentile, Portfolio, loss_at_issue};
pub use simulation::{Estimate, Simulation, SimulationOptions, simulate};
pub use sweep::{NetAndGross, Sweep, SweepOptions, SweepPoint, SweepRefusal, sweep};
