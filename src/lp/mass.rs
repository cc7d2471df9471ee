//! Masses as integers, so that Lemma 2.2 holds for every shift and not just for most.

use crate::geometry::{Incidence, PointId, gcd};
use crate::instance::Mass;

/// A mass of 1. Every denominator up to 22 and every decimal with six places divides it, and it is
/// exact in an `f64`. Links store masses and shifts in this unit, so it never changes.
pub const UNIT: u64 = 1_000_000 * 27 * 7 * 11 * 13 * 17 * 19;

/// A solver's value this close to a simple fraction is that fraction.
const DUST: f64 = 1e-9;
/// The simple fractions are the multiples of one over this: denominators up to 16.
const SIMPLE: u64 = 720_720;

pub fn from_f64(value: f64) -> u64 {
    (value.clamp(0.0, 1.0) * UNIT as f64).round() as u64
}

pub fn to_f64(mass: u64) -> f64 {
    mass as f64 / UNIT as f64
}

/// Like [`from_f64`], but without a solver's dust: 0.4999999999 is a half.
pub fn snapped(value: f64) -> u64 {
    let nearest = (value.clamp(0.0, 1.0) * SIMPLE as f64).round();
    if (value - nearest / SIMPLE as f64).abs() <= DUST {
        nearest as u64 * (UNIT / SIMPLE)
    } else {
        from_f64(value)
    }
}

/// The simplest way to write a mass that reads back as the same integer.
pub fn written(mass: u64) -> Mass {
    let divisor = gcd(mass, UNIT);
    match UNIT / divisor {
        denominator @ 2..=1000 => Mass::Fraction(mass / divisor, denominator),
        _ => Mass::Decimal(to_f64(mass)),
    }
}

/// The weighted sum of the masses.
pub fn cost(incidence: &Incidence, masses: &[u64]) -> f64 {
    let terms = incidence.weights.iter().zip(masses).map(|(weight, &mass)| weight * to_f64(mass));
    terms.fold(0.0, |sum, term| sum + term)
}

/// Gives each object that is short what it lacks, on a point that already has mass if it can.
pub fn top_up(incidence: &Incidence, masses: &mut [u64]) {
    for (object, _) in incidence.short_objects(|point| masses[point], UNIT) {
        let points = incidence.points_of(object);
        // An earlier top-up may have helped this object too.
        let lacking = UNIT.saturating_sub(points.clone().map(|point| masses[point]).sum());
        let rank = |&point: &PointId| (masses[point] == 0, incidence.weights[point].to_bits());
        if let Some(point) = points.min_by_key(rank) {
            masses[point] += lacking;
        }
    }
}
