//! An instance and its run, and the names of their parts.

use super::{Kind, ShortNames, Story, Target};
use crate::geometry::{Direction, Incidence, Lists, PointId, SegmentId};
use crate::instance::Instance;
use crate::lp::mass;
use crate::rounding::Block;
use crate::run::Run;
use crate::words::listed;

/// A sentence names at most this many points, and counts the rest.
pub const MOST_NAMED: usize = 6;

/// What a story is told of.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub instance: &'a Instance,
    pub incidence: &'a Incidence,
    /// The segments of each line.
    pub by_line: &'a Lists<SegmentId>,
    pub short_names: &'a ShortNames,
    /// `None` while the instance is unsolved.
    pub run: Option<&'a Run>,
}

impl Subject<'_> {
    pub fn story(&self) -> Story {
        Story::of(self.run)
    }

    pub fn block(&self, number: usize) -> Option<&Block> {
        self.run?.rounded()?.blocks.get(number)
    }

    /// In order along its line; none if there is no such thing.
    pub fn points_of(&self, target: Target) -> Vec<PointId> {
        let Target { kind, index } = target;
        let incidence = self.incidence;
        let points = match kind {
            Kind::Point if index < incidence.point_count() => Some(&[PointId::new(index)][..]),
            Kind::Point => None,
            Kind::Segment => incidence.spans.get(index).map(|s| incidence.points_in(s.slots)),
            Kind::Block => self.block(index).map(|block| incidence.points_in(block.slots)),
            Kind::Row => self
                .run
                .map(|run| &run.plan.rows)
                .filter(|rows| index < rows.len())
                .map(|rows| rows.get(index)),
        };
        points.unwrap_or_default().to_vec()
    }

    /// The segments that Phase I left unhit inside a block.
    pub fn segments_in(&self, block: &Block) -> impl Iterator<Item = SegmentId> {
        let inside = |&id: &SegmentId| block.slots.contains(self.incidence.spans[id].slots);
        self.chosen_on(block.line.index()).filter(inside)
    }

    /// The segments that lie along a row.
    pub fn segments_along(&self, run: &Run, row: usize) -> impl Iterator<Item = SegmentId> {
        let direction = run.plan.primary[run.plan.round_of(row)];
        let at = self.incidence.positions[run.plan.rows.get(row)[0]];
        let line = self.incidence.line_through(direction, at);
        line.into_iter().flat_map(|line| self.chosen_on(line.index()))
    }

    fn chosen_on(&self, line: usize) -> impl Iterator<Item = SegmentId> {
        let is_chosen = |&id: &SegmentId| self.run.is_none_or(|run| run.plan.chosen[id]);
        self.by_line.get(line).iter().copied().filter(is_chosen)
    }

    /// What the user called it.
    pub fn label(&self, point: PointId) -> Option<String> {
        let label = self.instance.points[point].label.as_deref();
        label.filter(|label| !label.trim().is_empty()).map(|label| self.short_names.of(label))
    }

    /// Its label, or "p7".
    pub fn name(&self, point: PointId) -> String {
        self.label(point).unwrap_or_else(|| format!("p{}", point.0))
    }

    /// "a, b and c", or "a, b, c, d, e, f and 12 more".
    pub fn names(&self, points: &[PointId]) -> String {
        let mut names: Vec<_> = points.iter().take(MOST_NAMED).map(|&p| self.name(p)).collect();
        if points.len() > MOST_NAMED {
            names.push(format!("{} more", points.len() - MOST_NAMED));
        }
        listed(&names)
    }

    /// "a–c" for points in a line, or "a" for one.
    pub fn stretch_name(&self, points: &[PointId]) -> String {
        match *points {
            [first, .., last] => format!("{}–{}", self.name(first), self.name(last)),
            _ => self.names(points),
        }
    }

    /// "Row a–c", or "Column through a".
    pub fn row_name(&self, run: &Run, row: usize) -> String {
        let points = run.plan.rows.get(row);
        let (initial, rest) = line_noun(run.plan.primary[run.plan.round_of(row)]).split_at(1);
        let through = if points.len() == 1 { "through " } else { "" };
        format!("{}{rest} {through}{}", initial.to_uppercase(), self.stretch_name(points))
    }

    /// The lines that Phase II works on, as in "the columns". `None` if there are none.
    pub fn repaired_lines(&self, run: &Run) -> Option<String> {
        let lines = run.plan.repair_lines.iter();
        let mut directions = lines.filter_map(|&line| self.incidence.lines[line].direction);
        let first = directions.next()?;
        let is_alone = directions.all(|direction| direction == first);
        Some(if is_alone { lines_named(first) } else { "the lines that were not rounded".into() })
    }

    /// What must be hit.
    pub fn object_noun(&self) -> &'static str {
        if self.incidence.union_size() > 1 { "object" } else { "segment" }
    }

    /// The paper's w(B): the cost of the rounded masses inside a block.
    pub fn lp_weight(&self, run: &Run, block: &Block) -> f64 {
        let paid = |&p: &PointId| self.incidence.weights[p] * mass::to_f64(run.plan.mass[p]);
        self.incidence.points_in(block.slots).iter().map(paid).sum()
    }
}

/// What a line of this direction is called.
pub fn line_noun(direction: Direction) -> &'static str {
    match direction {
        Direction::HORIZONTAL => "row",
        Direction::VERTICAL => "column",
        _ => "line",
    }
}

/// "the rows", "the columns", "the lines of slope 1/2".
pub fn lines_named(direction: Direction) -> String {
    let slope = if direction.is_axis() { String::new() } else { format!(" of {direction}") };
    format!("the {}s{slope}", line_noun(direction))
}
