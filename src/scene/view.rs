//! How a figure is looked at.

use serde::{Deserialize, Serialize};

use crate::story::{Cue, Target};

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
    /// The row or block that is held open on the shelf, in place of the step's own.
    #[cfg_attr(feature = "explorer", tsify(optional))]
    pub focus: Option<Target>,
    /// How many entries of the open block's table are filled in, when it is stepped by hand.
    #[cfg_attr(feature = "explorer", tsify(optional))]
    pub block_step: Option<usize>,
    /// Whether the shelf is there: the band under the drawing that unrolls a line or a block.
    pub strip: bool,
    /// Whether each row shows its shift, to be dragged.
    pub gauges: bool,
    /// Hides the step's outcome, for a learner to predict.
    pub conceal: bool,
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
            gauges: false,
            conceal: false,
        }
    }
}
