//! The parts of a Beamer document, for a lesson's slides, and the warnings of exports.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::Explorer;
use crate::error::Error;
use crate::export::ExportFormat;
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::run::Run;
use crate::scene::{Figure, Layout, Mark, Overlay, View};
use crate::write;

#[wasm_bindgen(js_name = texEscaped)]
pub fn tex_escaped(text: &str) -> String {
    write::escaped(text)
}

/// What to tell the user, if pdflatex cannot set all of this text.
#[wasm_bindgen(js_name = texWarning)]
pub fn tex_warning(text: &str) -> Option<String> {
    write::script_warning([text])
}

/// The preamble and the title frame, whose title is LaTeX. The caller ends the document.
#[wasm_bindgen(js_name = slidesOpening)]
pub fn slides_opening(title: &str) -> String {
    write::opening(title, "")
}

/// The figure of [`Explorer::exportable`] beside `body`, which is LaTeX, as is `title`.
#[wasm_bindgen(js_name = slideFrame)]
pub fn slide_frame(
    exportable: &[u8],
    view: Ts<View>,
    title: &str,
    body: &str,
) -> Result<String, JsError> {
    let (instance, run, marks): (Instance, Option<Run>, Vec<Mark>) =
        postcard::from_bytes(exportable)
            .map_err(|cause| Error::input("the drawing", cause.to_string()))?;
    let incidence = Incidence::new(&instance)?;
    let layout = Layout::new(&instance, &incidence);
    let figure = Figure::new(&instance, &incidence, &layout, run.as_ref());
    let overlay = Overlay { marks: marks.iter().collect(), ..Overlay::default() };
    Ok(write::frame(&figure.scene(&view.to_rust()?, &overlay), title, body)?)
}

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(js_name = exportWarnings)]
    pub fn export_warnings(&self, format: Ts<ExportFormat>) -> Result<Vec<String>, JsError> {
        Ok(format.to_rust()?.warnings(self.instance()))
    }
}
