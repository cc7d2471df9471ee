//! The editor's exports. The page calls those that change the drawing inside its `edit`.

mod draft;
mod obstacle;
mod table;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::editor::{self, Bounds, Command, Field, Pointer, Tool, from_world};
use crate::format::json;
use crate::geometry::{PointId, SegmentId};
use crate::story::{Kind, Target};

/// The pointer over the drawing; see [`Pointer`].
#[derive(Deserialize, Tsify)]
pub struct PointerInput {
    tool: Tool,
    at: [f64; 2],
    pixel: f64,
    reach: f64,
    #[tsify(optional)]
    target: Option<Target>,
    shift: bool,
    free: bool,
    alone: bool,
}

/// The part of the plane that is on screen.
#[derive(Deserialize, Tsify)]
pub struct Visible {
    corners: [[f64; 2]; 2],
    /// World units in a CSS pixel.
    pixel: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct EditorState {
    can_undo: bool,
    can_redo: bool,
    /// How many are selected.
    points: usize,
    segments: usize,
    /// The first selected point, or else segment.
    first: Option<Target>,
}

#[wasm_bindgen]
impl Explorer {
    pub fn press(&mut self, input: Ts<PointerInput>) -> Result<(), JsError> {
        let input = input.to_rust()?;
        self.editor.press(input.tool, input.pointer());
        Ok(())
    }

    #[wasm_bindgen(js_name = pointAt)]
    pub fn point_at(&mut self, input: Ts<PointerInput>) -> Result<(), JsError> {
        let input = input.to_rust()?;
        self.editor.point_at(input.tool, input.pointer());
        Ok(())
    }

    /// By whole grid steps, until [`Self::release`]. With `follow`, ends go with their points.
    pub fn nudge(&mut self, right: i32, up: i32, pixel: f64, follow: bool) -> Result<(), JsError> {
        Ok(self.editor.nudge([right.into(), up.into()], pixel, follow)?)
    }

    pub fn release(&mut self) -> Result<(), JsError> {
        Ok(self.editor.release()?)
    }

    #[wasm_bindgen(js_name = hasGesture)]
    pub fn has_gesture(&self) -> bool {
        self.editor.has_gesture()
    }

    #[wasm_bindgen(js_name = cancelGesture)]
    pub fn cancel_gesture(&mut self) {
        self.editor.cancel();
    }

    /// Gives a sentence on what happened, when the drawing may not make that plain.
    pub fn command(
        &mut self,
        command: Ts<Command>,
        visible: Ts<Visible>,
    ) -> Result<Option<String>, JsError> {
        Ok(self.editor.run(command.to_rust()?, visible.to_rust()?.view())?)
    }

    pub fn select(&mut self, target: Ts<Target>, toggle: bool) -> Result<(), JsError> {
        if let Some(target) = editable(target.to_rust()?) {
            self.editor.select(target, toggle);
        }
        Ok(())
    }

    /// The selection as a JSON instance.
    #[wasm_bindgen(js_name = copySelection)]
    pub fn copy_selection(&self) -> String {
        self.editor.copy().to_json()
    }

    pub fn paste(&mut self, copied: &str, visible: Ts<Visible>) -> Result<(), JsError> {
        Ok(self.editor.paste(json::read(copied)?.0, visible.to_rust()?.view())?)
    }

    /// The value that everything selected shares.
    #[wasm_bindgen(js_name = selectedField)]
    pub fn selected_field(&self, field: Ts<Field>) -> Result<Option<String>, JsError> {
        Ok(self.editor.field(None, field.to_rust()?))
    }

    /// Of `target`, or else of the selection.
    #[wasm_bindgen(js_name = setField)]
    pub fn set_field(
        &mut self,
        field: Ts<Field>,
        text: &str,
        target: Option<Ts<Target>>,
    ) -> Result<(), JsError> {
        let target = target.map(|target| target.to_rust()).transpose()?.and_then(editable);
        let solved = self.run.as_ref().filter(|_| !self.editor.instance().has_masses());
        Ok(match (field.to_rust()?, solved) {
            (Field::Mass, Some(run)) => {
                self.editor.set_first_mass(target, text, &run.fractional.mass)
            }
            (field, _) => self.editor.set_field(target, field, text),
        }?)
    }

    #[wasm_bindgen(js_name = setText)]
    pub fn set_text(&mut self, title: &str, notes: &str) {
        self.editor.set_text(title, notes);
    }

    #[wasm_bindgen(js_name = editorState)]
    pub fn editor_state(&self) -> Result<Ts<EditorState>, JsError> {
        let editor::Selection { points, segments } = self.editor.selection();
        let first_point = points.first().map(|point| Kind::Point.at(point.index()));
        plain(&EditorState {
            can_undo: self.editor.can_undo(),
            can_redo: self.editor.can_redo(),
            points: points.len(),
            segments: segments.len(),
            first: first_point.or(segments.first().map(|id| Kind::Segment.at(id.index()))),
        })
    }
}

fn editable(Target { kind, index }: Target) -> Option<editor::Target> {
    match kind {
        Kind::Point => Some(editor::Target::Point(PointId::new(index))),
        Kind::Segment => Some(editor::Target::Segment(SegmentId::new(index))),
        Kind::Block | Kind::Row => None,
    }
}

impl PointerInput {
    fn pointer(&self) -> Pointer {
        let Self { at, pixel, reach, target, shift, free, alone, .. } = *self;
        let (at, target) = (from_world(at), target.and_then(editable));
        Pointer { at, pixel, reach, target, shift, free, alone }
    }
}

impl Visible {
    fn view(&self) -> editor::View {
        let [a, b] = self.corners.map(from_world);
        editor::View { bounds: Bounds::new(a, b), pixel: self.pixel }
    }
}
