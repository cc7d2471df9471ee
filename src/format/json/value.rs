//! What one well-formed JSON value means. Errors complete a sentence whose subject is the value.

use crate::geometry::{Coord, Position};

/// The format nests three deep; this leaves room for other programs' keys.
const MAX_DEPTH: usize = 100;

/// A number's text, which may be in quotes.
pub fn unquoted(raw: &str) -> &str {
    raw.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(raw, str::trim)
}

pub fn coord(raw: &str) -> Result<Coord, &'static str> {
    // Most coordinates are whole, and those need no decimal arithmetic.
    let whole = raw.parse::<i32>().ok().map(|whole| i64::from(whole) * Coord::ONE);
    whole.and_then(Coord::from_billionths).map_or_else(|| unquoted(raw).parse(), Ok)
}

pub fn position(raw: &str) -> Result<Position, &'static str> {
    const NOT_A_PAIR: &str = "is not a pair of numbers such as [0, 1]";
    let inside = raw.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let (x, y) = inside.and_then(|inside| inside.split_once(',')).ok_or(NOT_A_PAIR)?;
    let read = |part: &str| {
        let part = part.trim_ascii();
        coord(part).map_err(|_| match unquoted(part).parse::<f64>() {
            Ok(value) if !value.is_nan() => "must have coordinates of at most 1e9 in size",
            _ => NOT_A_PAIR,
        })
    };
    Ok(Position { x: read(x)?, y: read(y)? })
}

/// A string, or a number as it is written; `None` for null and for an empty string.
pub fn text(raw: &str) -> Result<Option<String>, &'static str> {
    match raw.as_bytes() {
        b"null" | b"\"\"" => Ok(None),
        [b'"', ..] => serde_json::from_str(raw).map(Some).map_err(|_| "is not valid Unicode"),
        [b'-' | b'0'..=b'9', ..] => Ok(Some(raw.into())),
        _ => Err("is not text"),
    }
}

pub fn flag(raw: &str) -> Result<bool, &'static str> {
    match unquoted(raw) {
        "true" | "1" => Ok(true),
        "false" | "0" | "null" => Ok(false),
        _ => Err("is not true or false"),
    }
}

pub fn check_depth(raw: &str) -> Result<(), &'static str> {
    let (mut depth, mut in_string, mut bytes) = (0, false, raw.bytes());
    while let Some(byte) = bytes.next() {
        match (byte, in_string) {
            (b'\\', true) => _ = bytes.next(),
            (b'"', _) => in_string = !in_string,
            (b'[' | b'{', false) if depth == MAX_DEPTH => {
                return Err("is nested more than 100 levels deep");
            }
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth -= 1,
            _ => {}
        }
    }
    Ok(())
}

/// `None` unless NaN stands outside a string.
pub fn with_null_for_nan(text: &str) -> Option<String> {
    let (mut mended, mut copied) = (String::new(), 0);
    let (mut in_string, mut bytes) = (false, text.bytes().enumerate());
    while let Some((at, byte)) = bytes.next() {
        match (byte, in_string) {
            (b'\\', true) => _ = bytes.next(),
            (b'"', _) => in_string = !in_string,
            (b'N', false) if at >= copied && text[at..].starts_with("NaN") => {
                mended.extend([&text[copied..at], "null"]);
                copied = at + "NaN".len();
            }
            _ => {}
        }
    }
    (copied > 0).then(|| mended + &text[copied..])
}
