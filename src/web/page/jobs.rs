//! Solving in a worker, and what every other job there starts from.

use std::ops::ControlFlow;

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::plain;
use crate::error::Error;
use crate::format::link::Link;
use crate::gallery;
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::options::Options;
use crate::progress::{Progress, Watch};
use crate::run::Run;
use crate::search;

/// An explorer's snapshot, unpacked.
pub struct Solved {
    pub instance: Instance,
    pub incidence: Incidence,
    pub options: Options,
    pub run: Run,
}

impl Solved {
    pub fn from_bytes(snapshot: &[u8]) -> Result<Self, Error> {
        let unpacked = postcard::from_bytes(snapshot).map_err(|e| Error::Solver(e.to_string()));
        let (instance, options, run) = unpacked?;
        Ok(Self { incidence: Incidence::new(&instance)?, instance, options, run })
    }
}

/// Gives `work` a watch that tells `report` of its progress. A job is cancelled by ending its worker.
pub fn watched<T>(report: Option<Function>, work: impl FnOnce(&mut Watch) -> T) -> T {
    let mut forward = |progress: Progress| {
        if let (Some(report), Ok(progress)) = (&report, serde_wasm_bindgen::to_value(&progress)) {
            _ = report.call1(&JsValue::NULL, &progress);
        }
        ControlFlow::Continue(())
    };
    work(&mut Watch::new(&mut forward))
}

/// From a drawing's bytes to its run's.
#[wasm_bindgen(js_name = solveDrawing)]
pub fn solve_drawing(drawing: &[u8], report: Option<Function>) -> Result<Vec<u8>, JsError> {
    let Link { instance, options, pinned, .. } = Link::from_bytes(drawing)?;
    let incidence = Incidence::new(&instance)?;
    let run = watched(report, |watch| Run::new(&instance, &incidence, &options, &pinned, watch))?;
    Ok(postcard::to_allocvec(&run).map_err(|e| Error::Solver(e.to_string()))?)
}

/// The cheapest hitting set that was found in time.
#[derive(Serialize, Tsify)]
pub struct Cheapest {
    points: Vec<PointId>,
    cost: f64,
    /// Only then may `cost` be called OPT.
    proved: bool,
    /// At most OPT.
    lower: f64,
}

#[wasm_bindgen(js_name = findOptimum)]
pub fn find_optimum(
    snapshot: &[u8],
    seconds: f64,
    report: Option<Function>,
) -> Result<Ts<Cheapest>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    let found =
        watched(report, |watch| search::optimum(&incidence, &run.fractional, seconds, watch))?;
    plain(&Cheapest {
        points: found.points,
        cost: found.cost,
        proved: found.proved,
        lower: found.lower_bound,
    })
}

/// The bytes of one of the gallery's examples.
#[wasm_bindgen(js_name = exampleDrawing)]
pub fn example_drawing(id: &str) -> Result<Vec<u8>, JsError> {
    let example = gallery::example(id)?;
    Ok(Link { options: example.options(), ..Link::of(example.instance()?) }.to_bytes())
}

/// The bytes of a drawing with nothing in it.
#[wasm_bindgen(js_name = emptyDrawing)]
pub fn empty_drawing() -> Vec<u8> {
    Link::default().to_bytes()
}

/// From a URL, or its fragment, to a drawing's bytes.
#[wasm_bindgen(js_name = decodeLink)]
pub fn decode_link(text: &str) -> Result<Vec<u8>, JsError> {
    Ok(Link::decode(text)?.to_bytes())
}

/// From a drawing's bytes to a URL's fragment, without its '#'; `None` if that is too long.
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(drawing: &[u8]) -> Result<Option<String>, JsError> {
    Ok(Link::from_bytes(drawing)?.shareable().ok())
}
