//! What a lesson asks of the open drawing. Its drawings are small, so every answer comes at once.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::error::Error;
use crate::geometry::PointId;
use crate::lessons::{self, Board, Question, Sketch, Task, Verdict};
use crate::options::Options;

/// The bytes of a drawing that a lesson writes out as a picture.
#[wasm_bindgen(js_name = sketchDrawing)]
pub fn sketch_drawing(
    title: String,
    grid: &str,
    segments: &str,
    masses: &str,
    shifts: &str,
    options: Ts<Options>,
) -> Result<Vec<u8>, JsError> {
    let mut link = Sketch { grid, segments, masses, shifts }.link(options.to_rust()?)?;
    link.instance.title = title;
    Ok(link.to_bytes())
}

#[wasm_bindgen(js_name = typedNumber)]
pub fn typed_number(text: &str) -> Result<f64, JsError> {
    Ok(lessons::typed_number(text)?)
}

#[wasm_bindgen]
impl Explorer {
    /// Takes an optimum that a worker has proved for the open drawing.
    #[wasm_bindgen(js_name = setOptimum)]
    pub fn set_optimum(&mut self, points: &[u32]) {
        self.optimum = Some(points.iter().copied().map(PointId).collect());
    }

    #[wasm_bindgen(js_name = lessonText)]
    pub fn lesson_text(&self, query: &str) -> Result<String, JsError> {
        Ok(self.board()?.text(query)?)
    }

    #[wasm_bindgen(js_name = lessonClaim)]
    pub fn lesson_claim(&self, claim: &str) -> Result<bool, JsError> {
        Ok(self.board()?.holds(claim)?)
    }

    /// -1, 0 or 1 as the typed answer is below, at or above the expression's value.
    #[wasm_bindgen(js_name = lessonCompare)]
    pub fn lesson_compare(&self, answer: &str, expression: &str) -> Result<i8, JsError> {
        Ok(self.board()?.compare_answer(answer, expression)? as i8)
    }

    #[wasm_bindgen(js_name = lessonPoints)]
    pub fn lesson_points(&self, phrase: &str) -> Result<Vec<u32>, JsError> {
        Ok(self.board()?.points(phrase)?.iter().map(|point| point.0).collect())
    }

    #[wasm_bindgen(js_name = lessonSegments)]
    pub fn lesson_segments(&self, phrase: &str) -> Result<Vec<u32>, JsError> {
        Ok(self.board()?.segments(phrase)?.iter().map(|segment| segment.0).collect())
    }

    #[wasm_bindgen(js_name = lessonStep)]
    pub fn lesson_step(&self, phrase: &str) -> Result<usize, JsError> {
        Ok(self.board()?.step(phrase)?)
    }

    /// The row through the point with this name.
    #[wasm_bindgen(js_name = lessonRow)]
    pub fn lesson_row(&self, name: &str) -> Result<usize, JsError> {
        let board = self.board()?;
        Ok(board.row_of(board.point(name)?)?)
    }

    #[wasm_bindgen(js_name = lessonQuestion)]
    pub fn lesson_question(&self, task: &str) -> Result<Ts<Question>, JsError> {
        let board = self.board()?;
        plain(&Task::read(&board, task)?.question(&board)?)
    }

    #[wasm_bindgen(js_name = lessonVerdict)]
    pub fn lesson_verdict(&self, task: &str, answer: &[f64]) -> Result<Ts<Verdict>, JsError> {
        let board = self.board()?;
        plain(&Task::read(&board, task)?.judge(&board, answer)?)
    }
}

impl Explorer {
    fn board(&self) -> Result<Board<'_>, Error> {
        let run =
            self.run.as_ref().ok_or_else(|| Error::input("the drawing", "it is not solved"))?;
        Board::new(self.instance(), &self.incidence, run, self.optimum.as_deref())
    }
}
