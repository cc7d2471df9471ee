//! What is under the pointer.

use super::frame::Frame;
use super::painters::{Stage, band, blocks};
use super::placement::{Gauge, Sites};
use super::{Figure, Grip, View};
use crate::shapes::Xy;
use crate::story::{Kind, Open, Target};

impl Figure<'_> {
    fn staged<T>(&self, view: &View, look: impl FnOnce(Stage) -> T) -> T {
        let (frame, moment) = (&Frame::new(self, view), &self.moment(&view.cue()));
        let sites = &if frame.is_dense() { Sites::none() } else { Sites::new(frame) };
        look(Stage { frame, sites, moment, view, marks: &[] })
    }

    /// Points come before segments, and segments before blocks. `reach` is in pixels.
    pub fn target_at(&self, view: &View, at: Xy, reach: f64) -> Option<Target> {
        self.staged(view, |stage| {
            let Stage { frame, sites, .. } = stage;
            if at.y > frame.size.y {
                return band::target_at(stage, at);
            }
            let nearest = |within: f64, candidates: &mut dyn Iterator<Item = (Target, f64)>| {
                let close = candidates.filter(|&(_, distance)| distance <= within);
                close.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(target, _)| target)
            };
            let to_point = |(p, _)| (p, stage.station(p).distance_to(at));
            let points = frame.visible_points().filter(|&(_, place)| (place - at).length() < 100.0);
            let mut points = points.map(to_point).map(|(p, far)| (Kind::Point.at(p.index()), far));
            let mut segments = frame.visible_segments().map(|(id, ends)| {
                let ends = sites.track(id).map_or(ends, |track| track.ends());
                (Kind::Segment.at(id.index()), at.distance_to(ends))
            });
            let mut blocks = blocks::visible(stage)
                .map(|(b, _, body)| (Kind::Block.at(b), body.distance_to(at)));
            gauge_at(stage, at, reach)
                .map(|grip| Kind::Row.at(grip.row))
                .or_else(|| nearest(reach / 2.0, &mut points))
                .or_else(|| nearest(frame.stroke_width() / 2.0 + reach / 2.0, &mut segments))
                .or_else(|| nearest(2.0, &mut blocks))
        })
    }

    /// The row or block that is open in the band.
    pub fn opened(&self, view: &View) -> Option<Target> {
        self.moment(&view.cue()).open.map(Open::target)
    }

    /// The shift that a press at `at` would drag.
    pub fn grip_at(&self, view: &View, at: Xy, reach: f64) -> Option<Grip> {
        self.staged(view, |stage| {
            if at.y > stage.frame.size.y {
                band::grip_at(stage, at)
            } else {
                gauge_at(stage, at, reach)
            }
        })
    }
}

fn gauge_at(Stage { frame, sites, moment, view, .. }: Stage, at: Xy, reach: f64) -> Option<Grip> {
    let gauges =
        if sites.stations.is_empty() { Vec::new() } else { Gauge::all(frame, sites, view) };
    let is_held =
        |gauge: &&Gauge| at.distance_to(gauge.body.ends()) <= reach.max(gauge.body.radius);
    let gauge = gauges.iter().filter(|gauge| gauge.row < moment.rows_drawn).find(is_held)?;
    let [start, end] = gauge.body.ends();
    Some(Grip { row: gauge.row, origin: start.x, unit: end.x - start.x, wraps: false })
}
