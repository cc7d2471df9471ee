//! The values in the present row.

use std::borrow::Cow;

use super::column::Column;
use super::header::{Header, names_x_and_y};
use super::number::{self, Punctuation, other_mark};
use super::rows::{Origin, Rows};
use super::text::unguarded;
use crate::error::Error;
use crate::format::field::{self, Quoted, is_placeholder};
use crate::format::sheet::{UNCOMPUTED, is_error};
use crate::instance::Mass;

/// More warnings than this would not be read.
pub const MAX_WARNINGS: usize = 12;

pub struct Cells<'a> {
    pub rows: Rows<'a>,
    pub header: Header,
    /// The number of the header's row.
    pub header_row: usize,
    /// A row, a topic and a cause. Each topic is warned of once.
    pub warnings: Vec<(usize, String, String)>,
    /// Those that the table's other numbers use; found when a number is ambiguous.
    decimal_marks: Option<Vec<char>>,
    /// What this table writes for a missing number, and so for a missing label.
    placeholder: Option<String>,
}

impl<'a> Cells<'a> {
    pub fn new(rows: Rows<'a>) -> Self {
        let (header, warnings) = Default::default();
        Self { rows, header, header_row: 0, warnings, decimal_marks: None, placeholder: None }
    }

    pub fn warn(&mut self, topic: &str, cause: &dyn Fn() -> String) {
        self.warn_at(self.rows.row.number, topic, cause);
    }

    pub fn warn_at(&mut self, row: usize, topic: &str, cause: &dyn Fn() -> String) {
        if self.warnings.len() < MAX_WARNINGS && self.warnings.iter().all(|w| w.1 != topic) {
            self.warnings.push((row, topic.into(), cause()));
        }
    }

    pub fn get(&self, column: Column) -> &str {
        self.header.cell(&self.rows.row.cells, column)
    }

    /// Whether the cell holds more than a placeholder.
    pub fn has(&mut self, column: Column) -> bool {
        if !self.header.has(column) {
            return false;
        }
        let cell = self.header.cell(&self.rows.row.cells, column).trim();
        let is_missing = matches!(cell, "" | "\"\"") || is_placeholder(cell);
        if is_missing
            && column != Column::Label
            && self.placeholder.as_ref().is_none_or(|known| known.is_empty() && !cell.is_empty())
        {
            self.placeholder = Some(cell.into());
        }
        !is_missing
    }

    pub fn text(&self, column: Column) -> Option<String> {
        let text = unguarded(self.get(column));
        (!text.is_empty() && self.placeholder.as_deref() != Some(&text)).then(|| text.into())
    }

    /// A placeholder that was taken for a name would join segments that have no group. It is a
    /// name only where a missing number is an empty cell, or null.
    pub fn group(&mut self) -> Option<String> {
        let name = self.text(Column::Group)?;
        let is_literal = matches!(self.rows.dialect.origin, Origin::Json(_))
            || self.placeholder.as_deref() == Some("")
            || self.get(Column::Group).starts_with('\'');
        if is_placeholder(&name) && !is_literal {
            self.warn("no group", &|| format!("the group {} was taken for none", Quoted(&name)));
            return None;
        }
        Some(name)
    }

    /// Refuses a formula that gave no value. As a group's name, it would join segments.
    pub fn check_formulas(&mut self) -> Result<(), Error> {
        let origin = self.rows.dialect.origin;
        let mut known = self.header.columns.iter().flatten().filter(|&&c| c != Column::Ignored);
        if origin == Origin::Sheet
            && let Some(&column) = known.find(|&&column| self.get(column) == UNCOMPUTED)
        {
            return Err(self.rows.error(format!(
                "{} is a formula that was saved without its value; \
                 open the workbook in a spreadsheet, recalculate it and save it again",
                self.header.name_of(column)
            )));
        }
        match (is_error(self.get(Column::Group)), origin) {
            (true, Origin::Sheet) => return Err(self.bad(Column::Group, "is a formula's error")),
            (true, Origin::Text) => self.warn("error", &|| {
                "the group looks like a formula's error, and was read as a name".into()
            }),
            _ => {}
        }
        Ok(())
    }

    pub fn parse<T>(
        &mut self,
        column: Column,
        parse: fn(&str) -> Result<T, &'static str>,
    ) -> Result<T, Error> {
        let mark = match number::punctuation(&number::undecorated(self.get(column))) {
            Punctuation::Silent => None,
            Punctuation::Decimal(mark) => Some(mark),
            Punctuation::Ambiguous(mark) => Some(self.decimal_mark(column, mark)?),
        };
        let plain: Cow<str> = match (number::undecorated(self.get(column)), mark) {
            (plain, Some(mark)) => number::with_point(plain, mark),
            (plain, None) => plain,
        };
        parse(&plain).map_err(|cause| match self.get(column).trim() {
            cell if plain.is_empty() || is_placeholder(cell) => {
                self.rows.error(format!("{} is missing", self.header.name_of(column)))
            }
            _ => self.bad(column, cause),
        })
    }

    /// For a cell such as 1,234, in which `mark` may be the decimal mark or stand for thousands.
    fn decimal_mark(&mut self, column: Column, mark: char) -> Result<char, Error> {
        let dialect = self.rows.dialect;
        if mark == '.' && self.rows.is_stored_number(self.header.place(column).unwrap_or(0)) {
            return Ok(mark);
        }
        let used = (self.decimal_marks)
            .get_or_insert_with(|| decimal_marks(self.rows.again(), &self.header, self.header_row));
        // Semicolons are what spreadsheets use where the decimal mark is a comma.
        let usual = if dialect.delimiter == b';' { ',' } else { '.' };
        match **used {
            [] if mark == usual => Ok(mark),
            [only] if only == mark => Ok(mark),
            [only] => {
                let cell = self.get(column).to_owned();
                self.warn("thousands", &|| {
                    format!(
                        "{} was read as thousands, since other numbers have {only:?} \
                         as their decimal mark",
                        Quoted(&cell)
                    )
                });
                Ok(other_mark(mark))
            }
            _ => Err(self.bad(
                column,
                &format!(
                    "is ambiguous: {mark:?} may mark decimals or thousands; \
                     add a 0 at the end for decimals, or drop it for thousands"
                ),
            )),
        }
    }

    pub fn bad(&self, column: Column, cause: &str) -> Error {
        let (cell, name) = (Quoted(self.get(column).trim()), self.header.name_of(column));
        self.rows.error(format!("the value {cell} of {name} {cause}"))
    }
}

/// Also a fraction, as it may be typed on the page.
pub fn weight(text: &str) -> Result<f64, &'static str> {
    field::real(text).or_else(|cause| field::mass(text).map(Mass::value).map_err(|_| cause))
}

/// Also a percentage, and "0 1/3", which is how a spreadsheet is told that 1/3 is no date.
pub fn mass(text: &str) -> Result<Mass, &'static str> {
    if let Some(percent) = text.strip_suffix('%') {
        return field::real(&format!("{}e-2", percent.trim())).map(Mass::Decimal);
    }
    field::mass(text.strip_prefix("0 ").unwrap_or(text)).map_err(|cause| {
        let is_date = text.split(['-', '/', '.']).filter(|part| !part.is_empty()).count() > 1;
        if is_date && cause.starts_with("is not") {
            "is not a number or a fraction; if a spreadsheet made a date of 1/3, type '1/3"
        } else {
            cause
        }
    })
}

/// The decimal marks that the unambiguous numbers use, in these columns of any table. Stored
/// numbers count only if no text has a mark, since they do not tell how their author writes.
fn decimal_marks(mut rows: Rows, header: &Header, header_row: usize) -> Vec<char> {
    let (mut of_text, mut of_stored, mut is_in_table) = (Vec::new(), Vec::new(), false);
    while rows.advance() == Ok(true) {
        is_in_table = is_in_table || rows.row.number > header_row || names_x_and_y(&rows.row.cells);
        for column in Column::NUMERIC.into_iter().filter(|_| is_in_table && !rows.row.is_comment) {
            let cell = number::undecorated(header.cell(&rows.row.cells, column));
            let Punctuation::Decimal(mark) = number::punctuation(&cell) else { continue };
            let is_stored = mark == '.' && rows.is_stored_number(header.place(column).unwrap_or(0));
            let marks = if is_stored { &mut of_stored } else { &mut of_text };
            if !marks.contains(&mark)
                && field::real(number::with_point(cell, mark).trim_end_matches('%')).is_ok()
            {
                marks.push(mark);
            }
        }
    }
    if of_text.is_empty() { of_stored } else { of_text }
}
