//! Gaps in a grid, and figures that look mistyped.

use serde::Serialize;

use super::GridBlock;

/// A figure within this factor of what its neighbours suggest is never doubted.
const SLACK: f64 = 1.1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum GridDoubtKind {
    /// Ages are missing just before this one.
    Gap,
    /// This age does not come after the one above it.
    OutOfOrder,
    /// No figure, between ages that have one.
    Hole,
    /// 0, which would be sold for nothing.
    Zero,
    /// Out of line with the ages beside it.
    Odd,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GridDoubt {
    pub kind: GridDoubtKind,
    /// Indices into the block's `ages` and `columns`.
    pub age: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
}

pub(super) fn about(block: &GridBlock) -> Vec<GridDoubt> {
    let mut doubts = Vec::new();
    for (above, pair) in block.ages.windows(2).enumerate() {
        let kind = match pair[0].max.map(|max| pair[1].min.cmp(&(max + 1))) {
            Some(std::cmp::Ordering::Equal) => continue,
            Some(std::cmp::Ordering::Greater) => GridDoubtKind::Gap,
            _ => GridDoubtKind::OutOfOrder,
        };
        doubts.push(GridDoubt { kind, age: above + 1, column: None });
    }
    for (column, values) in block.columns.iter().map(|column| &column.values).enumerate() {
        let first = values.iter().position(Option::is_some).unwrap_or(0);
        for age in first..=values.iter().rposition(Option::is_some).unwrap_or(0) {
            let kind = match values[age] {
                None => GridDoubtKind::Hole,
                Some(0.0) => GridDoubtKind::Zero,
                Some(value) if value < 0.0 || is_odd(values, age) => GridDoubtKind::Odd,
                Some(_) => continue,
            };
            doubts.push(GridDoubt { kind, age, column: Some(column) });
        }
    }
    doubts
}

/// One slip may put a neighbour out of line too, but less far.
fn is_odd(values: &[Option<f64>], age: usize) -> bool {
    let beside = [age.wrapping_sub(1), age + 1].map(|other| oddness(values, other).unwrap_or(0.0));
    oddness(values, age).is_some_and(|own| beside.iter().all(|&other| other <= own))
}

/// The logarithm of how far a figure is out of line, if it is and the figures beside it agree with each other.
fn oddness(values: &[Option<f64>], age: usize) -> Option<f64> {
    let ln = |step: isize| values.get(age.checked_add_signed(step)?)?.filter(|&value| value > 0.0).map(f64::ln);
    let own = ln(0)?;
    let (off, allowed) = match (ln(-1), ln(1)) {
        (Some(above), Some(below)) => (own - (above + below) / 2.0, SLACK.ln().max((above - below).abs())),
        (above, _) => {
            let step = if above.is_some() { -1 } else { 1 };
            let (next, later) = ln(step).zip(ln(2 * step))?;
            (own - next, 2_f64.ln() + 3.0 * (next - later).abs())
        }
    };
    Some(off.abs()).filter(|&off| off > allowed)
}
