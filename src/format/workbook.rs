//! The cells of an .xlsx or .ods file. The page has its own reader, which it loads when needed.

use std::fmt::Write;
use std::io::Cursor;

use calamine::{Data, Ods, OdsError, Reader, SheetType, SheetVisible, Xlsx};

use super::csv::{QuotedCell, UNCOMPUTED};
use super::encoding::{MAX_FILE_BYTES, WorkbookKind};
use super::sheets::Sheet;
use crate::error::Error;

pub fn sheets(bytes: &[u8], kind: WorkbookKind) -> Result<Vec<Sheet>, Error> {
    let read = || match kind {
        WorkbookKind::Xlsx => xlsx(bytes),
        WorkbookKind::Ods => ods(bytes),
    };
    let sheets = std::panic::catch_unwind(read);
    sheets.unwrap_or_else(|_| Err(damaged("its cells could not be read")))
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::input("the workbook", format!("it is damaged or cut off ({cause})"))
}

fn xlsx(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = Vec::new();
    for about in book.sheets_metadata().to_vec().iter().filter(|s| s.typ == SheetType::WorkSheet) {
        // Cell by cell, since one stray cell far away would make the whole range huge.
        let mut cells = book.worksheet_cells_reader(&about.name).map_err(damaged)?;
        let mut table = Table::default();
        while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
            table.put(cell.pos, &cell.value.into(), cell.formula.is_some())?;
        }
        sheets.push(table.into_sheet(about));
    }
    Ok(sheets)
}

fn ods(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut book = Ods::new(Cursor::new(bytes)).map_err(|cause| match cause {
        OdsError::Password => Error::input("the workbook", "it is protected by a password"),
        OdsError::CellLimitExceeded { max, .. } => {
            Error::TooLarge { what: "cells from a sheet's first to its last", limit: max }
        }
        _ => damaged(cause),
    })?;
    let mut sheets = Vec::new();
    for about in &book.sheets_metadata().to_vec() {
        let values = book.worksheet_range(&about.name).map_err(damaged)?;
        let formulas = book.worksheet_formula(&about.name).map_err(damaged)?;
        let mut table = Table::default();
        let ends = [values.end(), formulas.end()].into_iter().flatten();
        let (rows, columns) = ends.fold((0, 0), |(r, c), end| (r.max(end.0), c.max(end.1)));
        let top =
            [values.start(), formulas.start()].into_iter().flatten().min().unwrap_or_default();
        for at in (top.0..=rows).flat_map(|row| (0..=columns).map(move |column| (row, column))) {
            let is_formula = formulas.get_value(at).is_some_and(|formula| !formula.is_empty());
            table.put(at, values.get_value(at).unwrap_or(&Data::Empty), is_formula)?;
        }
        sheets.push(table.into_sheet(about));
    }
    Ok(sheets)
}

#[derive(Default)]
struct Table {
    text: String,
    /// The row and the column of the latest cell.
    at: Option<(u32, u32)>,
}

impl Table {
    fn put(&mut self, at: (u32, u32), value: &Data, is_formula: bool) -> Result<(), Error> {
        if *value == Data::Empty && !is_formula {
            return Ok(());
        }
        if self.at.is_some_and(|latest| at <= latest) {
            return Err(damaged("its cells are out of order"));
        }
        let (row, column) = self.at.replace(at).unwrap_or_default();
        let [rows, columns] = [at.0 - row, at.1 - if at.0 == row { column } else { 0 }];
        if self.text.len() + rows as usize + columns as usize > MAX_FILE_BYTES {
            return Err(Error::TooLarge { what: "bytes in a sheet", limit: MAX_FILE_BYTES });
        }
        self.text += &"\n".repeat(rows as usize);
        self.text += &",".repeat(columns as usize);
        _ = match value {
            Data::Empty => write!(self.text, "{UNCOMPUTED}"),
            Data::DateTime(date) => {
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                write!(self.text, "{year}-{month:02}-{day:02}")
            }
            _ => write!(self.text, "{}", QuotedCell(&value.to_string())),
        };
        Ok(())
    }

    fn into_sheet(self, about: &calamine::Sheet) -> Sheet {
        let is_hidden = about.visible != SheetVisible::Visible;
        Sheet { name: about.name.clone(), is_hidden, cells: self.text }
    }
}
