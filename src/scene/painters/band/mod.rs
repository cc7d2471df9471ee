//! The band under the drawing: a row unrolled, the blocks' masses, a block's table, a search's
//! cost, or else one line of legend.

mod block;
mod block_masses;
mod legend;
mod row;
mod shelf;
mod step_function;
mod trail;

use super::Stage;
use crate::scene::Grip;
use crate::scene::band::LEGEND_HEIGHT;
use crate::shapes::{Ink, Layer, Pen, Xy, xy};
use crate::story::{Open, Step, Target};
use block::BlockStrip;
use block_masses::BlockMasses;
use row::RowStrip;
use shelf::Shelf;

enum Contents<'a> {
    Row(RowStrip<'a>),
    Block(BlockStrip<'a>),
    Masses(BlockMasses<'a>),
    /// A search's cost if the step has one, and otherwise the legend.
    Other,
}

fn shelf(Stage { frame, view, .. }: Stage) -> Option<Shelf> {
    let (figure, margin) = (frame.figure, (0.025 * view.width).max(12.0));
    let shelf = Shelf {
        top: frame.size.y,
        left: margin,
        right: view.width - margin,
        scale: figure.band_scale(view),
        depth: figure.working_height(),
    };
    (view.height - shelf.top >= 1.0).then_some(shelf)
}

fn contents(Stage { frame, moment, view, .. }: Stage, shelf: Shelf) -> Contents {
    let is_held_shut = view.held_band.is_some_and(|held| held < 2.0 * LEGEND_HEIGHT * shelf.scale);
    let Some(run) = frame.figure.run.filter(|_| !is_held_shut) else { return Contents::Other };
    match (moment.open, &moment.step, run.rounded()) {
        (Some(Open::Row { row, shift, unrolled }), ..) => {
            Contents::Row(RowStrip::new(frame, run, shelf, row, shift, unrolled))
        }
        (Some(Open::Block { block, filled, chosen }), ..) => {
            BlockStrip::new(frame.figure, run, shelf, block, filled, chosen)
                .map_or(Contents::Other, Contents::Block)
        }
        (_, Step::Blocks | Step::Repair(_), Some(rounded)) if view.legend => {
            Contents::Masses(BlockMasses::new(frame.figure, rounded, shelf, moment.blocks))
        }
        _ => Contents::Other,
    }
}

pub fn draw(pen: &mut Pen, stage: Stage) {
    let Some(shelf) = shelf(stage) else { return };
    let view = stage.view;
    let corners = [xy(0.0, shelf.top), xy(view.width, view.height)];
    (pen.layer, pen.scale) = (Layer::Band, shelf.scale);
    pen.rectangle(corners, Some(if view.legend { Ink::Shelf } else { Ink::Paper }.solid()), None);
    pen.line([corners[0], xy(view.width, shelf.top)], Ink::Grid.solid(), 1.0);
    match contents(stage, shelf) {
        Contents::Row(row) => row.draw(pen, view),
        Contents::Block(block) => block.draw(pen, view),
        Contents::Masses(masses) => masses.draw(pen, view),
        Contents::Other if trail::draw(pen, stage, shelf) || !view.legend => {}
        Contents::Other => legend::draw(pen, stage, shelf),
    }
}

/// The thread from a hovered point down to its interval.
pub fn draw_tie(pen: &mut Pen, stage: Stage) {
    let shelf = shelf(stage).filter(|_| stage.view.hover.is_some());
    if let Some(Contents::Row(row)) = shelf.map(|shelf| contents(stage, shelf)) {
        pen.layer = Layer::Annotations;
        row.draw_tie(pen, stage.view);
    }
}

pub fn target_at(stage: Stage, at: Xy) -> Option<Target> {
    match contents(stage, shelf(stage)?) {
        Contents::Row(row) => row.target_at(at),
        Contents::Block(block) => block.target_at(at),
        Contents::Masses(masses) => masses.target_at(at),
        Contents::Other => None,
    }
}

pub fn grip_at(stage: Stage, at: Xy) -> Option<Grip> {
    match contents(stage, shelf(stage)?) {
        Contents::Row(row) => Some(row.grip_at(at)),
        _ => None,
    }
}
