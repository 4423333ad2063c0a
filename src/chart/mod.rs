//! Plots. A [`ChartFigure`] is laid out once into plain shapes, which any plotters back end then paints.
//!
//! plotters' own chart builder measures text through the DOM, which a strict Content Security Policy forbids, and
//! would be compiled once per back end. So the caller measures text, and only the painting is generic.

mod axes;
mod dark;
mod figure;
mod heat;
mod legend;
mod paint;
mod scale;
mod scene;
mod series;
#[cfg(test)]
mod tests;

use axes::Frame;
pub(crate) use figure::{ChartFigure, Lettering, Ruler};
pub(crate) use paint::{FONT, UNITS_PER_PIXEL, paint, svg};
use scene::{Align, FAINT_INK, INK, Point, ROW, Sketch};
pub(crate) use scene::{FONT_SIZE, Scene};

/// A legend of up to this many rows fits in the figure's height; a longer one adds to it.
const FREE_LEGEND_ROWS: f64 = 2.0;

/// A figure ready to paint, and where its data fell.
pub(crate) struct Layout {
    pub(crate) scene: Scene,
    pub(crate) frame: Frame,
}

pub(crate) fn lay_out(figure: &ChartFigure, lettering: &dyn Lettering) -> Layout {
    let width = figure.width.clamp(160.0, 4000.0);
    let mut scene = Sketch::new(width, lettering);
    let margin = if figure.title.is_empty() { 0.0 } else { 12.0 };
    let (left, right, mut top) = (margin, width - margin, margin);
    if !figure.title.is_empty() {
        scene.heading(&figure.title, (left, top + ROW / 2.0), right - left);
        top += ROW + 8.0;
    }
    let legend_height = match &figure.heat {
        Some(values) => heat::key(&mut scene, figure, values, (left, top), right - left),
        None => legend::draw(&mut scene, &figure.series, (left, top), right - left),
    };
    let height = figure.height.clamp(140.0, 4000.0) + (legend_height - FREE_LEGEND_ROWS * ROW).max(0.0);
    top += legend_height;
    scene.label(&figure.y.label, (left, top + ROW / 2.0), Align::Left, INK, right - left);

    let frame = axes::draw(&mut scene, figure, [left, top + ROW + 10.0, right, height - margin]);
    match &figure.heat {
        Some(values) => heat::cells(&mut scene, figure, values, &frame),
        None => series::draw(&mut scene, &figure.series, &frame),
    }
    if let Some([x, y]) = figure.highlight {
        series::highlight(&mut scene, frame.place(x, y));
    }
    let small_print = footnotes(&mut scene, &figure.footnotes, (left, height - margin / 2.0), right - left);
    let mut scene = scene.finish(height + small_print);
    if figure.dark {
        dark::darken(&mut scene);
    }
    Layout { scene, frame }
}

/// Draws `notes` in rows from `corner`, and returns their height.
fn footnotes(scene: &mut Sketch, notes: &[String], corner: Point, width: f64) -> f64 {
    let (mut used, mut height) = (f64::INFINITY, 0.0);
    for note in notes {
        let needed = scene.lettering.width(note);
        if used + needed > width {
            (used, height) = (0.0, height + ROW);
        }
        scene.label(note, (corner.0 + used, corner.1 + height - ROW / 2.0), Align::Left, FAINT_INK, width);
        used += needed + 16.0;
    }
    height
}
