//! The words for the steps of the paper's algorithm.

use std::ops::Range;

use super::words::{Chip, Narration};
use crate::geometry::PointId;
use crate::lp::mass::UNIT;
use crate::rounding::{Rounded, Theorem, lattice};
use crate::run::Run;
use crate::story::subject::MOST_NAMED;
use crate::story::{Kind, Step, Subject, mass_text, shift_text, weight_text};
use crate::words::{Number, count};

pub fn narrate(subject: &Subject, run: &Run, rounded: &Rounded, step: &Step) -> Narration {
    match step {
        Step::Masses => masses(subject, run),
        Step::Unions => unions(run),
        Step::Rows(rows) if rows.len() == 1 => row(subject, run, rounded, rows.start),
        Step::Rows(rows) => many_rows(subject, run, rounded, rows),
        Step::Blocks => blocks(subject, rounded),
        Step::Repair(blocks) => repair(subject, run, rounded, blocks),
        _ => result(subject, run, rounded),
    }
}

pub fn masses(subject: &Subject, run: &Run) -> Narration {
    let fractional = &run.fractional;
    let [value, bound] = [fractional.value, fractional.lower_bound].map(weight_text);
    let parts = fractional.mass.iter().filter(|&&mass| mass % UNIT != 0).count();
    let parts = match parts {
        0 => "every mass is 0 or 1".into(),
        1 => "1 point is bought in part".into(),
        parts => format!("{parts} points are bought in part"),
    };
    if subject.instance.has_masses() {
        let text = format!(
            "The drawing gives its own masses, at least 1 on every segment; {parts}. They cost {value}, \
             and no solution of the LP costs less than {bound}."
        );
        return Narration::new("Take the given masses", text);
    }
    let floor = if fractional.gap() > 0.0 {
        let gap = Number::short(100.0 * fractional.gap());
        format!(
            "That costs {value}, proved within {gap}% of the LP's optimum: no hitting set costs less than {bound}."
        )
    } else {
        format!("That costs {value}, and no hitting set can cost less.")
    };
    let text = format!(
        "The LP may buy part of a point, its mass, so long as every segment holds a mass of 1. Here {parts}. {floor}"
    );
    Narration::new("Solve the LP", text)
}

fn unions(run: &Run) -> Narration {
    let h = run.plan.union_size;
    let text = format!(
        "A union of up to {h} segments holds a mass of 1, so its heaviest segment holds at least 1/{h}. \
         Keep that one, set the dashed ones aside, and multiply the masses by {h}, up to 1: every kept \
         segment now holds 1, at no more than {h} times the cost."
    );
    Narration::new("Choose one segment of each union", text)
}

fn picks_of(run: &Run, rounded: &Rounded, row: usize) -> Vec<PointId> {
    lattice::picks(run.plan.rows.get(row), &run.plan.mass, rounded.shifts[row]).collect()
}

/// How the expectation moved over these rows, if the run is derandomized.
fn descent(run: &Run, rows: &Range<usize>) -> Option<String> {
    let expectations = &run.descent()?.expectations;
    let (before, after) = (expectations[rows.start], expectations[rows.end]);
    Some(match [before, after].map(weight_text) {
        [before, after] if before == after => format!("The expected cost stays at {after}."),
        [from, to] if after < before => format!("The expected cost falls from {from} to {to}."),
        [from, to] => format!(
            "The expected cost rises from {from} to {to}: the method would choose a lower step."
        ),
    })
}

fn row(subject: &Subject, run: &Run, rounded: &Rounded, row: usize) -> Narration {
    let picks = picks_of(run, rounded, row);
    let points = run.plan.rows.get(row);
    let (shift, names) = (shift_text(rounded.shifts[row]), subject.names(&picks));
    let cost = weight_text(subject.incidence.cost(&picks));
    let picked = if picks.is_empty() {
        "picks nothing".into()
    } else {
        format!("picks {names}, at a cost of {cost}")
    };
    let opening = if points.iter().all(|&point| run.plan.mass[point] == 0) {
        "This line has no mass, so the lattice picks nothing, whatever its shift.".into()
    } else if points.iter().all(|&point| run.plan.mass[point].is_multiple_of(UNIT)) {
        format!("This line's masses are whole, so every shift {picked}.")
    } else if run.descent().is_some() {
        format!(
            "Each shift leaves an expected cost, the step function under the lattice. The shift U = {shift} {picked}."
        )
    } else {
        format!(
            "Lay the line's masses end to end, and drop a lattice with teeth 1 apart at a random shift. U = {shift} {picked}."
        )
    };
    let reason = match subject.segments_along(run, row).count() {
        0 => "No segment lies along it.".into(),
        1 => "The line's segment is at least 1 long here, so a tooth must land in it.".into(),
        n => format!(
            "Each of the line's {n} segments is at least 1 long here, so a tooth lands in every one."
        ),
    };
    let text = format!("{opening} {}", descent(run, &(row..row + 1)).unwrap_or(reason));
    let title = format!("Round line {} of {}", row + 1, run.plan.rows.len());
    Narration::new(title, text).with_points(subject, &picks)
}

fn many_rows(subject: &Subject, run: &Run, rounded: &Rounded, rows: &Range<usize>) -> Narration {
    let picks: Vec<_> = rows.clone().flat_map(|row| picks_of(run, rounded, row)).collect();
    let text = format!(
        "Each of these {} lines has a shift of its own, and their lattices pick {} for {}. {}",
        rows.len(),
        count(picks.len(), "point"),
        weight_text(subject.incidence.cost(&picks)),
        descent(run, rows).unwrap_or_else(|| "Every segment along them is now hit.".into()),
    );
    Narration::new(
        format!("Round lines {} to {} of {}", rows.start + 1, rows.end, run.plan.rows.len()),
        text,
    )
}

fn block_chip(subject: &Subject, rounded: &Rounded, block: usize) -> Chip {
    let label = match subject.incidence.points_in(rounded.blocks[block].slots) {
        [first, .., last] => format!("block {}–{}", subject.name(*first), subject.name(*last)),
        points => format!("block {}", subject.names(points)),
    };
    Chip { target: Kind::Block.at(block), label }
}

fn blocks(subject: &Subject, rounded: &Rounded) -> Narration {
    let all = &rounded.blocks;
    let needy: Vec<_> = (0..all.len()).filter(|&block| !all[block].repair.is_empty()).collect();
    let outcome = match needy.len() {
        0 => "none holds a whole segment".into(),
        1 => "1 holds a whole segment, still unhit".into(),
        n => format!("{n} hold a whole segment, still unhit"),
    };
    let text = format!(
        "Phase I picked {} for {}. On the other lines, the unpicked points between two picks form a block. \
         Of {}, {outcome}; that takes a mass of 1 or more.",
        count(rounded.phase_one.len(), "point"),
        weight_text(subject.incidence.cost(&rounded.phase_one)),
        count(all.len(), "block"),
    );
    let chips = needy.iter().take(MOST_NAMED).map(|&block| block_chip(subject, rounded, block));
    let omitted = needy.len().saturating_sub(MOST_NAMED);
    Narration { chips: chips.collect(), omitted, ..Narration::new("Find the blocks", text) }
}

fn repair(subject: &Subject, run: &Run, rounded: &Rounded, range: &Range<usize>) -> Narration {
    let needy =
        |blocks: Range<usize>| rounded.blocks[blocks].iter().filter(|b| !b.repair.is_empty());
    let (before, all) = (needy(0..range.start).count(), needy(0..rounded.blocks.len()).count());
    let added: Vec<_> = needy(range.clone()).flat_map(|block| &block.repair).copied().collect();
    let cost = weight_text(subject.incidence.cost(&added));
    let bound = weight_text(needy(range.clone()).map(|block| subject.lp_weight(run, block)).sum());
    match needy(range.clone()).collect::<Vec<_>>()[..] {
        [] => Narration::new(
            "Nothing to repair",
            "With these shifts Phase I hit every segment, so Phase II adds nothing.",
        ),
        [block] => {
            let text = format!(
                "This block has mass {} and holds {}. On one line the problem is easy: a dynamic program \
                 adds {}, at a cost of {cost}. That is never more than the LP pays inside the block, here {bound}.",
                mass_text(block.mass),
                count(subject.segments_in(block).count(), "unhit segment"),
                format_args!(
                    "{} {}",
                    if added.len() == 1 { "point" } else { "points" },
                    subject.names(&added)
                ),
            );
            let title = format!("Repair block {} of {all}", before + 1);
            let chips = vec![block_chip(subject, rounded, range.start)];
            Narration { chips, ..Narration::new(title, text) }.with_points(subject, &added)
        }
        ref blocks => Narration::new(
            format!("Repair blocks {} to {} of {all}", before + 1, before + blocks.len()),
            format!(
                "Each block is solved exactly, on its own. These add {} for {cost}, where the LP pays {bound}.",
                count(added.len(), "point")
            ),
        ),
    }
}

fn result(subject: &Subject, run: &Run, rounded: &Rounded) -> Narration {
    let [first, repair] =
        [&rounded.phase_one, &rounded.repair].map(|p| weight_text(subject.incidence.cost(p)));
    let (plan, value) = (&run.plan, run.fractional.value);
    let mut text = format!(
        "Every segment is hit, for {first} in Phase I plus {repair} in repairs: {}",
        weight_text(run.cost)
    );
    if subject.incidence.union_size() > 1 {
        text = text.replacen("segment", "object", 1);
    }
    if value > 0.0 && Number::short(run.cost / value).to_string() == "1" {
        text += ", the same as the LP";
    } else if value > 0.0 {
        text += &format!(", or {} times the LP", Number::short(run.cost / value));
    }
    let is_sum = matches!(plan.theorem, Theorem::Directions { .. });
    let formula = match plan.union_size {
        1 if !is_sum => format!("({})", plan.theorem.formula()),
        _ => Number::short(plan.factor()).to_string(),
    };
    let bound = format!("{formula} × LP = {}", weight_text(plan.factor() * value));
    let source = if plan.union_size > 1 { "Corollary 4.2" } else { plan.theorem.source() };
    text += &match run.expected.map(weight_text) {
        Some(expected) if run.descent().is_some() => {
            format!(
                ". The expectation began at {expected}, and {source} keeps that within {bound}."
            )
        }
        Some(expected) => {
            let about = if is_sum { "at most " } else { "" };
            format!(
                ". The average over all shifts is {about}{expected}; {source} keeps it within {bound}."
            )
        }
        None => format!(". {source} keeps the average over all shifts within {bound}."),
    };
    if run.descent().is_none() && run.cost > plan.factor() * value * (1.0 + 1e-9) {
        text += " A single run may cost more, as this one does.";
    }
    Narration::new("The result", text).with_points(subject, &run.selected)
}
