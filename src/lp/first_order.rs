//! Restarted, reflected Halpern PDHG with diagonal steps.
//!
//! It uses only `+ − × ÷ √`, which every platform rounds alike, so a run can be repeated exactly.

use super::covering::{Bracket, Covering, greater};
use crate::geometry::Slots;

/// Proving the bounds costs about five iterations, so at least this many lie between two proofs.
const SHORTEST_STRIDE: usize = 20;
/// The anchor moves once the gap has fallen to this share, or has stood for this share of the run.
const RESTART_GAIN: f64 = 0.3;
const RESTART_AGE: f64 = 0.3;
/// The balance of the prices' steps against the masses', at the start.
const FIRST_BALANCE: f64 = 0.7;
/// A value at 0 takes steps as if it were this share of the mean.
const LEAST_SHARE: f64 = 0.1;

/// The masses or the prices, as the iteration sees them.
struct Side {
    now: Vec<f64>,
    /// What Halpern's iteration is drawn back to.
    anchor: Vec<f64>,
    step: Vec<f64>,
    /// The natural size of each value.
    unit: Vec<f64>,
}

pub struct FirstOrder<'a> {
    covering: &'a Covering,
    masses: Side,
    prices: Side,
    balance: f64,
    /// For each column, `Aᵀy` and then the reflected mass.
    columns: Vec<f64>,
    /// For each slot, a prefix sum of masses, and a difference of charges.
    sums: Vec<f64>,
    steps: Vec<f64>,
    since_restart: usize,
    gap_at_restart: f64,
    pub iterations: usize,
    /// The best bounds so far.
    pub bracket: Bracket,
}

impl<'a> FirstOrder<'a> {
    /// No weight may be 0.
    pub fn new(covering: &'a Covering) -> Self {
        let mut solver = Self {
            covering,
            masses: Side::new(vec![1.0; covering.column_count()]),
            prices: Side::new(covering.cheapest_weights()),
            balance: FIRST_BALANCE,
            columns: vec![0.0; covering.column_count()],
            sums: vec![0.0; covering.slots.len() + 1],
            steps: vec![0.0; covering.slots.len() + 1],
            since_restart: 0,
            gap_at_restart: f64::INFINITY,
            iterations: 0,
            bracket: Bracket::trivial(covering),
        };
        solver.set_steps(&solver.masses.unit.clone(), &solver.prices.unit.clone());
        solver
    }

    /// Iterates for a while, then brings the bracket up to date. `goal` is the gap that is wanted.
    pub fn advance(&mut self, goal: f64) {
        let share = if self.bracket.is_within(1.5 * goal) { 16 } else { 5 };
        let stride = (self.iterations / share).clamp(SHORTEST_STRIDE, 3 * SHORTEST_STRIDE);
        (0..stride).for_each(|_| self.iterate());
        self.iterations += stride;

        let (masses, prices) = self.projected();
        self.bracket.offer_masses(self.covering, masses.clone());
        self.bracket.offer_prices(self.covering, prices.clone());
        let gap = self.bracket.upper - self.bracket.lower;
        let is_old = self.since_restart as f64 >= RESTART_AGE * self.iterations as f64;
        if is_old || gap <= RESTART_GAIN * self.gap_at_restart {
            self.gap_at_restart = gap;
            self.restart(masses, prices);
        }
    }

    /// One plain PDHG step from here. Unlike the reflected iterates, it is never negative.
    fn projected(&self) -> (Vec<f64>, Vec<f64>) {
        let Self { covering, masses, prices, columns, .. } = self;
        let mass = |column: usize| {
            let reduced = covering.weights[column] - columns[column];
            0.5 * twice_positive(masses.now[column] - masses.step[column] * reduced)
        };
        let next: Vec<_> = (0..columns.len()).map(mass).collect();
        let reflected: Vec<_> = next.iter().zip(&masses.now).map(|(a, b)| 2.0 * a - b).collect();
        let mut held = covering.held(&reflected);
        for ((held, price), step) in held.iter_mut().zip(&prices.now).zip(&prices.step) {
            *held = 0.5 * twice_positive(price + step * (1.0 - *held));
        }
        (next, held)
    }

    fn iterate(&mut self) {
        self.since_restart += 1;
        let pull = 1.0 / (self.since_restart + 1) as f64;
        let Self { covering, masses, prices, columns, sums, steps, .. } = self;
        let Covering { weights, slots, runs, unions } = covering;
        // Slices of one known length, so that the loops need no bounds checks and vectorise.
        let count = columns.len();
        let (now, anchor) = (&mut masses.now[..count], &masses.anchor[..count]);
        let (step, weights) = (&masses.step[..count], &weights[..count]);
        for at in 0..count {
            let moved = now[at] - step[at] * (weights[at] - columns[at]);
            let reflected = twice_positive(moved) - now[at];
            now[at] = reflected + pull * (anchor[at] - reflected);
            columns[at] = reflected;
        }

        let mut total = 0.0;
        for (sum, &column) in sums[1..].iter_mut().zip(slots) {
            total += columns[column as usize];
            *sum = total;
        }

        let over = |run: &Slots| sums[run.end as usize] - sums[run.start as usize];
        let mut rows = prices.now.iter_mut().zip(&prices.anchor).zip(&prices.step);
        let update = |held: f64, ((now, anchor), step): ((&mut f64, &f64), &f64)| {
            let reflected = twice_positive(*now + step * (1.0 - held)) - *now;
            *now = reflected + pull * (anchor - reflected);
            *now
        };
        let mut charge = |run: &Slots, price: f64| {
            steps[run.start as usize] += price;
            steps[run.end as usize] -= price;
        };
        for (run, row) in runs.iter().zip(rows.by_ref()) {
            charge(run, update(over(run), row));
        }
        for (union, row) in unions.iter().zip(rows) {
            let price = update(union.iter().map(over).sum(), row);
            union.iter().for_each(|run| charge(run, price));
        }

        columns.fill(0.0);
        let mut running = 0.0;
        for (step, &column) in steps.iter_mut().zip(slots) {
            running += std::mem::take(step);
            columns[column as usize] += running;
        }
    }

    fn restart(&mut self, masses: Vec<f64>, prices: Vec<f64>) {
        // The side that has moved further gets longer steps.
        let ratio = self.prices.travel(&prices) / self.masses.travel(&masses);
        if ratio.is_normal() {
            let damped = ratio.sqrt().sqrt().sqrt().clamp(0.25, 4.0);
            self.balance = (self.balance * damped).clamp(1e-4, 1e4);
        }
        self.columns = self.covering.charged(&prices);
        self.since_restart = 0;
        let sizes = [self.masses.restart(masses), self.prices.restart(prices)];
        self.set_steps(&sizes[0], &sizes[1]);
    }

    /// By Schur's test these steps converge, whatever positive sizes they are made from.
    fn set_steps(&mut self, mass_sizes: &[f64], price_sizes: &[f64]) {
        // A difference array may lose a small charge beside a huge one.
        let noise = 1e-14 * price_sizes.iter().copied().fold(0.0, greater);
        self.masses.step = self.covering.charged(price_sizes);
        for (step, size) in self.masses.step.iter_mut().zip(mass_sizes) {
            *step = size / (greater(*step, 0.0) + noise) / self.balance;
        }
        self.prices.step = self.covering.held(mass_sizes);
        for (step, size) in self.prices.step.iter_mut().zip(price_sizes) {
            *step = size / *step * self.balance;
        }
    }
}

impl Side {
    fn new(unit: Vec<f64>) -> Self {
        let zeros = vec![0.0; unit.len()];
        Self { now: zeros.clone(), anchor: zeros, step: Vec::new(), unit }
    }

    /// The squared distance from the anchor, in the norm that the steps define.
    fn travel(&self, to: &[f64]) -> f64 {
        let moves = to.iter().zip(&self.anchor).map(|(to, from)| to - from);
        moves.zip(&self.step).map(|(moved, step)| moved * moved / step).sum()
    }

    /// Gives a size for each value. Most end at 0, and small steps there buy long ones elsewhere.
    fn restart(&mut self, at: Vec<f64>) -> Vec<f64> {
        let shares = at.iter().zip(&self.unit).map(|(value, unit)| value / unit);
        let mean = (shares.clone().sum::<f64>() / at.len() as f64).max(1e-6);
        let size = |(share, unit): (f64, &f64)| (share / mean + LEAST_SHARE).sqrt() * mean * unit;
        let sizes = shares.zip(&self.unit).map(size).collect();
        self.now.copy_from_slice(&at);
        self.anchor = at;
        sizes
    }
}

/// `2 · max(value, 0)`, with no branch: one here would be mispredicted half of the time.
fn twice_positive(value: f64) -> f64 {
    value + value.abs()
}
