//! The library's entry point, and the result that it returns.

use std::ops::ControlFlow;

use serde::Serialize;

use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::lp::mass;
use crate::options::{Method, Options};
use crate::progress::{Progress, Watch};
use crate::run::{Pinned, Run};

/// A hitting set, and what is known about its quality.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Solution {
    /// The method that ran.
    pub method: Method,
    /// The seed that was given or drawn.
    pub seed: u64,
    /// The hitting set, as ascending point numbers.
    pub selected: Vec<usize>,
    /// Its weight.
    pub cost: f64,
    /// For `round` and `derandomized`: the part of `selected` that the lattices picked.
    pub phase_one: Option<Vec<usize>>,
    /// For `round` and `derandomized`: the rest of `selected`.
    pub repair: Option<Vec<usize>>,
    /// For `round` and `derandomized`: the shift of each rounded line.
    pub shifts: Option<Vec<f64>>,
    /// For `round` and `derandomized`: the rounded directions, as vectors.
    pub directions: Option<Vec<[f64; 2]>>,
    /// For `round` and `derandomized` on an instance with groups: how their unions were rounded.
    pub unions: Option<Unions>,
    /// For `local-search`: where it ended.
    pub local_search: Option<LocalSearch>,
    /// The fractional solution.
    pub lp: Lp,
    /// The exact expected cost of `round`; with three or more directions, the upper bound that
    /// sums the repairs. May be missing on large input, except for `derandomized`.
    pub expected: Option<f64>,
    /// What is proved of the cost.
    pub guarantee: Guarantee,
    /// True only when it is proved that no hitting set is cheaper.
    pub optimal: bool,
    /// What the user should know about the input or the run.
    pub warnings: Vec<String>,
}

/// Corollary 4.2's step from unions of segments to single segments.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Unions {
    /// The most segments in one group.
    pub h: usize,
    /// The segments that were rounded, ascending: each group's heaviest, and every lone one.
    pub chosen: Vec<usize>,
    /// The mass that was rounded on each point: `min(1, h * x)`.
    pub mass: Vec<f64>,
}

/// The parameters of Section 5.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct LocalSearch {
    /// The paper's t: the most points that one swap took out.
    pub swap: usize,
    /// The least k for which the instance is k-restricted (Definition 5.1). There is none with
    /// three directions or more, or with groups.
    pub k: Option<usize>,
    /// True when no improving swap is left; false when the search was stopped first.
    pub settled: bool,
}

/// The feasible fractional solution that was used.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Lp {
    /// Its cost: that of the given masses, if any; before a union's scaling.
    pub value: f64,
    /// Its value on each point.
    pub mass: Vec<f64>,
    /// A proved lower bound on the LP's optimum, and equal to it when that was solved exactly.
    pub lower_bound: f64,
    /// A feasible dual solution: one number for each segment, adding up to `lower_bound`. A union's
    /// stands at its first segment. The segments through a point exceed its weight only by rounding.
    pub dual: Vec<f64>,
    /// `value` as a fraction such as "100/3", or a whole number. It is there only when `mass` and
    /// `dual` were checked as fractions, in exact arithmetic, and proved each other optimal.
    pub exact: Option<String>,
}

/// The bound on the cost. For `round` it bounds the expectation, and one run may exceed it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Guarantee {
    /// The best factor that the paper proves for this instance and method, relative to `lp.value`.
    /// A proved optimum from `exact` has the factor 1, relative to itself.
    pub factor: Option<f64>,
    /// A smaller factor for the same run, where there is one. Its proof is this project's own: it
    /// is not in the paper, and has not been peer reviewed.
    pub improved_factor: Option<f64>,
    /// `lp.value / lp.lower_bound - 1`: against the optimum, the factor is `1 + gap` times larger.
    pub gap: f64,
}

impl Solution {
    pub(crate) fn of(run: &Run, incidence: &Incidence) -> Self {
        let numbers = |points: &[PointId]| points.iter().map(|point| point.index()).collect();
        let reals = |parts: &[u64]| parts.iter().copied().map(mass::to_f64).collect();
        let rounded = run.rounded();
        let vectors = run.plan.primary.iter().map(|direction| direction.vector().map(|c| c as f64));
        Self {
            method: run.method,
            seed: run.seed,
            selected: numbers(&run.selected),
            cost: run.cost,
            phase_one: rounded.map(|rounded| numbers(&rounded.phase_one)),
            repair: rounded.map(|rounded| numbers(&rounded.repair)),
            shifts: rounded.map(|rounded| reals(&rounded.shifts)),
            directions: rounded.map(|_| vectors.collect()),
            unions: rounded.filter(|_| run.plan.union_size > 1).map(|_| Unions {
                h: run.plan.union_size,
                chosen: (0..run.plan.chosen.len()).filter(|&s| run.plan.chosen[s]).collect(),
                mass: reals(&run.plan.mass),
            }),
            local_search: run.local().map(|local| LocalSearch {
                swap: local.swap,
                k: local.restriction,
                settled: local.settled,
            }),
            lp: Lp {
                value: run.fractional.value,
                mass: reals(&run.fractional.mass),
                lower_bound: run.fractional.lower_bound,
                dual: dual_by_segment(incidence, &run.fractional.prices),
                exact: run.fractional.exact_value.map(|value| value.to_string()),
            },
            expected: run.expected,
            guarantee: Guarantee {
                factor: run.factor(),
                improved_factor: run.improved_factor(),
                gap: run.fractional.gap(),
            },
            optimal: run.is_optimal(incidence),
            warnings: run.warnings.clone(),
        }
    }
}

fn dual_by_segment(incidence: &Incidence, prices: &[f64]) -> Vec<f64> {
    let mut dual = vec![0.0; incidence.spans.len()];
    for (object, &price) in incidence.objects().zip(prices) {
        dual[incidence.members(object)[0]] = price;
    }
    dual
}

/// Finds a hitting set. The result has been checked to hit every segment.
///
/// # Errors
///
/// When the instance or an option is invalid, a segment holds no point, or the method does not
/// apply to the instance.
pub fn solve(instance: &Instance, options: &Options) -> Result<Solution, Error> {
    solve_watched(instance, options, &mut Watch::silent())
}

/// Like [`solve`], but calls `on_progress` during long work. When that breaks, a search returns
/// its best solution so far.
///
/// ```
/// use std::ops::ControlFlow;
/// use hitseg::{Instance, Method, Options, Stage};
///
/// let json = r#"{"points": [{"x": 0, "y": 0}], "segments": [{"from": [0, 0], "to": [1, 0]}]}"#;
/// let (instance, _warnings) = Instance::read(json.as_bytes())?;
/// let mut options = Options::default();
/// options.method = Method::Exact;
///
/// // Settle for the first answer that is proved within 1% of the optimum.
/// let solution = hitseg::solve_with_progress(&instance, &options, |progress| {
///     match (progress.stage, progress.lower, progress.upper) {
///         (Stage::Searching, Some(lower), Some(upper)) if upper <= 1.01 * lower => {
///             ControlFlow::Break(())
///         }
///         _ => ControlFlow::Continue(()),
///     }
/// })?;
/// assert_eq!(solution.selected, [0]);
/// # Ok::<(), hitseg::Error>(())
/// ```
///
/// # Errors
///
/// As [`solve`], and [`Error::Cancelled`] when stopped before there was a solution.
pub fn solve_with_progress(
    instance: &Instance,
    options: &Options,
    mut on_progress: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Solution, Error> {
    solve_watched(instance, options, &mut Watch::new(&mut on_progress))
}

fn solve_watched(
    instance: &Instance,
    options: &Options,
    watch: &mut Watch,
) -> Result<Solution, Error> {
    let incidence = Incidence::new(instance)?;
    let run = Run::answer(instance, &incidence, options, &Pinned::default(), watch)?;
    Ok(Solution::of(&run, &incidence))
}
