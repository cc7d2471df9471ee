//! A lesson's drawing, written out as a picture.

use super::{mistake, typed_number};
use crate::error::Error;
use crate::format::link::Link;
use crate::gallery::grid;
use crate::lp::mass;
use crate::options::Options;
use crate::rounding::lattice;
use crate::run::Pinned;

/// Points are named by single letters.
const MAX_POINTS: usize = 26;

/// The text of each part; `masses` and `shifts` may be empty.
#[derive(Clone, Copy)]
pub struct Sketch<'a> {
    /// Rows from top to bottom, with a digit for a point of that weight and `.` for none.
    pub grid: &'a str,
    /// `ad` is the segment from a to d, `ad!` the whole line, and `ad+de` a union.
    pub segments: &'a str,
    /// One for each point, or one for all. They stand for the LP's until the drawing is edited.
    pub masses: &'a str,
    /// One for each row, from the bottom.
    pub shifts: &'a str,
}

impl Sketch<'_> {
    pub fn link(&self, options: Options) -> Result<Link, Error> {
        let rows: Vec<_> = self.grid.split_whitespace().collect();
        if let Some(row) = rows.iter().find(|row| row.contains(|c| !matches!(c, '0'..='9' | '.'))) {
            return Err(mistake(row, "a row of the grid has only digits and dots"));
        }
        let points = self.grid.bytes().filter(u8::is_ascii_digit).count();
        if points > MAX_POINTS {
            return Err(Error::TooLarge { what: "points in a grid", limit: MAX_POINTS });
        }
        let objects: Vec<_> = self.segments.split_whitespace().collect();
        let objects = objects.join(" ");
        let is_point = |letter: &u8| usize::from(letter.wrapping_sub(b'a')) < points;
        for member in objects.split([' ', '+']) {
            let ends = member.strip_suffix('!').unwrap_or(member).as_bytes();
            if ends.len() != 2 || !ends.iter().all(is_point) {
                return Err(mistake(member, "a segment is the letters of two of the points"));
            }
        }

        let mut masses = numbers(self.masses, mass::snapped)?;
        if let Some(&[all]) = masses.as_deref() {
            masses = Some(vec![all; points]);
        }
        let shifts = numbers(self.shifts, lattice::shift_from_f64)?;
        let pinned = Pinned { masses, shifts, ..Pinned::default() };
        Ok(Link { options, pinned, ..Link::of(grid::drawn(&rows, &objects)) })
    }
}

fn numbers(text: &str, in_parts: fn(f64) -> u64) -> Result<Option<Vec<u64>>, Error> {
    let read = |word| match typed_number(word)? {
        value @ 0.0..=1.0 => Ok(in_parts(value)),
        _ => Err(mistake(word, "a mass or a shift is between 0 and 1")),
    };
    let numbers = text.split_whitespace().map(read).collect::<Result<Vec<_>, _>>()?;
    Ok((!numbers.is_empty()).then_some(numbers))
}
