//! The edits that a menu or a key asks for.

use std::collections::BTreeSet;

use serde::Deserialize;

use super::change::Change;
use super::plane::{self, Bounds};
use super::{Editor, Field, Selection, crossings};
use crate::error::Error;
use crate::geometry::{Direction, Position, SegmentId};
use crate::instance::{Instance, Point, Segment};
use crate::ordering::Order;
use crate::words::count;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Command {
    Undo,
    Redo,
    SelectAll,
    SelectNone,
    /// Adds the other segments of the selected segments' groups.
    SelectGroups,
    Delete,
    Duplicate,
    Group,
    Ungroup,
    /// At a free place in view, for those who do not use a pointer.
    AddPoint,
    AddSegment,
    PointsAtCrossings,
    JoinNeighbours,
    FillEmptySegments,
    SnapNearMisses,
    /// Closes the gaps that are too small to see, whether or not their segments hold a point.
    CloseGaps,
    /// Gives each segment what its given masses lack.
    TopUpMasses,
    /// Goes back to the LP's masses.
    ClearMasses,
    /// Makes each number that is shown for a point its label, which no deletion then changes.
    KeepNames,
}

/// What is on screen.
#[derive(Clone, Copy, Debug)]
pub struct View {
    pub bounds: Bounds,
    /// World units in a CSS pixel.
    pub pixel: f64,
}

impl Editor {
    /// Gives a sentence on what happened, when the drawing may not make that plain.
    pub fn run(&mut self, command: Command, view: View) -> Result<Option<String>, Error> {
        self.cancel();
        match command {
            Command::Undo => self.undo(),
            Command::Redo => self.redo(),
            Command::SelectAll => self.selection = Selection::all(&self.instance),
            Command::SelectNone => self.selection = Selection::default(),
            Command::SelectGroups => self.select_groups(),
            Command::Delete => self.delete(),
            Command::Duplicate => self.paste(self.copy(), view)?,
            Command::Group => self.group()?,
            Command::Ungroup => self.set_field(None, Field::Group, "")?,
            Command::AddPoint => self.add_in_view(false, view)?,
            Command::AddSegment => self.add_in_view(true, view)?,
            Command::PointsAtCrossings => return self.put_points_at_crossings().map(Some),
            Command::JoinNeighbours => return self.join_neighbours().map(Some),
            Command::FillEmptySegments => self.fill_empty_segments(view.pixel)?,
            Command::SnapNearMisses => self.snap_near_misses()?,
            Command::CloseGaps => return Ok(Some(self.close_gaps())),
            Command::TopUpMasses => self.top_up_masses()?,
            Command::ClearMasses => self.set_masses(&|_| None),
            Command::KeepNames => self.keep_names(),
        }
        Ok(None)
    }

    pub fn set_text(&mut self, title: &str, notes: &str) {
        self.cancel();
        self.edit(vec![Change::Text { title: title.trim().into(), notes: notes.trim().into() }]);
    }

    fn group(&mut self) -> Result<(), Error> {
        if self.selection.segments.len() < 2 {
            let advice = "Select two or more segments to make a group. It is then enough to hit one of them.";
            return Err(Error::NotApplicable(advice.into()));
        }
        let name = self.fresh_group_names().next().unwrap_or_default();
        self.set_field(None, Field::Group, &name)
    }

    /// g1, g2 and so on, without those in use.
    pub(super) fn fresh_group_names(&self) -> impl Iterator<Item = String> {
        let used: BTreeSet<_> = self.instance.segments.iter().flat_map(|s| &s.group).collect();
        (1..).map(|number| format!("g{number}")).filter(move |name| !used.contains(name))
    }

    fn select_groups(&mut self) {
        let (segments, selected) = (&self.instance.segments, &self.selection.segments);
        let groups: BTreeSet<_> = selected.iter().flat_map(|&id| &segments[id].group).collect();
        let belongs = |id: &SegmentId| match &segments[*id].group {
            Some(group) => groups.contains(group),
            None => selected.binary_search(id).is_ok(),
        };
        self.selection.segments = SegmentId::all(segments.len()).filter(belongs).collect();
    }

    fn add_in_view(&mut self, segment: bool, view: View) -> Result<(), Error> {
        let grid = self.grid(view.pixel);
        let at = grid.nearest(view.bounds.centre());
        let mut piece = Instance::default();
        if segment {
            let [x, y] = plane::vector(at);
            piece.segments.push(Segment::new(at, plane::clamped([x + grid.step, y])));
        } else {
            piece.points.push(Point::new(at, 1.0));
        }
        self.insert(piece, view)
    }

    /// Of the selected segments if there are two or more, else of all.
    fn put_points_at_crossings(&mut self) -> Result<String, Error> {
        let all = &self.instance.segments;
        let segments: Vec<_> = match &self.selection.segments[..] {
            [] | [_] => all.iter().collect(),
            selected => selected.iter().map(|&id| &all[id]).collect(),
        };
        let found = crossings::all(&segments)?;
        let mut taken: Vec<_> = self.instance.points.iter().map(|point| point.at).collect();
        taken.sort_unstable();
        let free = found.places.iter().filter(|at| taken.binary_search(at).is_err());
        let points: Vec<_> = free.map(|&at| Point::new(at, 1.0)).collect();
        let mut outcome = match (points.len(), found.places.len() + found.inexact) {
            (_, 0) => "No segments cross.".into(),
            (0, _) if found.inexact == 0 => "Every crossing has a point already.".into(),
            (added, _) => format!("Added {}.", count(added, "point")),
        };
        if found.inexact > 0 {
            let skipped = count(found.inexact, "crossing");
            outcome += &format!(
                " Skipped {skipped} whose coordinates need more than nine decimal places."
            );
        }
        self.add(points, Vec::new())?;
        Ok(outcome)
    }

    /// In each row and column: of the selected points if there are two or more, else of all.
    fn join_neighbours(&mut self) -> Result<String, Error> {
        let all = &self.instance.points;
        let mut places: Vec<Position> = match &self.selection.points[..] {
            [] | [_] => all.iter().map(|point| point.at).collect(),
            selected => selected.iter().map(|&id| all[id].at).collect(),
        };
        let bounded = self.instance.segments.iter().filter(|segment| !segment.line);
        let mut drawn: Vec<_> = bounded.map(|s| [s.from.min(s.to), s.from.max(s.to)]).collect();
        drawn.order();
        let mut pairs = Vec::new();
        for direction in [Direction::HORIZONTAL, Direction::VERTICAL] {
            places.order_by_key(|&at| (direction.offset(at), at));
            let neighbours = places.windows(2).map(|pair| [pair[0], pair[1]]);
            pairs.extend(neighbours.filter(|&[a, b]| Direction::between(a, b) == Some(direction)));
        }
        let missing = pairs.iter().filter(|pair| drawn.binary_search(pair).is_err());
        let segments: Vec<_> = missing.map(|&[from, to]| Segment::new(from, to)).collect();
        let outcome = match (segments.len(), pairs.len()) {
            (_, 0) => "No two points share a row or a column.".into(),
            (0, _) => "All neighbours are joined already.".into(),
            (added, _) => format!("Added {}.", count(added, "segment")),
        };
        self.add(Vec::new(), segments)?;
        Ok(outcome)
    }
}
