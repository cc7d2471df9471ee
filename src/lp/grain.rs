//! How much cheaper than a hitting set the next cheaper one must be.

use crate::geometry::gcd;

/// Whole numbers below this add up with no rounding.
const EXACT: f64 = (1u64 << 53) as f64;
/// Of other costs, those that differ by less than this share are equal.
const NOISE: f64 = 1e-12;
/// No sum of weights, and no bound, is off by this share.
const MARGIN: f64 = 1e-9;

/// Every cost is a multiple of `size`, up to the share `blur`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grain {
    size: f64,
    blur: f64,
}

impl Grain {
    /// Finds whole numbers, decimals, and decimal multiples of the least weight.
    pub fn of(weights: &[f64]) -> Self {
        let least = weights.iter().copied().filter(|&w| w > 0.0).fold(f64::MAX, f64::min);
        let tenths = |first: f64| std::iter::successors(Some(first), |unit| Some(unit / 10.0));
        let blurred = tenths(1.0).take(7).chain(tenths(least).take(4)).map(|unit| (unit, 1e-14));
        let in_units = |(unit, blur): (f64, f64)| {
            let divisor = weights.iter().try_fold(0, |divisor, weight| {
                let count = weight / unit;
                let is_whole = count < EXACT && (count - count.round()).abs() <= blur * count / 4.0;
                is_whole.then(|| gcd(divisor, count.round() as u64))
            })?;
            Some(Self { size: divisor as f64 * unit, blur })
        };
        let found = [(1.0, 0.0)].into_iter().chain(blurred).find_map(in_units);
        found.unwrap_or(Self { size: 0.0, blur: NOISE })
    }

    /// Whether costs up to this one are added up with no rounding.
    pub fn is_exact(self, cost: f64) -> bool {
        self.blur == 0.0 && cost < EXACT
    }

    /// The most that a hitting set cheaper than `cost` can cost.
    pub fn below(self, cost: f64) -> f64 {
        if self.is_exact(cost) {
            return cost - self.size;
        }
        (cost - self.size + MARGIN * cost).min(cost * (1.0 - NOISE))
    }

    /// The least cost that is at least `bound`.
    pub fn round_up(self, bound: f64) -> f64 {
        let rounded = (bound / self.size * (1.0 - MARGIN)).ceil() * self.size;
        if rounded.is_finite() { rounded.max(bound) } else { bound }
    }
}
