//! The record of a variant that an answer carries. docs/lesson-format.md describes its text.

use super::draw::{Draw, Weights, hash};
use crate::error::Error;
use crate::format::link::Link;
use crate::geometry::Incidence;
use crate::lessons::Fingerprints;
use crate::lp;
use crate::progress::Watch;

const PLACE: &str = "the variant";

/// The whole stamp of a screen that keeps the lecturer's drawing, and the start of any other.
pub fn owner(student: &str) -> String {
    format!("{:08x}", hash(student.bytes()) >> 32)
}

/// `variant` has every decision of its run pinned.
pub fn write(student: &str, draw: Draw, variant: &Link) -> String {
    let weights = match draw.weights {
        Weights::Kept => String::new(),
        Weights::Free(number) => format!("f{number}"),
        Weights::Priced(number) => format!("p{number}"),
    };
    let shifts = draw.shifts.map(|number| number.to_string()).unwrap_or_default();
    // With no words in it, a stamp is the same after any correction to them.
    let mut bare = Link { pinned: variant.pinned.clone(), ..Link::of(variant.instance.clone()) };
    bare.instance.title.clear();
    bare.instance.notes.clear();
    bare.instance.points.iter_mut().for_each(|point| point.label = None);
    format!("{}:{weights}:{shifts}:{}", owner(student), bare.encode())
}

fn read(text: &str) -> Option<(Draw, Link)> {
    let [weights, shifts, link] = text.split(':').collect::<Vec<_>>()[..] else { return None };
    let weights = match weights.split_at_checked(1) {
        None if weights.is_empty() => Weights::Kept,
        Some(("f", number)) => Weights::Free(number.parse().ok()?),
        Some(("p", number)) => Weights::Priced(number.parse().ok()?),
        _ => return None,
    };
    let shifts = if shifts.is_empty() { None } else { Some(shifts.parse().ok()?) };
    Some((Draw { weights, shifts }, Link::decode(link).ok()?))
}

/// The variant of `base` that a stamp records, or `None` if it records that `base` was kept.
/// It fails unless that is one of this student's.
pub fn restore(base: &Link, student: &str, stamp: &str) -> Result<Option<Link>, Error> {
    Ok(restore_draw(base, student, stamp)?.map(|(_, variant)| variant))
}

pub fn restore_draw(
    base: &Link,
    student: &str,
    stamp: &str,
) -> Result<Option<(Draw, Link)>, Error> {
    let foreign = || Error::input(PLACE, "it does not belong to this ID");
    let damaged = || Error::input(PLACE, "its record cannot be read");
    let rest = stamp.strip_prefix(&owner(student)).ok_or_else(foreign)?;
    if rest.is_empty() {
        return Ok(None);
    }
    let (draw, seen) = rest.strip_prefix(':').and_then(read).ok_or_else(damaged)?;
    if Fingerprints::of(seen.clone()).layout != Fingerprints::of(base.clone()).layout {
        return Err(Error::input(PLACE, "it is one of another drawing"));
    }
    let incidence = Incidence::new(&seen.instance)?;
    seen.pinned.validate(&incidence)?;
    let masses = seen.pinned.masses.as_deref().ok_or_else(damaged)?;

    let mut variant = draw.weigh(base, student, masses)?;
    let weights = variant.instance.points.iter().map(|point| point.weight);
    let shifts = draw.shifts(&variant, student, masses)?;
    if !weights.eq(seen.instance.points.iter().map(|point| point.weight))
        || (shifts.is_some() && shifts != seen.pinned.shifts)
    {
        return Err(foreign());
    }
    // Solvers may differ in their masses, but not in the LP's value.
    if base.pinned.masses.as_deref() != Some(masses)
        && lp::given_masses(&base.instance, &incidence)?.is_none()
    {
        let solved = lp::solve(&incidence, &base.options, &mut Watch::silent())?;
        if solved.with_mass(&incidence, masses.to_vec()).gap() > 0.0 {
            return Err(Error::input(PLACE, "its masses are not optimal"));
        }
    }
    variant.options.shifts = None;
    variant.pinned = seen.pinned;
    Ok(Some((draw, variant)))
}
