//! The whole LP: reduces it, solves each component and puts the answers together.

use web_time::Duration;

use super::component;
use super::covering::Bracket;
use super::reduce::{Reduced, reduce};
use crate::error::Error;
use crate::geometry::Incidence;
use crate::options::{Method, Options};
use crate::ordering::Order;
use crate::progress::{Progress, Stage, Watch};

/// A component with fewer slots than this is over too soon to report on.
const FEWEST_REPORTED: usize = 1_000;

/// Masses by point, and prices by object.
pub fn solve(
    incidence: &Incidence,
    options: &Options,
    watch: &mut Watch,
) -> Result<Bracket, Error> {
    let Reduced { forced, mut components } = reduce(incidence);
    let mut whole = Bracket {
        masses: vec![0.0; incidence.point_count()],
        prices: vec![0.0; incidence.object_count()],
        ..Bracket::default()
    };
    for (point, payer) in forced {
        whole.masses[point] = 1.0;
        payer.into_iter().for_each(|object| whole.prices[object] = incidence.weights[point]);
        whole.upper += incidence.weights[point];
    }
    whole.lower = whole.upper;

    // A search under a time limit keeps half of it; the gap that was reached is reported.
    let is_timed = matches!(options.method, Method::Exact | Method::Best | Method::LocalSearch);
    let reserve = watch.time_left().filter(|_| is_timed).map(|left| left / 2);
    // The largest comes last, so that its progress is that of the whole.
    components.order_by_key(|part| part.covering.slots.len());
    let last = components.len().saturating_sub(1);
    for (number, mut part) in components.into_iter().enumerate() {
        let scale = part.covering.normalise();
        let is_reported = part.covering.slots.len() >= FEWEST_REPORTED;
        let mut go_on = |bracket: &Bracket| {
            let lower = whole.lower + scale * bracket.lower;
            let upper = (number == last).then_some(whole.upper + scale * bracket.upper);
            let done = upper.map(|upper| share_done(upper / lower - 1.0, options.gap()));
            let progress = Progress { stage: Stage::Lp, done, lower: Some(lower), upper };
            !is_reported || (watch.report(progress) && has_time(watch, reserve))
        };
        let mut bracket = component::solve(&part.covering, options.gap(), &mut go_on);
        part.covering.drop_negligible(&mut bracket.prices);
        if watch.is_cancelled() {
            return Err(Error::Cancelled);
        }
        part.points.iter().zip(bracket.masses).for_each(|(&p, mass)| whole.masses[p] = mass);
        part.objects.iter().zip(bracket.prices).for_each(|(&o, y)| whole.prices[o] = scale * y);
        whole.upper += scale * bracket.upper;
        whole.lower += scale * bracket.lower;
    }
    Ok(whole)
}

fn has_time(watch: &Watch, reserve: Option<Duration>) -> bool {
    reserve.is_none() || watch.time_left() > reserve
}

/// The gap falls about as the square of the time.
fn share_done(gap: f64, goal: f64) -> f64 {
    let share = if goal > 0.0 { (goal / gap).sqrt() } else { gap.log10() / -12.0 };
    if share.is_nan() { 1.0 } else { share.clamp(0.0, 1.0) }
}
