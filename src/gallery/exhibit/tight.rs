//! The tight family's ratio as a function of k.

use serde::Serialize;
use tsify::Tsify;

use crate::gallery::tight;
use crate::rounding::Theorem;

/// The curve goes on past the grids that can be built, to where it has all but met its limit.
const FURTHER: [usize; 9] = [40, 50, 70, 100, 150, 200, 300, 500, 1_000];

#[derive(Serialize, Tsify)]
pub struct TightCurve {
    /// By ascending k, from 2.
    pub members: Vec<TightMember>,
    /// 1 + 1/(e − 1).
    pub limit: f64,
}

#[derive(Serialize, Tsify)]
pub struct TightMember {
    pub k: usize,
    pub points: f64,
    pub optimum: f64,
    pub expected: f64,
    pub ratio: f64,
}

impl TightCurve {
    pub fn new() -> Self {
        let member = |k: usize| {
            let (optimum, ratio) = (tight::optimum(k), tight::ratio(k));
            TightMember { k, points: optimum * k as f64, optimum, expected: optimum * ratio, ratio }
        };
        let members = (2..=tight::MAX_K).chain(FURTHER).map(member).collect();
        Self { members, limit: Theorem::Unweighted.factor() }
    }
}
