//! Turns the LP's primal and dual solutions into fractions, and checks them in exact arithmetic.
//!
//! The fractions are guessed from the solver's numbers. Only the check is trusted: if both are
//! feasible and have the same value, weak duality proves that this value is the LP's optimum.

use super::fraction::{Fraction, MOST_DENOMINATOR, least_denominator};
use super::{Fractional, face, mass};
use crate::geometry::{Incidence, ObjectId, PointId};

/// How far the solver may be off, as a share of the largest value. Each is tried in turn.
const TOLERANCES: [f64; 3] = [2e-9, 1e-11, 1e-13];
/// Decimals of up to 15 digits are told apart by an `f64`.
const MOST_NUMERATOR: f64 = 1e15;

/// Optimal solutions of the LP and of its dual. A weight counts as the decimal that was written.
pub struct ExactLp {
    /// The value of both.
    pub value: Fraction,
    weights: Fractions,
    masses: Fractions,
    prices: Fractions,
}

/// Numbers over one denominator, so that they add up as integers.
#[derive(Clone)]
struct Fractions {
    numerators: Vec<u64>,
    denominator: u64,
}

impl ExactLp {
    /// `None` if the masses are not optimal, or the numbers have too many digits to be recovered.
    pub fn check(incidence: &Incidence, fractional: &Fractional) -> Option<Self> {
        (fractional.gap() == 0.0).then_some(())?;
        let weights = Fractions::of_decimals(&incidence.weights)?;
        let masses: Vec<_> = fractional.mass.iter().copied().map(mass::to_f64).collect();
        let with_masses = |masses: Fractions| {
            let value = primal_value(incidence, &weights, &masses)?;
            let prove = |prices: &[f64]| proving_prices(incidence, &weights, prices, value);
            // Iterating ends inside the optimal face, where the prices are no simple fractions.
            let prices = prove(&fractional.prices).or_else(|| prove(&face::prices(incidence)?))?;
            Some(Self { value, weights: weights.clone(), masses, prices })
        };
        Fractions::guesses(&masses).find_map(with_masses)
    }

    pub fn weight(&self, point: PointId) -> Fraction {
        self.weights.get(point.index())
    }

    /// The primal variable x_p.
    pub fn mass(&self, point: PointId) -> Fraction {
        self.masses.get(point.index())
    }

    /// The dual variable y_s.
    pub fn price(&self, object: ObjectId) -> Fraction {
        self.prices.get(object.index())
    }

    /// The mass that `points` hold together.
    pub fn total_mass(&self, points: &[PointId]) -> Fraction {
        let total = points.iter().map(|&point| self.masses.numerators[point]).sum();
        Fraction::new(total, self.masses.denominator)
    }

    /// The sum of the prices of `objects`, which are all different.
    pub fn total_price(&self, objects: &[ObjectId]) -> Fraction {
        let total = objects.iter().map(|&object| self.prices.numerators[object]).sum();
        Fraction::new(total, self.prices.denominator)
    }

    /// A cost or a price, written as the weights are.
    pub fn text(&self, amount: Fraction) -> String {
        amount.text(self.weights.denominator > 1)
    }

    /// The total weight of `points`; `None` if it does not fit.
    pub fn cost(&self, points: &[PointId]) -> Option<Fraction> {
        let total = sum(points.iter().map(|&point| self.weights.numerators[point]))?;
        Some(Fraction::new(total, self.weights.denominator))
    }
}

/// The cost of the masses, if every object holds at least 1.
fn primal_value(
    incidence: &Incidence,
    weights: &Fractions,
    masses: &Fractions,
) -> Option<Fraction> {
    let short = incidence.short_objects(|point| masses.numerators[point], masses.denominator);
    short.is_empty().then_some(())?;
    let mut terms = weights.numerators.iter().zip(&masses.numerators);
    let total = terms.try_fold(0u64, |total, (w, &x)| total.checked_add(w.checked_mul(x)?))?;
    Some(Fraction::new(total, weights.denominator.checked_mul(masses.denominator)?))
}

/// Fractions near `prices` that add up to `value`, and exceed the weight of no point.
fn proving_prices(
    incidence: &Incidence,
    weights: &Fractions,
    prices: &[f64],
    value: Fraction,
) -> Option<Fractions> {
    (prices.len() == incidence.object_count()).then_some(())?;
    // In the weights' unit, the prices' denominators come from the matrix alone, and are small.
    let scaled: Vec<_> = prices.iter().map(|price| price * weights.denominator as f64).collect();
    Fractions::guesses(&scaled).find_map(|Fractions { numerators, denominator: parts }| {
        let denominator = parts.checked_mul(weights.denominator)?;
        (Fraction::new(sum(numerators.iter().copied())?, denominator) == value).then_some(())?;
        let mut limits = loads(incidence, &numerators).into_iter().zip(&weights.numerators);
        let is_feasible = limits.all(|(load, weight)| load <= weight.saturating_mul(parts));
        is_feasible.then_some(Fractions { numerators, denominator })
    })
}

/// For each point, the sum of the prices of the objects through it. The sum of all must fit.
fn loads(incidence: &Incidence, prices: &[u64]) -> Vec<u64> {
    let mut steps = vec![0u64; incidence.slots.len() + 1];
    for object in incidence.objects() {
        for piece in incidence.pieces(object) {
            let [start, end] = [piece.start as usize, piece.end as usize];
            steps[start] = steps[start].wrapping_add(prices[object]);
            steps[end] = steps[end].wrapping_sub(prices[object]);
        }
    }
    let (mut loads, mut level) = (vec![0; incidence.point_count()], 0u64);
    for (&point, step) in incidence.slots.iter().zip(steps) {
        level = level.wrapping_add(step);
        loads[point] += level;
    }
    loads
}

fn sum(mut terms: impl Iterator<Item = u64>) -> Option<u64> {
    terms.try_fold(0, u64::checked_add)
}

impl Fractions {
    fn get(&self, index: usize) -> Fraction {
        Fraction::new(self.numerators[index], self.denominator)
    }

    /// The nearest multiples of one over `denominator`.
    fn rounded(values: &[f64], denominator: u64) -> Option<Self> {
        let numerator = |value: &f64| {
            let numerator = (value * denominator as f64).round();
            (numerator < MOST_NUMERATOR).then_some(numerator as u64)
        };
        Some(Self { numerators: values.iter().map(numerator).collect::<Option<_>>()?, denominator })
    }

    /// The shortest decimals that are read as `values`.
    fn of_decimals(values: &[f64]) -> Option<Self> {
        let reads_back = |&denominator: &u64| {
            let scale = denominator as f64;
            values.iter().all(|&value| (value * scale).round() / scale == value)
        };
        Self::rounded(values, (0..=15).map(|places| 10u64.pow(places)).find(reads_back)?)
    }

    /// Fractions near `values`, the simplest first.
    fn guesses(values: &[f64]) -> impl Iterator<Item = Self> {
        let largest = values.iter().copied().fold(1.0, f64::max);
        TOLERANCES.into_iter().filter_map(move |tolerance| {
            // A corner's values share a denominator, so each one tells more about the next.
            let denominator = values.iter().try_fold(1, |known: u64, value| {
                let scale = known as f64;
                let factor = least_denominator(value * scale, tolerance * largest * scale)?;
                Some(known * factor).filter(|&product| product <= MOST_DENOMINATOR)
            })?;
            Self::rounded(values, denominator)
        })
    }
}

#[cfg(test)]
mod tests;
