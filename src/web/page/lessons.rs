//! What a lesson asks of the open drawing. Its drawings are small, so every answer comes at once.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::error::Error;
use crate::format::link::Link;
use crate::gallery::exhibit::Construction;
use crate::geometry::PointId;
use crate::instance::Instance;
use crate::lessons::{self, Board, Fingerprints, PosedTask, Sketch, Task};
use crate::options::Options;
use crate::words::Number;

/// An answer is marked among this many buttons, and judged on the page's own thread.
const MOST_POINTS_ASKED: usize = 100;
const MOST_SEGMENTS_ASKED: usize = 400;

/// The bytes of a drawing that a lesson writes out as a picture.
#[wasm_bindgen(js_name = sketchDrawing)]
pub fn sketch_drawing(
    grid: &str,
    segments: &str,
    masses: &str,
    shifts: &str,
    options: Ts<Options>,
) -> Result<Vec<u8>, JsError> {
    let options = options.to_rust()?;
    options.validate()?;
    Ok(Sketch { grid, segments, masses, shifts }.link(options)?.to_bytes())
}

/// The bytes of a drawing whose points and segments a lesson lists, given as a JSON instance.
#[wasm_bindgen(js_name = listedDrawing)]
pub fn listed_drawing(json: &str, options: Ts<Options>) -> Result<Vec<u8>, JsError> {
    let (instance, _) = Instance::read(json.as_bytes())?;
    let options = options.to_rust()?;
    options.validate()?;
    Ok(Link { options, ..Link::of(instance) }.to_bytes())
}

#[wasm_bindgen]
pub fn fingerprints(drawing: &[u8]) -> Result<Ts<Fingerprints>, JsError> {
    plain(&Fingerprints::of(Link::from_bytes(drawing)?))
}

#[wasm_bindgen(js_name = titleOf)]
pub fn title_of(drawing: &[u8]) -> Result<String, JsError> {
    Ok(Link::from_bytes(drawing)?.instance.title)
}

/// The same drawing, with the LP's masses in place of given ones.
#[wasm_bindgen(js_name = withoutMasses)]
pub fn without_masses(drawing: &[u8]) -> Result<Vec<u8>, JsError> {
    let Link { mut instance, options, .. } = Link::from_bytes(drawing)?;
    instance.points.iter_mut().for_each(|point| point.mass = None);
    Ok(Link { options, ..Link::of(instance) }.to_bytes())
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

    /// The drawing's bytes for a lesson's screen, which has its own title, text and step.
    #[wasm_bindgen(js_name = screenDrawing)]
    pub fn screen_drawing(&mut self) -> Result<Vec<u8>, JsError> {
        let mut link = Link::from_bytes(&self.save(0))?;
        link.instance.title.clear();
        // A construction is known by the source in its notes.
        if Construction::of(&link.instance).is_none() {
            link.instance.notes.clear();
        }
        Ok(link.to_bytes())
    }

    #[wasm_bindgen(js_name = optimumCost)]
    pub fn optimum_cost(&self) -> Option<f64> {
        self.optimum.as_ref().map(|points| self.incidence.cost(points))
    }

    #[wasm_bindgen(js_name = weightOfPoint)]
    pub fn weight_of_point(&self, point: usize) -> Option<f64> {
        self.instance().points.get(point).map(|point| point.weight)
    }

    #[wasm_bindgen(js_name = lessonText)]
    pub fn lesson_text(&self, query: &str) -> Result<String, JsError> {
        // These need no names, so they work on a drawing of any size.
        let direct = self.run.as_ref().and_then(|run| match query.trim() {
            "points" => Some(self.instance().points.len() as f64),
            "segments" => Some(self.instance().segments.len() as f64),
            "lp" => (run.fractional.gap() == 0.0).then_some(run.fractional.value),
            "cost" => Some(run.cost),
            _ => None,
        });
        match (self.board(), direct) {
            (Err(_), Some(value)) => Ok(Number::short(value).to_string()),
            (board, _) => Ok(board?.text(query)?),
        }
    }

    #[wasm_bindgen(js_name = lessonClaim)]
    pub fn lesson_claim(&self, claim: &str) -> Result<bool, JsError> {
        Ok(self.board()?.holds(claim)?)
    }

    #[wasm_bindgen(js_name = lessonValue)]
    pub fn lesson_value(&self, expression: &str) -> Result<f64, JsError> {
        Ok(self.board()?.value(expression)?)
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
    pub fn lesson_question(&self, task: &str) -> Result<Ts<PosedTask>, JsError> {
        let board = self.board_for(task)?;
        plain(&Task::read(&board, task)?.question(&board)?)
    }
}

impl Explorer {
    pub(super) fn board_for(&self, task: &str) -> Result<Board<'_>, Error> {
        let Instance { points, segments, .. } = self.instance();
        if task.trim() != "steps" {
            if points.len() > MOST_POINTS_ASKED {
                return Err(Error::TooLarge { what: "points in a task", limit: MOST_POINTS_ASKED });
            }
            if segments.len() > MOST_SEGMENTS_ASKED {
                let limit = MOST_SEGMENTS_ASKED;
                return Err(Error::TooLarge { what: "segments in a task", limit });
            }
        }
        self.board()
    }

    pub(super) fn board(&self) -> Result<Board<'_>, Error> {
        let run =
            self.run.as_ref().ok_or_else(|| Error::input("the drawing", "it is not solved"))?;
        Board::new(self.instance(), &self.incidence, run, self.optimum.as_deref())
    }
}
