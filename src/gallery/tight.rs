//! Appendix B: the grids on which the unweighted analysis is tight.

use super::grid;
use crate::instance::{Instance, Mass, Point};
use crate::words::Number;

/// The grid has k⁴ points, and this is the last k that keeps them well under a million.
pub const MAX_K: usize = 30;

/// A k² by k² grid in which every stretch of k points is a segment, with masses 1/k.
pub fn instance(k: usize) -> Instance {
    let (side, reach) = ((k * k) as i64, k as i64 - 1);
    let mass = Some(Mass::Fraction(1, k as u64));
    let points =
        (0..side * side).map(|cell| Point { mass, ..grid::point((cell % side, cell / side), 1.0) });
    let runs = (0..side).flat_map(|line| (0..side - reach).map(move |start| (line, start)));
    let horizontal = runs.clone().map(|(y, x)| grid::segment((x, y), (x + reach, y)));
    let vertical = runs.map(|(x, y)| grid::segment((x, y), (x, y + reach)));
    let notes = format!(
        "Any {k} consecutive points form a segment, and every mass is 1/{k}. Phase I alone costs \
         OPT = {}. With the repairs, the expected cost is {} times OPT.",
        optimum(k),
        Number::short(ratio(k)),
    );
    Instance::new(points.collect(), horizontal.chain(vertical).collect())
        .described(format!("The tight family, k = {k}"), notes)
}

/// The optimum, which is also the LP's and the cost of Phase I for any shifts.
pub fn optimum(k: usize) -> f64 {
    k as f64 * k as f64 * k as f64
}

/// The expected cost over the optimum: 1 + Σ (k − a + 1) αᵃ / k, with α = (1 − 1/k)ᵏ.
pub fn ratio(k: usize) -> f64 {
    let alpha = (0..k).fold(1.0, |power, _| power * (1.0 - 1.0 / k as f64));
    let column = (1..=k).fold(0.0, |sum, times| (sum + times as f64) * alpha);
    1.0 + column / k as f64
}
