//! Copies of a part of a drawing, and where they land.

use std::collections::BTreeMap;

use super::movement::{Movement, out_of_range};
use super::plane::{self, Bounds, Vector, nearest_quotient};
use super::{Editor, Grid, Selection, View};
use crate::error::Error;
use crate::instance::Instance;

/// How many grid steps down and to the right a copy tries before it goes beside the drawing.
const MAX_SIDESTEPS: i64 = 12;

impl Editor {
    /// The selection as a drawing of its own.
    pub fn copy(&self) -> Instance {
        let Instance { points, segments, .. } = &self.instance;
        Instance::new(
            self.selection.points.iter().map(|&id| points[id].clone()).collect(),
            self.selection.segments.iter().map(|&id| segments[id].clone()).collect(),
        )
    }

    /// Adds `piece` where it covers nothing, and selects it. An empty drawing takes it as it is.
    pub fn paste(&mut self, mut piece: Instance, view: View) -> Result<(), Error> {
        self.cancel();
        piece.validate()?;
        if plane::places(&self.instance).next().is_none() {
            self.own_grid = Grid::of(&piece);
            return self.add(piece.points, piece.segments);
        }
        // One given mass would set aside the LP for the whole drawing.
        if !self.instance.has_masses() {
            piece.points.iter_mut().for_each(|point| point.mass = None);
        }
        self.rename_groups(&mut piece);
        self.insert(piece, view)
    }

    pub(super) fn insert(&mut self, mut piece: Instance, view: View) -> Result<(), Error> {
        let Some(bounds) = Bounds::around(plane::places(&piece)) else {
            return Ok(());
        };
        let by = self.room_for(&piece, bounds, view).ok_or_else(out_of_range)?;
        for change in Movement::of(&piece, &Selection::all(&piece), false).changes(&piece, by)? {
            change.apply(&mut piece);
        }
        self.add(piece.points, piece.segments)
    }

    /// A copy of a group is another object, so it must not share a name with one that is here.
    fn rename_groups(&self, piece: &mut Instance) {
        let mut names: BTreeMap<String, Option<String>> = BTreeMap::new();
        names.extend(piece.segments.iter().filter_map(|s| Some((s.group.clone()?, None))));
        let incoming = names.clone();
        let mut fresh = self.fresh_group_names().filter(|name| !incoming.contains_key(name));
        for group in self.instance.segments.iter().flat_map(|segment| &segment.group) {
            if let Some(new_name @ None) = names.get_mut(group) {
                *new_name = fresh.next();
            }
        }
        for group in piece.segments.iter_mut().flat_map(|segment| &mut segment.group) {
            if let Some(new_name) = &names[group] {
                group.clone_from(new_name);
            }
        }
    }

    /// Whole grid steps that bring `piece` into view and off every point and end.
    fn room_for(&self, piece: &Instance, bounds: Bounds, view: View) -> Option<Vector> {
        let step = self.grid(view.pixel).step;
        let whole_steps = |length| nearest_quotient(length, step) * step;
        let in_view = plane::places(piece).any(|at| view.bounds.contains(at));
        let to_view = plane::between(bounds.centre(), view.bounds.centre());
        let [x, y] = if in_view { [0, 0] } else { to_view.map(whole_steps) };

        let mut taken: Vec<_> = plane::places(&self.instance).collect();
        taken.sort_unstable();
        let is_free = |&by: &Vector| {
            let lands =
                |at| plane::shifted(at, by).is_some_and(|to| taken.binary_search(&to).is_err());
            plane::places(piece).all(lands)
        };
        let sidestep = |steps: i64| {
            let length = step.checked_mul(steps)?;
            Some([x.checked_add(length)?, y.checked_sub(length)?])
        };
        let right = taken.last().map(|&last| whole_steps(plane::between(bounds.low, last)[0]));
        let beside = right.map(|right| [right + step, y]);
        (0..=MAX_SIDESTEPS).filter_map(sidestep).chain(beside).find(is_free)
    }
}
