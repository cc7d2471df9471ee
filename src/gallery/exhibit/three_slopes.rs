//! Three slopes in both directions: from a vertex cover to a hitting set, and back.

use std::f64::consts::TAU;

use serde::Serialize;
use tsify::Tsify;

use crate::error::Error;
use crate::gallery::three_slopes::{self, GADGET, Graph};
use crate::geometry::{Incidence, PointId, SegmentId};

/// The radius of a named graph's inner ring, where the outer one's is 1.
const INNER_RING: f64 = 0.46;

#[derive(Serialize, Tsify)]
pub struct GraphDiagram {
    /// If it is one of the named graphs.
    pub id: Option<String>,
    pub vertices: Vec<VertexGadget>,
    pub edges: Vec<EdgeLine>,
    /// The points that the staircases need by themselves: two each.
    pub base: usize,
}

#[derive(Serialize, Tsify)]
pub struct VertexGadget {
    pub name: String,
    /// Where to draw it, within the unit circle; y grows downward.
    pub at: [f64; 2],
    pub staircase: Vec<PointId>,
}

#[derive(Serialize, Tsify)]
pub struct EdgeLine {
    pub ends: [usize; 2],
    pub line: SegmentId,
}

impl GraphDiagram {
    pub fn new(graph: &Graph) -> Self {
        let (named, all) = (graph.named(), graph.vertices.len());
        let outer = named.map_or(all, |named| named.outer);
        let vertex = |(number, name): (usize, &String)| {
            let radius = match all - outer {
                _ if number < outer => 1.0,
                1 => 0.0,
                _ => INNER_RING,
            };
            // An even ring is turned to stand on an edge, as an odd one does.
            let turn = (number % outer) as f64 - if outer.is_multiple_of(2) { 0.5 } else { 0.0 };
            let (sin, cos) = (TAU * turn / outer as f64).sin_cos();
            let staircase = (GADGET * number..GADGET * (number + 1)).map(PointId::new).collect();
            VertexGadget { name: name.clone(), at: [radius * sin, -radius * cos], staircase }
        };
        let edge = |(number, &ends)| EdgeLine { ends, line: SegmentId::new(number) };
        Self {
            id: named.map(|named| named.id.into()),
            vertices: graph.vertices.iter().enumerate().map(vertex).collect(),
            edges: graph.edges.iter().enumerate().map(edge).collect(),
            base: 2 * all,
        }
    }
}

/// A set of vertices, and the points that stand for it.
#[derive(Serialize, Tsify)]
pub struct CoverReading {
    /// For each vertex: whether it is in the set, and how many of its points are selected.
    pub chosen: Vec<bool>,
    pub picks: Vec<usize>,
    /// For each edge.
    pub covered: Vec<bool>,
    pub selected: Vec<PointId>,
}

impl CoverReading {
    pub fn of_vertices(graph: &Graph, chosen: &[bool]) -> Self {
        Self::new(graph, three_slopes::hitting_set(chosen))
    }

    pub fn of_hitting_set(graph: &Graph, selected: Vec<PointId>) -> Result<Self, Error> {
        super::require_hitting_set(&Incidence::new(&three_slopes::instance(graph))?, &selected)?;
        Ok(Self::new(graph, selected))
    }

    fn new(graph: &Graph, selected: Vec<PointId>) -> Self {
        let chosen = three_slopes::cover(graph, &selected);
        Self {
            picks: three_slopes::picks_by_vertex(graph, &selected),
            covered: graph.edges.iter().map(|&[a, b]| chosen[a] || chosen[b]).collect(),
            chosen,
            selected,
        }
    }
}
