//! How the selection and a gesture look.

use super::Explorer;
use crate::editor::{Draft, Selection};
use crate::geometry::Position;
use crate::instance::Segment;
use crate::scene::{Mark, MarkStyle};
use crate::shapes::Ink;

impl Explorer {
    /// The selection, and what a gesture shows that is not yet in the drawing.
    pub(in super::super) fn editor_marks(&self) -> Vec<Mark> {
        let Selection { points, segments } = self.editor.selection().clone();
        let Draft { stroke, frame, landing, ghost } = self.editor.draft();
        let mut marks = Vec::new();
        if let ([], &[only]) = (&points[..], &segments[..]) {
            let Segment { from, to, .. } = self.instance().segments[only];
            marks.push(at(MarkStyle::Handle, [from, to]));
        }
        marks.push(Mark { points, segments, ..at(MarkStyle::Ring, []) });
        marks.extend(stroke.iter().chain(&ghost.segments).map(|segment| {
            let style = if segment.line { MarkStyle::Line } else { MarkStyle::Path };
            at(style, [segment.from, segment.to])
        }));
        marks.push(at(MarkStyle::Solid, ghost.points.iter().map(|point| point.at)));
        marks.push(at(MarkStyle::Glow, *landing));
        marks.extend(frame.map(|corners| Mark { at: corners.into(), ..at(MarkStyle::Area, []) }));
        marks
    }
}

fn at(style: MarkStyle, places: impl IntoIterator<Item = Position>) -> Mark {
    let at = places.into_iter().map(|at| [at.x(), at.y()]).collect();
    Mark { at, ..Mark::new(style, Ink::Accent) }
}
