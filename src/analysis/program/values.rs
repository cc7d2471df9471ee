//! The solutions' numbers as text: fractions where they were checked, and decimals otherwise.

use crate::format::field::Exact;
use crate::geometry::{Incidence, ObjectId, PointId};
use crate::lp::mass::UNIT;
use crate::lp::{ExactLp, Fraction, Fractional};
use crate::story::{mass_text, weight_text};

/// Without the exact check, a constraint is tight if its two sides differ by at most this share.
const NEARLY_TIGHT: f64 = 1e-9;

pub struct Values<'a> {
    incidence: &'a Incidence,
    fractional: &'a Fractional,
    exact: Option<ExactLp>,
}

impl<'a> Values<'a> {
    pub fn new(incidence: &'a Incidence, fractional: &'a Fractional) -> Self {
        let exact = fractional.exact_value.and_then(|_| ExactLp::check(incidence, fractional));
        Self { incidence, fractional, exact }
    }

    pub fn is_exact(&self) -> bool {
        self.exact.is_some()
    }

    /// With all its digits, so that the program is the one that was solved.
    pub fn weight(&self, point: PointId) -> String {
        Exact(self.incidence.weights[point]).to_string()
    }

    pub fn cost(&self) -> String {
        self.objective(self.fractional.value)
    }

    pub fn lower_bound(&self) -> String {
        self.objective(self.fractional.lower_bound)
    }

    fn objective(&self, value: f64) -> String {
        self.exact.as_ref().map_or_else(|| weight_text(value), |exact| exact.text(exact.value))
    }

    /// The total mass of `points`, and whether that is 1.
    pub fn mass(&self, points: &[PointId]) -> (String, bool) {
        if let Some(total) = self.exact.as_ref().map(|exact| exact.total_mass(points)) {
            return (total.to_string(), total == Fraction::new(1, 1));
        }
        let total: u64 = points.iter().map(|&point| self.fractional.mass[point]).sum();
        (mass_text(total), total.abs_diff(UNIT) as f64 <= NEARLY_TIGHT * UNIT as f64)
    }

    /// The total price of `objects`.
    pub fn price(&self, objects: &[ObjectId]) -> String {
        match &self.exact {
            Some(exact) => exact.text(exact.total_price(objects)),
            None => weight_text(self.rough_price(objects)),
        }
    }

    /// Whether the prices of `objects` add up to the weight of `point`.
    pub fn uses_up(&self, objects: &[ObjectId], point: PointId) -> bool {
        match &self.exact {
            Some(exact) => exact.total_price(objects) == exact.weight(point),
            None => {
                self.rough_price(objects) >= (1.0 - NEARLY_TIGHT) * self.incidence.weights[point]
            }
        }
    }

    fn rough_price(&self, objects: &[ObjectId]) -> f64 {
        objects.iter().fold(0.0, |sum, &object| sum + self.fractional.prices[object])
    }
}
