//! The playback of the paper's algorithm.

use std::ops::Range;

use crate::lp::mass::UNIT;
use crate::rounding::{Rounded, lattice};
use crate::run::Run;
use crate::story::{Cue, Kind, Moment, Open, Pick, Step, ease};

impl Moment {
    pub(super) fn play_rounding(&mut self, run: &Run, rounded: &Rounded, conceal: bool) {
        (self.filled, self.scaled) = (1.0, 1.0);
        let risen = ease(self.progress, 0.0, 1.0);
        match self.step.clone() {
            Step::Unions => return self.scaled = risen,
            Step::Rows(rows) => return self.play_rows(run, rounded, rows, conceal),
            Step::Blocks => self.blocks = if conceal { 0.0 } else { risen },
            Step::Result => self.blocks = 1.0 - risen,
            _ => self.blocks = 1.0,
        }
        self.rows_drawn = rounded.shifts.len();
        self.pick(rounded.phase_one.iter().copied(), Pick::First, 1.0);
        match self.step.clone() {
            Step::Repair(blocks) => self.play_repair(rounded, blocks, conceal),
            Step::Result => self.pick(rounded.repair.iter().copied(), Pick::Repair, 1.0),
            _ => {}
        }
    }

    fn play_rows(&mut self, run: &Run, rounded: &Rounded, rows: Range<usize>, conceal: bool) {
        let picks = |row, shift| lattice::picks(run.plan.rows.get(row), &run.plan.mass, shift);
        let row = under_way(&rows, self.progress);
        for done in 0..row {
            self.pick(picks(done, rounded.shifts[done]), Pick::First, 1.0);
        }
        self.rows_drawn = row + 1;
        let progress = if rows.len() == 1 { self.progress } else { 1.0 };
        // The lattice passes every shift once before it comes to rest.
        let travelled = ease(progress, 0.15, 0.85) * (rounded.shifts[row] + UNIT) as f64;
        let shift = travelled as u64 % UNIT;
        self.open = Some(Open::Row { row, shift, unrolled: ease(progress, 0.0, 0.15) });
        if !conceal && progress > 0.15 {
            for point in picks(row, shift) {
                self.pick_in_passing(point, ease(progress, 0.85, 1.0));
            }
        }
    }

    fn play_repair(&mut self, rounded: &Rounded, blocks: Range<usize>, conceal: bool) {
        if blocks.is_empty() {
            return;
        }
        let reached = under_way(&blocks, self.progress);
        let needy = (blocks.start..=reached).rfind(|&b| !rounded.blocks[b].repair.is_empty());
        let block = needy.unwrap_or(blocks.start);
        for done in &rounded.blocks[..block] {
            self.pick(done.repair.iter().copied(), Pick::Repair, 1.0);
        }
        let progress = if blocks.len() == 1 { self.progress } else { 1.0 };
        let progress = if conceal { 0.0 } else { progress };
        let entries = rounded.blocks[block].slots.len() + 1;
        let filled = ((progress / 0.75 * entries as f64) as usize).min(entries);
        let chosen = ease(progress, 0.75, 1.0);
        self.open = Some(Open::Block { block, filled, chosen });
        if chosen > 0.0 {
            self.pick(rounded.blocks[block].repair.iter().copied(), Pick::Repair, chosen);
        }
    }

    pub(super) fn hold_open(&mut self, rounded: &Rounded, cue: &Cue) {
        match cue.focus.map(|focus| (focus.kind, focus.index)) {
            Some((Kind::Row, row)) if row < rounded.shifts.len() => {
                self.open = Some(Open::Row { row, shift: rounded.shifts[row], unrolled: 1.0 });
            }
            Some((Kind::Block, block)) if block < rounded.blocks.len() => {
                self.open = Some(Open::Block { block, filled: usize::MAX, chosen: 1.0 });
            }
            _ => {}
        }
        if let (Some(Open::Block { block, filled, chosen }), Some(step)) =
            (&mut self.open, cue.block_step)
        {
            (*filled, *chosen) = (step, f64::from(step > rounded.blocks[*block].slots.len()));
        }
    }
}

/// The member of a step's group that is being worked on.
fn under_way(group: &Range<usize>, progress: f64) -> usize {
    (group.start + (progress * group.len() as f64) as usize).min(group.end - 1)
}
