//! Adaptive integration of several functions at once, by Patterson's nested rules of 3, 7 and 15 points.
//!
//! The crates for this integrate one function at a time; here one costly evaluation feeds up to 126 integrals.

/// Each node on (0, 1] stands for itself and its mirror image: the node, then its weight in the three rules.
const NODES: [(f64, [f64; 3]); 8] = [
    (0.0, [8.0 / 9.0, 0.450_916_538_658_474_14, 0.225_510_499_798_206_7]),
    (0.774_596_669_241_483_4, [5.0 / 9.0, 0.268_488_089_868_333_45, 0.134_415_255_243_784_23]),
    (0.434_243_749_346_802_54, [0.0, 0.401_397_414_775_962_25, 0.200_628_529_376_989_02]),
    (0.960_491_268_708_020_3, [0.0, 0.104_656_226_026_467_26, 0.051_603_282_997_079_74]),
    (0.223_386_686_428_966_9, [0.0, 0.0, 0.219_156_858_401_587_5]),
    (0.621_102_946_737_226_4, [0.0, 0.0, 0.171_511_909_136_391_4]),
    (0.888_459_232_872_257, [0.0, 0.0, 0.092_927_195_315_124_54]),
    (0.993_831_963_212_755, [0.0, 0.0, 0.017_001_719_629_940_26]),
];
/// What two rules may differ by. The finer one, which is kept, is usually several digits better.
const TOLERANCE: f64 = 1e-9;
/// Not so at 0, where an integrand may go as a fractional power.
const OPENING_TOLERANCE: f64 = 1e-11;
const MAX_SPLITS: usize = 400;
/// The narrowest interval, as a share of its distance from 0, whose nodes are still distinct.
const RESOLUTION: f64 = 1e-13;

/// The integrals of one call, and the buffers that the next one reuses.
#[derive(Default)]
pub(crate) struct Quadrature {
    pub(crate) values: Vec<f64>,
    /// What the intervals that never met the tolerance may be wrong by.
    pub(crate) shortfalls: Vec<f64>,
    /// Times at which the integrals so far are wanted too, and those integrals, by mark and then by function.
    pub(crate) marks: Vec<f64>,
    pub(crate) so_far: Vec<f64>,
    sample: Vec<f64>,
    /// The current interval's nodes on (−1, 1) and their samples, if there are marks.
    nodes: Vec<f64>,
    samples: Vec<f64>,
    rules: Vec<[f64; 3]>,
    /// The size that each integral's error is measured against.
    sizes: Vec<f64>,
    pending: Vec<(f64, f64)>,
}

impl Quadrature {
    /// The points and weights of one fixed rule from `start` to `end`: that of 15 points if `is_fine`, or else of 7.
    pub(crate) fn points(start: f64, end: f64, is_fine: bool, mut each: impl FnMut(f64, f64)) {
        let (middle, radius, rule) = (0.5 * (start + end), 0.5 * (end - start), 1 + usize::from(is_fine));
        each(middle, radius * NODES[0].1[rule]);
        for (node, weights) in &NODES[1..4 * rule] {
            each(middle - radius * node, radius * weights[rule]);
            each(middle + radius * node, radius * weights[rule]);
        }
    }

    /// Integrates from the first to the last of `corners`; the integrands are smooth between them.
    ///
    /// `integrand` writes a value per function and returns their rounding noise, which is not worth chasing.
    /// `totals` are the sums that the integrals will join, beside which they need fewer digits.
    /// Returns the integral of the noise.
    pub(crate) fn integrate(
        &mut self,
        corners: &[f64],
        totals: &[f64],
        integrand: &mut dyn FnMut(f64, &mut [f64]) -> f64,
    ) -> f64 {
        for buffer in [&mut self.values, &mut self.shortfalls, &mut self.sample] {
            buffer.clear();
            buffer.resize(totals.len(), 0.0);
        }
        self.so_far.clear();
        self.so_far.resize(self.marks.len() * totals.len(), 0.0);
        self.rules.resize(totals.len(), [0.0; 3]);
        totals.clone_into(&mut self.sizes);
        self.pending.extend(corners.windows(2).map(|ends| (ends[0], ends[1])));
        let (mut splits_left, mut total_noise) = (MAX_SPLITS, 0.0);
        while let Some((start, end)) = self.pending.pop() {
            self.rules.fill([0.0; 3]);
            self.nodes.clear();
            self.samples.clear();
            let noise = self.apply(&NODES[..4], start, end, integrand);
            let (mut rule, tolerance) = (1, if start == 0.0 { OPENING_TOLERANCE } else { TOLERANCE });
            if !self.agrees(rule, tolerance, noise) {
                rule = 2;
                let noise = noise.max(self.apply(&NODES[4..], start, end, integrand));
                if !self.agrees(rule, tolerance, noise) {
                    let too_narrow = end - start < RESOLUTION * end;
                    if splits_left > 0 && !too_narrow {
                        splits_left -= 1;
                        let middle = 0.5 * (start + end);
                        self.pending.extend([(start, middle), (middle, end)]);
                        continue;
                    }
                    // At a pole both rules miss most of the area, so their difference says too little.
                    for (shortfall, sums) in self.shortfalls.iter_mut().zip(&self.rules) {
                        *shortfall += 10.0 * (sums[2] - sums[1]).abs();
                    }
                }
            }
            for (value, sums) in self.values.iter_mut().zip(&self.rules) {
                *value += sums[rule];
            }
            self.add_to_marks(start, end, rule);
            total_noise += noise;
        }
        total_noise
    }

    fn apply(
        &mut self,
        nodes: &[(f64, [f64; 3])],
        start: f64,
        end: f64,
        integrand: &mut dyn FnMut(f64, &mut [f64]) -> f64,
    ) -> f64 {
        let (middle, radius) = (0.5 * (start + end), 0.5 * (end - start));
        let mut noise = 0.0_f64;
        for &(node, weights) in nodes {
            for side in if node == 0.0 { &[1.0][..] } else { &[-1.0, 1.0] } {
                noise = noise.max(integrand(middle + side * node * radius, &mut self.sample));
                if !self.marks.is_empty() {
                    self.nodes.push(side * node);
                    self.samples.extend(&self.sample);
                }
                for (sums, value) in self.rules.iter_mut().zip(&self.sample) {
                    for (sum, weight) in sums.iter_mut().zip(weights) {
                        *sum += weight * radius * value;
                    }
                }
            }
        }
        noise * (end - start)
    }

    /// Within an interval, from the polynomial through the samples, which is about as good as the coarser rule.
    fn add_to_marks(&mut self, start: f64, end: f64, rule: usize) {
        let (functions, radius) = (self.values.len(), 0.5 * (end - start));
        for function in (0..functions).filter(|&function| !self.marks.is_empty() && self.rules[function][rule] != 0.0) {
            let primitive = primitive_through(&self.nodes, self.samples[function..].iter().step_by(functions));
            let at = |x: f64| {
                x * primitive[..self.nodes.len()].iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
            };
            let at_start = at(-1.0);
            for (index, &mark) in self.marks.iter().enumerate().filter(|&(_, &mark)| mark > start) {
                self.so_far[index * functions + function] += if mark >= end {
                    self.rules[function][rule]
                } else {
                    radius * (at((mark - start) / radius - 1.0) - at_start)
                };
            }
        }
    }

    fn agrees(&mut self, rule: usize, tolerance: f64, noise: f64) -> bool {
        let mut agrees = true;
        for (sums, size) in self.rules.iter().zip(&mut self.sizes) {
            *size = size.max(sums[rule].abs());
            agrees &= (sums[rule] - sums[rule - 1]).abs() <= tolerance * *size + 2.0 * noise;
        }
        agrees
    }
}

/// The integral from 0 of the polynomial through the given points: its coefficients of x, x², …
fn primitive_through<'a>(nodes: &[f64], values: impl Iterator<Item = &'a f64>) -> [f64; 15] {
    let (mut terms, count) = ([0.0; 15], nodes.len());
    terms.iter_mut().zip(values).for_each(|(term, value)| *term = *value);
    // Newton's divided differences, and then his form multiplied out.
    for order in 1..count {
        (order..count).rev().for_each(|at| terms[at] = (terms[at] - terms[at - 1]) / (nodes[at] - nodes[at - order]));
    }
    for first in (0..count - 1).rev() {
        (first..count - 1).for_each(|at| terms[at] -= nodes[first] * terms[at + 1]);
    }
    std::array::from_fn(|power| terms[power] / (power + 1) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rule_is_exact_up_to_its_degree() {
        for (rule, degree) in [5, 11, 23].into_iter().enumerate() {
            for power in (2..=degree).step_by(2) {
                let sum: f64 = NODES.iter().map(|(node, weights)| weights[rule] * node.powi(power)).sum();
                assert!((sum * f64::from(power + 1) - 1.0).abs() < 1e-14, "rule {rule}, power {power}");
            }
        }
    }

    #[test]
    fn integrals_up_to_marks_match_the_closed_form() {
        let mut quadrature = Quadrature { marks: vec![0.1, 0.3, 0.77, 1.0], ..Quadrature::default() };
        quadrature.integrate(&[0.0, 0.3, 1.0], &[0.0; 2], &mut |x, values| {
            values.copy_from_slice(&[(4.0 * x).exp(), 1.5 * x.sqrt()]);
            0.0
        });
        for (mark, found) in quadrature.marks.iter().zip(quadrature.so_far.chunks(2)) {
            assert!((found[0] - (4.0 * mark).exp_m1() / 4.0).abs() < 1e-8 && (found[1] - mark.powf(1.5)).abs() < 1e-8);
        }
    }

    #[test]
    fn a_singular_end_is_resolved_or_owned_up_to() {
        let mut quadrature = Quadrature::default();
        quadrature.integrate(&[0.0, 1.0], &[0.0; 2], &mut |x, values| {
            values.copy_from_slice(&[-x.ln(), (1.0 - x).powf(-0.9)]);
            0.0
        });
        assert!((quadrature.values[0] - 1.0).abs() < 1e-8);
        assert!(quadrature.shortfalls[1] > 0.5 * (quadrature.values[1] - 10.0).abs());
    }
}
