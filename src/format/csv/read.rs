//! Builds an instance from a table's rows.

use std::borrow::Cow;

use super::header::{Column, Header, NAMES};
use super::number::{self, Punctuation, other_mark};
use super::rows::{Dialect, Rows};
use super::text::unguarded;
use crate::error::Error;
use crate::format::field::{self, Quoted};
use crate::geometry::Position;
use crate::instance::{Instance, Mass, Point, Segment};
use crate::words::listed;

/// What R, pandas, databases and people write for an empty cell.
const PLACEHOLDERS: [&str; 9] = ["NA", "N/A", "#N/A", "NaN", "null", "None", "\\N", "-", "—"];
/// More warnings than this would not be read.
const MAX_WARNINGS: usize = 12;

pub fn read(text: &str, dialect: Dialect) -> Result<(Instance, Vec<String>), Error> {
    let mut table = Table {
        text,
        dialect,
        rows: Rows::new(text, dialect),
        header: Header::default(),
        instance: Instance::default(),
        warnings: Vec::new(),
        decimal_marks: None,
        placeholder: None,
    };
    let caption = table.read_to_header()?;
    while table.rows.advance()? {
        table.read_row()?;
    }
    if table.instance.title.is_empty() {
        table.instance.title = caption;
    }
    let worded = table.warnings.into_iter().map(|(row, _, cause)| format!("row {row}: {cause}"));
    Ok((table.instance, worded.collect()))
}

struct Table<'a> {
    text: &'a str,
    dialect: Dialect,
    rows: Rows<'a>,
    header: Header,
    instance: Instance,
    /// A row, a topic and a cause. Each topic is warned of once.
    warnings: Vec<(usize, String, String)>,
    /// Those that the table's other numbers use; found when a number is ambiguous.
    decimal_marks: Option<Vec<char>>,
    /// What this table writes for a missing number, and so for a missing label or group.
    placeholder: Option<String>,
}

impl Table<'_> {
    /// Returns the first line of text above the header, if any.
    fn read_to_header(&mut self) -> Result<String, Error> {
        let mut caption = String::new();
        while self.rows.advance()? && !self.adopt_header()? {
            let cells: Vec<_> = self.rows.cells.iter().filter(|c| !c.trim().is_empty()).collect();
            let line = cells.join(&char::from(self.dialect.delimiter).to_string());
            if cells.iter().filter(|cell| field::real(cell.trim()).is_ok()).count() >= 2 {
                self.warn("above", || "numbers above the header row were ignored".into());
            } else if caption.is_empty() && !line.starts_with("sep=") {
                caption = line.trim_start_matches('#').trim().into();
            }
        }
        Ok(caption)
    }

    /// Whether this row is a header. A later one starts a second table, or a file that was joined.
    fn adopt_header(&mut self) -> Result<bool, Error> {
        let Some(mut header) = Header::of(&self.rows.cells) else { return Ok(false) };
        if let Some(name) = header.repeated {
            return Err(self.rows.error(format!("two columns are named {name}")));
        }
        let unknown = header.unknown.drain(..).take(MAX_WARNINGS);
        let unknown: Vec<_> = unknown.map(|name| Quoted(&name).to_string()).collect();
        if !unknown.is_empty() {
            let (names, known) = (listed(&unknown), NAMES.join(", "));
            let (plural, were) = if unknown.len() == 1 { ("", "was") } else { ("s", "were") };
            self.warn(&names, || {
                format!(
                    "the unknown column{plural} {names} {were} ignored; the columns are {known}"
                )
            });
        }
        self.header = header;
        Ok(true)
    }

    fn warn(&mut self, topic: &str, cause: impl FnOnce() -> String) {
        if self.warnings.len() < MAX_WARNINGS && self.warnings.iter().all(|w| w.1 != topic) {
            self.warnings.push((self.rows.number, topic.into(), cause()));
        }
    }

    fn cell(&self, column: Column) -> &str {
        self.header.cell(&self.rows.cells, column)
    }

    fn read_row(&mut self) -> Result<(), Error> {
        if !self.has_coordinates() && (self.is_filler() || self.adopt_header()?) {
            return Ok(());
        }
        if let Some(extra) =
            self.rows.cells.iter().skip(self.header.width).find(|c| !c.trim().is_empty())
        {
            return Err(self.rows.error(format!(
                "the cell {} is past the header's last column; \
                 a decimal comma or a label with the delimiter in it needs quotes",
                Quoted(extra)
            )));
        }
        let described = self.read_description();
        let has_end = self.has(Column::X2) | self.has(Column::Y2);
        let kind = unguarded(self.cell(Column::Kind)).to_ascii_lowercase();
        match (kind.trim_end_matches('s'), has_end) {
            ("", false) if described && !Column::NUMERIC.iter().any(|&c| self.has(c)) => Ok(()),
            ("" | "point", false) => self.read_point(),
            ("" | "segment", _) => self.read_segment(false),
            ("line", _) => self.read_segment(true),
            ("point", true) => Err(self
                .rows
                .error("a point has x2 or y2; is it a segment, or are the cells shifted?".into())),
            _ => Err(self.bad_cell(Column::Kind, "is not point, segment or line")),
        }
    }

    fn has_coordinates(&self) -> bool {
        [Column::X, Column::Y].iter().all(|&column| {
            let cell = self.cell(column).trim().trim_start_matches(['-', '+']);
            !cell.is_empty() && cell.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b','))
        })
    }

    /// An empty row, a Markdown table's rule, or a comment. A first cell such as #REF! or #1 is not enough.
    fn is_filler(&self) -> bool {
        let cells = &self.rows.cells;
        let is_rule = |cell: &str| cell.contains("--") && cell.chars().all(|c| "-: ".contains(c));
        let is_comment = cells[0].trim_start().starts_with('#')
            && self.cell(Column::Y).trim_start().chars().next().is_none_or(char::is_alphabetic);
        is_comment || cells.iter().all(|cell| cell.trim().is_empty() || is_rule(cell))
    }

    /// The title and the notes stand once, in any row. Returns whether this row has either.
    fn read_description(&mut self) -> bool {
        let mut found = false;
        for column in [Column::Title, Column::Notes] {
            let Some(text) = self.text_in(column) else { continue };
            found = true;
            let Instance { title, notes, .. } = &mut self.instance;
            let kept = if column == Column::Title { title } else { notes };
            if kept.is_empty() {
                *kept = text;
            } else if *kept != text {
                let name = column.name();
                self.warn(name, || {
                    format!("{name} is the whole drawing's; only the first is kept")
                });
            }
        }
        found
    }

    fn read_point(&mut self) -> Result<(), Error> {
        let mut point = Point::new(self.position(Column::X, Column::Y)?, 1.0);
        if !self.cell(Column::Weight).trim().is_empty() {
            point.weight = self.parse(Column::Weight, field::real)?;
        }
        if self.has(Column::Mass) {
            point.mass = Some(self.parse(Column::Mass, mass)?);
        }
        point.label = self.text_in(Column::Label);
        if self.text_in(Column::Group).is_some() {
            self.warn("group", || "a point's group was ignored: only segments have one".into());
        }
        point.check().map_err(|cause| self.rows.error(cause))?;
        field::add_point(&mut self.instance, point)
    }

    fn read_segment(&mut self, line: bool) -> Result<(), Error> {
        let from = self.position(Column::X, Column::Y)?;
        let to = self.position(Column::X2, Column::Y2)?;
        for column in [Column::Weight, Column::Mass, Column::Label] {
            if self.has(column) {
                let name = column.name();
                self.warn(name, || format!("a segment's {name} was ignored: only points have one"));
            }
        }
        let segment = Segment { from, to, line, group: self.text_in(Column::Group) };
        segment.check().map_err(|cause| self.rows.error(cause))?;
        field::add_segment(&mut self.instance, segment)
    }

    /// Whether the cell holds more than a placeholder.
    fn has(&mut self, column: Column) -> bool {
        let cell = self.header.cell(&self.rows.cells, column).trim();
        let is_placeholder = PLACEHOLDERS.iter().any(|known| known.eq_ignore_ascii_case(cell));
        if is_placeholder && column != Column::Label && self.placeholder.is_none() {
            self.placeholder = Some(cell.into());
        }
        !is_placeholder && !matches!(cell, "" | "\"\"")
    }

    fn text_in(&self, column: Column) -> Option<String> {
        let text = unguarded(self.cell(column));
        (!text.is_empty() && self.placeholder.as_deref() != Some(text)).then(|| text.into())
    }

    fn position(&mut self, x: Column, y: Column) -> Result<Position, Error> {
        Ok(Position { x: self.parse(x, str::parse)?, y: self.parse(y, str::parse)? })
    }

    fn parse<T>(
        &mut self,
        column: Column,
        parse: fn(&str) -> Result<T, &'static str>,
    ) -> Result<T, Error> {
        let mark = match number::punctuation(&number::undecorated(self.cell(column))) {
            Punctuation::Silent => None,
            Punctuation::Decimal(mark) => Some(mark),
            Punctuation::Ambiguous(mark) => Some(self.decimal_mark(column, mark)?),
        };
        let plain: Cow<str> = match (number::undecorated(self.cell(column)), mark) {
            (plain, Some(mark)) => number::with_point(plain, mark),
            (plain, None) => plain,
        };
        if plain.is_empty() {
            return Err(self.rows.error(format!("{} is missing", column.name())));
        }
        parse(&plain).map_err(|cause| self.bad_cell(column, cause))
    }

    /// For a cell such as 1,234, in which `mark` may be the decimal mark or stand for thousands.
    fn decimal_mark(&mut self, column: Column, mark: char) -> Result<char, Error> {
        let (text, dialect) = (self.text, self.dialect);
        let used = self.decimal_marks.get_or_insert_with(|| decimal_marks(text, dialect));
        // Semicolons are what spreadsheets use where the decimal mark is a comma.
        let usual = if dialect.delimiter == b';' { ',' } else { '.' };
        match **used {
            [] if mark == usual => Ok(mark),
            [only] if only == mark => Ok(mark),
            [only] => {
                let cell = self.cell(column).to_owned();
                self.warn("thousands", || {
                    format!(
                        "{} was read as thousands, since other numbers have {only:?} \
                         as their decimal mark",
                        Quoted(&cell)
                    )
                });
                Ok(other_mark(mark))
            }
            _ => Err(self.bad_cell(
                column,
                &format!(
                    "is ambiguous: {mark:?} may mark decimals or thousands; \
                     add a 0 at the end for decimals, or drop it for thousands"
                ),
            )),
        }
    }

    fn bad_cell(&self, column: Column, cause: &str) -> Error {
        let cell = Quoted(self.cell(column).trim());
        self.rows.error(format!("the value {cell} of {} {cause}", column.name()))
    }
}

/// Also a percentage, and "0 1/3", which is how a spreadsheet is told that 1/3 is no date.
fn mass(text: &str) -> Result<Mass, &'static str> {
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

/// The decimal marks that the table's unambiguous numbers use.
fn decimal_marks(text: &str, dialect: Dialect) -> Vec<char> {
    let (mut rows, mut header, mut marks) = (Rows::new(text, dialect), None, Vec::new());
    while rows.advance() == Ok(true) {
        let Some(header) = &header else {
            header = Header::of(&rows.cells);
            continue;
        };
        for column in Column::NUMERIC {
            let cell = number::undecorated(header.cell(&rows.cells, column));
            if let Punctuation::Decimal(mark) = number::punctuation(&cell)
                && !marks.contains(&mark)
                && field::real(number::with_point(cell, mark).trim_end_matches('%')).is_ok()
            {
                marks.push(mark);
            }
        }
    }
    marks
}
