//! Fits the vertices' staircases into a small box, with no point on a line that is not its own.

use super::Graph;
use crate::gallery::grid::Cell;
use crate::random::Random;

/// Tries for each size of box, shared out among the vertices so that large graphs stay quick.
const TRIES: usize = 600;
/// A staircase's inner steps. Odd, so that its two corners fall between the diagonals.
const STEPS: [i64; 4] = [1, -1, 3, -3];

pub struct Layout {
    /// For each edge, x + y on its line.
    pub diagonals: Vec<i64>,
    /// For each vertex, the points {w, aᵢ}, {w, x}, {x, y, aⱼ}, {y, z} and {z, aₖ}.
    pub staircases: Vec<[Cell; 5]>,
}

/// What is at one coordinate, along either axis.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Use {
    Free,
    /// A staircase ends here, so no line may come.
    End,
    Line,
}

impl Layout {
    pub fn new(graph: &Graph) -> Self {
        let random = &mut Random::new(0);
        let edges_at: Vec<_> = (0..graph.vertices.len()).map(|v| graph.edges_at(v)).collect();
        // Each vertex rules out a few places, so a box that is large enough always works.
        let mut side = 2 * edges_at.len() as i64 + 1;
        loop {
            for _ in 0..(TRIES / edges_at.len()).max(1) {
                if let Some(layout) = Self::in_box(side, &edges_at, random) {
                    return layout;
                }
            }
            side += 1 + side / 16;
        }
    }

    fn in_box(side: i64, edges_at: &[Vec<usize>], random: &mut Random) -> Option<Self> {
        let edges = edges_at.len() as i64 * 3 / 2;
        let diagonals: Vec<_> = (0..edges).map(|edge| side - edges + 2 * edge).collect();
        let mut columns = vec![Use::Free; side as usize];
        let mut rows = columns.clone();
        let mut staircases = vec![[(0, 0); 5]; edges_at.len()];
        let mut order: Vec<_> = (0..edges_at.len()).collect();
        random.shuffle(&mut order);
        for vertex in order {
            let [first, middle, last] = [0, 1, 2].map(|at| diagonals[edges_at[vertex][at]]);
            let offset = random.between(0, side - 1);
            let mut places = (0..16 * side).map(|place| {
                let (steps, y) = ((place / side) as usize, (place + offset) % side);
                let x = middle - y;
                let (w, z) = (y + STEPS[steps % 4], x + STEPS[steps / 4]);
                [(w, first - w), (w, x), (y, x), (y, z), (last - z, z)]
            });
            let staircase = places.find(|&[start, _, centre, _, end]| {
                fits(&columns, [start.0, centre.0], end.0)
                    && fits(&rows, [centre.1, end.1], start.1)
            })?;
            let [start, _, centre, _, end] = staircase;
            take(&mut columns, [start.0, centre.0], end.0);
            take(&mut rows, [centre.1, end.1], start.1);
            staircases[vertex] = staircase;
        }
        Some(Self { diagonals, staircases })
    }
}

fn fits(axis: &[Use], lines: [i64; 2], end: i64) -> bool {
    let at = |place: i64| usize::try_from(place).ok().and_then(|place| axis.get(place)).copied();
    lines.iter().all(|&line| line != end && at(line) == Some(Use::Free))
        && at(end).is_some_and(|used| used != Use::Line)
}

fn take(axis: &mut [Use], lines: [i64; 2], end: i64) {
    lines.iter().for_each(|&line| axis[line as usize] = Use::Line);
    axis[end as usize] = Use::End;
}
