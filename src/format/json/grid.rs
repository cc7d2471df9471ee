//! Gathers JSON's values into a table, for the reader of tables.

use std::fmt::Write;

use super::shallow::Entries;
use super::value;
use crate::error::Error;
use crate::format::csv::{self, Column, Dialect, Origin, QuotedCell, TextCell};
use crate::format::encoding::MAX_FILE_BYTES;
use crate::format::reading::Reading;
use crate::instance::Instance;
use crate::ordering::Order;

/// An object with more keys than this is not a row.
const MOST_COLUMNS: usize = 256;

#[derive(Default)]
pub struct Grid<'a> {
    names: Vec<String>,
    /// Each cell's row, column and JSON.
    cells: Vec<(u32, u32, &'a str)>,
    pub rows: usize,
}

impl<'a> Grid<'a> {
    /// A place such as `[0, 1]` or `{"x": 0, "y": 1}` fills two columns.
    pub fn put(&mut self, row: usize, name: &str, raw: &'a str) -> Option<()> {
        let pair = raw.starts_with(['[', '{']).then(|| Entries::of(raw)).flatten();
        let pair = pair.and_then(|pair| match pair.0[..] {
            [(_, x), (_, y)] if raw.starts_with('[') => Some([x, y]),
            _ => Some([pair.get("x")?, pair.get("y")?]),
        });
        match pair {
            Some([x, y]) => {
                let name = if ["at", "xy", "coords", "coordinates", "location"].contains(&name) {
                    ""
                } else {
                    name
                };
                self.put_cell(row, format!("{name} x").trim(), x)?;
                self.put_cell(row, format!("{name} y").trim(), y)
            }
            None if name == "line" => match value::flag(raw) {
                Ok(is_line) => {
                    self.put_cell(row, "kind", if is_line { "\"line\"" } else { "null" })
                }
                Err(_) => self.put_cell(row, name, raw),
            },
            None => self.put_cell(row, name, raw),
        }
    }

    fn put_cell(&mut self, row: usize, name: &str, raw: &'a str) -> Option<()> {
        let column = self.names.iter().position(|known| known == name).unwrap_or_else(|| {
            self.names.push(name.into());
            self.names.len() - 1
        });
        self.cells.push((row as u32, column as u32, raw));
        self.rows = self.rows.max(row + 1);
        (column < MOST_COLUMNS).then_some(())
    }

    /// Says what the rows are that do not say so themselves.
    pub fn fill_kind(&mut self, kind: &'static str) {
        let own = self.names.iter().find(|name| Column::named(name) == Some(Column::Kind));
        let name = own.map_or("kind".into(), String::clone);
        let given = std::mem::take(&mut self.cells);
        (0..self.rows).for_each(|row| _ = self.put_cell(row, &name, kind));
        self.cells.extend(given);
    }

    /// `noun` is what a row is called in messages.
    pub fn read(mut self, noun: &'static str, reading: &mut Reading) -> Result<Instance, Error> {
        if self.rows == 0 {
            return Ok(Instance::default());
        }
        let names: Vec<_> = self.names.iter().map(|name| QuotedCell(name).to_string()).collect();
        let mut text = names.join(",");
        self.cells.order_by_key(|&(row, ..)| row);
        let mut cells = self.cells.iter().peekable();
        for number in 0..self.rows as u32 {
            let mut row = vec!["null"; names.len()];
            while let Some(&(_, column, raw)) = cells.next_if(|cell| cell.0 == number) {
                if raw != "null" {
                    row[column as usize] = raw;
                }
            }
            for (column, raw) in row.into_iter().enumerate() {
                text.push(if column == 0 { '\n' } else { ',' });
                _ = match value::text(raw) {
                    Ok(None) => Ok(()),
                    Ok(Some(cell)) if raw.starts_with('"') => write!(text, "{}", TextCell(&cell)),
                    Ok(Some(_)) => text.write_str(raw),
                    Err(_) => write!(text, "{}", QuotedCell(raw)),
                };
            }
            if text.len() > MAX_FILE_BYTES {
                return Err(Error::TooLarge { what: "bytes in a table", limit: MAX_FILE_BYTES });
            }
        }
        let dialect = Dialect::of_cells(&text, Origin::Json(noun));
        dialect.map_or(Ok(Instance::default()), |dialect| csv::read(&text, dialect, reading))
    }
}
