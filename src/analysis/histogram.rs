//! Bins for costs.

use serde::Serialize;
use tsify::Tsify;

use crate::geometry::gcd;

/// More bars than this are too thin to tap on a phone.
const MAX_BARS: f64 = 24.0;
/// Weights with more decimals than this are treated as real numbers.
const MAX_DECIMALS: i32 = 3;
/// Past this, a sum of whole numbers may be off by a sizeable part of 1.
const MAX_WHOLE: f64 = 1e12;

#[derive(Debug, Serialize, Tsify)]
pub struct Bar {
    /// The bar's left edge.
    pub from: f64,
    /// Its right edge.
    pub to: f64,
    /// The least cost in it.
    pub least: f64,
    /// The greatest cost in it.
    pub most: f64,
    pub count: usize,
    /// The number of the first rounding in it.
    pub example: usize,
}

/// The greatest number that every weight is a multiple of, if they are whole or short decimals.
pub fn grain(weights: &[f64]) -> Option<f64> {
    let at_scale = |scale: f64| {
        let divisor = weights.iter().try_fold(0, |divisor, weight| {
            let scaled = weight * scale;
            let whole = (scaled - scaled.round()).abs() <= 1e-14 * scaled && scaled < MAX_WHOLE;
            whole.then(|| gcd(divisor, scaled.round() as u64))
        })?;
        Some(divisor.max(1) as f64 / scale)
    };
    (0..=MAX_DECIMALS).find_map(|decimals| at_scale(10f64.powi(decimals)))
}

/// The least of …, 1, 2, 5, 10, 20, … that is `at_least`, which is positive.
fn round_width(at_least: f64) -> f64 {
    let power = 10f64.powi(at_least.log10().floor() as i32);
    let widths = [1.0, 2.0, 5.0].map(|digit| digit * power);
    widths.into_iter().find(|&width| width >= at_least).unwrap_or(10.0 * power)
}

/// The bars that are not empty, from left to right. All are equally wide, and with a `grain` each
/// spans equally many possible costs, so that no bar stands out for holding one more.
pub fn bars(costs: &[f64], grain: Option<f64>) -> Vec<Bar> {
    let least = costs.iter().copied().fold(f64::INFINITY, f64::min);
    let most = costs.iter().copied().fold(0.0, f64::max);
    // Costs that differ by rounding noise alone are one cost.
    let range = if most - least > 1e-9 * most { most - least } else { most / 2.0 };
    let wanted = (range / MAX_BARS).max(f64::MIN_POSITIVE.sqrt());
    let (width, margin) = match grain {
        Some(grain) if most - least < grain / 2.0 => (grain, grain / 2.0),
        Some(grain) => (grain * round_width((wanted / grain).max(1.0)), grain / 2.0),
        None => (round_width(wanted), 1e-12 * most),
    };
    let bin = |cost: f64| ((cost + margin) / width).floor();
    let mut bars: Vec<Bar> = Vec::new();
    for (example, &cost) in costs.iter().enumerate() {
        let from = bin(cost) * width - margin;
        let at = bars.partition_point(|bar| bar.from < from);
        if bars.get(at).is_none_or(|bar| bar.from != from) {
            let to = from + width;
            bars.insert(at, Bar { from, to, least: cost, most: cost, count: 0, example });
        }
        let bar = &mut bars[at];
        (bar.least, bar.most, bar.count) = (bar.least.min(cost), bar.most.max(cost), bar.count + 1);
    }
    bars
}
