//! Solutions of the LP and of its dual that are written by hand.

use super::Verdict;
use super::budget::Budget;
use crate::error::Error;
use crate::geometry::{ObjectId, PointId, SegmentId};
use crate::lessons::facts::NOISE;
use crate::lessons::{Board, mistake};

pub(super) fn masses(board: &Board, masses: &[f64]) -> Result<Verdict, Error> {
    let incidence = board.incidence;
    if let Some(point) = board.all_points().find(|&point| !(0.0..=1.0).contains(&masses[point])) {
        return Ok(Verdict::new("mass-out-of-range").at(board, &[point]));
    }
    let held = |object: ObjectId| incidence.points_of(object).map(|p| masses[p]).sum::<f64>();
    if let Some(short) = incidence.objects().find(|&object| held(object) < 1.0 - NOISE) {
        let verdict = Verdict::new("short").on(board, incidence.members(short)[0]);
        return Ok(verdict.mass("held", held(short)));
    }
    let cost = board.all_points().map(|point| incidence.weights[point] * masses[point]).sum();
    let verdict = if cost <= board.value("lp")? + NOISE {
        Verdict::right()
    } else if let Some(rich) = incidence.objects().find(|&object| held(object) > 1.0 + NOISE) {
        Verdict::new("oversupplied").on(board, incidence.members(rich)[0]).mass("held", held(rich))
    } else {
        Verdict::new("masses-dearer")
    };
    Ok(verdict.number("yours", cost))
}

pub(super) fn prices(board: &Board, prices: &[f64]) -> Result<Verdict, Error> {
    let incidence = board.incidence;
    if incidence.union_size() > 1 {
        return Err(mistake("prices", "the drawing must have no unions"));
    }
    if let Some(segment) = incidence.segments().find(|&segment| prices[segment] < 0.0) {
        return Ok(Verdict::new("negative-price").on(board, segment));
    }
    let load = |point: PointId| {
        let through = incidence.segments().filter(|&s| board.points_on(s).contains(&point));
        through.map(|segment| prices[segment]).sum::<f64>()
    };
    let room = |point: PointId| incidence.weights[point] - load(point);
    if let Some(point) = board.all_points().find(|&point| room(point) < -NOISE) {
        let verdict = Verdict::new("overloaded").at(board, &[point]);
        return Ok(verdict.number("load", load(point)).number("weight", incidence.weights[point]));
    }
    let rise = |segment| board.points_on(segment).iter().map(|&p| room(p)).fold(f64::MAX, f64::min);
    let total = prices.iter().sum();
    let verdict = if total >= board.value("lp")? - NOISE {
        Verdict::right()
    } else if let Some(slack) = incidence.segments().find(|&segment| rise(segment) > NOISE) {
        Verdict::new("slack").on(board, slack).number("rise", rise(slack))
    } else {
        let roomy: Vec<_> = board.all_points().filter(|&point| room(point) > NOISE).collect();
        Verdict::new("stuck").at(board, &roomy)
    };
    Ok(verdict.number("yours", total))
}

fn wanted_segments(board: &Board) -> Result<usize, Error> {
    Ok((board.value("lp")? - NOISE).ceil() as usize)
}

pub(super) fn disjoint(board: &Board, answer: &[SegmentId]) -> Result<Verdict, Error> {
    let through = |point: &PointId| {
        answer.iter().filter(|&&segment| board.points_on(segment).contains(point)).count()
    };
    if let Some(shared) = board.all_points().find(|point| through(point) > 1) {
        return Ok(Verdict::new("segments-meet").at(board, &[shared]));
    }
    let wanted = wanted_segments(board)?;
    let fits = |&segment: &SegmentId| board.points_on(segment).iter().all(|p| through(p) == 0);
    let verdict = if answer.len() >= wanted {
        Verdict::right()
    } else if let Some(segment) = board.incidence.segments().find(fits) {
        Verdict::new("segment-fits").on(board, segment)
    } else {
        Verdict::new("no-segment-fits")
    };
    Ok(verdict.number("yours", answer.len() as f64).number("wanted", wanted as f64))
}

/// As many segments as the LP's value, no two with a point in common.
pub(super) fn disjoint_segments(board: &Board) -> Result<Vec<SegmentId>, Error> {
    let all: Vec<_> = board.incidence.segments().collect();
    let wanted = wanted_segments(board)?;
    let budget = Budget::new(board);
    let found = pack(board, &budget, &all, wanted);
    found.ok_or_else(|| budget.failure("disjoint", "too few segments are disjoint"))
}

fn pack(
    board: &Board,
    budget: &Budget,
    free: &[SegmentId],
    wanted: usize,
) -> Option<Vec<SegmentId>> {
    if wanted == 0 {
        return Some(Vec::new());
    }
    let (&first, rest) = free.split_first().filter(|_| free.len() >= wanted)?;
    budget.spend()?;
    let mut apart = rest.to_vec();
    let mut is_taken = vec![false; board.incidence.point_count()];
    board.points_on(first).iter().for_each(|&point| is_taken[point] = true);
    apart.retain(|&s| !board.points_on(s).iter().any(|&point| is_taken[point]));
    let with_first =
        pack(board, budget, &apart, wanted - 1).map(|others| [vec![first], others].concat());
    with_first.or_else(|| pack(board, budget, rest, wanted))
}
