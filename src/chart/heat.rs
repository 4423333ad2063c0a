//! A heat map. Its colours darken steadily, so it also reads in grey.

use plotters::style::{BLACK, RGBColor};

use super::axes::Frame;
use super::figure::{ChartFigure, Ruler};
use super::scale::{drawable, extent};
use super::scene::{Align, FAINT_INK, INK, Point, ROW, Sketch};

const RAMP: [[f64; 3]; 5] =
    [[250.0, 246.0, 214.0], [176.0, 220.0, 180.0], [84.0, 178.0, 170.0], [20.0, 112.0, 140.0], [18.0, 48.0, 96.0]];
/// Cells darker than this get white text, and the others black: either way a contrast of 4.5 to 1.
const DARK: f64 = 0.685;
/// Not the paper's white, which a dark page replaces.
const ON_DARK_CELL: RGBColor = RGBColor(255, 255, 254);

fn shade(share: f64) -> RGBColor {
    let along = share.clamp(0.0, 1.0) * (RAMP.len() - 1) as f64;
    let index = (along as usize).min(RAMP.len() - 2);
    let mix =
        |part: usize| (RAMP[index][part] + (RAMP[index + 1][part] - RAMP[index][part]) * (along - index as f64)) as u8;
    RGBColor(mix(0), mix(1), mix(2))
}

fn ends(values: &[Option<f64>]) -> Option<(f64, f64)> {
    extent(&mut values.iter().flatten().copied().filter(|value| drawable(*value)))
}

/// Draws the colour key from `corner`, and returns its height.
pub(super) fn key(scene: &mut Sketch, figure: &ChartFigure, values: &[Option<f64>], corner: Point, width: f64) -> f64 {
    scene.label(&figure.heat_label, (corner.0, corner.1 + ROW / 2.0), Align::Left, INK, width);
    if let Some((low, high)) = ends(values) {
        let middle = corner.1 + 1.5 * ROW;
        let (low, high) = (scene.lettering.number(Ruler::Heat, low), scene.lettering.number(Ruler::Heat, high));
        let left = (corner.0 + scene.lettering.width(&low) + 6.0).round();
        let steps = ((width - scene.lettering.width(&low) - scene.lettering.width(&high) - 12.0) / 4.0)
            .clamp(2.0, 48.0)
            .floor();
        for step in 0..steps as usize {
            let from = left + 4.0 * step as f64;
            scene.fill((from, middle - 5.0), (from + 4.5, middle + 5.0), shade(step as f64 / (steps - 1.0)));
        }
        scene.label(&low, (corner.0, middle), Align::Left, FAINT_INK, width);
        scene.label(&high, (left + 4.0 * steps + 6.0, middle), Align::Left, FAINT_INK, width);
    }
    2.0 * ROW
}

pub(super) fn cells(scene: &mut Sketch, figure: &ChartFigure, values: &[Option<f64>], frame: &Frame) {
    let (columns, rows) = (figure.x.categories.len(), figure.y.categories.len());
    let Some((low, high)) = ends(values).filter(|_| columns * rows > 0) else { return };
    let (width, height) = ((frame.right - frame.left) / columns as f64, (frame.bottom - frame.top) / rows as f64);
    // Small cells overlap a little, or the background would show through between them.
    let gap = if width.min(height) >= 12.0 { 1.0 } else { -0.5 };
    let mut figures = Vec::new();
    for (index, value) in values.iter().take(columns * rows).enumerate() {
        let Some(value) = value.filter(|value| drawable(*value)) else { continue };
        let (left, bottom) =
            (frame.left + (index % columns) as f64 * width, frame.bottom - (index / columns) as f64 * height);
        let share = if high > low { (value - low) / (high - low) } else { 0.5 };
        let corner = ((left + width).round() - gap, (bottom - height).round() + gap);
        scene.fill((left.round(), bottom.round()), corner, shade(share));
        if height >= ROW && width >= 30.0 {
            let centre = (left + width / 2.0, bottom - height / 2.0);
            figures.push((
                scene.lettering.number(Ruler::Heat, value),
                centre,
                if share > DARK { ON_DARK_CELL } else { BLACK },
            ));
        }
    }
    if scene.widest(&mut figures.iter().map(|(text, ..)| text.as_str())) + 6.0 <= width {
        for (text, centre, colour) in figures {
            scene.label(&text, centre, Align::Centre, colour, width);
        }
    }
}
