//! The same scene for a dark page. A heat map's shades stay, since they carry the figures.

use plotters::style::RGBColor;

use super::scene::{FAINT_INK, GRID, INK, PAPER, Scene, Shape};
use super::series::COLOURS;

/// The page's `--surface` in its dark theme.
const DARK_PAPER: RGBColor = RGBColor(24, 35, 35);
/// In place of [`COLOURS`]. Each has a contrast of at least 3 to 1 on that.
const LIGHT_COLOURS: [RGBColor; COLOURS.len()] = [
    RGBColor(88, 205, 188),
    RGBColor(245, 155, 85),
    RGBColor(140, 170, 255),
    RGBColor(235, 135, 195),
    RGBColor(215, 190, 80),
    RGBColor(185, 194, 198),
    RGBColor(105, 200, 245),
];

fn on_dark(colour: RGBColor) -> RGBColor {
    let inks = [
        (PAPER, DARK_PAPER),
        (INK, RGBColor(230, 238, 235)),
        (FAINT_INK, RGBColor(166, 182, 178)),
        (GRID, RGBColor(50, 66, 65)),
    ];
    let mut pairs = inks.into_iter().chain(COLOURS.into_iter().zip(LIGHT_COLOURS));
    pairs.find(|&(light, _)| light == colour).map_or(colour, |(_, dark)| dark)
}

pub(super) fn darken(scene: &mut Scene) {
    scene.paper = on_dark(scene.paper);
    for shape in &mut scene.shapes {
        let (Shape::Line { colour, .. }
        | Shape::Polygon { colour, .. }
        | Shape::Box { colour, .. }
        | Shape::Dot { colour, .. }
        | Shape::Text { colour, .. }) = shape;
        *colour = on_dark(*colour);
    }
}
