//! Edits, undo, snapping and selection. Knows nothing of the DOM.

mod change;
mod history;
mod selection;

pub use selection::Selection;

use crate::instance::Instance;
use change::Change;
use history::{Stack, Step};

/// A drawing, its selection and its history.
#[derive(Default)]
pub struct Editor {
    instance: Instance,
    selection: Selection,
    revision: u32,
    undo: Stack,
    redo: Stack,
}

impl Editor {
    pub fn new(instance: Instance) -> Self {
        Self { instance, ..Self::default() }
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// Changes whenever the instance does, during a gesture too.
    pub fn revision(&self) -> u32 {
        self.revision
    }

    pub fn selection(&self) -> &Selection {
        &self.selection
    }

    /// One undo step.
    pub fn replace(&mut self, instance: Instance) {
        let change = Change::Whole(instance);
        if !change.is_idle(&self.instance) {
            let back = self.apply(Step { changes: vec![change], selection: Selection::default() });
            self.undo.push(back);
            self.redo = Stack::default();
        }
    }

    pub fn undo(&mut self) {
        if let Some(step) = self.undo.pop() {
            let back = self.apply(step);
            self.redo.push(back);
        }
    }

    pub fn redo(&mut self) {
        if let Some(step) = self.redo.pop() {
            let back = self.apply(step);
            self.undo.push(back);
        }
    }

    fn apply(&mut self, step: Step) -> Step {
        self.revision = self.revision.wrapping_add(1);
        step.apply(&mut self.instance, &mut self.selection)
    }
}
