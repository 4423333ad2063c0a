//! Plain shapes, in CSS pixels from the top left.

use plotters::style::RGBColor;

use super::figure::Lettering;

pub(super) type Point = (f64, f64);

pub(crate) const FONT_SIZE: f64 = 12.0;
const HEADING_SIZE: f64 = 14.0;
/// The height of a line of text.
pub(super) const ROW: f64 = 18.0;

pub(super) const PAPER: RGBColor = RGBColor(255, 255, 255);
pub(super) const INK: RGBColor = RGBColor(31, 42, 46);
pub(super) const FAINT_INK: RGBColor = RGBColor(84, 98, 104);
pub(super) const GRID: RGBColor = RGBColor(226, 231, 232);

#[derive(Clone, Copy)]
pub(super) enum Align {
    Left,
    Centre,
    Right,
}

pub(super) enum Shape {
    Line { points: Vec<Point>, colour: RGBColor, width: f64 },
    Polygon { points: Vec<Point>, colour: RGBColor },
    Box { from: Point, to: Point, colour: RGBColor },
    Dot { centre: Point, radius: f64, colour: RGBColor, opacity: f64 },
    Text { text: String, at: Point, align: Align, colour: RGBColor, size: f64 },
}

/// All that a figure shows, back to front.
pub(crate) struct Scene {
    pub(crate) width: f64,
    pub(crate) height: f64,
    pub(super) paper: RGBColor,
    pub(super) shapes: Vec<Shape>,
}

/// A scene in the making.
pub(super) struct Sketch<'a> {
    width: f64,
    shapes: Vec<Shape>,
    pub(super) lettering: &'a dyn Lettering,
}

impl<'a> Sketch<'a> {
    pub(super) fn new(width: f64, lettering: &'a dyn Lettering) -> Self {
        Self { width, shapes: Vec::new(), lettering }
    }

    pub(super) fn finish(self, height: f64) -> Scene {
        Scene { width: self.width, height, paper: PAPER, shapes: self.shapes }
    }

    pub(super) fn add(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    pub(super) fn fill(&mut self, from: Point, to: Point, colour: RGBColor) {
        let (from, to) = ((from.0.min(to.0), from.1.min(to.1)), (from.0.max(to.0), from.1.max(to.1)));
        self.add(Shape::Box { from, to, colour });
    }

    pub(super) fn dot(&mut self, centre: Point, radius: f64, colour: RGBColor) {
        self.add(Shape::Dot { centre, radius, colour, opacity: 1.0 });
    }

    pub(super) fn heading(&mut self, text: &str, at: Point, room: f64) {
        let text = self.shorten(text, room * FONT_SIZE / HEADING_SIZE);
        self.add(Shape::Text { text, at, align: Align::Left, colour: INK, size: HEADING_SIZE });
    }

    /// Text centred on the height of `at`, cut short if wider than `room`.
    pub(super) fn label(&mut self, text: &str, at: Point, align: Align, colour: RGBColor, room: f64) {
        let text = self.shorten(text, room);
        self.add(Shape::Text { text, at, align, colour, size: FONT_SIZE });
    }

    pub(super) fn widest(&self, texts: &mut dyn Iterator<Item = &str>) -> f64 {
        texts.fold(0.0, |widest, text| self.lettering.width(text).max(widest))
    }

    fn shorten(&self, text: &str, room: f64) -> String {
        // Control characters are not allowed in an SVG file.
        let printable = |letter: &char| !letter.is_control() && !matches!(letter, '\u{fffe}' | '\u{ffff}');
        let mut text: String = text.chars().take(300).filter(printable).collect();
        while self.lettering.width(&text) > room + 0.5 {
            text.pop();
            if text.pop().is_none() {
                break;
            }
            text.push('…');
        }
        text
    }
}
