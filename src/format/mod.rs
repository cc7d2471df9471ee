//! Instances and results as files and links.

mod encoding;
pub mod field;
pub mod json;
pub mod link;
#[cfg(test)]
mod tests;

use crate::error::Error;
use crate::instance::Instance;

impl Instance {
    /// Reads a file, and returns the instance with warnings about what was ignored or assumed.
    ///
    /// # Errors
    ///
    /// When the file is malformed, ambiguous or too large. The message names the place.
    pub fn read(bytes: &[u8]) -> Result<(Self, Vec<String>), Error> {
        let (text, assumed) = encoding::decode(bytes)?;
        let (instance, mut warnings) = json::read(&text)?;
        warnings.extend(assumed);
        Ok((instance, warnings))
    }

    /// The instance as JSON, version 1. [`Instance::read`] gives it back exactly.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}
