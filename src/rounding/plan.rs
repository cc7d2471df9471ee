//! Everything about a rounding that is settled before the shifts are drawn.

use super::{Stabbing, Theorem, best_primary_count};
use crate::error::Error;
use crate::geometry::{Direction, Incidence, LineId, Lists, PointId};
use crate::lp::mass::UNIT;
use crate::options::Options;
use crate::words::count;

/// Each primary direction sorts all points; formula (1) never asks for half as many as this.
const MAX_PRIMARY: usize = 64;

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Plan {
    /// The directions that are rounded, in order.
    pub primary: Vec<Direction>,
    /// The points of each line of a primary direction, called a row. Each row has one shift.
    pub rows: Lists<PointId>,
    /// For each primary direction, one past its last row.
    row_ends: Vec<usize>,
    /// The masses that are rounded: min(1, h·x), which without unions is x.
    pub mass: Vec<u64>,
    /// For each segment, whether it is the one that its object is hit through.
    pub chosen: Vec<bool>,
    /// The lines of the other directions that hold a chosen segment.
    pub repair_lines: Vec<LineId>,
    /// The chosen segments over the incidence's slots.
    pub stabbing: Stabbing,
    pub theorem: Theorem,
    /// Corollary 4.2's h.
    pub union_size: usize,
}

impl Plan {
    /// `mass` must be feasible. Reads `direction` and `primary`, and whether `shifts` are given.
    pub fn new(incidence: &Incidence, mass: &[u64], options: &Options) -> Result<Self, Error> {
        let primary = primary_directions(incidence, options)?;
        let mut rows = Lists::default();
        let mut row_ends = Vec::new();
        for &direction in &primary {
            incidence.parallels(direction).iter().for_each(|row| rows.push(row.iter().copied()));
            row_ends.push(rows.len());
        }

        let chosen = heaviest_members(incidence, mass);
        let chosen_spans =
            || incidence.spans.iter().zip(&chosen).filter(|(_, c)| **c).map(|(s, _)| s);
        let mut repaired = vec![false; incidence.lines.len()];
        for span in chosen_spans() {
            let direction = incidence.lines[span.line].direction;
            repaired[span.line] = direction.is_some_and(|d| !primary.contains(&d));
        }
        let weights = incidence.slots.iter().map(|&point| incidence.weights[point]).collect();
        let union_size = incidence.union_size();
        Ok(Self {
            rows,
            row_ends,
            mass: mass.iter().map(|x| x.saturating_mul(union_size as u64).min(UNIT)).collect(),
            repair_lines: LineId::all(repaired.len()).filter(|&line| repaired[line]).collect(),
            stabbing: Stabbing::new(weights, chosen_spans().map(|span| span.slots)),
            theorem: theorem(incidence, &primary),
            chosen,
            primary,
            union_size,
        })
    }

    /// The bound on the expected cost, as a multiple of the cost of the unscaled masses.
    pub fn factor(&self) -> f64 {
        self.union_size as f64 * self.theorem.factor()
    }

    /// The same by the rain argument, where that is less.
    pub fn improved_factor(&self) -> Option<f64> {
        Some(self.union_size as f64 * self.theorem.improved_factor()?)
    }

    /// Which primary direction a row has, as an index into `primary`.
    pub fn round_of(&self, row: usize) -> usize {
        self.row_ends.partition_point(|&end| end <= row)
    }

    pub fn check_shift_count(&self, given: usize) -> Result<(), Error> {
        if given == self.rows.len() {
            return Ok(());
        }
        let kinds: Vec<_> = self.primary.iter().map(Direction::to_string).collect();
        let lines = count(self.rows.len(), &format!("{} line", kinds.join(" or ")));
        let cause = format!("{} given, but the points lie on {lines}", count(given, "shift"));
        Err(Error::option("shifts", cause))
    }
}

fn only_whole_lines(incidence: &Incidence, direction: Direction) -> bool {
    let bounded = incidence.segments().filter(|&segment| !incidence.spans[segment].unbounded);
    bounded.map(|segment| incidence.direction_of(segment)).all(|d| d != Some(direction))
}

fn primary_directions(incidence: &Incidence, options: &Options) -> Result<Vec<Direction>, Error> {
    let mut directions = incidence.directions.clone();
    let axis_parallel = directions.iter().all(|direction| direction.is_axis());
    if axis_parallel {
        directions = vec![Direction::HORIZONTAL, Direction::VERTICAL];
    }
    let first = match (options.direction, &incidence.directions[..]) {
        (Some(vector), _) => Direction::of_vector(vector),
        // Given shifts are those of the horizontal lines, whichever direction would do better.
        (None, _) if axis_parallel && options.shifts.is_some() => Some(Direction::HORIZONTAL),
        (None, &[only]) => Some(only),
        // Theorem 1.5 wants the whole lines in the repaired direction.
        (None, &[a, b]) if only_whole_lines(incidence, a) && !only_whole_lines(incidence, b) => {
            Some(b)
        }
        (None, _) => Some(directions[0]),
    };
    let Some(at) = directions.iter().position(|&direction| Some(direction) == first) else {
        let [dx, dy] = options.direction.unwrap_or_default();
        return Err(Error::option("direction", format!("no segment has the direction {dx},{dy}")));
    };
    directions.rotate_left(at);

    let most = directions.len().min(MAX_PRIMARY);
    match options.primary.unwrap_or_else(|| best_primary_count(directions.len())) {
        k if k <= most => Ok(directions[..k].to_vec()),
        k => {
            Err(Error::option("primary", format!("{k} is more than this instance's most, {most}")))
        }
    }
}

fn theorem(incidence: &Incidence, primary: &[Direction]) -> Theorem {
    let others: Vec<_> = incidence.directions.iter().filter(|d| !primary.contains(d)).collect();
    match (primary.len(), &others[..]) {
        (1, []) => Theorem::OneDirection,
        (1, [other]) if only_whole_lines(incidence, **other) => Theorem::Lines,
        (1, [_]) if incidence.is_unweighted() => Theorem::Unweighted,
        (1, [_]) => Theorem::Weighted,
        (k, _) => Theorem::Directions { d: k + others.len(), k },
    }
}

/// Of each object, the first member with the most mass, which is at least 1/h.
pub fn heaviest_members(incidence: &Incidence, mass: &[u64]) -> Vec<bool> {
    if incidence.object_count() == incidence.spans.len() {
        return vec![true; incidence.spans.len()];
    }
    let sums = incidence.prefix_sums(|point| mass[point]);
    let mut chosen = vec![false; incidence.spans.len()];
    for object in incidence.objects() {
        let members = incidence.members(object).iter().rev();
        if let Some(&heaviest) = members.max_by_key(|&&s| sums.over(incidence.spans[s].slots)) {
            chosen[heaviest] = true;
        }
    }
    chosen
}
