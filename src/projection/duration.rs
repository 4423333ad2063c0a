//! How long a call will take, so that one which would pass half a minute is refused before it starts.
//!
//! Costs are in nanoseconds of the wasm package on the machine of docs/performance.md. `benches/limits.js` holds them
//! against the clock. Requests of the kinds that the first release knew are held only to its looser limit, in `work`.

use crate::contract::{Claims, Contract, Trigger};
use crate::dependence::{Group, Link};
use crate::error::{Error, Result};

pub(crate) const MOST_SECONDS: f64 = 30.0;
/// How many times as long a copula takes in 30 digits.
const DOUBLE: f64 = 4.5;
/// The usual number of points at which one smooth stretch is integrated.
const NODES: f64 = 10.0;

/// Seconds, in 16 digits alone and with the second pass in 30 that may follow.
#[derive(Clone, Copy, Default)]
pub(crate) struct Duration {
    pub(crate) plain: f64,
    pub(crate) at_most: f64,
}

/// One contract on one group, to the policy year `last_year`.
pub(crate) struct Job<'a> {
    group: &'a Group,
    contract: &'a Contract,
    last_year: usize,
    /// The smooth stretches of a usual year, where there is anything to integrate.
    stretches: f64,
}

impl<'a> Job<'a> {
    pub(crate) fn new(group: &'a Group, contract: &'a Contract, last_year: usize) -> Self {
        let integrates = contract.streams().any(|stream| stream.frequency.per_year().is_none())
            || contract.benefits_need_integrals()
            || matches!(group.link, Link::Widowhood(_));
        let mut corners = Vec::new();
        let mut stretches_in = |eighth: usize| {
            let year = (last_year * eighth / 8) as f64;
            group.corners(year, year + 1.0, 0.0, &mut corners);
            corners.len() - 1
        };
        let stretches =
            if integrates { [1, 3, 5, 7].map(&mut stretches_in).iter().sum::<usize>() as f64 / 4.0 } else { 1.0 };
        Self { group, contract, last_year, stretches }
    }

    /// How many times the chances of the sets of survivors are worked out from the policy year `from` on, and how many
    /// times an amount is weighed by them.
    fn moments_and_means(&self, from: usize) -> (f64, f64) {
        let years = |first: usize, until: usize| until.min(self.last_year + 1).saturating_sub(first.max(from)) as f64;
        let integral = NODES * self.stretches;
        // Streams share their dates, and each leg has one integral.
        let (mut dates, mut integrals, mut means) = (years(0, usize::MAX), [0.0_f64; 2], 0.0);
        for (index, stream) in self.contract.streams().enumerate() {
            let years = years(stream.schedule.from(), stream.schedule.until());
            let count = stream.frequency.per_year().map_or(integral, |count| count as f64);
            let shared = if stream.frequency.per_year().is_some() { &mut dates } else { &mut integrals[index.min(1)] };
            *shared = shared.max(years * count);
            means += years * count;
        }
        let mut claims = 0.0;
        for (index, claim) in self.contract.claims().enumerate() {
            let periods = claim.periods() as f64;
            let each_year = match claim.trigger {
                Trigger::DeathInOrder { .. } if self.group.accidents.happen() => 3.0 * integral,
                Trigger::DeathInOrder { .. } => 1.5 * integral,
                Trigger::Failure { .. } if claim.timing == Claims::Immediate => {
                    0.8 * NODES * (self.stretches + periods - 1.0) + periods
                }
                Trigger::Failure { .. } => periods,
            };
            // The first claim starts at the moment that the streams leave off.
            claims +=
                years(claim.schedule.from(), claim.schedule.until()) * (each_year + if index > 0 { 1.0 } else { -0.9 });
        }
        (dates + integrals[0] + integrals[1] + claims, means + 2.0 * claims)
    }

    /// Of one such moment, with `times` on each life's axis.
    fn moment(&self, times: usize) -> f64 {
        let (link, lives) = (self.group.link, self.group.size() as i32);
        // From birth, a life may also be dead before issue.
        let terms = (times as f64 + f64::from(u8::from(link.is_from_birth() && link.takes_deaths(0)))).powi(lives);
        let shocks = if self.group.accidents.happen() { 10.0 * (times as f64).powi(lives) } else { 0.0 };
        let own = match link {
            Link::Widowhood(_) => 900.0,
            Link::Independent => 50.0 * f64::from(lives) + 14.0 * terms,
            Link::Bound { .. } => 50.0 * f64::from(lives) + 25.0 * terms,
            Link::Copula { .. } => 100.0 * f64::from(lives) + 65.0 * terms,
        };
        100.0 + own + shocks
    }

    /// Of looking up every schedule once.
    fn schedules(&self) -> f64 {
        let streams = self.contract.streams().map(|stream| stream.schedule.steps());
        let claims = self.contract.claims().map(|claim| (2 + claim.periods()) * claim.schedule.steps());
        8.0 * streams.chain(claims).sum::<usize>() as f64
    }

    /// The years from `from` on, with `cells` chances in the outlook's table.
    fn projection(&self, from: usize, times: usize, cells: f64) -> Duration {
        let (moments, means) = self.moments_and_means(from);
        let grid = moments * self.moment(times);
        let years = (self.last_year + 1 - from) as f64;
        let rest = 4.0 * cells * moments + (30.0 + 2.5 * cells) * means + years * self.schedules();
        let second_pass = match self.group.link {
            Link::Copula { .. } => DOUBLE * grid + rest,
            Link::Independent => 1.5 * grid + rest,
            Link::Bound { .. } | Link::Widowhood(_) => 0.0,
        };
        Duration { plain: 1e-9 * (grid + rest), at_most: 1e-9 * (grid + rest + second_pass) }
    }

    pub(crate) fn price(&self) -> Duration {
        // An income that ends at the next death also asks who was alive as it started.
        let times = if self.contract.start_of_income_to_next_death().is_some() { 3 } else { 2 };
        self.projection(0, times, 2_f64.powi(self.group.size() as i32))
    }

    #[cfg(feature = "analysis")]
    pub(crate) fn reserves(&self) -> f64 {
        let lives = self.group.size() as i32;
        if self.group.link.is_memoryless() {
            return self.projection(0, 2, 4_f64.powi(lives) / 2.0).plain;
        }
        // Rare states need the second pass, and only a contract that outlasts a death has many.
        let all = crate::dependence::everyone(self.group.size());
        let outlasts_a_death = self.contract.sets_in_play().any(|sets| sets.paid().any(|set| set != all));
        let income_from = self.contract.start_of_income_to_next_death().unwrap_or(0);
        let from_year = |year: usize| {
            let cells = if outlasts_a_death { 3_f64 } else { 2_f64 }.powi(lives);
            let Duration { plain, at_most } = self.projection(year, if year < income_from { 4 } else { 3 }, cells);
            if outlasts_a_death { at_most } else { plain }
        };
        (0..=self.last_year).map(from_year).sum()
    }

    /// Of one simulated group. From birth, one that does not reach issue is drawn again.
    #[cfg(feature = "analysis")]
    pub(crate) fn draw(&self) -> f64 {
        let lives = self.group.size() as f64;
        let lifetimes = match self.group.link {
            Link::Copula { .. } => (150.0 + 100.0 * lives) / self.group.reach,
            Link::Independent | Link::Bound { .. } | Link::Widowhood(_) => 30.0 * lives,
        };
        let times_of_death: f64 = self.group.lives.iter().map(|life| life.cost_of_inverse()).sum();
        let shocks = if self.group.accidents.happen() { 200.0 * lives } else { 0.0 };
        let flows = (self.contract.streams().count() + self.contract.claims().count()) as f64;
        // A continuous stream looks up its schedule at each death.
        let continuous = self.contract.streams().filter(|stream| stream.frequency.per_year().is_none());
        let continuous: usize = continuous.map(|stream| 6 + stream.schedule.steps()).sum();
        let claims: usize = self.contract.claims().map(|claim| claim.schedule.steps()).sum();
        let schedules = 16.0 * (claims as f64 + lives * continuous as f64);
        1e-9 * (lifetimes + times_of_death + shocks + 20.0 * lives * flows + schedules)
    }
}

/// `advice` completes "… seconds: ".
pub(crate) fn check(seconds: f64, field: &str, advice: &str) -> Result<()> {
    if seconds <= MOST_SECONDS {
        return Ok(());
    }
    let message = format!("it would take about {seconds:.0} seconds, and the limit is {MOST_SECONDS}: {advice}");
    Err(Error::new("too-much-work", field, message).with("value", seconds).with("max", MOST_SECONDS))
}
