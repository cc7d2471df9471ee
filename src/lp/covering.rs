//! The LP itself: minimise w·x, where x ≥ 0 and every row holds a mass of at least 1.
//!
//! The matrix is never written out. A row is a few runs of slots, so `Ax` is a prefix sum and
//! `Aᵀy` a difference array, however long the segments are.

use crate::geometry::{Lists, Slots};

/// Beside an optimum of 1 or more, raising a weight to this changes no digit.
const NEGLIGIBLE_WEIGHT: f64 = 1e-30;

#[derive(Default)]
pub struct Covering {
    /// For each column.
    pub weights: Vec<f64>,
    /// The column in each slot.
    pub slots: Vec<u32>,
    /// The first rows, one run each. Their starts ascend and so do their ends: none holds another.
    pub runs: Vec<Slots>,
    /// The other rows.
    pub unions: Lists<Slots>,
}

/// A feasible x and a feasible y.
#[derive(Clone, Default)]
pub struct Bracket {
    pub masses: Vec<f64>,
    pub upper: f64,
    pub prices: Vec<f64>,
    pub lower: f64,
}

impl Bracket {
    pub fn is_within(&self, gap: f64) -> bool {
        self.upper <= self.lower * (1.0 + gap)
    }
}

impl Covering {
    pub fn column_count(&self) -> usize {
        self.weights.len()
    }

    pub fn row_count(&self) -> usize {
        self.runs.len() + self.unions.len()
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Slots]> + Clone {
        self.runs.chunks(1).chain(self.unions.iter())
    }

    pub fn columns_in<'a>(&'a self, row: &'a [Slots]) -> impl Iterator<Item = usize> + Clone + 'a {
        row.iter().flat_map(|run| &self.slots[run.range()]).map(|&column| column as usize)
    }

    /// How many ones the matrix has.
    pub fn entry_count(&self) -> usize {
        self.rows().flatten().fold(0, |sum, run| sum.saturating_add(run.len()))
    }

    /// Brings the weights that matter near 1, so that no square overflows. Gives the divisor.
    pub fn normalise(&mut self) -> f64 {
        let scale = magnitude(&self.cheapest_weights());
        // A column that costs more than a column for each row is in no optimum, at any such weight.
        let ceiling = 4.0 * self.row_count() as f64;
        self.weights.iter_mut().for_each(|w| *w = (*w / scale).clamp(NEGLIGIBLE_WEIGHT, ceiling));
        scale
    }

    /// Takes away the prices that rest on a weight which [`Self::normalise`] raised.
    pub fn drop_negligible(&self, prices: &mut [f64]) {
        if self.weights.contains(&NEGLIGIBLE_WEIGHT) {
            let rows = prices.iter_mut().zip(self.cheapest_weights());
            rows.filter(|row| row.1 == NEGLIGIBLE_WEIGHT).for_each(|(price, _)| *price = 0.0);
        }
    }

    pub fn cost(&self, masses: &[f64]) -> f64 {
        self.weights.iter().zip(masses).fold(0.0, |sum, (weight, mass)| sum + weight * mass)
    }

    /// `Ax`: what each row holds.
    pub fn held(&self, masses: &[f64]) -> Vec<f64> {
        let mut before = vec![0.0; self.slots.len() + 1];
        let mut total = 0.0;
        for (sum, &column) in before[1..].iter_mut().zip(&self.slots) {
            total += masses[column as usize];
            *sum = total;
        }
        let over = |run: &Slots| before[run.end as usize] - before[run.start as usize];
        let unions = self.unions.iter().map(|row| row.iter().map(over).sum());
        self.runs.iter().map(over).chain(unions).collect()
    }

    /// `Aᵀy`: what each column is charged.
    pub fn charged(&self, prices: &[f64]) -> Vec<f64> {
        let mut steps = vec![0.0; self.slots.len() + 1];
        let mut charge = |run: &Slots, price: f64| {
            steps[run.start as usize] += price;
            steps[run.end as usize] -= price;
        };
        self.runs.iter().zip(prices).for_each(|(run, &price)| charge(run, price));
        for (row, &price) in self.unions.iter().zip(&prices[self.runs.len()..]) {
            row.iter().for_each(|run| charge(run, price));
        }
        let mut charges = vec![0.0; self.column_count()];
        let mut running = 0.0;
        for (step, &column) in steps.iter().zip(&self.slots) {
            running += step;
            charges[column as usize] += running;
        }
        charges
    }

    /// For each row, the slot whose column has the least `key`; the last one of equals.
    pub fn least_slots(&self, key: &[f64]) -> Vec<u32> {
        let key_at = |slot: u32| key[self.slots[slot as usize] as usize];
        let mut least = Vec::with_capacity(self.row_count());
        // The runs slide one way, so a monotone queue serves them all.
        let (mut queue, mut head, mut next) = (Vec::<u32>::new(), 0, 0);
        for run in &self.runs {
            for slot in next.max(run.start)..run.end {
                while queue.len() > head && key_at(queue[queue.len() - 1]) >= key_at(slot) {
                    queue.pop();
                }
                queue.push(slot);
            }
            next = run.end;
            while queue[head] < run.start {
                head += 1;
            }
            least.push(queue[head]);
        }
        for row in self.unions.iter() {
            let slots = row.iter().flat_map(|run| run.start..run.end);
            least.extend(slots.reduce(|a, b| if key_at(b) <= key_at(a) { b } else { a }));
        }
        least
    }

    /// For each row, the weight of its cheapest column. No feasible price is higher.
    pub fn cheapest_weights(&self) -> Vec<f64> {
        let weight_at = |slot: u32| self.weights[self.slots[slot as usize] as usize];
        self.least_slots(&self.weights).into_iter().map(weight_at).collect()
    }
}

/// `f64::max` and `min` mind NaN, which costs a call in wasm.
pub fn greater(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}

pub fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

/// The greatest power of two that is at most the greatest of `values`. Dividing by it is exact.
pub fn magnitude(values: &[f64]) -> f64 {
    const EXPONENT: u64 = 0x7ff << 52;
    f64::from_bits(values.iter().copied().fold(f64::MIN_POSITIVE, greater).to_bits() & EXPONENT)
}
