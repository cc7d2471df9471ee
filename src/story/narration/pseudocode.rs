//! The paper's algorithm in a few lines, worded for the run at hand.

use crate::run::Run;
use crate::story::Step;

/// The lines, and the numbers of those that `step` runs.
pub fn of_rounding(run: &Run, step: &Step) -> (Vec<String>, Vec<usize>) {
    let plan = &run.plan;
    let rounded = match &plan.primary[..] {
        [only] => format!("{only} line"),
        several => format!("line of the first {} directions", several.len()),
    };
    let shift = match run.descent() {
        Some(_) => "  U ← the shift of least expected cost",
        None => "  U ← uniform in [0, 1)",
    };
    let (is_rows, is_repair) = (matches!(step, Step::Rows(_)), matches!(step, Step::Repair(_)));
    let mut lines = vec![("x ← a solution of the LP".to_string(), *step == Step::Masses)];
    if plan.union_size > 1 {
        let scale = format!("keep each union's heaviest segment; x ← min(1, {}x)", plan.union_size);
        lines.push((scale, *step == Step::Unions));
    }
    lines.extend([
        (format!("for each {rounded}:"), is_rows),
        (shift.into(), is_rows),
        ("  pick the points under U + ℤ".into(), is_rows),
        ("cut the other lines into blocks".into(), *step == Step::Blocks),
        ("for each block that holds a segment:".into(), is_repair),
        ("  add its cheapest hitting set".into(), is_repair),
        ("return the picks and the repairs".into(), *step == Step::Result),
    ]);
    let running = (0..lines.len()).filter(|&line| lines[line].1).collect();
    (lines.into_iter().map(|(line, _)| line).collect(), running)
}
