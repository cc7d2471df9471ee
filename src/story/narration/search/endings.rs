//! The words for what follows the moves: why they ended, and what is proved of the answer.

use crate::options::Method;
use crate::run::Run;
use crate::search::{Exchange, Local, Search};
use crate::story::narration::rounding::{comparison, yardstick};
use crate::story::{Narration, Subject, weight_text};
use crate::words::{Number, count};

pub fn verdict(subject: &Subject, run: &Run, search: &Search) -> Narration {
    if let Some(local) = run.local() {
        return local_optimum(run, local);
    }
    let (cost, bound) = (weight_text(run.cost), run.fractional.lower_bound);
    if run.fractional.proves_optimal(subject.incidence, run.cost) {
        let text = if weight_text(bound) == cost {
            format!(
                "This answer costs {cost}, which equals the LP's lower bound. So it is optimal."
            )
        } else {
            format!(
                "The LP gives the lower bound {}. With these weights, no possible cost is at least that bound and below {cost}. So this answer is optimal.",
                weight_text(bound)
            )
        };
        Narration::new("Proved optimal", text)
    } else if search.proved_optimal {
        let text = format!(
            "The LP's lower bound of {} does not rule out a cost below {cost}. So branch and bound \
             splits the problem into cases, in which a point is picked or not. No case has a cheaper answer.",
            weight_text(bound)
        );
        Narration::new("Proved optimal", text)
    } else {
        let text = format!(
            "The search stopped before it could prove that this answer is optimal. OPT lies between {} \
             and {cost}. A longer time limit may narrow that range.",
            weight_text(search.lower_bound.max(bound))
        );
        Narration::new("Not proved optimal", text)
    }
}

fn local_optimum(run: &Run, local: &Local) -> Narration {
    let (title, state) = if local.settled {
        (
            "A local optimum",
            format!(
                "No swap of up to t = {} points improves L, so L is a local optimum.",
                local.swap
            ),
        )
    } else {
        ("Stopped early", format!("A swap of up to t = {} points may still improve L.", local.swap))
    };
    let promise = match local.restriction {
        Some(k) => format!(
            "Here each segment meets segments of the other direction on at most k = {}. For a fixed \
             k, Theorem 1.8 says that a large enough t brings L as close to OPT as we like. The paper \
             does not say how large t must be.",
            count(k, "line")
        ),
        None => {
            "Theorem 1.8 covers only single segments in two directions, so it gives no guarantee for \
             this drawing."
                .into()
        }
    };
    let graph = match &local.exchange {
        Some(graph) if !graph.edges.is_empty() => "",
        Some(_) if run.selected.is_empty() => "",
        Some(_) => {
            " The exchange graph has no edges, because L contains the best set that was found."
        }
        None => " This drawing is too large to show the exchange graph.",
    };
    Narration::new(title, format!("{state} {promise}{graph}"))
}

pub fn exchange(run: &Run, graph: &Exchange) -> Narration {
    let other = &graph.optimum.points;
    let shared = other.iter().filter(|point| run.selected.binary_search(point).is_ok()).count();
    let shared = count(shared, "common point");
    let kind = if graph.optimum.proved { "an optimal set" } else { "the best set found," };
    let crossings = run.local().and_then(|local| local.restriction).map(|k| {
        format!(
            " Each edge is crossed at most k = {}, so the graph has small separators.",
            count(k, "time")
        )
    });
    let text = format!(
        "The proof compares L with {kind} O. Here O has {} and L has {}. Ignore their {shared}, and the \
         segments that these hit. On every other segment, draw an edge from a point of L to the next point \
         of O. That gives {} (Lemma 5.2).{}",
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
        0 => "No connected part of this graph makes L smaller in this way.".into(),
        gain if out.len() > t => {
            format!(
                "That would save {gain}, but it takes out more than t = {t} points, so the search does not try it."
            )
        }
        gain => {
            format!("That would save {gain}, but the search stopped before it found this swap.")
        }
    };
    let text = format!(
        "If we replace any points of L by their neighbours in the graph, every segment stays hit. \
         Here we replace {} by {}. {lesson}",
        count(out.len(), "point"),
        into.len(),
    );
    Narration::new("Replace points by their neighbours", text)
        .with_points(subject, &[out, into].concat())
}

pub fn result(subject: &Subject, run: &Run) -> Narration {
    let is_optimal = run.is_optimal(subject.incidence);
    let bound = |factor: f64| {
        let ([_, base], most) = (yardstick(subject, run), factor * run.fractional.value);
        format!("{} × {base} = {}", Number::short(factor), weight_text(most))
    };
    let guarantee = match (run.method, run.factor()) {
        (Method::Split, Some(factor)) => format!(
            "Each direction is solved separately, so the only guarantee is a cost of at most {}.",
            bound(factor)
        ),
        (Method::Best, Some(factor)) => format!(
            "This method is not in the paper. It never does worse than the paper's derandomized \
             rounding, so its cost is at most {}.",
            bound(factor)
        ),
        (Method::Best, None) => "This method is not in the paper.".into(),
        (Method::Greedy, _) => {
            "The paper proves no approximation ratio for the greedy method.".into()
        }
        (Method::LocalSearch, _) => {
            "The paper gives no approximation ratio for a particular t.".into()
        }
        _ if is_optimal => {
            "The problem is NP-hard, so on a large drawing such a proof can take very long.".into()
        }
        _ => "It is the cheapest answer that was found, but a cheaper one may exist.".into(),
    };
    let text = format!(
        "The hitting set has {}, and costs {}.{}{} {guarantee}",
        count(run.selected.len(), "point"),
        weight_text(run.cost),
        comparison(subject, run),
        if is_optimal { " It is proved to be optimal." } else { "" },
    );
    Narration::new("The result", text).with_points(subject, &run.selected)
}
