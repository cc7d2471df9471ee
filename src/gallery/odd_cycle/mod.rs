//! "Make it fractional": a small change after which no optimum of the LP is integral.
//!
//! Take a ring of an odd number of points in which neighbours share a segment. Half of each point
//! hits each of those segments exactly once, which whole points cannot do. So we look for a ring
//! that the drawing has or nearly has, complete it, and move a few weights until hitting each of
//! its segments exactly once, by its own points, is the only optimum by a margin that shows.

mod explain;
mod ringed;
mod rings;
mod sketch;
mod weights;

pub use explain::Explanation;
pub use ringed::Ringed;

use crate::error::Error;
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::progress::Watch;
use crate::run::require_points;
use sketch::Sketch;
use weights::Scale;

/// Each ring that is tried costs a few LPs. Larger instances are seldom integral anyway.
const MAX_POINTS: usize = 1_000;
const MAX_SEGMENTS: usize = 4_000;
/// The most points and segments to add. A ring that needs more is as well drawn on its own.
const MAX_ADDITIONS: usize = 8;
/// Once some change works, a search with more additions than this seldom finds a smaller one.
const ENOUGH_ADDITIONS: usize = 2;
/// How many rings are given weights, for each number of additions.
const TRIES: usize = 8;

/// Given masses are dropped, since they would hide the LP's. Nothing else is moved or removed.
pub fn make_fractional(old: &Instance, watch: &mut Watch) -> Result<(Ringed, Explanation), Error> {
    if old.points.len() > MAX_POINTS {
        return Err(Error::TooLarge { what: "points for this search", limit: MAX_POINTS });
    }
    if old.segments.len() > MAX_SEGMENTS {
        return Err(Error::TooLarge { what: "segments for this search", limit: MAX_SEGMENTS });
    }
    let mut drawing = old.clone();
    drawing.points.iter_mut().for_each(|point| point.mass = None);
    let incidence = Incidence::new(&drawing)?;
    require_points(&drawing, &incidence)?;
    if !old.has_masses() {
        explain::require_no_gap(&incidence, watch)?;
    }

    let scale = Scale::of(&incidence.weights);
    let ringed = smallest_change(&drawing, &incidence, scale)?
        .or_else(|| sketch::rings_beside(&drawing, scale.typical).find_map(stands_alone))
        .ok_or_else(|| Error::NotApplicable("there is no room for an odd cycle here".into()))?;
    let explanation = Explanation::new(old, &ringed, watch)?;
    Ok((ringed, explanation))
}

fn smallest_change(
    drawing: &Instance,
    incidence: &Incidence,
    scale: Scale,
) -> Result<Option<Ringed>, Error> {
    let sketch = Sketch::new(drawing, incidence, scale.typical)?;
    let mut best: Option<Ringed> = None;
    for additions in 0..=MAX_ADDITIONS {
        for ring in rings::find(&sketch, additions).iter().take(TRIES) {
            let fewest = best.as_ref().map_or(usize::MAX, |best| best.edits(drawing));
            if fewest <= additions {
                return Ok(best);
            }
            let fitted = weights::fit(sketch.inked(ring), drawing.points.len(), scale);
            best = fitted.filter(|fitted| fitted.edits(drawing) < fewest).or(best);
        }
        let is_enough =
            |best: &Ringed| additions >= ENOUGH_ADDITIONS || best.edits(drawing) <= additions + 1;
        if best.as_ref().is_some_and(is_enough) {
            break;
        }
    }
    Ok(best)
}

/// A ring of equal weights is fractional as it is, unless a whole line passes through it.
fn stands_alone(ringed: Ringed) -> Option<Ringed> {
    let incidence = Incidence::new(&ringed.instance).ok()?;
    let touches = |&object: &_| incidence.points_of(object).any(|p| ringed.points.contains(&p));
    (incidence.objects().filter(touches).count() == ringed.points.len()).then_some(ringed)
}
