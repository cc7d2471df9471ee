//! Opening and exporting files, in a worker.

use js_sys::Uint8Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::error::Error;
use crate::export::{ExportFormat, Look};
use crate::format::link::Link;
use crate::format::{self, encoding};
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::run::Run;
use crate::scene::{Mark, View};
use crate::shapes::Theme;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct OpenedFile {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    drawing: Uint8Array,
    warnings: Vec<String>,
    /// Whether the file is not Unicode, so that the user may know its code page better.
    assumed_code_page: bool,
}

/// Refuses a file that is too large, before any of it is read.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Result<(), JsError> {
    Ok(encoding::check_size(bytes as u64)?)
}

/// From a file's bytes to a drawing's.
#[wasm_bindgen(js_name = readFile)]
pub fn read_file(bytes: &[u8]) -> Result<Ts<OpenedFile>, JsError> {
    let (text, assumed) = encoding::decode(bytes)?;
    let (link, mut warnings) = format::open_text(&text)?;
    let assumed_code_page = assumed.is_some();
    warnings.extend(assumed);
    plain(&OpenedFile { drawing: link.to_bytes()[..].into(), warnings, assumed_code_page })
}

#[wasm_bindgen]
impl Explorer {
    /// Everything that an export can show, for [`export_file`].
    pub fn exportable(&self) -> Result<Vec<u8>, JsError> {
        let marks: Vec<_> = self.marks.values().flatten().collect();
        Ok(postcard::to_allocvec(&(self.instance(), &self.run, marks)).map_err(lost)?)
    }
}

#[wasm_bindgen(js_name = exportFile)]
pub fn export_file(
    exportable: &[u8],
    format: Ts<ExportFormat>,
    view: Ts<View>,
    theme: Ts<Theme>,
) -> Result<Vec<u8>, JsError> {
    let (instance, run, marks): (Instance, Option<Run>, Vec<Mark>) =
        postcard::from_bytes(exportable).map_err(lost)?;
    let format = format.to_rust()?;
    let run = run.filter(|_| format.uses_run());
    let incidence = run.as_ref().map(|_| Incidence::new(&instance)).transpose()?;
    let look = Look { view: view.to_rust()?, theme: theme.to_rust()?, marks: &marks };
    Ok(format.write(&instance, incidence.as_ref().zip(run.as_ref()), &look)?.into())
}

/// From a drawing's bytes to its instance as JSON.
#[wasm_bindgen(js_name = drawingJson)]
pub fn drawing_json(drawing: &[u8]) -> Result<Vec<u8>, JsError> {
    Ok(Link::from_bytes(drawing)?.instance.to_json().into())
}

fn lost(cause: postcard::Error) -> Error {
    Error::input("the drawing", cause.to_string())
}
