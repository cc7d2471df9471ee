//! Instances and results as files and links.

pub mod csv;
pub mod encoding;
pub mod field;
pub mod gaps;
pub mod ipe;
pub mod json;
pub mod link;
pub mod lp_text;
mod open;
mod parts;
mod reading;
pub mod result;
mod sheet;
mod sheets;
#[cfg(test)]
mod tests;
#[cfg(feature = "workbooks")]
mod workbook;

pub use open::{Contents, File, open};
pub use reading::{ReadOptions, Reading};
pub use sheet::Sheet;

use crate::error::Error;
use crate::instance::Instance;

impl Instance {
    /// Reads JSON, a table, Ipe's XML or PDF, a permalink or, with the feature `workbooks`, an
    /// .xlsx or .ods file, whichever the bytes are. Returns the instance, and warnings about what
    /// was ignored or assumed.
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
        Self::read_files(&[bytes], &ReadOptions::default())
    }

    /// Like [`Instance::read`], for points and segments in separate files, and for files that
    /// leave something open.
    ///
    /// ```
    /// let (points, segments) = (b"x y toll\n1 0 5", b"x1,y1,x2,y2\n0,0,2,0");
    /// let mut options = hitseg::ReadOptions::default();
    /// assert!(hitseg::Instance::read_files(&[points, segments], &options).is_err());
    ///
    /// options.columns.push(("toll".into(), "weight".into()));
    /// let (instance, _) = hitseg::Instance::read_files(&[points, segments], &options)?;
    /// assert_eq!((instance.points[0].weight, instance.segments.len()), (5.0, 1));
    /// # Ok::<(), hitseg::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Instance::read`]; when several files hold points; and when an option names
    /// something that the files lack.
    pub fn read_files(
        files: &[&[u8]],
        options: &ReadOptions,
    ) -> Result<(Self, Vec<String>), Error> {
        let names: Vec<_> = (1..=files.len()).map(|number| format!("file {number}")).collect();
        let named = files.iter().zip(&names);
        let files: Vec<_> =
            named.map(|(bytes, name)| File { name, contents: Contents::Bytes(bytes) }).collect();
        let mut reading = Reading::new(options.clone());
        Ok((open(&files, &mut reading)?.instance, reading.warnings))
    }

    /// The instance as JSON, version 1. [`Instance::read`] gives it back exactly.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}
