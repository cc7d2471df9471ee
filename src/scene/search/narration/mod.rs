//! The words for the steps of the methods that are not roundings.

mod endings;
mod moves;
mod pseudocode;

use super::Step;
use super::change::Change;
use crate::options::Method;
use crate::run::Run;
use crate::scene::{self, Figure, Narration};

/// Any step from the masses on.
pub fn narrate(figure: &Figure, run: &Run, step: &scene::Step) -> Narration {
    let Some(search) = run.search() else { return Narration::default() };
    let words = match (step, run.exchange()) {
        (scene::Step::Masses, _) => masses(figure, run),
        (scene::Step::Search(Step::Move(number)), _) => {
            moves::narrate(figure, run, &Change::new(figure.incidence, search, *number))
        }
        (scene::Step::Search(Step::Verdict), _) => endings::verdict(figure, run, search),
        (scene::Step::Search(Step::Exchange), Some(graph)) => endings::exchange(run, graph),
        (scene::Step::Search(Step::Trade), Some(graph)) => endings::trade(figure, run, graph),
        _ => endings::result(figure, run),
    };
    let (pseudocode, running) = pseudocode::of_search(run, search, step);
    Narration { pseudocode, running, ..words }
}

fn masses(figure: &Figure, run: &Run) -> Narration {
    let mut words = figure.narrate_masses(run);
    words.text += match run.method {
        Method::Best => "",
        Method::Exact => " The optimum lies at or above that bound.",
        Method::Split if figure.incidence.union_size() > 1 => {
            " This method only uses the masses to choose each union's heaviest segment."
        }
        _ => " This method does not use the LP: it is here as a yardstick.",
    };
    words
}
