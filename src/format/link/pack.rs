//! A link's sections. Like values stand together, since that is what compresses well.

use super::tag;
use super::wire::Writer;
use crate::geometry::{Coord, PointId, Position};
use crate::instance::{Instance, Mass};
use crate::options::Options;
use crate::run::Pinned;
use crate::search::Move;

/// The sections that follow the instance's.
pub fn pack_run(options: &Options, pinned: &Pinned, step: u32) -> Vec<u8> {
    let mut out = Writer::default();
    pack_options(&mut out, options);
    let Pinned { masses, shifts, moves, optimum } = pinned;
    optional(&mut out, tag::MASSES, masses.as_deref(), Writer::multiples);
    optional(&mut out, tag::SHIFTS, shifts.as_deref(), Writer::multiples);
    optional(&mut out, tag::MOVES, moves.as_deref(), pack_moves);
    section(&mut out, tag::STEP, step != 0, &|out| out.whole(step.into()));
    optional(&mut out, tag::OPTIMUM, optimum.as_deref(), pack_points);
    out.0
}

/// A section that would hold only defaults is left out.
fn section(out: &mut Writer, tag: u64, needed: bool, contents: &dyn Fn(&mut Writer)) {
    if needed {
        let mut inner = Writer::default();
        contents(&mut inner);
        out.whole(tag);
        out.bytes(&inner.0);
    }
}

fn optional<T: Copy>(out: &mut Writer, tag: u64, value: Option<T>, write: fn(&mut Writer, T)) {
    if let Some(value) = value {
        section(out, tag, true, &|out| write(out, value));
    }
}

pub fn pack_instance(out: &mut Writer, instance: &Instance) {
    let Instance { title, notes, points, segments } = instance;
    section(out, tag::TITLE, !title.is_empty(), &|out| out.bytes(title.as_bytes()));
    section(out, tag::NOTES, !notes.is_empty(), &|out| out.bytes(notes.as_bytes()));
    section(out, tag::GEOMETRY, true, &|out| {
        out.count(points.len());
        out.count(segments.len());
        pack_axis(out, instance, |at| at.x);
        pack_axis(out, instance, |at| at.y);
    });
    section(out, tag::WEIGHTS, points.iter().any(|point| point.weight != 1.0), &|out| {
        points.iter().for_each(|point| out.real(point.weight));
    });
    section(out, tag::LABELS, points.iter().any(|point| point.label.is_some()), &|out| {
        points.iter().for_each(|point| out.optional_text(point.label.as_deref()));
    });
    section(out, tag::GIVEN_MASSES, instance.has_masses(), &|out| {
        points.iter().for_each(|point| pack_mass(out, point.mass));
    });
    section(out, tag::LINES, segments.iter().any(|segment| segment.line), &|out| {
        segments.iter().for_each(|segment| out.whole(segment.line.into()));
    });
    section(out, tag::GROUPS, segments.iter().any(|segment| segment.group.is_some()), &|out| {
        segments.iter().for_each(|segment| out.optional_text(segment.group.as_deref()));
    });
}

/// Each different coordinate is written once, in order; points and ends then give its rank.
fn pack_axis(out: &mut Writer, instance: &Instance, axis: fn(Position) -> Coord) {
    let Instance { points, segments, .. } = instance;
    let ends = segments.iter().flat_map(|segment| [segment.from, segment.to]);
    let positions = points.iter().map(|point| point.at).chain(ends);
    let (mut values, mut seen) = (Vec::new(), Recent::new());
    positions.for_each(|at| seen.get(axis(at).billionths(), |value| values.push(value)));
    values.sort_unstable();
    values.dedup();
    let gaps: Vec<_> = values.windows(2).map(|pair| pair[1].abs_diff(pair[0])).collect();
    out.signed(values.first().copied().unwrap_or(0));
    out.multiples(&gaps);

    let mut ranks = Recent::new();
    let search = |own| values.partition_point(|&value| value < own) as i64;
    let mut rank = |at| ranks.get(axis(at).billionths(), search);
    let mut previous = 0;
    for point in points {
        let own = rank(point.at);
        out.signed(own - previous);
        previous = own;
    }
    for segment in segments {
        let from = rank(segment.from);
        out.signed(from - previous);
        out.signed(rank(segment.to) - from);
        previous = from;
    }
}

/// Remembers answers about recent coordinates, since a large drawing has few different ones.
struct Recent<T>(Vec<(i64, T)>);

impl<T: Copy + Default> Recent<T> {
    const BITS: u32 = 12;

    fn new() -> Self {
        Self(vec![(i64::MIN, T::default()); 1 << Self::BITS])
    }

    fn get(&mut self, value: i64, answer: impl FnOnce(i64) -> T) -> T {
        let hash = (value as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - Self::BITS);
        let entry = &mut self.0[hash as usize];
        if entry.0 != value {
            *entry = (value, answer(value));
        }
        entry.1
    }
}

fn pack_mass(out: &mut Writer, mass: Option<Mass>) {
    match mass {
        None => out.whole(0),
        Some(Mass::Decimal(value)) => {
            out.whole(1);
            out.real(value);
        }
        Some(Mass::Fraction(numerator, denominator)) => {
            [2, numerator, denominator].into_iter().for_each(|whole| out.whole(whole));
        }
    }
}

fn pack_options(out: &mut Writer, options: &Options) {
    // No `..`: a new option must be given a section.
    let Options { method, seed, shifts, swap, gap, time_limit, primary, direction, spread } =
        options;
    section(out, tag::METHOD, true, &|out| out.bytes(method.name().as_bytes()));
    optional(out, tag::SEED, *seed, Writer::whole);
    optional(out, tag::GIVEN_SHIFTS, shifts.as_deref(), |out, shifts| {
        out.count(shifts.len());
        shifts.iter().for_each(|&shift| out.real(shift));
    });
    optional(out, tag::SWAP, *swap, Writer::count);
    optional(out, tag::GAP, *gap, Writer::real);
    optional(out, tag::TIME_LIMIT, *time_limit, Writer::real);
    optional(out, tag::PRIMARY, *primary, Writer::count);
    optional(out, tag::DIRECTION, *direction, |out, vector| {
        vector.into_iter().for_each(|part| out.signed(part));
    });
    section(out, tag::SPREAD, *spread, &|_| {});
}

fn pack_moves(out: &mut Writer, moves: &[Move]) {
    out.count(moves.len());
    for Move { reason, added, removed } in moves {
        let name = serde_json::to_string(reason).unwrap_or_default();
        out.bytes(name.trim_matches('"').as_bytes());
        pack_points(out, added);
        pack_points(out, removed);
    }
}

fn pack_points(out: &mut Writer, points: &[PointId]) {
    out.count(points.len());
    let mut previous = 0;
    for point in points.iter().map(|point| i64::from(point.0)) {
        out.signed(point - previous);
        previous = point;
    }
}
