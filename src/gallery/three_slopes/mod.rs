//! Appendix D: vertex cover in a cubic graph as whole lines of three slopes.
//!
//! The paper builds the dual picture and then applies duality. This is the result, drawn directly:
//! w and y are vertical lines, x and z horizontal ones, each edge is a diagonal, and a vertex's five
//! sets are five points that form a staircase.

mod graph;
mod layout;

pub use graph::{Graph, NAMED};

use super::grid;
use crate::geometry::PointId;
use crate::instance::{Instance, Point};
use layout::Layout;

pub const TITLE: &str = "Three slopes";
pub const NOTES: &str = "Each vertex of a graph is a staircase of five points, and each edge is a \
    diagonal. The staircases with three picked points, rather than two, form a vertex cover.";
/// Starts the last line of the notes, which lets the page recognise the construction.
pub const SOURCE: &str = "\nGraph: ";

/// The points of one vertex. They are consecutive, in order along its staircase.
pub const GADGET: usize = 5;

/// The first segments are the edges' diagonals.
pub fn instance(graph: &Graph) -> Instance {
    let layout = Layout::new(graph);
    let mut instance = Instance::default();
    let diagonal = |&sum: &i64| grid::line((sum / 2, sum - sum / 2), (1, -1));
    instance.segments.extend(layout.diagonals.iter().map(diagonal));
    for (staircase, name) in layout.staircases.iter().zip(&graph.vertices) {
        for (place, &cell) in staircase.iter().enumerate() {
            let label = Some(format!("{name}{}", ['₁', '₂', '₃', '₄', '₅'][place]));
            instance.points.push(Point { label, ..grid::point(cell, 1.0) });
        }
        let directions = [(0, 1), (1, 0), (0, 1), (1, 0)];
        instance.segments.extend(staircase.iter().zip(directions).map(|(&c, d)| grid::line(c, d)));
    }
    instance.described(TITLE, format!("{NOTES}{SOURCE}{graph}"))
}

/// Three points for each vertex in `cover` and two for each other. They hit the diagonals of the
/// covered edges, and every other line.
pub fn hitting_set(cover: &[bool]) -> Vec<PointId> {
    let wanted = |p: &PointId| (p.index() % GADGET).is_multiple_of(2) == cover[p.index() / GADGET];
    PointId::all(GADGET * cover.len()).filter(wanted).collect()
}

/// How many of each vertex's points are selected.
pub fn picks_by_vertex(graph: &Graph, selected: &[PointId]) -> Vec<usize> {
    let mut picks = vec![0; graph.vertices.len()];
    selected.iter().for_each(|point| picks[point.index() / GADGET] += 1);
    picks
}

/// The vertices with more than two points. The only two points that hit a vertex's four lines are
/// on no diagonal, so for a hitting set these vertices cover every edge.
pub fn cover(graph: &Graph, selected: &[PointId]) -> Vec<bool> {
    picks_by_vertex(graph, selected).iter().map(|&picks| picks > 2).collect()
}
