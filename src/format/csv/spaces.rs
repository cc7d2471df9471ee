//! Cells that spaces separate, where an empty cell shows only in the spacing.

use std::borrow::Cow;
use std::ops::Range;

/// A header has none of these, and a remark about x and y has.
const PROSE: [&str; 12] =
    ["and", "are", "is", "in", "the", "of", "then", "with", "for", "vs", "against", "="];

pub struct Word<'a> {
    pub text: Cow<'a, str>,
    /// In characters, with its quotes.
    pub span: Range<usize>,
}

/// A word in quotes may have gaps in it.
fn split(line: &str, is_gap: fn(char) -> bool) -> impl Iterator<Item = Word<'_>> {
    let (mut rest, mut column) = (line, 0);
    std::iter::from_fn(move || {
        let word = rest.trim_start_matches(is_gap);
        column += rest[..rest.len() - word.len()].chars().count();
        let closes = |&(at, _): &(usize, &str)| {
            at > 0
                && !word[..at].ends_with('\\')
                && word[at + 1..].chars().next().is_none_or(is_gap)
        };
        let quote = word.starts_with('"').then(|| word.match_indices('"').find(closes)).flatten();
        let (length, text) = match quote {
            Some((at, _)) => {
                (at + 1, word[1..at].replace("\"\"", "\"").replace("\\\"", "\"").into())
            }
            None => {
                let length = word.find(is_gap).unwrap_or(word.len());
                (length, word[..length].into())
            }
        };
        let span = column..column + word[..length].chars().count();
        (rest, column) = (&word[length..], span.end);
        (length > 0).then_some(Word { text, span })
    })
}

pub fn words(line: &str) -> impl Iterator<Item = Word<'_>> {
    split(line, |c| c == ' ' || c == '\t')
}

/// What follows the # of a comment, or MATLAB's %. #1 may be a label.
pub fn comment(line: &str) -> Option<&str> {
    let rest = line.trim_start();
    let rest = rest.strip_prefix(['#', '%']).or(rest.strip_prefix("//"))?;
    (!rest.starts_with(|c: char| c.is_ascii_digit())).then_some(rest.trim_start_matches('#'))
}

/// The names in a header, without their units. In a comment, any usual delimiter separates them.
pub fn names(line: &str) -> Vec<Word<'_>> {
    let all: Vec<_> = match comment(line) {
        Some(rest) => split(rest, |c| " \t,;|".contains(c)).collect(),
        None => words(line).collect(),
    };
    let mut names: Vec<Word> = Vec::new();
    for word in all {
        match names.last_mut() {
            Some(name) if word.text.starts_with(['(', '[']) => name.span.end = word.span.end,
            // As in "columns: x y".
            _ if word.text.ends_with(':') => names.clear(),
            _ => names.push(word),
        }
    }
    names
}

pub fn is_prose<'a>(words: impl IntoIterator<Item = &'a str>) -> bool {
    words.into_iter().any(|word| PROSE.iter().any(|known| known.eq_ignore_ascii_case(word)))
}

/// The column of each word of a row that has fewer than the header, if the spacing tells.
pub fn places(line: &str, words: &[Word], header: &[Range<usize>]) -> Option<Vec<usize>> {
    // As pandas writes it: one space after every cell but the last, empty or not.
    let mut end = 0;
    let mut place = 0;
    let counted = words.iter().map(|word| {
        place += word.span.start - end;
        end = word.span.end;
        place
    });
    let counted: Vec<_> = counted.collect();
    let is_tight = header.windows(2).all(|two| two[1].start == two[0].end + 1);
    if is_tight && place + line.chars().count() - end + 1 == header.len() {
        return Some(counted);
    }
    // As a table is printed: each cell under its name.
    let under = |word: &Word| {
        let first = header.partition_point(|name| name.end <= word.span.start);
        let overlaps = |at: usize| header.get(at).is_some_and(|name| name.start < word.span.end);
        (overlaps(first) && !overlaps(first + 1)).then_some(first)
    };
    let places: Vec<_> = words.iter().map(under).collect::<Option<_>>()?;
    (line.contains("  ") && places.is_sorted_by(|a, b| a < b)).then_some(places)
}
