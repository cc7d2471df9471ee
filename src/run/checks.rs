//! What is checked before a run starts and before its answer is returned.

use crate::error::Error;
use crate::geometry::{Incidence, PointId, near_miss};
use crate::instance::Instance;
use crate::words::{Number, count};

pub fn require_points(instance: &Instance, incidence: &Incidence) -> Result<(), Error> {
    let Some(object) = incidence.empty_objects().next() else {
        return Ok(());
    };
    let segment = incidence.members(object)[0].index();
    let hint = near_miss(instance, &instance.segments[segment]).map(|(point, distance)| {
        let at = instance.points[point].at;
        format!("; it misses point {} at {at} by {}", point.0, Number::precise(distance))
    });
    let description = instance.describe_segment(segment);
    Err(Error::EmptySegment { segment, description, hint: hint.unwrap_or_default() })
}

pub fn require_hitting_set(incidence: &Incidence, selected: &[PointId]) -> Result<(), Error> {
    match incidence.missed_by(selected).first() {
        Some(&object) => Err(Error::Solver(format!(
            "its answer misses segment {}",
            incidence.members(object)[0].0
        ))),
        None => Ok(()),
    }
}

/// A warning, if points share a position.
pub fn coincident_points(instance: &Instance, incidence: &Incidence) -> Vec<String> {
    let mut unused = PointId::all(incidence.point_count()).filter(|&p| incidence.stand_in[p] != p);
    let Some(first) = unused.next() else {
        return Vec::new();
    };
    let (used, at) = (incidence.stand_in[first], incidence.positions[first]);
    let others = match unused.count() {
        0 => String::new(),
        more => format!("; the same goes for {}", count(more, "more point")),
    };
    let named = |point: PointId| match &instance.points[point].label {
        Some(label) => format!("{} ({})", point.0, label.chars().take(20).collect::<String>()),
        None => point.0.to_string(),
    };
    vec![format!(
        "point {} coincides with point {} at {at}, which weighs no more and is used instead{others}",
        named(first),
        named(used)
    )]
}
