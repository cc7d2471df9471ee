//! Upright rectangles, and how near strokes come to them.

use super::{Xy, xy};
use crate::ordering::Order;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub centre: Xy,
    pub half: Xy,
}

impl Rect {
    pub fn between([a, b]: [Xy; 2]) -> Self {
        Self { centre: a.toward(b, 0.5), half: (b - a).abs() * 0.5 }
    }

    pub fn around(places: impl Iterator<Item = Xy>) -> Option<Self> {
        bounds_of(places).map(Self::between)
    }

    pub fn grown(self, by: f64) -> Self {
        Self { half: self.half + xy(by, by), ..self }
    }

    pub fn corners(self) -> [Xy; 2] {
        [self.centre - self.half, self.centre + self.half]
    }

    #[inline(always)]
    pub fn overlaps(self, other: Self) -> bool {
        let apart = (self.centre - other.centre).abs() - self.half - other.half;
        apart.x < 0.0 && apart.y < 0.0
    }

    pub fn holds(self, other: Self) -> bool {
        let spare = self.half - other.half - (self.centre - other.centre).abs();
        spare.x >= 0.0 && spare.y >= 0.0
    }

    pub fn nearest_to(self, at: Xy) -> Xy {
        let [low, high] = self.corners();
        xy(at.x.max(low.x).min(high.x), at.y.max(low.y).min(high.y))
    }

    /// The part of the line through two places that is inside, within `shares` of the way from
    /// the first to the second.
    pub fn crossing(self, [from, to]: [Xy; 2], shares: [f64; 2]) -> Option<[f64; 2]> {
        let ([mut first, mut last], along, [low, high]) = (shares, to - from, self.corners());
        for (start, step, edges) in
            [(from.x, along.x, [low.x, high.x]), (from.y, along.y, [low.y, high.y])]
        {
            if step != 0.0 {
                let [a, b] = edges.map(|edge| (edge - start) / step);
                (first, last) = (first.max(a.min(b)), last.min(a.max(b)));
            } else if !(edges[0]..=edges[1]).contains(&start) {
                return None;
            }
        }
        (first <= last).then_some([first, last])
    }

    pub fn distance_to(self, stroke: [Xy; 2]) -> f64 {
        if stroke[0].x == stroke[1].x || stroke[0].y == stroke[1].y {
            let apart = Self::between(stroke);
            let apart = (self.centre - apart.centre).abs() - self.half - apart.half;
            return xy(apart.x.max(0.0), apart.y.max(0.0)).length();
        }
        if self.crossing(stroke, [0.0, 1.0]).is_some() {
            return 0.0;
        }
        let [low, high] = self.corners();
        let corners = [low, high, xy(low.x, high.y), xy(high.x, low.y)];
        let from_ends = stroke.map(|end| (end - self.nearest_to(end)).length());
        corners.iter().map(|at| at.distance_to(stroke)).chain(from_ends).fold(f64::MAX, f64::min)
    }
}

/// What is left of a stretch when `gaps` are taken out of it.
pub fn without([mut start, end]: [f64; 2], mut gaps: Vec<[f64; 2]>) -> Vec<[f64; 2]> {
    gaps.order_by(|a, b| a[0].total_cmp(&b[0]));
    let mut left = Vec::new();
    for [from, to] in gaps.into_iter().chain([[end, end]]) {
        if start < from.min(end) {
            left.push([start, from.min(end)]);
        }
        start = start.max(to);
    }
    left
}

/// The lowest and the highest corner.
pub fn bounds_of(places: impl Iterator<Item = Xy>) -> Option<[Xy; 2]> {
    places.map(|at| [at, at]).reduce(|[low, high], [at, _]| {
        [xy(low.x.min(at.x), low.y.min(at.y)), xy(high.x.max(at.x), high.y.max(at.y))]
    })
}
