//! The facts that the panels show.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::geometry::{Direction, PointId};
use crate::options::{Method, Options};
use crate::rounding::{best_primary_count, directions_factor};
use crate::run::Run;

/// Only this many directions are offered to choose from.
const MOST_DIRECTIONS: usize = 24;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DrawingSummary {
    title: String,
    notes: String,
    points: usize,
    segments: usize,
    /// How many objects hold no point. While there is one, nothing can be solved.
    empty: usize,
    unweighted: bool,
    given_masses: bool,
    directions: Vec<NamedDirection>,
    /// With three directions or more: formula (1) for k = 1, 2 and so on.
    factors: Vec<f64>,
}

#[derive(Serialize, Tsify)]
pub struct NamedDirection {
    name: String,
    /// `None` if JavaScript's numbers cannot hold it.
    vector: Option<[i32; 2]>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RunSummary {
    method: Method,
    seed: f64,
    lp_value: f64,
    /// "100/3", if that was proved to be the LP's optimum in exact arithmetic.
    lp_exact: Option<String>,
    lower_bound: f64,
    gap: f64,
    integral: bool,
    cost: f64,
    /// For a rounding: the costs of Phase I and of the repairs.
    phases: Option<[f64; 2]>,
    expected: Option<f64>,
    factor: Option<f64>,
    /// The factor in symbols, and the cost that it allows.
    formula: Option<String>,
    bound: Option<f64>,
    optimal: bool,
    rows: usize,
    blocks: usize,
    /// The directions that are rounded, by name.
    primary: Vec<String>,
    warnings: Vec<String>,
}

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(js_name = drawingSummary)]
    pub fn drawing_summary(&self) -> Result<Ts<DrawingSummary>, JsError> {
        let (instance, incidence) = (self.instance(), &self.incidence);
        let named = |direction: &Direction| {
            let [dx, dy] = direction.vector().map(|part| i32::try_from(part).ok());
            NamedDirection { name: direction.to_string(), vector: dx.zip(dy).map(Into::into) }
        };
        let d = incidence.directions.len();
        let most_primary = if d > 2 { d.min(best_primary_count(d) + 4) } else { 0 };
        plain(&DrawingSummary {
            title: instance.title.clone(),
            notes: instance.notes.clone(),
            points: instance.points.len(),
            segments: instance.segments.len(),
            empty: incidence.empty_objects().count(),
            unweighted: incidence.is_unweighted(),
            given_masses: instance.has_masses(),
            directions: incidence.directions.iter().take(MOST_DIRECTIONS).map(named).collect(),
            factors: (1..=most_primary).map(|k| directions_factor(d, k)).collect(),
        })
    }

    #[wasm_bindgen(js_name = runSummary)]
    pub fn run_summary(&self) -> Result<Option<Ts<RunSummary>>, JsError> {
        self.run.as_ref().map(|run| plain(&self.summarise(run))).transpose()
    }

    pub fn options(&self) -> Result<Ts<Options>, JsError> {
        plain(&self.options)
    }
}

impl Explorer {
    fn summarise(&self, run: &Run) -> RunSummary {
        let cost = |points: &Vec<PointId>| self.incidence.cost(points);
        // The factor of `exact` is against the optimum, not the LP.
        let factor = run.factor().filter(|_| run.method != Method::Exact);
        let plan = &run.plan;
        let formula = factor.map(|factor| match (plan.union_size, plan.theorem) {
            (1, theorem) if factor == theorem.factor() => theorem.formula(),
            _ => crate::words::Number::short(factor).to_string(),
        });
        RunSummary {
            method: run.method,
            seed: run.seed as f64,
            lp_value: run.fractional.value,
            lp_exact: crate::story::exact_lp_text(&self.incidence, &run.fractional),
            lower_bound: run.fractional.lower_bound,
            gap: run.fractional.gap(),
            integral: run.fractional.is_integral(),
            cost: run.cost,
            phases: run.rounded().map(|rounded| [&rounded.phase_one, &rounded.repair].map(cost)),
            expected: run.expected,
            factor,
            formula,
            bound: factor.map(|factor| factor * run.fractional.value),
            optimal: run.is_optimal(&self.incidence),
            rows: plan.rows.len(),
            blocks: run.rounded().map_or(0, |rounded| rounded.blocks.len()),
            primary: plan.primary.iter().map(Direction::to_string).collect(),
            warnings: run.warnings.clone(),
        }
    }
}
