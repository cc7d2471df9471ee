//! What a learner is asked to mark on the drawing, and the verdict on an answer.
//!
//! An answer is an amount for each point, or for each segment: 1 for one that is marked, or the
//! mass or price that was typed. The steps by hand have a form of their own.

mod amounts;
mod budget;
pub mod challenges;
mod hitting;
pub mod plain;
mod rounding;
mod runs;
mod steps;
mod swap;
mod table;
mod trade;
mod verdict;

pub use steps::{Steps, StepsProgress};
pub(super) use swap::is_improvable;
pub use verdict::Verdict;

use serde::Serialize;
use tsify::Tsify;

use super::board::direction;
use super::expression::Typed;
use super::{Board, first_word, mistake};
use crate::error::Error;
use crate::geometry::{PointId, SegmentId};
use crate::story::Kind;
use hitting::Goal;
use runs::ShortestRun;
use swap::Swap;
use table::Table;
use trade::{Cut, Trade};
use verdict::misfit;

pub enum Task {
    /// Any hitting set.
    Hit,
    /// The cheapest points for all segments, for one direction's or for a block's.
    Cheapest(Goal),
    /// A smaller hitting set within a few points of a given one.
    Swap(Swap),
    /// What a row's lattice picks.
    Picks(usize),
    /// The segments that Phase I leaves unhit.
    Unhit,
    /// The block that holds a point.
    Block(PointId),
    /// The unpicked run whose mass is D_p.
    Below(PointId),
    /// The one whose mass is U_p.
    Above(PointId),
    /// What D_p ≥ t needs to be unpicked, or the top of a column.
    Shortest(ShortestRun),
    /// The points for which A_p holds.
    Heavy,
    /// The member of each union that is kept.
    Heaviest,
    /// An optimal solution of the LP.
    Masses,
    /// An optimal solution of its dual.
    Prices,
    /// As many segments without a common point as the LP's value.
    Disjoint,
    /// The picks that may come just before a point, on one line.
    Window(Table, PointId),
    /// Every entry of that line's dynamic program.
    Table(Table),
    /// The neighbours of some points in the exchange graph.
    Trade(Trade),
    /// A few points that cut that graph into small pieces.
    Cut(Cut),
    /// The whole algorithm.
    Steps,
}

/// What the page needs to pose a task.
#[derive(Serialize, Tsify)]
pub struct PosedTask {
    pub kind: Kind,
    /// Whether amounts are typed, not marked.
    pub typed: bool,
    /// Of every point or every segment.
    pub names: Vec<String>,
    /// The answer to begin from, and a right one.
    pub start: Vec<f64>,
    pub solution: Vec<f64>,
}

impl Task {
    pub fn read(board: &Board, phrase: &str) -> Result<Self, Error> {
        Ok(match first_word(phrase) {
            ("hit", "") => Self::Hit,
            ("cheapest", "") => Self::Cheapest(Goal::everything(board)?),
            ("cheapest", axis) => Self::Cheapest(Goal::along(board, direction(axis)?)),
            ("repair", name) => Self::Cheapest(Goal::repair(board, board.point(name)?)?),
            ("swap", rest) => Self::Swap(Swap::read(board, rest)?),
            ("picks", name) => Self::Picks(board.row_of(board.point(name)?)?),
            ("unhit", "") => Self::Unhit,
            ("block", name) => Self::Block(board.point(name)?),
            ("below", name) => Self::Below(board.point(name)?),
            ("above", name) => Self::Above(board.point(name)?),
            ("reach", rest) => Self::Shortest(ShortestRun::below(board, rest)?),
            ("top", name) => Self::Shortest(ShortestRun::top(board, name)?),
            ("heavy", "") => Self::Heavy,
            ("heaviest", "") => Self::Heaviest,
            ("masses", "") => Self::Masses,
            ("prices", "") => Self::Prices,
            ("disjoint", "") => Self::Disjoint,
            ("window", name) => Self::Window(Table::of(board)?, board.point(name)?),
            ("table", "") => Self::Table(Table::of(board)?),
            ("trade", sets) => Self::Trade(Trade::read(board, sets)?),
            ("cut", rest) => Self::Cut(Cut::read(board, rest)?),
            ("steps", "") => Self::Steps,
            _ => return Err(mistake(phrase, "there is no such task")),
        })
    }

    fn kind(&self) -> Kind {
        match self {
            Self::Unhit | Self::Heaviest | Self::Prices | Self::Disjoint => Kind::Segment,
            _ => Kind::Point,
        }
    }

    fn is_typed(&self) -> bool {
        matches!(self, Self::Masses | Self::Prices | Self::Table(_))
    }

    fn names(&self, board: &Board) -> Vec<String> {
        match self.kind() {
            Kind::Point => board.all_points().map(|point| board.name(point)).collect(),
            _ => board.incidence.segments().map(|segment| board.segment_name(segment)).collect(),
        }
    }

    pub fn question(&self, board: &Board) -> Result<PosedTask, Error> {
        let names = self.names(board);
        let start = match self {
            Self::Swap(swap) => point_amounts(board, &swap.start),
            Self::Steps => Vec::new(),
            _ => vec![0.0; names.len()],
        };
        let typed = self.is_typed();
        Ok(PosedTask { kind: self.kind(), typed, names, start, solution: self.solution(board)? })
    }

    fn solution(&self, board: &Board) -> Result<Vec<f64>, Error> {
        let incidence = board.incidence;
        let points = |points: &[PointId]| point_amounts(board, points);
        let segments = |chosen: &[SegmentId]| -> Vec<f64> {
            incidence.segments().map(|segment| chosen.contains(&segment).into()).collect()
        };
        Ok(match self {
            Self::Hit => points(board.optimum()?),
            Self::Cheapest(goal) => points(&goal.cheapest),
            Self::Swap(swap) => points(&swap.solution(board)?),
            Self::Picks(row) => points(&board.picks_on(*row)?),
            Self::Unhit => segments(&rounding::unhit_segments(board)),
            Self::Block(point) => points(board.points_in(board.block_of(*point)?)),
            Self::Below(point) => points(&board.runs_at(*point).0),
            Self::Above(point) => points(&board.runs_at(*point).1),
            Self::Shortest(run) => points(run.points()),
            Self::Heavy => points(&rounding::heavy_points(board)?),
            Self::Heaviest => board.run.plan.chosen.iter().map(|&kept| kept.into()).collect(),
            Self::Masses => board.all_points().map(|point| board.mass(&[point])).collect(),
            Self::Prices => {
                let prices = &board.run.fractional.prices;
                incidence.object_of.iter().map(|&object| prices[object]).collect()
            }
            Self::Disjoint => segments(&amounts::disjoint_segments(board)?),
            Self::Window(table, point) => points(table.window(*point)),
            Self::Table(table) => board.all_points().map(|point| table.entry(point)).collect(),
            Self::Trade(trade) => points(&trade.solution()),
            Self::Cut(cut) => points(&cut.solution(board)?),
            Self::Steps => Steps::new(board)?.solution()?,
        })
    }

    /// The verdict on an answer as a link holds it: what was typed, or else numbers in digits.
    pub fn judge_entries(&self, board: &Board, entries: &[String]) -> Result<Verdict, Error> {
        let amount = |entry: &String| match entry.trim() {
            "" => Ok(0.0.into()),
            typed if self.is_typed() => Typed::read(typed),
            digits => digits.parse::<f64>().map(Typed::from).map_err(|_| misfit()),
        };
        let typed: Vec<_> = entries.iter().map(amount).collect::<Result<_, _>>()?;
        let read_as = |read: fn(Typed) -> f64| {
            self.judge(board, &typed.iter().copied().map(read).collect::<Vec<_>>())
        };
        let verdict = read_as(|entry| entry.value)?;
        Ok(match self {
            Self::Table(table) => table.judge(board, &typed),
            // These have no one key. Three masses of 0.33 are meant as thirds.
            Self::Masses | Self::Prices if !verdict.is_right() => {
                Some(read_as(Typed::as_fraction)?).filter(Verdict::is_right).unwrap_or(verdict)
            }
            _ => verdict,
        })
    }

    pub fn judge(&self, board: &Board, answer: &[f64]) -> Result<Verdict, Error> {
        let fits = matches!(self, Self::Steps) || answer.len() == self.names(board).len();
        if !fits || answer.iter().any(|a| !a.is_finite()) {
            return Err(misfit());
        }
        let marked = (0..answer.len()).filter(|&index| answer[index] != 0.0);
        let points: Vec<_> = marked.clone().map(PointId::new).collect();
        let segments: Vec<_> = marked.map(SegmentId::new).collect();
        Ok(match self {
            Self::Hit => hitting::any(board, &points),
            Self::Cheapest(goal) => goal.judge(board, &points),
            Self::Swap(swap) => swap.judge(board, &points),
            Self::Picks(row) => rounding::picks(board, *row, &points)?,
            Self::Unhit => rounding::unhit(board, &segments),
            Self::Block(point) => {
                let block = board.block_of(*point)?;
                let line = board.incidence.points_in(board.incidence.lines[block.line].slots);
                rounding::run(board, line, *point, board.points_in(block), &points)
            }
            Self::Below(point) => rounding::below(board, *point, &points),
            Self::Above(point) => rounding::above(board, *point, &points),
            Self::Shortest(run) => run.judge(board, &points),
            Self::Heavy => rounding::heavy(board, &points)?,
            Self::Heaviest => rounding::heaviest(board, &segments),
            Self::Masses => amounts::masses(board, answer)?,
            Self::Prices => amounts::prices(board, answer)?,
            Self::Disjoint => amounts::disjoint(board, &segments)?,
            Self::Window(table, point) => table.judge_window(board, *point, &points),
            Self::Table(table) => {
                table.judge(board, &answer.iter().map(|&entry| entry.into()).collect::<Vec<_>>())
            }
            Self::Trade(trade) => trade.judge(board, &points),
            Self::Cut(cut) => cut.judge(board, &points),
            Self::Steps => Steps::new(board)?.judge(answer)?,
        })
    }
}

fn point_amounts(board: &Board, points: &[PointId]) -> Vec<f64> {
    board.all_points().map(|point| points.contains(&point).into()).collect()
}
