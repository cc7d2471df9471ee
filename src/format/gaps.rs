//! Tells of points that all but lie on a segment, and of what was moved to close such gaps.

use super::field::likewise;
use crate::geometry::snap::{Contact, Moved, Slack, barely_missed, snap};
use crate::instance::Instance;
use crate::words::{Number, count, listed};

/// More moves than this are only counted.
const MOST_NAMED: usize = 3;

pub fn warning(instance: &Instance) -> Option<String> {
    let misses = barely_missed(instance, &Slack::unseen(instance));
    let &Contact { point, segment, gap } = misses.first()?;
    let others = likewise(misses.len() - 1, "more pair");
    Some(format!(
        "point {point} at {} almost lies on segment {segment}: it is {} away, \
         and so does not hit it{others}",
        instance.points[point].at,
        Number::short(gap),
    ))
}

/// Closes the gaps that [`warning`] tells of, and says what moved.
pub fn close_unseen(instance: &mut Instance) -> Option<String> {
    close(instance, &Slack::unseen(instance))
}

pub fn close(instance: &mut Instance, slack: &Slack) -> Option<String> {
    let Moved { points, segments, tied, furthest } = snap(instance, slack);
    let mut moves = Vec::new();
    for &(number, old) in points.iter().take(MOST_NAMED) {
        moves.push(format!("point {number} from {old} to {}", instance.points[number].at));
    }
    if points.len() > MOST_NAMED {
        moves.push(count(points.len() - MOST_NAMED, "more point"));
    }
    moves.extend(segments.iter().take(MOST_NAMED).map(|(number, _)| format!("segment {number}")));
    if segments.len() > MOST_NAMED {
        moves.push(count(segments.len() - MOST_NAMED, "more segment"));
    }
    let (list, furthest) = (listed(&moves), Number::short(furthest));
    let moves = (!moves.is_empty())
        .then(|| format!("snapped {list}; nothing moved by more than {furthest}"));
    let ties = tied.first().map(|Contact { point, segment, .. }| {
        format!(
            "nine decimal places cannot put point {point} on segment {segment}, so that segment \
             was grouped with one of length zero at the point{}",
            likewise(tied.len() - 1, "more pair")
        )
    });
    [moves, ties].into_iter().flatten().reduce(|moves, ties| format!("{moves}; {ties}"))
}
