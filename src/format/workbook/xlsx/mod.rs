//! Office Open XML's workbooks: the list of sheets, and what their cells refer to.

mod strings;
mod worksheet;

use std::collections::HashMap;

use super::archive::{Archive, Step};
use super::dates;
use super::failure::{Outcome, damaged};
use super::grid::Grid;
use super::sheet::Sheet;
use worksheet::Book;

/// A file that another one refers to.
struct Related {
    /// Such as `worksheet` or `styles`.
    kind: String,
    path: String,
}

pub fn sheets(archive: &mut Archive) -> Outcome<Vec<Sheet>> {
    let path_of = |files: &HashMap<String, Related>, kind: &str| {
        files.values().filter(|file| file.kind == kind).map(|file| file.path.clone()).min()
    };
    let path = path_of(&related(archive, "")?, "officeDocument");
    let path = path.unwrap_or_else(|| "xl/workbook.xml".into());
    let files = related(archive, &path)?;
    let (mut book, mut grid, mut listed) = (Book::default(), Grid::default(), Vec::new());
    archive.walk(&path, &mut |step| {
        match step {
            Step::Open("workbookPr", tag) => {
                book.counts_from_1904 |= tag.flag("date1904") == Some(true)
            }
            Step::Open("calcPr", tag) => {
                book.is_uncomputed = tag.flag("fullCalcOnLoad") == Some(true)
                    || tag.flag("calcOnSave") == Some(false);
            }
            Step::Open("sheet", tag) => {
                let is_hidden = tag.get("state").is_some_and(|state| state != "visible");
                listed.push((tag.text("name"), is_hidden, tag.text("id")));
            }
            _ => {}
        }
        Ok(())
    })?;
    if let Some(path) = path_of(&files, "sharedStrings").filter(|path| archive.has(path)) {
        book.strings = strings::shared(archive, &path, &mut grid)?;
    }
    if let Some(path) = path_of(&files, "styles").filter(|path| archive.has(path)) {
        book.is_date = date_styles(archive, &path)?;
    }
    let mut sheets = Vec::new();
    for (name, is_hidden, id) in listed {
        match files.get(&id) {
            Some(Related { kind, path }) if kind == "worksheet" => {
                let warnings = worksheet::read(archive, path, &book, &mut grid)?;
                sheets.push(Sheet { warnings, ..grid.take_sheet(name, is_hidden)? });
            }
            None if !id.is_empty() => return Err(damaged(format!("no sheet {name:?}"))),
            // A chart, a dialog or a macro.
            _ => {}
        }
    }
    Ok(sheets)
}

/// By their ids. The archive itself has the empty path.
fn related(archive: &mut Archive, path: &str) -> Outcome<HashMap<String, Related>> {
    let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
    let (list, mut files) = (format!("{folder}/_rels/{name}.rels"), HashMap::new());
    if archive.has(&list) {
        archive.walk(&list, &mut |step| {
            if let Step::Open("Relationship", tag) = step {
                let kind = tag.text("Type").rsplit('/').next().unwrap_or_default().into();
                let path = resolved(folder, &tag.text("Target"));
                files.insert(tag.text("Id"), Related { kind, path });
            }
            Ok(())
        })?;
    }
    Ok(files)
}

fn resolved(folder: &str, target: &str) -> String {
    let folder = if target.starts_with('/') { "" } else { folder };
    let mut names = Vec::new();
    for name in folder.split('/').chain(target.split(['/', '\\'])) {
        match name {
            "" | "." => {}
            ".." => _ = names.pop(),
            _ => names.push(name),
        }
    }
    names.join("/")
}

fn date_styles(archive: &mut Archive, path: &str) -> Outcome<Vec<bool>> {
    let (mut own_formats, mut is_date, mut is_of_cells) = (HashMap::new(), Vec::new(), false);
    archive.walk(path, &mut |step| {
        match step {
            Step::Open("numFmt", tag) => {
                own_formats
                    .insert(tag.number("numFmtId"), dates::is_date_code(&tag.text("formatCode")));
            }
            Step::Open("cellXfs", _) => is_of_cells = true,
            Step::Close("cellXfs") => is_of_cells = false,
            Step::Open("xf", tag) if is_of_cells => {
                let format = tag.number("numFmtId");
                let is_built_in = format.is_some_and(dates::is_built_in);
                is_date.push(own_formats.get(&format).copied().unwrap_or(is_built_in));
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(is_date)
}
