//! What if all lines shared one shift? Lemmas 2.1 to 2.3 survive; independence in a column does not.

use serde::Serialize;
use tsify::Tsify;

use super::column::{PLOTTED_MASS, survives, tail_bound};
use super::focus::LineThrough;
use super::{MAX_SHOWN, cost_of, roundings_within, thinned};
use crate::geometry::{Incidence, Lists, PointId, Position};
use crate::instance::{Instance, Mass, Point, Segment};
use crate::lp::mass::{self, UNIT};
use crate::rounding::{Plan, lattice};

/// How far down a column is followed, in points that have mass.
const MAX_DEPTH: usize = 40;
/// Visits to a point for the cost at each shift: about half a second.
const MAX_VISITS: usize = 20_000_000;
/// Chances closer than this are equal but for rounding.
const NOISE: f64 = 1e-9;

/// One more point of a run that grows downward from p.
#[derive(Serialize, Tsify)]
pub struct Joint {
    pub point: PointId,
    /// The ranges of the shift that pick this point.
    pub picking: Vec<[f64; 2]>,
    /// The ranges that pick no point of the run so far.
    pub sparing: Vec<[f64; 2]>,
    /// The run's mass so far.
    pub mass: f64,
    /// The chance that all of it is unpicked.
    pub shared: f64,
    /// The same with a shift for each line: a product.
    pub product: f64,
    pub bound: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SharedShift {
    /// Empty when no fractional point is on a repaired line.
    pub run: Vec<Joint>,
    /// The place in `run` that says the most against sharing.
    pub witness: usize,
    /// Whether Lemma 2.4 fails there.
    pub breaks_tail: bool,
    /// Whether the chance there differs from the product.
    pub dependent: bool,
    /// The expected cost of the whole rounding.
    pub expected: f64,
    /// False when there were too many ranges, and evenly spaced shifts stand for them.
    pub exact: bool,
}

type Ranges = Vec<[u64; 2]>;

/// For each point, where its interval starts on each of its rows, modulo 1.
fn interval_starts(plan: &Plan) -> Lists<u64> {
    let intervals = plan.rows.iter().flat_map(|row| lattice::unroll(row, &plan.mass));
    let starts = intervals.filter(|i| i.mass > 0).map(|i| (i.point.index(), i.start % UNIT));
    Lists::group(plan.mass.len(), starts)
}

fn without(ranges: &Ranges, [from, to]: [u64; 2]) -> Ranges {
    let parts = ranges.iter().flat_map(|&[a, b]| [[a, b.min(from)], [a.max(to), b]]);
    parts.filter(|[a, b]| a < b).collect()
}

fn follow(plan: &Plan, starts: &Lists<u64>, downward: &[PointId]) -> Vec<Joint> {
    let shown = |ranges: &Ranges| ranges.iter().map(|range| range.map(mass::to_f64)).collect();
    let (mut sparing, mut reached, mut product) = (vec![[0, UNIT]], 0, 1.0);
    let mut run = Vec::new();
    for &point in downward.iter().take(MAX_DEPTH) {
        let mass = plan.mass[point];
        let wrapped = |&start: &u64| {
            [[start, UNIT.min(start + mass)], [0, (start + mass).saturating_sub(UNIT)]]
        };
        let picking: Ranges =
            starts.get(point.index()).iter().flat_map(wrapped).filter(|[a, b]| a < b).collect();
        sparing = picking.iter().fold(sparing, |left, &range| without(&left, range));
        reached += mass;
        product *= survives(mass, plan.primary.len());
        run.push(Joint {
            point,
            picking: shown(&picking),
            sparing: shown(&sparing),
            mass: mass::to_f64(reached),
            shared: mass::to_f64(sparing.iter().map(|[a, b]| b - a).sum()),
            product,
            bound: tail_bound(plan.primary.len(), mass::to_f64(reached)),
        });
        if reached >= PLOTTED_MASS || mass == UNIT {
            break;
        }
    }
    run
}

/// The most telling place of a run, and how telling: a broken bound outranks any mere dependence.
fn witness(run: &[Joint]) -> (usize, f64) {
    let score = |joint: &Joint| match joint.shared - joint.bound {
        excess if excess > NOISE => 1.0 + excess,
        _ => (joint.shared - joint.product).abs(),
    };
    let better = |best: (usize, f64), (at, joint)| {
        if score(joint) > best.1 + NOISE { (at, score(joint)) } else { best }
    };
    run.iter().enumerate().fold((run.len().min(2).saturating_sub(1), 0.0), better)
}

fn downward_with_mass(plan: &Plan, upward: &[PointId]) -> Vec<PointId> {
    upward.iter().rev().copied().filter(|&point| plan.mass[point] > 0).collect()
}

fn most_telling_run(incidence: &Incidence, plan: &Plan, starts: &Lists<u64>) -> Vec<Joint> {
    let lines = plan.repair_lines.iter().map(|&line| incidence.lines[line].slots);
    let columns: Vec<_> =
        lines.map(|slots| downward_with_mass(plan, incidence.points_in(slots))).collect();
    let runs = columns.iter().flat_map(|column| (0..column.len()).map(|top| &column[top..]));
    let runs: Vec<_> = runs.filter(|run| plan.mass[run[0]] < UNIT).collect();
    let (mut best, mut best_score) = (Vec::new(), -1.0);
    for downward in thinned(runs, MAX_SHOWN) {
        let run = follow(plan, starts, downward);
        let score = witness(&run).1;
        if score > best_score + NOISE {
            (best, best_score) = (run, score);
        }
    }
    best
}

/// The expected cost, and whether it is exact.
fn expected_cost(incidence: &Incidence, plan: &Plan) -> (f64, bool) {
    let mut edges: Vec<_> =
        plan.rows.iter().flat_map(|row| lattice::breakpoints(row, &plan.mass)).chain([0]).collect();
    edges.sort_unstable();
    edges.dedup();
    let most = roundings_within(MAX_VISITS, incidence, plan).min(MAX_SHOWN);
    let exact = edges.len() <= most;
    if !exact {
        edges = (0..most as u64).map(|part| part * UNIT / most as u64).collect();
    }
    edges.push(UNIT);
    let share = |edge: &[u64]| {
        let shifts = vec![edge[0].midpoint(edge[1]); plan.rows.len()];
        mass::to_f64(edge[1] - edge[0]) * cost_of(incidence, plan, shifts)
    };
    (edges.windows(2).map(share).sum(), exact)
}

/// Follows the column down from `point`; without one, the column where sharing does most harm.
pub fn shared_shift(incidence: &Incidence, plan: &Plan, point: Option<PointId>) -> SharedShift {
    let starts = interval_starts(plan);
    let run = match point.and_then(|point| LineThrough::new(incidence, plan, point, 0)) {
        Some(line) => follow(plan, &starts, &downward_with_mass(plan, &line.points[..=line.place])),
        None => most_telling_run(incidence, plan, &starts),
    };
    let (witness, score) = witness(&run);
    let (expected, exact) = expected_cost(incidence, plan);
    SharedShift { run, witness, breaks_tail: score > 1.0, dependent: score > 0.0, expected, exact }
}

/// A segment along each row and a line along each column, with one mass on every point. When it is
/// square, a shared shift picks one column and leaves all the others to be repaired.
pub fn full_grid(width: i64, height: i64) -> Instance {
    let point = |number| Point {
        mass: Some(Mass::Fraction(1, width.min(height) as u64)),
        ..Point::new(Position::grid(number % width, number / width), 1.0)
    };
    let row = |y| Segment::new(Position::grid(0, y), Position::grid(width - 1, y));
    let columns = (0..width).map(|x| Segment::line(Position::grid(x, 0), Position::grid(x, 1)));
    let segments = (0..height).map(row).chain(columns).collect();
    Instance::new((0..width * height).map(point).collect(), segments)
}
