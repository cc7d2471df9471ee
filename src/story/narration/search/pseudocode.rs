//! Each method in a few lines.

use crate::options::Method;
use crate::run::Run;
use crate::search::{Reason, Search};
use crate::story::narration::pseudocode::masses;
use crate::story::{SearchStep, Step, Subject};

/// The lines, and the numbers of those that `step` runs.
pub fn of_search(
    subject: &Subject,
    run: &Run,
    search: &Search,
    step: &Step,
) -> (Vec<String>, Vec<usize>) {
    let reason = match step {
        Step::Search(SearchStep::Move(number)) => Some(search.moves[*number].reason),
        _ => None,
    };
    let is = |wanted| reason == Some(wanted);
    let (is_lp, is_result) = (*step == Step::Masses, *step == Step::Result);
    let is_verdict = *step == Step::Search(SearchStep::Verdict);
    let t = run.local().map_or(0, |local| local.swap);
    let swap = format!("while up to {t} points of L can be swapped for fewer:");
    let lines: &[(&str, bool)] = match run.method {
        Method::LocalSearch => &[
            ("L ← any hitting set", is(Reason::Start)),
            (&swap, is(Reason::Swap) || is_verdict),
            ("  make that swap", is(Reason::Swap)),
            ("return L", is_result),
        ],
        Method::Split => &[
            ("for each direction:", is(Reason::Direction)),
            ("  for each of its lines:", is(Reason::Direction)),
            ("    add the line's cheapest hitting set", is(Reason::Direction)),
            ("return the union", is_result),
        ],
        Method::Greedy => &[
            ("while a segment is unhit:", is(Reason::Greedy)),
            ("  r(p) ← w(p) ÷ unhit segments through p", is(Reason::Greedy)),
            ("  pick the point with the least r(p)", is(Reason::Greedy)),
            ("return the picked points", is_result),
        ],
        Method::Exact => &[
            ("bound ← the LP's value", is_lp),
            ("S ← a quickly found hitting set", is(Reason::Start)),
            ("branch and bound, with odd-cycle constraints:", is(Reason::Incumbent) || is_verdict),
            ("  S ← any cheaper hitting set found", is(Reason::Incumbent)),
            ("  drop each branch that cannot beat S", is_verdict),
            ("return S", is_result),
        ],
        _ => &[
            (masses(subject, run), is_lp),
            ("S ← the cheapest derandomized rounding", is(Reason::Derandomized)),
            ("drop the points that S does not need", is(Reason::Redundant)),
            ("improve S on one line at a time", is(Reason::Line)),
            (
                "until S is proved optimal, or time is up:",
                is(Reason::Window) || is(Reason::Incumbent) || is(Reason::Dive) || is_verdict,
            ),
            ("  branch and bound", is(Reason::Incumbent)),
            ("  improve S by rounding the LP step by step", is(Reason::Dive)),
            ("  improve S in one small region", is(Reason::Window)),
            ("return S", is_result),
        ],
    };
    let running = (0..lines.len()).filter(|&line| lines[line].1).collect();
    (lines.iter().map(|(line, _)| line.to_string()).collect(), running)
}
