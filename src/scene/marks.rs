//! Annotations on the drawing: the hover and selection, and whatever a lesson or a view points out.

use serde::{Deserialize, Serialize};

use super::Figure;
use crate::geometry::{PointId, SegmentId};
use crate::shapes::{Ink, Rect, Xy};
use crate::story::{Kind, Target};

/// What is drawn with a figure, or over it, but is no part of its run.
#[derive(Default)]
pub struct Overlay<'a> {
    pub marks: Vec<&'a Mark>,
    /// A crossing of the editor's grid and its step, in world units.
    pub grid: Option<(Xy, f64)>,
    /// What the page's controls hide, in pixels.
    pub covered: Vec<Rect>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum MarkStyle {
    /// A soft halo behind points and segments.
    Glow,
    /// A ring round each point.
    Ring,
    /// Points are filled, and segments drawn anew, in the ink.
    Solid,
    Diamond,
    Cross,
    /// A small square to take hold of.
    Handle,
    /// From the first place to the last.
    Capsule,
    /// Through the places in order.
    Path,
    DashedPath,
    /// The whole line through the first two places.
    Line,
    /// The rectangle with the first two places as corners.
    Area,
    /// The text alone.
    Label,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Mark {
    pub style: MarkStyle,
    pub ink: Ink,
    #[serde(default)]
    pub points: Vec<PointId>,
    #[serde(default)]
    pub segments: Vec<SegmentId>,
    /// Further places, in world units.
    #[serde(default)]
    pub at: Vec<[f64; 2]>,
    /// Written by each point, place and segment; once, for a capsule or a path.
    #[serde(default)]
    pub text: String,
}

impl Mark {
    pub fn new(style: MarkStyle, ink: Ink) -> Self {
        Self { style, ink, points: vec![], segments: vec![], at: vec![], text: String::new() }
    }

    /// A point lights up alone; anything else lights up with its points.
    pub fn hovering(figure: &Figure, target: Target) -> Mark {
        let incidence = figure.incidence;
        let segments = match target.kind {
            Kind::Segment => {
                incidence.object_of.get(target.index).map(|&o| incidence.members(o).to_vec())
            }
            Kind::Block => {
                figure.block(target.index).map(|block| figure.segments_in(block).collect())
            }
            Kind::Point | Kind::Row => None,
        };
        let (points, segments) = (figure.points_of(target), segments.unwrap_or_default());
        Mark { points, segments, ..Mark::new(MarkStyle::Glow, Ink::Accent) }
    }
}
