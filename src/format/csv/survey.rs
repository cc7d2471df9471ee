//! Watches a table's rows go by, for a preview and for what its unknown columns look like.

use csv::StringRecord;

use super::column::{Column, is_bookkeeping};
use super::header::Header;
use super::number;
use crate::format::field::is_placeholder;
use crate::format::reading::{ColumnSummary, Looks, TableSummary};
use crate::format::sheet::UNCOMPUTED;

const FIRST_ROWS: usize = 3;
const MOST_ROWS: usize = 8;
/// After these, only a change between points and segments can add to the preview.
const WATCHED_ROWS: usize = 1_000;
/// Of the preview, and of the unknown columns that are watched.
const MOST_COLUMNS: usize = 64;
const MOST_CHARS: usize = 40;
/// This many rows of 1, 2, 3 in the first column number the rows; fewer may be weights.
const LEAST_COUNTED: usize = 5;

#[derive(Default)]
pub struct Survey {
    pub rows: usize,
    preview: Vec<(u64, Vec<String>)>,
    unknown: Vec<Tally>,
    has_other_than_points: bool,
    was_point: bool,
}

#[derive(Default)]
struct Tally {
    place: usize,
    numbers: usize,
    texts: usize,
    /// Cells such as "(4, 0)".
    pairs: usize,
    first: Option<f64>,
    /// How many cells are the first one plus the number of rows above.
    counting: usize,
    has_weight: bool,
    has_negative: bool,
    /// Whether some cell says segment, and line.
    kinds: [bool; 2],
    /// Whether it says point in a row that was read as a segment.
    contradicts: bool,
}

fn is_blank(cell: &str) -> bool {
    cell.trim().is_empty() || is_placeholder(cell.trim())
}

impl Survey {
    pub fn new(header: &Header) -> Self {
        let tally = |place| Tally { place, ..Tally::default() };
        Self {
            unknown: header.unknown().take(MOST_COLUMNS).map(tally).collect(),
            ..Self::default()
        }
    }

    pub fn see(&mut self, cells: &StringRecord, is_point: bool) {
        let shown = || cells.iter().take(MOST_COLUMNS);
        let is_news = self.rows < WATCHED_ROWS || is_point != self.was_point;
        self.was_point = is_point;
        if is_news && self.preview.len() < MOST_ROWS {
            let bits = shown().enumerate().map(|(place, cell)| u64::from(!is_blank(cell)) << place);
            let pattern = bits.sum();
            if self.preview.iter().filter(|(seen, _)| *seen == pattern).count() < FIRST_ROWS {
                let cut = |cell: &str| cell.trim().chars().take(MOST_CHARS).collect();
                self.preview.push((pattern, shown().map(cut).collect()));
            }
        }
        for tally in &mut self.unknown {
            if let Some(cell) = cells.get(tally.place).filter(|cell| !is_blank(cell)) {
                tally.see(cell.trim(), self.rows, is_point);
            }
        }
        self.has_other_than_points |= !is_point;
        self.rows += 1;
    }

    pub fn summary(self, header: &Header) -> TableSummary {
        let summary = |(name, column): (&String, &Option<Column>)| ColumnSummary {
            name: name.clone(),
            role: column.map(Column::name),
            ..ColumnSummary::default()
        };
        let mut columns: Vec<_> = header.names.iter().zip(&header.columns).map(summary).collect();
        for tally in &self.unknown {
            let name = &header.names[tally.place];
            let is_index = tally.counting == self.rows
                && self.rows > 1
                && (tally.first == Some(0.0) || tally.first == Some(1.0))
                && (self.has_other_than_points || (tally.place == 0 && self.rows >= LEAST_COUNTED));
            if is_index || is_bookkeeping(name) || (name.is_empty() && tally.place == 0) {
                continue;
            }
            let is_numeric = tally.numbers > tally.texts;
            columns[tally.place].looks = Looks {
                like_coordinates: is_numeric || tally.pairs > 0,
                like_weights: is_numeric && tally.has_weight && !tally.has_negative,
                like_kinds: tally.kinds == [true; 2] || tally.contradicts,
                is_patchy: tally.numbers + tally.texts < self.rows,
                filled: tally.numbers + tally.texts,
            };
        }
        let rows = self.preview.into_iter().map(|(_, cells)| cells).collect();
        TableSummary { columns, rows, ..TableSummary::default() }
    }
}

impl Tally {
    fn see(&mut self, cell: &str, rows_above: usize, is_point: bool) {
        // A formula without its value could be any weight.
        let Some(value) = number::rough(cell).or((cell == UNCOMPUTED).then_some(f64::NAN)) else {
            self.texts += 1;
            let is_pair =
                cell.starts_with(['(', '[']) && cell.contains(|c: char| c.is_ascii_digit());
            self.pairs += usize::from(is_pair);
            self.kinds[0] |= cell.eq_ignore_ascii_case("segment");
            self.kinds[1] |= cell.eq_ignore_ascii_case("line");
            self.contradicts |= !is_point && cell.eq_ignore_ascii_case("point");
            return;
        };
        self.numbers += 1;
        self.counting += usize::from(value == *self.first.get_or_insert(value) + rows_above as f64);
        self.has_weight |= is_point && value != 1.0;
        self.has_negative |= is_point && value < 0.0;
    }
}
