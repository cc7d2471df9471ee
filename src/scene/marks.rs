//! Annotations on the drawing: the hover and selection, and whatever a lesson or a view points out.

use serde::{Deserialize, Serialize};

use super::Figure;
use super::blocks::CAPSULE_RADIUS;
use super::frame::Frame;
use super::labels::Labels;
use crate::geometry::{PointId, SegmentId};
use crate::shapes::{Ink, Pen, Stroke, Xy, xy};
use crate::story::{Kind, Target};

/// A mark on more points or segments than this is drawn in one batch, without text.
const MOST_DETAILED: usize = 800;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum MarkStyle {
    /// A soft halo behind points and segments.
    Glow,
    /// A ring round each point.
    Ring,
    /// Points are filled, and segments drawn anew, in the ink.
    Solid,
    Diamond,
    Cross,
    /// A small square to take hold of.
    Handle,
    /// From the first place to the last.
    Capsule,
    /// Through the places in order.
    Path,
    DashedPath,
    /// The whole line through the first two places.
    Line,
    /// The rectangle with the first two places as corners.
    Area,
    /// The text alone.
    Label,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Mark {
    pub style: MarkStyle,
    pub ink: Ink,
    #[serde(default)]
    pub points: Vec<PointId>,
    #[serde(default)]
    pub segments: Vec<SegmentId>,
    /// Further places, in world units.
    #[serde(default)]
    pub at: Vec<[f64; 2]>,
    /// Written by each point, place and segment; once, for a capsule or a path.
    #[serde(default)]
    pub text: String,
}

impl Mark {
    pub fn new(style: MarkStyle, ink: Ink) -> Self {
        Self { style, ink, points: vec![], segments: vec![], at: vec![], text: String::new() }
    }

    /// A mark may outlive an edit, so what is no longer there is passed over.
    fn places(&self, frame: &Frame) -> Vec<Xy> {
        let points = self.points.iter().filter_map(|p| frame.figure.layout.points.get(p.index()));
        let places = points.copied().chain(self.at.iter().map(|&[x, y]| xy(x, y)));
        places.map(|at| frame.place(at)).collect()
    }

    fn stretches(&self, frame: &Frame) -> Vec<[Xy; 2]> {
        let there = self.segments.iter().filter(|id| id.index() < frame.figure.layout.ends.len());
        there.filter_map(|&id| frame.segment(id)).collect()
    }
}

/// A point lights up alone; anything else lights up with its points.
pub fn hovered(figure: &Figure, target: Target) -> Mark {
    let incidence = figure.incidence;
    let segments = match target.kind {
        Kind::Segment => {
            incidence.object_of.get(target.index).map(|&o| incidence.members(o).to_vec())
        }
        Kind::Block => figure.block(target.index).map(|block| figure.segments_in(block).collect()),
        Kind::Point | Kind::Row => None,
    };
    let (points, segments) = (figure.points_of(target), segments.unwrap_or_default());
    Mark { points, segments, ..Mark::new(MarkStyle::Glow, Ink::Accent) }
}

/// The part that lies under the segments and points.
pub fn draw_under(pen: &mut Pen, frame: &Frame, mark: &Mark) {
    let (places, ink) = (mark.places(frame), mark.ink);
    if mark.style != MarkStyle::Label {
        pen.batch(mark.stretches(frame), ink.faded(0.3), 2.0 * frame.stroke_width() + 5.0);
    }
    match (mark.style, &places[..]) {
        (MarkStyle::Glow, _) => {
            let dots = places.iter().filter(|&&at| frame.shows(at)).map(|&at| [at, at]);
            pen.batch(dots.collect(), ink.faded(0.33), 3.3 * frame.radius + 6.0);
        }
        (MarkStyle::Capsule, [first, ..]) => {
            if let Some(ends) = frame.clip([*first, places[places.len() - 1]], false) {
                let edge = pen.stroke(ink.solid(), 1.8);
                pen.capsule(ends, CAPSULE_RADIUS * frame.radius + 2.0, ink.faded(0.18), edge);
            }
        }
        (MarkStyle::Area, &[a, b, ..]) => {
            pen.rectangle([a, b], Some(ink.faded(0.08)), Some(pen.stroke(ink.solid(), 1.0)));
        }
        (MarkStyle::Path | MarkStyle::DashedPath | MarkStyle::Line, _) => {
            let dashed = mark.style == MarkStyle::DashedPath;
            let stroke = Stroke { paint: ink.solid(), width: frame.stroke_width(), dashed };
            let legs = places.windows(2).filter(|leg| leg[0] != leg[1]);
            let legs =
                legs.filter_map(|leg| frame.clip([leg[0], leg[1]], mark.style == MarkStyle::Line));
            legs.for_each(|leg| pen.path(leg, stroke));
        }
        _ => {}
    }
}

/// The part that lies over the segments, but under the points.
pub fn draw_between(pen: &mut Pen, frame: &Frame, mark: &Mark) {
    if mark.style == MarkStyle::Solid {
        pen.batch(mark.stretches(frame), mark.ink.solid(), frame.stroke_width());
    }
}

/// The part that lies over both. Without `labels` there is no room for text.
pub fn draw_over(pen: &mut Pen, frame: &Frame, mark: &Mark, labels: Option<&mut Labels>) {
    let mut places = mark.places(frame);
    if matches!(mark.style, MarkStyle::Capsule | MarkStyle::Path | MarkStyle::DashedPath) {
        places =
            places.first().zip(places.last()).map(|(a, b)| a.toward(*b, 0.5)).into_iter().collect();
    }
    places.retain(|&at| frame.shows(at));
    let (paint, radius) = (mark.ink.solid(), frame.radius);
    let stretches = mark.stretches(frame);
    if places.len() > MOST_DETAILED {
        let dots = places.iter().filter(|_| mark.style != MarkStyle::Glow).map(|&at| [at, at]);
        return pen.batch(dots.collect(), paint, 3.0 * radius);
    }
    for &at in &places {
        match mark.style {
            MarkStyle::Ring => pen.ring(at, 1.5 * radius + 2.0, paint, 2.5),
            MarkStyle::Solid => pen.disc(at, 1.12 * radius, paint),
            MarkStyle::Diamond => pen.diamond(at, 1.6 * radius, paint),
            MarkStyle::Handle => {
                let corners = [-1.0, 1.0].map(|way| at + xy(4.5, 4.5) * way);
                pen.rectangle(corners, Some(Ink::Paper.solid()), Some(pen.stroke(paint, 1.6)));
            }
            MarkStyle::Cross => pen.cross(at, radius + 2.0, paint),
            _ => {}
        }
    }

    let Some(labels) = labels.filter(|_| !mark.text.is_empty()) else { return };
    let font = pen.font(paint, 13.0).bold();
    let half = xy(font.width(&mark.text) / 2.0 + 5.0, 0.8 * font.size);
    let aside = half + xy(1.0, 1.0) * (1.1 * radius);
    let by_places = places.iter().map(|&at| {
        [xy(-aside.x, aside.y), xy(0.0, aside.y + 4.0), xy(0.0, -aside.y - 4.0)].map(|way| at + way)
    });
    let on_segments =
        stretches.iter().map(|&[from, to]| [0.5, 0.3, 0.7].map(|s| from.toward(to, s)));
    for centres in by_places.chain(on_segments) {
        labels.claim(&centres, half).inspect(|&at| pen.tag(at, &mark.text, font));
    }
}
