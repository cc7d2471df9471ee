//! The words for one move. On large input a move stands for several, and the words say so.

use crate::geometry::PointId;
use crate::options::Method;
use crate::run::Run;
use crate::search::Reason;
use crate::story::{Change, Narration, Subject, weight_text};
use crate::words::count;

pub fn narrate(subject: &Subject, run: &Run, change: &Change) -> Narration {
    let (rank, all) = change.rank();
    let numbered = |noun: &str| format!("{noun} {rank} of {all}");
    let (title, text) = match change.made.reason {
        Reason::Start => ("Start somewhere".into(), start(subject, run, change)),
        Reason::Direction => direction(subject, change),
        Reason::Greedy => (numbered("Pick"), greedy(subject, change)),
        Reason::Swap => (numbered("Swap"), swap(subject, run, change)),
        Reason::Derandomized if change.is_first() => {
            let text = format!(
                "This method is our addition, not the paper's. It begins with the paper's derandomized \
                 rounding, {}, and from there only ever gets cheaper.",
                priced(subject, &change.made.added)
            );
            ("Derandomize".into(), text)
        }
        Reason::Derandomized => (
            "Round another direction".into(),
            format!("Rounding along another direction does better. {}", saving(subject, change)),
        ),
        Reason::Redundant => (
            "Drop what is not needed".into(),
            format!(
                "Every segment stays hit without {}. {}",
                subject.names(&change.made.removed),
                saving(subject, change)
            ),
        ),
        Reason::Line => {
            let text = "With every pick off a line held fixed, the repair's dynamic program finds \
                        the cheapest picks on it.";
            (numbered("Solve a line again,"), format!("{text} {}", trade(subject, change)))
        }
        Reason::Dive => {
            let text = "Buying the points with the most mass, and solving the LP again until none \
                        is left, does better in this part.";
            (numbered("Take from a dive,"), format!("{text} {}", trade(subject, change)))
        }
        Reason::Window => {
            let text = "With every pick outside a window held fixed, a search inside it finds a \
                        cheaper way.";
            (numbered("Solve a window again,"), format!("{text} {}", trade(subject, change)))
        }
        Reason::Incumbent => (
            numbered("Improvement"),
            format!("The search finds a cheaper hitting set. {}", trade(subject, change)),
        ),
    };
    Narration::new(title, text).with_points(subject, &change.moved().collect::<Vec<_>>())
}

/// "3 points for 17", or "3 points" where that says it all.
fn priced(subject: &Subject, points: &[PointId]) -> String {
    match subject.incidence.cost(points) {
        cost if cost == points.len() as f64 => count(points.len(), "point"),
        cost => format!("{} for {}", count(points.len(), "point"), weight_text(cost)),
    }
}

fn objects(subject: &Subject, amount: usize) -> String {
    count(amount, if subject.incidence.union_size() > 1 { "object" } else { "segment" })
}

fn saving(subject: &Subject, change: &Change) -> String {
    let [before, after] = [change.before(), change.after()].map(|p| subject.incidence.cost(&p));
    format!("The cost falls from {} to {}.", weight_text(before), weight_text(after))
}

fn trade(subject: &Subject, change: &Change) -> String {
    let [out, into] = [&change.made.removed, &change.made.added].map(|p| subject.names(p));
    format!("It trades {out} for {into}. {}", saving(subject, change))
}

fn start(subject: &Subject, run: &Run, change: &Change) -> String {
    let picks = priced(subject, &change.made.added);
    match run.method {
        Method::LocalSearch => format!(
            "Any hitting set will do. This one, L, is careless: a random point on each segment that \
             was still unhit, {picks} in all."
        ),
        Method::Split => {
            format!("A segment of length zero leaves no choice, so its point comes first: {picks}.")
        }
        _ => format!(
            "A quick heuristic's picks, less those that are not needed, give an answer to beat: {picks}."
        ),
    }
}

fn direction(subject: &Subject, change: &Change) -> (String, String) {
    let (added, before) = (&change.made.added, change.before());
    let (picks, total) = (priced(subject, added), priced(subject, &change.after()));
    let title = match change.direction() {
        Some(direction) => format!("Solve the {direction} segments"),
        None => "Solve several directions".into(),
    };
    let text = if change.rank().0 == 1 {
        format!(
            "Parallel lines share no point, and on one line a dynamic program finds the cheapest \
             picks. So this direction is solved exactly: {picks}."
        )
    } else {
        let shared = added.iter().filter(|point| before.binary_search(point).is_ok()).count();
        let overlap = match shared {
            0 => "None of them was picked before".into(),
            shared => format!("By luck, {shared} of them had been picked before"),
        };
        format!(
            "These are solved exactly too, but blind to what is already picked: {picks}. {overlap}, \
             so the union has {total}."
        )
    };
    (title, text)
}

fn greedy(subject: &Subject, change: &Change) -> String {
    let served = change.served().len();
    let left = match subject.incidence.missed_by(&change.after()).len() {
        0 => "Now everything is hit.".into(),
        left => format!("That leaves {} unhit.", objects(subject, left)),
    };
    let hit = objects(subject, served);
    match change.made.added[..] {
        [point] => {
            let weight = subject.incidence.weights[point];
            format!(
                "Point {} weighs {} and newly hits {hit}, a price of {} each. No point is a better \
                 bargain. {left}",
                subject.name(point),
                weight_text(weight),
                weight_text(weight / served.max(1) as f64),
            )
        }
        ref points => format!(
            "One at a time, each the best bargain when its turn comes: {} newly hit {hit}. {left}",
            priced(subject, points)
        ),
    }
}

fn swap(subject: &Subject, run: &Run, change: &Change) -> String {
    let (out, into) = (&change.made.removed, &change.made.added);
    let (t, left) =
        (run.local().map_or(0, |local| local.swap), count(change.after().len(), "point"));
    let what = if out.len() > t {
        format!("Several swaps of up to {t} trade {} for {}", count(out.len(), "point"), into.len())
    } else if into.is_empty() {
        format!("Every segment stays hit without {}", subject.names(out))
    } else {
        format!(
            "Taking out {} leaves {} unhit, and {} can serve instead",
            subject.names(out),
            objects(subject, change.served().len()),
            subject.names(into)
        )
    };
    format!("{what}. L is down to {left}.")
}
