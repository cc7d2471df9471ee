//! The model in the LP text format that HiGHS, Gurobi, CPLEX and SCIP read.

use std::fmt::{self, Write};

use super::field::Exact;
use crate::error::Error;
use crate::geometry::{Incidence, ObjectId};
use crate::instance::Instance;

/// About 500 MB of text. Long segments can hold points times segments of them.
const MAX_TERMS: usize = 50_000_000;
/// Keeps lines under 255 characters, the strictest reader's limit.
const TERMS_IN_LINE: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variables {
    /// Between 0 and 1: the paper's LP.
    Fractional,
    Binary,
}

/// Point 3 is `x3`; a row is named after its segment, or its group's first: `s5`.
pub fn write(
    instance: &Instance,
    incidence: &Incidence,
    variables: Variables,
) -> Result<String, Error> {
    if let Some(object) = incidence.empty_objects().next() {
        let segment = incidence.members(object)[0].index();
        let description = instance.describe_segment(segment);
        return Err(Error::EmptySegment { segment, description, hint: String::new() });
    }
    let pieces = incidence.objects().flat_map(|object| incidence.pieces(object));
    let terms: u64 = pieces.map(|&piece| incidence.points_in(piece).len() as u64).sum();
    if terms > MAX_TERMS as u64 {
        return Err(Error::TooLarge { what: "terms in LP text", limit: MAX_TERMS });
    }
    Ok(Model { instance, incidence, variables }.to_string())
}

struct Model<'a> {
    instance: &'a Instance,
    incidence: &'a Incidence,
    variables: Variables,
}

impl fmt::Display for Model<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Instance { title, points, .. } = self.instance;
        let plain = |c: char| if c.is_ascii_graphic() || c.is_alphanumeric() { c } else { ' ' };
        let title: String = title.chars().take(50).map(plain).collect();
        writeln!(f, "\\ hitseg: {title}\n\\ x3 picks point 3, and s5 says that segment 5 is hit.")?;

        f.write_str("Minimize\n cost:")?;
        for (number, point) in points.iter().enumerate() {
            write!(f, "{}{} x{number}", separator(number), Exact(point.weight))?;
        }
        f.write_str("\nSubject To\n")?;
        self.incidence.objects().try_for_each(|object| self.write_row(f, object))?;
        let (section, before, after) = match self.variables {
            Variables::Fractional => ("Bounds", "0 <= ", " <= 1"),
            Variables::Binary => ("Binary", "", ""),
        };
        writeln!(f, "{section}")?;
        (0..points.len()).try_for_each(|number| writeln!(f, " {before}x{number}{after}"))?;
        f.write_str("End\n")
    }
}

impl Model<'_> {
    fn write_row(&self, f: &mut dyn Write, object: ObjectId) -> fmt::Result {
        write!(f, " s{}:", self.incidence.members(object)[0].0)?;
        for (term, point) in self.incidence.points_of(object).enumerate() {
            write!(f, "{}x{}", separator(term), point.0)?;
        }
        f.write_str(" >= 1\n")
    }
}

fn separator(term: usize) -> &'static str {
    match (term, term % TERMS_IN_LINE) {
        (0, _) => " ",
        (_, 0) => "\n   + ",
        _ => " + ",
    }
}
