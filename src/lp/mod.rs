//! A feasible fractional solution, and a proved lower bound on the LP's optimum.

mod component;
mod covering;
mod dive;
mod exact;
mod face;
mod feasible;
mod first_order;
mod fraction;
mod given;
mod grain;
pub mod mass;
mod reduce;
mod simplex;
#[cfg(test)]
mod tests;
mod whole;

pub use covering::magnitude;
pub use dive::dive;
pub use exact::ExactLp;
pub use face::is_small as can_spread;
pub use fraction::Fraction;
pub use given::{SHORTFALL, as_written, given_masses};
pub use grain::Grain;
pub use simplex::{Certificate, Corner, Simplex, Status, Term};

use crate::error::Error;
use crate::geometry::Incidence;
use crate::options::Options;
use crate::progress::Watch;
use mass::UNIT;

/// The paper's x. Every object holds a mass of at least 1, exactly.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Fractional {
    /// For each point, in parts of [`UNIT`].
    pub mass: Vec<u64>,
    /// The cost of these masses.
    pub value: f64,
    /// At most the LP's optimum.
    pub lower_bound: f64,
    /// The dual solution that proves `lower_bound`: a price for each object.
    pub prices: Vec<f64>,
    /// `value`, once [`Self::check_exactly`] has proved that it is the LP's optimum.
    pub exact_value: Option<Fraction>,
}

impl Fractional {
    /// `mass` must be feasible. It comes with no dual solution.
    pub fn new(incidence: &Incidence, mass: Vec<u64>, lower_bound: f64) -> Self {
        let value = mass::cost(incidence, &mass);
        Self {
            mass,
            value,
            lower_bound: lower_bound.min(value),
            prices: Vec::new(),
            exact_value: None,
        }
    }

    /// Other feasible masses, with the same lower bound and its proof.
    pub fn with_mass(self, incidence: &Incidence, mass: Vec<u64>) -> Self {
        Self { prices: self.prices, ..Self::new(incidence, mass, self.lower_bound) }
    }

    /// If the exact check succeeds, keeps its value, and its prices, which have no rounding noise.
    pub fn check_exactly(&mut self, incidence: &Incidence) {
        if let Some(exact) = ExactLp::check(incidence, self) {
            self.prices = incidence.objects().map(|object| exact.price(object).to_f64()).collect();
            self.exact_value = Some(exact.value);
        }
    }

    /// `exact_value` as "100/3", or as "12.35" where the weights are decimals too.
    pub fn exact_text(&self, incidence: &Incidence) -> Option<String> {
        let has_decimals = || incidence.weights.iter().any(|weight| weight.fract() > 0.0);
        self.exact_value.map(|value| value.text(has_decimals()))
    }

    pub fn is_integral(&self) -> bool {
        self.mass.iter().all(|&mass| mass == 0 || mass == UNIT)
    }

    /// Whether the lower bound leaves no room for a hitting set cheaper than `cost`.
    pub fn proves_optimal(&self, incidence: &Incidence, cost: f64) -> bool {
        // The bound may have been rounded up by this much.
        let noise = 4.0 * component::noise(incidence.slots.len()) * cost;
        let grain = Grain::of(&incidence.weights);
        let is_tied = !grain.is_exact(cost) && cost <= self.lower_bound * (1.0 + 1e-12);
        is_tied || self.lower_bound - noise > grain.below(cost) || cost == 0.0
    }

    /// How far `value` may be above the LP's optimum, as a share of it; 0 for rounding noise.
    pub fn gap(&self) -> f64 {
        let excess = self.value - self.lower_bound;
        if excess <= 1e-9 * self.value { 0.0 } else { excess / self.lower_bound }
    }
}

/// Every object must hold a point. Reads `options.gap()` and `options.spread`.
pub fn solve(
    incidence: &Incidence,
    options: &Options,
    watch: &mut Watch,
) -> Result<Fractional, Error> {
    let mut bracket = whole::solve(incidence, options, watch)?;
    let is_exact = bracket.is_within(3.0 * component::noise(incidence.slots.len()));
    if options.spread && is_exact {
        // If that LP is too large or fails, the masses at hand are optimal all the same.
        bracket.masses = face::spread(incidence, bracket.upper).unwrap_or(bracket.masses);
    }
    let mut masses: Vec<_> = bracket.masses.into_iter().map(mass::snapped).collect();
    mass::top_up(incidence, &mut masses);
    let mut fractional = Fractional::new(incidence, masses, bracket.lower);
    fractional.prices = bracket.prices;
    if is_exact {
        // So that an optimum of 8 is not reported as 7.999999999999.
        let noise = 4.0 * component::noise(incidence.slots.len()) * fractional.value;
        if fractional.value - fractional.lower_bound <= noise {
            fractional.lower_bound = fractional.value;
        }
    }
    Ok(fractional)
}
