//! Opening and exporting files, in a worker.

use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::error::Error;
use crate::export::{ExportFormat, Look};
use crate::format::csv::{QuotedCell, guarded};
use crate::format::encoding::{self, Container};
use crate::format::link::Link;
use crate::format::{self, Contents, File, ReadOptions, Reading, Sheet};
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::run::Run;
use crate::scene::{Mark, View};
use crate::shapes::Theme;
use crate::words::{Number, count};

#[derive(Deserialize, Tsify)]
pub struct GivenFile {
    name: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    bytes: Uint8Array,
    /// In place of the bytes, for a workbook.
    #[serde(default)]
    #[tsify(optional)]
    sheets: Option<Vec<Sheet>>,
}

#[derive(Serialize, Tsify)]
pub struct OpenedFiles {
    /// Empty if there is a problem.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    drawing: Uint8Array,
    problem: Option<String>,
    /// What the drawing holds, in words.
    summary: String,
    reading: Reading,
}

/// Refuses a file that is too large, before any of it is read.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Result<(), JsError> {
    Ok(encoding::check_size(bytes as u64)?)
}

/// Whether the workbook reader has to unpack these bytes first.
#[wasm_bindgen(js_name = isWorkbook)]
pub fn is_workbook(bytes: &[u8]) -> bool {
    matches!(encoding::container(bytes), Ok(Some(Container::Workbook)))
}

/// Text as a quoted cell of CSV, which no spreadsheet takes for a formula or a date.
#[wasm_bindgen(js_name = csvCell)]
pub fn csv_cell(text: &str) -> String {
    QuotedCell(&guarded(text)).to_string()
}

/// From some files to one drawing's bytes.
#[wasm_bindgen(js_name = readFiles)]
pub fn read_files(
    files: Vec<Ts<GivenFile>>,
    options: Ts<ReadOptions>,
) -> Result<Ts<OpenedFiles>, JsError> {
    let given: Vec<_> = files.iter().map(Ts::to_rust).collect::<Result<_, _>>()?;
    let bytes: Vec<_> = given.iter().map(|file| file.bytes.to_vec()).collect();
    let files = given.iter().zip(&bytes).map(|(GivenFile { name, sheets, .. }, bytes)| File {
        name,
        contents: sheets.as_deref().map_or(Contents::Bytes(bytes), Contents::Sheets),
    });
    let mut reading = Reading::new(options.to_rust()?);
    let (drawing, summary, problem) = match format::open(&files.collect::<Vec<_>>(), &mut reading) {
        Ok(link) => (link.to_bytes(), summary(&link.instance), None),
        Err(error) => (Vec::new(), String::new(), Some(error.to_string())),
    };
    plain(&OpenedFiles { drawing: drawing[..].into(), problem, summary, reading })
}

fn summary(Instance { points, segments, .. }: &Instance) -> String {
    let weights = || points.iter().map(|point| point.weight);
    let weights = match (weights().reduce(f64::min), weights().reduce(f64::max)) {
        (Some(least), Some(most)) if least < most => {
            format!(" with weights from {} to {},", Number::short(least), Number::short(most))
        }
        (Some(all), _) => format!(" of weight {}", Number::short(all)),
        _ => String::new(),
    };
    format!("{}{weights} and {}", count(points.len(), "point"), count(segments.len(), "segment"))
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
    latex_notes: Option<String>,
) -> Result<Vec<u8>, JsError> {
    let (instance, run, marks): (Instance, Option<Run>, Vec<Mark>) =
        postcard::from_bytes(exportable).map_err(lost)?;
    let format = format.to_rust()?;
    let run = run.filter(|_| format.uses_run());
    let incidence = run.as_ref().map(|_| Incidence::new(&instance)).transpose()?;
    let look = Look { view: view.to_rust()?, theme: theme.to_rust()?, marks: &marks, latex_notes };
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
