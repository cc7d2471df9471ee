//! The dual simplex method, for components that are small or fall apart as they are solved.
//!
//! Weights are positive, so it may start from no mass at all, and mend one short row at a time.

use super::covering::{Covering, greater};
use super::inverse::{Inverse, add_multiple};
use super::sparse::{Sparse, gather};
use crate::geometry::Lists;

/// Rounding leaves less than this where a 0 belongs.
const DUST: f64 = 1e-11;
/// A smaller pivot would lose too many digits.
const LEAST_PIVOT: f64 = 1e-7;
/// Margins that differ by less are equal.
const TIE: f64 = 1e-13;
const NOWHERE: usize = usize::MAX;
/// The low bits of an urgency, which name its variable.
const VARIABLE_BITS: u32 = 0xfff;

/// The variables are the columns' masses, and after them what each row holds beyond 1.
struct Pivoting {
    column_count: usize,
    /// For a column its rows, and for a row its columns.
    neighbours: Lists<u32>,
    /// The columns that may have mass, and as many rows that hold exactly 1.
    basic: Vec<usize>,
    tight: Vec<usize>,
    /// For each variable, where it stands in `basic` or `tight`.
    place: Vec<usize>,
    /// How each of `basic` answers to each of `tight`.
    inverse: Inverse,
    values: Vec<f64>,
    /// Devex's estimate of how far mending each variable would move the prices, squared.
    reaches: Vec<f64>,
    urgencies: Vec<u32>,
    /// For each column, its weight less its charge; for each of `tight`, its price.
    margins: Vec<f64>,
    /// How the leaving variable answers to each of `tight`: all of them, and those not 0.
    by_tight: Vec<f64>,
    moved_tight: Vec<(usize, f64)>,
    /// How it answers to each variable.
    rates: Sparse,
    /// Likewise, how each of `basic`, and each variable, answers to the entering one.
    by_basic: Vec<f64>,
    moved_basic: Vec<(usize, f64)>,
    direction: Sparse,
    work: usize,
}

/// The masses and prices of an optimal corner, up to rounding. `None` if that takes more than
/// about `budget` multiplications, or there are thousands of variables.
pub fn corner(covering: &Covering, budget: usize) -> Option<(Vec<f64>, Vec<f64>)> {
    if covering.column_count() + covering.row_count() > VARIABLE_BITS as usize {
        return None;
    }
    let mut solver = Pivoting::new(covering);
    while let Some(leaving) = solver.most_urgent() {
        solver.trace(leaving);
        let (entering, pivot) = solver.cheapest_remedy().filter(|_| solver.work <= budget)?;
        solver.follow(entering);
        solver.step(leaving, entering, pivot);
        solver.exchange(leaving, entering, pivot);
    }
    let mut prices = vec![0.0; covering.row_count()];
    for row in solver.tight {
        prices[row - solver.column_count] = greater(solver.margins[row], 0.0);
    }
    let masses = solver.values[..solver.column_count].iter().map(|&mass| greater(mass, 0.0));
    Some((masses.collect(), prices))
}

/// What mending a negative variable promises, as an integer whose greatest is quick to find.
fn urgency(variable: usize, value: f64, reach: f64) -> u32 {
    let promise = ((value * value) as f32 / reach as f32).to_bits().max(VARIABLE_BITS + 1);
    u32::from(value < -DUST) * ((promise | VARIABLE_BITS) - variable as u32)
}

impl Pivoting {
    fn new(covering: &Covering) -> Self {
        let (column_count, row_count) = (covering.column_count(), covering.row_count());
        let count = column_count + row_count;
        let mut pairs = Vec::with_capacity(2 * covering.entry_count());
        for (row, runs) in (column_count..).zip(covering.rows()) {
            for column in covering.columns_in(runs) {
                pairs.extend([(row, column as u32), (column, row as u32)]);
            }
        }
        let mut values = vec![-1.0; count];
        values[..column_count].fill(0.0);
        let mut margins = vec![0.0; count];
        margins[..column_count].copy_from_slice(&covering.weights);
        let most = column_count.min(row_count) + 1;
        Self {
            column_count,
            neighbours: Lists::group(count, pairs.iter().copied()),
            basic: Vec::with_capacity(most),
            tight: Vec::with_capacity(most),
            place: vec![NOWHERE; count],
            inverse: Inverse::new(most),
            urgencies: (0..count).map(|v| urgency(v, values[v], 1.0)).collect(),
            values,
            reaches: vec![1.0; count],
            margins,
            by_tight: Vec::with_capacity(most),
            moved_tight: Vec::with_capacity(most),
            rates: Sparse::new(count),
            by_basic: Vec::with_capacity(most),
            moved_basic: Vec::with_capacity(most),
            direction: Sparse::new(count),
            work: 0,
        }
    }

    fn is_column(&self, variable: usize) -> bool {
        variable < self.column_count
    }

    fn most_urgent(&self) -> Option<usize> {
        let most = self.urgencies.iter().copied().fold(0, u32::max);
        (most > 0).then_some((!most & VARIABLE_BITS) as usize)
    }

    /// Fills `by_tight` and `rates`. A row that leaves joins `tight`.
    fn trace(&mut self, leaving: usize) {
        self.by_tight.clear();
        if self.is_column(leaving) {
            self.by_tight.extend_from_slice(self.inverse.row(self.place[leaving]));
        } else {
            self.by_tight.resize(self.tight.len(), 0.0);
            for place in places(&self.neighbours, &self.place, leaving) {
                add_multiple(&mut self.by_tight, 1.0, self.inverse.row(place));
            }
            self.place[leaving] = self.tight.len();
            self.tight.push(leaving);
            self.by_tight.push(-1.0);
            self.inverse.push_column();
        }
        gather(&self.by_tight, DUST, &mut self.moved_tight);
        self.rates.clear();
        for &(place, rate) in &self.moved_tight {
            let row = self.tight[place];
            self.rates.add(&[row as u32], rate);
            self.rates.add(self.neighbours.get(row), -rate);
        }
    }

    /// The variable that raises the leaving one at the least cost, and the rate at which it does.
    fn cheapest_remedy(&self) -> Option<(usize, f64)> {
        let mut least = f64::MAX;
        for (variable, rate) in self.rates.entries() {
            let margin = greater(self.margins[variable], 0.0) + TIE;
            // The test that is rarely true comes first, since it can be predicted.
            if margin < least * rate && rate > LEAST_PIVOT {
                least = margin / rate;
            }
        }
        // Harris's rule: of those that tie, the largest pivot loses the fewest digits.
        let ties = self.rates.entries().filter(|&(variable, rate)| {
            self.margins[variable] <= least * rate && rate > LEAST_PIVOT
        });
        ties.reduce(|best, other| if other.1 > best.1 { other } else { best })
    }

    /// Fills `by_basic` and `direction`. A column that enters joins `basic`.
    fn follow(&mut self, entering: usize) {
        self.by_basic.clear();
        self.by_basic.resize(self.basic.len(), 0.0);
        if self.is_column(entering) {
            for place in places(&self.neighbours, &self.place, entering) {
                self.inverse.add_column_to(&mut self.by_basic, -1.0, place);
            }
            self.place[entering] = self.basic.len();
            self.basic.push(entering);
            self.by_basic.push(1.0);
            self.inverse.push_row();
        } else {
            self.inverse.add_column_to(&mut self.by_basic, 1.0, self.place[entering]);
        }
        gather(&self.by_basic, DUST, &mut self.moved_basic);
        self.direction.clear();
        for &(place, rate) in &self.moved_basic {
            let column = self.basic[place];
            self.direction.add(&[column as u32], rate);
            self.direction.add(self.neighbours.get(column), rate);
        }
    }

    /// Moves the prices and the masses.
    fn step(&mut self, leaving: usize, entering: usize, pivot: f64) {
        let cost = greater(self.margins[entering], 0.0) / pivot;
        self.rates.entries().for_each(|(variable, rate)| self.margins[variable] -= cost * rate);

        let length = -self.values[leaving] / pivot;
        let reach = self.reaches[leaving] / (pivot * pivot);
        self.reaches[entering] = 1.0;
        for (variable, rate) in self.direction.entries() {
            let value = self.values[variable] + length * rate;
            let reach = greater(self.reaches[variable], rate * rate * reach);
            (self.values[variable], self.reaches[variable]) = (value, reach);
            self.urgencies[variable] = urgency(variable, value, reach);
        }
        (self.values[leaving], self.urgencies[leaving]) = (0.0, 0);
        self.work += 4 * self.values.len();
    }

    fn exchange(&mut self, leaving: usize, entering: usize, pivot: f64) {
        let is_sparse = 4 * self.moved_tight.len() < self.tight.len();
        for &(place, rate) in &self.moved_basic {
            let (row, factor) = (self.inverse.row_mut(place), -rate / pivot);
            if is_sparse {
                self.moved_tight.iter().for_each(|&(at, term)| row[at] += factor * term);
            } else {
                add_multiple(row, factor, &self.by_tight);
            }
        }
        self.work += self.moved_basic.len() * self.tight.len();
        if self.is_column(leaving) {
            self.inverse.swap_remove_row(take(&mut self.basic, &mut self.place, leaving));
        }
        if !self.is_column(entering) {
            self.inverse.swap_remove_column(take(&mut self.tight, &mut self.place, entering));
        }
    }
}

/// Where a row's basic columns stand, or a column's tight rows.
fn places(neighbours: &Lists<u32>, place: &[usize], of: usize) -> impl Iterator<Item = usize> {
    neighbours.get(of).iter().map(|&other| place[other as usize]).filter(|&at| at != NOWHERE)
}

/// Takes `variable` out of `list`, and gives the place that it had.
fn take(list: &mut Vec<usize>, place: &mut [usize], variable: usize) -> usize {
    let freed = place[variable];
    place[list[list.len() - 1]] = freed;
    place[variable] = NOWHERE;
    list.swap_remove(freed);
    freed
}
