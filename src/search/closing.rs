//! Closes the gap from both sides: the proof raises the lower bound, and dives and windows lower the
//! cost. They take turns, and each passes on what it finds. `exact` and `best` both end in this.

use super::clock::Clock;
use super::cover::{Cover, Trade};
use super::exact::Proof;
use super::windows::Windows;
use super::{Move, Reason, Search};
use crate::geometry::Incidence;
use crate::lp::{self, Fractional, Grain};

/// The least work in a turn, some tens of milliseconds, and that for each pair of a point and a set.
const TURN: u64 = 15_000_000;
const TURN_FOR_PAIR: u64 = 30;
/// The proof starts alone, for this much work and this much more for each set: most end within it.
const HEAD_START: u64 = 60_000_000;
const HEAD_START_FOR_SET: u64 = 8_000;
/// Dives that differ in how much they buy in a round end differently, and their best parts combine.
const HASTES: [f64; 4] = [0.15, 0.08, 0.25, 0.04];
/// The proof and the windows each get at least one part of work for this many of the other's.
const MOST_UNEVEN: u64 = 8;

pub struct Closing<'a> {
    incidence: &'a Incidence,
    fractional: &'a Fractional,
    seed: u64,
    grain: Grain,
    moves: Vec<Move>,
}

impl<'a> Closing<'a> {
    pub fn new(incidence: &'a Incidence, fractional: &'a Fractional, seed: u64) -> Self {
        Self {
            incidence,
            fractional,
            seed,
            grain: Grain::of(&incidence.weights),
            moves: Vec::new(),
        }
    }

    /// Improves a hitting set until it is proved optimal, the clock stops it or `work` is spent.
    pub fn run(mut self, mut cover: Cover, work: u64, clock: &mut Clock) -> Search {
        clock.upper = Some(cover.cost());
        let proved_optimal =
            self.is_met(clock) || (clock.is_running() && self.take_turns(&mut cover, work, clock));
        let cost = cover.cost();
        clock.lower = if proved_optimal { cost } else { clock.lower.min(self.grain.below(cost)) };
        clock.report();
        Search { moves: self.moves, proved_optimal, lower_bound: clock.lower, ..Search::default() }
    }

    /// True if it ends in a proof.
    fn take_turns(&mut self, cover: &mut Cover, work: u64, clock: &mut Clock) -> bool {
        let system = cover.system;
        let turn = TURN + TURN_FOR_PAIR * system.pair_count() as u64;
        let head_start = HEAD_START + HEAD_START_FOR_SET * system.set_count() as u64;
        // Of a time limit, the head start takes at most an eighth, and it and the dives a third.
        let [after_head_start, after_dives] =
            [7.0 / 8.0, 2.0 / 3.0].map(|share| clock.time_left().map(|left| left.mul_f64(share)));
        let mut proof = Proof::new(cover, clock);
        let mut windows = Windows::new(system, &self.fractional.mass, self.seed);
        let (mut hastes, mut last_saving) = (HASTES.as_slice(), 0);
        while !proof.is_complete() && !self.is_met(clock) {
            let left = work.saturating_sub(proof.work + windows.work);
            if left == 0 || !clock.is_running() {
                return false;
            }
            // Windows that have lately saved something are likely to do so again.
            let due = (2 * last_saving + proof.work / MOST_UNEVEN).min(MOST_UNEVEN * proof.work);
            let is_early =
                proof.work < head_start.min(work / 4) && clock.time_left() >= after_head_start;
            if is_early || (hastes.is_empty() && (windows.work > due || windows.is_exhausted())) {
                proof.offer(cover.picked());
                proof.advance(turn.min(left), clock);
                self.record(Reason::Incumbent, proof.improve(cover), cover, clock);
                clock.lower = clock.lower.max(proof.lower_bound());
            } else if let [haste, rest @ ..] = hastes {
                if let Some(points) = lp::dive(self.incidence, *haste, &mut || clock.is_running()) {
                    let mut dived = Cover::new(system, &points);
                    dived.drop_redundant();
                    self.record(Reason::Dive, cover.absorb(dived.picked()), cover, clock);
                }
                hastes = if clock.time_left() >= after_dives { rest } else { &[] };
            } else if let Some(trade) = windows.improve(cover, clock) {
                last_saving = windows.work;
                self.record(Reason::Window, vec![trade], cover, clock);
            }
        }
        self.record(Reason::Incumbent, proof.improve(cover), cover, clock);
        true
    }

    /// Whether the LP's bound alone shows that nothing is cheaper. Rounds the lower bound up.
    fn is_met(&self, clock: &mut Clock) -> bool {
        let cost = clock.upper.unwrap_or(f64::INFINITY);
        clock.lower = self.grain.round_up(clock.lower).min(cost);
        clock.lower >= cost * (1.0 - 1e-9) && self.fractional.proves_optimal(self.incidence, cost)
    }

    fn record(&mut self, reason: Reason, trades: Vec<Trade>, cover: &Cover, clock: &mut Clock) {
        if !trades.is_empty() {
            clock.upper = Some(cover.cost());
        }
        self.moves.extend(Move::all(reason, trades));
    }
}
