//! Each method in a few lines.

use crate::options::Method;
use crate::run::Run;
use crate::search::{Reason, Search};
use crate::story::{SearchStep, Step};

/// The lines, and the numbers of those that `step` runs.
pub fn of_search(run: &Run, search: &Search, step: &Step) -> (Vec<String>, Vec<usize>) {
    let reason = match step {
        Step::Search(SearchStep::Move(number)) => Some(search.moves[*number].reason),
        _ => None,
    };
    let is = |wanted| reason == Some(wanted);
    let (is_lp, is_result) = (*step == Step::Masses, *step == Step::Result);
    let is_verdict = *step == Step::Search(SearchStep::Verdict);
    let t = run.local().map_or(0, |local| local.swap);
    let swap = format!("while up to {t} of L can be traded for fewer:");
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
            ("  price(p) ← weight ÷ unhit segments at p", is(Reason::Greedy)),
            ("  pick the point of least price", is(Reason::Greedy)),
            ("return the picks", is_result),
        ],
        Method::Exact => &[
            ("bound ← the LP's optimum", is_lp),
            ("S ← a quick answer, pruned", is(Reason::Start)),
            ("branch, and cut off odd cycles:", is(Reason::Incumbent) || is_verdict),
            ("  S ← any cheaper hitting set found", is(Reason::Incumbent)),
            ("  drop each branch that cannot beat S", is_verdict),
            ("return S", is_result),
        ],
        _ => &[
            ("x ← a solution of the LP", is_lp),
            ("S ← the cheapest derandomized rounding", is(Reason::Derandomized)),
            ("drop the points that S does not need", is(Reason::Redundant)),
            ("solve each line exactly, the rest fixed", is(Reason::Line)),
            (
                "until S is proved, or time is up:",
                is(Reason::Window) || is(Reason::Incumbent) || is(Reason::Dive) || is_verdict,
            ),
            ("  branch, and cut off odd cycles", is(Reason::Incumbent)),
            ("  keep the better parts of an LP dive", is(Reason::Dive)),
            ("  solve a window again, the rest fixed", is(Reason::Window)),
            ("return S", is_result),
        ],
    };
    let running = (0..lines.len()).filter(|&line| lines[line].1).collect();
    (lines.iter().map(|(line, _)| line.to_string()).collect(), running)
}
