//! Fixes the shifts one row at a time, never letting the expected cost rise (Appendix C).

use super::expectation::{Survival, survives};
use super::{Plan, lattice};
use crate::error::Error;
use crate::geometry::{Incidence, Lists, Slots};
use crate::lp::mass::{self, UNIT};
use crate::progress::{Progress, Stage, Watch};

/// The shifts, and why they were chosen.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Descent {
    pub shifts: Vec<u64>,
    /// The paper's Φ: the expected cost with 0, 1, … all rows fixed.
    pub expectations: Vec<f64>,
    /// For each point of each row, what picking it adds to the expectation. The row's points lie
    /// on different repaired lines, so these terms simply add up.
    terms: Lists<f64>,
}

/// A range of shifts that pick the same points, and the expected cost given one of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    pub from: u64,
    pub to: u64,
    pub expectation: f64,
}

impl Descent {
    /// For each point of a row, what picking it adds to the expectation.
    pub fn terms(&self, row: usize) -> &[f64] {
        self.terms.get(row)
    }

    /// The paper's g for a row: the conditional expectation as a step function of its shift.
    pub fn step_function(&self, plan: &Plan, row: usize) -> Vec<Piece> {
        step_function(plan, row, self.terms(row), self.expectations[row])
    }
}

fn step_function(plan: &Plan, row: usize, terms: &[f64], before: f64) -> Vec<Piece> {
    let points = plan.rows.get(row);
    let starts = lattice::breakpoints(points, &plan.mass);
    let piece_at = |shift: u64| starts.partition_point(|&start| start < shift % UNIT);
    // The function's mean is `before`, and each term is paid for its point's share of the shifts.
    let mut at_zero = before;
    let mut jumps = vec![0.0; starts.len()];
    for (interval, term) in lattice::unroll(points, &plan.mass).zip(terms) {
        at_zero += term * (f64::from(interval.is_picked(0)) - mass::to_f64(interval.mass));
        jumps[piece_at(interval.start)] += term;
        jumps[piece_at(interval.end())] -= term;
    }
    jumps[0] = 0.0;
    let ends = starts.iter().skip(1).chain([&UNIT]);
    let mut expectation = at_zero;
    let piece = |((&from, &to), jump)| {
        expectation += jump;
        Piece { from, to, expectation }
    };
    starts.iter().zip(ends).zip(jumps).map(piece).collect()
}

/// With `follow`, those shifts are taken instead of the best ones, and only explained.
pub fn derandomize(
    incidence: &Incidence,
    plan: &Plan,
    follow: Option<&[u64]>,
    watch: &mut Watch,
) -> Result<Descent, Error> {
    let mut survival = Survival::new(incidence, plan);
    let mut expectation = survival.expected_cost(plan, usize::MAX).ok_or(Error::Cancelled)?;
    let mut descent =
        Descent { shifts: Vec::new(), expectations: vec![expectation], terms: Lists::default() };
    let crossings = repaired_slots(incidence, plan);

    for (row, points) in plan.rows.iter().enumerate() {
        let done = Some(row as f64 / plan.rows.len() as f64);
        if !watch.report(Progress {
            stage: Stage::Derandomizing,
            done,
            lower: None,
            upper: Some(expectation),
        }) {
            return Err(Error::Cancelled);
        }
        let later_rounds = plan.primary.len() - plan.round_of(row) - 1;
        let mut terms = vec![0.0; points.len()];
        for (term, &point) in terms.iter_mut().zip(points) {
            if plan.mass[point] > 0 && survival.chance[point] > 0.0 {
                let mut saving = -incidence.weights[point];
                for &(line, slot) in crossings.get(point.index()) {
                    saving += survival.repair_slope(line, slot as usize);
                }
                *term = -saving * survives(plan.mass[point], later_rounds);
            }
        }

        let pieces = step_function(plan, row, &terms, expectation);
        let piece = match follow {
            Some(shifts) => pieces[pieces.partition_point(|piece| piece.to <= shifts[row])],
            None => lowest(&pieces),
        };
        let shift = follow.map_or((piece.from + piece.to) / 2, |shifts| shifts[row]);
        for interval in lattice::unroll(points, &plan.mass) {
            let chance = &mut survival.chance[interval.point];
            let gone = *chance == 0.0 || interval.is_picked(shift);
            *chance = if gone { 0.0 } else { survives(interval.mass, later_rounds) };
        }
        expectation = piece.expectation;
        descent.shifts.push(shift);
        descent.expectations.push(expectation);
        descent.terms.push(terms);
    }
    Ok(descent)
}

/// The first piece with the least expectation.
fn lowest(pieces: &[Piece]) -> Piece {
    let lower = |best: Piece, &piece: &Piece| {
        if piece.expectation < best.expectation { piece } else { best }
    };
    pieces.iter().fold(pieces[0], lower)
}

/// For each point, the repaired lines through it and its slot on each.
fn repaired_slots(incidence: &Incidence, plan: &Plan) -> Lists<(Slots, u32)> {
    let pairs = plan.repair_lines.iter().flat_map(|&line| {
        let line = incidence.lines[line].slots;
        line.range().map(move |slot| (incidence.slots[slot].index(), (line, slot as u32)))
    });
    Lists::group(incidence.point_count(), pairs)
}
