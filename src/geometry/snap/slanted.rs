//! Closes gaps at slanted segments.
//!
//! The places that nine decimals can name on a line are evenly spaced, and far apart unless its
//! slope is a ratio of small numbers. So a few lines close to the segment are tried, for one that
//! has such a place at each point and each end.

use std::cmp::Reverse;

use super::measure::{Contact, Vector, between, dot, gap, length, position, vector};
use super::slack::Slack;
use crate::geometry::{Direction, Position};
use crate::instance::{Instance, Segment};
use crate::ordering::Order;

/// A slope whose terms are no larger than this was chosen, and is kept if it can be.
const SIMPLE_SLOPE: i64 = 16;
/// In billionths. Each divides the differences of short decimals, and is small enough a step.
const FINE_STEPS: [i64; 6] = [1_000_000, 500_000, 200_000, 100_000, 50_000, 10_000];
/// Nothing moves further than this many times its slack.
const LEEWAY: f64 = 4.0;

/// A point that is to lie on the segment.
#[derive(Clone, Copy)]
struct Rider {
    at: Position,
    /// For x and y: whether another segment needs it to stay.
    is_held: [bool; 2],
    leeway: f64,
}

struct Fit {
    ends: [Position; 2],
    places: Vec<Position>,
}

pub fn mend(instance: &mut Instance, slack: &Slack, contacts: &[Contact]) {
    let mut held = vec![[false; 2]; instance.points.len()];
    let (mut slanted, mut level) = (Vec::new(), Vec::new());
    for together in contacts.chunk_by(|a, b| a.segment == b.segment) {
        let Segment { from, to, .. } = instance.segments[together[0].segment];
        let keeps = between(from, to).map(|change| change == 0);
        for Contact { point, .. } in together {
            held[*point] = [0, 1].map(|axis| held[*point][axis] || keeps[axis]);
        }
        if keeps == [false; 2] { &mut slanted } else { &mut level }.push(together);
    }
    round_points(instance, slack, &slanted, &held);

    // The fewer points a segment has, the more easily it makes do with those that are held.
    let rank = |all: &[Contact]| (!are_closed(instance, all), Reverse(all.len()));
    let mut ranked: Vec<_> = slanted.into_iter().map(|all| (rank(all), all)).collect();
    ranked.order_by_key(|&(rank, _)| rank);
    for (_, together) in ranked {
        if !are_closed(instance, together) {
            let rider = |&Contact { point, segment, .. }| Rider {
                at: instance.points[point].at,
                is_held: held[point],
                leeway: LEEWAY * slack.of_pair(point, segment),
            };
            let riders: Vec<_> = together.iter().map(rider).collect();
            let segment = &mut instance.segments[together[0].segment];
            let Some(Fit { ends, places }) = best_fit(segment, &riders) else { continue };
            [segment.from, segment.to] = ends;
            together.iter().zip(places).for_each(|(on, at)| instance.points[on.point].at = at);
        }
        together.iter().for_each(|contact| held[contact.point] = [true; 2]);
    }
    // A point may have slid off the end of a horizontal or vertical segment.
    for contact in level.into_iter().flatten() {
        let (at, segment) =
            (instance.points[contact.point].at, &mut instance.segments[contact.segment]);
        let direction = Direction::between(segment.from, segment.to);
        if direction.is_some_and(|d| d.offset(at) == d.offset(segment.from)) {
            [segment.from, segment.to] = reaching([segment.from, segment.to], at, segment.line);
        }
    }
}

fn are_closed(instance: &Instance, contacts: &[Contact]) -> bool {
    contacts
        .iter()
        .all(|on| gap(&instance.segments[on.segment], instance.points[on.point].at) == 0.0)
}

/// A point that was dragged onto a crossing of a grid's diagonals only needs its digits cut.
fn round_points(
    instance: &mut Instance,
    slack: &Slack,
    slanted: &[&[Contact]],
    held: &[[bool; 2]],
) {
    let mut contacts = slanted.concat();
    contacts.order_by_key(|contact| contact.point);
    for together in contacts.chunk_by(|a, b| a.point == b.point) {
        let Contact { point, segment, .. } = together[0];
        let at = instance.points[point].at;
        let rounded = (5..=9).rev().filter_map(|zeros| {
            let unit = 10i64.pow(zeros);
            position([0, 1].map(|axis| match vector(at)[axis] {
                value if held[point][axis] => value,
                value => (value + unit / 2).div_euclid(unit) * unit,
            }))
        });
        let mut places = [at].into_iter().chain(rounded);
        let on_all = places.find(|&place| {
            length(between(at, place)) <= 2.0 * slack.of_pair(point, segment)
                && together.iter().all(|on| gap(&instance.segments[on.segment], place) == 0.0)
        });
        instance.points[point].at = on_all.unwrap_or(at);
    }
}

/// One with a simple slope if there is one, and then the one that moves the fewest points.
fn best_fit(segment: &Segment, riders: &[Rider]) -> Option<Fit> {
    let whole = between(segment.from, segment.to);
    let firmness = |rider: &&Rider| rider.is_held.iter().filter(|&&is_held| is_held).count();
    let firmest = riders.iter().max_by_key(firmness)?.at;
    let distance = |rider: &Rider| length(between(firmest, rider.at)) as u64;
    let partner = riders.iter().filter(|rider| rider.at != firmest);
    let partner = partner.max_by_key(|rider| (firmness(rider), distance(rider)));
    let holder = |axis: usize| riders.iter().find(|rider| rider.is_held[axis]).map(|r| r.at);
    let anchors = [Some(segment.from), Some(firmest), holder(0), holder(1)];

    let like_whole = |axis: usize, step: i64| {
        let across = (step as f64 * whole[1 - axis] as f64 / whole[axis] as f64).round() as i64;
        if axis == 0 { [step, across] } else { [across, step] }
    };
    let major = usize::from(whole[1].abs() > whole[0].abs());
    let simple = (1..=SIMPLE_SLOPE).map(|step| like_whole(major, step));
    let fine = FINE_STEPS.iter().flat_map(|&step| [0, 1].map(|axis| like_whole(axis, step)));
    let own = [Some(whole), partner.map(|rider| between(firmest, rider.at))];
    let steps = simple.chain(own.into_iter().flatten()).chain(fine);
    let steps = steps.filter_map(Direction::of_vector).map(Direction::vector);
    let lines = steps.flat_map(|step| anchors.iter().flatten().map(move |&anchor| (anchor, step)));
    let fits = lines.filter_map(|(anchor, step)| Some((step, fit(segment, riders, anchor, step)?)));
    let best = fits.min_by_key(|(step, Fit { places, .. })| {
        let moved = riders.iter().zip(places).filter(|(rider, at)| rider.at != **at).count();
        (step[0].max(step[1].abs()) > SIMPLE_SLOPE, moved)
    });
    best.map(|(_, fit)| fit)
}

/// Puts everything at whole steps from `anchor`, if nothing has to move too far for that.
fn fit(segment: &Segment, riders: &[Rider], anchor: Position, step: Vector) -> Option<Fit> {
    let nearest = |at: Position, is_held: [bool; 2], leeway: f64| {
        let offset = between(anchor, at);
        let steps = match (0..2).find(|&axis| is_held[axis] && step[axis] != 0) {
            Some(axis) => i128::from(offset[axis] / step[axis]),
            None => (dot(offset, step) + dot(step, step) / 2).div_euclid(dot(step, step)),
        };
        let on_line = |i: usize| i128::from(vector(anchor)[i]) + steps * i128::from(step[i]);
        let place = position([on_line(0).try_into().ok()?, on_line(1).try_into().ok()?])?;
        let change = between(at, place);
        let is_allowed = (0..2).all(|axis| !is_held[axis] || change[axis] == 0);
        (is_allowed && length(change) <= leeway).then_some(place)
    };
    let leeway = riders.iter().map(|rider| rider.leeway).fold(0.0, f64::max);
    let [from, to] = [segment.from, segment.to].map(|end| nearest(end, [false; 2], 2.0 * leeway));
    let mut ends = Some([from?, to?]).filter(|[from, to]| from != to)?;
    let places = riders.iter().map(|rider| nearest(rider.at, rider.is_held, rider.leeway));
    let places: Vec<_> = places.collect::<Option<_>>()?;
    places.iter().for_each(|&at| ends = reaching(ends, at, segment.line));
    Some(Fit { ends, places })
}

/// The ends, drawn out to a place on their line.
fn reaching([from, to]: [Position; 2], at: Position, is_line: bool) -> [Position; 2] {
    match (dot(between(from, to), between(from, at)), dot(between(to, from), between(to, at))) {
        _ if is_line => [from, to],
        (..0, _) => [at, to],
        (_, ..0) => [from, at],
        _ => [from, to],
    }
}
