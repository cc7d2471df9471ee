//! The undo and redo stacks, within a budget of memory.

use std::collections::VecDeque;

use super::Selection;
use super::change::Change;
use crate::instance::Instance;

/// What the undo steps may hold: about eight moves of everything in a drawing of 100,000 points
/// and as many segments, or some 200,000 small edits. The newest step stays whatever its size.
pub const MAX_HISTORY_BYTES: usize = 128 << 20;

/// What one undo, or one redo, does.
pub struct Step {
    pub changes: Vec<Change>,
    /// The selection once the changes are applied.
    pub selection: Selection,
}

impl Step {
    /// Gives the step that leads back.
    pub fn apply(self, instance: &mut Instance, selection: &mut Selection) -> Self {
        let mut changes: Vec<_> = self.changes.into_iter().map(|c| c.apply(instance)).collect();
        changes.reverse();
        Self { changes, selection: std::mem::replace(selection, self.selection) }
    }

    fn bytes(&self) -> usize {
        let selected = self.selection.len() * size_of::<u32>();
        size_of::<Self>() + selected + self.changes.iter().map(Change::bytes).sum::<usize>()
    }
}

/// A stack that forgets its oldest steps when it grows past the budget.
#[derive(Default)]
pub struct Stack {
    steps: VecDeque<Step>,
    bytes: usize,
}

impl Stack {
    pub fn push(&mut self, step: Step) {
        self.bytes += step.bytes();
        self.steps.push_back(step);
        while self.bytes > MAX_HISTORY_BYTES && self.steps.len() > 1 {
            self.bytes -= self.steps.pop_front().map_or(0, |oldest| oldest.bytes());
        }
    }

    pub fn pop(&mut self) -> Option<Step> {
        self.steps.pop_back().inspect(|step| self.bytes -= step.bytes())
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }
}
