//! From world units to pixels, and the sizes that follow from the zoom.

use super::band::MOST_SHARE;
use super::{Camera, Figure, View};
use crate::geometry::{Direction, PointId, SegmentId};
use crate::lp::mass::UNIT;
use crate::shapes::{Rect, Xy, bounds_of, xy};
use crate::story::Target;

/// With more points or segments than this in view, they are drawn as plain dots and strokes.
const MOST_DETAILED_POINTS: usize = 700;
const MOST_DETAILED_SEGMENTS: usize = 2_500;
/// Fitting never spreads neighbours further apart than this, so a first stroke is not blown up.
const WIDEST_SPACING: f64 = 150.0;
/// The zoom of an empty drawing.
const FRESH_ZOOM: f64 = 64.0;
/// Ten points, the size of a paper's text, in pixels.
pub const TYPE_SIZE: f64 = 40.0 / 3.0;
/// Type shrinks with the drawing down to this size, and is then left out where it has no room.
pub const LEAST_TYPE_SIZE: f64 = 10.0;
/// A narrower picture has smaller margins and gauges.
const NARROW: f64 = 560.0;

pub struct Frame<'a> {
    pub figure: &'a Figure<'a>,
    pub camera: Camera,
    /// The drawing alone, without the band.
    pub size: Xy,
    pub scale: f64,
    /// A point's, unless lanes widen it or neighbours crowd it.
    pub radius: f64,
    /// Between neighbouring points, in pixels.
    pub spacing: f64,
}

/// A gauge's track, in pixels.
pub fn gauge_length(width: f64, scale: f64) -> f64 {
    scale * if width < NARROW * scale { 28.0 } else { 46.0 }
}

impl Figure<'_> {
    /// The room round the outermost points, for their lanes, caps and labels.
    pub(super) fn margin(&self, view: &View) -> Xy {
        if self.layout.points.len() > MOST_DETAILED_POINTS {
            return xy(20.0, 20.0) * view.scale;
        }
        let lanes = 3.0 * f64::from(self.layout.most_lanes.clamp(2, 5) - 2);
        let least = if view.width < NARROW * view.scale { xy(40.0, 30.0) } else { xy(56.0, 38.0) };
        (least + xy(lanes, lanes)) * view.scale
    }

    /// The room to the right of the drawing and under it, if any shift changes anything.
    fn gauge_room(&self, view: &View) -> Xy {
        let is_small = self.layout.points.len() <= MOST_DETAILED_POINTS;
        let run = self.run.filter(|run| view.gauges && is_small && run.rounded().is_some());
        let plan = run.map(|run| &run.plan).filter(|p| p.mass.iter().any(|&x| x % UNIT != 0));
        let room = |direction, room: f64| {
            if plan.is_some_and(|plan| plan.primary.contains(&direction)) { room } else { 0.0 }
        };
        let beside = gauge_length(view.width, view.scale) + 16.0 * view.scale;
        xy(room(Direction::HORIZONTAL, beside), room(Direction::VERTICAL, 34.0 * view.scale))
    }

    /// The camera that shows `target`, or everything.
    pub fn fit(&self, view: &View, target: Option<Target>) -> Camera {
        self.fit_around(view, &target.map(|target| self.points_of(target)).unwrap_or_default())
    }

    /// The camera that shows these points, or everything if there are none.
    pub fn fit_around(&self, view: &View, points: &[PointId]) -> Camera {
        let around = bounds_of(points.iter().map(|&point| self.layout.points[point]));
        let Some([low, high]) = around.or(self.layout.bounds) else {
            return Camera { x: 4.0, y: 3.0, zoom: FRESH_ZOOM };
        };
        let gauges = self.gauge_room(view);
        let room = xy(view.width, self.drawing_height(view)) - self.margin(view) * 2.0 - gauges;
        let zoom = (room.x.max(1.0) / (high.x - low.x))
            .min(room.y.max(1.0) / (high.y - low.y))
            .min(WIDEST_SPACING * view.scale / self.layout.spacing);
        let middle = low.toward(high, 0.5) + xy(gauges.x, -gauges.y) * (0.5 / zoom);
        Camera { x: middle.x, y: middle.y, zoom }
    }

    /// The least height at which the drawing is as large as this view's width allows.
    pub fn natural_height(&self, view: &View) -> f64 {
        let tall = View { height: 100.0 * view.width, ..*view };
        let rise = self.layout.bounds.map_or(0.0, |[low, high]| high.y - low.y);
        let around = 2.0 * self.margin(view).y + self.gauge_room(view).y;
        let band = self.band_height(&tall).max(self.tallest_band(&tall));
        (rise * self.fit(&tall, None).zoom + around + band).max(band / MOST_SHARE).ceil()
    }
}

impl<'a> Frame<'a> {
    pub fn new(figure: &'a Figure<'a>, view: &View) -> Self {
        let camera = view.camera.unwrap_or_else(|| figure.fit(view, None));
        let spacing = figure.layout.spacing * camera.zoom;
        let least = if figure.layout.points.len() <= 100 { 4.5 } else { 0.7 };
        Self {
            figure,
            camera,
            size: xy(view.width, figure.drawing_height(view)),
            scale: view.scale,
            radius: (0.185 * spacing).min(13.0 * view.scale).max(least),
            spacing,
        }
    }

    pub fn place(&self, world: Xy) -> Xy {
        let Camera { x, y, zoom } = self.camera;
        xy((world.x - x) * zoom, (y - world.y) * zoom) + self.size * 0.5
    }

    #[inline(always)]
    pub fn point(&self, point: PointId) -> Xy {
        self.place(self.figure.layout.points[point])
    }

    pub fn area(&self) -> Rect {
        Rect::between([Xy::default(), self.size])
    }

    pub fn shows(&self, at: Xy) -> bool {
        let margin = self.overscan();
        (-margin..self.size.x + margin).contains(&at.x)
            && (-margin..self.size.y + margin).contains(&at.y)
    }

    pub fn visible_points(&self) -> impl Iterator<Item = (PointId, Xy)> {
        let points = self.figure.incidence.distinct.iter();
        points.map(|&point| (point, self.point(point))).filter(|&(_, at)| self.shows(at))
    }

    pub fn visible_segments(&self) -> impl Iterator<Item = (SegmentId, [Xy; 2])> {
        self.figure.incidence.segments().filter_map(|id| Some((id, self.segment(id)?)))
    }

    pub fn is_dense(&self) -> bool {
        self.visible_points().nth(MOST_DETAILED_POINTS).is_some()
            || self.visible_segments().nth(MOST_DETAILED_SEGMENTS).is_some()
    }

    /// The visible part of a segment, on its line's middle.
    pub fn segment(&self, id: SegmentId) -> Option<[Xy; 2]> {
        let ends = self.figure.layout.ends[id].map(|end| self.place(end));
        self.clip(ends, self.figure.incidence.spans[id].unbounded)
    }

    /// A lone segment's, in pixels.
    pub fn stroke_width(&self) -> f64 {
        (0.5 + 0.17 * self.radius).max(1.0)
    }

    /// Of the text beside a point.
    pub fn type_size(&self) -> f64 {
        (0.3 * self.spacing).max(LEAST_TYPE_SIZE * self.scale.max(1.0)).min(TYPE_SIZE * self.scale)
    }

    /// The visible part of a stretch between two pixels, or of the whole line through them.
    pub fn clip(&self, [from, to]: [Xy; 2], unbounded: bool) -> Option<[Xy; 2]> {
        if !unbounded && self.shows(from) && self.shows(to) {
            return Some([from, to]);
        }
        let shares = if unbounded { [f64::MIN, f64::MAX] } else { [0.0, 1.0] };
        let inside = self.area().grown(self.overscan()).crossing([from, to], shares)?;
        Some(inside.map(|share| from.toward(to, share)))
    }

    /// The visible part of the stretch from the first of these points to the last.
    pub fn stretch(&self, points: &[PointId]) -> Option<[Xy; 2]> {
        self.clip([self.point(*points.first()?), self.point(*points.last()?)], false)
    }

    /// What is further than this outside the drawing leaves no mark in it.
    fn overscan(&self) -> f64 {
        2.5 * self.radius + 4.0
    }
}
