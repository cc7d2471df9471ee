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
        Reason::Start => ("Start from any hitting set".into(), start(subject, run, change)),
        Reason::Direction => direction(subject, change),
        Reason::Greedy => (numbered("Pick"), greedy(subject, change)),
        Reason::Swap => (numbered("Swap"), swap(subject, run, change)),
        Reason::Derandomized if change.is_first() => {
            let text = format!(
                "This method is not in the paper. It starts from the paper's derandomized rounding, \
                 which picks {}. Then it looks for cheaper hitting sets.",
                with_weight(subject, &change.made.added)
            );
            ("Derandomize".into(), text)
        }
        Reason::Derandomized => (
            "Round another direction".into(),
            format!(
                "Rounding the lines of another direction gives a cheaper answer. {}",
                saving(subject, change)
            ),
        ),
        Reason::Redundant => (
            "Drop the redundant points".into(),
            format!(
                "Every segment stays hit without {}. {}",
                subject.names(&change.made.removed),
                saving(subject, change)
            ),
        ),
        Reason::Line => {
            let text = "Keep all picked points outside one line. The dynamic program then finds the \
                        cheapest points to pick on that line.";
            (numbered("Improve a line: step"), format!("{text} {}", replacement(subject, change)))
        }
        Reason::Dive => {
            let text = "Pick the points of largest mass, solve the LP again, and repeat until \
                        everything is hit. In this part of the drawing, that is cheaper.";
            (
                numbered("Round the LP again: step"),
                format!("{text} {}", replacement(subject, change)),
            )
        }
        Reason::Window => {
            let text = "Keep all picked points outside a small region. A search inside the region \
                        finds cheaper points.";
            (numbered("Improve a region: step"), format!("{text} {}", replacement(subject, change)))
        }
        Reason::Incumbent => (
            numbered("Improvement"),
            format!("The search finds a cheaper hitting set. {}", replacement(subject, change)),
        ),
    };
    Narration::new(title, text).with_points(subject, &change.moved().collect::<Vec<_>>())
}

/// "3 points of total weight 17", or "3 points" where that says it all.
fn with_weight(subject: &Subject, points: &[PointId]) -> String {
    match subject.incidence.cost(points) {
        cost if cost == points.len() as f64 => count(points.len(), "point"),
        cost => format!("{} of total weight {}", count(points.len(), "point"), weight_text(cost)),
    }
}

fn objects(subject: &Subject, amount: usize) -> String {
    count(amount, subject.object_noun())
}

fn saving(subject: &Subject, change: &Change) -> String {
    let [before, after] = [change.before(), change.after()].map(|p| subject.incidence.cost(&p));
    format!("The cost falls from {} to {}.", weight_text(before), weight_text(after))
}

fn replacement(subject: &Subject, change: &Change) -> String {
    let [out, into] = [&change.made.removed, &change.made.added].map(|p| subject.names(p));
    let what = if change.made.added.is_empty() {
        format!("Take out {out}.")
    } else {
        format!("Take out {out}, and put in {into}.")
    };
    format!("{what} {}", saving(subject, change))
}

fn start(subject: &Subject, run: &Run, change: &Change) -> String {
    let picks = with_weight(subject, &change.made.added);
    match run.method {
        Method::LocalSearch => format!(
            "Local search improves a hitting set L in small steps. To start, pick a random point on \
             each segment that is still unhit. That gives {picks}."
        ),
        Method::Split => {
            format!(
                "A segment of length zero has only one point, so we must pick it. That gives {picks}."
            )
        }
        _ => format!(
            "A quick method finds a first hitting set, with {picks}. The search will try to improve on it."
        ),
    }
}

fn direction(subject: &Subject, change: &Change) -> (String, String) {
    let (added, before) = (&change.made.added, change.before());
    let (picks, total) = (with_weight(subject, added), with_weight(subject, &change.after()));
    let title = match change.direction() {
        Some(direction) if direction.is_axis() => format!("Solve the {direction} segments"),
        Some(direction) => format!("Solve the segments of {direction}"),
        None => "Solve several directions".into(),
    };
    let text = if change.rank().0 == 1 {
        format!(
            "Parallel lines share no point, so a dynamic program can solve each line separately. The \
             cheapest set that hits the segments of this direction has {picks}."
        )
    } else {
        let shared = added.iter().filter(|point| before.binary_search(point).is_ok()).count();
        let overlap = match shared {
            0 => "None of them was picked before".into(),
            shared => format!("The earlier directions already picked {shared} of them"),
        };
        format!(
            "These segments are solved in the same way, ignoring the points that are already picked. \
             That takes {picks}. {overlap}, so we now have {total}."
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
                "Point {} has weight {} and hits {hit} that no picked point hits. That is a cost of {} \
                 for each, and no other point has a lower one. {left}",
                subject.name(point),
                weight_text(weight),
                weight_text(weight / served.max(1) as f64),
            )
        }
        ref points => format!(
            "Each step picks the point with the least weight per newly hit segment. These steps pick \
             {}, which hit another {hit}. {left}",
            with_weight(subject, points)
        ),
    }
}

fn swap(subject: &Subject, run: &Run, change: &Change) -> String {
    let (out, into) = (&change.made.removed, &change.made.added);
    let (t, left) =
        (run.local().map_or(0, |local| local.swap), count(change.after().len(), "point"));
    let what = if out.len() > t {
        format!(
            "Several swaps, each of up to {t} points, replace {} by {}",
            count(out.len(), "point"),
            into.len()
        )
    } else if into.is_empty() {
        format!("Every segment stays hit without {}", subject.names(out))
    } else {
        format!(
            "Taking out {} leaves {} unhit, and putting in {} hits everything again",
            subject.names(out),
            objects(subject, change.served().len()),
            subject.names(into)
        )
    };
    format!("{what}. L now has {left}.")
}
