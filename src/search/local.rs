//! The `local-search` method: swaps from a careless start, and the exchange graph at the end.

use super::clock::Clock;
use super::cover::Cover;
use super::exchange::Exchange;
use super::system::SetSystem;
use super::{Move, Reason, Search, optimum, swaps};
use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::lp::Fractional;
use crate::options::Options;
use crate::progress::Watch;
use crate::random::Random;
use crate::words::Number;

/// Past this many points the exchange graph cannot be read, and its optimum is out of reach.
const MAX_EXCHANGE_POINTS: usize = 2_000;
/// The work for the exchange graph's optimum: enough for a drawing, and not noticed.
const EXCHANGE_WORK: u64 = 100_000;
/// How long a link's answer is checked for swaps, in seconds.
const REVIEW_SECONDS: f64 = 5.0;

/// Where local search ended.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "explorer", derive(serde::Serialize, serde::Deserialize))]
pub struct Local {
    /// The paper's t.
    pub swap: usize,
    /// Whether it is certain that no improving swap is left.
    pub settled: bool,
    /// Only the page draws it, and only for a small instance.
    pub exchange: Option<Exchange>,
}

pub(super) fn run(
    incidence: &Incidence,
    fractional: &Fractional,
    options: &Options,
    seed: u64,
    watch: &mut Watch,
) -> Result<Search, Error> {
    require_equal_weights(incidence)?;
    let system = SetSystem::essential(incidence)?;
    let mut cover = swaps::careless_start(&system, &mut Random::new(seed));
    let mut moves = vec![Move::adding(Reason::Start, cover.points())];
    let mut clock = Clock::new(watch, None, fractional.lower_bound);
    let swap = options.swap.unwrap_or(swaps::DEFAULT_SWAP);
    let floor = fewest_points(incidence, fractional);
    let (made, settled) = swaps::descend(&mut cover, swap, floor, &mut clock);
    moves.extend(Move::all(Reason::Swap, made));
    let cause = clock.interruption().filter(|_| !settled);
    let warning = cause.map(|cause| format!("{cause}, so an improving swap may be left"));
    let exchange = exchange(incidence, &cover.points(), &mut clock);
    let local = Some(Local { swap, settled, exchange });
    Ok(Search { moves, local, warnings: warning.into_iter().collect(), ..Search::default() })
}

/// Checks whether a link's `points` are a local optimum.
pub(super) fn review(
    incidence: &Incidence,
    fractional: &Fractional,
    options: &Options,
    points: &[PointId],
    watch: &mut Watch,
) -> Result<Search, Error> {
    require_equal_weights(incidence)?;
    let system = SetSystem::essential(incidence)?;
    let stand_ins: Vec<_> = points.iter().map(|&point| incidence.stand_in[point]).collect();
    let mut cover = Cover::new(&system, &stand_ins);
    let mut clock = Clock::new(watch, Some(REVIEW_SECONDS), fractional.lower_bound);
    let swap = options.swap.unwrap_or(swaps::DEFAULT_SWAP);
    let floor = fewest_points(incidence, fractional);
    let (made, finished) = swaps::descend(&mut cover, swap, floor, &mut clock);
    let settled = finished && made.is_empty();
    let warning = (!settled).then(|| "an improving swap may be left in the link's answer".into());
    let local = Some(Local { swap, settled, exchange: exchange(incidence, points, &mut clock) });
    Ok(Search { local, warnings: warning.into_iter().collect(), ..Search::default() })
}

fn require_equal_weights(incidence: &Incidence) -> Result<(), Error> {
    let weight = |point: PointId| Number::precise(incidence.weights[point]);
    let differ = |pair: &&[PointId]| incidence.weights[pair[0]] != incidence.weights[pair[1]];
    match incidence.distinct.windows(2).find(differ) {
        Some(&[a, b]) => Err(Error::NotApplicable(format!(
            "local search does not apply to weighted input: Section 5 counts points, but point {} \
             weighs {} and point {} weighs {}",
            a.0,
            weight(a),
            b.0,
            weight(b)
        ))),
        _ => Ok(()),
    }
}

/// By the LP's bound. A hitting set of this size has no improving swap, however large t is.
fn fewest_points(incidence: &Incidence, fractional: &Fractional) -> usize {
    match incidence.distinct.first().map(|&point| incidence.weights[point]) {
        Some(weight) if weight > 0.0 => (fractional.lower_bound / weight - 1e-6).ceil() as usize,
        _ => 0,
    }
}

fn exchange(incidence: &Incidence, local: &[PointId], clock: &mut Clock) -> Option<Exchange> {
    if !cfg!(any(test, feature = "explorer")) || incidence.point_count() > MAX_EXCHANGE_POINTS {
        return None;
    }
    let optimum = optimum::within(incidence, EXCHANGE_WORK, clock).ok()?;
    Some(Exchange::new(incidence, local, optimum))
}
