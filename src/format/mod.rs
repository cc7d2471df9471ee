//! Instances and results as files and links.

pub mod csv;
pub mod encoding;
pub mod field;
pub mod ipe;
pub mod json;
pub mod link;
pub mod lp_text;
pub mod result;
#[cfg(test)]
mod tests;

use crate::error::Error;
use crate::instance::Instance;
use link::Link;

impl Instance {
    /// Reads JSON, CSV, Ipe's XML or a permalink, whichever the bytes are. Returns the instance,
    /// and warnings about what was ignored or assumed.
    ///
    /// ```
    /// let (instance, _) = hitseg::Instance::read(b"x;y;x2;y2\n0,5;0\n0;0;1;0")?;
    /// assert_eq!(instance.points[0].at.x(), 0.5);
    /// assert_eq!(instance.segments.len(), 1);
    /// # Ok::<(), hitseg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// When the file is malformed, ambiguous or too large. The message names the place.
    pub fn read(bytes: &[u8]) -> Result<(Self, Vec<String>), Error> {
        open(bytes).map(|(link, warnings)| (link.instance, warnings))
    }

    /// The instance as JSON, version 1. [`Instance::read`] gives it back exactly.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}

/// Like [`Instance::read`], but keeps the rest of a link. A file has the default options.
pub fn open(bytes: &[u8]) -> Result<(Link, Vec<String>), Error> {
    let (text, assumed) = encoding::decode(bytes)?;
    let (link, mut warnings) = open_text(&text)?;
    warnings.extend(assumed);
    Ok((link, warnings))
}

pub fn open_text(text: &str) -> Result<(Link, Vec<String>), Error> {
    // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\x1a', '\0']);
    let start = text.trim_start();
    let (instance, warnings) = if start.starts_with('{') {
        json::read(text)?
    } else if ["<?xml", "<!", "<ipe", "<svg", "<html"].iter().any(|tag| start.starts_with(tag)) {
        ipe::read(text)?
    } else if let Some(dialect) = csv::Dialect::of(text) {
        csv::read(text, dialect)?
    } else if link::is_link(start) {
        return Ok((Link::decode(start)?, Vec::new()));
    } else if start.starts_with('[') {
        json::read(text)?
    } else {
        return Err(unrecognised(start));
    };
    Ok((Link::of(instance), warnings))
}

fn unrecognised(text: &str) -> Error {
    match text.split(['\r', '\n']).next().filter(|line| !line.is_empty()) {
        None => Error::input("the input", "it is empty"),
        Some(line) => Error::input(
            format!("the input, which starts with {}", field::Quoted(line)),
            "it is not JSON, Ipe or a link, and as a table it needs a header row that names \
             the columns x and y, such as kind,x,y,x2,y2,weight",
        ),
    }
}
