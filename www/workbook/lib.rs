//! The crate's workbook reader alone, as a module that the page loads when a workbook is opened.
//! It shares the source files, and not the crate, so that it builds in seconds.

#[path = "../../src/format/sheet.rs"]
mod sheet;
#[path = "../../src/format/workbook/mod.rs"]
mod workbook;

use wasm_bindgen::prelude::*;

/// A list of sheets, or an error that is a sentence about the workbook.
#[wasm_bindgen]
pub fn sheets(bytes: &[u8]) -> Result<JsValue, JsError> {
    let sheets = workbook::sheets(bytes).map_err(|cause| JsError::new(&cause))?;
    Ok(serde_wasm_bindgen::to_value(&sheets)?)
}
