//! The masses that an instance supplies in place of the LP's.

use super::mass::{self, UNIT};
use crate::error::Error;
use crate::geometry::Incidence;
use crate::instance::Instance;

/// The shortfall that is forgiven, 1e-6, so that three masses of 0.333333 are enough.
pub const SHORTFALL: u64 = UNIT / 1_000_000;

/// The masses as written, with those of coincident points moved to the one that is used.
pub fn as_written(instance: &Instance, incidence: &Incidence) -> Vec<u64> {
    let mut masses = vec![0; instance.points.len()];
    for (point, &stand_in) in instance.points.iter().zip(&incidence.stand_in) {
        let given = point.mass.map_or(0, |given| mass::from_f64(given.value()));
        masses[stand_in] = (masses[stand_in] + given).min(UNIT);
    }
    masses
}

/// The given masses made exactly feasible, or `None` if the instance gives none.
pub fn given_masses(instance: &Instance, incidence: &Incidence) -> Result<Option<Vec<u64>>, Error> {
    if !instance.has_masses() {
        return Ok(None);
    }
    let mut masses = as_written(instance, incidence);
    if let Some(&(object, has)) = incidence.short_objects(|p| masses[p], UNIT - SHORTFALL).first() {
        let segment = incidence.members(object)[0].index();
        let description = instance.describe_segment(segment);
        return Err(Error::ShortSegment { segment, description, mass: mass::to_f64(has) });
    }
    mass::top_up(incidence, &mut masses);
    Ok(Some(masses))
}
