//! Cells of text, which a spreadsheet must not take for a formula or a date.

use std::borrow::Cow;
use std::fmt;

/// A spreadsheet that splits at another delimiter than ours sees no quotes, and so it starts a
/// cell after each of these.
const BREAKS: [char; 5] = [';', '\t', '|', '\n', '\r'];
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Text as a cell for others to read: [`guarded`], and in quotes if it needs them.
pub struct TextCell<'a>(pub &'a str);

impl fmt::Display for TextCell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = guarded(self.0);
        if text.contains(BREAKS) || text.contains([',', '"', '\x1a', '\0']) {
            QuotedCell(&text).fmt(f)
        } else {
            f.write_str(&text)
        }
    }
}

/// Text in quotes, and otherwise as it is.
pub struct QuotedCell<'a>(pub &'a str);

impl fmt::Display for QuotedCell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\"", self.0.replace('"', "\"\""))
    }
}

/// With an apostrophe wherever a formula could start. One also goes before what looks like a date,
/// and before text with outer spaces, which reading trims.
pub fn guarded(text: &str) -> String {
    let mut guarded = String::with_capacity(text.len());
    for (number, piece) in text.split_inclusive(BREAKS).enumerate() {
        if if number == 0 { needs_guard(text) } else { starts_formula(piece) } {
            guarded.push('\'');
        }
        guarded += piece;
    }
    guarded
}

/// The inverse of [`TextCell`], after the quotes are gone.
pub fn unguarded(cell: &str) -> Cow<'_, str> {
    // Where a space follows the delimiter, a quote is not seen as one.
    let padded = cell.strip_prefix(' ').map(str::trim);
    let cell = padded.and_then(|c| c.strip_prefix('"')?.strip_suffix('"')).unwrap_or(cell);
    let guarded = cell.trim_start().strip_prefix('\'').filter(|rest| needs_guard(rest));
    let text = guarded.unwrap_or(cell.trim());
    if !text.contains('\'') {
        return text.into();
    }
    let pieces = text.split_inclusive(BREAKS).enumerate().map(|(number, piece)| {
        piece.strip_prefix('\'').filter(|rest| number > 0 && starts_formula(rest)).unwrap_or(piece)
    });
    pieces.collect::<String>().into()
}

fn starts_formula(text: &str) -> bool {
    text.trim_start_matches(['\'', '"', ' ']).starts_with(FORMULA_STARTS)
}

fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    let is_digit = |c: char| c.is_ascii_digit();
    let after_digits = text.strip_prefix(is_digit).map(|rest| rest.trim_start_matches(is_digit));
    let second_number = after_digits.and_then(|rest| rest.strip_prefix(['/', '-']));
    starts_formula(text)
        || text.trim() != text
        || second_number.is_some_and(|rest| rest.starts_with(is_digit))
}
