//! Which point to branch on: the one that has raised the bound most both ways, as far as is known.
//! A point that has too short a record is tried both ways for a few pivots.

use super::odd_sums::{WHOLE, doubt};
use crate::lp::{Certificate, Simplex};
use crate::search::clock::Clock;

/// A record is trusted once it is this long.
const RELIABLE: f64 = 4.0;
const PROBE_PIVOTS: usize = 8;
/// The choice is made once this many points in a row have been no better.
const LOOKAHEAD: usize = 6;
/// A side that raises nothing counts as this share of the gap, so that the other side still counts.
const LEAST_RISE: f64 = 1e-3;

/// A variable, and whether it is taken.
pub type Fixing = (usize, bool);

pub enum Choice {
    /// The variable, and the side to visit first.
    Branch(Fixing),
    /// The other side holds nothing below the cutoff.
    Forced(Fixing),
}

/// The bound's rise for each unit by which a mass was moved: a sum, and how many were added.
#[derive(Clone, Copy, Default)]
struct Record {
    sum: f64,
    count: f64,
}

pub struct History {
    /// For each variable, when left out and when taken.
    records: Vec<[Record; 2]>,
    overall: [Record; 2],
}

impl History {
    pub fn new(variable_count: usize) -> Self {
        let overall = [Record { sum: 1e-3, count: 1e-3 }; 2];
        Self { records: vec![Default::default(); variable_count], overall }
    }

    /// The variable had this `mass` before it was fixed.
    pub fn learn(&mut self, (variable, is_in): Fixing, mass: f64, rise: f64) {
        let rate = rise.max(0.0) / (f64::from(is_in) - mass).abs().max(0.01);
        for records in [&mut self.records[variable], &mut self.overall] {
            let record = &mut records[usize::from(is_in)];
            (record.sum, record.count) = (record.sum + rate, record.count + 1.0);
        }
    }

    fn expected_rises(&self, variable: usize, mass: f64) -> [f64; 2] {
        [0, 1].map(|side| {
            let own = self.records[variable][side];
            let record = if own.count > 0.0 { own } else { self.overall[side] };
            record.sum / record.count * (side as f64 - mass).abs()
        })
    }

    /// `None` if every mass is whole.
    pub fn choose(
        &mut self,
        simplex: &mut Simplex,
        cutoff: f64,
        clock: &mut Clock,
    ) -> Option<Choice> {
        let value = simplex.value();
        let floor = LEAST_RISE * (cutoff - value).max(1e-9);
        let score = |[out, within]: [f64; 2]| (out + floor) * (within + floor);
        let fractional = (0..simplex.variable_count())
            .filter(|&v| simplex.fixed(v).is_none() && doubt(simplex.mass(v)) > WHOLE);
        let rank = |v: usize| (!score(self.expected_rises(v, simplex.mass(v))).to_bits(), v);
        let mut ranked: Vec<_> = fractional.map(rank).collect();
        ranked.sort_unstable();
        let (mut best, mut best_score, mut since_best) = (None, -1.0, 0);
        for (_, variable) in ranked {
            let mass = simplex.mass(variable);
            let mut rises = self.expected_rises(variable, mass);
            if self.records[variable].iter().any(|record| record.count < RELIABLE) {
                for is_in in [false, true] {
                    let look = |simplex: &mut Simplex| {
                        let is_cut_off =
                            simplex.value() > cutoff && Certificate::of(simplex).bound > cutoff;
                        (simplex.value().min(cutoff) - value, is_cut_off)
                    };
                    let (rise, is_cut_off) =
                        simplex.probe((variable, is_in), cutoff, PROBE_PIVOTS, look);
                    self.learn((variable, is_in), mass, rise);
                    if is_cut_off {
                        return Some(Choice::Forced((variable, !is_in)));
                    }
                    rises[usize::from(is_in)] = rise.max(0.0);
                }
            }
            since_best += 1;
            if score(rises) > best_score {
                (best, best_score, since_best) =
                    (Some((variable, rises[1] <= rises[0])), score(rises), 0);
            }
            if since_best >= LOOKAHEAD || !clock.is_running() {
                break;
            }
        }
        best.map(Choice::Branch)
    }
}
