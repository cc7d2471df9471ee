//! What is under the pointer.

use serde::Serialize;

use super::blocks::{self, CAPSULE_RADIUS};
use super::frame::Frame;
use super::{Figure, View, gauges, strip};
use crate::shapes::Xy;
use crate::story::{Kind, Moment, Open, Target};

/// A row's shift, taken hold of: it is 0 with the pointer at `origin`, and gains 1 in `unit` pixels.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Grip {
    pub row: usize,
    pub origin: f64,
    pub unit: f64,
    /// A lattice goes round and round; a gauge stops at its ends.
    pub wraps: bool,
}

impl Figure<'_> {
    /// Points come before segments, and segments before blocks. `reach` is in pixels.
    pub fn target_at(&self, view: &View, at: Xy, reach: f64) -> Option<Target> {
        let (frame, moment) = (Frame::new(self, view), self.moment(&view.cue()));
        if at.y > frame.size.y {
            return strip::target_at(&frame, &moment, view, at);
        }
        let nearest = |within: f64, candidates: &mut dyn Iterator<Item = (Target, f64)>| {
            let close = candidates.filter(|&(_, distance)| distance <= within);
            close.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(target, _)| target)
        };
        let mut points =
            frame.visible_points().map(|(p, c)| (Kind::Point.at(p.index()), (c - at).length()));
        let mut segments = frame
            .visible_segments()
            .map(|(s, ends)| (Kind::Segment.at(s.index()), at.distance_to(ends)));
        let mut blocks = blocks::visible(&frame, &moment)
            .map(|(b, _, ends)| (Kind::Block.at(b), at.distance_to(ends)));
        gauge_at(&frame, &moment, view, at, reach)
            .map(|grip| Kind::Row.at(grip.row))
            .or_else(|| nearest(frame.radius + reach / 2.0, &mut points))
            .or_else(|| nearest(frame.stroke_width() / 2.0 + reach / 2.0, &mut segments))
            .or_else(|| nearest(CAPSULE_RADIUS * frame.radius + 2.0, &mut blocks))
    }

    /// The row or block that is on the shelf.
    pub fn opened(&self, view: &View) -> Option<Target> {
        self.moment(&view.cue()).open.map(Open::target)
    }

    /// The shift that a press at `at` would drag.
    pub fn grip_at(&self, view: &View, at: Xy, reach: f64) -> Option<Grip> {
        let (frame, moment) = (Frame::new(self, view), self.moment(&view.cue()));
        if at.y > frame.size.y {
            strip::grip_at(&frame, &moment, view, at)
        } else {
            gauge_at(&frame, &moment, view, at, reach)
        }
    }
}

fn gauge_at(frame: &Frame, moment: &Moment, view: &View, at: Xy, reach: f64) -> Option<Grip> {
    let mut gauges = gauges::visible(frame, moment, view).into_iter();
    let gauge = gauges.find(|gauge| at.distance_to(gauge.track) <= reach.max(8.0 * frame.scale));
    let gauge = gauge.filter(|_| !frame.is_dense())?;
    let [start, end] = gauge.track;
    Some(Grip { row: gauge.row, origin: start.x, unit: end.x - start.x, wraps: false })
}
