//! Building instances on whole coordinates.

use crate::geometry::Position;
use crate::instance::{Instance, Point, Segment};
use crate::random::Random;

/// A place with whole coordinates, x first.
pub type Cell = (i64, i64);

pub fn point((x, y): Cell, weight: f64) -> Point {
    Point::new(Position::grid(x, y), weight)
}

pub fn segment(from: Cell, to: Cell) -> Segment {
    Segment::new(Position::grid(from.0, from.1), Position::grid(to.0, to.1))
}

/// The whole line through `(x, y)` in the direction `(dx, dy)`.
pub fn line((x, y): Cell, (dx, dy): Cell) -> Segment {
    Segment::line(Position::grid(x, y), Position::grid(x + dx, y + dy))
}

/// Some of the cells of a rectangle whose lower left corner is the origin.
pub struct Grid {
    pub width: i64,
    pub height: i64,
    used: Vec<bool>,
}

impl Grid {
    /// Each cell is used with this probability.
    pub fn with_density(width: i64, height: i64, density: f64, random: &mut Random) -> Self {
        Self { width, height, used: (0..width * height).map(|_| random.chance(density)).collect() }
    }

    /// Exactly `count` cells are used.
    pub fn with_count(width: i64, height: i64, count: usize, random: &mut Random) -> Self {
        let mut used: Vec<_> = (0..(width * height) as usize).map(|cell| cell < count).collect();
        random.shuffle(&mut used);
        Self { width, height, used }
    }

    fn contains(&self, (x, y): Cell) -> bool {
        (0..self.width).contains(&x) && (0..self.height).contains(&y)
    }

    fn is_used(&self, (x, y): Cell) -> bool {
        self.used[(y * self.width + x) as usize]
    }

    fn all(&self) -> impl Iterator<Item = Cell> {
        (0..self.width * self.height).map(|cell| (cell % self.width, cell / self.width))
    }

    /// The used cells, row by row from the bottom.
    pub fn cells(&self) -> Vec<Cell> {
        self.all().filter(|&cell| self.is_used(cell)).collect()
    }

    /// The used cells of each line in this direction that has any, in order along it.
    pub fn lines(&self, (dx, dy): Cell) -> Vec<Vec<Cell>> {
        let mut lines = Vec::new();
        for mut cell in self.all().filter(|&(x, y)| !self.contains((x - dx, y - dy))) {
            let mut line = Vec::new();
            while self.contains(cell) {
                line.extend(self.is_used(cell).then_some(cell));
                cell = (cell.0 + dx, cell.1 + dy);
            }
            lines.extend((!line.is_empty()).then_some(line));
        }
        lines
    }
}

/// An instance that is written out as a picture.
///
/// `rows` run from top to bottom, with a digit for a point of that weight and `.` for none. The
/// points are labelled a, b, c in reading order. In `objects`, `ad` is the segment from a to d,
/// `ad!` the whole line, and `ad+de` a union.
pub fn drawn(rows: &[&str], objects: &str) -> Instance {
    let mut points = Vec::new();
    for (row, y) in rows.iter().zip((0..rows.len() as i64).rev()) {
        for (mark, x) in row.bytes().zip(0..).filter(|(mark, _)| mark.is_ascii_digit()) {
            let label = Some(char::from(b'a' + points.len() as u8).to_string());
            points.push(Point { label, ..point((x, y), f64::from(mark - b'0')) });
        }
    }
    let mut segments = Vec::new();
    for (number, object) in objects.split(' ').enumerate() {
        for member in object.split('+') {
            let end = |at: usize| points[usize::from(member.as_bytes()[at] - b'a')].at;
            let group = object.contains('+').then(|| format!("g{}", number + 1));
            segments.push(Segment { from: end(0), to: end(1), line: member.ends_with('!'), group });
        }
    }
    Instance::new(points, segments)
}

impl Instance {
    pub(crate) fn described(self, title: impl Into<String>, notes: impl Into<String>) -> Self {
        Self { title: title.into(), notes: notes.into(), ..self }
    }
}
