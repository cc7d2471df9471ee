//! What the editor remembers between a press and its release.

use super::history::Step;
use super::movement::Movement;
use super::plane::Vector;
use super::{Pointer, Selection};
use crate::geometry::Position;
use crate::instance::{Instance, Segment};

/// What a gesture shows that is not in the drawing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    /// The segment or line that is being drawn.
    pub stroke: Option<Segment>,
    /// Two opposite corners of the selection box, in world units.
    pub frame: Option<[[f64; 2]; 2]>,
    /// Where a point or an end would land.
    pub landing: Option<Position>,
    /// A sample of what is being moved, at its new place, in a drawing too large to follow a drag.
    pub ghost: Instance,
}

pub struct Gesture {
    pub kind: Kind,
    pub pressed: Pointer,
    pub dragged: bool,
    /// The selection to go back to.
    pub before: Selection,
}

pub enum Kind {
    Frame,
    Place,
    /// `clicked`: it was started by a click, and waits for a second one.
    Stroke {
        start: Position,
        line: bool,
        clicked: bool,
        /// That second press. If it turns into a drag, the stroke starts there instead.
        second: Option<Pointer>,
    },
    Move(Drag),
    Erase,
}

pub struct Drag {
    pub movement: Movement,
    /// Where the place that snaps was at first.
    pub anchor: Position,
    /// The end that stays, when the other is dragged.
    pub pivot: Option<Position>,
    pub by: Vector,
    /// Undoes the move so far.
    pub back: Option<Step>,
}

impl Drag {
    pub fn new(movement: Movement, anchor: Position, pivot: Option<Position>) -> Self {
        Self { movement, anchor, pivot, by: [0, 0], back: None }
    }
}
