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
const NOT_TEXT: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "it is a workbook or a zip archive; save the sheet as CSV, or paste its cells"),
    (b"\xd0\xcf\x11\xe0", "it is a workbook; save the sheet as CSV, or paste its cells"),
    (b"%PDF", "it is a PDF; if Ipe made it, save it from Ipe as XML (.ipe)"),
    (b"\x1f\x8b", "it is compressed with gzip; unpack it first"),
    (b"\x89PNG", "it is a picture, not JSON, CSV or Ipe"),
    (b"\xff\xd8\xff", "it is a picture, not JSON, CSV or Ipe"),
];

pub fn check_size(bytes: u64) -> Result<(), Error> {
    if bytes > MAX_FILE_BYTES as u64 {
        return Err(Error::TooLarge { what: "bytes in a file", limit: MAX_FILE_BYTES });
    }
    Ok(())
}

/// The text, and a warning if its code page had to be assumed.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>), Error> {
    check_size(bytes.len() as u64)?;
    if let Some((_, cause)) = NOT_TEXT.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return Err(Error::input("the file", *cause));
    }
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
