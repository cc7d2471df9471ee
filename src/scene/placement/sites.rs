//! The points and segments in view, each sized to suit the others.

use std::collections::BTreeMap;

use super::places::Places;
use super::{Station, Track};
use crate::geometry::{PointId, SegmentId};
use crate::scene::frame::Frame;
use crate::shapes::{Xy, xy};

// These are shares of a point's usual radius.
/// From the outermost lane to the point's edge.
const LANE_MARGIN: f64 = 0.5;
/// How far a segment runs past its last point.
const OVERHANG: f64 = 0.62;
/// Round a point, the room for a pick's or a mark's outline.
const HALO: f64 = 0.32;
/// A point shrinks no further to keep clear of others.
const LEAST_RADIUS: f64 = 0.6;
/// Lanes close up no further than this share of their usual room.
const LEAST_ROOM: f64 = 0.5;
/// A point's radius is at most this share of the distance to the next.
const APART: f64 = 0.42;

pub struct Sites {
    /// In order of their points' numbers.
    pub stations: Vec<(PointId, Station)>,
    /// In order of their segments' numbers.
    pub tracks: Vec<Track>,
    pub halo: f64,
}

impl Sites {
    pub fn new(frame: &Frame) -> Self {
        let mut places: Vec<_> = frame.visible_points().collect();
        places.sort_unstable_by_key(|&(point, _)| point);
        let index = &Places::new(&places);
        let mut tracks = tracks(frame, index);
        let (usual, halo) = (frame.radius, HALO * frame.radius);

        let mut radii: Vec<_> = places.iter().map(|&(_, at)| among(index, at, usual)).collect();
        let mut lanes = vec![Xy::default(); places.len()];
        let near: Vec<_> = tracks.iter().map(|track| nearby(frame, index, track)).collect();
        for (track, [own, passed]) in tracks.iter().zip(&near) {
            let half = track.offset.abs() + LANE_MARGIN * usual;
            for &number in own.iter().filter(|_| track.offset != 0.0) {
                let widened =
                    |before: f64, part: f64| if part == 0.0 { before } else { before.max(half) };
                let Xy { x, y } = lanes[number];
                lanes[number] = xy(widened(x, track.way.y), widened(y, track.way.x));
            }
            for &number in passed {
                let clear = places[number].1.distance_to(track.ends()) - halo - track.width / 2.0;
                radii[number] = radii[number].min(clear);
            }
        }
        let station = |((&(point, at), radius), lanes): ((&(PointId, Xy), f64), Xy)| {
            let radius = radius.max(LEAST_RADIUS * usual);
            (point, Station::spanning(at, xy(lanes.x.max(radius), lanes.y.max(radius))))
        };
        let stations: Vec<_> = places.iter().zip(radii).zip(lanes).map(station).collect();
        for (track, near) in tracks.iter_mut().zip(near).filter(|(track, _)| !track.is_dot()) {
            let [own, passed] =
                near.map(|near| Vec::from_iter(near.iter().map(|&n| stations[n].1)));
            track.lay(&own, &passed, OVERHANG * usual, halo);
        }
        Self { stations, tracks, halo }
    }

    /// For a dense drawing, which places nothing.
    pub fn none() -> Self {
        Self { stations: Vec::new(), tracks: Vec::new(), halo: 1.0 }
    }

    /// A plain disc for a point that has none.
    pub fn station(&self, frame: &Frame, point: PointId) -> Station {
        let point = frame.figure.incidence.stand_in[point];
        let found = self.stations.binary_search_by_key(&point, |&(point, _)| point);
        found.map_or_else(
            |_| Station::round(frame.point(point), frame.radius),
            |n| self.stations[n].1,
        )
    }

    pub fn track(&self, segment: SegmentId) -> Option<&Track> {
        let found = self.tracks.binary_search_by_key(&segment, |track| track.segment);
        found.ok().map(|number| &self.tracks[number])
    }

    /// Where a segment is drawn, if it is in view.
    pub fn ends(&self, frame: &Frame, segment: SegmentId) -> Option<[Xy; 2]> {
        self.track(segment).map(Track::ends).or_else(|| frame.segment(segment))
    }

    /// A capsule round these points of one line, if any of it is in view.
    pub fn around(&self, frame: &Frame, points: &[PointId]) -> Option<Station> {
        let [from, to] = frame.stretch(points)?;
        let way = (to - from).unit();
        let seen = points.iter().filter(|&&point| frame.shows(frame.point(point)));
        let stations: Vec<_> = seen.map(|&point| self.station(frame, point)).collect();
        if let ([_], [only]) = (points, &stations[..]) {
            return Some(only.grown(self.halo));
        }
        let radius = stations.iter().map(|s| s.reach(way.turned())).fold(frame.radius, f64::max);
        let past = |end: Option<&Station>| way * end.map_or(0.0, |end| end.reach(way) - radius);
        let (from, to) = (from - past(stations.first()), to + past(stations.last()));
        Some(Station::along([from, to], radius + self.halo))
    }
}

/// The lanes of a line close up where a point stands near it.
fn tracks(frame: &Frame, places: &Places) -> Vec<Track> {
    let (figure, segments) = (frame.figure, Vec::from_iter(frame.visible_segments()));
    let mut rooms = BTreeMap::new();
    for &(id, ends) in segments.iter().filter(|&&(id, _)| figure.layout.lanes[id].of > 2) {
        let across = (ends[1] - ends[0]).unit().turned();
        let beside = places.near(ends, frame.spacing).filter(|(_, _, at)| {
            (0.01..frame.spacing).contains(&(*at - ends[0]).dot(across).abs())
        });
        let room = rooms.entry(figure.incidence.spans[id].line).or_insert(frame.spacing);
        *room = beside.map(|(_, _, at)| at.distance_to(ends)).fold(*room, f64::min);
    }
    let track = |(id, ends): (SegmentId, _)| {
        let room = rooms.get(&figure.incidence.spans[id].line).unwrap_or(&frame.spacing);
        Track::new(frame, id, ends, room.max(LEAST_ROOM * frame.spacing))
    };
    segments.into_iter().map(track).collect()
}

/// The radius that keeps a point clear of the others.
fn among(places: &Places, at: Xy, usual: f64) -> f64 {
    let squares =
        places.near([at; 2], usual / APART).map(|(_, _, other)| (other - at).dot(other - at));
    usual.min(APART * squares.filter(|&square| square > 0.0).fold(f64::MAX, f64::min).sqrt())
}

/// The numbers of the places that lie on a track's segment, and of the others that it comes near.
fn nearby(frame: &Frame, places: &Places, track: &Track) -> [Vec<usize>; 2] {
    let incidence = frame.figure.incidence;
    let on_it = incidence.points_in(incidence.spans[track.segment].slots);
    let (reach, [first, last]) = (4.0 * frame.radius, track.range());
    let mut near = [Vec::new(), Vec::new()];
    for (number, point, at) in places.near(track.ends(), reach + track.offset.abs()) {
        if track.aside(at) < reach + track.offset.abs()
            && (first - reach..last + reach).contains(&track.along(at))
        {
            let place = |&point: &PointId| incidence.positions[point];
            let is_passed = on_it.binary_search_by_key(&place(&point), place).is_err();
            near[usize::from(is_passed)].push(number);
        }
    }
    near
}
