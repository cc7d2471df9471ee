//! Goes through a text's rows: finds each table's caption and header, and has the rest read.

use csv::StringRecord;

use super::cells::{Cells, MAX_WARNINGS};
use super::column::{Column, NAMES};
use super::dialect::is_header;
use super::header::{Header, by_place};
use super::items::Items;
use super::number;
use super::rows::{Dialect, Origin, Row, Rows, SPACES};
use super::survey::Survey;
use super::totals::{Finding, Totals};
use crate::error::Error;
use crate::format::field::{self, Quoted, is_placeholder};
use crate::format::reading::Reading;
use crate::format::sheet::UNCOMPUTED;
use crate::instance::Instance;
use crate::ordering::Order;
use crate::words::listed;

/// After an error, this many more rows are looked at, for the preview.
const ROWS_AFTER_ERROR: usize = 5_000;
/// Each is kept for the preview.
const MAX_TABLES: usize = 1_000;
const MAY_BE_TOTALS: &str =
    "it may be a row of totals, but was read as data; delete it if it is one";

pub fn read(text: &str, dialect: Dialect, reading: &mut Reading) -> Result<Instance, Error> {
    let mut tables = Tables {
        cells: Cells::new(Rows::new(text, dialect)),
        reading,
        items: Items::default(),
        table: None,
        held: None,
        title: String::new(),
        is_title_over_header: false,
        latest_row: 0,
        whole_tables: 0,
        has_captions: false,
    };
    let outcome = tables.read_rows();
    tables.finish(outcome)
}

struct Tables<'a, 'r> {
    cells: Cells<'a>,
    reading: &'r mut Reading,
    items: Items,
    table: Option<Table>,
    /// The latest row of words, and whether a gap precedes it. What follows tells what it is.
    held: Option<(Row<'a>, bool)>,
    /// The first line above the first header.
    title: String,
    /// Whether no other words stand between the two.
    is_title_over_header: bool,
    /// The number of the latest row that a table took.
    latest_row: usize,
    /// How many tables gave both points and segments.
    whole_tables: usize,
    /// Whether a table after the first has one.
    has_captions: bool,
}

/// The table that is being read.
struct Table {
    survey: Survey,
    totals: Totals,
    /// How many points, segments and given weights there were before it.
    before: [usize; 3],
}

impl<'a> Tables<'a, '_> {
    fn read_rows(&mut self) -> Result<(), Error> {
        while self.cells.rows.advance()? {
            if self.has_coordinates() || !self.take_as_layout()? {
                self.read_row()?;
            }
        }
        match self.held.take() {
            Some((row, _)) if self.table.is_some() => self.read_earlier(row),
            _ => Ok(()),
        }
    }

    fn has_coordinates(&self) -> bool {
        let is_plain = |column| {
            let cell = self.cells.get(column).trim().trim_start_matches(['-', '+']);
            cell.starts_with(|c: char| c.is_ascii_digit())
                && cell
                    .bytes()
                    .all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',' | b'e' | b'+' | b'-'))
        };
        is_plain(Column::X) && is_plain(Column::Y) && !self.cells.rows.row.is_comment
    }

    /// Deals with a header, a caption, a comment or an empty row. False for any other.
    fn take_as_layout(&mut self) -> Result<bool, Error> {
        let Rows { row, dialect, .. } = &self.cells.rows;
        let is_json = matches!(dialect.origin, Origin::Json(_));
        if is_json && self.table.is_some() {
            return Ok(row.filled().next().is_none());
        }
        let is_comment = self.is_comment();
        let is_remark = is_comment && self.table.as_ref().is_some_and(|t| t.survey.rows == 0);
        let numbers = if row.is_comment { 0 } else { number::count_in(&row.cells) };
        if is_json
            || (is_header(row, *dialect) && !is_remark && (numbers < 2 || self.table.is_none()))
        {
            let row = row.clone();
            self.has_captions |= self.held.take().is_some() && self.table.is_some();
            self.start_table(Some(&row))?;
        } else if row.filled().all(is_filler) || (is_comment && self.table.is_some()) {
        } else if self.table.is_none() && dialect.names_x_and_y && numbers >= 2 {
            self.cells.warn("above", &|| "numbers above the header row were ignored".into());
        } else if self.table.is_some() && self.is_unfinished_item() {
            return Ok(false);
        } else if numbers == 0 || (numbers == 1 && (self.table.is_none() || self.is_caption())) {
            return self.hold();
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Whether formulas that gave no number stand where the row's numbers would.
    fn is_unfinished_item(&self) -> bool {
        Column::NUMERIC.iter().any(|&column| self.cells.get(column) == UNCOMPUTED)
    }

    /// A first cell such as #REF! or #1 is not enough.
    fn is_comment(&self) -> bool {
        let row = &self.cells.rows.row;
        row.is_comment
            || (row.cells.get(0).is_some_and(|first| first.trim_start().starts_with('#'))
                && self
                    .cells
                    .get(Column::Y)
                    .trim_start()
                    .chars()
                    .next()
                    .is_none_or(char::is_alphabetic))
    }

    /// As in "Table 2", split at its space.
    fn is_caption(&self) -> bool {
        let Rows { row, dialect, .. } = &self.cells.rows;
        dialect.delimiter == SPACES && row.cells.get(0).is_some_and(|c| number::rough(c).is_none())
    }

    /// False for a row that only carries the drawing's title and notes.
    fn hold(&mut self) -> Result<bool, Error> {
        let Rows { row, dialect, .. } = &self.cells.rows;
        if [Column::Title, Column::Notes].iter().any(|&own| !self.cells.get(own).is_empty()) {
            return Ok(false);
        }
        let follows_gap = row.number > self.latest_row + 1;
        if let Some((earlier, _)) = self.held.replace((row.clone(), follows_gap))
            && self.table.is_some()
            && earlier.filled().count() > 1
            && dialect.delimiter != SPACES
            && earlier.number == self.latest_row + 1
        {
            self.read_earlier(earlier)?;
        }
        let Rows { row, dialect, .. } = &self.cells.rows;
        if self.table.is_none() {
            self.is_title_over_header = self.title.is_empty();
        }
        if self.table.is_none() && self.title.is_empty() && !row.raw.starts_with("sep=") {
            let line = match dialect.splits_comments {
                true => row.raw.into(),
                false => row
                    .cells
                    .iter()
                    .filter(|c| !c.trim().is_empty())
                    .collect::<Vec<_>>()
                    .join(&char::from(dialect.delimiter).to_string()),
            };
            self.title = line.trim_start_matches('#').trim().into();
        }
        Ok(true)
    }

    /// Reads a row of words that turned out to be no caption. Unless it has units, it is wrong.
    fn read_earlier(&mut self, row: Row<'a>) -> Result<(), Error> {
        let later = std::mem::replace(&mut self.cells.rows.row, row);
        let Rows { row, .. } = &self.cells.rows;
        if row.filled().count() == 1 || row.is_short {
            let words = row.filled().collect::<Vec<_>>().join(" ");
            let place = row.cells.iter().position(|cell| !cell.trim().is_empty()).unwrap_or(0);
            return Err(self.cells.rows.error(format!(
                "{}{} is no point or segment, and no header row follows it; \
                 start the row with # if it is a comment",
                Quoted(&words),
                self.cells
                    .rows
                    .cell_name(place)
                    .map_or(String::new(), |name| format!(" in {name}"))
            )));
        }
        let [x, y, kind] = [Column::X, Column::Y, Column::Kind].map(|c| self.cells.get(c).trim());
        let is_item = ["point", "segment", "line"].contains(&&*kind.to_ascii_lowercase());
        if row.number == self.cells.header_row + 1 && x == y && !is_item {
            self.cells.warn("units", &|| "it has no numbers, and was taken for units".into());
        } else {
            self.items.read_row(&mut self.cells)?;
        }
        self.cells.rows.row = later;
        Ok(())
    }

    fn read_row(&mut self) -> Result<(), Error> {
        match self.held.take() {
            // Words after a gap, and then numbers: a header, with names that we do not know.
            Some((row, follows_gap))
                if (follows_gap || self.table.is_none()) && self.could_name_columns(&row) =>
            {
                if self.table.is_none() && self.is_title_over_header {
                    self.title.clear();
                }
                self.start_table(Some(&row))?;
            }
            _ if self.table.is_none() => self.start_table(None)?,
            Some((row, _)) => self.read_earlier(row)?,
            None => {}
        }
        match self.table.as_mut().map(|table| table.totals.see(&self.cells)) {
            Some(Finding::Totals) => {
                self.cells.warn("totals", &|| "it is a row of totals, and was left out".into());
                self.latest_row = self.cells.rows.row.number;
                return Ok(());
            }
            Some(Finding::Doubtful) => self.cells.warn("sum", &|| MAY_BE_TOTALS.into()),
            _ => {}
        }
        let points = self.items.instance.points.len();
        let outcome = self.items.read_row(&mut self.cells);
        if let (Ok(()), Some(table)) = (&outcome, &mut self.table) {
            table.survey.see(&self.cells.rows.row.cells, self.items.instance.points.len() > points);
        }
        self.latest_row = self.cells.rows.row.number;
        outcome
    }

    fn could_name_columns(&self, words: &Row) -> bool {
        words.filled().count()
            >= self.cells.rows.row.filled().filter(|c| !is_placeholder(c)).count().max(2)
    }

    /// Without a header, the columns go by their places.
    fn start_table(&mut self, header: Option<&Row>) -> Result<(), Error> {
        let rows = &mut self.cells.rows;
        let names: StringRecord = match header {
            Some(row) => rows.adopt_header(row),
            None => (0..widest(rows)).map(by_place).collect(),
        };
        let number = header.map_or(rows.row.number, |row| row.number);
        self.latest_row = number;
        let counts = |(place, cell): (usize, &str)| cell.parse() == Ok(place);
        if header.is_none() && rows.row.filled().enumerate().all(counts) {
            self.cells.warn("counted", &|| {
                "it was read as data; if pandas wrote it as a header, delete it".into()
            });
        }
        // A program that appends may repeat its header.
        let is_same =
            names.iter().map(str::trim).eq(self.cells.header.names.iter().map(String::as_str));
        if is_same && !self.has_captions {
            return Ok(());
        }
        self.end_table();
        self.reading.tables_met += 1;
        if self.reading.tables_met > MAX_TABLES {
            return Err(Error::TooLarge { what: "tables", limit: MAX_TABLES });
        }
        self.cells.header = Header::new(&names, self.reading)?;
        self.cells.header_row = number - usize::from(header.is_none());
        self.table = Some(Table {
            survey: Survey::new(&self.cells.header),
            totals: Totals::default(),
            before: self.counts(),
        });

        let Header { names, repeated, .. } = &self.cells.header;
        let cause = match repeated {
            Some(name) => format!("two columns are named {name}"),
            None if self.cells.header.has(Column::X) && self.cells.header.has(Column::Y) => {
                return Ok(());
            }
            None if header.is_none() => {
                "the table has no header row that names the columns x and y, \
                 such as kind,x,y,x2,y2,weight"
                    .into()
            }
            None => format!("the header names no columns x and y, but {}", quoted(names.iter())),
        };
        self.items.lacks_column = true;
        Err(Error::input(self.cells.rows.place(number), cause))
    }

    fn counts(&self) -> [usize; 3] {
        let Items { instance, weighted, .. } = &self.items;
        [instance.points.len(), instance.segments.len(), *weighted]
    }

    fn end_table(&mut self) {
        let Some(Table { survey, totals, before }) = self.table.take() else { return };
        if let Some(row) = totals.last_sum {
            self.cells.warn_at(row, "sum", &|| MAY_BE_TOTALS.into());
        }
        let [points, segments, weighted] = [0, 1, 2].map(|i| self.counts()[i] - before[i]);
        self.whole_tables += usize::from(points > 0 && segments > 0);
        let header = &self.cells.header;
        let mut summary = survey.summary(header);
        (summary.number, summary.part) = (self.reading.tables_met, self.reading.part.clone());
        summary.lacks_weights = points > 0 && weighted == 0;
        if self.items.lacks_column {
            summary.is_unclear = true;
            summary.guess_coordinates();
        }
        self.reading.tables.push(summary);

        let unknown = header.unknown().map(|at| &header.names[at]).filter(|name| !name.is_empty());
        let unknown: Vec<_> = unknown.collect();
        if !unknown.is_empty() {
            let (plural, were) = if unknown.len() == 1 { ("", "was") } else { ("s", "were") };
            let (names, known) =
                (quoted(unknown.into_iter()), NAMES[..=Column::Notes as usize].join(", "));
            self.cells.warn_at(self.cells.header_row.max(1), &names, &|| {
                format!(
                    "the unknown column{plural} {names} {were} ignored; the columns are {known}"
                )
            });
        }
    }

    fn finish(mut self, outcome: Result<(), Error>) -> Result<Instance, Error> {
        if let (Err(_), Some(Table { survey, .. })) = (&outcome, &mut self.table) {
            let rows = &mut self.cells.rows;
            for _ in 0..ROWS_AFTER_ERROR {
                if !rows.row.is_comment && number::count_in(&rows.row.cells) > 0 {
                    survey.see(&rows.row.cells, false);
                }
                if rows.advance() != Ok(true) || is_header(&rows.row, rows.dialect) {
                    break;
                }
            }
        }
        self.end_table();
        outcome?;
        if self.has_captions && self.whole_tables > 1 {
            let cause = "several of its tables hold both points and segments, \
                         so they may be different drawings; put each in a file of its own";
            return Err(Error::input("the file", cause));
        }
        let Items { mut instance, weighted, first_unweighted, .. } = self.items;
        let Cells { rows, mut warnings, .. } = self.cells;
        if let Some(row) = first_unweighted.filter(|_| weighted > 0) {
            let cause = field::missing_weights(instance.points.len() - weighted);
            warnings.push((row, String::new(), cause));
        }
        warnings.order_by_key(|&(row, ..)| row);
        for (row, _, cause) in warnings {
            self.reading.warn(format!("{}: {cause}", rows.place(row)));
        }
        let is_caption = self.has_captions && self.is_title_over_header;
        if instance.title.is_empty() && !is_caption {
            instance.title = self.title;
        }
        Ok(instance)
    }
}

/// An empty cell by another name, or a part of a Markdown table's rule.
fn is_filler(cell: &str) -> bool {
    is_placeholder(cell) || (cell.contains("--") && cell.chars().all(|c| "-: ".contains(c)))
}

fn quoted<'a>(names: impl Iterator<Item = &'a String>) -> String {
    let names = names.filter(|name| !name.is_empty()).take(MAX_WARNINGS);
    listed(&names.map(|name| Quoted(name).to_string()).collect::<Vec<_>>())
}

/// The most cells in any of the first rows of numbers.
fn widest(rows: &Rows) -> usize {
    let (mut again, mut widest) = (rows.again(), rows.row.cells.len());
    while again.row.number < ROWS_AFTER_ERROR && again.advance() == Ok(true) {
        if !again.row.is_comment && number::count_in(&again.row.cells) >= 2 {
            widest = widest.max(again.row.cells.len());
        }
    }
    widest
}
