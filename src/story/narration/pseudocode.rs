//! The paper's algorithm in a few lines, worded for the run at hand.

use crate::run::Run;
use crate::story::{Step, Subject, line_noun};

/// The first line of a method that starts from the LP.
pub fn masses(subject: &Subject, run: &Run) -> &'static str {
    if subject.instance.has_masses() {
        "x ← the given masses"
    } else if run.fractional.gap() > 0.0 {
        "x ← a nearly optimal solution of the LP"
    } else {
        "x ← an optimal solution of the LP"
    }
}

/// The lines, and the numbers of those that `step` runs.
pub fn of_rounding(subject: &Subject, run: &Run, step: &Step) -> (Vec<String>, Vec<usize>) {
    let plan = &run.plan;
    let rounded = match &plan.primary[..] {
        [only] if only.is_axis() => line_noun(*only).into(),
        [only] => format!("line of {only}"),
        several => format!("line of the first {} directions", several.len()),
    };
    let shift = match run.descent() {
        Some(_) => "  U ← the shift of least expected cost",
        None => "  U ← a random shift in [0, 1)",
    };
    let repaired = subject.repaired_lines(run).unwrap_or_else(|| "any other lines".into());
    let (is_rows, is_repair) = (matches!(step, Step::Rows(_)), matches!(step, Step::Repair(_)));
    let mut lines = vec![(masses(subject, run).to_string(), *step == Step::Masses)];
    if plan.union_size > 1 {
        let scale =
            format!("keep each union's segment of largest mass; x ← min(1, {}x)", plan.union_size);
        lines.push((scale, *step == Step::Unions));
    }
    lines.extend([
        (format!("for each {rounded}:"), is_rows),
        (shift.into(), is_rows),
        ("  pick each point whose interval meets U + ℤ".into(), is_rows),
        (format!("cut {repaired} into blocks"), *step == Step::Blocks),
        ("for each block that contains a segment:".into(), is_repair),
        ("  add its cheapest repair".into(), is_repair),
        ("return all picked points".into(), *step == Step::Result),
    ]);
    let running = (0..lines.len()).filter(|&line| lines[line].1).collect();
    (lines.into_iter().map(|(line, _)| line).collect(), running)
}
