//! The words for the steps of the paper's algorithm.

use super::words::Narration;
use super::{repairs, rows};
use crate::rounding::{Rounded, Theorem};
use crate::run::Run;
use crate::story::{Step, Subject, exact_lp_text, weight_text};
use crate::words::Number;

pub fn narrate(subject: &Subject, run: &Run, rounded: &Rounded, step: &Step) -> Narration {
    match step {
        Step::Masses => masses(subject, run),
        Step::Unions => unions(run),
        Step::Rows(range) if range.len() == 1 => rows::one(subject, run, rounded, range.start),
        Step::Rows(range) => rows::many(subject, run, rounded, range),
        Step::Blocks => repairs::blocks(subject, run, rounded),
        Step::Repair(blocks) => repairs::repair(subject, run, rounded, blocks),
        _ => {
            result(subject, run, rounded).held_back("How does the total cost compare with the LP?")
        }
    }
}

pub fn masses(subject: &Subject, run: &Run) -> Narration {
    let fractional = &run.fractional;
    let decimal = weight_text(fractional.value);
    let value = match exact_lp_text(subject.incidence, fractional) {
        Some(exact) if decimal.parse() != Ok(fractional.value) && exact != decimal => {
            format!("{exact}, or about {decimal}")
        }
        _ => decimal,
    };
    let bound = weight_text(fractional.lower_bound);
    let object = subject.object_noun();
    let is_optimal = fractional.gap() == 0.0;
    let outcome = if is_optimal {
        format!(
            "The least total cost is {value}. This is the LP's value, and no hitting set can cost less."
        )
    } else if subject.instance.has_masses() {
        format!(
            "The masses cost {value}, but no hitting set can cost less than the LP's bound of {bound}."
        )
    } else {
        format!(
            "The masses cost {value}, which is within {}% of the LP's value. No hitting set can cost less than {bound}.",
            Number::short(100.0 * fractional.gap())
        )
    };
    if subject.instance.has_masses() {
        let text = format!(
            "This drawing comes with its own solution of the linear program (LP). It gives each point a \
             value between 0 and 1, called its mass. Every {object} has a total mass of at least 1."
        );
        return Narration::new("Take the given masses", text).ending("What do they cost?", outcome);
    }
    let text = format!(
        "First we solve an easier problem, a linear program (LP). It gives each point a value between 0 and 1, \
         called its mass. Every {object} needs a total mass of at least 1. A point costs its weight times its mass."
    );
    Narration::new("Solve the LP", text).ending("Which points get some mass?", outcome)
}

fn unions(run: &Run) -> Narration {
    let h = run.plan.union_size;
    let text = format!(
        "A union of up to {h} segments has a mass of at least 1, so one of its segments has at least 1/{h}. \
         Keep the segment with the largest mass, and ignore the dashed ones. Then multiply each mass by {h}, \
         but never go above 1. Every kept segment now has a mass of at least 1."
    );
    Narration::new("Choose one segment of each union", text).ending("Which segments are kept?", "")
}

/// What a guarantee is relative to: its name in a sentence, and in a formula.
pub fn yardstick(subject: &Subject, run: &Run) -> [&'static str; 2] {
    if subject.instance.has_masses() && run.fractional.gap() > 0.0 {
        ["the cost of the given masses", "their cost"]
    } else {
        ["the LP's value", "LP"]
    }
}

/// A sentence on the run's cost beside the masses', after a space. Empty if those cost nothing.
pub fn comparison(subject: &Subject, run: &Run) -> String {
    let ([base, _], value) = (yardstick(subject, run), run.fractional.value);
    match Number::short(run.cost / value).to_string() {
        _ if value <= 0.0 => String::new(),
        ratio if ratio == "1" => format!(" That equals {base}."),
        ratio => format!(" That is {ratio} times {base}."),
    }
}

fn guarantee(subject: &Subject, run: &Run) -> String {
    let (plan, [_, base]) = (&run.plan, yardstick(subject, run));
    let is_sum = matches!(plan.theorem, Theorem::Directions { .. });
    let ratio = match plan.union_size {
        1 if !is_sum && plan.factor() > 1.0 => format!("({})", plan.theorem.formula()),
        _ => Number::short(plan.factor()).to_string(),
    };
    let bound = format!("{ratio} × {base} = {}", weight_text(plan.factor() * run.fractional.value));
    let source = if plan.union_size > 1 { "Corollary 4.2" } else { plan.theorem.source() };
    let at_most = if is_sum { "at most " } else { "" };
    match run.expected.map(weight_text) {
        Some(expected) => {
            let shifts = match run.descent() {
                Some(_) => "Before any shift was fixed, the expected cost was",
                None => "With random shifts, the expected cost is",
            };
            format!("{shifts} {at_most}{expected}. By {source}, it is never more than {bound}.")
        }
        None => format!("By {source}, the expected cost with random shifts is at most {bound}."),
    }
}

fn result(subject: &Subject, run: &Run, rounded: &Rounded) -> Narration {
    let [first, repair] =
        [&rounded.phase_one, &rounded.repair].map(|p| weight_text(subject.incidence.cost(p)));
    let mut text = format!(
        "Every {} is hit. Phase I costs {first} and the repairs cost {repair}, so the total cost is {}.{} {}",
        subject.object_noun(),
        weight_text(run.cost),
        comparison(subject, run),
        guarantee(subject, run),
    );
    if run.descent().is_none() && run.cost > run.plan.factor() * run.fractional.value * (1.0 + 1e-9)
    {
        text += " A single run may cost more, as this one does.";
    }
    Narration::new("The result", text).with_points(subject, &run.selected)
}
