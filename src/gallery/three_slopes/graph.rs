//! Cubic graphs, chosen by name or typed as a list of edges.

use std::fmt;

use crate::error::Error;
use crate::words::count;

/// Laying out a graph takes time cubic in its size, and this one a fraction of a second.
const MAX_VERTICES: usize = 200;

/// A graph that can be asked for by name.
pub struct Named {
    pub id: &'static str,
    pub title: &'static str,
    edges: &'static str,
    /// It is drawn with this many vertices on an outer ring, and the rest on an inner one.
    pub outer: usize,
}

pub const NAMED: [Named; 5] = [
    Named { id: "k4", title: "K₄", edges: "a-b-c-a-d-b c-d", outer: 3 },
    Named { id: "k33", title: "K₃,₃", edges: "a-b-c-d-e-f-a-d b-e c-f", outer: 6 },
    Named { id: "prism", title: "Prism", edges: "a-b-c-a-d-e-f-d b-e c-f", outer: 3 },
    Named { id: "cube", title: "Cube", edges: "a-b-c-d-a-e-f-g-h-e b-f c-g d-h", outer: 4 },
    Named {
        id: "petersen",
        title: "Petersen",
        edges: "a-b-c-d-e-a-f b-g c-h d-i e-j f-h-j-g-i-f",
        outer: 5,
    },
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    /// The names, in order of first appearance.
    pub vertices: Vec<String>,
    pub edges: Vec<[usize; 2]>,
}

impl Graph {
    pub fn read(text: &str) -> Result<Self, Error> {
        let plain: String = text.chars().filter(|c| c.is_alphanumeric()).collect();
        let named = NAMED.iter().find(|named| named.id.eq_ignore_ascii_case(&plain));
        let mut graph = Self::default();
        for [from, to] in pairs(named.map_or(text, |named| named.edges))? {
            graph.add(from, to)?;
        }
        for (vertex, name) in graph.vertices.iter().enumerate() {
            let degree = graph.edges_at(vertex).len();
            if degree != 3 {
                let has = count(degree, "edge");
                let rule = format!("it has {has}, and in a cubic graph every vertex has three");
                return Err(Error::input(format!("vertex {name}"), rule));
            }
        }
        Ok(graph)
    }

    fn add(&mut self, from: &str, to: &str) -> Result<(), Error> {
        let [a, b] = [from, to].map(|name| {
            self.vertices.iter().position(|known| known == name).unwrap_or_else(|| {
                self.vertices.push(name.into());
                self.vertices.len() - 1
            })
        });
        if self.vertices.len() > MAX_VERTICES {
            return Err(Error::TooLarge { what: "vertices", limit: MAX_VERTICES });
        }
        let twin = self.edges.iter().position(|&edge| edge == [a, b] || edge == [b, a]);
        let rule = match twin {
            _ if a == b => "it is a loop, and an edge must join two different vertices".into(),
            Some(twin) => format!("it repeats edge {}, and the graph must be simple", twin + 1),
            None => {
                self.edges.push([a, b]);
                return Ok(());
            }
        };
        Err(Error::input(format!("edge {} ({from}-{to})", self.edges.len() + 1), rule))
    }

    /// The numbers of a vertex's edges, ascending.
    pub fn edges_at(&self, vertex: usize) -> Vec<usize> {
        (0..self.edges.len()).filter(|&edge| self.edges[edge].contains(&vertex)).collect()
    }

    pub fn named(&self) -> Option<&'static Named> {
        NAMED.iter().find(|named| Self::read(named.id).as_ref() == Ok(self))
    }
}

/// Dashes join names into paths. Other names pair up in order, whatever stands between them, unless
/// all have two letters: then `ab` is the edge from a to b.
fn pairs(text: &str) -> Result<Vec<[&str; 2]>, Error> {
    let in_name = |c: char| c.is_alphanumeric() || c == '_';
    let mut paths: Vec<Vec<&str>> = Vec::new();
    let mut rest = text;
    while let Some(start) = rest.find(in_name) {
        let (between, tail) = rest.split_at(start);
        let (name, tail) = tail.split_at(tail.find(|c| !in_name(c)).unwrap_or(tail.len()));
        match paths.last_mut() {
            Some(path) if between.contains(['-', '–', '—', '−']) => path.push(name),
            _ => paths.push(vec![name]),
        }
        rest = tail;
    }

    let is_edge = |name: &str| name.len() == 2 && name.bytes().all(|b| b.is_ascii_alphabetic());
    let run_together = paths.iter().all(|path| path.len() == 1 && is_edge(path[0]));
    let mut pairs = Vec::new();
    let mut lone = None;
    for path in &paths {
        match (&path[..], lone) {
            ([name], _) if run_together => pairs.push([&name[..1], &name[1..]]),
            (&[name], None) => lone = Some(name),
            (&[to], Some(from)) => {
                pairs.push([from, to]);
                lone = None;
            }
            (_, None) => pairs.extend(path.windows(2).map(|pair| [pair[0], pair[1]])),
            (_, Some(_)) => break,
        }
    }
    match lone {
        _ if pairs.is_empty() && paths.len() < 2 => {
            let names = NAMED.map(|named| named.id).join(", ");
            Err(Error::input("the graph", format!("give its edges, as in a-b, or one of {names}")))
        }
        Some(name) => {
            let cause = format!("{name} has no other end; write an edge as a-b");
            Err(Error::input(format!("edge {}", pairs.len() + 1), cause))
        }
        None => Ok(pairs),
    }
}

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (number, &[a, b]) in self.edges.iter().enumerate() {
            let comma = if number == 0 { "" } else { ", " };
            write!(f, "{comma}{}-{}", self.vertices[a], self.vertices[b])?;
        }
        Ok(())
    }
}
