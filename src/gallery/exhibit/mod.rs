//! What the page shows beside a construction: its proof's objects, as plain data.

mod gap;
mod three_slopes;
mod tight;
mod two_sat;

pub use gap::GapProof;
pub use three_slopes::{CoverReading, GraphDiagram};
pub use tight::TightCurve;
pub use two_sat::{FormulaGadgets, Normalisation, Valuation};

use serde::Serialize;
use tsify::Tsify;

use super::three_slopes::Graph;
use super::two_sat::{Formula, Reduction};
use crate::error::Error;
use crate::gallery;
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::random::Random;

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "name", rename_all = "kebab-case")]
pub enum Construction {
    Gap,
    Tight { k: usize },
    TwoSat { formula: String },
    ThreeSlopes { graph: String },
}

impl Construction {
    /// The construction that an instance is, so that a link or a file needs nothing more to bring
    /// its panel back. Titles, labels and masses may differ: the proofs do not rest on them.
    pub fn of(instance: &Instance) -> Option<Self> {
        if instance.points.iter().any(|point| point.weight != 1.0) {
            return None;
        }
        let is = |built: &Instance| {
            built.segments == instance.segments
                && built.points.iter().map(|p| p.at).eq(instance.points.iter().map(|p| p.at))
        };
        let source = |start: &str| instance.notes.rsplit_once(start)?.1.lines().next();

        if let Some(Ok(formula)) = source(gallery::two_sat::SOURCE).map(Formula::read) {
            let Reduction { formula, instance, .. } = Reduction::new(formula);
            return is(&instance).then(|| Self::TwoSat { formula: formula.to_string() });
        }
        if let Some(Ok(graph)) = source(gallery::three_slopes::SOURCE).map(Graph::read) {
            let fits =
                instance.points.len() == gallery::three_slopes::GADGET * graph.vertices.len();
            return (fits && is(&gallery::three_slopes::instance(&graph)))
                .then(|| Self::ThreeSlopes { graph: graph.to_string() });
        }
        if is(&gallery::gap::instance()) {
            return Some(Self::Gap);
        }
        let k = (2..=gallery::tight::MAX_K).find(|k| k.pow(4) == instance.points.len())?;
        is(&gallery::tight::instance(k)).then_some(Self::Tight { k })
    }
}

/// A random point of each object that is still unhit, in random order. A good hitting set is
/// canonical already, so it takes a careless one to show what reading back has to do.
pub fn careless_hitting_set(incidence: &Incidence, random: &mut Random) -> Vec<PointId> {
    let mut objects: Vec<_> = incidence.objects().collect();
    random.shuffle(&mut objects);
    let mut picked = vec![false; incidence.point_count()];
    for object in objects {
        let points: Vec<_> = incidence.points_of(object).collect();
        if !points.is_empty() && !points.iter().any(|&point| picked[point]) {
            picked[points[random.index(points.len())]] = true;
        }
    }
    PointId::all(picked.len()).filter(|&point| picked[point]).collect()
}

fn require_hitting_set(incidence: &Incidence, selected: &[PointId]) -> Result<(), Error> {
    let refuse = |cause: String| Err(Error::input("the hitting set", cause));
    let mut picked = vec![false; incidence.point_count()];
    for point in selected {
        match picked.get_mut(point.index()) {
            Some(picked @ false) => *picked = true,
            Some(_) => return refuse(format!("it has point {} twice", point.0)),
            None => return refuse(format!("there is no point {}", point.0)),
        }
    }
    match incidence.objects().find(|&object| !incidence.points_of(object).any(|p| picked[p])) {
        Some(object) => refuse(format!("it misses segment {}", incidence.members(object)[0].0)),
        None => Ok(()),
    }
}
