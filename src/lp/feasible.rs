//! Makes masses and prices that are nearly feasible into a proof of both bounds.

use super::covering::{Bracket, Covering, greater, lesser};

/// A row that holds less than this is too far off to be mended by scaling.
const FAR_SHORT: f64 = 0.5;
/// The iteration does not feel a weight below this share of the optimum.
const NEGLIGIBLE: f64 = 1e-13;

impl Bracket {
    /// Every column, and no prices at all.
    pub fn trivial(covering: &Covering) -> Self {
        let masses = vec![1.0; covering.column_count()];
        let prices = vec![0.0; covering.row_count()];
        Self { upper: covering.cost(&masses), masses, prices, lower: 0.0 }
    }

    /// Keeps these masses, once they are feasible, if they are the cheapest so far.
    pub fn offer_masses(&mut self, covering: &Covering, masses: Vec<f64>) {
        let masses = feasible_masses(covering, masses, NEGLIGIBLE * self.lower);
        let cost = covering.cost(&masses);
        if cost < self.upper {
            (self.masses, self.upper) = (masses, cost);
        }
    }

    /// Keeps these prices, once they are feasible, if they prove the most so far.
    pub fn offer_prices(&mut self, covering: &Covering, prices: Vec<f64>) {
        let prices = feasible_prices(covering, prices);
        let total = prices.iter().sum();
        if total > self.lower {
            (self.prices, self.lower) = (prices, total);
        }
    }
}

/// Divides each mass by the least that one of its rows holds, which also trims what is spare.
/// First, a short row buys its cheapest column if it is far short, or that costs at most `trifle`.
fn feasible_masses(covering: &Covering, mut masses: Vec<f64>, trifle: f64) -> Vec<f64> {
    let mut held = covering.held(&masses);
    if held.iter().any(|&held| held < FAR_SHORT) || covering.weights.iter().any(|&w| w <= trifle) {
        for (slot, &held) in covering.least_slots(&covering.weights).into_iter().zip(&held) {
            let column = covering.slots[slot as usize] as usize;
            if held < if covering.weights[column] <= trifle { 1.0 } else { FAR_SHORT } {
                masses[column] = 1.0;
            }
        }
        held = covering.held(&masses);
    }
    for (mass, least) in masses.iter_mut().zip(least_by_column(covering, &held)) {
        *mass = lesser(*mass / least, 1.0);
    }
    masses
}

/// Scales each price until the fullest column of its row is charged exactly its weight.
fn feasible_prices(covering: &Covering, mut prices: Vec<f64>) -> Vec<f64> {
    let mut room = covering.charged(&prices);
    // A charge is off by a few roundings of the largest price, which a tiny one must not hide.
    let noise = 1e-14 * prices.iter().copied().fold(f64::MIN_POSITIVE, greater);
    for (room, weight) in room.iter_mut().zip(&covering.weights) {
        *room = lesser(weight / (greater(*room, 0.0) + noise), f64::MAX);
    }
    for (price, slot) in prices.iter_mut().zip(covering.least_slots(&room)) {
        *price *= room[covering.slots[slot as usize] as usize];
    }
    prices
}

/// For each column, the least `amount` among its rows.
fn least_by_column(covering: &Covering, amount: &[f64]) -> Vec<f64> {
    let Covering { slots, runs, unions, .. } = covering;
    let mut least = vec![f64::INFINITY; covering.column_count()];
    let (mut queue, mut head, mut next) = (Vec::<usize>::new(), 0, 0);
    for (slot, &column) in (0..).zip(slots) {
        if runs.get(next).is_some_and(|run| run.start == slot) {
            while queue.len() > head && amount[queue[queue.len() - 1]] >= amount[next] {
                queue.pop();
            }
            queue.push(next);
            next += 1;
        }
        head += usize::from(queue.get(head).is_some_and(|&row| runs[row].end == slot));
        if let Some(&row) = queue.get(head) {
            least[column as usize] = lesser(least[column as usize], amount[row]);
        }
    }
    for (row, &amount) in unions.iter().zip(&amount[runs.len()..]) {
        covering.columns_in(row).for_each(|column| least[column] = lesser(least[column], amount));
    }
    least
}
