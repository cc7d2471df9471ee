//! What has happened by a given time, apart from how it is drawn.

use std::ops::Range;

use super::story::ease;
use super::{Figure, Kind, Step, Target, View, search};
use crate::geometry::{PointId, SegmentId};
use crate::lp::mass::{self, UNIT};
use crate::rounding::{Rounded, lattice};
use crate::run::Run;

/// A fully settled pick, in [`Moment::settled`].
const WHOLE: u8 = 255;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Pick {
    #[default]
    None,
    /// By a lattice, or by a search.
    First,
    Repair,
}

/// What is on the shelf.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Open {
    /// `unrolled` rises from 0 to 1 as the intervals take their places.
    Row { row: usize, shift: u64, unrolled: f64 },
    /// `filled` entries of its table are known.
    Block { block: usize, filled: usize, chosen: f64 },
}

impl Open {
    pub fn target(self) -> Target {
        match self {
            Self::Row { row, .. } => Kind::Row.at(row),
            Self::Block { block, .. } => Kind::Block.at(block),
        }
    }
}

pub struct Moment {
    pub step: Step,
    pub progress: f64,
    /// How far the discs have filled with their masses.
    pub filled: f64,
    /// How far the masses have been scaled for unions, and unchosen segments set aside.
    pub scaled: f64,
    /// For each point: how it is picked, and how far that shows, from 0 to 1.
    pub picks: Vec<(Pick, f32)>,
    /// For each point, how far its segments count as hit. A sliding lattice leaves this alone.
    settled: Vec<u8>,
    /// The rows before this one have their shifts.
    pub rows_drawn: usize,
    /// How far the blocks show.
    pub blocks: f64,
    pub open: Option<Open>,
}

impl Moment {
    pub fn new(figure: &Figure, view: &View) -> Self {
        let story = figure.story();
        let (step, progress) = story.at(view.time);
        let points = figure.incidence.point_count();
        let mut moment = Self {
            step: step.clone(),
            progress,
            filled: 0.0,
            scaled: 0.0,
            picks: vec![Default::default(); points],
            settled: vec![0; points],
            rows_drawn: 0,
            blocks: 0.0,
            open: None,
        };
        let Some(run) = figure.run else { return moment };
        match (step, run.rounded()) {
            (Step::Problem, _) => {}
            (Step::Masses, _) => moment.filled = ease(progress, 0.0, 1.0),
            (_, Some(rounded)) => moment.play_rounding(run, rounded, view.conceal),
            (_, None) => search::play(&mut moment, run),
        }
        if let Some(rounded) = run.rounded() {
            moment.hold_open(rounded, view);
        }
        moment
    }

    pub fn pick(&mut self, points: impl IntoIterator<Item = PointId>, how: Pick, amount: f64) {
        for point in points {
            let settled = (amount * f64::from(WHOLE)) as u8;
            if settled > self.settled[point] || amount == 0.0 {
                self.picks[point] = (if amount > 0.0 { how } else { Pick::None }, amount as f32);
                self.settled[point] = settled;
            }
        }
    }

    /// The mass that a point's disc shows.
    pub fn mass(&self, run: &Run, point: PointId) -> f64 {
        let [plain, scaled] = [run.fractional.mass[point], run.plan.mass[point]].map(mass::to_f64);
        self.filled * (plain + self.scaled * (scaled - plain))
    }

    /// For each segment, how far its object has been hit, from 0 to 1.
    pub fn hits<'a>(&self, figure: &Figure<'a>) -> impl Fn(SegmentId) -> f64 + use<'a> {
        let incidence = figure.incidence;
        let sums = incidence.prefix_sums(|point| self.settled[point].into());
        let on_object =
            |object| incidence.pieces(object).iter().map(|&p| sums.over(p)).sum::<u64>();
        let has_unions = incidence.object_count() < incidence.spans.len();
        let unions = has_unions.then(|| incidence.objects().map(on_object).collect::<Vec<_>>());
        move |segment| {
            let total = match &unions {
                Some(totals) => totals[incidence.object_of[segment]],
                None => sums.over(incidence.spans[segment].slots),
            };
            f64::from(total.min(WHOLE.into()) as u8) * (1.0 / f64::from(WHOLE))
        }
    }

    fn play_rounding(&mut self, run: &Run, rounded: &Rounded, conceal: bool) {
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
                self.picks[point] = (Pick::First, 1.0);
                let settled = (ease(progress, 0.85, 1.0) * f64::from(WHOLE)) as u8;
                self.settled[point] = self.settled[point].max(settled);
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

    fn hold_open(&mut self, rounded: &Rounded, view: &View) {
        match view.focus.map(|focus| (focus.kind, focus.index)) {
            Some((Kind::Row, row)) if row < rounded.shifts.len() => {
                self.open = Some(Open::Row { row, shift: rounded.shifts[row], unrolled: 1.0 });
            }
            Some((Kind::Block, block)) if block < rounded.blocks.len() => {
                self.open = Some(Open::Block { block, filled: usize::MAX, chosen: 1.0 });
            }
            _ => {}
        }
        if let (Some(Open::Block { block, filled, chosen }), Some(step)) =
            (&mut self.open, view.block_step)
        {
            (*filled, *chosen) = (step, f64::from(step > rounded.blocks[*block].slots.len()));
        }
    }
}

/// The member of a step's group that is being worked on.
fn under_way(group: &Range<usize>, progress: f64) -> usize {
    (group.start + (progress * group.len() as f64) as usize).min(group.end - 1)
}
