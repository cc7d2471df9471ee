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
mod plain;
mod program;
mod rain;
mod raster;
mod slides;
mod summary;
mod thumbnail;
mod variants;
mod verdicts;
mod worst_weights;

use explorer::Explorer;
use jobs::{Solved, watched};
use plain::plain;
