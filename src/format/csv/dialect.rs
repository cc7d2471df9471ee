//! Finds how a text is split into cells, from its first rows.

use super::header::names_x_and_y;
use super::number;
use super::rows::{Dialect, Origin, Row, Rows, SPACES};
use super::spaces;

/// Room for a title and comments; looking further would make every other file slow to refuse.
const MAX_BYTES_ABOVE_HEADER: usize = 1 << 16;
/// This many rows show what the rest are like.
const SAMPLE_ROWS: usize = 50;
const DELIMITERS: [u8; 4] = *b",\t;|";

fn start_of(text: &str) -> &str {
    let cut = (0..=MAX_BYTES_ABOVE_HEADER).rfind(|&at| text.is_char_boundary(at));
    &text[..cut.unwrap_or_default()]
}

pub fn is_header(row: &Row, dialect: Dialect) -> bool {
    let is_of_words = row.is_comment || dialect.delimiter == SPACES;
    names_x_and_y(&row.cells) && !(is_of_words && spaces::is_prose(&row.cells))
}

fn has_numbers(row: &Row) -> bool {
    !row.is_comment && number::count_in(&row.cells) >= 2
}

impl Dialect {
    fn with(delimiter: u8) -> Self {
        Self {
            delimiter,
            origin: Origin::Text,
            names_x_and_y: true,
            splits_comments: delimiter == SPACES,
            has_row_names: false,
        }
    }

    /// For cells that we wrote as CSV; `None` if they are no table.
    pub fn of_cells(text: &str, origin: Origin) -> Option<Self> {
        let named = Self { origin, ..Self::with(b',') };
        let is_table = || named.first(text, &has_numbers).is_some() || origin != Origin::Sheet;
        match named.header_in(text) {
            Some(_) => Some(named),
            None => is_table().then_some(Self { names_x_and_y: false, ..named }),
        }
    }

    /// The one with which a header that names x and y comes first.
    pub fn by_header(text: &str) -> Option<Self> {
        let headers = DELIMITERS.into_iter().filter_map(|d| Self::with(d).header_in(text));
        let first = headers.min_by_key(|rows| rows.row.number);
        let mut rows = first.or_else(|| Self::with(SPACES).header_in(text))?;
        let (header, mut dialect) = (rows.row.clone(), rows.dialect);
        let mut below = Vec::new();
        while below.len() < SAMPLE_ROWS && rows.advance() == Ok(true) {
            match spaces::comment(rows.row.raw) {
                None if below.is_empty() || has_numbers(&rows.row) => below.push(rows.row.clone()),
                None => break,
                Some(_) => {}
            }
        }
        if spaces::comment(header.raw).is_none() {
            dialect.has_row_names = has_row_names(&header, &below, dialect);
        } else if let Some(own) = below.first().and_then(|row| Self::by_numbers(row.raw))
            && (dialect.delimiter == SPACES || !has_numbers(&below[0]))
        {
            // NumPy writes the header as it was given, whatever separates the numbers.
            dialect = Self { splits_comments: true, ..Self::with(own.delimiter) };
            dialect.names_x_and_y = dialect.header_in(text).is_some();
        }
        Some(dialect)
    }

    /// For a table whose columns the user has to name: the one that soonest gives numbers.
    pub fn by_numbers(text: &str) -> Option<Self> {
        // A comma comes late, since it may be a decimal mark.
        let dialects = [b'\t', b';', b'|', SPACES, b','].map(Self::with);
        let dialects = dialects.map(|dialect| Self { splits_comments: true, ..dialect });
        let is_data = |row: &Row| {
            has_numbers(row) && 3 * number::count_in(&row.cells) >= row.filled().count()
        };
        let rows = dialects.into_iter().filter_map(|dialect| dialect.first(text, &is_data));
        let fewness = |row: &Row| usize::MAX - row.cells.iter().filter(|c| is_bare(c)).count();
        let best = rows.min_by_key(|rows| (rows.row.number, fewness(&rows.row)))?;
        Some(Self { names_x_and_y: false, ..best.dialect })
    }

    fn header_in(self, text: &str) -> Option<Rows<'_>> {
        self.first(text, &|row| is_header(row, self))
    }

    /// The rows, at the first that passes the test.
    fn first<'a>(self, text: &'a str, test: &dyn Fn(&Row) -> bool) -> Option<Rows<'a>> {
        let mut rows = Rows::new(start_of(text), self);
        while rows.advance().ok()? {
            if test(&rows.row) {
                return Some(rows);
            }
        }
        None
    }
}

/// A number that no delimiter clings to.
fn is_bare(cell: &str) -> bool {
    !cell.ends_with(',') && number::rough(cell).is_some()
}

fn has_row_names(header: &Row, below: &[Row], dialect: Dialect) -> bool {
    let Some(first) = below.first() else { return false };
    let mut width = header.cells.len();
    if dialect.delimiter == SPACES {
        let names = spaces::names(header.raw);
        width = names.len();
        // Printed, they stand in the margin, and the next cell is under the first name.
        let words: Vec<_> = spaces::words(first.raw).take(2).collect();
        if let ([name, ..], [row_name, next]) = (&names[..], &words[..])
            && row_name.span.end <= name.span.start
            && (next.span.start < name.span.end || name.span.start == 1)
        {
            return true;
        }
    }
    let counts = |(number, row): (usize, &Row)| row.cells[0].parse() == Ok(number + 1);
    below.iter().all(|row| row.cells.len() == width + 1)
        && below.iter().any(|row| !row.cells[width].trim().is_empty())
        && (below.iter().all(|row| row.raw.starts_with('"'))
            || (below.len() > 3 && below.iter().enumerate().all(counts)))
}
