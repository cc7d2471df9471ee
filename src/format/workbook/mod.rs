//! The cells of an .xlsx or .ods file, read as a stream so that memory follows the filled cells.
//!
//! The page loads this folder as a module of its own (www/workbook), so it uses nothing else of the
//! crate but `sheet`.

mod archive;
mod dates;
mod failure;
mod grid;
mod ods;
mod xlsx;

use super::sheet;
use archive::Archive;
use failure::Outcome;

pub fn sheets(bytes: &[u8]) -> Outcome<Vec<sheet::Sheet>> {
    let mut archive = Archive::open(bytes)?;
    if archive.has("META-INF/manifest.xml") || archive.has(ods::CONTENT) {
        ods::sheets(&mut archive)
    } else {
        xlsx::sheets(&mut archive)
    }
}
