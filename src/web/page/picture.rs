//! The scene on a canvas: painting it, pointing at it and narrating it.

use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::{Explorer, painter, plain};
use crate::geometry::Coord;
use crate::scene::View;
use crate::scene::{Camera, Grip, Mark, Overlay, PAPER};
use crate::shapes::{Rect, Theme, Xy, xy};
use crate::story::{Narration, StepInfo, TableLine, Target};

/// The width, and the most height, of a figure for a paper.
#[wasm_bindgen(js_name = paperSize)]
pub fn paper_size() -> Vec<f64> {
    PAPER.into()
}

#[wasm_bindgen]
impl Explorer {
    /// `ratio` is the canvas's pixels in a CSS pixel. With `editing`, the grid and selection show.
    /// `covered` has the left, top, right and bottom of each control that lies over the canvas.
    pub fn paint(
        &mut self,
        context: &CanvasRenderingContext2d,
        view: Ts<View>,
        theme: Ts<Theme>,
        ratio: f64,
        editing: bool,
        covered: &[f64],
    ) -> Result<(), JsError> {
        let view = view.to_rust()?;
        let own = if editing { self.editor_marks() } else { Vec::new() };
        let grid =
            view.camera.filter(|_| editing).map(|camera| self.editor.grid(1.0 / camera.zoom));
        let grid = grid.map(|grid| {
            (Xy { x: grid.origin.x(), y: grid.origin.y() }, grid.step as f64 / Coord::ONE as f64)
        });
        let marks = self.marks.values().flatten().chain(&own).collect();
        let rect = |sides: &[f64]| Rect::between([xy(sides[0], sides[1]), xy(sides[2], sides[3])]);
        let covered = covered.chunks_exact(4).map(rect).collect();
        let scene = self.figure().scene(&view, &Overlay { marks, grid, covered });
        painter::paint(context, &mut self.raster, &scene, theme.to_rust()?, ratio);
        Ok(())
    }

    /// Replaces the marks of one `layer`.
    #[wasm_bindgen(js_name = setMarks)]
    pub fn set_marks(&mut self, layer: String, marks: Vec<Ts<Mark>>) -> Result<(), JsError> {
        self.marks.insert(layer, marks.iter().map(Ts::to_rust).collect::<Result<_, _>>()?);
        Ok(())
    }

    /// The camera that shows `target`, or everything.
    pub fn fit(&self, view: Ts<View>, target: Option<Ts<Target>>) -> Result<Ts<Camera>, JsError> {
        let target = target.map(|target| target.to_rust()).transpose()?;
        plain(&self.figure().fit(&view.to_rust()?, target))
    }

    #[wasm_bindgen(js_name = drawingHeight)]
    pub fn drawing_height(&self, view: Ts<View>) -> Result<f64, JsError> {
        Ok(self.figure().drawing_height(&view.to_rust()?))
    }

    #[wasm_bindgen(js_name = naturalHeight)]
    pub fn natural_height(&self, view: Ts<View>) -> Result<f64, JsError> {
        Ok(self.figure().natural_height(&view.to_rust()?))
    }

    #[wasm_bindgen(js_name = targetAt)]
    pub fn target_at(
        &self,
        view: Ts<View>,
        x: f64,
        y: f64,
        reach: f64,
    ) -> Result<Option<Ts<Target>>, JsError> {
        self.figure()
            .target_at(&view.to_rust()?, Xy { x, y }, reach)
            .as_ref()
            .map(plain)
            .transpose()
    }

    #[wasm_bindgen(js_name = gripAt)]
    pub fn grip_at(
        &self,
        view: Ts<View>,
        x: f64,
        y: f64,
        reach: f64,
    ) -> Result<Option<Ts<Grip>>, JsError> {
        self.figure().grip_at(&view.to_rust()?, Xy { x, y }, reach).as_ref().map(plain).transpose()
    }

    /// The row or block that is open in the band.
    pub fn opened(&self, view: Ts<View>) -> Result<Option<Ts<Target>>, JsError> {
        self.figure().opened(&view.to_rust()?).as_ref().map(plain).transpose()
    }

    pub fn steps(&self) -> Result<Vec<Ts<StepInfo>>, JsError> {
        self.figure().story().infos().iter().map(plain).collect()
    }

    pub fn narrate(&self, step: usize) -> Result<Ts<Narration>, JsError> {
        plain(&self.figure().narrate(step))
    }

    pub fn rest(&self, step: usize) -> f64 {
        self.figure().rest(step)
    }

    /// The cost of the picks so far: Phase I's or a search's, and the repairs'.
    pub fn spent(&self, time: f64) -> Vec<f64> {
        self.figure().spent(time).into()
    }

    pub fn describe(&self, target: Ts<Target>) -> Result<Option<String>, JsError> {
        Ok(self.figure().describe(target.to_rust()?))
    }

    #[wasm_bindgen(js_name = explainTable)]
    pub fn explain_table(
        &self,
        block: usize,
        filled: usize,
    ) -> Result<Option<Ts<TableLine>>, JsError> {
        self.figure().explain_table(block, filled).as_ref().map(plain).transpose()
    }
}
