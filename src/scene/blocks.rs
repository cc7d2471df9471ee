//! Residual blocks as capsules, and the highlight on whatever is open on the shelf.

use super::frame::Frame;
use super::labels::Labels;
use crate::rounding::Block;
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{Moment, Open, mass_text};

/// As a multiple of a point's radius.
pub const CAPSULE_RADIUS: f64 = 1.62;

/// The blocks that can be seen, each with its number and its ends.
pub fn visible<'a>(
    frame: &'a Frame,
    moment: &Moment,
) -> impl Iterator<Item = (usize, &'a Block, [Xy; 2])> + use<'a> {
    let rounded = frame.figure.run.and_then(|run| run.rounded()).filter(|_| moment.blocks > 0.0);
    let blocks = rounded.into_iter().flat_map(|rounded| rounded.blocks.iter().enumerate());
    blocks.filter_map(|(number, block)| {
        Some((number, block, frame.stretch(frame.figure.incidence.points_in(block.slots))?))
    })
}

pub fn draw_all(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let shown = moment.blocks;
    for (_, block, ends) in visible(frame, moment) {
        let (fill, edge) = if block.repair.is_empty() {
            (Ink::Muted.faded(0.07 * shown), pen.stroke(Ink::Muted.faded(0.3 * shown), 1.0))
        } else {
            (Ink::Block.faded(0.24 * shown), pen.stroke(Ink::Block.faded(shown), 1.8))
        };
        pen.capsule(ends, frame.radius * (1.0 + (CAPSULE_RADIUS - 1.0) * shown), fill, edge);
    }
}

pub fn draw_open(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let Some(open) = moment.open else { return };
    let (ink, shown) = match open {
        Open::Row { unrolled, .. } => (Ink::PhaseOne, unrolled),
        Open::Block { .. } => (Ink::Repair, 1.0),
    };
    if let Some(ends) = frame.stretch(&frame.figure.points_of(open.target())) {
        let edge = pen.stroke(ink.faded(0.55 * shown), 1.2);
        pen.capsule(ends, (2.05 * frame.radius).max(5.0), ink.faded(0.07 * shown), edge);
    }
}

pub fn label_all(pen: &mut Pen, frame: &Frame, moment: &Moment, labels: &mut Labels) {
    for (_, block, [from, to]) in visible(frame, moment) {
        let is_needy = !block.repair.is_empty();
        if !is_needy && (block.slots.len() == 1 || !frame.is_roomy()) {
            continue;
        }
        let text = format!("mass {}", mass_text(block.mass));
        let font =
            pen.font(if is_needy { Ink::Text } else { Ink::Muted }.faded(moment.blocks), 12.0);
        let font = if is_needy { font.bold() } else { font };
        let out = (to - from).unit();
        let half = xy(font.width(&text) / 2.0, 0.8 * font.size);
        let clear = |way: Xy| {
            way * (CAPSULE_RADIUS * frame.radius
                + 5.0
                + way.x.abs() * half.x
                + way.y.abs() * half.y)
        };
        // Between its first two points, where no row's segments run.
        let second = frame.figure.incidence.points_in(block.slots).get(1).map(|&p| frame.point(p));
        let waist = from.toward(second.unwrap_or(to), 0.5);
        let side = clear(out.turned());
        let places = [waist + side, waist - side, to + clear(out), from - clear(out)];
        if let Some(at) = labels.claim(&places, half) {
            if is_needy { pen.tag(at, &text, font) } else { pen.text(at, text, font) }
        }
    }
}
