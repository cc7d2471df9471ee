//! The drawing, with every point and segment that might be added to it pencilled in.

use std::collections::BTreeSet;

use super::ringed::{Ring, Ringed};
use crate::error::Error;
use crate::geometry::{Coord, Direction, Incidence, ObjectId, PointId, Position, SegmentId, gcd};
use crate::instance::{Instance, Point, Segment};
use crate::ordering::Order;

/// A point makes corners with this many of the nearest others.
const NEIGHBOURS: usize = 5;
/// A new segment passes over fewer pencilled points than this.
const REACH: usize = 5;

/// A position in billionths.
type Place = [i64; 2];

pub struct Sketch<'a> {
    drawing: &'a Instance,
    /// The drawing's points and segments, then the pencilled ones.
    all: Instance,
    pub incidence: Incidence,
}

impl<'a> Sketch<'a> {
    /// New points get this `weight`.
    pub fn new(drawing: &'a Instance, incidence: &Incidence, weight: f64) -> Result<Self, Error> {
        let drawn: Vec<_> =
            incidence.distinct.iter().map(|&p| place(drawing.points[p].at)).collect();
        let mut all = drawing.clone();
        let new = new_places(&drawn);
        let pencilled = new.iter().filter(|at| drawn.binary_search(at).is_err());
        all.points.extend(pencilled.filter_map(|&at| Some(Point::new(position(at)?, weight))));

        let with_points = Incidence::new(&all)?;
        let is_drawn = |point: &PointId| point.index() < drawing.points.len();
        for direction in [Direction::HORIZONTAL, Direction::VERTICAL] {
            for line in with_points.parallels(direction).iter() {
                for (start, from) in line.iter().enumerate() {
                    let ahead = &line[start + 1..];
                    let next_drawn = ahead.iter().position(is_drawn);
                    let near = 0..next_drawn.unwrap_or(ahead.len()).min(REACH);
                    let join =
                        |to: usize| Segment::new(all.points[*from].at, all.points[ahead[to]].at);
                    all.segments.extend(near.chain(next_drawn).map(join));
                }
            }
        }
        Ok(Self { drawing, incidence: Incidence::new(&all)?, all })
    }

    pub fn is_new_point(&self, point: PointId) -> bool {
        point.index() >= self.drawing.points.len()
    }

    pub fn is_new_object(&self, object: ObjectId) -> bool {
        self.incidence.members(object)[0].index() >= self.drawing.segments.len()
    }

    /// The drawing with what the ring needs.
    pub fn inked(&self, ring: &Ring) -> Ringed {
        let mut instance = self.drawing.clone();
        let mut points = ring.points.clone();
        for point in points.iter_mut().filter(|point| self.is_new_point(**point)) {
            instance.points.push(self.all.points[*point].clone());
            *point = PointId::new(instance.points.len() - 1);
        }
        let mut segments = Vec::new();
        for &object in &ring.objects {
            let members = self.incidence.members(object);
            if self.is_new_object(object) {
                segments.push(SegmentId::new(instance.segments.len()));
                instance.segments.push(self.all.segments[members[0]].clone());
            } else {
                segments.extend(members);
            }
        }
        Ringed { instance, points, segments }
    }
}

/// The corners that near points make, and a place between neighbours on a row or a column.
fn new_places(drawn: &[Place]) -> BTreeSet<Place> {
    let step = grid_step(drawn);
    let mut places = BTreeSet::new();
    for &[x, y] in drawn {
        let mut others = drawn.to_vec();
        others.order_by_key(|other| other[0].abs_diff(x) + other[1].abs_diff(y));
        for &[u, v] in others.iter().skip(1).take(NEIGHBOURS) {
            places.extend([[x, v], [u, y]]);
            if x == u || y == v {
                places.insert([between(x, u, step), between(y, v, step)]);
            }
        }
    }
    places
}

/// The middle, or the nearest place on the grid if there is one between the two.
fn between(a: i64, b: i64, step: i64) -> i64 {
    let half = (a - b).abs() / 2;
    a.min(b) + if half >= step { half - half % step } else { half }
}

/// The coarsest grid that holds the places.
fn grid_step(places: &[Place]) -> i64 {
    let offsets =
        places.iter().flat_map(|at| [0, 1].map(|axis| at[axis].abs_diff(places[0][axis])));
    match offsets.fold(0, gcd) {
        0 => Coord::ONE,
        step => step as i64,
    }
}

/// The drawing with a ring of five new points, in one place after another to its right and left.
pub fn rings_beside(drawing: &Instance, weight: f64) -> impl Iterator<Item = Ringed> {
    let ends = drawing.segments.iter().flat_map(|segment| [segment.from, segment.to]);
    let places: Vec<_> = drawing.points.iter().map(|p| p.at).chain(ends).map(place).collect();
    let range = |axis: usize| {
        let values = places.iter().map(|at| at[axis]);
        (values.clone().min().unwrap_or(0), values.max().unwrap_or(0))
    };
    let ((left, right), (bottom, top)) = (range(0), range(1));
    let grid = grid_step(&places);
    let step = grid * ((right - left).max(top - bottom) / 6 / grid).max(1);
    let sides = (1..20).flat_map(move |gap| [(right, step, gap), (left, -step, gap)]);
    sides.filter_map(move |(side, outward, gap)| {
        let corner = |[across, up]: Place| {
            let x = side.saturating_add(outward.saturating_mul(gap + across));
            position([x, bottom.saturating_add(step * up)])
        };
        let corners = [[0, 0], [2, 0], [2, 1], [1, 1], [0, 1]].map(corner);
        let corners: Vec<_> = corners.into_iter().collect::<Option<_>>()?;
        let mut instance = drawing.clone();
        instance.points.extend(corners.iter().map(|&at| Point::new(at, weight)));
        instance.segments.extend((0..5).map(|at| Segment::new(corners[at], corners[(at + 1) % 5])));
        Some(Ringed {
            points: PointId::all(instance.points.len()).skip(drawing.points.len()).collect(),
            segments: SegmentId::all(instance.segments.len())
                .skip(drawing.segments.len())
                .collect(),
            instance,
        })
    })
}

fn place(at: Position) -> Place {
    [at.x.billionths(), at.y.billionths()]
}

fn position([x, y]: Place) -> Option<Position> {
    Some(Position { x: Coord::from_billionths(x)?, y: Coord::from_billionths(y)? })
}
