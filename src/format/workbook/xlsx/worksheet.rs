//! The cells of one sheet.

use std::collections::HashSet;

use super::super::archive::{Archive, Step, Tag};
use super::super::dates;
use super::super::failure::{Outcome, damaged};
use super::super::grid::{Area, Grid, Value};
use super::super::sheet::cell_name;
use super::strings::Runs;

/// What the cells of all sheets refer to.
#[derive(Default)]
pub struct Book {
    pub strings: Vec<Value>,
    /// For each style of cells, whether it shows a date or a time.
    pub is_date: Vec<bool>,
    pub counts_from_1904: bool,
    /// Whether it asks to be computed when it is opened, so that a formula's 0 may be no result.
    pub is_uncomputed: bool,
}

/// Fills the grid, and returns the warnings.
pub fn read(
    archive: &mut Archive,
    path: &str,
    book: &Book,
    grid: &mut Grid,
) -> Outcome<Vec<String>> {
    let mut sheet = Worksheet::default();
    archive.walk(path, &mut |step| sheet.visit(&step, book, grid))?;
    sheet.settle_doubts(grid)
}

#[derive(Default)]
struct Worksheet {
    is_in_cells: bool,
    /// The present cell's row and column. Either follows the one before, unless it is given.
    at: [usize; 2],
    kind: String,
    style: usize,
    is_formula: bool,
    runs: Runs,
    /// Formulas whose value may be what a program writes when it computes none.
    doubtful: Vec<[usize; 2]>,
    /// The columns in which a formula has a true value.
    computed: HashSet<usize>,
}

/// The row and the column of a name such as B7.
fn place(name: &str) -> Option<[usize; 2]> {
    let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let mut letters = letters.chars().filter(|&letter| letter != '$');
    let column = letters.try_fold(0usize, |column, letter| {
        column.checked_mul(26)?.checked_add(letter.to_digit(36)?.checked_sub(9)? as usize)
    })?;
    Some([digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?])
}

fn merged_area(tag: &Tag) -> Option<Area> {
    let range = tag.get("ref")?;
    let (first, last) = range.split_once(':')?;
    let (first, last) = (place(first)?, place(last)?);
    Some(Area::new(first, [0, 1].map(|axis| last[axis].saturating_sub(first[axis]) + 1)))
}

impl Worksheet {
    fn visit(&mut self, step: &Step, book: &Book, grid: &mut Grid) -> Outcome<()> {
        match step {
            Step::Open("sheetData", _) => self.is_in_cells = true,
            Step::Close("sheetData") => self.is_in_cells = false,
            Step::Open("mergeCell", tag) => {
                merged_area(tag).into_iter().for_each(|a| grid.merge(a))
            }
            _ if !self.is_in_cells => {}
            Step::Open("row", tag) => {
                self.at = [tag.number("r").map_or(self.at[0], |row| row.saturating_sub(1)), 0];
            }
            Step::Close("row") => self.at[0] = self.at[0].saturating_add(1),
            Step::Open("c", tag) => {
                if let Some(name) = tag.get("r") {
                    self.at = place(&name).ok_or_else(|| damaged("a cell has a wrong name"))?;
                }
                (self.kind, self.style) = (tag.text("t"), tag.number("s").unwrap_or(0));
                self.is_formula = false;
            }
            Step::Open("f", _) => self.is_formula = true,
            Step::Close("c") => {
                let value = self.value(book, grid)?;
                grid.fill(Area::new(self.at, [1, 1]), value)?;
                self.at[1] = self.at[1].saturating_add(1);
            }
            _ => self.runs.visit(step),
        }
        Ok(())
    }

    fn value(&mut self, book: &Book, grid: &mut Grid) -> Outcome<Value> {
        let text = self.runs.take();
        if self.is_formula && book.is_uncomputed {
            match text.trim() {
                "" | "0" => self.doubtful.push(self.at),
                _ => _ = self.computed.insert(self.at[1]),
            }
        }
        Ok(match (&*self.kind, text.trim()) {
            ("str" | "inlineStr", _) => grid.text(&text),
            (_, "") if self.is_formula => grid.uncomputed(),
            (_, "") => Value::default(),
            ("s", number) => *(number.parse().ok().and_then(|at: usize| book.strings.get(at)))
                .ok_or_else(|| {
                    damaged(format!("{} has lost its text", cell_name(self.at[0], self.at[1])))
                })?,
            ("b", truth) => grid.text(if matches!(truth, "1" | "true") { "TRUE" } else { "FALSE" }),
            (_, stored) => match stored.parse() {
                Ok(number) => {
                    let is_date = book.is_date.get(self.style) == Some(&true);
                    match is_date.then(|| dates::written(number, book.counts_from_1904)).flatten() {
                        Some(date) => grid.text(&date),
                        None => grid.number(number),
                    }
                }
                // An error, or a date in words.
                Err(_) => grid.text(stored),
            },
        })
    }

    /// Zeros are no results in a column whose formulas have no other value. Elsewhere they may be.
    fn settle_doubts(self, grid: &mut Grid) -> Outcome<Vec<String>> {
        let (open, settled): (Vec<_>, Vec<_>) =
            self.doubtful.into_iter().partition(|[_, column]| self.computed.contains(column));
        let uncomputed = grid.uncomputed();
        for at in settled {
            grid.fill(Area::new(at, [1, 1]), uncomputed)?;
        }
        let warning = |&[row, column]: &[usize; 2]| {
            format!(
                "the formula in {} may have been saved without its value, as 0 or nothing; \
                 if so, recalculate the workbook in a spreadsheet and save it again",
                cell_name(row, column)
            )
        };
        Ok(open.first().map(warning).into_iter().collect())
    }
}
