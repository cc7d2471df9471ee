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
        _ => result(subject, run, rounded).held_back("What does it all cost, beside the LP?"),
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
        let text = "A mass is the part of a point that is bought. This drawing gives its own, \
                    with at least 1 on every segment.";
        let outcome = format!(
            "Here {parts}. They cost {value}, and no such masses cost less than {bound}, the LP's optimum."
        );
        return Narration::new("Take the given masses", text).ending("What do they cost?", outcome);
    }
    let floor = if fractional.gap() > 0.0 {
        let gap = Number::short(100.0 * fractional.gap());
        format!(
            "That costs {value}, proved within {gap}% of the LP's optimum: no hitting set costs less than {bound}."
        )
    } else {
        format!("That costs {value}, and no hitting set can cost less.")
    };
    let text = "A linear program, the LP, may buy part of a point: its mass x. It finds the \
                cheapest masses with at least 1 on every segment.";
    Narration::new("Solve the LP", text)
        .ending("Which points get mass?", format!("Here {parts}. {floor}"))
}

fn unions(run: &Run) -> Narration {
    let h = run.plan.union_size;
    let text = format!(
        "A union of up to {h} segments holds a mass of 1, so its heaviest segment holds at least 1/{h}. \
         Keep that one, set the dashed ones aside, and multiply the masses by {h}, up to 1: every kept \
         segment now holds 1, at no more than {h} times the cost."
    );
    Narration::new("Choose one segment of each union", text).ending("Which segments are kept?", "")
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
    let lattice = "Lay this line's masses end to end. A lattice, a comb with teeth 1 apart, picks each \
                   point that a tooth lands on; where it starts is its shift.";
    let (mut text, outcome) = if points.iter().all(|&point| run.plan.mass[point] == 0) {
        ("This line has no mass.".to_string(), "Nothing is picked.".into())
    } else if points.iter().all(|&point| run.plan.mass[point].is_multiple_of(UNIT)) {
        (format!("{lattice} These masses are whole."), format!("Every shift {picked}."))
    } else if run.descent().is_some() {
        let plot = "The plot gives each shift's expected cost, and the method takes the lowest.";
        (format!("{lattice} {plot}"), format!("The shift {shift} {picked}."))
    } else {
        (lattice.into(), format!("The random shift {shift} {picked}."))
    };
    if row == 0 {
        text.insert_str(0, &format!("{} ", phase_one(run)));
    }
    let reason = match subject.segments_along(run, row).count() {
        0 => "No segment lies along it.".into(),
        1 => "The line's segment holds a mass of 1, so a tooth must land in it.".into(),
        n => format!(
            "Each of the line's {n} segments holds a mass of 1, so a tooth lands in every one."
        ),
    };
    let outcome = format!("{outcome} {}", descent(run, &(row..row + 1)).unwrap_or(reason));
    let title = format!("Round line {} of {}", row + 1, run.plan.rows.len());
    Narration::new(title, text)
        .ending("Which points does this shift pick?", outcome)
        .with_points(subject, &picks)
}

fn phase_one(run: &Run) -> String {
    match run.plan.primary[..] {
        [only] => format!("Phase I rounds the {only} lines, one by one."),
        ref several => {
            format!("Phase I rounds the lines of {} directions, one by one.", several.len())
        }
    }
}

fn many_rows(subject: &Subject, run: &Run, rounded: &Rounded, rows: &Range<usize>) -> Narration {
    let picks: Vec<_> = rows.clone().flat_map(|row| picks_of(run, rounded, row)).collect();
    let opening = if rows.start == 0 { phase_one(run) + " " } else { String::new() };
    let text = format!(
        "{opening}On each of these {} lines, a lattice with teeth 1 apart and a shift of its own picks points by their masses.",
        rows.len()
    );
    let outcome = format!(
        "They pick {} for {}. {}",
        count(picks.len(), "point"),
        weight_text(subject.incidence.cost(&picks)),
        descent(run, rows).unwrap_or_else(|| "Every segment along them is now hit.".into()),
    );
    Narration::new(
        format!("Round lines {} to {} of {}", rows.start + 1, rows.end, run.plan.rows.len()),
        text,
    )
    .ending("About what do they pay?", outcome)
}

fn block_chip(subject: &Subject, rounded: &Rounded, block: usize) -> Chip {
    let label = format!(
        "block {}",
        subject.stretch_name(subject.incidence.points_in(rounded.blocks[block].slots))
    );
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
        "Phase I picked {} for {}. Its picks cut each of the other lines into blocks: runs of unpicked points.",
        count(rounded.phase_one.len(), "point"),
        weight_text(subject.incidence.cost(&rounded.phase_one)),
    );
    let outcome =
        format!("Of {}, {outcome}; that takes a mass of 1 or more.", count(all.len(), "block"));
    let words = Narration::new("Find the blocks", text)
        .ending("Which blocks hold a whole segment?", outcome);
    let chips = needy.iter().take(MOST_NAMED).map(|&block| block_chip(subject, rounded, block));
    let omitted = needy.len().saturating_sub(MOST_NAMED);
    Narration { chips: chips.collect(), omitted, ..words }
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
            "With these shifts Phase I hit every segment, so no block needs another point.",
        ),
        [block] => {
            let text = format!(
                "This block has mass {} and holds {}. Its repair is the cheapest set of its points that \
                 hits all that; on one line, a table filled from left to right finds it.",
                mass_text(block.mass),
                count(subject.segments_in(block).count(), "unhit segment"),
            );
            let outcome = format!(
                "It adds {}, at a cost of {cost}. That is never more than the LP pays inside the block, here {bound}.",
                format_args!(
                    "{} {}",
                    if added.len() == 1 { "point" } else { "points" },
                    subject.names(&added)
                ),
            );
            let title = format!("Repair block {} of {all}", before + 1);
            let chips = vec![block_chip(subject, rounded, range.start)];
            Narration { chips, ..Narration::new(title, text).ending("Which is the cheapest repair?", outcome) }.with_points(subject, &added)
        }
        ref blocks => Narration::new(
            format!("Repair blocks {} to {} of {all}", before + 1, before + blocks.len()),
            "Each block is repaired on its own, by the cheapest of its points that hit its segments.",
        )
        .ending(
            "Do they cost more than the LP pays inside them?",
            format!("These add {} for {cost}, where the LP pays {bound}.", count(added.len(), "point")),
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
