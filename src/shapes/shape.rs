//! The few shapes that every painter and writer knows. Units are CSS pixels, and y grows downward.

use super::{Ink, Xy};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub ink: Ink,
    pub opacity: f64,
}

/// Caps and joins are round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub paint: Paint,
    pub width: f64,
    /// Dashes and gaps are each [`Stroke::dash_length`] long.
    pub dashed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A polyline; a polygon if `closed`.
    Path {
        corners: Vec<Xy>,
        closed: bool,
        fill: Option<Paint>,
        stroke: Option<Stroke>,
    },
    Disc {
        centre: Xy,
        radius: f64,
        fill: Option<Paint>,
        stroke: Option<Stroke>,
    },
    /// The `share` of a disc, from 0 to 1, clockwise from twelve o'clock.
    Wedge {
        centre: Xy,
        radius: f64,
        share: f64,
        fill: Paint,
    },
    /// One line of plain sans-serif text, vertically centred on `at`. It may be the user's.
    Text {
        at: Xy,
        text: String,
        size: f64,
        bold: bool,
        align: Align,
        paint: Paint,
    },
    /// Many straight strokes, for dense drawings. One of length zero is a dot.
    Strokes {
        ends: Vec<[Xy; 2]>,
        stroke: Stroke,
    },
}

/// A picture, painted in order on a background of [`Ink::Paper`] and clipped to its size.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<Shape>,
}

impl Stroke {
    pub fn dash_length(self) -> f64 {
        2.0 + 2.0 * self.width
    }
}
