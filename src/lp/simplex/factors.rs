//! The active constraints as triangular factors, kept up to date as Forrest and Tomlin do.
//!
//! Variables and constraints are known here by the *step* at which they were eliminated. An
//! exchange retires one step and appends another, and changes nothing else, so it can be undone.

use super::constraint::Term;
use super::elimination::{DUST, Elimination};
use super::sparse::Sparse;
use crate::geometry::Lists;

/// There is room for this many exchanges between two factorisations.
pub const MOST_EXCHANGES: usize = 160;

type Entry = (u32, f64);

#[derive(Default)]
pub struct Factors {
    elimination: Elimination,
    variable_at: Vec<u32>,
    constraint_at: Vec<u32>,
    step_of_variable: Vec<u32>,
    step_of_constraint: Vec<u32>,
    /// One over each step's pivot; 0 once it is retired.
    scales: Vec<f64>,
    /// Both factors are kept both ways round, so that every solve can skip its zeros.
    lower_columns: Lists<Entry>,
    lower_rows: Lists<Entry>,
    upper_columns: Lists<Entry>,
    upper_rows: Lists<Entry>,
    /// For each exchange, the step that it retired with its scale, and the row that replaced it.
    retired: Vec<Entry>,
    new_rows: Lists<Entry>,
    /// What the last two solves left for the exchange that may follow them.
    new_column: Vec<Entry>,
    new_row: Vec<Entry>,
    single: Sparse<1>,
    double: Sparse<2>,
    pub work: usize,
    /// What the factorisation took, and what the exchanges have added to the solves since.
    price: usize,
    drag: usize,
}

impl Factors {
    /// `active` ascends. If those depend on each other, the error lists a set that does not.
    pub fn rebuild(
        &mut self,
        count: usize,
        constraints: &Lists<Term>,
        active: impl Iterator<Item = usize>,
    ) -> Result<(), Vec<u32>> {
        self.elimination.run(count, constraints, active);
        let Elimination { pivots, lower, upper, work, .. } = &mut self.elimination;
        (self.price, self.drag) = (*work + 8 * (lower.len() + upper.len()) + constraints.len(), 0);
        self.work += self.price;
        if pivots.len() < count {
            let mut repaired: Vec<_> = (0..count as u32).collect();
            pivots.iter().for_each(|pivot| repaired[pivot.variable as usize] = pivot.constraint);
            return Err(repaired);
        }
        self.variable_at = pivots.iter().map(|pivot| pivot.variable).collect();
        self.constraint_at = pivots.iter().map(|pivot| pivot.constraint).collect();
        self.scales = pivots.iter().map(|pivot| 1.0 / pivot.value).collect();
        self.step_of_variable.resize(count, 0);
        self.step_of_constraint.resize(constraints.len(), 0);
        for (step, pivot) in (0..).zip(&*pivots) {
            self.step_of_variable[pivot.variable as usize] = step;
            self.step_of_constraint[pivot.constraint as usize] = step;
        }
        let both_ways = |entries: &mut [(u32, u32, f64)], step_of: &[u32]| {
            for (first, second, _) in &mut *entries {
                (*first, *second) =
                    (self.step_of_variable[*first as usize], step_of[*second as usize]);
            }
            let by_first = entries.iter().map(|&(a, b, value)| (a as usize, (b, -value)));
            let by_second = entries.iter().map(|&(a, b, value)| (b as usize, (a, -value)));
            (Lists::group(count, by_first), Lists::group(count, by_second))
        };
        (self.lower_columns, self.lower_rows) = both_ways(lower, &self.step_of_variable);
        (self.upper_rows, self.upper_columns) = both_ways(upper, &self.step_of_constraint);
        self.retired.clear();
        self.new_rows.truncate(0);
        if self.single.values.len() != count + MOST_EXCHANGES {
            self.single.reset(count + MOST_EXCHANGES);
            self.double.reset(count + MOST_EXCHANGES);
        }
        Ok(())
    }

    pub fn exchanges(&self) -> usize {
        self.retired.len()
    }

    /// Whether starting afresh has become cheaper than going on.
    pub fn is_stale(&self) -> bool {
        self.drag > self.price + 1_000 || self.exchanges() >= MOST_EXCHANGES * 3 / 4
    }

    /// Writes a vector over the variables as a sum of active constraints, each with its `share`.
    pub fn express(&mut self, vector: impl Iterator<Item = Entry>, shares: &mut Vec<Entry>) {
        let (count, sums) = (self.variable_at.len(), &mut self.single);
        for (variable, value) in vector {
            sums.put(self.step_of_variable[variable as usize] as usize, [value]);
        }
        let (mut from, mut work) = (0, count / 32);
        while let Some(step) = sums.used.next(from) {
            from = step + 1;
            let [value] = sums.values[step];
            if value.abs() > DUST {
                work += 4 + sums.add(self.lower_columns.get(step), [value]);
            }
        }
        for (at, (&(old, _), row)) in self.retired.iter().zip(self.new_rows.iter()).enumerate() {
            let [value] = sums.dot(row);
            sums.take(old as usize);
            if value != 0.0 {
                sums.put(count + at, [value]);
            }
        }
        self.new_column.clear();
        from = 0;
        while let Some(step) = sums.used.next(from) {
            from = step + 1;
            let [value] = sums.values[step];
            self.new_column.extend((value.abs() > DUST).then_some((step as u32, -value)));
        }
        shares.clear();
        while let Some(step) = sums.used.pop(from) {
            from = step;
            let share = sums.take(step)[0] * self.scales[step];
            if share.abs() > DUST {
                shares.push((self.constraint_at[step], share));
                work += 4 + sums.add(self.upper_columns.get(step), [share]);
            }
        }
        self.work += work + self.new_rows.item_count();
    }

    /// Asks that the next [`Self::meet`] give this active constraint these two values.
    pub fn ask(&mut self, constraint: usize, values: [f64; 2]) {
        self.double.put(self.step_of_constraint[constraint] as usize, values);
    }

    /// Finds the two vectors that give the active constraints what was asked, and the others 0.
    pub fn meet(&mut self, mut visit: impl FnMut(usize, [f64; 2])) {
        let (count, sums) = (self.variable_at.len(), &mut self.double);
        let matters = |[first, second]: [f64; 2]| first.abs() + second.abs() > DUST;
        let (mut from, mut work) = (0, count / 32);
        self.new_row.clear();
        while let Some(step) = sums.used.next(from).filter(|&step| step < count) {
            from = step + 1;
            let value = sums.take(step).map(|value| value * self.scales[step]);
            if matters(value) {
                sums.values[step] = value;
                self.new_row.extend((value[0].abs() > DUST).then_some((step as u32, value[0])));
                work += 4 + sums.add(self.upper_rows.get(step), value);
            }
        }
        let mut drag = self.new_rows.item_count();
        for step in count..self.scales.len() {
            let column = self.upper_columns.get(step);
            let (own, rest, scale) = (sums.take(step), sums.dot(column), self.scales[step]);
            let value = [(own[0] + rest[0]) * scale, (own[1] + rest[1]) * scale];
            drag += 4 + column.len();
            if matters(value) {
                sums.values[step] = value;
                self.new_row.extend((value[0].abs() > DUST).then_some((step as u32, value[0])));
            }
        }
        for at in (0..self.retired.len()).rev() {
            let value = sums.take(count + at);
            if matters(value) {
                drag += sums.add(self.new_rows.get(at), value);
            }
        }
        from = self.scales.len();
        while let Some(step) = sums.used.pop(from) {
            from = step;
            let value = sums.take(step);
            if matters(value) {
                visit(self.variable_at[step] as usize, value);
                work += 4 + sums.add(self.lower_rows.get(step), value);
            }
        }
        self.drag += drag;
        self.work += work + drag;
    }

    /// `new` was last expressed, with this `share` of `old`, and `old` alone was last asked for a
    /// first value of 1.
    pub fn exchange(&mut self, old: usize, new: usize, share: f64) {
        let step = self.step_of_constraint[old];
        let scale = std::mem::take(&mut self.scales[step as usize]);
        self.retired.push((step, scale));
        self.new_rows.push(self.new_row.iter().map(|&(at, value)| (at, value / scale)));
        self.upper_columns.push(self.new_column.iter().copied());
        self.step_of_constraint[new] = self.scales.len() as u32;
        self.constraint_at.push(new as u32);
        self.scales.push(scale / share);
    }

    /// Undoes all but the first `kept` exchanges.
    pub fn undo(&mut self, kept: usize) {
        for (step, scale) in self.retired.drain(kept..).rev() {
            self.scales[step as usize] = scale;
            self.step_of_constraint[self.constraint_at[step as usize] as usize] = step;
        }
        let steps = self.variable_at.len() + kept;
        self.new_rows.truncate(kept);
        self.upper_columns.truncate(steps);
        self.constraint_at.truncate(steps);
        self.scales.truncate(steps);
    }

    /// Makes room for constraints that were added.
    pub fn widen(&mut self, constraint_count: usize) {
        self.step_of_constraint.resize(constraint_count, 0);
    }
}
