//! A move under way: the drawing shows it, and it can still be taken back.

use super::history::Step;
use super::plane::{self, Vector, distance};
use super::underway::Drag;
use super::{Editor, Pointer, Target};
use crate::error::Error;
use crate::geometry::SegmentId;
use crate::instance::Segment;

/// With more points and segments than this, a move shows as a ghost and is made at its end:
/// laying the drawing out and solving it again would not keep up with the pointer.
pub const MOST_LIVE: usize = 3_000;
/// The most points, and the most segments, in a ghost.
const MOST_GHOSTED: usize = 600;

impl Editor {
    /// The segment and end, 0 or 1, that a press would drag by itself.
    pub fn end_under(&self, pointer: Pointer) -> Option<(SegmentId, usize)> {
        let segment = match (self.checked(pointer).target, &self.selection.segments[..]) {
            _ if pointer.shift => return None,
            (_, &[only])
                if self.selection.points.is_empty() && self.near_end(only, pointer).is_some() =>
            {
                only
            }
            (Some(target @ Target::Segment(segment)), _) if !self.selection.contains(target) => {
                segment
            }
            _ => return None,
        };
        Some((segment, self.near_end(segment, pointer)?))
    }

    /// The middle of a short segment still moves all of it.
    fn near_end(&self, segment: SegmentId, pointer: Pointer) -> Option<usize> {
        let Segment { from, to, .. } = self.instance.segments[segment];
        let near =
            |end| pointer.reaches(end) && 3.0 * distance(pointer.at, end) < distance(from, to);
        [from, to].into_iter().position(near)
    }

    pub(super) fn dragged_by(&self, moving: &Drag, pressed: Pointer, pointer: Pointer) -> Vector {
        let travel = plane::between(pressed.at, pointer.at);
        let at = plane::shifted(moving.anchor, travel).unwrap_or(pointer.at);
        let carried = Pointer { at, target: None, ..pointer };
        let snapper = self.snapper(&moving.movement.affected, carried);
        let place = match moving.pivot {
            // Where it came from attracts it too, since that may be on no grid.
            _ if !pointer.free && snapper.reaches(moving.anchor) => moving.anchor,
            Some(pivot) => snapper.stroke_end(pivot),
            None if pointer.shift => snapper.stroke_end(moving.anchor),
            None => snapper.place(),
        };
        // A segment dragged onto its own other end would vanish from sight.
        if Some(place) == moving.pivot { moving.by } else { plane::between(moving.anchor, place) }
    }

    pub(super) fn move_by(&mut self, moving: &mut Drag, by: Vector) -> Result<(), Error> {
        if by == moving.by || moving.movement.affected.is_empty() {
            return Ok(());
        }
        if self.instance.points.len() + self.instance.segments.len() > MOST_LIVE {
            self.draft.ghost = moving.movement.sample(&self.instance, by, MOST_GHOSTED)?;
            moving.by = by;
            return Ok(());
        }
        let further = [0, 1].map(|axis| by[axis].saturating_sub(moving.by[axis]));
        let changes = moving.movement.changes(&self.instance, further)?;
        let back = self.apply(Step { changes, selection: self.selection.clone() });
        // Every step sets the same items, so the first inverse leads all the way back.
        moving.back = moving.back.take().or(Some(back)).filter(|_| by != [0, 0]);
        moving.by = by;
        Ok(())
    }

    /// Makes the move that a ghost has shown.
    pub(super) fn finish_move(&mut self, moving: &Drag) -> Result<(), Error> {
        self.edit(moving.movement.changes(&self.instance, moving.by)?);
        Ok(())
    }
}
