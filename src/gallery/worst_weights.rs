//! "Find the worst weights": a drawing with the widest integrality gap that its weights can give.

use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::lp::{self, ExactLp, Fraction};
use crate::options::Options;
use crate::progress::Watch;
use crate::run::require_points;
use crate::search::worst_weights::{self, Certainty, Effort};
use crate::words::Number;

/// Each start solves the drawing's LP again, and past this size too few of them fit in the time.
const MAX_POINTS: usize = 500;
const MAX_SEGMENTS: usize = 2_000;

pub struct Reweighted {
    /// The same points and segments, with no given masses.
    pub instance: Instance,
    pub lp: f64,
    pub optimum: f64,
    /// OPT / LP, where it could be checked in exact arithmetic.
    pub exact_ratio: Option<Fraction>,
    pub own_ratio: Option<f64>,
    pub has_gap: bool,
    pub certainty: Certainty,
    /// The points that play no part in the gap: they cost nothing, or the LP does not use them.
    pub idle: Vec<PointId>,
}

impl Reweighted {
    pub fn worst(drawing: &Instance, effort: Effort, watch: &mut Watch) -> Result<Self, Error> {
        if drawing.points.len() > MAX_POINTS {
            return Err(Error::TooLarge { what: "points for this search", limit: MAX_POINTS });
        }
        if drawing.segments.len() > MAX_SEGMENTS {
            return Err(Error::TooLarge { what: "segments for this search", limit: MAX_SEGMENTS });
        }
        if drawing.segments.is_empty() {
            return Err(Error::NotApplicable("there is no segment, so there is no ratio".into()));
        }
        let incidence = Incidence::new(drawing)?;
        require_points(drawing, &incidence)?;
        let worst_weights::Found { weights, optimum, has_gap, certainty, own_ratio } =
            worst_weights::find(&incidence, effort, watch)?;

        let mut instance = drawing.clone();
        for (point, &weight) in instance.points.iter_mut().zip(&weights) {
            (point.weight, point.mass) = (weight, None);
        }
        // The ratio that is reported comes from the drawing itself, not from the search's pieces.
        let incidence = Incidence::new(&instance)?;
        let exactly = Options { gap: Some(0.0), ..Options::default() };
        let fractional = lp::solve(&incidence, &exactly, &mut Watch::silent())?;
        let exact_ratio = ExactLp::check(&incidence, &fractional)
            .filter(|_| weights.iter().all(|weight| weight.fract() == 0.0))
            .and_then(|exact| Fraction::new(optimum as u64, 1).checked_div(exact.value));
        let is_idle = |&p: &PointId| has_gap && (weights[p] == 0.0 || fractional.mass[p] == 0);
        let idle = PointId::all(weights.len()).filter(is_idle).collect();
        let lp = fractional.value;
        Ok(Self { instance, lp, optimum, exact_ratio, own_ratio, has_gap, certainty, idle })
    }

    pub fn ratio(&self) -> f64 {
        self.optimum / self.lp
    }

    /// "5/4 = 1.25".
    pub fn ratio_in_words(&self) -> String {
        let decimal = Number::precise(self.ratio());
        match self.exact_ratio.filter(|_| self.has_gap) {
            Some(fraction) => format!("{fraction} = {decimal}"),
            None => decimal.to_string(),
        }
    }

    /// How far the ratio can be trusted to be the largest.
    pub fn certainty_in_words(&self) -> &'static str {
        match (self.certainty, self.has_gap) {
            (Certainty::Largest, true) => "It is proved that no weights give a larger ratio.",
            (Certainty::Largest, false) => "It is proved that no weights give this drawing a gap.",
            (Certainty::BestFound, true) => {
                "This is the best ratio that was found. Other weights may give a larger one."
            }
            (Certainty::BestFound, false) => {
                "No weights with a gap were found, but it is not proved that there are none."
            }
            (Certainty::Stopped, _) => {
                "The search was cut short, so this is only the best ratio that was found by then."
            }
        }
    }

    /// The drawing without its idle points, and without the segments that a free point hits. Its
    /// LP has the same value, and its optimum is no less.
    pub fn trimmed(&self) -> Result<Instance, Error> {
        let incidence = Incidence::new(&self.instance)?;
        let Instance { points, segments, .. } = &self.instance;
        let is_free = |point: PointId| points[point].weight == 0.0;
        let costly = incidence
            .segments()
            .filter(|&segment| !incidence.points_of(incidence.object_of[segment]).any(is_free));
        let used = PointId::all(points.len()).filter(|point| !self.idle.contains(point));
        Ok(Instance {
            points: used.map(|point| points[point].clone()).collect(),
            segments: costly.map(|segment| segments[segment].clone()).collect(),
            ..self.instance.clone()
        })
    }
}
