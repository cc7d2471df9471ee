//! What was changed and why it works, in words and as things to mark.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Ringed;
use crate::error::Error;
use crate::geometry::{Incidence, PointId, SegmentId};
use crate::instance::Instance;
use crate::options::Options;
use crate::progress::Watch;
use crate::words::{Number, count};
use crate::{lp, search};

/// How long to look for the optimum. Without it the explanation only lacks a number.
const SECONDS: f64 = 1.0;

#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Explanation {
    /// One sentence for each change.
    pub changes: Vec<String>,
    pub why: String,
    pub outcome: String,
    /// In order round the ring.
    pub ring_points: Vec<PointId>,
    pub ring_segments: Vec<SegmentId>,
    /// New, or with a new weight.
    pub changed_points: Vec<PointId>,
    pub new_segments: Vec<SegmentId>,
}

impl Explanation {
    pub(super) fn new(old: &Instance, ringed: &Ringed, watch: &mut Watch) -> Result<Self, Error> {
        let new = &ringed.instance;
        let reweighted = ringed.reweighted(old);
        let new_points: Vec<_> = PointId::all(new.points.len()).skip(old.points.len()).collect();
        let new_segments: Vec<_> =
            SegmentId::all(new.segments.len()).skip(old.segments.len()).collect();

        let weight = |instance: &Instance, p: PointId| Number::precise(instance.points[p].weight);
        let mut changes = Vec::new();
        changes
            .extend(old.has_masses().then(|| "Dropped the given masses, to use the LP's.".into()));
        for &point in &new_points {
            changes.push(format!(
                "Added point {}, of weight {}.",
                name(new, point),
                weight(new, point)
            ));
        }
        for &segment in &new_segments {
            let ends = [new.segments[segment].from, new.segments[segment].to];
            let [from, to] = ends.map(|end| {
                let point = ringed.points.iter().find(|&&point| new.points[point].at == end);
                point.map_or(end.to_string(), |&point| name(new, point))
            });
            changes.push(format!("Added a segment from {from} to {to}."));
        }
        for &point in &reweighted {
            let (name, from, to) = (name(new, point), weight(old, point), weight(new, point));
            changes.push(format!("Changed the weight of {name} from {from} to {to}."));
        }

        let length = ringed.points.len();
        let why = format!(
            "The {} that are marked form an odd cycle. With the mass 1/2 on each point, each of its \
             {length} segments has a mass of exactly 1. Since {length} is odd, a hitting set must hit one \
             segment twice, or use a point outside the cycle. With these weights, both are more expensive.",
            count(length, "point"),
        );
        let outcome = match bounds(&Incidence::new(new)?, watch)? {
            (lp, Some(optimum)) if optimum > lp => gap_in_words(lp, optimum),
            (lp, _) => format!(
                "The LP's value is {}, and every hitting set costs more.",
                Number::short(lp)
            ),
        };
        Ok(Self {
            changes,
            why,
            outcome,
            ring_points: ringed.points.clone(),
            ring_segments: ringed.segments.clone(),
            changed_points: [reweighted, new_points].concat(),
            new_segments,
        })
    }
}

/// Refuses a drawing whose LP is already below its optimum.
pub(super) fn require_no_gap(incidence: &Incidence, watch: &mut Watch) -> Result<(), Error> {
    match bounds(incidence, watch)? {
        (lp, Some(optimum)) if optimum > lp * (1.0 + 1e-9) => Err(Error::NotApplicable(format!(
            "This drawing is fractional already. {}",
            gap_in_words(lp, optimum)
        ))),
        _ => Ok(()),
    }
}

fn gap_in_words(lp: f64, optimum: f64) -> String {
    let (lp, optimum) = (Number::short(lp), Number::short(optimum));
    format!("The LP's value is {lp}, and OPT is {optimum}.")
}

/// The LP's optimum, and the integer one if it could be proved.
fn bounds(incidence: &Incidence, watch: &mut Watch) -> Result<(f64, Option<f64>), Error> {
    let fractional =
        lp::solve(incidence, &Options { gap: Some(0.0), ..Options::default() }, watch)?;
    if fractional.is_integral() {
        return Ok((fractional.value, Some(fractional.value)));
    }
    let optimum = search::optimum(incidence, &fractional, SECONDS, watch)?;
    Ok((fractional.value, optimum.proved.then_some(optimum.cost)))
}

fn name(instance: &Instance, point: PointId) -> String {
    instance.points[point].label.clone().unwrap_or_else(|| format!("p{}", point.0))
}
