//! Small random instances and slow, independent answers, for the tests of every module.

use crate::geometry::{Incidence, PointId, Position};
use crate::instance::{Instance, Mass, Point, Segment};
use crate::options::Options;
use crate::progress::Watch;
use crate::random::Random;
use crate::run::{Pinned, Run};

/// What a random instance on a full grid looks like.
#[derive(Clone, Copy)]
pub struct Shape {
    pub width: i64,
    pub height: i64,
    /// How many of the first four directions appear.
    pub directions: usize,
    /// The most segments in a group.
    pub union_size: usize,
    pub weighted: bool,
}

impl Shape {
    /// Weighted and axis-parallel; 16 points are within brute force's reach.
    pub const SMALL: Self =
        Self { width: 4, height: 4, directions: 2, union_size: 1, weighted: true };
}

/// A grid with holes, and segments between neighbours or next neighbours: odd cycles are common.
pub fn random_instance(shape: Shape, random: &mut Random) -> Instance {
    let cells = (0..shape.height).flat_map(|y| (0..shape.width).map(move |x| (x, y)));
    let cells: Vec<_> = cells.filter(|_| random.chance(0.8)).collect();
    let mut segments = Vec::new();
    for (dx, dy) in [(1, 0), (0, 1), (1, 1), (1, -1)].into_iter().take(shape.directions) {
        for &(x, y) in &cells {
            let ahead =
                (1..shape.width.max(shape.height)).map(|step| (x + step * dx, y + step * dy));
            let skipped = usize::from(random.chance(0.25));
            let end = ahead.filter(|cell| cells.contains(cell)).nth(skipped);
            if let Some((to_x, to_y)) = end.filter(|_| random.chance(0.85)) {
                segments.push(Segment::new(Position::grid(x, y), Position::grid(to_x, to_y)));
            }
        }
    }
    if shape.union_size > 1 {
        random.shuffle(&mut segments);
        for (number, segment) in segments.iter_mut().enumerate() {
            segment.group = Some(format!("g{}", number / shape.union_size));
        }
    }
    let point = |&(x, y): &(i64, i64)| {
        let weight = if shape.weighted { random.between(4, 7) as f64 } else { 1.0 };
        Point::new(Position::grid(x, y), weight)
    };
    Instance::new(cells.iter().map(point).collect(), segments)
}

/// A half-full grid of equal weights, on which every `run` points in a row or column are a segment.
pub fn joined_grid(side: i64, run: usize, random: &mut Random) -> Instance {
    let cells = (0..side).flat_map(|y| (0..side).map(move |x| [x, y]));
    let cells: Vec<_> = cells.filter(|_| random.chance(0.5)).collect();
    let at = |[x, y]: [i64; 2]| Position::grid(x, y);
    let mut segments = Vec::new();
    for (axis, line) in (0..2).flat_map(|axis| (0..side).map(move |line| (axis, line))) {
        let on_it: Vec<_> = cells.iter().copied().filter(|cell| cell[axis] == line).collect();
        segments
            .extend(on_it.windows(run).map(|ends| Segment::new(at(ends[0]), at(ends[run - 1]))));
    }
    Instance::new(cells.into_iter().map(|cell| Point::new(at(cell), 1.0)).collect(), segments)
}

/// A random instance whose LP solution is fractional: an integral one tests no rounding.
pub fn fractional_instance(shape: Shape, random: &mut Random) -> Instance {
    let mut draws = std::iter::repeat_with(|| random_instance(shape, random)).take(20_000);
    draws
        .find(|instance| !run(instance, &seeded(0)).1.fractional.is_integral())
        .expect("a fractional LP")
}

/// Gives every point a random mass in twelfths, raised until each segment holds 1.
pub fn with_random_masses(mut instance: Instance, random: &mut Random) -> Instance {
    let mut twelfths: Vec<_> = instance.points.iter().map(|_| random.below(6)).collect();
    for points in objects(&instance) {
        while points.iter().map(|&point| twelfths[point]).sum::<u64>() < 12 {
            twelfths[points[random.index(points.len())]] += 1;
        }
    }
    for (point, twelfths) in instance.points.iter_mut().zip(twelfths) {
        point.mass = Some(Mass::Fraction(twelfths, 12));
    }
    instance
}

pub fn seeded(seed: u64) -> Options {
    Options { seed: Some(seed), ..Options::default() }
}

pub fn run(instance: &Instance, options: &Options) -> (Incidence, Run) {
    let incidence = Incidence::new(instance).unwrap();
    let run = Run::new(instance, &incidence, options, &Pinned::default(), &mut Watch::silent());
    (incidence, run.unwrap())
}

/// By the definition, with none of `geometry`'s machinery.
pub fn lies_on(at: Position, segment: &Segment) -> bool {
    let from_start = |p: Position| {
        let difference = |a: i64, b: i64| i128::from(a) - i128::from(b);
        let from = segment.from;
        (
            difference(p.x.billionths(), from.x.billionths()),
            difference(p.y.billionths(), from.y.billionths()),
        )
    };
    let ((x, y), (dx, dy)) = (from_start(at), from_start(segment.to));
    let between = |value: i128, end: i128| (end.min(0)..=end.max(0)).contains(&value);
    x * dy == y * dx && (segment.line || (between(x, dx) && between(y, dy)))
}

/// The points of each lone segment and each group, by the definition, in order of appearance.
pub fn objects(instance: &Instance) -> Vec<Vec<PointId>> {
    let mut objects = Vec::new();
    for (number, segment) in instance.segments.iter().enumerate() {
        let grouped = |other: &&Segment| other.group.is_some() && other.group == segment.group;
        if !instance.segments[..number].iter().any(|other| grouped(&other)) {
            let members: Vec<_> =
                instance.segments.iter().filter(grouped).chain([segment]).collect();
            let on_it = |&p: &PointId| members.iter().any(|s| lies_on(instance.points[p].at, s));
            objects.push(PointId::all(instance.points.len()).filter(on_it).collect());
        }
    }
    objects
}

pub fn hits_everything(instance: &Instance, selected: &[PointId]) -> bool {
    objects(instance).iter().all(|points| points.iter().any(|point| selected.contains(point)))
}

/// The least weight that hits every set, by trying each point of the first set that is unhit.
pub fn brute_force(sets: &[Vec<PointId>], weights: &[f64]) -> f64 {
    let Some(first) = sets.first() else {
        return 0.0;
    };
    let with = |point: &PointId| {
        let rest: Vec<_> = sets.iter().filter(|set| !set.contains(point)).cloned().collect();
        weights[*point] + brute_force(&rest, weights)
    };
    first.iter().map(with).fold(f64::INFINITY, f64::min)
}

pub fn optimum(instance: &Instance) -> f64 {
    let weights: Vec<_> = instance.points.iter().map(|point| point.weight).collect();
    brute_force(&objects(instance), &weights)
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64) {
    assert!(
        (actual - expected).abs() <= 1e-9 * expected.abs().max(1.0),
        "{actual} is not {expected}"
    );
}
