//! A lower bound that holds whatever rounding did to the simplex method.
//!
//! For any prices y ≥ 0, every x ≥ 0 that meets the rows costs at least y·b + Σ (w − Aᵀy)ⱼ xⱼ. The
//! prices need not be optimal or even feasible, and each rounding below errs on the low side.

use super::state::Simplex;
use crate::lp::covering::lesser;

pub struct Certificate {
    /// No solution within the present fixings costs less.
    pub bound: f64,
    /// For each free variable: what taking it adds to the bound; if negative, what leaving it adds.
    pub margins: Vec<f64>,
}

impl Certificate {
    /// The masses of `simplex` are at most 1.
    pub fn of(simplex: &mut Simplex) -> Self {
        let prices = simplex.prices();
        let mut total = Sum::default();
        // Each charge, and the sum of its partial sums, which bounds its error.
        let mut charges = vec![(0.0, 0.0); simplex.variable_count()];
        for ((terms, demand, _), price) in simplex.rows().zip(prices).filter(|row| row.1 > 0.0) {
            total.add(demand * price * (1.0 - 2.0 * f64::EPSILON));
            for &(variable, term) in terms {
                let (charge, error) = &mut charges[variable as usize];
                *charge += price * f64::from(term);
                *error += *charge;
            }
        }
        let margin = |(variable, (charge, error)): (usize, (f64, f64))| {
            let weight = simplex.weights()[variable];
            let error = if charge > 0.0 { 2.0 * f64::EPSILON * (error + weight) } else { 0.0 };
            let margin = weight - charge - error;
            let fixed = simplex.fixed(variable);
            total.add(fixed.map_or(lesser(margin, 0.0), |is_in| f64::from(is_in) * margin));
            if fixed.is_none() { margin } else { 0.0 }
        };
        let margins = charges.into_iter().enumerate().map(margin).collect();
        let bound = total.high + total.low;
        Self { bound: if bound.is_finite() { bound } else { f64::NEG_INFINITY }, margins }
    }
}

/// A sum in twice the precision: `low` collects what each addition to `high` lost.
#[derive(Default)]
struct Sum {
    high: f64,
    low: f64,
}

impl Sum {
    fn add(&mut self, term: f64) {
        let sum = self.high + term;
        let taken = sum - self.high;
        self.low += (self.high - (sum - taken)) + (term - taken);
        self.high = sum;
    }
}
