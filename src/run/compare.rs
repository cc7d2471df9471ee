//! Every method on one instance and one LP, side by side.

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::{Pinned, Run};
use crate::error::Error;
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::options::{Method, Options};
use crate::progress::Watch;
use crate::rounding::Plan;

/// How one method did.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Standing {
    pub method: Method,
    pub cost: f64,
    /// Missing when the LP costs nothing.
    pub ratio_to_lp: Option<f64>,
    /// Missing until some method has proved the optimum.
    pub ratio_to_optimum: Option<f64>,
    pub factor: Option<f64>,
    pub optimal: bool,
    /// Without the LP, which all methods share.
    pub seconds: f64,
    /// Those that are this method's own.
    pub warnings: Vec<String>,
    /// For `round`, whose cost depends on its random shifts. May be missing on large input.
    pub expected: Option<Expectation>,
}

/// The expected cost of a rounding, over all shifts.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Expectation {
    pub cost: f64,
    /// Whether `cost` only bounds it, since the repairs of several directions may overlap.
    pub upper_bound: bool,
    pub ratio_to_lp: Option<f64>,
    pub ratio_to_optimum: Option<f64>,
}

impl Expectation {
    pub fn new(incidence: &Incidence, plan: &Plan, cost: f64, lp: f64) -> Self {
        let repaired = incidence.directions.iter().filter(|d| !plan.primary.contains(d));
        let upper_bound = repaired.count() > 1;
        Self { cost, upper_bound, ratio_to_lp: ratio(cost, lp), ratio_to_optimum: None }
    }
}

impl Standing {
    pub fn of(incidence: &Incidence, run: &Run, seconds: f64) -> Self {
        let lp = run.fractional.value;
        let expected = run.expected.filter(|_| run.method == Method::Round);
        Self {
            method: run.method,
            cost: run.cost,
            ratio_to_lp: ratio(run.cost, lp),
            ratio_to_optimum: None,
            factor: run.factor(),
            optimal: run.is_optimal(incidence),
            seconds,
            warnings: run.search().map(|search| search.warnings.clone()).unwrap_or_default(),
            expected: expected.map(|cost| Expectation::new(incidence, &run.plan, cost, lp)),
        }
    }
}

/// Runs `options.method` on the masses and the seed of `first`, and on its shifts if both are
/// `round`. The time limit counts from the moment `watch` was made.
pub fn contend(
    instance: &Instance,
    incidence: &Incidence,
    first: &Run,
    options: &Options,
    watch: &mut Watch,
) -> Result<(Run, Standing), Error> {
    let method = options.method;
    let options = Options { seed: Some(first.seed), shifts: None, ..options.clone() };
    let same_shifts = first.rounded().filter(|_| [first.method, method] == [Method::Round; 2]);
    let pinned = Pinned { shifts: same_shifts.map(|r| r.shifts.clone()), ..Pinned::default() };
    let (fractional, started) = (first.fractional.clone(), Instant::now());
    watch.set_time_limit(options.time_limit);
    let run = Run::from_fractional(instance, incidence, fractional, &options, &pinned, watch)?;
    let standing = Standing::of(incidence, &run, started.elapsed().as_secs_f64());
    Ok((run, standing))
}

/// Measures every method against the optimum, and returns it, if one of them proved it.
pub fn share_optimum(standings: &mut [Standing]) -> Option<f64> {
    let optimum = standings.iter().find(|standing| standing.optimal)?.cost;
    for standing in standings {
        standing.optimal |= standing.cost <= optimum;
        standing.ratio_to_optimum = ratio(standing.cost, optimum);
        if let Some(expected) = &mut standing.expected {
            expected.ratio_to_optimum = ratio(expected.cost, optimum);
        }
    }
    Some(optimum)
}

fn ratio(cost: f64, base: f64) -> Option<f64> {
    (base > 0.0).then(|| cost / base)
}
