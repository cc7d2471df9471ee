//! The words for Phase I.

use std::ops::Range;

use super::words::Narration;
use crate::geometry::{Direction, PointId};
use crate::lp::mass::UNIT;
use crate::random::Random;
use crate::rounding::{Rounded, lattice};
use crate::run::Run;
use crate::story::{Subject, line_noun, lines_named, shift_text, weight_text};
use crate::words::{count, listed};

/// What some rows pick. With several directions, an earlier row may have picked a point already.
struct Picks {
    new: Vec<PointId>,
    repeated: Vec<PointId>,
}

impl Picks {
    fn of(run: &Run, rounded: &Rounded, rows: &Range<usize>) -> Self {
        let plan = &run.plan;
        let on = |row: usize| lattice::picks(plan.rows.get(row), &plan.mass, rounded.shifts[row]);
        let mut is_picked = vec![false; plan.mass.len()];
        (0..rows.start).flat_map(on).for_each(|point| is_picked[point] = true);
        let is_new = |&point: &PointId| !std::mem::replace(&mut is_picked[point], true);
        let (new, repeated) = rows.clone().flat_map(on).partition(is_new);
        Self { new, repeated }
    }

    /// The end of a sentence that starts with the shift.
    fn in_words(&self, subject: &Subject) -> String {
        let [new, repeated] = [&self.new, &self.repeated].map(|points| subject.names(points));
        let cost = weight_text(subject.incidence.cost(&self.new));
        let were = if self.repeated.len() == 1 { "was" } else { "were" };
        match (self.new.is_empty(), self.repeated.is_empty()) {
            (true, true) => "picks no point.".into(),
            (false, true) => format!("picks {new}, at a cost of {cost}."),
            (true, false) => format!(
                "picks {repeated}, which {were} already picked. That adds nothing to the cost."
            ),
            (false, false) => format!(
                "picks {new}, at a cost of {cost}. It also picks {repeated}, which {were} already picked."
            ),
        }
    }
}

fn direction_of(run: &Run, row: usize) -> Direction {
    run.plan.primary[run.plan.round_of(row)]
}

/// The rows that are parallel to this one.
fn parallels(run: &Run, row: usize) -> Range<usize> {
    let (round, all) = (run.plan.round_of(row), 0..run.plan.rows.len());
    let before = |round: usize| all.clone().filter(|&row| run.plan.round_of(row) < round).count();
    before(round)..before(round + 1)
}

/// False for a shift that was given, dragged or derandomized.
fn is_random(run: &Run, rounded: &Rounded, row: usize) -> bool {
    let drawn = lattice::random_shifts(row + 1, &mut Random::new(run.seed))[row];
    // Dragging one shift takes the others through floating point.
    run.descent().is_none() && drawn.abs_diff(rounded.shifts[row]) <= 1
}

fn goal(run: &Run) -> String {
    let lines: Vec<_> = run.plan.primary.iter().map(|&each| lines_named(each)).collect();
    let lines = match lines.len() {
        1..=3 => listed(&lines),
        many => format!("the lines of {many} directions"),
    };
    format!("Phase I picks points in {lines}, one {} at a time. ", common_noun(run))
}

fn common_noun(run: &Run) -> &'static str {
    match run.plan.primary[..] {
        [only] => line_noun(only),
        _ => "line",
    }
}

/// How the expected cost moved over these rows, if the run is derandomized.
fn descent(run: &Run, rows: &Range<usize>) -> Option<String> {
    let descent = run.descent()?;
    let (before, after) = (descent.expectations[rows.start], descent.expectations[rows.end]);
    let mut text = match [before, after].map(weight_text) {
        [before, after] if before == after => format!("The expected cost stays at {after}."),
        [from, to] if after < before => format!("The expected cost falls from {from} to {to}."),
        [from, to] => format!("The expected cost rises from {from} to {to}."),
    };
    if rows.len() == 1 {
        let steps = descent.step_function(&run.plan, rows.start);
        let least = steps.iter().map(|step| step.expectation).fold(after, f64::min);
        if weight_text(least) != weight_text(after) {
            text += &format!(" The method would choose a shift that gives {}.", weight_text(least));
        }
    }
    Some(text)
}

/// In full for the first line that needs it, and then as a reminder.
fn method(run: &Run, row: usize, noun: &str) -> String {
    let has_fraction = |row: usize| {
        run.plan.rows.get(row).iter().any(|&point| !run.plan.mass[point].is_multiple_of(UNIT))
    };
    let mut text = if (0..row).any(has_fraction) {
        format!(
            "Lay this {noun}'s masses end to end, and pick each point whose interval contains a lattice point."
        )
    } else {
        format!(
            "Lay the {noun}'s masses end to end as intervals. Choose a shift U between 0 and 1. Pick each \
             point whose interval contains a lattice point: U, U + 1, U + 2 and so on."
        )
    };
    if run.descent().is_some() {
        text +=
            " The plot shows the expected cost for each shift, and the method chooses the lowest.";
    }
    text
}

pub fn one(subject: &Subject, run: &Run, rounded: &Rounded, row: usize) -> Narration {
    let (rows, noun) = (row..row + 1, line_noun(direction_of(run, row)));
    let picks = Picks::of(run, rounded, &rows);
    let masses = || run.plan.rows.get(row).iter().map(|&point| run.plan.mass[point]);
    let (text, shift) = if masses().all(|mass| mass == 0) {
        (format!("Every point in this {noun} has mass 0."), "Any shift".into())
    } else if masses().all(|mass| mass.is_multiple_of(UNIT)) {
        let text = format!("Every mass in this {noun} is 0 or 1, so we pick the points of mass 1.");
        (text, "Any shift".into())
    } else {
        let kind = if is_random(run, rounded, row) { "random shift" } else { "shift" };
        (method(run, row, noun), format!("The {kind} {}", shift_text(rounded.shifts[row])))
    };
    let reason = match subject.segments_along(run, row).count() {
        0 => format!("No segment lies in this {noun}."),
        // The first step has enough to explain.
        _ if row == 0 => format!("Every segment in this {noun} is now hit."),
        1 => format!("The {noun}'s segment has a mass of at least 1, so it is always hit."),
        _ => format!("Each segment in the {noun} has a mass of at least 1, so it is always hit."),
    };
    let reason = descent(run, &rows).unwrap_or(reason);
    let among = parallels(run, row);
    let opening = match row {
        0 => goal(run),
        _ if row == among.start => format!("Next come {}. ", lines_named(direction_of(run, row))),
        _ => String::new(),
    };
    let title = format!("Round {noun} {} of {}", row - among.start + 1, among.len());
    let outcome = format!("{shift} {} {reason}", picks.in_words(subject));
    Narration::new(title, opening + &text)
        .ending("Which points does this shift pick?", outcome)
        .with_points(subject, &[picks.new, picks.repeated].concat())
}

pub fn many(subject: &Subject, run: &Run, rounded: &Rounded, rows: &Range<usize>) -> Narration {
    let picks = Picks::of(run, rounded, rows);
    let noun = common_noun(run);
    let opening = if rows.start == 0 { goal(run) } else { String::new() };
    let text = format!(
        "{opening}Each of these {} {noun}s gets its own shift, and its lattice picks some points.",
        rows.len()
    );
    let outcome = format!(
        "They pick {}, at a cost of {}. {}",
        count(picks.new.len(), if picks.repeated.is_empty() { "point" } else { "new point" }),
        weight_text(subject.incidence.cost(&picks.new)),
        descent(run, rows).unwrap_or_else(|| "Every segment in them is now hit.".into()),
    );
    let (first, all) = (rows.start + 1, run.plan.rows.len());
    Narration::new(format!("Round {noun}s {first} to {} of {all}", rows.end), text)
        .ending("About how much will the picked points cost?", outcome)
}
