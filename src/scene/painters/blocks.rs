//! A wash behind each residual block, or behind the one row or block that is open in the band.

use super::{Stage, text};
use crate::rounding::Block;
use crate::scene::MarkStyle;
use crate::scene::placement::{Labels, Station};
use crate::shapes::{Font, Ink, Layer, Paint, Pen};
use crate::story::{Open, Step, mass_text};

pub fn paint_of(is_needy: bool) -> Paint {
    if is_needy { Ink::Block.faded(0.34) } else { Ink::Muted.faded(0.12) }
}

/// The blocks that this moment shows, each with its number and outline. Those that need nothing
/// show only while blocks are found, if they cannot cross, and none competes with a capsule that a lesson draws.
pub fn visible<'a>(stage: Stage<'a>) -> impl Iterator<Item = (usize, &'a Block, Station)> {
    let Stage { frame, moment, marks, .. } = stage;
    let is_upstaged = marks.iter().any(|mark| mark.style == MarkStyle::Capsule);
    let rounded = frame.figure.run.and_then(|run| run.rounded());
    let rounded = rounded.filter(|_| moment.blocks > 0.0 && !is_upstaged);
    let is_finding = moment.step == Step::Blocks || moment.step == Step::Repair(0..0);
    let shows_all = is_finding && frame.figure.incidence.directions.len() <= 2;
    let blocks = rounded.into_iter().flat_map(|rounded| rounded.blocks.iter().enumerate());
    blocks.filter(move |(_, block)| shows_all || !block.repair.is_empty()).filter_map(
        move |(number, block)| {
            Some((number, block, stage.around(frame.figure.incidence.points_in(block.slots))?))
        },
    )
}

fn open_block(stage: Stage) -> Option<usize> {
    match stage.moment.open {
        Some(Open::Block { block, .. }) => Some(block),
        _ => None,
    }
}

pub fn draw_all(pen: &mut Pen, stage: Stage) {
    let open = open_block(stage);
    pen.layer = Layer::Blocks;
    for (_, block, body) in visible(stage).filter(|&(number, ..)| Some(number) != open) {
        let Paint { ink, opacity } = paint_of(!block.repair.is_empty());
        let shown = stage.moment.blocks * if open.is_some() { 0.45 } else { 1.0 };
        pen.wash(body.ends(), body.radius, ink.faded(opacity * shown));
    }
}

pub fn draw_open(pen: &mut Pen, stage: Stage) {
    let Some(open) = stage.moment.open else { return };
    let paint = match open {
        Open::Row { unrolled, .. } => Ink::PhaseOne.faded(0.13 * unrolled),
        Open::Block { .. } => Ink::Block.faded(0.45),
    };
    pen.layer = Layer::Highlights;
    if let Some(body) = stage.around(&stage.frame.figure.points_of(open.target())) {
        pen.wash(body.ends(), body.radius.max(4.0), paint);
    }
}

pub fn tag_masses(pen: &mut Pen, stage: Stage, labels: &mut Labels) {
    let (frame, open) = (stage.frame, open_block(stage));
    pen.layer = Layer::Blocks;
    for (number, block, body) in visible(stage) {
        let is_needy = !block.repair.is_empty();
        let is_wanted = match open {
            Some(open) => number == open,
            None => {
                stage.moment.step != Step::Result
                    && (is_needy || block.slots.len() > 1 && block.mass > 0)
            }
        };
        if !is_wanted {
            continue;
        }
        // Between two of its points, where no row's segments run.
        let stations = stage.stations(frame.figure.incidence.points_in(block.slots));
        let waist = |two: &[Station]| Station::round(two[0].at.toward(two[1].at, 0.5), body.radius);
        let waists: Vec<_> = stations.windows(2).take(4).map(waist).chain([body]).collect();
        let ink = if is_needy { Ink::Text } else { Ink::Muted };
        let font = Font::new(ink.faded(stage.moment.blocks), 0.9 * frame.type_size());
        text::tag(pen, stage, labels, &format!("mass {}", mass_text(block.mass)), font, &waists, 0);
    }
}
