//! From world units to pixels, and the sizes that follow from the zoom.

use super::layout::bounds_of;
use super::{Camera, Figure, View, strip};
use crate::geometry::{PointId, SegmentId};
use crate::shapes::{Xy, xy};
use crate::story::Target;

/// With more points or segments than this in view, they are drawn as plain dots and strokes.
const MOST_DETAILED_POINTS: usize = 700;
const MOST_DETAILED_SEGMENTS: usize = 2_500;
/// Fitting never spreads neighbours further apart than this, so a first stroke is not blown up.
const WIDEST_SPACING: f64 = 150.0;
/// The zoom of an empty drawing.
const FRESH_ZOOM: f64 = 64.0;
/// Room beside the drawing for the gauges.
const GAUGE_ROOM: f64 = 56.0;

pub struct Frame<'a> {
    pub figure: &'a Figure<'a>,
    pub camera: Camera,
    /// The drawing alone, without the shelf.
    pub size: Xy,
    pub scale: f64,
    /// A point's.
    pub radius: f64,
    /// Between neighbouring points, in pixels.
    pub spacing: f64,
}

impl Figure<'_> {
    /// The height of the drawing above the shelf.
    pub fn drawing_height(&self, view: &View) -> f64 {
        (view.height - strip::height(self, view)).max(1.0)
    }

    /// The camera that shows `target`, or everything.
    pub fn fit(&self, view: &View, target: Option<Target>) -> Camera {
        let points = target.map(|target| self.points_of(target)).unwrap_or_default();
        let around = bounds_of(points.iter().map(|&point| self.layout.points[point]));
        let Some([low, high]) = around.or(self.layout.bounds) else {
            return Camera { x: 4.0, y: 3.0, zoom: FRESH_ZOOM };
        };
        let size = xy(view.width, self.drawing_height(view));
        let margin = (0.11 * size.x.min(size.y)).min(60.0 * view.scale).max(35.0 * view.scale);
        let gauges = if view.gauges { GAUGE_ROOM * view.scale } else { 0.0 };
        let room = size - xy(2.0 * margin + gauges, 2.0 * margin);
        let zoom = (room.x.max(1.0) / (high.x - low.x))
            .min(room.y.max(1.0) / (high.y - low.y))
            .min(WIDEST_SPACING * view.scale / self.layout.spacing);
        let middle = low.toward(high, 0.5);
        Camera { x: middle.x + gauges / 2.0 / zoom, y: middle.y, zoom }
    }
}

impl<'a> Frame<'a> {
    pub fn new(figure: &'a Figure<'a>, view: &View) -> Self {
        let camera = view.camera.unwrap_or_else(|| figure.fit(view, None));
        let spacing = figure.layout.spacing * camera.zoom;
        let least = if figure.layout.points.len() <= 100 { 5.0 } else { 0.7 };
        Self {
            figure,
            camera,
            size: xy(view.width, figure.drawing_height(view)),
            scale: view.scale,
            radius: (0.2 * spacing).min(13.0 * view.scale).max(least),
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

    pub fn shows(&self, at: Xy) -> bool {
        let margin = self.margin();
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

    /// Whether there is room between points for text that is not essential.
    pub fn is_roomy(&self) -> bool {
        self.spacing >= 46.0 * self.scale
    }

    pub fn is_dense(&self) -> bool {
        self.visible_points().nth(MOST_DETAILED_POINTS).is_some()
            || self.visible_segments().nth(MOST_DETAILED_SEGMENTS).is_some()
    }

    /// The visible part of a segment, in its lane.
    pub fn segment(&self, id: SegmentId) -> Option<[Xy; 2]> {
        let layout = self.figure.layout;
        let ends = layout.ends[id].map(|end| self.place(end));
        let seen = self.clip(ends, self.figure.incidence.spans[id].unbounded)?;
        let offset = layout.lanes[id].offset(2.2 * self.stroke_width(), 2.2 * self.radius);
        let aside = (ends[1] - ends[0]).unit().turned() * offset;
        Some(seen.map(|end| end + aside))
    }

    /// A segment's, in pixels.
    pub fn stroke_width(&self) -> f64 {
        (0.27 * self.radius).max(1.0)
    }

    /// The visible part of a stretch between two pixels, or of the whole line through them.
    pub fn clip(&self, [from, to]: [Xy; 2], unbounded: bool) -> Option<[Xy; 2]> {
        if !unbounded && self.shows(from) && self.shows(to) {
            return Some([from, to]);
        }
        let (margin, along) = (self.margin(), to - from);
        let [mut first, mut last] = if unbounded { [f64::MIN, f64::MAX] } else { [0.0, 1.0] };
        for (start, step, size) in [(from.x, along.x, self.size.x), (from.y, along.y, self.size.y)]
        {
            if step != 0.0 {
                let [a, b] = [-margin, size + margin].map(|edge| (edge - start) / step);
                (first, last) = (first.max(a.min(b)), last.min(a.max(b)));
            } else if !(-margin..size + margin).contains(&start) {
                return None;
            }
        }
        (first <= last).then(|| [from + along * first, from + along * last])
    }

    /// The visible part of the stretch from the first of these points to the last.
    pub fn stretch(&self, points: &[PointId]) -> Option<[Xy; 2]> {
        self.clip([self.point(*points.first()?), self.point(*points.last()?)], false)
    }

    fn margin(&self) -> f64 {
        2.5 * self.radius + 4.0
    }
}
