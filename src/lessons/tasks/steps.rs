//! The whole algorithm by hand, for given masses and shifts.
//!
//! An answer lists what was done at each step, and ends each step with [`STEP_END`]: the numbers
//! of points, the numbers of segments, or the cost. Links hold such answers, so the order of the
//! steps never changes.

use serde::Serialize;
use tsify::Tsify;

use super::hitting::Goal;
use super::verdict::misfit;
use super::{Verdict, rounding};
use crate::error::Error;
use crate::geometry::{PointId, SegmentId};
use crate::lessons::Board;
use crate::lessons::expression::Typed;
use crate::lessons::facts::fraction;
use crate::lp::mass;
use crate::rounding::{Block, lattice};

const STEP_END: f64 = -1.0;

#[derive(Clone, Copy)]
enum Step<'a> {
    Picks(usize),
    Unhit,
    /// Only a block that holds a segment is asked for.
    Block(&'a Block),
    Repair(&'a Block),
    Cost,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum StepKind {
    Picks,
    Unhit,
    Block,
    Repair,
    Cost,
}

/// What the page needs to pose a step.
#[derive(Serialize, Tsify)]
pub struct PosedStep {
    pub kind: StepKind,
    /// The points that it is about, in order: a row, a block's whole line, or a block.
    pub points: Vec<PointId>,
    /// Those that may be unhit, one that the block holds, or all that it holds; with their names.
    pub segments: Vec<(SegmentId, String)>,
    /// A row's, with as many digits as decide its picks.
    pub shift: Option<(f64, String)>,
    /// A right answer, and the learner's if that is another.
    pub answer: Vec<f64>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StepsProgress {
    pub done: Vec<PosedStep>,
    /// `None` once every step is done.
    pub next: Option<PosedStep>,
    /// Why the answer's try at that step is wrong.
    pub mistake: Option<Verdict>,
    /// Of all steps.
    pub count: usize,
}

pub struct Steps<'a> {
    board: &'a Board<'a>,
    steps: Vec<Step<'a>>,
}

impl<'a> Steps<'a> {
    pub fn new(board: &'a Board<'a>) -> Result<Self, Error> {
        let plan = &board.run.plan;
        if board.incidence.directions.len() > 2 || plan.primary.len() > 1 {
            let cause = "running by hand is for two directions, of which one is rounded";
            return Err(Error::NotApplicable(cause.into()));
        }
        let has_mass = |&row: &usize| plan.rows.get(row).iter().any(|&p| plan.mass[p] > 0);
        let needy = board.rounded()?.blocks.iter().filter(|block| !block.repair.is_empty());
        let steps = (0..plan.rows.len()).filter(has_mass).map(Step::Picks).chain([Step::Unhit]);
        let steps = steps.chain(needy.clone().map(Step::Block)).chain(needy.map(Step::Repair));
        Ok(Self { board, steps: steps.chain([Step::Cost]).collect() })
    }

    /// Follows the answer as far as it is right.
    pub fn progress(&self, answer: &[f64]) -> Result<StepsProgress, Error> {
        let mut tries = answer.split_inclusive(|&number| number == STEP_END);
        let mut progress =
            StepsProgress { done: Vec::new(), next: None, mistake: None, count: self.steps.len() };
        for &step in &self.steps {
            let posed = self.posed(step)?;
            let given = tries.next().and_then(|given| given.strip_suffix(&[STEP_END]));
            let verdict = given.map(|given| self.judge_step(step, given)).transpose()?;
            match (given, verdict) {
                (Some(given), Some(verdict)) if verdict.is_right() => {
                    progress.done.push(PosedStep { answer: given.to_vec(), ..posed });
                }
                (_, mistake) => {
                    return Ok(StepsProgress { next: Some(posed), mistake, ..progress });
                }
            }
        }
        Ok(progress)
    }

    pub(super) fn judge(&self, answer: &[f64]) -> Result<Verdict, Error> {
        let StepsProgress { done, next, mistake, count } = self.progress(answer)?;
        let unmistaken = if next.is_some() { Verdict::new("unfinished") } else { Verdict::right() };
        let verdict = mistake.unwrap_or(unmistaken).earning(done.len() as f64 / count as f64);
        Ok(verdict.number("done", done.len() as f64).number("steps", count as f64))
    }

    pub(super) fn solution(&self) -> Result<Vec<f64>, Error> {
        let mut answer = Vec::new();
        for &step in &self.steps {
            answer.extend(self.posed(step)?.answer);
            answer.push(STEP_END);
        }
        Ok(answer)
    }

    fn line_of(&self, block: &Block) -> &'a [PointId] {
        let incidence = self.board.incidence;
        incidence.points_in(incidence.lines[block.line].slots)
    }

    fn inside(&self, block: &Block) -> Vec<SegmentId> {
        let spans = &self.board.incidence.spans;
        self.kept().filter(|&segment| block.slots.contains(spans[segment].slots)).collect()
    }

    /// All segments, but for those of a union that it is not hit through.
    fn kept(&self) -> impl Iterator<Item = SegmentId> {
        self.board.incidence.segments().filter(|&segment| self.board.run.plan.chosen[segment])
    }

    fn posed(&self, step: Step) -> Result<PosedStep, Error> {
        let board = self.board;
        let numbers = |points: &[PointId]| points.iter().map(|point| f64::from(point.0)).collect();
        let (kind, points, segments, answer): (_, &[PointId], _, _) = match step {
            Step::Picks(row) => {
                let points = board.run.plan.rows.get(row);
                (StepKind::Picks, points, vec![], numbers(&board.picks_on(row)?))
            }
            Step::Unhit => {
                let unhit = rounding::unhit_segments(board).into_iter().map(|s| f64::from(s.0));
                (StepKind::Unhit, &[], self.kept().collect(), unhit.collect())
            }
            Step::Block(block) => {
                let (held, points) = (self.inside(block)[0], numbers(board.points_in(block)));
                (StepKind::Block, self.line_of(block), vec![held], points)
            }
            Step::Repair(block) => {
                let repair = numbers(&block.repair);
                (StepKind::Repair, board.points_in(block), self.inside(block), repair)
            }
            Step::Cost => (StepKind::Cost, &[], vec![], vec![board.run.cost]),
        };
        let shift = if let Step::Picks(row) = step { Some(self.shift(row)?) } else { None };
        let segments = segments.into_iter().map(|s| (s, board.segment_name(s))).collect();
        Ok(PosedStep { kind, points: points.to_vec(), segments, shift, answer })
    }

    fn shift(&self, row: usize) -> Result<(f64, String), Error> {
        let (plan, exact) = (&self.board.run.plan, self.board.rounded()?.shifts[row]);
        let picks = |shift| lattice::picks(plan.rows.get(row), &plan.mass, shift);
        let shift = mass::to_f64(exact);
        let rounded = (3..=12).map(|places| 10f64.powi(places)).map(|by| (shift * by).round() / by);
        let mut faithful =
            rounded.filter(|&near| near < 1.0 && picks(mass::from_f64(near)).eq(picks(exact)));
        Ok((shift, faithful.next().map_or_else(|| fraction(shift), |near| near.to_string())))
    }

    fn judge_step(&self, step: Step, given: &[f64]) -> Result<Verdict, Error> {
        let (board, incidence) = (self.board, self.board.incidence);
        // Of several points in one place, the algorithm knows only the cheapest.
        let points = || -> Result<Vec<_>, Error> {
            let marked = indices(given, incidence.point_count())?;
            let mut points: Vec<_> = marked.into_iter().map(|at| incidence.stand_in[at]).collect();
            points.sort_unstable();
            points.dedup();
            Ok(points)
        };
        Ok(match step {
            Step::Picks(row) => rounding::picks(board, row, &points()?)?,
            Step::Unhit => {
                let marked = indices(given, incidence.spans.len())?;
                rounding::unhit(board, &marked.into_iter().map(SegmentId::new).collect::<Vec<_>>())
            }
            Step::Block(block) => {
                let centre = board.points_on(self.inside(block)[0])[0];
                rounding::run(
                    board,
                    self.line_of(block),
                    centre,
                    board.points_in(block),
                    &points()?,
                )
            }
            Step::Repair(block) => {
                Goal::repair(board, board.points_in(block)[0])?.judge(board, &points()?)
            }
            Step::Cost => match *given {
                [cost] => self.judge_cost(cost.into())?,
                _ => Verdict::new("cost-wrong"),
            },
        })
    }

    /// The last step. An answer keeps only the number, so the page asks with what was typed.
    pub fn judge_cost(&self, typed: Typed) -> Result<Verdict, Error> {
        let (board, rounded) = (self.board, self.board.rounded()?);
        let slips = [
            ("right", board.run.cost),
            ("cost-without-repairs", board.incidence.cost(&rounded.phase_one)),
            ("cost-without-picks", board.incidence.cost(&rounded.repair)),
            ("cost-is-count", board.run.selected.len() as f64),
            ("cost-of-masses", board.run.fractional.value),
        ];
        let found = slips.into_iter().find(|&(_, value)| typed.equals(value));
        Ok(Verdict::new(found.map_or("cost-wrong", |(outcome, _)| outcome)))
    }
}

fn indices(numbers: &[f64], count: usize) -> Result<Vec<usize>, Error> {
    let index = |&number: &f64| {
        let fits = number.fract() == 0.0 && (0.0..count as f64).contains(&number);
        fits.then_some(number as usize).ok_or_else(misfit)
    };
    numbers.iter().map(index).collect()
}
