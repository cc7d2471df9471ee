//! The corners of the feasible masses, by the double description method, in whole numbers.

use crate::geometry::gcd;
use crate::search::system::SetSystem;

/// The corners multiply with the points. Past this many, or this many comparisons of two (some
/// tens of milliseconds), climbing is the better use of the time.
const MOST_CORNERS: usize = 4_000;
const MOST_STEPS: usize = 30_000_000;

/// A corner, or a direction in which the feasible masses go on for ever.
struct Ray {
    /// A numerator for each point, then their denominator, which is 0 for a direction.
    parts: Vec<u64>,
    /// A bit for each part that is 0, then one for each set that holds exactly 1.
    tight: u128,
}

/// Masses among which are those of the largest ratio. `None` if they are too many to list.
pub fn worth_trying(system: &SetSystem) -> Option<Vec<Vec<f64>>> {
    let count = system.point_count();
    // Every corner of a graph has halves on some of its points, and weights of 0 can drop the others.
    if system.sets().all(|set| system.points_of(set).len() == 2) {
        return Some(vec![vec![0.5; count]]);
    }
    let fractional = rays(system)?.into_iter().filter(|ray| ray.parts[count] > 1);
    let masses = |Ray { parts, .. }| {
        parts[..count].iter().map(|&n| n as f64 / parts[count] as f64).collect()
    };
    Some(fractional.map(masses).collect())
}

fn rays(system: &SetSystem) -> Option<Vec<Ray>> {
    let width = system.point_count() + 1;
    if width + system.set_count() > u128::BITS as usize {
        return None;
    }
    let axis = |at: usize| Ray {
        parts: (0..width).map(|other| u64::from(other == at)).collect(),
        tight: ((1 << width) - 1) ^ (1 << at),
    };
    let mut rays: Vec<_> = (0..width).map(axis).collect();
    let mut steps = 0;
    for set in system.sets() {
        let bit = 1 << (width + set.index());
        let excess = |ray: &Ray| {
            let held: i128 = system.points_of(set).iter().map(|&p| i128::from(ray.parts[p])).sum();
            held - i128::from(ray.parts[width - 1])
        };
        let excesses: Vec<_> = rays.iter().map(excess).collect();
        let tights: Vec<_> = rays.iter().map(|ray| ray.tight).collect();
        let with_sign = |sign: i128| -> Vec<_> {
            (0..rays.len()).filter(|&at| excesses[at].signum() == sign).collect()
        };
        let (inside, outside) = (with_sign(1), with_sign(-1));
        let mut crossings = Vec::new();
        for &out in &outside {
            steps += inside.len();
            for &kept in &inside {
                // Two rays span an edge if no third is tight wherever both of them are.
                let shared = tights[out] & tights[kept];
                if shared.count_ones() as usize + 2 < width {
                    continue;
                }
                steps += tights.len();
                if tights.iter().filter(|&&tight| tight & shared == shared).nth(2).is_none() {
                    let parts = blend((&rays[out], excesses[kept]), (&rays[kept], -excesses[out]))?;
                    crossings.push(Ray { parts, tight: shared | bit });
                }
            }
            if steps > MOST_STEPS || rays.len() - outside.len() + crossings.len() > MOST_CORNERS {
                return None;
            }
        }
        let met = rays.into_iter().zip(excesses).filter(|&(_, excess)| excess >= 0);
        let marked = |(ray, excess): (Ray, i128)| Ray {
            tight: ray.tight | (bit * u128::from(excess == 0)),
            ..ray
        };
        rays = met.map(marked).chain(crossings).collect();
    }
    Some(rays)
}

/// A sum of multiples of two rays, in lowest terms. `None` if its numbers are too large.
fn blend((a, times_a): (&Ray, i128), (b, times_b): (&Ray, i128)) -> Option<Vec<u64>> {
    let sum = |(&a, &b): (&u64, &u64)| {
        u32::try_from(times_a * i128::from(a) + times_b * i128::from(b)).ok().map(u64::from)
    };
    let parts: Vec<_> = a.parts.iter().zip(&b.parts).map(sum).collect::<Option<_>>()?;
    let divisor = parts.iter().copied().fold(0, gcd);
    Some(parts.into_iter().map(|part| part / divisor).collect())
}
