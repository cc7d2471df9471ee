//! Reads what `pack` writes, and takes none of it on trust.

use serde::Deserialize;
use serde::de::value::{Error as NameError, StrDeserializer};

use super::contents::Link;
use super::tag;
use super::wire::{DAMAGED, Read, Reader};
use crate::geometry::{Coord, PointId, Position};
use crate::instance::{Instance, MAX_POINTS, MAX_SEGMENTS, Mass, Point, Segment};
use crate::search::{Move, Reason};

const LATER_RELEASE: &str = "it uses a method that this release lacks; use a newer hitseg";

pub fn unpack(sections: &[u8]) -> Read<Link> {
    let mut link = Link::default();
    let (mut reader, mut previous) = (Reader(sections), 0);
    while !reader.0.is_empty() {
        let tag = reader.whole()?;
        // Ascending, so that no section is read twice.
        if tag <= previous {
            return Err(DAMAGED);
        }
        unpack_section(&mut link, tag, &mut Reader(reader.bytes()?))?;
        previous = tag;
    }
    Ok(link)
}

fn unpack_section(link: &mut Link, tag: u64, from: &mut Reader) -> Read<()> {
    let Link { instance, options, pinned, step } = link;
    let mut each_point = |read: fn(&mut Point, &mut Reader) -> Read<()>, from: &mut Reader| {
        instance.points.iter_mut().try_for_each(|point| read(point, from))
    };
    match tag {
        tag::TITLE => instance.title = from.text()?.into(),
        tag::NOTES => instance.notes = from.text()?.into(),
        tag::GEOMETRY => unpack_geometry(instance, from)?,
        tag::WEIGHTS => each_point(|point, from| from.real().map(|w| point.weight = w), from)?,
        tag::LABELS => {
            each_point(|point, from| from.optional_text().map(|text| point.label = text), from)?;
        }
        tag::GIVEN_MASSES => {
            each_point(|point, from| unpack_mass(from).map(|mass| point.mass = mass), from)?;
        }
        tag::LINES => {
            for segment in &mut instance.segments {
                segment.line = from.whole()? != 0;
            }
        }
        tag::GROUPS => {
            for segment in &mut instance.segments {
                segment.group = from.optional_text()?;
            }
        }
        tag::METHOD => options.method = from.text()?.parse().map_err(|_| LATER_RELEASE)?,
        tag::SEED => options.seed = Some(from.whole()?),
        tag::GIVEN_SHIFTS => {
            options.shifts = Some((0..from.count()?).map(|_| from.real()).collect::<Read<_>>()?);
        }
        tag::SWAP => options.swap = Some(saturated(from.whole()?)),
        tag::GAP => options.gap = Some(from.real()?),
        tag::TIME_LIMIT => options.time_limit = Some(from.real()?),
        tag::PRIMARY => options.primary = Some(saturated(from.whole()?)),
        tag::DIRECTION => options.direction = Some([from.signed()?, from.signed()?]),
        tag::SPREAD => options.spread = true,
        tag::MASSES => pinned.masses = Some(from.multiples()?),
        tag::SHIFTS => pinned.shifts = Some(from.multiples()?),
        tag::MOVES => {
            let moves = (0..from.count()?).map(|_| unpack_move(from));
            pinned.moves = Some(moves.collect::<Read<_>>()?);
        }
        tag::OPTIMUM => pinned.optimum = Some(unpack_points(from)?),
        tag::STEP => *step = from.small()?,
        _ => {}
    }
    Ok(())
}

fn saturated(value: u64) -> usize {
    value.try_into().unwrap_or(usize::MAX)
}

fn unpack_geometry(instance: &mut Instance, from: &mut Reader) -> Read<()> {
    let (points, segments) = (from.count()?, from.count()?);
    if points > MAX_POINTS || segments > MAX_SEGMENTS {
        return Err("it has more points or segments than an instance may");
    }
    if 2 * points + 4 * segments > from.0.len() {
        return Err(DAMAGED);
    }
    let origin = Position::default();
    instance.points = vec![Point::new(origin, 1.0); points];
    instance.segments = vec![Segment::new(origin, origin); segments];
    unpack_axis(instance, from, |at| &mut at.x)?;
    unpack_axis(instance, from, |at| &mut at.y)
}

fn unpack_axis(
    instance: &mut Instance,
    from: &mut Reader,
    axis: fn(&mut Position) -> &mut Coord,
) -> Read<()> {
    let mut value = from.signed()?;
    let mut values = Vec::new();
    for gap in [0].into_iter().chain(from.multiples()?) {
        value = value.saturating_add_unsigned(gap);
        values.push(Coord::from_billionths(value).ok_or(DAMAGED)?);
    }
    let mut place = |at: &mut Position, previous: usize| {
        let rank = usize::try_from(from.signed()?.saturating_add(previous as i64));
        let rank = rank.map_err(|_| DAMAGED)?;
        *axis(at) = *values.get(rank).ok_or(DAMAGED)?;
        Read::Ok(rank)
    };
    let mut previous = 0;
    for point in &mut instance.points {
        previous = place(&mut point.at, previous)?;
    }
    for segment in &mut instance.segments {
        previous = place(&mut segment.from, previous)?;
        place(&mut segment.to, previous)?;
    }
    Ok(())
}

fn unpack_mass(from: &mut Reader) -> Read<Option<Mass>> {
    match from.whole()? {
        0 => Ok(None),
        1 => Ok(Some(Mass::Decimal(from.real()?))),
        2 => Ok(Some(Mass::Fraction(from.whole()?, from.whole()?))),
        _ => Err(DAMAGED),
    }
}

fn unpack_move(from: &mut Reader) -> Read<Move> {
    let name = StrDeserializer::<NameError>::new(from.text()?);
    let reason = Reason::deserialize(name).map_err(|_| LATER_RELEASE)?;
    Ok(Move { reason, added: unpack_points(from)?, removed: unpack_points(from)? })
}

fn unpack_points(from: &mut Reader) -> Read<Vec<PointId>> {
    let (count, mut point) = (from.count()?, 0i64);
    let next = |_| {
        point = point.saturating_add(from.signed()?);
        u32::try_from(point).map(PointId).map_err(|_| DAMAGED)
    };
    (0..count).map(next).collect()
}
