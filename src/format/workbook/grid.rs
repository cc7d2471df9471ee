//! Gathers the filled cells of one sheet after another, and writes each sheet as CSV.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::iter::repeat_n;
use std::ops::Range;

use super::failure::Outcome;
use super::sheet::{Sheet, UNCOMPUTED, cell_name};

/// The largest sheet of any spreadsheet.
const MAX_ROWS: usize = 1 << 24;
const MAX_COLUMNS: usize = 1 << 14;
/// These three are for all sheets together.
const MAX_CELLS: usize = 30_000_000;
const MAX_BYTES: usize = 1 << 30;
/// Empty cells before the last of their row, and empty rows, beyond [`GAPS_FOR_EACH_CELL`].
const MAX_GAPS: usize = 20_000_000;
const GAPS_FOR_EACH_CELL: usize = 16;

/// A cell's text in CSV, as its place in [`Grid::texts`]. Many cells may share one.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Value {
    start: u32,
    length: u32,
}

/// Rows and columns count from 0.
#[derive(Clone)]
pub struct Area {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl Area {
    pub fn new([row, column]: [usize; 2], [rows, columns]: [usize; 2]) -> Self {
        Self {
            rows: row..row.saturating_add(rows),
            columns: column..column.saturating_add(columns),
        }
    }

    fn corner(&self) -> [usize; 2] {
        [self.rows.start, self.columns.start]
    }
}

#[derive(Clone, Copy)]
struct Cell {
    row: u32,
    column: u32,
    value: Value,
}

#[derive(Default)]
pub struct Grid {
    texts: String,
    cells: Vec<Cell>,
    merges: BTreeMap<[usize; 2], Area>,
    tally: Tally,
}

/// What all sheets have taken so far.
#[derive(Default)]
struct Tally {
    cells: usize,
    bytes: usize,
    gaps: usize,
}

impl Tally {
    fn add(&mut self, cells: usize, value: Value) -> Outcome<()> {
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(cells.saturating_mul(value.length as usize));
        match (self.cells > MAX_CELLS, self.bytes > MAX_BYTES) {
            (true, _) => Err(format!("it is too large: the limit is {MAX_CELLS} filled cells")),
            (_, true) => {
                Err(format!("it is too large: the limit is {MAX_BYTES} bytes in its cells"))
            }
            _ => Ok(()),
        }
    }
}

impl Grid {
    pub fn text(&mut self, text: &str) -> Value {
        match text {
            "" => Value::default(),
            _ => self.keep(format_args!("\"{}\"", text.replace('"', "\"\""))),
        }
    }

    pub fn number(&mut self, number: f64) -> Value {
        if number == 0.0 || (1e-9..1e16).contains(&number.abs()) {
            self.keep(format_args!("{number}"))
        } else {
            self.keep(format_args!("{number:e}"))
        }
    }

    pub fn uncomputed(&mut self) -> Value {
        self.keep(format_args!("{UNCOMPUTED}"))
    }

    fn keep(&mut self, text: std::fmt::Arguments) -> Value {
        let start = self.texts.len();
        _ = self.texts.write_fmt(text);
        Value { start: start as u32, length: (self.texts.len() - start) as u32 }
    }

    /// Gives every cell of the area this value, in place of any that it has.
    pub fn fill(&mut self, area: Area, value: Value) -> Outcome<()> {
        if value.length == 0 {
            return Ok(());
        }
        if area.rows.end > MAX_ROWS || area.columns.end > MAX_COLUMNS {
            return Err(format!(
                "it is too large: the limit is {MAX_ROWS} rows and {MAX_COLUMNS} columns"
            ));
        }
        self.tally.add(area.rows.len().saturating_mul(area.columns.len()), value)?;
        for row in area.rows {
            let cell = |column: usize| Cell { row: row as u32, column: column as u32, value };
            self.cells.extend(area.columns.clone().map(cell));
        }
        Ok(())
    }

    pub fn merge(&mut self, area: Area) {
        self.merges.insert(area.corner(), area);
    }

    /// Ends the present sheet.
    pub fn take_sheet(&mut self, name: String, is_hidden: bool) -> Outcome<Sheet> {
        let (mut cells, merges) =
            (std::mem::take(&mut self.cells), std::mem::take(&mut self.merges));
        cells.sort_by_key(|cell| (cell.row, cell.column));
        let (mut csv, mut latest_row) = (String::new(), 0);
        let mut merged = Merged::default();
        for own in cells.chunk_by(|a, b| a.row == b.row) {
            let row = own[0].row as usize;
            let shown = merged.row(own, &merges, &mut self.tally)?;
            let Some(&(last, _)) = shown.last() else { continue };
            self.tally.gaps += (row - latest_row) + (last + 1 - shown.len());
            if self.tally.gaps > MAX_GAPS + GAPS_FOR_EACH_CELL * self.tally.cells {
                return Err(format!(
                    "in the sheet {name:?}, the cell {} and others are far from the rest; \
                     delete them, or move them closer",
                    cell_name(row, last)
                ));
            }
            csv.extend(repeat_n('\n', row - latest_row));
            latest_row = row;
            let mut latest_column = 0;
            for (column, Value { start, length }) in shown {
                csv.extend(repeat_n(',', column - latest_column));
                csv += &self.texts[start as usize..][..length as usize];
                latest_column = column;
            }
        }
        Ok(Sheet { name, is_hidden, cells: csv, warnings: Vec::new() })
    }
}

/// The merged cells that reach the present row, by their first columns.
#[derive(Default)]
struct Merged(BTreeMap<usize, (Area, Value)>);

impl Merged {
    /// The row's values by column. A merged cell stands in its first column, in each of its rows
    /// that has a cell of its own, and hides what it covers.
    fn row(
        &mut self,
        own: &[Cell],
        merges: &BTreeMap<[usize; 2], Area>,
        tally: &mut Tally,
    ) -> Outcome<Vec<(usize, Value)>> {
        let row = own[0].row as usize;
        self.0.retain(|_, (area, _)| area.rows.contains(&row));
        let mut shown = Vec::with_capacity(own.len());
        for (&column, &(_, value)) in &self.0 {
            tally.add(1, value)?;
            shown.push((column, value));
        }
        let from_above = shown.len();
        for given in own.chunk_by(|a, b| a.column == b.column) {
            let (column, value) = (given[0].column as usize, given[given.len() - 1].value);
            let nearest = self.0.range(..=column).next_back();
            if nearest.is_none_or(|(_, (area, _))| !area.columns.contains(&column)) {
                shown.push((column, value));
                self.0
                    .extend(merges.get(&[row, column]).map(|area| (column, (area.clone(), value))));
            }
        }
        if shown.len() == from_above {
            shown.clear();
        }
        shown.sort_by_key(|&(column, _)| column);
        shown.dedup_by_key(|&mut (column, _)| column);
        Ok(shown)
    }
}
