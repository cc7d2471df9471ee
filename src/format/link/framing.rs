//! What stands round the sections in the stored form.

/// Raised only by a change that earlier releases would misread; a new section needs none.
pub const VERSION: u8 = 1;
/// Starts the stored form, before its version.
pub const MAGIC: &[u8] = b"hitseg";
pub const HEADER_BYTES: usize = MAGIC.len() + 1;
pub const CHECKSUM_BYTES: usize = 4;

pub fn checksum(bytes: &[u8]) -> [u8; CHECKSUM_BYTES] {
    miniz_oxide::mz_adler32_oxide(1, bytes).to_be_bytes()
}
