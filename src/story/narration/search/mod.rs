//! The words for the steps of the methods that are not roundings.

mod endings;
mod moves;
mod pseudocode;

use super::rounding;
use crate::options::Method;
use crate::run::Run;
use crate::story::{Change, Narration, SearchStep, Step, Subject};

/// Any step from the masses on.
pub fn narrate(subject: &Subject, run: &Run, step: &Step) -> Narration {
    let Some(search) = run.search() else { return Narration::default() };
    let words = match (step, run.exchange()) {
        (Step::Masses, _) => masses(subject, run),
        (Step::Search(SearchStep::Move(number)), _) => {
            moves::narrate(subject, run, &Change::new(subject.incidence, search, *number))
        }
        (Step::Search(SearchStep::Verdict), _) => endings::verdict(subject, run, search),
        (Step::Search(SearchStep::Exchange), Some(graph)) => endings::exchange(run, graph),
        (Step::Search(SearchStep::Trade), Some(graph)) => endings::trade(subject, run, graph),
        _ => endings::result(subject, run),
    };
    let words = if *step == Step::Masses { words } else { words.held_back("What happens next?") };
    let (pseudocode, running) = pseudocode::of_search(subject, run, search, step);
    Narration { pseudocode, running, ..words }
}

fn masses(subject: &Subject, run: &Run) -> Narration {
    let mut words = rounding::masses(subject, run);
    words.outcome += match run.method {
        Method::Best => "",
        Method::Exact => " So OPT is at least that large.",
        Method::Split if subject.incidence.union_size() > 1 => {
            " This method uses the masses only to choose one segment of each union."
        }
        _ => " This method does not use the LP. We show it only for comparison.",
    };
    words
}
