//! Each block's mass as a bar, against the mass of 1 that a whole segment takes.

use super::shelf::{Shelf, fitting};
use crate::lp::mass;
use crate::ordering::Order;
use crate::rounding::{Block, Rounded};
use crate::scene::painters::blocks::paint_of;
use crate::scene::{Figure, View};
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{Kind, Target, mass_text};
use crate::words::count;

/// The depth of the tallest bar's top.
const TOP: f64 = 44.0;
/// Under the bars, the room for their names.
const NAMES: f64 = 22.0;
/// The least and most pixels for a block. If there are too many, evenly spaced ones stand for all.
const COLUMN_WIDTH: [f64; 2] = [4.0, 76.0];
/// At the left, the room for the scale.
const SCALE: f64 = 16.0;

pub struct BlockMasses<'a> {
    figure: &'a Figure<'a>,
    shelf: Shelf,
    /// Heaviest first, each with its number.
    bars: Vec<(usize, &'a Block)>,
    all: usize,
    column: f64,
    /// How far the bars have risen.
    risen: f64,
}

impl<'a> BlockMasses<'a> {
    pub fn new(figure: &'a Figure, rounded: &'a Rounded, shelf: Shelf, risen: f64) -> Self {
        let with_mass = rounded.blocks.iter().enumerate().filter(|(_, block)| block.mass > 0);
        let (room, all) = (shelf.width() - SCALE * shelf.scale, with_mass.clone().count());
        let stride = all.div_ceil(((room / COLUMN_WIDTH[0]) as usize).max(1)).max(1);
        let mut bars: Vec<_> = with_mass.step_by(stride).collect();
        bars.order_by_key(|(_, block)| std::cmp::Reverse(block.mass));
        let column = (room / bars.len() as f64).min(COLUMN_WIDTH[1] * shelf.scale);
        Self { figure, shelf, bars, all, column, risen }
    }

    fn x(&self, place: usize) -> f64 {
        self.shelf.left + SCALE * self.shelf.scale + (place as f64 + 0.5) * self.column
    }

    pub fn draw(&self, pen: &mut Pen, view: &View) {
        let shelf = self.shelf;
        let mut title = "The blocks' masses".to_string();
        if self.bars.len() < self.all {
            title =
                format!("{} of the {} that have mass", self.bars.len(), count(self.all, "block"));
        }
        let remarks = ["amber: it contains an unhit segment", "amber: needs a repair"];
        shelf.heading(pen, title, &remarks.map(String::from));
        let bars = if self.risen > 0.0 { &self.bars[..] } else { &[] };
        let most = bars.first().map_or(1.0, |(_, block)| mass::to_f64(block.mass).max(1.0));
        let [top, floor] = [TOP, shelf.depth - NAMES].map(|depth| shelf.y(depth));
        let y = |mass: f64| floor + (top - floor) * mass / most;
        let small = pen.font(Ink::Muted.solid(), 12.0);
        for (place, &(number, block)) in bars.iter().enumerate() {
            let (x, half) = (self.x(place), 0.38 * self.column);
            let height = y(self.risen * mass::to_f64(block.mass)).min(floor - 1.0);
            let paint = paint_of(!block.repair.is_empty());
            let is_hovered = view.hover == Some(Kind::Block.at(number));
            let paint = if is_hovered {
                Ink::Accent.faded(0.5)
            } else {
                paint.ink.faded(2.0 * paint.opacity)
            };
            pen.rectangle([xy(x - half, height), xy(x + half, floor)], Some(paint), None);
            let name = self.figure.stretch_name(self.figure.incidence.points_in(block.slots));
            for (text, y) in [
                (mass_text(block.mass), height - 8.0 * pen.scale),
                (name, floor + 11.0 * pen.scale),
            ] {
                fitting([text], small, self.column - 5.0)
                    .inspect(|text| pen.text(xy(x, y), text, small));
            }
        }
        let level =
            |mass: f64| [xy(shelf.left + 12.0 * pen.scale, y(mass)), xy(shelf.right, y(mass))];
        let [zero, one] = [0.0, 1.0].map(level);
        pen.line(zero, Ink::Muted.faded(0.6), 1.0);
        pen.guide(one, pen.dashes(Ink::Text.faded(0.7), 1.0));
        pen.text(xy(shelf.left, y(1.0)), "1", small.left());
    }

    pub fn target_at(&self, at: Xy) -> Option<Target> {
        let place = (0..self.bars.len()).find(|&n| (self.x(n) - at.x).abs() <= self.column / 2.0);
        place.filter(|_| self.risen > 0.0).map(|place| Kind::Block.at(self.bars[place].0))
    }
}
