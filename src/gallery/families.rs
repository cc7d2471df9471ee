//! Seeded random instances of any size.

use super::grid::{self, Cell, Grid};
use crate::instance::{Instance, Segment};
use crate::ordering::Order;
use crate::random::Random;

/// The directions that random instances use, the simplest first.
pub const DIRECTIONS: [Cell; 8] =
    [(1, 0), (0, 1), (1, 1), (1, -1), (2, 1), (1, 2), (2, -1), (1, -2)];

/// The benchmark families. Weights are whole, from 10 to 20.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Streets,
    Windows,
    Long,
    Lines,
}

impl Family {
    pub fn instance(self, points: usize, seed: u64) -> Instance {
        let random = &mut Random::new(seed);
        let density = if matches!(self, Self::Streets | Self::Lines) { 0.5 } else { 1.0 };
        let side = (points as f64 / density).sqrt().round() as i64;
        let grid = Grid::with_density(side, side, density, random);
        let (mut lines, columns) = (grid.lines((1, 0)), grid.lines((0, 1)));
        let span = (side / 8).max(3);
        let (name, share, lengths) = match self {
            Self::Streets => ("Streets", 0.7, (2, 6)),
            Self::Windows => ("Windows", 1.0, (4, 4)),
            Self::Long => ("Long segments", 0.5, (span, 2 * span)),
            Self::Lines => ("Lines", 0.7, (2, 6)),
        };
        let mut whole_lines = Vec::new();
        if self == Self::Lines {
            whole_lines.extend(columns.iter().map(|column| grid::line(column[0], (0, 1))));
        } else {
            lines.extend(columns);
        }
        let mut segments = runs(&lines, share, lengths, random);
        segments.append(&mut whole_lines);
        finish(name, seed, &grid, (10, 20), segments, random)
    }
}

/// Runs of two or three points in the first few directions, on a grid that is wider than tall.
pub fn random(
    points: usize,
    seed: u64,
    directions: usize,
    union: usize,
    unweighted: bool,
) -> Instance {
    let random = &mut Random::new(seed);
    let height = (points as f64).sqrt().round() as i64;
    let grid = Grid::with_count(height + (height + 1) / 2, height, points, random);
    // More directions get fewer segments each, or the drawing would be solid.
    let share = (1.7 / directions as f64).min(0.85);
    let mut segments = Vec::new();
    for &direction in &DIRECTIONS[..directions] {
        segments.append(&mut runs(&grid.lines(direction), share, (2, 3), random));
    }
    if union > 1 {
        // Segments that start side by side are grouped, so that a union is seen as one shape.
        segments.order_by_key(|segment| segment.from);
        for (number, segment) in segments.iter_mut().enumerate() {
            segment.group = Some(format!("g{}", number / union + 1));
        }
    }
    finish("Random", seed, &grid, if unweighted { (1, 1) } else { (4, 9) }, segments, random)
}

/// At each point, with probability `share`, a segment over the next few points of its line.
fn runs(lines: &[Vec<Cell>], share: f64, lengths: (i64, i64), random: &mut Random) -> Vec<Segment> {
    let mut segments = Vec::new();
    for line in lines {
        for start in 0..line.len() {
            let end = start + random.between(lengths.0, lengths.1) as usize - 1;
            if end < line.len() && random.chance(share) {
                segments.push(grid::segment(line[start], line[end]));
            }
        }
    }
    segments
}

fn finish(
    name: &str,
    seed: u64,
    grid: &Grid,
    weights: (i64, i64),
    segments: Vec<Segment>,
    random: &mut Random,
) -> Instance {
    let weighted = |cell| grid::point(cell, random.between(weights.0, weights.1) as f64);
    let points: Vec<_> = grid.cells().into_iter().map(weighted).collect();
    let title = format!("{name}, {} points, seed {seed}", points.len());
    Instance::new(points, segments).described(title, "")
}
