//! A scene on any plotters back end.

use plotters::backend::SVGBackend;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, FontDesc, FontFamily, FontStyle};
use plotters_backend::{BackendCoord, DrawingBackend, DrawingErrorKind};

use super::scene::{Align, Point, Scene, Shape};

/// plotters' coordinates are whole numbers. Finer ones keep curves smooth on a high-density screen.
pub(crate) const UNITS_PER_PIXEL: f64 = 4.0;
/// The SVG back end divides every font size by this.
const SVG_FONT_DIVISOR: f64 = 1.24;
pub(crate) const FONT: &str = "-apple-system, Segoe UI, Roboto, Noto Sans, Arial, sans-serif";

fn units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL).round() as i32
}

fn coordinate(point: &Point) -> BackendCoord {
    (units(point.0), units(point.1))
}

/// Paints in units of [`UNITS_PER_PIXEL`], with font sizes times `font_scale`.
pub(crate) fn paint<B: DrawingBackend>(
    scene: &Scene,
    backend: &mut B,
    font_scale: f64,
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    backend.draw_rect((0, 0), coordinate(&(scene.width, scene.height)), &scene.paper.filled(), true)?;
    for shape in &scene.shapes {
        match shape {
            Shape::Line { points, colour, width } => {
                backend.draw_path(points.iter().map(coordinate), &colour.stroke_width(units(*width) as u32))
            }
            Shape::Polygon { points, colour } => backend.fill_polygon(points.iter().map(coordinate), &colour.filled()),
            Shape::Box { from, to, colour } => {
                backend.draw_rect(coordinate(from), coordinate(to), &colour.filled(), true)
            }
            Shape::Dot { centre, radius, colour, opacity } => {
                backend.draw_circle(coordinate(centre), units(*radius) as u32, &colour.mix(*opacity).filled(), true)
            }
            Shape::Text { text, at, align, colour, size } => {
                let side = match align {
                    Align::Left => HPos::Left,
                    Align::Centre => HPos::Center,
                    Align::Right => HPos::Right,
                };
                let font =
                    FontDesc::new(FontFamily::Name(FONT), size * UNITS_PER_PIXEL * font_scale, FontStyle::Normal);
                backend.draw_text(text, &font.color(colour).pos(Pos::new(side, VPos::Center)), coordinate(at))
            }
        }?;
    }
    backend.present()
}

/// The scene as an SVG file.
pub(crate) fn svg(scene: &Scene) -> String {
    let mut file = String::new();
    let size = (units(scene.width) as u32, units(scene.height) as u32);
    // Only a back end that writes to disk can fail.
    let _ = paint(scene, &mut SVGBackend::with_string(&mut file, size), SVG_FONT_DIVISOR);
    // The view box stays in fine units, and the size goes back to pixels.
    let view_box = file.find("viewBox").unwrap_or(0);
    format!("<svg width=\"{}\" height=\"{}\" {}", scene.width as u32, scene.height as u32, &file[view_box..])
}
