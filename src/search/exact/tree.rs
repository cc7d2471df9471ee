//! Branch and cut on one component, a step at a time.
//!
//! A branch is dropped only on a [`Certificate`], so no error of the simplex method can lose the
//! optimum: it can only make the search longer.

use super::branching::{Choice, Fixing, History};
use super::cuts;
use super::nodes::{Node, Nodes, Start};
use super::odd_sums::{WHOLE, doubt};
use crate::geometry::PointId;
use crate::lp::{Certificate, Grain, Simplex, Status, magnitude};
use crate::random::Random;
use crate::search::clock::Clock;
use crate::search::cover::Cover;
use crate::search::system::SetSystem;

/// The work between two looks at the clock: about a millisecond, and more for each point, since
/// each look also proves a bound.
const SLICE: u64 = 500_000;
const SLICE_FOR_POINT: u64 = 60;
/// A gap below this share of the cost may be no more than the simplex method's rounding.
const BLUR: f64 = 1e-9;
/// It cannot tell points well apart that are this much lighter than its unit.
const FAINT: f64 = 1e-5;
/// A power of two that makes even the least weight a normal number, and so gives it a magnitude.
const LIFT: f64 = (1u64 << 60) as f64;
/// Ties are broken at this share of the grain, so that no bound falls short for it.
const SHAKE: f64 = 1e-3;
/// Rounds of cuts end once the last few have closed less than this share of the gap, or at a limit.
const ROOT_ROUNDS: Rounds = Rounds { last: 3, share: 0.03, most: 100 };
const BRANCH_ROUNDS: Rounds = Rounds { last: 1, share: 0.3, most: 3 };
/// Cuts that hold nothing up are dropped once there are this many, and one more for as many points.
const IDLE_CUTS: usize = 20;

struct Rounds {
    last: usize,
    share: f64,
    most: usize,
}

/// What a step came to.
#[derive(PartialEq)]
pub enum Event {
    /// The masses mean nothing yet.
    Pivoting,
    Working,
    /// The root has all its cuts, and branching is next.
    RootSolved,
    /// The node's free points are too light for this scale: it is to be searched on its own.
    Faint,
    /// The best hitting set is optimal.
    Proved,
}

pub struct Tree {
    pub system: SetSystem,
    /// The cheapest hitting set so far, ascending.
    pub best: Vec<PointId>,
    pub cost: f64,
    pub simplex: Simplex,
    pub nodes: Nodes,
    /// The simplex method's weights and every bound are in this unit, a power of two.
    scale: f64,
    grain: Grain,
    /// The node that the simplex method is in.
    node: Option<Node>,
    /// Its value before each round of cuts, and whether it has had them all.
    values: Vec<f64>,
    is_cut: bool,
    /// Whether it has been solved with the true weights.
    is_settled: bool,
    /// What was proved before the first branching.
    root: Option<(Certificate, Vec<Option<bool>>)>,
    history: History,
    random: Random,
}

impl Tree {
    /// `best` is a hitting set, and every weight is positive.
    pub fn new(system: SetSystem, best: Vec<PointId>) -> Self {
        let points = |set| system.points_of(set).iter().map(|point: &PointId| point.index());
        let cheapest = |set| points(set).map(|p| system.weights[p]).fold(f64::MAX, f64::min);
        let lifted: Vec<_> = system.sets().map(|set| LIFT * cheapest(set)).collect();
        let scale = magnitude(&lifted) / LIFT;
        // A point that costs more than a point for each set is in no optimum, at any such weight.
        let ceiling = 4.0 * system.set_count() as f64;
        let weights = system.weights.iter().map(|weight| (weight / scale).min(ceiling)).collect();
        let (grain, cost) = (Grain::of(&system.weights), system.cost(&best));
        let shake = (SHAKE * (1.0 - grain.below(cost) / cost)).max(1e-10);
        Self {
            simplex: Simplex::new(weights, system.sets().map(points), 1.0, shake),
            history: History::new(system.point_count()),
            nodes: Nodes::default(),
            node: Some(Node::default()),
            values: Vec::new(),
            is_cut: false,
            is_settled: false,
            root: None,
            random: Random::new(0),
            system,
            best,
            cost,
            scale,
            grain,
        }
    }

    /// At most the optimum.
    pub fn lower_bound(&self) -> f64 {
        let here = self.node.as_ref().map_or(f64::INFINITY, |node| node.bound);
        self.grain.round_up(here.min(self.nodes.least_bound()) * self.scale).min(self.cost)
    }

    /// A branch whose bound is above this holds nothing cheaper than the best.
    fn cutoff(&self) -> f64 {
        self.grain.below(self.cost) / self.scale
    }

    /// Takes the better parts of these points, which need not hit everything.
    pub fn offer(&mut self, picked: &[bool]) {
        let mut cover = Cover::new(&self.system, &self.best);
        self.simplex.work += 4 * self.system.pair_count() as u64;
        if !cover.absorb(picked).is_empty() {
            (self.best, self.cost) = (cover.points(), cover.cost());
            self.nodes.drop_above(self.cutoff());
        }
    }

    /// For each point, whether the root shows that it is in, or out of, every cheaper hitting set.
    pub fn decided(&self) -> Vec<Option<bool>> {
        let Some((certificate, fixed)) = &self.root else {
            return vec![None; self.system.point_count()];
        };
        let mut fixed = fixed.clone();
        implied(certificate, self.cutoff()).for_each(|(point, is_in)| fixed[point] = Some(is_in));
        fixed
    }

    pub fn step(&mut self, clock: &mut Clock) -> Event {
        let node = self.node.take().filter(|node| node.bound <= self.cutoff());
        let Some(mut node) = node.or_else(|| self.next_node()) else { return Event::Proved };
        let slice = SLICE + SLICE_FOR_POINT * self.system.point_count() as u64;
        let mut status = self.simplex.solve(self.cutoff(), slice);
        let certificate = Certificate::of(&mut self.simplex);
        if status == Status::CutOff && certificate.bound <= self.cutoff() {
            status = self.simplex.solve(f64::INFINITY, slice);
        }
        node.bound = node.bound.max(certificate.bound);
        if let Some((mass, value)) = node.parent.take_if(|_| status != Status::Paused) {
            let rise = self.simplex.value().min(self.cutoff()) - value;
            self.history.learn(node.path[node.path.len() - 1], mass, rise);
        }
        if status == Status::Optimal && node.bound <= self.cutoff() {
            self.round();
        }
        if node.bound > self.cutoff() {
            return Event::Working;
        }
        let mut event = Event::Working;
        let is_open = if status == Status::Paused {
            event = Event::Pivoting;
            true
        } else if !implied(&certificate, self.cutoff()).all(|fixing| self.fix(fixing)) {
            false
        } else if status == Status::Optimal && (!self.simplex.is_feasible() || self.cut(&node)) {
            true
        } else if self.root.is_none() {
            (self.root, event) = (Some((certificate, self.fixed())), Event::RootSolved);
            true
        } else if self.heaviest_free_point().is_none_or(|p| self.simplex.weights()[p] < FAINT) {
            event = Event::Faint;
            true
        } else {
            self.branch(&mut node, clock)
        };
        self.node = is_open.then_some(node);
        event
    }

    /// Ends the present node, which holds nothing cheaper than the best.
    pub fn close(&mut self) {
        self.node = None;
    }

    pub fn fixed(&self) -> Vec<Option<bool>> {
        (0..self.system.point_count()).map(|point| self.simplex.fixed(point)).collect()
    }

    fn next_node(&mut self) -> Option<Node> {
        loop {
            let (node, start) = self.nodes.pop()?;
            match start {
                Some(start) => self.simplex.return_to(&start.corner, &start.fixed),
                None => self.simplex.return_to(
                    &self.simplex.corner(),
                    &self.root.as_ref().expect("it has branched").1,
                ),
            }
            self.enter();
            if node.path.iter().all(|&fixing| self.fix(fixing)) {
                return Some(node);
            }
        }
    }

    fn enter(&mut self) {
        self.values.clear();
        (self.is_cut, self.is_settled) = (false, false);
    }

    /// Also takes each point that is left alone on a set. False if some set is left with none.
    fn fix(&mut self, (point, is_in): Fixing) -> bool {
        if let Some(before) = self.simplex.fixed(point) {
            return before == is_in;
        }
        self.simplex.fix(point, is_in);
        let Self { system, simplex, .. } = self;
        is_in
            || system.sets_at(PointId::new(point)).iter().all(|&set| {
                let points = system.points_of(set).iter().map(|point| point.index());
                let mut left = points.filter(|&point| simplex.fixed(point) != Some(false));
                let (first, second) = (left.next(), left.next());
                if let (Some(only), None) = (first, second) {
                    simplex.fix(only, true);
                }
                first.is_some()
            })
    }

    /// A hitting set from the masses: every point with some, less those not needed, least first.
    fn round(&mut self) {
        let mass = |point: PointId| self.simplex.mass(point.index());
        let used = self.system.points().filter(|&point| mass(point) > 1e-9);
        let mut cover = Cover::new(&self.system, &used.collect::<Vec<_>>());
        cover.drop_redundant_by(|point| (mass(point) as f32).to_bits().into());
        self.simplex.work += 4 * self.system.pair_count() as u64;
        if self.root.is_none() || cover.cost() < self.cost {
            let picked = cover.picked().to_vec();
            self.offer(&picked);
        }
    }

    /// Adds a round of cuts, while they still close a fair share of the gap. False if it did not.
    fn cut(&mut self, node: &Node) -> bool {
        let value = self.simplex.value();
        let Rounds { last, share, most } =
            if node.path.is_empty() { ROOT_ROUNDS } else { BRANCH_ROUNDS };
        let has_stalled = self.values.len().checked_sub(last).is_some_and(|round| {
            // The gap is overrated while the best is poor, so what cuts have gained counts too.
            let gained = if node.path.is_empty() { value - self.values[0] } else { f64::MAX };
            value - self.values[round] < share * (self.cutoff() - value).min(gained) + BLUR
        });
        self.is_cut |= has_stalled || self.values.len() >= most;
        if self.is_cut {
            return false;
        }
        self.values.push(value);
        if self.simplex.idle_rows() > IDLE_CUTS + self.system.point_count() / IDLE_CUTS {
            self.simplex.return_to(&self.simplex.corner(), &self.fixed());
        }
        let (cuts, work) = cuts::separate(&self.simplex, &mut self.random);
        self.simplex.work += work;
        self.is_cut = cuts.is_empty();
        if !self.is_cut {
            self.simplex.add_rows(&cuts);
        }
        !self.is_cut
    }

    /// Goes into one side of a choice, and leaves the other to wait. False if `node` is finished.
    fn branch(&mut self, node: &mut Node, clock: &mut Clock) -> bool {
        let cutoff = self.cutoff();
        let is_blurred = self.cost / self.scale - self.simplex.value() < BLUR * cutoff;
        let choice =
            if is_blurred { None } else { self.history.choose(&mut self.simplex, cutoff, clock) };
        let (point, is_in) = match choice {
            Some(Choice::Forced(fixing)) => return self.fix(fixing),
            Some(Choice::Branch(fixing)) => fixing,
            // Only rounding can keep the bound short here. If it still does with the true weights,
            // the heavy points are decided until the light ones can be searched on their own.
            None if !std::mem::replace(&mut self.is_settled, true) => {
                self.simplex.settle();
                return true;
            }
            None => (self.heaviest_free_point().expect("the node is not faint"), true),
        };
        let mass = self.simplex.mass(point);
        node.parent = (doubt(mass) > WHOLE).then_some((mass, self.simplex.value()));
        let mut other = node.clone();
        other.path.push((point, !is_in));
        let fixed = self.fixed();
        self.nodes.push(other, || Start { corner: self.simplex.corner(), fixed });
        node.path.push((point, is_in));
        self.enter();
        self.fix((point, is_in))
    }

    fn heaviest_free_point(&self) -> Option<usize> {
        let free = (0..self.system.point_count()).filter(|&p| self.simplex.fixed(p).is_none());
        free.max_by_key(|&point| self.system.weights[point].to_bits())
    }
}

/// The fixings whose other side a certificate puts above the cutoff.
fn implied(certificate: &Certificate, cutoff: f64) -> impl Iterator<Item = Fixing> {
    // The bound's last rounding may have gone up.
    let bound = certificate.bound.next_down();
    let margins = certificate.margins.iter().enumerate();
    let decided =
        margins.filter(move |(_, margin)| **margin != 0.0 && bound + margin.abs() > cutoff);
    decided.map(|(point, &margin)| (point, margin < 0.0))
}
