//! A student's variant of a lesson's drawing.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::plain;
use crate::format::link::Link;
use crate::lessons::Fingerprints;
use crate::lessons::variants::{self, Needs, ScreenVariant};

#[derive(Deserialize, Tsify)]
pub struct ScreensNeeds(Vec<Needs>);

#[derive(Serialize, Tsify)]
pub struct ScreensVariants(Vec<ScreenVariant>);

/// For a worker. `screens` must include all that stand on one of their drawings.
#[wasm_bindgen(js_name = chooseVariants)]
pub fn choose_variants(
    student: &str,
    screens: Ts<ScreensNeeds>,
) -> Result<Ts<ScreensVariants>, JsError> {
    let ScreensNeeds(screens) = screens.to_rust()?;
    plain(&ScreensVariants(variants::choose(student, &screens)))
}

/// The variant that a stamp records, as a link's fragment; `None` if that is the drawing itself.
#[wasm_bindgen(js_name = restoreVariant)]
pub fn restore_variant(
    drawing: &[u8],
    student: &str,
    stamp: &str,
) -> Result<Option<String>, JsError> {
    let variant = variants::restore(&Link::from_bytes(drawing)?, student, stamp)?;
    Ok(variant.map(|link| link.encode()))
}

/// The drawing with another's labels, as a link's fragment; `None` unless that changes only labels.
#[wasm_bindgen(js_name = withLabels)]
pub fn with_labels(drawing: &[u8], labelled: &[u8]) -> Result<Option<String>, JsError> {
    let (own, labelled) = (Link::from_bytes(drawing)?, Link::from_bytes(labelled)?);
    if Fingerprints::of(own.clone()).layout != Fingerprints::of(labelled.clone()).layout {
        return Ok(None);
    }
    let mut link = own.clone();
    variants::copy_labels(&labelled.instance, &mut link.instance);
    Ok((link != own).then(|| link.encode()))
}
