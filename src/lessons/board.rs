//! A solved drawing, and the names by which a lesson speaks of its parts.

use super::{first_word, mistake};
use crate::error::Error;
use crate::geometry::{Direction, Incidence, PointId, SegmentId};
use crate::instance::Instance;
use crate::lp::mass;
use crate::rounding::lattice::{self, Interval};
use crate::rounding::{Block, Rounded, Stabbing};
use crate::run::Run;
use crate::story::{Chapter, Step, Story};
use crate::words::listed;

/// Answers are checked on the page's own thread, and must come at once.
const MAX_POINTS: usize = 2_000;

pub struct Board<'a> {
    pub(super) instance: &'a Instance,
    pub(super) incidence: &'a Incidence,
    pub(super) run: &'a Run,
    optimum: Option<&'a [PointId]>,
}

impl<'a> Board<'a> {
    pub fn new(
        instance: &'a Instance,
        incidence: &'a Incidence,
        run: &'a Run,
        optimum: Option<&'a [PointId]>,
    ) -> Result<Self, Error> {
        if incidence.point_count() > MAX_POINTS {
            return Err(Error::TooLarge { what: "points in a lesson", limit: MAX_POINTS });
        }
        Ok(Self { instance, incidence, run, optimum })
    }

    /// The points that a phrase names: labels, or a set such as `picks` or `below c`.
    pub fn points(&self, phrase: &str) -> Result<Vec<PointId>, Error> {
        Ok(match first_word(phrase) {
            ("all", "") => self.all_points().collect(),
            ("picks", "") => self.rounded()?.phase_one.clone(),
            ("repairs", "") => self.rounded()?.repair.clone(),
            ("optimum", "") => self.optimum()?.to_vec(),
            ("optimum", axis) => self.cheapest_along(direction(axis)?),
            ("split", "") => {
                let mut union = self.cheapest_along(Direction::HORIZONTAL);
                union.extend(self.cheapest_along(Direction::VERTICAL));
                union.sort_unstable();
                union.dedup();
                union
            }
            ("row", name) => self.run.plan.rows.get(self.row_of(self.point(name)?)?).to_vec(),
            ("picks", name) => self.picks_on(self.row_of(self.point(name)?)?)?,
            ("column", name) => self.column(self.point(name)?),
            ("block", name) => self.points_in(self.block_of(self.point(name)?)?).to_vec(),
            ("repairs", name) => self.block_of(self.point(name)?)?.repair.clone(),
            ("below", name) => self.runs_at(self.point(name)?).0,
            ("above", name) => self.runs_at(self.point(name)?).1,
            ("segment", name) if name.contains('-') && self.point(name).is_err() => {
                let segments = self.segments(name)?.into_iter();
                segments.flat_map(|segment| self.points_on(segment)).copied().collect()
            }
            _ => return phrase.split_whitespace().map(|name| self.point(name)).collect(),
        })
    }

    /// The segments that a phrase names by their first and last points, as in `a-c d-e`.
    pub fn segments(&self, phrase: &str) -> Result<Vec<SegmentId>, Error> {
        let named = |name: &str| {
            let (from, to) = name.split_once('-').unwrap_or((name, name));
            let (from, to) = (self.point(from)?, self.point(to)?);
            let joins = |&segment: &SegmentId| {
                let ends = self.ends(segment);
                ends == [from, to] || ends == [to, from]
            };
            self.incidence.segments().find(joins).ok_or_else(|| mistake(name, "no such segment"))
        };
        phrase.split_whitespace().map(named).collect()
    }

    /// The step that a phrase names: its number, a chapter's last, `shift a` for a row or `repair a` for a block.
    pub fn step(&self, phrase: &str) -> Result<usize, Error> {
        let story = Story::of(Some(self.run));
        let last_of = |chapter| story.infos().iter().rposition(|info| info.chapter == chapter);
        if let Ok(number) = phrase.trim().parse::<usize>() {
            return Ok(number.min(story.steps.len() - 1));
        }
        let found = match first_word(phrase) {
            ("problem", "") => Some(0),
            ("lp", "") => Some(1),
            ("unions", "") => story.steps.iter().position(|step| *step == Step::Unions),
            ("exchange", "") => story.steps.iter().position(Step::is_exchange),
            ("blocks", "") => last_of(Chapter::Blocks),
            ("result", "") => last_of(Chapter::Result),
            ("shift", name) => {
                let row = self.row_of(self.point(name)?)?;
                story.steps.iter().position(|step| *step == Step::Rows(row..row + 1))
            }
            ("repair", name) => {
                let (blocks, wanted) = (&self.rounded()?.blocks, self.block_of(self.point(name)?)?);
                let repairs = |step: &Step| match step {
                    Step::Repair(range) => blocks[range.clone()].contains(wanted),
                    _ => false,
                };
                story.steps.iter().position(repairs)
            }
            _ => None,
        };
        found.ok_or_else(|| mistake(phrase, "this run has no such step"))
    }

    /// The number of the first row through a point.
    pub fn row_of(&self, point: PointId) -> Result<usize, Error> {
        let row = self.run.plan.rows.iter().position(|row| row.contains(&point));
        row.ok_or_else(|| mistake(&self.name(point), "it is on no row"))
    }

    pub fn point(&self, name: &str) -> Result<PointId, Error> {
        let has_label =
            |&point: &PointId| self.instance.points[point].label.as_deref() == Some(name.trim());
        let numbered = || self.all_points().nth(name.trim().strip_prefix('p')?.parse().ok()?);
        let point = self.all_points().find(has_label).or_else(numbered);
        point.ok_or_else(|| mistake(name, "the drawing has no such point"))
    }

    /// As the drawing shows it: its label, or "p7".
    pub(super) fn name(&self, point: PointId) -> String {
        self.instance.points[point].label.clone().unwrap_or_else(|| format!("p{}", point.0))
    }

    pub(super) fn names(&self, points: &[PointId]) -> String {
        let names: Vec<_> = points.iter().map(|&point| self.name(point)).collect();
        listed(&names)
    }

    pub(super) fn segment_name(&self, segment: SegmentId) -> String {
        let [from, to] = self.ends(segment);
        format!("{}–{}", self.name(from.min(to)), self.name(from.max(to)))
    }

    fn ends(&self, segment: SegmentId) -> [PointId; 2] {
        // Only a union's member can be empty in a drawing that was solved.
        let points = self.points_on(segment);
        [points.first(), points.last()].map(|end| end.copied().unwrap_or_default())
    }

    pub(super) fn all_points(&self) -> impl Iterator<Item = PointId> + use<> {
        PointId::all(self.incidence.point_count())
    }

    pub(super) fn points_on(&self, segment: SegmentId) -> &'a [PointId] {
        self.incidence.points_in(self.incidence.spans[segment].slots)
    }

    pub(super) fn points_in(&self, block: &Block) -> &'a [PointId] {
        self.incidence.points_in(block.slots)
    }

    /// The LP's mass, before any scaling for unions.
    pub(super) fn mass(&self, points: &[PointId]) -> f64 {
        mass::to_f64(points.iter().map(|&point| self.run.fractional.mass[point]).sum())
    }

    pub(super) fn rounded(&self) -> Result<&'a Rounded, Error> {
        self.run.rounded().ok_or_else(|| mistake(self.run.method.name(), "it has no shifts"))
    }

    pub(super) fn is_picked(&self, point: PointId) -> bool {
        self.run.rounded().is_some_and(|rounded| rounded.phase_one.binary_search(&point).is_ok())
    }

    pub(super) fn picks_on(&self, row: usize) -> Result<Vec<PointId>, Error> {
        let plan = &self.run.plan;
        Ok(lattice::picks(plan.rows.get(row), &plan.mass, self.rounded()?.shifts[row]).collect())
    }

    /// A point's interval on its first row.
    pub(super) fn interval(&self, point: PointId) -> Result<Interval, Error> {
        let plan = &self.run.plan;
        let mut intervals = lattice::unroll(plan.rows.get(self.row_of(point)?), &plan.mass);
        Ok(intervals.find(|interval| interval.point == point).expect("the row holds the point"))
    }

    pub(super) fn block_of(&self, point: PointId) -> Result<&'a Block, Error> {
        let block = self.rounded()?.blocks.iter().find(|b| self.points_in(b).contains(&point));
        block.ok_or_else(|| mistake(&self.name(point), "it is in no block"))
    }

    /// The points of its vertical line, from the bottom.
    pub(super) fn column(&self, point: PointId) -> Vec<PointId> {
        let columns = self.incidence.parallels(Direction::VERTICAL);
        columns.iter().find(|column| column.contains(&point)).unwrap_or_default().to_vec()
    }

    /// The unpicked runs behind D_p, which starts with the point itself, and U_p; nearest first.
    pub(super) fn runs_at(&self, point: PointId) -> (Vec<PointId>, Vec<PointId>) {
        let column = self.column(point);
        let place = column.iter().position(|&other| other == point);
        let (lower, upper) = column.split_at(place.map_or(0, |place| place + 1));
        let survives = |point: &PointId| !self.is_picked(*point);
        let below = lower.iter().rev().copied().take_while(survives).collect();
        (below, upper.iter().copied().take_while(survives).collect())
    }

    pub(super) fn optimum(&self) -> Result<&[PointId], Error> {
        self.optimum.ok_or_else(|| mistake("optimum", "it could not be proved on this drawing"))
    }

    /// The cheapest points that hit the segments of one direction.
    pub(super) fn cheapest_along(&self, direction: Direction) -> Vec<PointId> {
        let Incidence { slots, spans, weights, lines, .. } = self.incidence;
        let weights = slots.iter().map(|&point| weights[point]).collect();
        let stabbing = Stabbing::new(weights, spans.iter().map(|span| span.slots));
        let parallels = lines.iter().filter(|line| line.direction == Some(direction));
        parallels.flat_map(|line| stabbing.solve(line.slots)).map(|slot| slots[slot]).collect()
    }
}

pub(super) fn direction(name: &str) -> Result<Direction, Error> {
    match name {
        "horizontal" => Ok(Direction::HORIZONTAL),
        "vertical" => Ok(Direction::VERTICAL),
        _ => Err(mistake(name, "a direction is horizontal or vertical")),
    }
}
