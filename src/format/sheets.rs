//! Chooses the sheets of a workbook that make the drawing.

use super::csv::{self, Dialect, Origin};
use super::field::Quoted;
use super::parts::{is_whole, joined, rivalry};
use super::reading::{Reading, SheetSummary, TableSummary};
use super::sheet::Sheet;
use crate::error::Error;
use crate::instance::Instance;
use crate::words::listed;

/// What a sheet that holds a table would give.
struct Trial<'a> {
    sheet: &'a Sheet,
    label: String,
    names_x_and_y: bool,
    instance: Result<Instance, Error>,
    warnings: Vec<String>,
    tables: Vec<TableSummary>,
}

pub fn read(sheets: &[Sheet], reading: &mut Reading) -> Result<Instance, Error> {
    let trials: Vec<_> = sheets.iter().filter_map(|s| trial(s, sheets.len(), reading)).collect();
    let names = |trials: &[Trial]| {
        listed(&trials.iter().map(|t| Quoted(&t.sheet.name).to_string()).collect::<Vec<_>>())
    };
    if trials.is_empty() {
        let cause = "no sheet holds a table with a header row such as kind, x, y, x2, y2, weight";
        return Err(Error::input("the workbook", cause));
    }
    let asked = reading.options.sheets.clone();
    if let Some(name) = asked.iter().find(|&name| trials.iter().all(|t| t.sheet.name != *name)) {
        let cause =
            format!("there is no table in a sheet {}; try {}", Quoted(name), names(&trials));
        return Err(Error::option("sheet", cause));
    }
    let wanted = match asked[..] {
        [] => usual(&trials),
        _ => trials.iter().map(|trial| asked.contains(&trial.sheet.name)).collect(),
    };
    let (mut read, mut left_out) = (Vec::new(), Vec::new());
    for (mut trial, is_read) in trials.into_iter().zip(wanted) {
        reading.sheets.push(SheetSummary { name: trial.sheet.name.clone(), is_read });
        if is_read {
            reading.warnings.append(&mut trial.warnings);
            reading.tables.append(&mut trial.tables);
        }
        if is_read { &mut read } else { &mut left_out }.push(trial);
    }
    if !left_out.is_empty() {
        let (read, left_out) = (names(&read), names(&left_out));
        reading.warn(format!("of the sheets, read {read} and left out {left_out}"));
    }
    let labels: Vec<_> = read.iter().map(|trial| trial.label.clone()).collect();
    let parts: Vec<_> = read.into_iter().map(|trial| trial.instance).collect::<Result<_, _>>()?;
    match rivalry(labels.iter().map(String::as_str).zip(&parts)).filter(|_| asked.is_empty()) {
        None => joined(parts),
        Some(cause) => {
            csv::check_columns(reading, &parts)?;
            reading.asks_sheets = true;
            Err(Error::input("the workbook", cause))
        }
    }
}

fn trial<'a>(sheet: &'a Sheet, sheets: usize, reading: &mut Reading) -> Option<Trial<'a>> {
    let dialect = Dialect::of_cells(&sheet.cells, Origin::Sheet)?;
    let label = if sheets > 1 { format!("sheet {}", Quoted(&sheet.name)) } else { String::new() };
    let (warnings, tables) = (reading.warnings.len(), reading.tables.len());
    let instance = reading.in_part(&label, &mut |reading| {
        sheet.warnings.iter().for_each(|warning| reading.warn(warning.clone()));
        csv::read(&sheet.cells, dialect, reading)
    });
    let (warnings, tables) =
        (reading.warnings.split_off(warnings), reading.tables.split_off(tables));
    let names_x_and_y = dialect.names_x_and_y || instance.is_ok();
    Some(Trial { sheet, label, names_x_and_y, instance, warnings, tables })
}

/// The first visible sheet that is a whole drawing; or else every one that may be a part of it.
fn usual(trials: &[Trial]) -> Vec<bool> {
    let are_all_hidden = trials.iter().all(|trial| trial.sheet.is_hidden);
    let is_shown = |trial: &&Trial| are_all_hidden || !trial.sheet.is_hidden;
    let shown = || trials.iter().filter(is_shown);
    let holds =
        |trial: &Trial, test: fn(&Instance) -> bool| trial.instance.as_ref().is_ok_and(test);
    // A sheet with a mistake in it is not passed over for a later one.
    let is_faulty = |trial: &Trial| trial.names_x_and_y && trial.instance.is_err();
    let first = shown().find(|trial| is_faulty(trial) || holds(trial, is_whole));
    let whole = first.filter(|trial| !is_faulty(trial));
    let are_enough = shown().any(is_faulty)
        || (shown().any(|trial| holds(trial, |part| !part.points.is_empty()))
            && shown().any(|trial| holds(trial, |part| !part.segments.is_empty())));
    let is_wanted = |trial: &Trial| match whole {
        Some(whole) => std::ptr::eq(whole, trial),
        None => is_shown(&trial) && (trial.names_x_and_y || !are_enough),
    };
    trials.iter().map(is_wanted).collect()
}
