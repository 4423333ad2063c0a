use plotters::style::RGBColor;
use proptest::prelude::*;

use super::figure::{ChartAxis, ChartMark, ChartSeries};
use super::scale::Scale;
use super::scene::Shape;
use super::*;

const LETTER_WIDTH: f64 = 7.0;

struct Typewriter;

impl Lettering for Typewriter {
    fn number(&self, _: Ruler, value: f64) -> String {
        format!("{}", value as f32)
    }

    fn width(&self, text: &str) -> f64 {
        text.chars().count() as f64 * LETTER_WIDTH
    }
}

fn series(name: &str, mark: ChartMark, style: usize, points: &[(f64, f64)]) -> ChartSeries {
    let figure = |value: f64| (!value.is_nan()).then_some(value);
    let (x, y) = points.iter().map(|&(x, y)| (figure(x), figure(y))).unzip();
    ChartSeries { name: name.into(), mark, style, x, y }
}

fn figure(width: f64, series: Vec<ChartSeries>) -> ChartFigure {
    let axis = |label: &str| ChartAxis { label: label.into(), ..ChartAxis::default() };
    ChartFigure { width, height: 300.0, x: axis("Age"), y: axis("Premium"), series, ..ChartFigure::default() }
}

fn scale(log: bool, values: &[f64]) -> Scale {
    Scale::fit(&ChartAxis { log, ..ChartAxis::default() }, &mut values.iter().copied())
}

/// Each text with its left and right ends and its height.
fn texts(scene: &Scene) -> Vec<(&str, f64, f64, f64)> {
    let mut found = Vec::new();
    for shape in &scene.shapes {
        let Shape::Text { text, at, align, .. } = shape else { continue };
        let width = Typewriter.width(text);
        let left = match align {
            Align::Left => at.0,
            Align::Centre => at.0 - width / 2.0,
            Align::Right => at.0 - width,
        };
        found.push((text.as_str(), left, left + width, at.1));
    }
    found
}

fn lines(scene: &Scene) -> Vec<&[Point]> {
    scene
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Line { points, .. } = shape { Some(&points[..]) } else { None })
        .collect()
}

fn corners(shape: &Shape) -> Vec<Point> {
    match shape {
        Shape::Line { points, .. } | Shape::Polygon { points, .. } => points.clone(),
        Shape::Box { from, to, .. } => vec![*from, *to],
        Shape::Dot { centre: at, .. } | Shape::Text { at, .. } => vec![*at],
    }
}

#[test]
fn ticks_are_round_numbers() {
    assert_eq!(scale(false, &[18.0, 63.0]).ticks(5.0, false), [20.0, 30.0, 40.0, 50.0, 60.0]);
    assert_eq!(scale(false, &[0.0, 2.0]).ticks(10.0, true), [0.0, 1.0, 2.0]);
    assert_eq!(scale(true, &[1.0, 1000.0]).ticks(4.0, false), [1.0, 10.0, 100.0, 1000.0]);
}

#[test]
fn rounded_ends_carry_ticks() {
    let mut rounded = scale(false, &[-2.0, 446.0]);
    rounded.round_ends(9.0, false);
    assert_eq!(rounded.ticks(9.0, false), (-1..=9).map(|step| f64::from(step) * 50.0).collect::<Vec<_>>());
}

#[test]
fn only_the_data_are_dots_where_points_lie_on_a_line_of_their_style() {
    let curve: Vec<_> = (0..50).map(|x| (f64::from(x), 1.0)).collect();
    let all = vec![series("", ChartMark::Line, 0, &curve), series("", ChartMark::Points, 0, &curve[..3])];
    let shapes = lay_out(&figure(600.0, all), &Typewriter).scene.shapes;
    assert_eq!(shapes.iter().filter(|shape| matches!(shape, Shape::Dot { .. })).count(), 3);
}

#[test]
fn a_line_runs_through_its_data() {
    let data = [(20.0, 0.0), (30.0, 25.0), (60.0, 100.0)];
    let Layout { scene, frame } = lay_out(&figure(600.0, vec![series("", ChartMark::Line, 0, &data)]), &Typewriter);
    let quarter = (frame.left + (frame.right - frame.left) / 4.0, frame.bottom - (frame.bottom - frame.top) / 4.0);
    assert_eq!(lines(&scene), [[(frame.left, frame.bottom), quarter, (frame.right, frame.top)]]);
    for label in ["Age", "Premium", "20", "60", "100"] {
        assert!(texts(&scene).iter().any(|text| text.0 == label), "{label} is missing");
    }
}

#[test]
fn a_missing_value_breaks_the_line() {
    let data = [(0.0, 1.0), (1.0, 2.0), (2.0, f64::NAN), (3.0, 2.0), (4.0, 1.0)];
    let scene = lay_out(&figure(600.0, vec![series("", ChartMark::Line, 0, &data)]), &Typewriter).scene;
    assert_eq!(lines(&scene).iter().map(|line| line.len()).collect::<Vec<_>>(), [2, 2]);
}

#[test]
fn bars_stand_on_zero() {
    let bars = series("", ChartMark::Bars, 0, &[(0.0, 50.0), (1.0, 100.0)]);
    let Layout { scene, frame } = lay_out(&figure(600.0, vec![bars]), &Typewriter);
    let heights = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Box { from, to, .. } if to.1 - from.1 > 10.0 => Some((to.1 - from.1) / (frame.bottom - frame.top)),
        _ => None,
    });
    assert_eq!(heights.collect::<Vec<_>>(), [0.5, 1.0]);
}

#[test]
fn seven_series_differ_without_colour() {
    let outline = |style| {
        let mut scene = Sketch::new(100.0, &Typewriter);
        series::line(&mut scene, &[(0.0, 0.0), (60.0, 0.0)], style);
        series::symbol(&mut scene, (30.0, 0.0), style);
        scene.finish(100.0).shapes.iter().map(corners).collect::<Vec<_>>()
    };
    for style in 0..7 {
        assert!((0..style).all(|other| outline(other) != outline(style)), "style {style} repeats an earlier one");
    }
}

#[test]
fn a_heat_map_darkens_with_its_values_and_leaves_gaps_blank() {
    let mut heat = figure(600.0, Vec::new());
    heat.x.categories = (0..21).map(|column| column.to_string()).collect();
    heat.y.categories = vec!["only".into()];
    heat.heat = Some((0..21).map(|column| (column != 7).then_some(f64::from(column))).collect());
    let scene = lay_out(&heat, &Typewriter).scene;
    let greys: Vec<f64> = (scene.shapes.iter())
        .filter_map(|shape| match shape {
            Shape::Box { from, to, colour } if to.1 - from.1 > 100.0 => {
                Some(0.299 * f64::from(colour.0) + 0.587 * f64::from(colour.1) + 0.114 * f64::from(colour.2))
            }
            _ => None,
        })
        .collect();
    assert_eq!(greys.len(), 20);
    assert!(greys.windows(2).all(|pair| pair[1] < pair[0]), "{greys:?}");
}

/// As WCAG defines it.
fn contrast(one: &RGBColor, other: &RGBColor) -> f64 {
    let luminance = |colour: &RGBColor| {
        let linear = |part: u8| ((f64::from(part) / 255.0 + 0.055) / 1.055).powf(2.4);
        0.2126 * linear(colour.0) + 0.7152 * linear(colour.1) + 0.0722 * linear(colour.2)
    };
    let ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    ratio.max(1.0 / ratio)
}

#[test]
fn text_and_lines_stand_out_on_light_and_dark_paper() {
    for dark in [false, true] {
        let all = (0..7).map(|style| series("A line", ChartMark::Line, style, &[(0.0, 1.0), (5.0, 2.0)])).collect();
        let scene = lay_out(&ChartFigure { dark, ..figure(720.0, all) }, &Typewriter).scene;
        assert_eq!(scene.paper.0 < 64, dark);
        let mut checked = 0;
        for shape in &scene.shapes {
            let (colour, least) = match shape {
                Shape::Text { colour, .. } => (colour, 4.5),
                Shape::Line { colour, .. } => (colour, 3.0),
                _ => continue,
            };
            assert!(contrast(colour, &scene.paper) >= least, "{colour:?}");
            checked += 1;
        }
        assert!(checked > 14);
    }
}

#[test]
fn a_heat_map_s_figures_are_legible_on_every_shade() {
    let mut heat = ChartFigure { height: 600.0, dark: true, ..figure(1200.0, Vec::new()) };
    heat.x.categories = vec![String::new(); 20];
    heat.y.categories = vec![String::new(); 20];
    heat.heat = Some((0..400).map(|cell| Some(f64::from(cell))).collect());
    let shapes = lay_out(&heat, &Typewriter).scene.shapes;
    let (cells, figures) = shapes[shapes.len() - 800..].split_at(400);
    for pair in cells.iter().zip(figures) {
        let (Shape::Box { colour: paper, .. }, Shape::Text { colour: ink, text, .. }) = pair else {
            panic!("no figure")
        };
        assert!(contrast(paper, ink) >= 4.5, "{text}");
    }
}

#[test]
fn labels_neither_collide_nor_leave_a_narrow_figure() {
    for width in [240.0, 300.0, 360.0, 720.0] {
        let data = [(-2_500_000.0, -125_000.0), (97_000_000.0, 480_000_000.0)];
        let names = ["Only life 1", "All alive", &"A name without an end ".repeat(9)];
        let all = names.iter().enumerate().map(|(style, name)| series(name, ChartMark::Line, style, &data)).collect();
        let footnotes = vec!["Sehidup".into(), names[2].into(), "YB0Q-AY3Z-804E".into()];
        let scene = lay_out(&ChartFigure { footnotes, ..figure(width, all) }, &Typewriter).scene;
        let texts = texts(&scene);
        assert_eq!(texts.last().map(|text| text.0), Some("YB0Q-AY3Z-804E"));
        for (index, &(text, left, right, height)) in texts.iter().enumerate() {
            assert!(left >= -0.5 && right <= width + 0.5 && height < scene.height, "{text} leaves {width} px");
            let touches = |other: &&(&str, f64, f64, f64)| {
                other.1 < right && left < other.2 && (other.3 - height).abs() < FONT_SIZE
            };
            assert_eq!(texts[..index].iter().find(touches), None, "under {text} at {width} px");
        }
    }
}

#[test]
fn markup_in_a_name_stays_text_in_svg() {
    let mut titled = figure(720.0, vec![series("", ChartMark::Line, 0, &[(0.0, 0.0), (1.0, 1.0)])]);
    titled.title = "<script>a & b\u{1}</script>".into();
    let file = svg(&lay_out(&titled, &Typewriter).scene);
    assert!(file.starts_with(r#"<svg width="720" height="300" viewBox="0 0 2880 1200""#), "{file}");
    assert!(file.contains("&lt;script&gt;a &amp; b&lt;/script&gt;") && !file.contains("<script"));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(5), cases: 500, ..ProptestConfig::default() })]

    #[test]
    fn any_numbers_are_drawn_within_the_figure(
        data in prop::collection::vec((prop::num::f64::ANY | prop::num::f64::ZERO, prop::num::f64::ANY), 0..6),
        mark in prop::sample::select(vec![0, 1, 2]),
        (log_x, log_y, whole) in any::<(bool, bool, bool)>(),
    ) {
        let mark = [ChartMark::Line, ChartMark::Points, ChartMark::Bars][mark];
        let mut odd = figure(360.0, vec![series("odd", mark, 1, &data)]);
        (odd.x.log, odd.y.log, odd.x.whole) = (log_x && mark != ChartMark::Bars, log_y, whole);
        let scene = lay_out(&odd, &Typewriter).scene;
        for (x, y) in scene.shapes.iter().flat_map(corners) {
            prop_assert!((-30.0..=390.0).contains(&x) && (0.0..=scene.height).contains(&y), "({x}, {y})");
        }
    }
}
