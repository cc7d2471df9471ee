//! Solves one window after another again, with every pick outside it held fixed.
//!
//! No one way of solving suits every instance, so each gets work in proportion to what it has
//! lately saved. Work is counted, in the simplex method's steps, so that a seed repeats its run.

use super::clock::Clock;
use super::cover::{Cover, Trade};
use super::exact::Proof;
use super::system::{Part, SetSystem};
use super::weighting;
use crate::geometry::{ObjectId, PointId};
use crate::random::Random;

/// The points in a first window.
const FIRST_SIZE: usize = 250;
/// Branch and cut gives up on a window after this much work for each point.
const PROOF_WORK: u64 = 20_000;
/// A way that saves nothing still gets this share of the work, since larger windows may pay.
const LEAST_SHARE: f64 = 0.08;
/// How much of its record a way keeps from one window to the next.
const MEMORY: f64 = 0.9;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    /// Branch and cut among the picks and the points with mass, whose windows reach far.
    Support,
    Exact,
    /// For windows too fractional for branch and cut.
    Weighting,
}

/// A way's sweep over the system, and how it has fared.
struct Sweep {
    way: Way,
    size: usize,
    /// The sets that may still be a window's centre, and the points that were near one.
    centres: Vec<ObjectId>,
    seen: Vec<bool>,
    has_saved: bool,
    saved: f64,
    spent: f64,
    /// The work so far, each part divided by the share that it was due.
    turn: f64,
}

pub struct Windows<'a> {
    masses: &'a [u64],
    sweeps: [Sweep; 3],
    cutter: Cutter<'a>,
    random: Random,
    pub work: u64,
}

impl<'a> Windows<'a> {
    pub fn new(system: &'a SetSystem, masses: &'a [u64], seed: u64) -> Self {
        let sweeps = [Way::Support, Way::Exact, Way::Weighting].map(|way| Sweep::new(way, system));
        Self { masses, sweeps, cutter: Cutter::new(system), random: Random::new(seed), work: 0 }
    }

    /// Whether even the largest windows have saved nothing.
    pub fn is_exhausted(&self) -> bool {
        self.sweeps.iter().all(|sweep| sweep.is_finished(self.cutter.system))
    }

    /// Solves the next window, and gives the trade if one was made.
    pub fn improve(&mut self, cover: &mut Cover, clock: &mut Clock) -> Option<Trade> {
        let (system, Self { masses, sweeps, cutter, random, work }) = (cover.system, self);
        let all_rates: f64 = sweeps.iter().map(Sweep::rate).sum();
        let unfinished = sweeps.iter_mut().filter(|sweep| !sweep.is_finished(system));
        let sweep = unfinished.min_by(|a, b| a.turn.total_cmp(&b.turn))?;
        let share = if all_rates > 0.0 { (sweep.rate() / all_rates).max(LEAST_SHARE) } else { 1.0 };

        let centre = sweep.next_centre(system, random);
        let is_free = |p: PointId| sweep.way != Way::Support || masses[p] > 0 || cover.has(p);
        let (points, window) = cutter.around(centre, sweep.size, &is_free, cover);
        points[..points.len().div_ceil(2)].iter().for_each(|&point| sweep.seen[point] = true);
        let (picks, effort) = sweep.solve(&window, cover, random, clock);
        let mut picks: Vec<_> = window.lift(&picks).collect();
        picks.sort_unstable();
        let is_dropped = |point: &PointId| cover.has(*point) && picks.binary_search(point).is_err();
        let removed = points.into_iter().filter(is_dropped).collect();
        picks.retain(|&point| !cover.has(point));

        let made = Some(Trade { added: picks, removed }).filter(|trade| cover.try_trade(trade));
        sweep.record(made.as_ref().map_or(0.0, |trade| trade.saving(system)), effort, share);
        *work += effort;
        made
    }
}

impl Sweep {
    fn new(way: Way, system: &SetSystem) -> Self {
        let (size, seen) = (FIRST_SIZE, vec![false; system.point_count()]);
        let centres = Vec::new();
        Self { way, size, centres, seen, has_saved: true, saved: 0.0, spent: 1.0, turn: 0.0 }
    }

    fn is_finished(&self, system: &SetSystem) -> bool {
        // Branch and cut on most of the system would only repeat the proof's work.
        self.size
            >= if self.way == Way::Exact {
                system.point_count() / 2
            } else {
                3 * system.point_count()
            }
    }

    fn rate(&self) -> f64 {
        self.saved / self.spent
    }

    fn record(&mut self, saved: f64, effort: u64, share: f64) {
        self.turn += effort as f64 / share;
        self.has_saved |= saved > 0.0;
        self.saved = MEMORY * self.saved + saved;
        self.spent = MEMORY * self.spent + effort as f64;
    }

    /// A sweep that saves nothing is followed by one with larger windows.
    fn next_centre(&mut self, system: &SetSystem, random: &mut Random) -> ObjectId {
        loop {
            while let Some(set) = self.centres.pop() {
                if system.points_of(set).iter().all(|&point| !self.seen[point]) {
                    return set;
                }
            }
            if !std::mem::take(&mut self.has_saved) {
                self.size += if self.way == Way::Weighting { self.size / 2 } else { self.size };
            }
            self.centres = system.sets().collect();
            random.shuffle(&mut self.centres);
            self.seen.fill(false);
        }
    }

    /// The window's picks, which cost no more than before, and the work that they took.
    fn solve(
        &self,
        window: &Part,
        cover: &Cover,
        random: &mut Random,
        clock: &mut Clock,
    ) -> (Vec<PointId>, u64) {
        let (system, start) = (&window.system, window.share(cover.picked()));
        let size = self.size.min(cover.system.point_count()) as u64;
        let cutting = 400 * size;
        if self.way == Way::Weighting {
            let work = 40 * size * size.min(2_000);
            return (
                weighting::improve(system, &start, work, random, clock).unwrap_or(start),
                cutting + work,
            );
        }
        let mut picks = Cover::new(system, &start);
        let mut proof = Proof::new(&picks, clock);
        proof.advance(PROOF_WORK * size, clock);
        proof.improve(&mut picks);
        (picks.points(), cutting + proof.work)
    }
}

/// Cuts windows out of a system, in time that depends on the window alone.
struct Cutter<'a> {
    system: &'a SetSystem,
    is_inside: Vec<bool>,
    is_reached: Vec<bool>,
}

impl<'a> Cutter<'a> {
    fn new(system: &'a SetSystem) -> Self {
        let (points, sets) = (system.point_count(), system.set_count());
        Self { system, is_inside: vec![false; points], is_reached: vec![false; sets] }
    }

    /// Up to `size` free points, nearest to `centre` first, and the sets that depend on them.
    fn around(
        &mut self,
        centre: ObjectId,
        size: usize,
        is_free: &dyn Fn(PointId) -> bool,
        cover: &Cover,
    ) -> (Vec<PointId>, Part) {
        let Self { system, is_inside, is_reached } = self;
        let (mut sets, mut points, mut next) = (vec![centre], Vec::new(), 0);
        is_reached[centre] = true;
        while next < sets.len() && points.len() < size {
            for &point in system.points_of(sets[next]) {
                if points.len() < size && !is_inside[point] && is_free(point) {
                    is_inside[point] = true;
                    points.push(point);
                    let through = system.sets_at(point).iter();
                    sets.extend(through.filter(|&&s| !std::mem::replace(&mut is_reached[s], true)));
                }
            }
            next += 1;
        }
        sets.iter().for_each(|&set| is_reached[set] = false);
        sets.retain(|&set| system.points_of(set).iter().all(|&p| is_inside[p] || !cover.has(p)));
        let window = system.part(&sets, &|point| is_inside[point]);
        points.iter().for_each(|&point| is_inside[point] = false);
        (points, window)
    }
}
