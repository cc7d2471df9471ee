//! The few shapes that every painter and writer knows. Units are CSS pixels, and y grows downward.

use super::{Font, Paint, Xy};

/// Caps and joins are round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub paint: Paint,
    pub width: f64,
    /// Dashes and gaps are each [`Stroke::dash_length`] long.
    pub dashed: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A polyline; a polygon if `closed`.
    Path { corners: Vec<Xy>, closed: bool, fill: Option<Paint>, stroke: Option<Stroke> },
    /// All that is within `radius` of a stretch: a disc, if its ends are one.
    Capsule { ends: [Xy; 2], radius: f64, fill: Option<Paint>, stroke: Option<Stroke> },
    /// The `share` of a disc, from 0 to 1, clockwise from twelve o'clock.
    Wedge { centre: Xy, radius: f64, share: f64, fill: Paint },
    /// One line of plain text, vertically centred on `at`. It may be the user's.
    Text { at: Xy, text: String, font: Font },
    /// Many straight strokes, for dense drawings. One of length zero is a dot.
    Strokes { ends: Vec<[Xy; 2]>, stroke: Stroke },
}

/// What kind of thing a shape is part of, for formats that can be edited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Background,
    Highlights,
    Blocks,
    /// One shape for each point, or a batch of dots.
    Points,
    Masses,
    Segments,
    Annotations,
    Shifts,
    Weights,
    Names,
    Band,
}

/// Painted in order on a background of paper, and clipped to its size.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<(Layer, Shape)>,
}

impl Stroke {
    pub fn new(paint: Paint, width: f64) -> Self {
        Self { paint, width, dashed: false }
    }

    pub fn dash_length(self) -> f64 {
        2.0 + 2.0 * self.width
    }
}
