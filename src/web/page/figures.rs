//! The figures that the learner moves, and the algorithm by hand. All of it is quick.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::analysis::{self, Comb, ExpectedRepair, Focus, RankedPair, Reach, RowTerms, Sides};
use crate::error::Error;
use crate::geometry::PointId;
use crate::lessons::{self, Board, ExchangeGraph, GraphPiece, Steps, StepsProgress};
use crate::run::Run;

const BOW_PIECES: u32 = 12;
/// As a share of its length.
const BOW_DEPTH: f64 = 0.18;

/// "2/3" where there is such a fraction, and decimals otherwise.
#[wasm_bindgen(js_name = asFraction)]
pub fn as_fraction(value: f64) -> String {
    lessons::fraction(value)
}

/// 1 - x and e^-x.
#[wasm_bindgen(js_name = missAndBound)]
pub fn miss_and_bound(mass: f64) -> Vec<f64> {
    vec![1.0 - mass, analysis::tail_bound(1, mass)]
}

/// The bytes of a drawing to run the algorithm on by hand.
#[wasm_bindgen(js_name = practiceDrawing)]
pub fn practice_drawing(seed: u32) -> Result<Vec<u8>, JsError> {
    Ok(lessons::practice(seed.into())?.to_bytes())
}

#[wasm_bindgen(js_name = instructiveSeed)]
pub fn instructive_seed(start: u32) -> u32 {
    lessons::instructive_seed(start)
}

/// Each `None` means that the figure does not apply to this point, or would be too crowded.
#[wasm_bindgen]
impl Explorer {
    /// `points` are neighbours on one line, in order.
    #[wasm_bindgen(js_name = combOver)]
    pub fn comb_over(&self, points: &[u32]) -> Result<Option<Ts<Comb>>, JsError> {
        let comb = analysis::comb(&self.incidence, &self.solved()?.plan, &self.known(points));
        comb.as_ref().map(plain).transpose()
    }

    /// As `chancesAt`, for a drawing that is small enough to need no worker.
    #[wasm_bindgen(js_name = focusAt)]
    pub fn focus_at(&self, point: u32) -> Result<Option<Ts<Focus>>, JsError> {
        let focus = analysis::focus(&self.incidence, &self.solved()?.plan, PointId(point), 0);
        focus.as_ref().map(plain).transpose()
    }

    #[wasm_bindgen(js_name = reachAt)]
    pub fn reach_at(&self, point: u32, mass: f64) -> Result<Option<Ts<Reach>>, JsError> {
        self.sides(point).map(|sides| plain(&sides.reach(mass))).transpose()
    }

    #[wasm_bindgen(js_name = rankedAt)]
    pub fn ranked_at(
        &self,
        point: u32,
        alpha: f64,
        beta: f64,
    ) -> Result<Option<Ts<RankedPair>>, JsError> {
        self.sides(point).map(|sides| plain(&sides.ranked(alpha, beta))).transpose()
    }

    /// Empty if the figure does not apply.
    #[wasm_bindgen(js_name = topRunsAt)]
    pub fn top_runs_at(&self, point: u32) -> Result<Vec<Ts<analysis::TopRun>>, JsError> {
        let runs = analysis::top_runs(&self.incidence, &self.solved()?.plan, PointId(point));
        runs.iter().flatten().map(plain).collect()
    }

    #[wasm_bindgen(js_name = expectedRepairAt)]
    pub fn expected_repair_at(&self, point: u32) -> Result<Option<Ts<ExpectedRepair>>, JsError> {
        let sum = analysis::expected_repair(&self.incidence, self.solved()?, PointId(point));
        sum.as_ref().map(plain).transpose()
    }

    #[wasm_bindgen(js_name = rowTermsAt)]
    pub fn row_terms_at(&self, point: u32) -> Result<Option<Ts<RowTerms>>, JsError> {
        let sum = analysis::row_terms(&self.incidence, self.solved()?, PointId(point));
        sum.as_ref().map(plain).transpose()
    }

    /// From `L / O`.
    #[wasm_bindgen(js_name = exchangeGraph)]
    pub fn exchange_graph(&self, sets: &str) -> Result<Ts<ExchangeGraph>, JsError> {
        plain(&ExchangeGraph::read(&self.bare_board()?, sets)?.0)
    }

    /// The x and y of places along a bow between two points, which keeps clear of their segment.
    #[wasm_bindgen(js_name = bowBetween)]
    pub fn bow_between(&self, from: usize, to: usize) -> Vec<f64> {
        let points = &self.figure().layout.points;
        let (Some(a), Some(b)) = (points.get(from.min(to)), points.get(from.max(to))) else {
            return Vec::new();
        };
        let (dx, dy) = (b.x - a.x, b.y - a.y);
        let place = |piece: u32| {
            let along = f64::from(piece) / f64::from(BOW_PIECES);
            let aside = 4.0 * BOW_DEPTH * along * (1.0 - along);
            [a.x + along * dx + aside * dy, a.y + along * dy - aside * dx]
        };
        (0..=BOW_PIECES).flat_map(place).collect()
    }

    #[wasm_bindgen(js_name = exchangePieces)]
    pub fn exchange_pieces(
        &self,
        sets: &str,
        aside: &[u32],
    ) -> Result<Vec<Ts<GraphPiece>>, JsError> {
        let graph = ExchangeGraph::read(&self.bare_board()?, sets)?.0;
        graph.pieces(&self.known(aside)).iter().map(plain).collect()
    }

    #[wasm_bindgen(js_name = stepsProgress)]
    pub fn steps_progress(&self, answer: &[f64]) -> Result<Ts<StepsProgress>, JsError> {
        plain(&Steps::new(&self.bare_board()?)?.progress(answer)?)
    }
}

impl Explorer {
    pub(super) fn solved(&self) -> Result<&Run, Error> {
        self.run.as_ref().ok_or_else(|| Error::input("the drawing", "it is not solved"))
    }

    pub(super) fn bare_board(&self) -> Result<Board<'_>, Error> {
        Board::new(self.instance(), &self.incidence, self.solved()?, None)
    }

    fn known(&self, points: &[u32]) -> Vec<PointId> {
        let all = points.iter().copied().map(PointId);
        all.filter(|point| point.index() < self.incidence.point_count()).collect()
    }

    fn sides(&self, point: u32) -> Option<Sides> {
        Sides::new(&self.incidence, &self.run.as_ref()?.plan, PointId(point))
    }
}
