//! The decisions that a link holds, so that it shows the same run whatever a later solver finds.

use super::Run;
use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::lp::mass::UNIT;
use crate::search::Move;

/// Whatever is `None` is worked out as usual. Masses and shifts are in parts of [`UNIT`].
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Pinned {
    pub masses: Option<Vec<u64>>,
    pub shifts: Option<Vec<u64>>,
    pub moves: Option<Vec<Move>>,
    /// The other side of local search's exchange graph. It counts only together with `moves`.
    pub optimum: Option<Vec<PointId>>,
}

impl Pinned {
    pub fn of(run: &Run) -> Self {
        Self {
            masses: Some(run.fractional.mass.clone()),
            shifts: run.rounded().map(|rounded| rounded.shifts.clone()),
            moves: run.search().map(|search| search.moves.clone()),
            optimum: run.exchange().map(|exchange| exchange.optimum.points.clone()),
        }
    }

    /// A link can be damaged, so nothing in it is taken on trust.
    pub(crate) fn validate(&self, incidence: &Incidence) -> Result<(), Error> {
        let damaged = |cause| Err(Error::input("the link", cause));
        let points = incidence.point_count();
        if let Some(masses) = &self.masses {
            if masses.len() != points || masses.iter().any(|&mass| mass > UNIT) {
                return damaged("its masses are not one for each point, between 0 and 1");
            }
            if !incidence.short_objects(|point| masses[point], UNIT).is_empty() {
                return damaged("its masses add up to less than 1 on a segment");
            }
        }
        if self.shifts.iter().flatten().any(|&shift| shift >= UNIT) {
            return damaged("a shift is not in [0, 1)");
        }
        let moved = self.moves.iter().flatten().flat_map(|m| m.added.iter().chain(&m.removed));
        if moved.chain(self.optimum.iter().flatten()).any(|point| point.index() >= points) {
            return damaged("a move names a point that is not there");
        }
        if self.optimum.as_ref().is_some_and(|optimum| !incidence.missed_by(optimum).is_empty()) {
            return damaged("its optimum leaves a segment unhit");
        }
        Ok(())
    }
}
