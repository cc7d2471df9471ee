//! The words for what follows the moves: why they ended, and what is proved of the answer.

use crate::options::Method;
use crate::run::Run;
use crate::search::{Exchange, Local, Search};
use crate::story::{Narration, Subject, weight_text};
use crate::words::{Number, count};

pub fn verdict(subject: &Subject, run: &Run, search: &Search) -> Narration {
    if let Some(local) = run.local() {
        return local_optimum(run, local);
    }
    let (cost, bound) = (weight_text(run.cost), run.fractional.lower_bound);
    if run.fractional.proves_optimal(subject.incidence, run.cost) {
        let text = format!(
            "No hitting set costs less than the LP's {}, and that leaves no room below {cost}.",
            weight_text(bound)
        );
        Narration::new("Proved optimal", text)
    } else if search.proved_optimal {
        let text = format!(
            "The LP's bound of {} leaves room below {cost}. Branch and bound splits the choices, a \
             point in or out, and finds that no branch can do better.",
            weight_text(bound)
        );
        Narration::new("Proved optimal", text)
    } else {
        let text = format!(
            "The search stopped without a proof. The optimum lies between {} and this answer's {cost}. \
             A longer time limit may narrow that.",
            weight_text(search.lower_bound.max(bound))
        );
        Narration::new("Stopped, with no proof", text)
    }
}

fn local_optimum(run: &Run, local: &Local) -> Narration {
    let (title, state) = if local.settled {
        ("No swap is left", format!("No swap of up to t = {} points improves L.", local.swap))
    } else {
        ("Stopped early", format!("A swap of up to t = {} points may still improve L.", local.swap))
    };
    let promise = match local.restriction {
        Some(k) => format!(
            "Here each segment meets segments on at most k = {} of the other direction. For a fixed \
             k, a large enough t brings L as close to the optimum as one likes (Theorem 1.8); the \
             paper does not say how large.",
            count(k, "line")
        ),
        None => {
            "Theorem 1.8 is about single segments in two directions, so this instance has no k, \
                 and nothing is promised."
                .into()
        }
    };
    let graph = match &local.exchange {
        Some(graph) if !graph.edges.is_empty() => "",
        Some(_) if run.selected.is_empty() => "",
        Some(_) => " The exchange graph has no edge: the best set found lies within L.",
        None => " The instance is too large to draw the exchange graph.",
    };
    Narration::new(title, format!("{state} {promise}{graph}"))
}

pub fn exchange(run: &Run, graph: &Exchange) -> Narration {
    let other = &graph.optimum.points;
    let shared = other.iter().filter(|point| run.selected.binary_search(point).is_ok()).count();
    let kind = if graph.optimum.proved { "an optimum" } else { "the best set found, unproved," };
    let crossings = run.local().and_then(|local| local.restriction).map(|k| {
        format!(
            " No edge is crossed more than k = {}, so the graph has small separators.",
            count(k, "time")
        )
    });
    let text = format!(
        "Lay {kind} O of {} over L's {}, and set aside the {shared} that they share. On each segment \
         that those miss, join a point of L to the next point of O: {} (Lemma 5.2).{}",
        count(other.len(), "point"),
        run.selected.len(),
        count(graph.edges.len(), "edge"),
        crossings.unwrap_or_default(),
    );
    Narration::new("The exchange graph", text)
}

pub fn trade(subject: &Subject, run: &Run, graph: &Exchange) -> Narration {
    let [out, into] = graph.best_trade();
    let t = run.local().map_or(0, |local| local.swap);
    let lesson = match out.len().saturating_sub(into.len()) {
        0 => "No part of this graph gains by its trade.".into(),
        gain if out.len() > t => {
            format!(
                "That would save {gain}, but it takes out more than t = {t}, so the search cannot see it."
            )
        }
        gain => format!("That would save {gain}: the search stopped before it got there."),
    };
    let text = format!(
        "Any part of L can be traded for its neighbours in the graph, and every segment stays hit: \
         here {} for {}. {lesson}",
        count(out.len(), "point"),
        into.len(),
    );
    Narration::new("Trade along the graph", text).with_points(subject, &[out, into].concat())
}

pub fn result(subject: &Subject, run: &Run) -> Narration {
    let value = run.fractional.value;
    let base = if subject.instance.has_masses() { "the given masses" } else { "the LP" };
    let points = count(run.selected.len(), "point");
    let mut text = format!("Everything is hit by {points}, for {}", weight_text(run.cost));
    if value > 0.0 && Number::short(run.cost / value).to_string() == "1" {
        text += &format!(", the same as {base}");
    } else if value > 0.0 {
        text += &format!(", or {} times {base}", Number::short(run.cost / value));
    }
    text += if run.is_optimal(subject.incidence) { ". That is proved optimal. " } else { ". " };
    let bound =
        |factor| format!("{} × {base} = {}", Number::short(factor), weight_text(factor * value));
    text += &match (run.method, run.factor()) {
        (Method::Split, Some(factor)) => format!(
            "Each direction is paid for on its own, so all that is promised is {}.",
            bound(factor)
        ),
        (Method::Best, Some(factor)) => format!(
            "This method is our addition. It is never worse than the paper's derandomized rounding, \
             so it keeps that guarantee: {}.",
            bound(factor)
        ),
        (Method::Best, None) => "This method is our addition.".into(),
        (Method::Greedy, _) => {
            "Greedy never takes a pick back, and the paper proves no factor for it.".into()
        }
        (Method::LocalSearch, _) => {
            "The paper names no factor for a given t, so none is claimed.".into()
        }
        _ if run.is_optimal(subject.incidence) => {
            "The problem is NP-hard, so on large input such a proof can take very long.".into()
        }
        _ => "It is the cheapest that was found, and something cheaper may exist.".into(),
    };
    Narration::new("The result", text).with_points(subject, &run.selected)
}
