//! The Proof tab and the challenges.

use js_sys::Function;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Explorer, Solved, plain, watched};
use crate::analysis::{self, Experiment, Focus, GapVerdict, Independent, Ledger};
use crate::analysis::{Prices, Runs, SharedShift, Tally, Worst};
use crate::format::link::Link;
use crate::geometry::PointId;
use crate::lp::{self, mass};
use crate::options::Options;
use crate::scene::{Camera, View};
use crate::search;

/// Past this many points, the exact LP takes longer than anyone waits for a verdict on the gap.
const MOST_POINTS_EXACT: usize = 2_000;

#[wasm_bindgen(js_name = proofLedger)]
pub fn proof_ledger(snapshot: &[u8]) -> Result<Ts<Ledger>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    plain(&analysis::ledger(&incidence, &run))
}

#[wasm_bindgen(js_name = dualPrices)]
pub fn dual_prices(snapshot: &[u8]) -> Result<Ts<Prices>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    plain(&analysis::prices(&incidence, &run.fractional))
}

/// `report` is given the tally after each batch but the last.
#[wasm_bindgen(js_name = manyRoundings)]
pub fn many_roundings(
    snapshot: &[u8],
    seed: u32,
    report: Option<Function>,
) -> Result<Ts<Tally>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    let mut experiment = Experiment::new(&incidence, seed);
    loop {
        experiment.advance(&incidence, &run.plan);
        let tally = plain(&experiment.tally(&run.plan))?;
        if experiment.is_done() {
            return Ok(tally);
        }
        if let Some(report) = &report {
            _ = report.call1(&JsValue::NULL, &tally.into());
        }
    }
}

/// `None` when every direction is rounded, so that no line has blocks.
#[wasm_bindgen(js_name = chancesAt)]
pub fn chances_at(
    snapshot: &[u8],
    point: u32,
    direction: usize,
) -> Result<Option<Ts<Focus>>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    analysis::focus(&incidence, &run.plan, PointId(point), direction)
        .as_ref()
        .map(plain)
        .transpose()
}

#[wasm_bindgen(js_name = tossCoins)]
pub fn toss_coins(snapshot: &[u8], seed: u32) -> Result<Ts<Independent>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    plain(&analysis::independent(&incidence, &run.plan, seed.into()))
}

#[wasm_bindgen(js_name = shareShift)]
pub fn share_shift(snapshot: &[u8], point: Option<u32>) -> Result<Ts<SharedShift>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    plain(&analysis::shared_shift(&incidence, &run.plan, point.map(PointId)))
}

/// The bytes of a drawing on which a shared shift breaks the guarantee.
#[wasm_bindgen(js_name = sharedShiftTrap)]
pub fn shared_shift_trap() -> Vec<u8> {
    let notes = "All rows have the same masses, so a shared shift picks the same column in each \
        of them. Then every other column needs a repair.";
    Link::of(analysis::full_grid(5, 5).described("One shift for all rows", notes)).to_bytes()
}

#[wasm_bindgen(js_name = worstShifts)]
pub fn worst_shifts(snapshot: &[u8]) -> Result<Ts<Worst>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    plain(&analysis::worst_shifts(&incidence, &run.plan))
}

/// Spends up to `seconds` on proving OPT.
#[wasm_bindgen(js_name = measureGap)]
pub fn measure_gap(
    snapshot: &[u8],
    seconds: f64,
    report: Option<Function>,
) -> Result<Ts<GapVerdict>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    watched(report, |watch| {
        // The run's masses may be given by hand, or only nearly optimal.
        let mut fractional = run.fractional;
        if fractional.gap() > 0.0 && incidence.point_count() <= MOST_POINTS_EXACT {
            let exact = Options { gap: Some(0.0), ..Options::default() };
            fractional = lp::solve(&incidence, &exact, watch)?;
        }
        let mut optimum = || {
            let found = search::optimum(&incidence, &fractional, seconds, watch).ok()?;
            found.proved.then_some(found.cost)
        };
        plain(&analysis::gap_verdict(&incidence, &fractional, &mut optimum))
    })
}

#[wasm_bindgen]
impl Explorer {
    /// The camera that shows the part of the drawing that a figure is about.
    #[wasm_bindgen(js_name = fitAround)]
    pub fn fit_around(&self, view: Ts<View>, points: &[u32]) -> Result<Ts<Camera>, JsError> {
        let points = points.iter().copied().map(PointId);
        let known: Vec<_> = points.filter(|p| p.index() < self.incidence.point_count()).collect();
        plain(&self.figure().fit_around(&view.to_rust()?, &known))
    }

    /// Empty if there is no such point.
    #[wasm_bindgen(js_name = nameOfPoint)]
    pub fn name_of_point(&self, point: u32) -> String {
        let point = Some(PointId(point)).filter(|p| p.index() < self.incidence.point_count());
        point.map(|point| self.figure().name(point)).unwrap_or_default()
    }

    /// Empty if there is no such row.
    #[wasm_bindgen(js_name = nameOfRow)]
    pub fn name_of_row(&self, row: usize) -> String {
        let run = self.run.as_ref().filter(|run| row < run.plan.rows.len());
        run.map(|run| self.figure().row_name(run, row)).unwrap_or_default()
    }

    /// `None` unless the run is a rounding.
    #[wasm_bindgen(js_name = runsAt)]
    pub fn runs_at(&self, point: u32, direction: usize) -> Result<Option<Ts<Runs>>, JsError> {
        let runs = self.run.as_ref().and_then(|run| {
            analysis::runs(&self.incidence, &run.plan, run.rounded()?, PointId(point), direction)
        });
        runs.as_ref().map(plain).transpose()
    }

    /// The shifts of one of the roundings of `manyRoundings`.
    #[wasm_bindgen(js_name = shiftsOfRounding)]
    pub fn shifts_of_rounding(&self, seed: u32, number: usize) -> Vec<f64> {
        let shifts = self.run.iter().flat_map(|run| Experiment::shifts(&run.plan, seed, number));
        shifts.map(mass::to_f64).collect()
    }
}
