//! Edits, undo, snapping and selection. Knows nothing of the DOM.

mod change;
mod clipboard;
mod commands;
mod crossings;
mod drag;
mod fields;
mod gesture;
mod grid;
mod history;
mod masses;
mod mend;
mod movement;
mod names;
mod plane;
mod selection;
mod snap;
#[cfg(test)]
mod tests;
pub mod typed;
mod underway;

pub use commands::{Command, View};
pub use fields::Field;
pub use gesture::Tool;
pub use grid::Grid;
pub use masses::short_objects;
pub use mend::near_misses;
pub use plane::{Bounds, from_world};
pub use selection::{Selection, Target};
pub use snap::Pointer;
pub use underway::Draft;

use crate::error::Error;
use crate::gallery::{are_example_notes, examples};
use crate::geometry::{PointId, SegmentId};
use crate::instance::{Instance, MAX_POINTS, MAX_SEGMENTS, Point, Segment};
use change::{Change, ListChange};
use history::{Stack, Step};
use underway::Gesture;

/// A drawing, its selection and its history. A valid drawing stays valid, and an edit that
/// fails changes nothing.
#[derive(Default)]
pub struct Editor {
    instance: Instance,
    selection: Selection,
    revision: u32,
    figure_revision: u32,
    problem_revision: u32,
    undo: Stack,
    redo: Stack,
    /// Found when a drawing is opened and then kept, so that the grid does not jump at each stroke.
    own_grid: Grid,
    gesture: Option<Gesture>,
    draft: Draft,
}

impl Editor {
    pub fn new(instance: Instance) -> Self {
        Self { own_grid: Grid::of(&instance), instance, ..Self::default() }
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// Changes whenever the instance does, during a gesture too.
    pub fn revision(&self) -> u32 {
        self.revision
    }

    /// Changes with the points and segments, but not with the title or the notes.
    pub fn figure_revision(&self) -> u32 {
        self.figure_revision
    }

    /// Like [`Self::figure_revision`], but it does not change with the labels either.
    pub fn problem_revision(&self) -> u32 {
        self.problem_revision
    }

    pub fn selection(&self) -> &Selection {
        &self.selection
    }

    /// The grid to snap to and to draw, when a CSS pixel is `pixel` world units.
    pub fn grid(&self, pixel: f64) -> Grid {
        self.own_grid.at_zoom(pixel)
    }

    /// Selects `target` alone, or with `toggle` adds it to the selection or takes it out.
    pub fn select(&mut self, target: Target, toggle: bool) {
        self.cancel();
        if !toggle {
            self.selection = Selection::default();
        }
        if target.is_in(&self.instance) {
            self.selection.set(target, !self.selection.contains(target));
        }
    }

    /// One undo step.
    pub fn replace(&mut self, instance: Instance) {
        self.cancel();
        self.commit(vec![Change::Whole(instance)], Selection::default());
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn undo(&mut self) {
        self.cancel();
        if let Some(step) = self.undo.pop() {
            let back = self.apply(step);
            self.redo.push(back);
        }
    }

    pub fn redo(&mut self) {
        self.cancel();
        if let Some(step) = self.redo.pop() {
            let back = self.apply(step);
            self.undo.push(back);
        }
    }

    /// Takes back the latest change for good, be it a whole step or a move under way.
    pub fn retract(&mut self) {
        if self.has_moved() {
            return self.cancel();
        }
        self.undo();
        self.redo.pop();
    }

    /// Appends and selects them.
    fn add(&mut self, mut points: Vec<Point>, segments: Vec<Segment>) -> Result<(), Error> {
        self.name_newcomers(&mut points);
        let old = &self.instance;
        let point_numbers = old.points.len()..old.points.len() + points.len();
        let segment_numbers = old.segments.len()..old.segments.len() + segments.len();
        if point_numbers.end > MAX_POINTS {
            return Err(Error::TooLarge { what: "points", limit: MAX_POINTS });
        }
        if segment_numbers.end > MAX_SEGMENTS {
            return Err(Error::TooLarge { what: "segments", limit: MAX_SEGMENTS });
        }
        let added = Selection {
            points: point_numbers.map(PointId::new).collect(),
            segments: segment_numbers.map(SegmentId::new).collect(),
        };
        let changes = vec![
            Change::Points(ListChange::append(&old.points, points)),
            Change::Segments(ListChange::append(&old.segments, segments)),
        ];
        self.commit(changes, added);
        Ok(())
    }

    fn delete(&mut self) {
        let Selection { points, segments } = &self.selection;
        let changes = vec![
            Change::Points(ListChange::Remove(points.iter().map(|p| p.index()).collect())),
            Change::Segments(ListChange::Remove(segments.iter().map(|s| s.index()).collect())),
        ];
        self.commit(changes, Selection::default());
    }

    /// One undo step that keeps the selection.
    fn edit(&mut self, changes: Vec<Change>) {
        self.commit(changes, self.selection.clone());
    }

    /// One undo step, unless it would change nothing. Each change is to a different list.
    fn commit(&mut self, mut changes: Vec<Change>, selection: Selection) {
        changes.retain(|change| !change.is_idle(&self.instance));
        if !changes.is_empty() {
            let back = self.apply(Step { changes, selection });
            self.record(back);
        }
    }

    fn record(&mut self, mut back: Step) {
        let Instance { title, notes, .. } = &self.instance;
        let is_outdated = self.figure_revision == self.revision && are_example_notes(notes);
        if is_outdated {
            // An example's words speak of its numbers, and would be false of the edited drawing.
            let is_borrowed = examples().iter().any(|example| example.title == title);
            let title = if is_borrowed { format!("{title} (edited)") } else { title.clone() };
            let clear = Change::Text { title, notes: String::new() };
            back.changes.insert(0, clear.apply(&mut self.instance));
            self.revision = self.revision.wrapping_add(1);
        }
        self.undo.push(back);
        self.redo = Stack::default();
    }

    fn apply(&mut self, step: Step) -> Step {
        self.revision = self.revision.wrapping_add(1);
        if !matches!(step.changes[..], [Change::Text { .. }]) {
            self.figure_revision = self.revision;
        }
        if !step.changes.iter().all(|change| change.is_only_words(&self.instance)) {
            self.problem_revision = self.revision;
        }
        let back = step.apply(&mut self.instance, &mut self.selection);
        if back.changes.iter().any(|change| matches!(change, Change::Whole(_))) {
            self.own_grid = Grid::of(&self.instance);
        }
        back
    }
}
