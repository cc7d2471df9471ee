//! The verdicts on the challenges, which take a drawing of any size.

use super::Verdict;
use super::verdict::at_most;
use crate::analysis::{self, GapStanding, GapVerdict, PAPER_GAP, RATIO_TIE, Worst};
use crate::geometry::{Incidence, PointId};
use crate::run::Run;

/// On a hitting set that was picked by hand. Without a proved `optimum`, none is right.
pub fn by_hand(
    incidence: &Incidence,
    run: &Run,
    optimum: Option<f64>,
    picks: &[PointId],
) -> Verdict {
    let set = analysis::hand_picked(incidence, picks);
    let verdict = if set.missed_count > 0 {
        let verdict = Verdict::new("unfinished").number("unhit", set.missed_count as f64);
        Verdict { segments: set.missed, ..verdict }
    } else if optimum.is_some_and(|optimum| at_most(set.cost, optimum)) {
        Verdict::right()
    } else if let Some(&spare) = set.spare.iter().find(|&&point| incidence.weights[point] > 0.0) {
        Verdict { points: vec![spare], ..Verdict::new("spare") }
    } else {
        let beats = run.expected.is_some_and(|expected| !at_most(expected, set.cost));
        let verdict = Verdict::new(if beats { "below-expected" } else { "hitting" });
        match optimum {
            Some(optimum) => verdict.number("saving", set.cost - optimum),
            None => verdict,
        }
    };
    verdict.number("yours", set.cost)
}

/// On shifts whose rounding has this cost.
pub fn worst_shifts(worst: &Worst, cost: f64) -> Verdict {
    let verdict = if at_most(worst.cost, cost) { Verdict::right() } else { Verdict::new("milder") };
    verdict.number("yours", cost).number("most", worst.cost)
}

/// To pass the paper's ratio is an open problem, so reaching it earns the whole mark, and a
/// smaller ratio earns its share of the way from 1.
pub fn wider_gap(gap: &GapVerdict) -> Verdict {
    let ratio = gap.figures.map_or(1.0, |[_, _, ratio]| ratio);
    match gap.standing {
        GapStanding::Equal | GapStanding::Beyond => Verdict::right(),
        GapStanding::Below if ratio > 1.0 + RATIO_TIE => {
            Verdict::new("narrower").earning((ratio - 1.0) / (PAPER_GAP - 1.0))
        }
        _ => Verdict::new("no-gap"),
    }
}
