//! One point or segment to a line, so that a file is easy to edit and to compare.

use std::fmt::{self, Write};

use super::VERSION;
use crate::format::field::Exact;
use crate::instance::{Instance, Mass, Point, Segment};

pub fn write(instance: &Instance) -> String {
    Json(instance).to_string()
}

struct Json<'a>(&'a Instance);

impl fmt::Display for Json<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Instance { title, notes, points, segments } = self.0;
        write!(f, "{{\n  \"version\": {VERSION}")?;
        for (key, text) in [("title", title), ("notes", notes)] {
            if !text.is_empty() {
                write!(f, ",\n  \"{key}\": {}", string(text)?)?;
            }
        }
        let weighted = points.iter().any(|point| point.weight != 1.0);
        list(f, "points", points.len(), &|f, number| point(f, &points[number], weighted))?;
        list(f, "segments", segments.len(), &|f, number| segment(f, &segments[number]))?;
        f.write_str("\n}\n")
    }
}

fn list(
    f: &mut dyn Write,
    key: &str,
    count: usize,
    entries: &dyn Fn(&mut dyn Write, usize) -> fmt::Result,
) -> fmt::Result {
    write!(f, ",\n  \"{key}\": [")?;
    for number in 0..count {
        f.write_str("\n    {")?;
        entries(f, number)?;
        f.write_str(if number + 1 < count { "}," } else { "}\n  " })?;
    }
    f.write_str("]")
}

fn point(f: &mut dyn Write, point: &Point, weighted: bool) -> fmt::Result {
    write!(f, "\"x\": {}, \"y\": {}", point.at.x, point.at.y)?;
    if weighted {
        write!(f, ", \"weight\": {}", Exact(point.weight))?;
    }
    if let Some(label) = &point.label {
        write!(f, ", \"label\": {}", string(label)?)?;
    }
    match point.mass {
        Some(Mass::Decimal(value)) => write!(f, ", \"mass\": {}", Exact(value)),
        Some(fraction) => write!(f, ", \"mass\": \"{fraction}\""),
        None => Ok(()),
    }
}

fn segment(f: &mut dyn Write, Segment { from, to, line, group }: &Segment) -> fmt::Result {
    write!(f, "\"from\": [{}, {}], \"to\": [{}, {}]", from.x, from.y, to.x, to.y)?;
    if *line {
        f.write_str(", \"line\": true")?;
    }
    match group {
        Some(group) => write!(f, ", \"group\": {}", string(group)?),
        None => Ok(()),
    }
}

fn string(text: &str) -> Result<String, fmt::Error> {
    serde_json::to_string(text).map_err(|_| fmt::Error)
}
