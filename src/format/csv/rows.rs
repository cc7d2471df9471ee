//! Splits text into rows of cells, numbered as a spreadsheet numbers them.

use csv::{Reader, ReaderBuilder, StringRecord};

use super::header::Header;
use crate::error::Error;
use crate::format::field::line_and_column;

/// Room for a title and comments; looking further would make every other file slow to refuse.
const MAX_BYTES_ABOVE_HEADER: usize = 1 << 16;
/// As many as a spreadsheet has columns. It bounds the memory that a row of delimiters takes.
const MAX_CELLS_IN_ROW: usize = 16_384;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Dialect {
    pub delimiter: u8,
}

impl Dialect {
    /// The one with which a header row comes first; `None` if the text is no table of ours.
    pub fn of(text: &str) -> Option<Self> {
        let cut = (0..=MAX_BYTES_ABOVE_HEADER).rfind(|&at| text.is_char_boundary(at))?;
        let header_row = |dialect| {
            let mut rows = Rows::new(&text[..cut], dialect);
            while rows.advance().ok()? {
                if Header::of(&rows.cells).is_some() {
                    return Some((rows.number, dialect));
                }
            }
            None
        };
        let dialects = b",\t;|".map(|delimiter| Self { delimiter });
        let first = dialects.into_iter().filter_map(header_row).min_by_key(|&(row, _)| row);
        first.map(|(_, dialect)| dialect)
    }
}

pub struct Rows<'a> {
    text: &'a str,
    delimiter: u8,
    reader: Reader<&'a [u8]>,
    pub cells: StringRecord,
    /// From 1, counting empty rows.
    pub number: usize,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, Dialect { delimiter }: Dialect) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true);
        let reader = builder.from_reader(text.as_bytes());
        Self { text, delimiter, reader, cells: StringRecord::new(), number: 0 }
    }

    /// Goes to the next row; false at the end.
    pub fn advance(&mut self) -> Result<bool, Error> {
        let start = self.reader.position().byte() as usize;
        let rest = self.text.get(start..).unwrap_or_default();
        let row = rest.trim_start_matches(['\r', '\n']);
        // The parser skips empty rows, and leaves the second half of a CRLF to the next row.
        let half = usize::from(self.text[..start].ends_with('\r') && rest.starts_with('\n'));
        self.number += line_and_column(&rest[half..], rest.len() - row.len() - half).0;

        let line = row.bytes().take_while(|byte| !matches!(byte, b'\r' | b'\n'));
        if line.filter(|&byte| byte == self.delimiter).nth(MAX_CELLS_IN_ROW).is_some() {
            return Err(Error::TooLarge { what: "cells in a row", limit: MAX_CELLS_IN_ROW });
        }
        let found = self.reader.read_record(&mut self.cells);
        let found = found.map_err(|_| self.error("it is not text".into()))?;
        let end = self.reader.position().byte() as usize;
        if found && self.swallowed_rows(self.text.get(start..end).unwrap_or_default()) {
            return Err(self.error("a cell opens a quote (\") and does not close it".into()));
        }
        Ok(found)
    }

    /// The parser forgives a stray quote, and takes the rows after it for part of the cell.
    fn swallowed_rows(&self, raw: &str) -> bool {
        let spans_lines = |cell: &&str| cell.contains(['\r', '\n']);
        let is_quoted = |cell: &str| raw.contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
        spans_lines(&self.cells.as_slice())
            && !self.cells.iter().filter(spans_lines).take(MAX_CHECKED_CELLS).all(is_quoted)
    }

    pub fn error(&self, cause: String) -> Error {
        Error::input(format!("row {}", self.number), cause)
    }
}

/// More than the format has columns; each check searches the whole row.
const MAX_CHECKED_CELLS: usize = 16;
