//! Predictions of what the rounding does: its picks, its blocks and its runs.

use super::verdict::{Verdict, without};
use crate::error::Error;
use crate::geometry::{PointId, SegmentId};
use crate::lessons::Board;
use crate::lp::mass::{self, UNIT};

pub(super) fn picks(board: &Board, row: usize, answer: &[PointId]) -> Result<Verdict, Error> {
    let elsewhere = without(answer, board.run.plan.rows.get(row));
    if !elsewhere.is_empty() {
        return Ok(Verdict::new("other-row").at(board, &elsewhere));
    }
    let picks = board.picks_on(row)?;
    let wrong = [without(answer, &picks), without(&picks, answer)].concat();
    let Some(&point) = wrong.first() else { return Ok(Verdict::right()) };
    let (interval, shift) = (board.interval(point)?, board.rounded()?.shifts[row]);
    // The first tooth that is not left of the interval.
    let tooth = interval.start + (shift + UNIT - interval.start % UNIT) % UNIT;
    let outcome = match tooth {
        _ if interval.mass == 0 => "no-interval",
        tooth if tooth < interval.end() => "tooth-overlooked",
        tooth if tooth == interval.end() => "tooth-at-end",
        _ => "no-tooth",
    };
    Ok(Verdict::new(outcome)
        .at(board, &[point])
        .mass("from", mass::to_f64(interval.start))
        .mass("to", mass::to_f64(interval.end()))
        .number("tooth", mass::to_f64(tooth)))
}

fn pick_on(board: &Board, segment: SegmentId) -> Option<PointId> {
    board.points_on(segment).iter().copied().find(|&point| board.is_picked(point))
}

pub(super) fn unhit_segments(board: &Board) -> Vec<SegmentId> {
    let chosen = board.incidence.segments().filter(|&segment| board.run.plan.chosen[segment]);
    chosen.filter(|&segment| pick_on(board, segment).is_none()).collect()
}

pub(super) fn unhit(board: &Board, answer: &[SegmentId]) -> Verdict {
    if let Some((segment, pick)) = answer.iter().find_map(|&s| Some((s, pick_on(board, s)?))) {
        return Verdict::new("already-hit").on(board, segment).at(board, &[pick]);
    }
    match unhit_segments(board).into_iter().find(|segment| !answer.contains(segment)) {
        Some(segment) => Verdict::new("unhit-overlooked").on(board, segment),
        None => Verdict::right(),
    }
}

/// `wanted` is a run of unpicked points of `column` that holds `centre` or starts beside it.
pub(super) fn run(
    board: &Board,
    column: &[PointId],
    centre: PointId,
    wanted: &[PointId],
    answer: &[PointId],
) -> Verdict {
    let place = |point| column.iter().position(|&other| other == point);
    let verdict = match (without(answer, wanted).first(), without(wanted, answer).first()) {
        (Some(&extra), _) if board.is_picked(extra) => Verdict::new("picked").at(board, &[extra]),
        (Some(&extra), _) => {
            let between = place(extra).zip(place(centre)).map(|(a, b)| &column[a.min(b)..a.max(b)]);
            match between.and_then(|between| between.iter().find(|&&p| board.is_picked(p))) {
                Some(&cut) => Verdict::new("cut-off").text("cut", board.name(cut)),
                None => Verdict::new("other-column"),
            }
            .at(board, &[extra])
        }
        _ if wanted.contains(&centre) && !answer.contains(&centre) => {
            Verdict::new("centre-left-out").at(board, &[centre])
        }
        (_, Some(&lacking)) => Verdict::new("run-goes-on").at(board, &[lacking]),
        _ => Verdict::right(),
    };
    verdict.text("centre", board.name(centre))
}

pub(super) fn below(board: &Board, centre: PointId, answer: &[PointId]) -> Verdict {
    let (below, above) = board.runs_at(centre);
    match answer.iter().find(|point| above.contains(point)) {
        Some(&point) => {
            Verdict::new("wrong-side").at(board, &[point]).text("centre", board.name(centre))
        }
        None => run(board, &board.column(centre), centre, &below, answer),
    }
}

pub(super) fn above(board: &Board, centre: PointId, answer: &[PointId]) -> Verdict {
    let column = board.column(centre);
    let lower = column.iter().take_while(|&&point| point != centre).chain([&centre]);
    match lower.copied().filter(|point| answer.contains(point)).last() {
        Some(point) => {
            let outcome = if point == centre { "counted-twice" } else { "not-above" };
            Verdict::new(outcome).at(board, &[point]).text("centre", board.name(centre))
        }
        None => run(board, &column, centre, &board.runs_at(centre).1, answer),
    }
}

pub(super) fn heavy_points(board: &Board) -> Result<Vec<PointId>, Error> {
    let heavy = board.rounded()?.blocks.iter().filter(|block| block.mass >= UNIT);
    Ok(heavy.flat_map(|block| board.points_in(block)).copied().collect())
}

pub(super) fn heavy(board: &Board, answer: &[PointId]) -> Result<Verdict, Error> {
    let heavy = heavy_points(board)?;
    let wrong = [without(answer, &heavy), without(&heavy, answer)].concat();
    let Some(&point) = wrong.first() else { return Ok(Verdict::right()) };
    let Ok(block) = board.block_of(point) else {
        let outcome = if board.is_picked(point) { "picked" } else { "nothing-to-repair" };
        return Ok(Verdict::new(outcome).at(board, &[point]));
    };
    let mut points = board.points_in(block).to_vec();
    points.sort_unstable();
    let outcome = match block.mass {
        ..UNIT => "light",
        _ if points.iter().any(|point| answer.contains(point)) => "heavy-in-part",
        _ if block.repair.is_empty() => "heavy-though-hit",
        _ => "heavy-overlooked",
    };
    Ok(Verdict::new(outcome).at(board, &points).mass("held", mass::to_f64(block.mass)))
}

pub(super) fn heaviest(board: &Board, answer: &[SegmentId]) -> Verdict {
    let held = |segment| board.mass(board.points_on(segment));
    for object in board.incidence.objects() {
        let members = board.incidence.members(object);
        let most = members.iter().map(|&member| held(member)).fold(0.0, f64::max);
        let marked: Vec<_> = members.iter().copied().filter(|s| answer.contains(s)).collect();
        match marked[..] {
            [kept] if held(kept) == most => {}
            [kept] => {
                let verdict = Verdict::new("lighter").on(board, kept);
                return verdict.mass("held", held(kept)).mass("most", most);
            }
            _ => {
                let verdict = Verdict::new("one-of-each").on(board, members[0]);
                let verdict = verdict.number("marked", marked.len() as f64);
                return Verdict { segments: members.to_vec(), ..verdict };
            }
        }
    }
    Verdict::right()
}
