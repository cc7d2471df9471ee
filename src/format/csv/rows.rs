//! Splits text into rows of cells, numbered as a spreadsheet numbers them.

use std::ops::Range;

use csv::{Reader, ReaderBuilder, StringRecord};

use super::spaces;
use crate::error::Error;
use crate::format::field::line_and_column;
use crate::format::sheet;

/// As many as a spreadsheet has columns. It bounds the memory that a row of delimiters takes.
const MAX_CELLS_IN_ROW: usize = 16_384;
/// More than the format has columns; each check searches the whole row.
const MAX_CHECKED_CELLS: usize = 16;

/// The delimiter that stands for any run of spaces and tabs.
pub const SPACES: u8 = b' ';

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Text,
    /// Its numbers have a decimal point, whatever the locale, and its text is in quotes.
    Sheet,
    /// With the noun for a row. The first row has the keys, and the next is number 0.
    Json(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Dialect {
    pub delimiter: u8,
    pub origin: Origin,
    /// Whether the header's own names tell where x and y are.
    pub names_x_and_y: bool,
    /// Whether a line that starts with # is split at any delimiter, since it may be the header.
    pub splits_comments: bool,
    /// Whether each row starts with a name for which the header has no cell, as in R.
    pub has_row_names: bool,
}

#[derive(Clone, Default)]
pub struct Row<'a> {
    pub cells: StringRecord,
    /// Its first line.
    pub raw: &'a str,
    /// All its lines, unless spaces separate its cells.
    lines: &'a str,
    /// From 1, counting empty rows.
    pub number: usize,
    /// Whether it was split as a comment.
    pub is_comment: bool,
    /// Whether it lacks cells, and nothing tells which.
    pub is_short: bool,
}

pub struct Rows<'a> {
    text: &'a str,
    pub dialect: Dialect,
    reader: Reader<&'a [u8]>,
    /// Where the next row is looked for.
    offset: usize,
    /// Where the header's names stand, among spaces.
    header: Vec<Range<usize>>,
    pub row: Row<'a>,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, dialect: Dialect) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(dialect.delimiter).has_headers(false).flexible(true);
        let reader = builder.from_reader(text.as_bytes());
        Self { text, dialect, reader, offset: 0, header: Vec::new(), row: Row::default() }
    }

    /// From the start, in the same dialect.
    pub fn again(&self) -> Self {
        Self::new(self.text, self.dialect)
    }

    /// Goes to the next row; false at the end.
    pub fn advance(&mut self) -> Result<bool, Error> {
        let start = self.offset;
        let rest = self.text.get(start..).unwrap_or_default();
        let row = rest.trim_start_matches(['\r', '\n']);
        // The parser skips empty rows, and leaves the second half of a CRLF to the next row.
        let half = usize::from(self.text[..start].ends_with('\r') && rest.starts_with('\n'));
        self.row.number += line_and_column(&rest[half..], rest.len() - row.len() - half).0;

        let length = row.bytes().position(|byte| matches!(byte, b'\r' | b'\n'));
        let line = &row[..length.unwrap_or(row.len())];
        self.row.raw = line;
        self.row.is_comment = self.dialect.splits_comments && spaces::comment(line).is_some();
        let is_delimiter = |&byte: &u8| {
            byte == self.dialect.delimiter
                || (self.dialect.splits_comments && b" \t,;|".contains(&byte))
        };
        if line.len() > MAX_CELLS_IN_ROW
            && line.bytes().filter(is_delimiter).count() > MAX_CELLS_IN_ROW
        {
            return Err(Error::TooLarge { what: "cells in a row", limit: MAX_CELLS_IN_ROW });
        }
        if self.dialect.delimiter == SPACES {
            self.offset = self.text.len().min(self.text.len() - row.len() + line.len() + 1);
            self.split_at_spaces();
        } else {
            let found = self.reader.read_record(&mut self.row.cells);
            if !found.map_err(|_| self.error("it is not text".into()))? {
                return Ok(false);
            }
            self.offset = self.reader.position().byte() as usize;
            self.row.lines = self.text.get(start..self.offset).unwrap_or_default();
            if self.swallowed_rows(self.row.lines) {
                return Err(self.error("a cell opens a quote (\") and does not close it".into()));
            }
        }
        if self.row.is_comment {
            self.row.cells = spaces::names(line).iter().map(|name| &*name.text).collect();
        }
        Ok(!row.is_empty())
    }

    fn split_at_spaces(&mut self) {
        let Row { cells, raw, is_short, .. } = &mut self.row;
        let words: Vec<_> = spaces::words(raw).collect();
        let lacks_cells = words.len() < self.header.len();
        let places = lacks_cells.then(|| spaces::places(raw, &words, &self.header)).flatten();
        *is_short = lacks_cells && places.is_none();
        cells.clear();
        for (number, word) in words.iter().enumerate() {
            let place = places.as_ref().map_or(number, |places| places[number]);
            (cells.len()..place).for_each(|_| cells.push_field(""));
            cells.push_field(&word.text);
        }
    }

    /// Takes this row, the present one or an earlier one, for the header. Returns its names.
    pub fn adopt_header(&mut self, row: &Row) -> StringRecord {
        let row_names = self.dialect.has_row_names.then_some("");
        if self.dialect.delimiter != SPACES {
            return row_names.into_iter().chain(&row.cells).collect();
        }
        let names = spaces::names(row.raw);
        // The names in a comment are measured from after its #.
        let shift = if row.is_comment {
            row.raw.len() - spaces::comment(row.raw).map_or(0, str::len)
        } else {
            0
        };
        let spans = names.iter().map(|name| name.span.start + shift..name.span.end + shift);
        let margin = names.first().map(|first| 0..first.span.start.saturating_sub(1));
        self.header = margin.filter(|_| row_names.is_some()).into_iter().chain(spans).collect();
        if row.number != self.row.number {
            self.split_at_spaces();
        }
        row_names.into_iter().chain(names.iter().map(|name| &*name.text)).collect()
    }

    /// The parser forgives a stray quote, and takes the rows after it for part of the cell.
    fn swallowed_rows(&self, raw: &str) -> bool {
        let cells = &self.row.cells;
        let spans_lines = |cell: &&str| cell.contains(['\r', '\n']);
        let is_quoted = |cell: &str| raw.contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
        spans_lines(&cells.as_slice())
            && !cells.iter().filter(spans_lines).take(MAX_CHECKED_CELLS).all(is_quoted)
    }

    pub fn place(&self, number: usize) -> String {
        match (self.dialect.origin, number) {
            (Origin::Json(noun), ..2) => format!("the {noun}s"),
            (Origin::Json(noun), _) => format!("{noun} {}", number - 2),
            _ => format!("row {number}"),
        }
    }

    /// Whether a program wrote this cell of the row as a number, so that no locale applies to it.
    pub fn is_stored_number(&self, place: usize) -> bool {
        let mut is_quoted = false;
        let mut cells = self.row.lines.trim_start().split(|sign| {
            is_quoted ^= sign == '"';
            sign == ',' && !is_quoted
        });
        match self.dialect.origin {
            Origin::Text => false,
            Origin::Sheet | Origin::Json(_) => {
                cells.nth(place).is_some_and(|c| !c.starts_with('"'))
            }
        }
    }

    /// What a spreadsheet calls this cell of the row; `None` unless it is from one.
    pub fn cell_name(&self, place: usize) -> Option<String> {
        (self.dialect.origin == Origin::Sheet).then(|| sheet::cell_name(self.row.number - 1, place))
    }

    pub fn error(&self, cause: String) -> Error {
        Error::input(self.place(self.row.number), cause)
    }
}

impl Row<'_> {
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(str::trim).filter(|cell| !cell.is_empty())
    }
}
