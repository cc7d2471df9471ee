//! The branches that wait their turn, in a bounded amount of memory.

use super::branching::Fixing;
use crate::lp::Corner;

/// A branch of the search.
#[derive(Clone, Default)]
pub struct Node {
    /// No hitting set in it that beats the best so far costs less.
    pub bound: f64,
    /// The branchings that lead to it.
    pub path: Vec<Fixing>,
    /// Until its first LP is solved: the mass that its last branching moved, and the value then.
    pub parent: Option<(f64, f64)>,
}

/// Where the LP stood in a node's parent, and what was fixed there.
pub struct Start {
    pub corner: Corner,
    pub fixed: Vec<Option<bool>>,
}

struct Waiting {
    node: Node,
    start: Option<Box<Start>>,
    bytes: usize,
}

#[derive(Default)]
pub struct Nodes {
    waiting: Vec<Waiting>,
    bytes: usize,
    /// The bytes that it may take.
    pub room: usize,
}

impl Nodes {
    /// With no room left, the node will have to start from wherever the LP then stands.
    pub fn push(&mut self, node: Node, start: impl FnOnce() -> Start) {
        let start = (self.bytes < self.room).then(|| Box::new(start()));
        let held = start.as_ref().map_or(0, |start| start.corner.bytes() + start.fixed.len());
        let bytes = 100 + 16 * node.path.len() + held;
        self.bytes += bytes;
        self.waiting.push(Waiting { node, start, bytes });
    }

    /// The node with the least bound, which raises the bound on the whole. When room runs short it
    /// is the newest, which finishes one branch before it opens another.
    pub fn pop(&mut self) -> Option<(Node, Option<Box<Start>>)> {
        let newest = self.waiting.len().checked_sub(1)?;
        let bound = |&at: &usize| self.waiting[at].node.bound;
        let least = || (0..=newest).min_by(|a, b| bound(a).total_cmp(&bound(b)));
        let at = if self.bytes > self.room / 4 * 3 { newest } else { least()? };
        let Waiting { node, start, bytes } = self.waiting.swap_remove(at);
        self.bytes -= bytes;
        Some((node, start))
    }

    pub fn drop_above(&mut self, cutoff: f64) {
        self.waiting.retain(|waiting| waiting.node.bound <= cutoff);
        self.bytes = self.waiting.iter().map(|waiting| waiting.bytes).sum();
    }

    pub fn least_bound(&self) -> f64 {
        self.waiting.iter().map(|waiting| waiting.node.bound).fold(f64::INFINITY, f64::min)
    }
}
