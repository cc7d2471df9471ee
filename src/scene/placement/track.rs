//! A segment's stroke: in its lane, over its points and a little past them, and clear of all others.

use super::Station;
use crate::geometry::{PointId, SegmentId};
use crate::scene::frame::Frame;
use crate::shapes::{Xy, without};

/// Between lanes, as a share of a point's radius.
const LANE_PITCH: f64 = 0.66;
/// All the lanes of a line keep within this share of the distance to its neighbours.
const LANES_ROOM: f64 = 0.42;

pub struct Track {
    pub segment: SegmentId,
    /// The segment's first visible place, moved into its lane.
    start: Xy,
    /// A unit vector along it.
    pub way: Xy,
    /// From the line's middle.
    pub offset: f64,
    /// What is drawn, as distances from `start`. There is a gap at each point that it only passes.
    stretches: Vec<[f64; 2]>,
    pub width: f64,
    /// Half the length of the tick across each end. A whole line has none.
    pub cap: Option<f64>,
    pub has_neighbours: bool,
}

impl Track {
    /// From end to end, as if there were no points. `room` is the distance to its line's neighbours.
    pub fn new(frame: &Frame, segment: SegmentId, [from, to]: [Xy; 2], room: f64) -> Self {
        let lane = frame.figure.layout.lanes[segment];
        let gaps = f64::from(lane.of.max(1) - 1);
        let pitch = (LANE_PITCH * frame.radius).max(3.0).min(LANES_ROOM * room / gaps);
        let (offset, way) = ((f64::from(lane.number) - gaps / 2.0) * pitch, (to - from).unit());
        let (width, cap) = if gaps > 0.0 {
            let width = frame.stroke_width().min(0.36 * pitch).max(0.6);
            (width, (0.41 * pitch - 0.35 * width).max(0.0))
        } else {
            (frame.stroke_width(), 0.36 * frame.radius)
        };
        let is_dot = frame.figure.incidence.direction_of(segment).is_none();
        let offset = if is_dot { 0.0 } else { offset };
        Self {
            segment,
            start: from + way.turned() * offset,
            way,
            offset,
            stretches: vec![[0.0, (to - from).length()]],
            width,
            cap: (!frame.figure.incidence.spans[segment].unbounded).then_some(cap),
            has_neighbours: gaps > 0.0,
        }
    }

    pub fn along(&self, at: Xy) -> f64 {
        (at - self.start).dot(self.way)
    }

    pub fn aside(&self, at: Xy) -> f64 {
        (at - self.start).dot(self.way.turned()).abs()
    }

    pub fn range(&self) -> [f64; 2] {
        [self.stretches[0][0], self.stretches[self.stretches.len() - 1][1]]
    }

    pub fn ends(&self) -> [Xy; 2] {
        self.range().map(|along| self.start + self.way * along)
    }

    /// Whether it is a segment of length zero.
    pub fn is_dot(&self) -> bool {
        self.range()[0] == self.range()[1]
    }

    pub fn strokes(&self) -> impl Iterator<Item = [Xy; 2]> {
        self.stretches.iter().map(|ends| ends.map(|along| self.start + self.way * along))
    }

    pub fn caps(&self) -> impl Iterator<Item = [Xy; 2]> {
        let across = self.cap.map(|half| self.way.turned() * half);
        self.ends().into_iter().filter_map(move |end| across.map(|by| [end - by, end + by]))
    }

    /// The angle at which text stands beside it, and not off its end.
    pub fn side(&self) -> i32 {
        if self.way.x.abs() >= self.way.y.abs() { 90 } else { 180 }
    }

    /// Places on it for text to point at, away from the points.
    pub fn anchors(&self, halo: f64, stations: &[(PointId, Station)]) -> Vec<Station> {
        let [from, to] = self.ends();
        let places = [0.5, 0.38, 0.62, 0.25, 0.75, 0.15, 0.85].map(|share| from.toward(to, share));
        let is_clear =
            |&at: &Xy| stations.iter().all(|(_, other)| other.distance_to(at) > 2.0 * halo);
        let clear = places.into_iter().filter(is_clear).take(3);
        clear.chain([to]).map(|at| Station::round(at, self.width / 2.0)).collect()
    }

    /// Runs `overhang` past its `own` points, and keeps `gap` away from those that it only passes.
    pub fn lay(&mut self, own: &[Station], passed: &[Station], overhang: f64, gap: f64) {
        let [mut first, mut last] = self.range();
        for station in own {
            let (middle, reach) = (self.along(station.at), station.reach(self.way) + overhang);
            (first, last) = (first.min(middle - reach), last.max(middle + reach));
        }
        let cut = |station: &Station| {
            let radius = station.radius + gap + self.width / 2.0;
            let aside =
                (self.aside(station.at) - station.core.dot(self.way.turned()).abs()).max(0.0);
            let half = (radius * radius - aside * aside).sqrt() + station.core.dot(self.way).abs();
            let middle = self.along(station.at);
            // Where two points all but coincide, it matters more to be seen on its own.
            let spares = |own: &Station| (self.along(own.at) - middle).abs() > half;
            (aside < radius - 0.5 && own.iter().all(spares))
                .then_some([middle - half, middle + half])
        };
        let stretches = without([first, last], passed.iter().filter_map(cut).collect());
        if !stretches.is_empty() {
            self.stretches = stretches;
        }
    }
}
