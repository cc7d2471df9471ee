//! Why a drawing with segments cannot be solved, and where on it to look.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::editor::{near_misses, short_objects};
use crate::geometry::{ObjectId, PointId, SegmentId};
use crate::lp::mass;
use crate::scene::{Camera, View};
use crate::story::{Kind, Target};
use crate::words::{Number, count};

/// No more segments than this are marked.
const MOST_MARKED: usize = 200;
/// Neighbours are this many pixels apart, at least, when something is brought into view.
const READABLE_SPACING: f64 = 48.0;

#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Lack {
    Point,
    Mass,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Obstacle {
    lack: Lack,
    text: String,
    /// The first segments that have the lack, each with a tag for the drawing.
    marked: Vec<(SegmentId, String)>,
    /// The points that empty segments barely miss.
    missed: Vec<PointId>,
}

#[wasm_bindgen]
impl Explorer {
    pub fn obstacle(&self) -> Result<Option<Ts<Obstacle>>, JsError> {
        self.lack_of_points().or_else(|| self.lack_of_mass()).as_ref().map(plain).transpose()
    }

    /// A camera on a point or a segment, close enough to work on it.
    #[wasm_bindgen(js_name = cameraOn)]
    pub fn camera_on(&self, view: Ts<View>, target: Ts<Target>) -> Result<Ts<Camera>, JsError> {
        let (figure, view, target) = (self.figure(), view.to_rust()?, target.to_rust()?);
        let now = view.camera.unwrap_or_else(|| figure.fit(&view, None));
        let ends = match target.kind {
            Kind::Segment => figure.layout.ends.get(target.index).copied(),
            _ => figure.layout.points.get(target.index).map(|&at| [at, at]),
        };
        plain(&ends.map_or(now, |[from, to]| {
            let whole = 0.8 * view.width.min(figure.drawing_height(&view)) / (to - from).length();
            let zoom = now.zoom.max(READABLE_SPACING / figure.layout.spacing).min(whole);
            let middle = from.toward(to, 0.5);
            Camera { x: middle.x, y: middle.y, zoom }
        }))
    }
}

impl Explorer {
    fn lack_of_points(&self) -> Option<Obstacle> {
        let empty: Vec<_> = self.incidence.empty_objects().collect();
        let misses = near_misses(self.instance(), &self.incidence);
        let mut text = match empty[..] {
            [] => return None,
            [only] => format!("{} has no point on it, so nothing can hit it.", self.name_of(only)),
            _ => format!("{} segments have no point, so nothing can hit them.", empty.len()),
        };
        if let Some(&(segment, point)) = misses.first() {
            let which =
                if empty.len() == 1 { "It".into() } else { format!("Segment {}", segment.0) };
            let (name, at) = (self.figure().name(point), self.instance().points[point].at);
            text +=
                &format!(" {which} passes very close to point {name} at {at}, but not through it.");
        }
        Some(Obstacle {
            lack: Lack::Point,
            text,
            marked: self.tagged(empty.iter().map(|&object| (object, String::new()))),
            missed: misses.iter().map(|&(_, point)| point).collect(),
        })
    }

    fn lack_of_mass(&self) -> Option<Obstacle> {
        let short = short_objects(self.instance(), &self.incidence);
        let &(first, held) = short.first()?;
        let shown = |held| Number::short(mass::to_f64(held).min(0.999));
        let (name, held) = (self.name_of(first), shown(held));
        let mut text = format!("{name} has a mass of {held}, but it needs at least 1.");
        if short.len() > 1 {
            text += &format!(" The same goes for {}.", count(short.len() - 1, "more segment"));
        }
        let tag = |held| format!("{} < 1", shown(held));
        let marked = self.tagged(short.iter().map(|&(object, held)| (object, tag(held))));
        Some(Obstacle { lack: Lack::Mass, text, marked, missed: Vec::new() })
    }

    fn tagged(&self, tags: impl Iterator<Item = (ObjectId, String)>) -> Vec<(SegmentId, String)> {
        let members = |(object, tag): (ObjectId, String)| {
            self.incidence.members(object).iter().map(move |&segment| (segment, tag.clone()))
        };
        tags.flat_map(members).take(MOST_MARKED).collect()
    }

    fn name_of(&self, object: ObjectId) -> String {
        let first = self.incidence.members(object)[0];
        let segment = &self.instance().segments[first];
        match &segment.group {
            Some(_) => format!("The group of segment {}", first.0),
            None if segment.line => format!("Line {}", first.0),
            None => format!("Segment {}", first.0),
        }
    }
}
