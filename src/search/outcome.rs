//! What the searches return: plain data, which a run keeps.

use super::moves::Move;
use crate::geometry::PointId;

/// How a method reached its hitting set, starting from no points.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Search {
    pub moves: Vec<Move>,
    /// Whether the method itself proved that nothing is cheaper.
    pub proved_optimal: bool,
    /// What the method itself proved of the optimum; 0 if nothing.
    pub lower_bound: f64,
    /// The factor that the paper proves for this method and instance.
    pub factor: Option<f64>,
    /// For local search.
    pub local: Option<Local>,
    pub warnings: Vec<String>,
}

/// The cheapest hitting set that was found.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Optimum {
    /// Ascending.
    pub points: Vec<PointId>,
    pub cost: f64,
    /// Whether nothing is cheaper. Only then may `cost` be called OPT.
    pub proved: bool,
    /// At most OPT, and equal to `cost` when that is proved.
    pub lower_bound: f64,
}

/// Where local search ended.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Local {
    /// The paper's t.
    pub swap: usize,
    /// Definition 5.1's k, where the instance has one.
    pub restriction: Option<usize>,
    /// Whether it is certain that no improving swap is left.
    pub settled: bool,
    /// Only for a picture, and only of a small instance.
    pub exchange: Option<Exchange>,
}

/// Any part of the local solution may be traded for its neighbours, and everything stays hit.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Exchange {
    /// The other side; only the best that was found unless it is `proved`.
    pub optimum: Optimum,
    /// Each joins a point of the local solution alone to a point of the optimum alone.
    pub edges: Vec<(PointId, PointId)>,
}
