//! Reads JSON as version 1 if it is that, and else as tables.

use super::document::{self, Document, Refusal};
use super::{tables, value};
use crate::error::Error;
use crate::format::csv::{self, Column};
use crate::format::field::Quoted;
use crate::format::reading::Reading;
use crate::instance::Instance;

/// For what a program passed. Returns the instance and the warnings.
pub fn read(text: &str) -> Result<(Instance, Vec<String>), Error> {
    let mut reading = Reading { is_from_program: true, ..Reading::default() };
    let instance = open(text, &mut reading)?;
    csv::check_columns(&mut reading, std::slice::from_ref(&instance))?;
    Ok((instance, reading.warnings))
}

pub fn open(text: &str, reading: &mut Reading) -> Result<Instance, Error> {
    let Document { instance, warnings, possible_weights } =
        match document::read(text, reading.is_from_program) {
            Ok(document) => document,
            Err(Refusal { error, may_be_tables }) => {
                // Python's json module writes NaN, which JSON lacks.
                return match value::with_null_for_nan(text) {
                    Some(mended) => open(&mended, reading),
                    None if may_be_tables => tables::read(text, reading).unwrap_or(Err(error)),
                    None => Err(error),
                };
            }
        };
    let usual = possible_weights.iter().find(|key| Column::named(key) == Some(Column::Weight));
    if (usual.is_some() || !reading.options.columns.is_empty())
        && let Some(instance) = tables::read(text, reading)
    {
        if let Some(key) = usual.filter(|_| reading.options.columns.is_empty()) {
            reading.warn(format!("the key {} was read as \"weight\"", Quoted(key)));
        }
        return instance;
    }
    if possible_weights.iter().any(|key| !csv::is_bookkeeping(key)) {
        // The format promises that an unknown key is only warned of, but the user is asked too.
        let (warnings, tables) = (reading.warnings.len(), reading.tables.len());
        _ = tables::read(text, reading);
        reading.warnings.truncate(warnings);
        reading.tables[tables..].iter_mut().for_each(|table| table.is_lenient = true);
    }
    warnings.into_iter().for_each(|warning| reading.warn(warning));
    Ok(instance)
}
