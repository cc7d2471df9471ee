//! The header, the points, then the segments.

use std::fmt;

use super::TextCell;
use super::column::{Column, NAMES};
use crate::format::field::Exact;
use crate::instance::{Instance, Mass, Point, Segment};

pub fn write(instance: &Instance) -> String {
    marked(Csv(instance).to_string())
}

/// Without a byte-order mark, Excel reads UTF-8 in the system's code page.
pub fn marked(table: String) -> String {
    if table.is_ascii() { table } else { format!("\u{feff}{table}") }
}

struct Csv<'a>(&'a Instance);

impl fmt::Display for Csv<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Instance { title, notes, points, segments } = self.0;
        // Two more columns, filled in the first row, keep the file one plain table.
        let described = !(title.is_empty() && notes.is_empty());
        let width = 1 + if described { Column::Notes } else { Column::Mass } as usize;
        writeln!(f, "{}", NAMES[..width].join(","))?;
        let mut description = [title, notes].map(|text| TextCell(text));
        let mut end_row = |f: &mut fmt::Formatter<'_>| {
            let [title, notes] = std::mem::replace(&mut description, [TextCell(""), TextCell("")]);
            if described { writeln!(f, ",{title},{notes}") } else { writeln!(f) }
        };

        for Point { at, weight, label, mass } in points {
            let label = TextCell(label.as_deref().unwrap_or_default());
            write!(f, "point,{},{},,,{},{label},,", at.x, at.y, Exact(*weight))?;
            match mass {
                Some(Mass::Decimal(value)) => write!(f, "{}", Exact(*value))?,
                Some(fraction) => write!(f, "{fraction}")?,
                None => {}
            }
            end_row(f)?;
        }
        for Segment { from, to, line, group } in segments {
            let kind = if *line { "line" } else { "segment" };
            let group = TextCell(group.as_deref().unwrap_or_default());
            write!(f, "{kind},{},{},{},{},,,{group},", from.x, from.y, to.x, to.y)?;
            end_row(f)?;
        }
        if described && points.is_empty() && segments.is_empty() {
            f.write_str(&",".repeat(Column::Mass as usize))?;
            end_row(f)?;
        }
        Ok(())
    }
}
