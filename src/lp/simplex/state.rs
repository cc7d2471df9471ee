//! The LP and the corner at which it stands, with every change to it that is not a pivot.

use super::constraint::{Constraint, SLACK, TIE, Term, widened};
use super::factors::Factors;
use super::sparse::{Bits, Sparse};
use crate::geometry::Lists;
use crate::lp::covering::greater;
use crate::random::Random;

/// A price that rounding has pushed this far past 0 is really past it.
const DRIFT: f64 = 1e-9;

/// A corner to come back to, with the added rows that are active in it.
pub struct Corner {
    cuts: Lists<Term>,
    demands: Vec<f32>,
    /// For each constraint, its reach; if it is active, 0 at `low` and −1 at `high`.
    reaches: Vec<f32>,
}

impl Corner {
    pub fn bytes(&self) -> usize {
        8 * (self.cuts.item_count() + self.demands.len()) + 4 * self.reaches.len() + 200
    }
}

pub struct Simplex {
    weights: Vec<f64>,
    /// The weights, each lowered a little to break ties.
    shaken: Vec<f64>,
    pub(super) constraints: Vec<Constraint>,
    /// The constraints before the added rows.
    lasting: usize,
    pub(super) terms: Lists<Term>,
    by_variable: Lists<Term>,
    pub(super) factors: Factors,
    pub(super) unmet: Bits,
    /// Where the search for an unmet constraint goes on.
    pub(super) cursor: usize,
    /// How many entries of the matrix the last pivot read.
    pub(super) touched: usize,
    /// What the prices are worth, up to rounding.
    pub(super) value: f64,
    /// The pivots since it last rose.
    pub(super) stalled: usize,
    pub(super) shares: Vec<(u32, f64)>,
    pub(super) rates: Sparse<2>,
    pub(super) before_probe: Vec<Constraint>,
    /// In steps of a nanosecond or two, the same on every platform.
    pub work: u64,
}

impl Simplex {
    /// Each of the `rows` lists its variables, and demands 1. The weights that matter are near 1,
    /// and each mass is between 0 and `most`. With a `shake`, ties are broken by lowering each weight
    /// by up to that share, and the first pivots are taken in the order of the rows.
    pub fn new<Row: Iterator<Item = usize>>(
        weights: Vec<f64>,
        rows: impl Iterator<Item = Row>,
        most: f64,
        shake: f64,
    ) -> Self {
        let mut terms = Lists::default();
        (0..weights.len() as u32).for_each(|variable| terms.push([(variable, 1.0)]));
        rows.for_each(|row| terms.push(row.map(|variable| (variable as u32, 1.0))));
        let mut constraints =
            vec![Constraint { side: 1.0, ..Constraint::new(0.0, most) }; weights.len()];
        constraints.resize(terms.len(), Constraint::new(1.0, f64::INFINITY));
        let random = &mut Random::new(0);
        let lowered = |weight: &f64| weight * (1.0 - shake * random.below(1 << 30) as f64 / 1e9);
        let mut simplex = Self {
            shaken: weights.iter().map(lowered).collect(),
            weights,
            lasting: constraints.len(),
            constraints,
            terms,
            by_variable: Lists::default(),
            factors: Factors::default(),
            unmet: Bits::default(),
            cursor: 0,
            touched: 0,
            value: 0.0,
            stalled: 0,
            shares: Vec::new(),
            rates: Sparse::default(),
            before_probe: Vec::new(),
            work: 0,
        };
        if shake > 0.0 {
            simplex.take_easy_pivots();
        }
        simplex.index();
        simplex.refresh();
        simplex
    }

    /// A row whose variables are all at their bounds can take the place of the one that has least
    /// weight left, and no other price changes.
    fn take_easy_pivots(&mut self) {
        let mut margins = self.shaken.clone();
        for row in margins.len()..self.constraints.len() {
            let variables = self.terms.get(row).iter().map(|term| term.0 as usize);
            if variables.clone().any(|v| self.constraints[v].side == 0.0) {
                continue;
            }
            let least =
                variables.clone().reduce(|a, b| if margins[b] < margins[a] { b } else { a });
            let Some(least) = least else { continue };
            let price = margins[least];
            variables.for_each(|variable| margins[variable] -= price);
            (self.constraints[least].side, self.constraints[row].side) = (0.0, 1.0);
        }
    }

    pub fn variable_count(&self) -> usize {
        self.weights.len()
    }

    pub fn mass(&self, variable: usize) -> f64 {
        self.constraints[variable].value
    }

    pub fn value(&self) -> f64 {
        self.value
    }

    /// Whether the masses meet every constraint, and so are optimal.
    pub fn is_feasible(&self) -> bool {
        self.unmet.next(0).is_none()
    }

    /// Each row's terms, its demand, and what it holds beyond that.
    pub fn rows(&self) -> impl Iterator<Item = (&[Term], f64, f64)> {
        let rows = self.terms.iter().zip(&self.constraints).skip(self.variable_count());
        rows.map(|(terms, row)| (terms, row.low, row.value - row.low))
    }

    /// Whether the variable is fixed at 1 or at 0, if at all.
    pub fn fixed(&self, variable: usize) -> Option<bool> {
        let Constraint { low, high, .. } = self.constraints[variable];
        (low == high).then_some(low > 0.0)
    }

    pub fn fix(&mut self, variable: usize, is_in: bool) {
        let bound = &mut self.constraints[variable];
        (bound.low, bound.high) = (f64::from(is_in), f64::from(is_in));
        let off = bound.low - bound.value;
        if bound.side == 0.0 {
            self.unmet.set(variable, off.abs() > SLACK);
        } else if off.abs() > SLACK {
            self.value += off * bound.price;
            self.factors.ask(variable, [off, 0.0]);
            self.shift();
        }
    }

    /// The `cuts` must hold for the point at which every variable that is not fixed at 0 is 1.
    pub fn add_rows(&mut self, cuts: &[(Vec<Term>, f64)]) {
        for (terms, demand) in cuts {
            let value =
                terms.iter().map(|&(v, term)| self.mass(v as usize) * f64::from(term)).sum();
            self.factors.express(widened(terms), &mut self.shares);
            let reach = self.reach();
            self.terms.push(terms.iter().copied());
            self.constraints.push(Constraint {
                value,
                reach,
                ..Constraint::new(*demand, f64::INFINITY)
            });
        }
        self.index();
    }

    /// How many added rows are not active.
    pub fn idle_rows(&self) -> usize {
        self.constraints[self.lasting..].iter().filter(|row| row.side == 0.0).count()
    }

    pub fn corner(&self) -> Corner {
        let reach =
            |c: &Constraint| if c.side == 0.0 { c.reach as f32 } else { c.side.min(0.0) as f32 };
        let mut reaches: Vec<_> = self.constraints[..self.lasting].iter().map(reach).collect();
        let (mut cuts, mut demands) = (Lists::default(), Vec::new());
        for (row, terms) in self.constraints.iter().zip(self.terms.iter()).skip(self.lasting) {
            if row.side != 0.0 {
                cuts.push(terms.iter().copied());
                demands.push(row.low as f32);
                reaches.push(0.0);
            }
        }
        Corner { cuts, demands, reaches }
    }

    /// Goes back to a corner, with its added rows in place of the present ones. Each variable is
    /// then fixed as `fixed` says, or free.
    pub fn return_to(&mut self, corner: &Corner, fixed: &[Option<bool>]) {
        self.terms.truncate(self.lasting);
        self.constraints.truncate(self.lasting);
        for (terms, &demand) in corner.cuts.iter().zip(&corner.demands) {
            self.terms.push(terms.iter().copied());
            self.constraints.push(Constraint::new(demand.into(), f64::INFINITY));
        }
        for (bound, fixed) in self.constraints.iter_mut().zip(fixed) {
            (bound.low, bound.high) =
                fixed.map_or((0.0, 1.0), |is_in| (is_in.into(), is_in.into()));
        }
        for (constraint, &reach) in self.constraints.iter_mut().zip(&corner.reaches) {
            constraint.reach = reach.into();
            constraint.side = if reach > 0.0 { 0.0 } else { f64::from(1.0 + 2.0 * reach) };
        }
        self.index();
        self.refresh();
    }

    /// Takes the true weights from now on, and sheds what rounding has left.
    pub fn settle(&mut self) {
        self.shaken.copy_from_slice(&self.weights);
        self.refresh_within(10.0 * TIE);
    }

    /// For each row, a price that is not negative, worked out afresh from the true weights.
    pub fn prices(&mut self) -> Vec<f64> {
        let count = self.variable_count();
        self.factors.express((0..).zip(self.weights.iter().copied()), &mut self.shares);
        let mut prices = vec![0.0; self.constraints.len() - count];
        for &(constraint, price) in self.shares.iter().filter(|share| share.0 as usize >= count) {
            prices[constraint as usize - count] = greater(price, 0.0);
        }
        self.work += self.terms.item_count() as u64;
        prices
    }

    pub fn weights(&self) -> &[f64] {
        &self.weights
    }

    /// Follows a change to the list of constraints.
    fn index(&mut self) {
        let pairs = (0..).zip(self.terms.iter()).flat_map(|(constraint, terms)| {
            terms.iter().map(move |&(variable, term)| (variable as usize, (constraint, term)))
        });
        self.by_variable = Lists::group(self.variable_count(), pairs);
        self.factors.widen(self.constraints.len());
        self.rates.reset(self.constraints.len());
        self.work += 3 * self.terms.item_count() as u64;
        self.list_unmet();
    }

    fn list_unmet(&mut self) {
        self.unmet.reset(self.constraints.len());
        for (at, constraint) in self.constraints.iter().enumerate() {
            self.unmet.set(at, constraint.is_unmet());
        }
        self.cursor = 0;
    }

    /// Factorises afresh, and works every price and value out from that.
    pub(super) fn refresh(&mut self) {
        self.refresh_within(DRIFT);
    }

    /// A constraint whose price has the wrong sign by more than `drift` moves to its other side.
    fn refresh_within(&mut self, drift: f64) {
        let count = self.variable_count();
        loop {
            let active = (0..self.constraints.len()).filter(|&at| self.constraints[at].side != 0.0);
            let Err(independent) = self.factors.rebuild(count, &self.terms, active) else { break };
            self.constraints.iter_mut().for_each(|c| (c.side, c.reach) = (0.0, 1.0));
            independent.into_iter().for_each(|at| self.constraints[at as usize].side = 1.0);
        }
        self.factors.express((0..).zip(self.shaken.iter().copied()), &mut self.shares);
        self.constraints.iter_mut().for_each(|c| (c.value, c.price) = (0.0, 0.0));
        self.shares.iter().for_each(|&(at, price)| self.constraints[at as usize].price = price);
        self.value = 0.0;
        for (at, active) in self.constraints.iter_mut().enumerate().filter(|c| c.1.side != 0.0) {
            if active.price * active.side < -drift {
                active.side = -active.side;
            }
            if at >= count && active.side < 0.0 {
                // No row can hold more than this, so it is a bound like any other.
                let most: f64 = self.terms.get(at).iter().map(|term| f64::from(term.1)).sum();
                active.high = most + 1.0;
            }
            self.value += active.price * active.target();
            if active.target() != 0.0 {
                self.factors.ask(at, [active.target(), 0.0]);
            }
        }
        self.shift();
        self.list_unmet();
    }

    /// Moves the masses by what the factors were asked for.
    fn shift(&mut self) {
        self.find_rates();
        let Self { rates, constraints, unmet, .. } = self;
        rates.drain(|at, [rate, _]| {
            let constraint = &mut constraints[at];
            constraint.value += rate;
            unmet.set(at, constraint.is_unmet());
        });
    }

    /// How each constraint's value answers to what the factors were asked for.
    pub(super) fn find_rates(&mut self) {
        let Self { factors, rates, by_variable, .. } = self;
        let mut work = 0;
        factors.meet(|variable, moved| work += rates.add(by_variable.get(variable), moved));
        self.touched = work;
        self.work += (2 * work + std::mem::take(&mut factors.work) + 40) as u64;
    }

    /// The reach of the constraint that was last expressed, were it a row.
    pub(super) fn reach(&self) -> f64 {
        let count = self.variable_count() as u32;
        self.shares
            .iter()
            .fold(1.0, |sum, &(at, share)| sum + f64::from(at >= count) * share * share)
    }
}
