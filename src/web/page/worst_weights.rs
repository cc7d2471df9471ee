//! "Find the worst weights", and the certificate of a ratio. Both are for a worker.

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{plain, watched};
use crate::export::certificate;
use crate::format::link::Link;
use crate::gallery::worst_weights::Reweighted;
use crate::geometry::PointId;
use crate::search::worst_weights::{Certainty, Effort};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct WorstWeights {
    /// For `Explorer::take_change`: the drawing with these weights, and that without its idle points.
    drawing: Vec<u8>,
    trimmed: Vec<u8>,
    has_gap: bool,
    lp: f64,
    optimum: f64,
    ratio: f64,
    /// "5/4", where that was checked.
    exact_ratio: Option<String>,
    own_ratio: Option<f64>,
    /// Whether it is proved that no weights give a larger ratio, and a sentence that says so.
    is_largest: bool,
    certainty: String,
    idle: Vec<PointId>,
}

#[wasm_bindgen(js_name = worstWeights)]
pub fn worst_weights(
    drawing: &[u8],
    report: Option<Function>,
) -> Result<Ts<WorstWeights>, JsError> {
    let drawing = Link::from_bytes(drawing)?.instance;
    let worst = watched(report, |watch| Reweighted::worst(&drawing, Effort::USUAL, watch))?;
    plain(&WorstWeights {
        trimmed: Link::of(worst.trimmed()?).to_bytes(),
        has_gap: worst.has_gap,
        lp: worst.lp,
        optimum: worst.optimum,
        ratio: worst.ratio(),
        exact_ratio: worst.exact_ratio.map(|ratio| ratio.to_string()),
        own_ratio: worst.own_ratio,
        is_largest: worst.certainty == Certainty::Largest,
        certainty: worst.certainty_in_words().into(),
        idle: worst.idle,
        drawing: Link::of(worst.instance).to_bytes(),
    })
}

/// A LaTeX document.
#[wasm_bindgen(js_name = ratioCertificate)]
pub fn ratio_certificate(drawing: &[u8]) -> Result<String, JsError> {
    Ok(certificate(&Link::from_bytes(drawing)?.instance)?)
}
