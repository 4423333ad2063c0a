//! Lines, points and bars. Each style has its own dashes, symbol and hatching, so that colour is never needed.

use plotters::style::RGBColor;

use super::axes::Frame;
use super::figure::{ChartMark, ChartSeries};
use super::scene::{INK, PAPER, Point, Shape, Sketch};

/// Each has a contrast of at least 3 to 1 on white.
pub(super) const COLOURS: [RGBColor; 7] = [
    RGBColor(11, 110, 105),
    RGBColor(200, 85, 10),
    RGBColor(48, 88, 190),
    RGBColor(168, 50, 125),
    RGBColor(140, 115, 0),
    RGBColor(70, 78, 84),
    RGBColor(30, 140, 200),
];
/// The lengths of a dash and of the gap after it.
const DASHES: [(f64, f64); 4] = [(f64::INFINITY, 0.0), (8.0, 4.0), (2.0, 3.0), (14.0, 4.0)];
/// Corners of the symbols after the disc, in units of its radius.
const SYMBOLS: [&[Point]; 4] = [
    &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
    &[(0.0, -1.3), (1.2, 0.9), (-1.2, 0.9)],
    &[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)],
    &[(0.0, 1.3), (1.2, -0.9), (-1.2, -0.9)],
];
const SYMBOL_RADIUS: f64 = 3.5;
const SYMBOL_SPACING: f64 = 56.0;
/// More points than this are drawn small, as a cloud.
const CLOUD: usize = 150;
/// Keeps a zigzag of many points from becoming millions of dashes.
const MOST_DASHES: usize = 2000;

fn colour(style: usize) -> RGBColor {
    COLOURS[style % COLOURS.len()]
}

pub(super) fn draw(scene: &mut Sketch, all: &[ChartSeries], frame: &Frame) {
    let bars: Vec<_> = all.iter().filter(|series| series.mark == ChartMark::Bars).collect();
    let slot = bar_slot(all) / (frame.x.high - frame.x.low) * (frame.right - frame.left);
    let group = if slot > 24.0 { (slot * 0.7).min(56.0 * bars.len() as f64) } else { (slot - 1.0).max(1.0) };
    let (base, width) = (frame.up(0.0).unwrap_or(frame.bottom), group / bars.len().max(1) as f64);
    for (index, series) in bars.iter().enumerate() {
        for (x, y) in placed(series, frame).into_iter().flatten() {
            let left = x - group / 2.0 + index as f64 * width;
            bar(scene, (left, y.min(base)), (left + width, y.max(base)), series.style);
        }
    }
    for (index, series) in all.iter().enumerate() {
        let points = placed(series, frame);
        match series.mark {
            ChartMark::Line => {
                // Lines that coincide still show each one's symbols.
                let offset = has_symbols(series, all).then(|| SYMBOL_SPACING * index as f64 / all.len() as f64);
                curve(scene, &points, series.style, offset);
            }
            ChartMark::Points if points.len() > CLOUD => cloud(scene, &points, series.style),
            ChartMark::Points => points.into_iter().flatten().for_each(|point| symbol(scene, point, series.style)),
            ChartMark::Bars => {}
        }
    }
}

/// A line needs none when it is alone, and they would pass for data among points of its own style.
pub(super) fn has_symbols(line: &ChartSeries, all: &[ChartSeries]) -> bool {
    all.len() > 1 && !all.iter().any(|other| other.mark == ChartMark::Points && other.style == line.style)
}

/// The least distance between two neighbouring bars, in the units of x.
pub(super) fn bar_slot(all: &[ChartSeries]) -> f64 {
    let pairs = all.iter().filter(|series| series.mark == ChartMark::Bars).flat_map(|series| series.x.windows(2));
    let gaps = pairs.filter_map(|pair| Some((pair[1]? - pair[0]?).abs()));
    gaps.filter(|gap| gap.is_normal()).reduce(f64::min).unwrap_or(1.0)
}

fn placed(series: &ChartSeries, frame: &Frame) -> Vec<Option<Point>> {
    series.points().map(|point| point.and_then(|(x, y)| frame.place(x, y))).collect()
}

fn curve(scene: &mut Sketch, points: &[Option<Point>], style: usize, first_symbol: Option<f64>) {
    for run in points.split(Option::is_none) {
        let run: Vec<Point> = run.iter().flatten().copied().collect();
        let Some(&start) = run.first() else { continue };
        line(scene, &run, style);
        if run.len() == 1 {
            symbol(scene, start, style);
        } else if let Some(mut due) = first_symbol {
            for &point in &run {
                let along = (point.0 - start.0).abs();
                if along >= due {
                    symbol(scene, point, style);
                    due += SYMBOL_SPACING * (((along - due) / SYMBOL_SPACING).floor() + 1.0);
                }
            }
        }
    }
}

pub(super) fn line(scene: &mut Sketch, points: &[Point], style: usize) {
    let (dash, gap) = DASHES[style % DASHES.len()];
    let mut stroke = |points: Vec<Point>| scene.add(Shape::Line { points, colour: colour(style), width: 2.0 });
    let (mut piece, mut left, mut inked, mut dashes) = (Vec::new(), dash, true, 0);
    for pair in points.windows(2) {
        let (mut from, to) = (pair[0], pair[1]);
        let mut length = ((to.0 - from.0).powi(2) + (to.1 - from.1).powi(2)).sqrt();
        piece.push(from);
        while length > left {
            let share = left / length;
            from = (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share);
            piece.push(from);
            let done = std::mem::replace(&mut piece, vec![from]);
            if inked {
                stroke(done);
                dashes += 1;
            }
            (length, inked) = (length - left, !inked);
            left = match inked {
                true if dashes >= MOST_DASHES => f64::INFINITY,
                true => dash,
                false => gap,
            };
        }
        left -= length;
    }
    piece.extend(points.last());
    if inked {
        stroke(piece);
    }
}

pub(super) fn symbol(scene: &mut Sketch, centre: Point, style: usize) {
    sized_symbol(scene, centre, style, SYMBOL_RADIUS, 1.0);
}

fn sized_symbol(scene: &mut Sketch, centre: Point, style: usize, radius: f64, opacity: f64) {
    let colour = colour(style);
    scene.add(match (style % (SYMBOLS.len() + 1)).checked_sub(1) {
        None => Shape::Dot { centre, radius, colour, opacity },
        Some(index) => {
            let points = SYMBOLS[index].iter().map(|(x, y)| (centre.0 + x * radius, centre.1 + y * radius)).collect();
            Shape::Polygon { points, colour }
        }
    });
}

fn cloud(scene: &mut Sketch, points: &[Option<Point>], style: usize) {
    points.iter().flatten().for_each(|&point| sized_symbol(scene, point, style, 1.75, 0.5));
}

pub(super) fn bar(scene: &mut Sketch, from: Point, to: Point, style: usize) {
    scene.fill(from, to, colour(style));
    let spacing = [f64::INFINITY, 4.0, 8.0, 14.0][style % 4];
    let mut height = to.1 - spacing;
    while height > from.1 + 1.0 {
        scene.fill((from.0 + 1.0, height), (to.0 - 1.0, height + 1.0), PAPER);
        height -= spacing;
    }
}

pub(super) fn highlight(scene: &mut Sketch, point: Option<Point>) {
    let Some(point) = point else { return };
    for (radius, colour) in [(8.0, PAPER), (7.0, INK), (5.0, PAPER), (2.5, INK)] {
        scene.dot(point, radius, colour);
    }
}
