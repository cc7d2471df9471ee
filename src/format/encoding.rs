//! From a file's bytes to its text, however it was saved.

use std::borrow::Cow;

use super::field::{Quoted, line_and_column};
use crate::error::Error;

/// Holds the largest instance with long decimals, and leaves room to read it in WebAssembly.
pub const MAX_FILE_BYTES: usize = 1 << 30;

/// What Windows-1252 has at 0x80 to 0x9f; elsewhere a byte is its own code point.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Files that people try to open, by their first bytes.
const NOT_TEXT: [(&[u8], &str); 15] = [
    (
        b"\xd0\xcf\x11\xe0",
        "it is an old Office file (.xls) or has a password; save it as .xlsx or CSV, without one",
    ),
    (b"%!PS", "it is PostScript; if Ipe made it, save it from Ipe as .ipe or PDF"),
    (b"\x1f\x8b", "it is compressed with gzip; unpack it first, or from R use write.csv"),
    (b"\xfd7zXZ", "it is compressed with xz; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "it is compressed with zstd; unpack it first"),
    (b"\x93NUMPY", "it is a NumPy array; write it with savetxt, with a header"),
    (b"\x80\x04\x95", "it is a Python pickle; write the table with to_csv"),
    (b"\x80\x05\x95", "it is a Python pickle; write the table with to_csv"),
    (b"PAR1\x15", "it is a Parquet file; write the table as CSV"),
    (b"ARROW1\0", "it is an Arrow file; write the table as CSV"),
    (b"SQLite format 3\0", "it is a database; export its table as CSV"),
    (b"\x89HDF", "it is an HDF5 file; write the table as CSV"),
    (b"\x89PNG", PICTURE),
    (b"\xff\xd8\xff", PICTURE),
    (b"GIF89a", PICTURE),
];
const PICTURE: &str = "it is a picture, not JSON, a table or Ipe";

/// A file that is not text, and that holds something that we read.
pub enum Container {
    Pdf,
    Workbook,
}

/// `None` for what may be text.
pub fn container(bytes: &[u8]) -> Result<Option<Container>, Error> {
    // A zip archive does not compress the names of its files.
    let has = |name: &[u8]| bytes.windows(name.len()).any(|window| window == name);
    let cause = match NOT_TEXT.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        Some((_, cause)) => cause,
        None if bytes.starts_with(b"%PDF-") => return Ok(Some(Container::Pdf)),
        None if !bytes.starts_with(b"PK\x03\x04") => return Ok(None),
        None if unpacked_size(bytes).is_some_and(|size| size > MAX_FILE_BYTES as u64) => {
            let what = "bytes in an unpacked workbook";
            return Err(Error::TooLarge { what, limit: MAX_FILE_BYTES });
        }
        None if has(b"xl/workbook.bin") => "it is a binary workbook (.xlsb); save it as .xlsx",
        None if has(b"xl/workbook") || has(b"opendocument.spreadsheet") => {
            return Ok(Some(Container::Workbook));
        }
        None if !has(b"PK\x05\x06") => "it is a workbook or a zip archive that is cut off",
        None if has(b".iwa") => "it is from Numbers; export it as .xlsx or CSV",
        None => "it is a zip archive or a document, and no .xlsx or .ods workbook",
    };
    Err(Error::input("the file", cause))
}

/// By the directory at the end of a zip archive.
fn unpacked_size(zip: &[u8]) -> Option<u64> {
    let number = |bytes: &[u8], at| Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?));
    let end = zip.windows(4).rposition(|window| window == b"PK\x05\x06")?;
    let directory = zip.get(number(zip, end + 16)? as usize..)?;
    let entries = directory.windows(28).filter(|entry| entry.starts_with(b"PK\x01\x02"));
    entries.map(|entry| number(entry, 24).map(u64::from)).sum()
}

pub fn check_size(bytes: u64) -> Result<(), Error> {
    if bytes > MAX_FILE_BYTES as u64 {
        return Err(Error::TooLarge { what: "bytes in a file", limit: MAX_FILE_BYTES });
    }
    Ok(())
}

/// The text, and a warning if its code page had to be assumed.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>), Error> {
    // Without a byte-order mark, the zeros of an ASCII first character tell the width and order.
    let wide = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => return Ok(narrow(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes))),
    };
    let cause = "it is not text, or it is UTF-16 or UTF-32 that is damaged or cut off";
    Ok((wide.ok_or_else(|| Error::input("the file", cause))?.into(), None))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(units.iter().map(|&pair| unit(pair))).map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    units.iter().map(|&four| char::from_u32(unit(four))).collect()
}

/// UTF-8 wherever it is valid, since files get joined; any other byte is Windows-1252.
fn narrow(bytes: &[u8]) -> (Cow<'_, str>, Option<String>) {
    let first_odd = match std::str::from_utf8(bytes) {
        Ok(text) => return (text.into(), None),
        Err(error) => error.valid_up_to(),
    };
    let western = |&byte: &u8| match byte {
        0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(western));
    }
    let ends_word = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric();
    let before = text[..first_odd].rsplit(ends_word).next().unwrap_or_default();
    let word = text[first_odd - before.len()..].split(ends_word).next().unwrap_or_default();
    let warning = format!(
        "the file is not UTF-8 and was read as Windows-1252, so line {} has {}; \
         if that is wrong, name the encoding or save the file as UTF-8",
        line_and_column(&text, first_odd).0,
        Quoted(word),
    );
    (text.into(), Some(warning))
}
