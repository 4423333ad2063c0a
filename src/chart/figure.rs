//! What to draw. Sizes are in CSS pixels.

use serde::Deserialize;

#[derive(Default, Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct ChartFigure {
    pub(crate) width: f64,
    pub(crate) height: f64,
    /// Empty on screen, where the page has its own caption.
    pub(crate) title: String,
    /// Small print, which adds to the height.
    pub(crate) footnotes: Vec<String>,
    pub(crate) x: ChartAxis,
    pub(crate) y: ChartAxis,
    pub(crate) series: Vec<ChartSeries>,
    /// A value per pair of the axes' categories, x fastest. It takes the place of the series.
    pub(crate) heat: Option<Vec<Option<f64>>>,
    pub(crate) heat_label: String,
    /// For a dark page.
    pub(crate) dark: bool,
    /// A point to ring.
    pub(crate) highlight: Option<[f64; 2]>,
}

#[derive(Default, Deserialize, tsify::Tsify)]
pub(crate) struct ChartAxis {
    pub(crate) label: String,
    pub(crate) log: bool,
    /// Whether ticks fall on whole numbers only.
    pub(crate) whole: bool,
    /// Values that the axis reaches even if the data do not.
    pub(crate) include: Vec<f64>,
    /// Names for the positions 0, 1, 2, …
    pub(crate) categories: Vec<String>,
}

#[derive(Deserialize, tsify::Tsify)]
pub(crate) struct ChartSeries {
    pub(crate) name: String,
    pub(crate) mark: ChartMark,
    /// Picks the colour, dashes and symbol.
    pub(crate) style: usize,
    pub(crate) x: Vec<Option<f64>>,
    pub(crate) y: Vec<Option<f64>>,
}

#[derive(Clone, Copy, PartialEq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum ChartMark {
    Line,
    Points,
    Bars,
}

/// Which scale a number belongs to.
#[derive(Clone, Copy)]
pub(crate) enum Ruler {
    X,
    Y,
    Heat,
}

/// What only the page knows: the user's language and the font.
pub(crate) trait Lettering {
    fn number(&self, ruler: Ruler, value: f64) -> String;
    /// The width of `text` in the figure's font.
    fn width(&self, text: &str) -> f64;
}

impl ChartSeries {
    /// Each point, or `None` for a gap.
    pub(super) fn points(&self) -> impl Iterator<Item = Option<(f64, f64)>> {
        self.x.iter().zip(&self.y).map(|(x, y)| x.zip(*y))
    }
}
