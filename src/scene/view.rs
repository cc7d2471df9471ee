//! How a figure is looked at.

use serde::{Deserialize, Serialize};

use crate::story::{Cue, Target};

/// The most that a figure for a paper takes, in pixels: the text of LaTeX's `article` is 345 points
/// wide, and this height leaves room for a caption.
pub const PAPER: [f64; 2] = [456.0, 600.0];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Camera {
    /// The place at the centre of the drawing.
    pub x: f64,
    pub y: f64,
    /// Pixels in a world unit.
    pub zoom: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct View {
    /// The whole picture, in CSS pixels.
    pub width: f64,
    pub height: f64,
    /// Without one, the drawing is fitted.
    #[cfg_attr(feature = "explorer", tsify(optional))]
    pub camera: Option<Camera>,
    /// Step `i` plays from time `i - 1` to `i`.
    pub time: f64,
    /// Enlarges type and strokes.
    pub scale: f64,
    #[cfg_attr(feature = "explorer", tsify(optional))]
    pub hover: Option<Target>,
    /// The row or block that is held open in the band, in place of the step's own.
    #[cfg_attr(feature = "explorer", tsify(optional))]
    pub focus: Option<Target>,
    /// How many entries of the open block's table are filled in, when it is stepped by hand.
    #[cfg_attr(feature = "explorer", tsify(optional))]
    pub block_step: Option<usize>,
    /// Whether there may be a band under the drawing, to unroll a line or a block.
    pub strip: bool,
    /// Whether the band stays to explain the signs, and the blocks, when nothing is open in it.
    pub legend: bool,
    /// Holds the band at this height, so that the drawing stays still under a drag.
    #[cfg_attr(feature = "explorer", tsify(optional))]
    pub held_band: Option<f64>,
    /// Shows hit segments as strongly as the others, for whoever is drawing.
    pub unfaded: bool,
    /// Whether each row shows its shift, to be dragged.
    pub gauges: bool,
    /// Hides the step's outcome, for a learner to predict.
    pub conceal: bool,
}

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

impl View {
    pub fn cue(&self) -> Cue {
        let &Self { time, focus, block_step, conceal, .. } = self;
        Cue { time, focus, block_step, conceal }
    }

    /// The end of a step, fitted, with nothing hovered.
    pub fn still(width: f64, height: f64, step: usize) -> Self {
        Self {
            width,
            height,
            camera: None,
            time: step as f64,
            scale: 1.0,
            hover: None,
            focus: None,
            block_step: None,
            strip: true,
            legend: true,
            held_band: None,
            unfaded: false,
            gauges: false,
            conceal: false,
        }
    }
}
