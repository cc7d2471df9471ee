//! The page's exports. They are no public API: the page and its wasm are always built together.
//!
//! Methods of [`Explorer`] run on the main thread and must be quick. Free functions are for the
//! workers, and take and give bytes or plain data.

mod analysis;
mod compare;
mod editing;
mod explorer;
mod figures;
mod files;
mod gallery;
mod jobs;
mod lessons;
mod painter;
mod picture;
mod raster;
mod summary;
mod thumbnail;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use explorer::Explorer;
use jobs::{Solved, watched};

/// Plain data for the page, with its generated type.
fn plain<T: Tsify + Serialize>(value: &T) -> Result<Ts<T>, JsError> {
    Ok(Ts::from_rust(value)?)
}
