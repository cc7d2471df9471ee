//! Cells of text, which a spreadsheet must not take for a formula.

use std::fmt;

/// Text as a cell. A formula gets a leading apostrophe, as do outer spaces, which reading trims.
pub struct TextCell<'a>(pub &'a str);

impl fmt::Display for TextCell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let guard = if needs_guard(self.0) { "'" } else { "" };
        // Spreadsheets split at other delimiters too, depending on their locale.
        if self.0.contains([',', ';', '\t', '|', '"', '\n', '\r', '\x1a', '\0']) {
            write!(f, "\"{guard}{}\"", self.0.replace('"', "\"\""))
        } else {
            write!(f, "{guard}{}", self.0)
        }
    }
}

/// Text as a cell that only we will read.
pub struct QuotedCell<'a>(pub &'a str);

impl fmt::Display for QuotedCell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\"", self.0.replace('"', "\"\""))
    }
}

/// The inverse of [`TextCell`], after the quotes are gone.
pub fn unguarded(cell: &str) -> &str {
    // Where a space follows the delimiter, a quote is not seen as one.
    let padded = cell.strip_prefix(' ').map(str::trim);
    let cell = padded.and_then(|c| c.strip_prefix('"')?.strip_suffix('"')).unwrap_or(cell);
    let guarded = cell.trim_start().strip_prefix('\'').filter(|rest| needs_guard(rest));
    guarded.unwrap_or(cell.trim())
}

fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['=', '+', '-', '@']) || text.trim() != text
}
