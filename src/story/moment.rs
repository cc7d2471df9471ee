//! What has happened by a given time, apart from how it is drawn.

use super::{Kind, Step, Subject, Target};
use crate::geometry::{PointId, SegmentId};
use crate::lp::mass;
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

/// Which moment is wanted.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cue {
    /// Step `i` plays from time `i - 1` to `i`.
    pub time: f64,
    /// The row or block that is held open, in place of the step's own.
    pub focus: Option<Target>,
    /// How many entries of the open block's table are filled in, when it is stepped by hand.
    pub block_step: Option<usize>,
    /// Hides the step's outcome, for a learner to predict.
    pub conceal: bool,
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
    /// With nothing done yet.
    pub(super) fn new(step: Step, progress: f64, points: usize) -> Self {
        Self {
            step,
            progress,
            filled: 0.0,
            scaled: 0.0,
            picks: vec![Default::default(); points],
            settled: vec![0; points],
            rows_drawn: 0,
            blocks: 0.0,
            open: None,
        }
    }

    /// A sliding lattice's pick shows at once, but hits nothing until it has `settled`.
    pub(super) fn pick_in_passing(&mut self, point: PointId, settled: f64) {
        self.picks[point] = (Pick::First, 1.0);
        self.settled[point] = self.settled[point].max((settled * f64::from(WHOLE)) as u8);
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

    /// What the picks that have settled cost so far: the first kind, and the repairs.
    pub fn spent(&self, weights: &[f64]) -> [f64; 2] {
        let mut spent = [0.0; 2];
        for ((&(pick, _), &settled), weight) in self.picks.iter().zip(&self.settled).zip(weights) {
            if settled > WHOLE / 2 {
                spent[usize::from(pick == Pick::Repair)] += weight;
            }
        }
        spent
    }

    /// For each segment, how far its object has been hit, from 0 to 1.
    pub fn hits<'a>(&self, subject: &Subject<'a>) -> impl Fn(SegmentId) -> f64 + use<'a> {
        let incidence = subject.incidence;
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
}
