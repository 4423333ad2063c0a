//! Draws dependent lifetimes.

use super::copulas::Draws;
use super::{Group, Link, MAX_LIVES};
use crate::numerics::Random;

pub(crate) struct Sampler<'a> {
    group: &'a Group,
    copula: Option<Box<dyn Draws>>,
    random: Random,
}

impl<'a> Sampler<'a> {
    pub(crate) fn new(group: &'a Group, seed: u32) -> Self {
        let copula = match group.link {
            Link::Copula { family, theta, .. } => Some(family.rules().draws(theta.abs())),
            Link::Independent | Link::Bound { .. } | Link::Widowhood(_) => None,
        };
        Self { group, copula, random: Random::new(seed) }
    }

    /// Writes each life's time of death from issue: infinite for one who outlives a table that does not close.
    pub(crate) fn draw(&mut self, deaths: &mut [f64]) {
        let group = self.group;
        let (hazards, shocks) = (self.fatal_hazards(), self.fatal_shocks());
        for (life, death) in deaths.iter_mut().enumerate() {
            *death = group.lives[life].time_at(hazards[life]).min(shocks[life]);
        }
        if let Link::Widowhood(multipliers) = group.link
            && deaths[0] != deaths[1]
        {
            let survivor = usize::from(deaths[1] > deaths[0]);
            let spent = group.lives[survivor].hazard(deaths[1 - survivor]);
            let hazard = spent + (hazards[survivor] - spent) / multipliers[survivor];
            deaths[survivor] = group.lives[survivor].time_at(hazard).min(shocks[survivor]);
        }
    }

    /// The hazard from issue at which each life dies. From birth, a group that does not reach issue is drawn again.
    fn fatal_hazards(&mut self) -> [f64; MAX_LIVES] {
        let group = self.group;
        let mut hazards = [0.0; MAX_LIVES];
        loop {
            // Under a Fréchet bound, all lives have this one argument.
            let mut shared = 0.0;
            match &mut self.copula {
                Some(copula) => copula.start_group(&mut self.random),
                None => shared = self.random.uniform(),
            }
            let all_reach_issue = (0..group.size()).all(|life| {
                let u = match &mut self.copula {
                    Some(copula) => copula.next(&mut self.random),
                    None if group.link.is_memoryless() => self.random.uniform(),
                    None => shared,
                };
                let u = u.clamp(f64::MIN_POSITIVE, 1.0_f64.next_down());
                hazards[life] =
                    -if group.link.takes_deaths(life) { (-u).ln_1p() } else { u.ln() } - group.hazards_before[life];
                hazards[life] > 0.0
            });
            if all_reach_issue {
                return hazards;
            }
        }
    }

    /// When a shock would kill each life: the events are counted to the fatal one, and then timed.
    fn fatal_shocks(&mut self) -> [f64; MAX_LIVES] {
        let (accidents, mut times) = (self.group.accidents, [f64::INFINITY; MAX_LIVES]);
        if !accidents.happen() {
            return times;
        }
        let mut fatal = [(0.0, 0); MAX_LIVES];
        let fatal = &mut fatal[..self.group.size()];
        for (life, entry) in fatal.iter_mut().enumerate() {
            *entry = (self.random.ln_geometric(accidents.lethality.ln()).min(600.0).exp().round(), life);
        }
        fatal.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (mut events, mut time) = (0.0, 0.0);
        for &mut (count, life) in fatal {
            if count > events {
                time += self.random.ln_gamma(count - events).exp() / accidents.rate;
                events = count;
            }
            times[life] = time;
        }
        times
    }
}
