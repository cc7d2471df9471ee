//! Numbers as spreadsheets show them, in any locale.

use std::borrow::Cow;

/// Full-width digits and letters, and typographic minus signs, as their ASCII.
pub fn narrowed(c: char) -> char {
    match c {
        '\u{ff01}'..='\u{ff5e}' => char::from((c as u32 - 0xfee0) as u8),
        '\u{2212}' | '\u{2013}' => '-',
        _ => c,
    }
}

/// Without what is only decoration: a currency sign, the apostrophe or formula that keeps a cell
/// as text, the brackets of a negative amount, and spaces or apostrophes between thousands.
pub fn undecorated(cell: &str) -> Cow<'_, str> {
    if cell.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-' | b',')) {
        return cell.into();
    }
    let is_dropped = |c| "$€£¥\"\u{feff}\u{200b}\u{200e}\u{200f}".contains(c);
    let text: String = cell.chars().filter(|&c| !is_dropped(c)).map(narrowed).collect();
    let text = text.trim().trim_start_matches(['\'', '=']);
    let (sign, text) = match text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(amount) => ("-", amount),
        None => ("", text),
    };
    let (whole, rest) = text.split_at(text.find(['.', ',']).unwrap_or(text.len()));
    let is_gap = |c: char| c.is_whitespace() || c == '\'' || c == '’';
    let whole = if is_grouped(whole, &is_gap) { &whole.replace(is_gap, "") } else { whole };
    format!("{sign}{whole}{rest}").into()
}

/// Whether the digits stand in thousands, as in 12,345,678.
fn is_grouped(whole: &str, is_gap: &dyn Fn(char) -> bool) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let Some((first, rest)) = whole.trim_start_matches(['-', '+']).split_once(is_gap) else {
        return false;
    };
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && is_digits(first)
        && rest.split(is_gap).all(|group| group.len() == 3 && is_digits(group))
}

/// What a number's own punctuation says about its decimal mark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Punctuation {
    /// It has none, or none that makes sense.
    Silent,
    /// Only this can be its decimal mark, as in 1,5 and 1.234.567.
    Decimal(char),
    /// This stands once, before three digits: 1,234 has two readings.
    Ambiguous(char),
}

pub fn other_mark(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

pub fn punctuation(number: &str) -> Punctuation {
    let Some(at) = number.rfind(['.', ',']) else { return Punctuation::Silent };
    let (whole, last) = (&number[..at], char::from(number.as_bytes()[at]));
    match (is_grouped(number, &|c| c == last), whole.contains(['.', ','])) {
        (true, false) => Punctuation::Ambiguous(last),
        (true, true) => Punctuation::Decimal(other_mark(last)),
        (false, true) if !is_grouped(whole, &|c| c == other_mark(last)) => Punctuation::Silent,
        (false, _) => Punctuation::Decimal(last),
    }
}

/// The number as JSON would spell it, given its decimal mark.
pub fn with_point(number: Cow<'_, str>, decimal: char) -> Cow<'_, str> {
    if decimal == '.' && !number.contains(',') {
        return number;
    }
    number.replace(other_mark(decimal), "").replace(',', ".").into()
}

/// Its value, with whichever decimal mark it seems to have; for a guess at what a cell is.
pub fn rough(cell: &str) -> Option<f64> {
    let number = undecorated(cell.trim());
    let plain = match punctuation(&number) {
        Punctuation::Silent => number,
        Punctuation::Decimal(mark) | Punctuation::Ambiguous(mark) => with_point(number, mark),
    };
    plain.trim_end_matches('%').parse().ok().filter(|value: &f64| value.is_finite())
}

pub fn count_in<'a>(cells: impl IntoIterator<Item = &'a str>) -> usize {
    cells.into_iter().filter(|cell| rough(cell).is_some()).count()
}
