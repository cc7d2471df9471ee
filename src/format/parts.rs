//! One instance from several files, sheets or lists.

use super::field;
use crate::error::Error;
use crate::instance::Instance;
use crate::words::listed;

pub fn is_whole(instance: &Instance) -> bool {
    !instance.points.is_empty() && !instance.segments.is_empty()
}

/// Why these are not the parts of one drawing, if several have points.
pub fn rivalry<'a>(parts: impl Iterator<Item = (&'a str, &'a Instance)>) -> Option<String> {
    let with_points = parts.filter(|(_, instance)| !instance.points.is_empty());
    let names: Vec<String> = with_points.map(|(name, _)| name.into()).collect();
    let names = (names.len() > 1).then(|| listed(&names))?;
    Some(format!("{names} each hold points, so they may be different drawings"))
}

/// The first title and the first notes are the whole's.
pub fn joined(parts: Vec<Instance>) -> Result<Instance, Error> {
    let mut parts = parts.into_iter();
    let mut whole = parts.next().unwrap_or_default();
    for Instance { title, notes, points, segments } in parts {
        for (kept, text) in [(&mut whole.title, title), (&mut whole.notes, notes)] {
            if kept.is_empty() {
                *kept = text;
            }
        }
        points.into_iter().try_for_each(|point| field::add_point(&mut whole, point))?;
        segments.into_iter().try_for_each(|segment| field::add_segment(&mut whole, segment))?;
    }
    Ok(whole)
}
