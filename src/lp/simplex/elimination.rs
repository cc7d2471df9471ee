//! Gaussian elimination of a sparse square matrix, in an order that keeps it sparse.

use super::constraint::Term;
use crate::geometry::Lists;
use crate::lp::covering::greater;

/// Rounding leaves less than this where a 0 belongs.
pub const DUST: f64 = 1e-14;
/// A pivot is at least this share of the largest entry of its constraint, so that errors stay small.
const STABILITY: f64 = 0.1;
/// A constraint that has no larger entry left depends on the others.
const LEAST_PIVOT: f64 = 1e-9;
/// How many of the shortest constraints are searched for a pivot.
const CANDIDATES: usize = 3;
/// Elimination ends at this many entries, which take about 100 MB in all their copies.
const MOST_ENTRIES: usize = 1_500_000;
const DONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Pivot {
    pub variable: u32,
    pub constraint: u32,
    pub value: f64,
}

/// Keeps its memory from one matrix to the next.
#[derive(Default)]
pub struct Elimination {
    pub pivots: Vec<Pivot>,
    /// Each is a pivot's variable, a later one, and the multiple of the first that it lost.
    pub lower: Vec<(u32, u32, f64)>,
    /// Each is a pivot's variable, a later constraint, and their entry.
    pub upper: Vec<(u32, u32, f64)>,
    pub work: usize,
    /// The constraints that are not bounds, and what is left of each.
    names: Vec<u32>,
    entries: Vec<Vec<(u32, f64)>>,
    /// For each variable, the places in `names` that have or had it, and how many still do.
    holders: Vec<Vec<u32>>,
    counts: Vec<u32>,
    /// Places by their number of entries, and variables with one holder. Both may be out of date.
    by_length: Vec<Vec<u32>>,
    lone: Vec<u32>,
    /// For each variable, its multiplier in this step, or 0.
    multipliers: Vec<f64>,
}

impl Elimination {
    /// The constraints below `variable_count` are bounds. If the `active` ones depend on each other
    /// there are fewer pivots than variables.
    pub fn run(
        &mut self,
        variable_count: usize,
        constraints: &Lists<Term>,
        active: impl Iterator<Item = usize>,
    ) {
        self.load(variable_count, constraints, active);
        while let Some((place, variable)) = self.lone_pivot().or_else(|| self.sparse_pivot()) {
            self.eliminate(place, variable);
            if self.lower.len() + self.upper.len() > MOST_ENTRIES {
                break;
            }
        }
    }

    fn load(&mut self, count: usize, terms: &Lists<Term>, active: impl Iterator<Item = usize>) {
        self.pivots.clear();
        self.lower.clear();
        self.upper.clear();
        self.names.clear();
        self.lone.clear();
        self.counts.clear();
        self.counts.resize(count, 0);
        self.multipliers.resize(count, 0.0);
        self.entries.resize_with(count, Vec::new);
        self.holders.resize_with(count, Vec::new);
        self.holders.iter_mut().chain(&mut self.by_length).for_each(Vec::clear);
        self.work = 8 * count;
        for constraint in active {
            let name = constraint as u32;
            if constraint < count {
                self.pivots.push(Pivot { variable: name, constraint: name, value: 1.0 });
                self.counts[constraint] = DONE;
                continue;
            }
            let place = self.names.len();
            self.names.push(name);
            self.entries[place].clear();
            for &(variable, term) in terms.get(constraint) {
                if self.counts[variable as usize] == DONE {
                    self.upper.push((variable, name, term.into()));
                } else {
                    self.entries[place].push((variable, term.into()));
                    self.holders[variable as usize].push(place as u32);
                    self.counts[variable as usize] += 1;
                }
            }
            self.work += 4 * terms.get(constraint).len();
            self.file(place);
        }
        self.lone.extend((0..count as u32).filter(|&variable| self.counts[variable as usize] == 1));
    }

    fn file(&mut self, place: usize) {
        let length = self.entries[place].len();
        if self.by_length.len() <= length {
            self.by_length.resize_with(length + 1, Vec::new);
        }
        self.by_length[length].push(place as u32);
    }

    /// A variable that only one constraint has: its pivot changes no other entry.
    fn lone_pivot(&mut self) -> Option<(usize, u32)> {
        while let Some(variable) = self.lone.pop() {
            if self.counts[variable as usize] != 1 {
                continue;
            }
            for &place in &self.holders[variable as usize] {
                let entries = &self.entries[place as usize];
                if entries.iter().any(|&(at, value)| at == variable && value.abs() > 1e-3) {
                    return Some((place as usize, variable));
                }
            }
        }
        None
    }

    /// Markowitz's rule: the entry whose constraint and variable have the fewest others.
    fn sparse_pivot(&mut self) -> Option<(usize, u32)> {
        let (mut best, mut least_fill, mut tried) = (None, usize::MAX, 0);
        for (length, places) in self.by_length.iter_mut().enumerate().skip(1) {
            for at in (0..places.len()).rev() {
                let place = places[at] as usize;
                let entries = &self.entries[place];
                let largest = entries.iter().fold(0.0, |most, e| greater(most, e.1.abs()));
                if entries.len() != length || largest < LEAST_PIVOT {
                    places.swap_remove(at);
                    continue;
                }
                for &(variable, value) in entries {
                    let fill = (length - 1) * (self.counts[variable as usize] as usize - 1);
                    if fill < least_fill && value.abs() >= STABILITY * largest {
                        (best, least_fill) = (Some((place, variable)), fill);
                    }
                }
                tried += 1;
                if tried == CANDIDATES || least_fill < length {
                    return best;
                }
            }
        }
        best
    }

    fn eliminate(&mut self, place: usize, variable: u32) {
        let mut own = std::mem::take(&mut self.entries[place]);
        let at = own.iter().position(|entry| entry.0 == variable).expect("the pivot is an entry");
        let value = own.swap_remove(at).1;
        self.pivots.push(Pivot { variable, constraint: self.names[place], value });
        self.counts[variable as usize] = DONE;
        for (other, entry) in &mut own {
            *entry /= value;
            self.lower.push((variable, *other, *entry));
        }
        for holder in 0..self.holders[variable as usize].len() {
            let holder = self.holders[variable as usize][holder] as usize;
            let entries = &mut self.entries[holder];
            self.work += 8 + 2 * (entries.len() + own.len());
            let Some(at) = entries.iter().position(|entry| entry.0 == variable) else { continue };
            let factor = entries.swap_remove(at).1;
            self.upper.push((variable, self.names[holder], factor));
            if !own.is_empty() {
                self.subtract(holder, factor, &own);
            }
            self.file(holder);
        }
        for (other, _) in own.drain(..) {
            self.counts[other as usize] -= 1;
            self.lone.extend((self.counts[other as usize] == 1).then_some(other));
        }
        self.entries[place] = own;
    }

    fn subtract(&mut self, place: usize, factor: f64, terms: &[(u32, f64)]) {
        let Self { entries, multipliers, counts, holders, .. } = self;
        terms.iter().for_each(|&(variable, term)| multipliers[variable as usize] = term);
        entries[place].retain_mut(|(variable, value)| {
            *value -= factor * std::mem::take(&mut multipliers[*variable as usize]);
            let is_kept = value.abs() > DUST;
            counts[*variable as usize] -= u32::from(!is_kept);
            is_kept
        });
        for &(variable, _) in terms {
            let term = std::mem::take(&mut multipliers[variable as usize]);
            if term != 0.0 {
                entries[place].push((variable, -factor * term));
                holders[variable as usize].push(place as u32);
                counts[variable as usize] += 1;
            }
        }
    }
}
