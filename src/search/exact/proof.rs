//! The proof of the optimum: shrink, search each component, and shrink again whenever the bound at
//! a component's root has decided many of its points.

use std::collections::VecDeque;

use super::kernel::Kernel;
use super::odd_sums::WHOLE;
use super::tree::{Event, Tree};
use crate::geometry::PointId;
use crate::random::Random;
use crate::search::clock::Clock;
use crate::search::cover::{Cover, Trade};
use crate::search::system::{Part, SetSystem};
use crate::search::{greedy, weighting};

/// The bytes that all waiting branches may take.
const ROOM: usize = 64 << 20;
/// A component works this long before the next has its turn: some tens of milliseconds.
const TURN: u64 = 20_000_000;
/// Heuristics first help a tree after this much work, and again each time that its work doubles.
const FIRST_SEARCH: u64 = 1_000_000;
/// Each then gets one part in this many of the tree's work.
const SEARCH_PARTS: u64 = 7;
/// Weighting looks at every pick in each step, so it is for components of up to this many points.
const MOST_WEIGHTED: usize = 1_000;
/// A fresh start pays once one point in this many is decided.
const LEAST_DECIDED: usize = 4;

/// A component that is not proved yet.
struct Open {
    tree: Tree,
    /// For each of its points, the number in the whole.
    origin: Vec<PointId>,
    /// The tree's best cost when it was last asked what its root decides.
    asked_at: Option<f64>,
    /// The tree's work at which heuristics next have a turn.
    search_at: u64,
}

/// An optimum is the `settled` points together with an optimum of each other component.
pub struct Proof<'a> {
    system: &'a SetSystem,
    settled: Vec<PointId>,
    /// Components that have no tree yet, each with a hitting set; the smallest last.
    fresh: Vec<(Part, Vec<PointId>)>,
    open: VecDeque<Open>,
    /// As the kernels give them, in the whole's numbers.
    substitutes: Vec<(PointId, PointId)>,
    /// Whether this is part of another proof, and so does without heuristics.
    is_nested: bool,
    pub work: u64,
}

impl<'a> Proof<'a> {
    /// `cover` is a hitting set.
    pub fn new(cover: &Cover<'a>, clock: &mut Clock) -> Self {
        let system = cover.system;
        let (settled, fresh, open, substitutes) = Default::default();
        let mut proof =
            Self { system, settled, fresh, open, substitutes, is_nested: false, work: 0 };
        proof.split(system, &system.points().collect::<Vec<_>>(), cover.picked().to_vec(), clock);
        proof
    }

    pub fn is_complete(&self) -> bool {
        self.fresh.is_empty() && self.open.is_empty()
    }

    /// At most the optimum.
    pub fn lower_bound(&self) -> f64 {
        let open: f64 = self.open.iter().map(|open| open.tree.lower_bound()).sum();
        self.system.cost(&self.settled) + open
    }

    /// The cheapest hitting set so far.
    fn best(&self) -> Vec<PointId> {
        let mut points = self.settled.clone();
        self.fresh.iter().for_each(|(part, best)| points.extend(part.lift(best)));
        for Open { tree, origin, .. } in &self.open {
            points.extend(tree.best.iter().map(|&point| origin[point]));
        }
        points
    }

    /// Gives `cover` whatever has been found that is cheaper.
    pub fn improve(&self, cover: &mut Cover) -> Vec<Trade> {
        cover.absorb(Cover::new(self.system, &self.best()).picked())
    }

    /// Takes the better parts of a hitting set of the whole.
    pub fn offer(&mut self, picked: &[bool]) {
        let mut picked = picked.to_vec();
        self.substitutes.iter().for_each(|&(dropped, by)| picked[by] |= picked[dropped]);
        for Open { tree, origin, .. } in &mut self.open {
            tree.offer(&origin.iter().map(|&point| picked[point]).collect::<Vec<_>>());
        }
    }

    /// Goes on until it is complete, the clock stops it, or about `work` more is spent.
    pub fn advance(&mut self, work: u64, clock: &mut Clock) {
        let until = self.work.saturating_add(work);
        while self.work < until && clock.is_running() {
            let fresh = self.fresh.pop().map(|(Part { system, origin }, best)| Open {
                tree: Tree::new(system, best),
                origin,
                asked_at: None,
                search_at: FIRST_SEARCH,
            });
            let Some(open) = fresh.or_else(|| self.open.pop_front()) else { return };
            let unfinished = self.take_turn(open, until.min(self.work + TURN), clock);
            self.open.extend(unfinished);
        }
    }

    fn take_turn(&mut self, mut open: Open, until: u64, clock: &mut Clock) -> Option<Open> {
        let tree = &mut open.tree;
        tree.nodes.room = ROOM / (1 + self.open.len() + self.fresh.len());
        while self.work < until && clock.is_running() {
            let before = tree.simplex.work;
            let event = tree.step(clock);
            self.work += tree.simplex.work - before + 200;
            if event == Event::Proved {
                self.settled.extend(tree.best.iter().map(|&point| open.origin[point]));
                return None;
            }
            if event == Event::Faint {
                // Each try gets as much work as all before it.
                let (work, is_complete) =
                    search_rest(tree, &tree.fixed(), tree.simplex.work + TURN, clock);
                tree.simplex.work += work;
                self.work += work;
                if is_complete {
                    tree.close();
                }
            }
            if event != Event::Pivoting && tree.simplex.work > open.search_at && !self.is_nested {
                open.search_at = 2 * tree.simplex.work;
                self.work += search_by_weighting(tree, clock) + search_near_masses(tree, clock);
            }
            if event == Event::RootSolved || open.asked_at > Some(tree.cost) {
                open.asked_at = Some(tree.cost);
                if self.shrink(tree, &open.origin, clock) {
                    return None;
                }
            }
        }
        Some(open)
    }

    /// Replaces a tree by what its root leaves undecided, if that is much less. A point counts as
    /// decided only where the best hitting set agrees, so that an optimum is always left.
    fn shrink(&mut self, tree: &Tree, origin: &[PointId], clock: &mut Clock) -> bool {
        let system = &tree.system;
        let best = Cover::new(system, &tree.best);
        let mut decided = tree.decided();
        decided
            .iter_mut()
            .zip(best.picked())
            .for_each(|(is_in, &has)| _ = is_in.take_if(|i| *i != has));
        let count = decided.iter().flatten().count();
        if tree.lower_bound() >= tree.cost || count * LEAST_DECIDED < system.point_count() {
            return false;
        }
        let taken = system.points().filter(|&point| decided[point] == Some(true));
        self.settled.extend(taken.map(|point| origin[point]));
        let part = system.given(&decided);
        let origin: Vec<_> = part.origin.iter().map(|&point| origin[point]).collect();
        self.split(
            &part.system,
            &origin,
            part.origin.iter().map(|&p| best.has(p)).collect(),
            clock,
        );
        true
    }

    /// Adds the components of `system`, of which `picked` is a hitting set.
    fn split(
        &mut self,
        system: &SetSystem,
        origin: &[PointId],
        mut picked: Vec<bool>,
        clock: &mut Clock,
    ) {
        let Kernel { forced, components, substitutes } = Kernel::of(system, clock);
        self.work += 40 * system.pair_count() as u64;
        self.settled.extend(forced.into_iter().map(|point| origin[point]));
        for (dropped, by) in substitutes {
            picked[by] |= picked[dropped];
            self.substitutes.push((origin[dropped], origin[by]));
        }
        for mut part in components.into_iter().rev() {
            let best = part.share(&picked);
            part.origin.iter_mut().for_each(|point| *point = origin[*point]);
            self.fresh.push((part, best));
        }
    }
}

/// Gives the work that it took.
fn search_by_weighting(tree: &mut Tree, clock: &mut Clock) -> u64 {
    if tree.system.point_count() > MOST_WEIGHTED {
        return 0;
    }
    let work = tree.simplex.work / SEARCH_PARTS;
    if let Some(found) =
        weighting::improve(&tree.system, &tree.best, work, &mut Random::new(work), clock)
    {
        let picked = Cover::new(&tree.system, &found).picked().to_vec();
        tree.offer(&picked);
    }
    work
}

/// Keeps what the masses and the best hitting set agree on, if that is much, and searches the rest:
/// it tends to fall into small islands. Gives the work that it took.
fn search_near_masses(tree: &mut Tree, clock: &mut Clock) -> u64 {
    let best = Cover::new(&tree.system, &tree.best);
    let agreed = |(point, &has): (usize, &bool)| {
        ((tree.simplex.mass(point) - f64::from(has)).abs() < WHOLE).then_some(has)
    };
    let agreed: Vec<_> = best.picked().iter().enumerate().map(agreed).collect();
    if agreed.iter().flatten().count() * LEAST_DECIDED < agreed.len()
        || tree.lower_bound() >= tree.cost
    {
        return 0;
    }
    search_rest(tree, &agreed, tree.simplex.work / SEARCH_PARTS, clock).0
}

/// Searches the hitting sets that agree with `decided`, of which there must be one, and offers the
/// tree the best. Gives the work that it took, and whether the search was complete.
fn search_rest(
    tree: &mut Tree,
    decided: &[Option<bool>],
    work: u64,
    clock: &mut Clock,
) -> (u64, bool) {
    let part = tree.system.given(decided);
    let best = Cover::new(&tree.system, &tree.best);
    let mut start = Cover::new(&part.system, &part.share(best.picked()));
    greedy::complete(&mut start);
    let mut proof = Proof::new(&start, clock);
    proof.is_nested = true;
    proof.advance(work, clock);
    let mut picked: Vec<_> = decided.iter().map(|&is_in| is_in == Some(true)).collect();
    part.lift(&proof.best()).for_each(|point| picked[point] = true);
    tree.offer(&picked);
    (proof.work, proof.is_complete())
}
