//! A block laid on its side: its candidates, its segments, and the dynamic program's table.

use std::ops::Range;

use super::shelf::{Bracket, Shelf, fitting};
use crate::geometry::SegmentId;
use crate::lp::mass;
use crate::rounding::{Block, Entry};
use crate::run::Run;
use crate::scene::painters::point::{self, Look};
use crate::scene::placement::Station;
use crate::scene::{Figure, View};
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{Kind, Pick, Target, mass_text, weight_text};

/// Depths on the shelf.
const NAMES: f64 = 35.0;
const POINTS: f64 = 57.0;
const BRACKETS: f64 = 78.0;
/// Heights above the shelf's foot.
const TABLE: [f64; 2] = [29.0, 6.0];

/// The least and most pixels for a point. A longer block shows the part that is being filled in.
const COLUMN_WIDTH: [f64; 2] = [50.0, 130.0];
/// The room at the left for the captions.
const CAPTIONS: f64 = 136.0;

pub struct BlockStrip<'a> {
    figure: &'a Figure<'a>,
    run: &'a Run,
    shelf: Shelf,
    block: &'a Block,
    table: Vec<Entry>,
    filled: usize,
    chosen: f64,
    /// The slots that are shown.
    window: Range<usize>,
    left: f64,
    column: f64,
    has_captions: bool,
}

impl<'a> BlockStrip<'a> {
    pub fn new(
        figure: &'a Figure,
        run: &'a Run,
        shelf: Shelf,
        block: usize,
        filled: usize,
        chosen: f64,
    ) -> Option<Self> {
        let block = figure.block(block)?;
        let (slots, table) = (block.slots, run.plan.stabbing.table(block.slots));
        let has_captions = shelf.width() > 480.0 * shelf.scale;
        let captions = if has_captions { CAPTIONS * shelf.scale } else { 0.0 };
        let room = shelf.width() - captions;
        let shown = slots.len().min((room / (COLUMN_WIDTH[0] * shelf.scale)) as usize).max(1);
        let first = slots.start as usize + filled.min(slots.len()).saturating_sub(shown);
        let column = (room / shown as f64).min(COLUMN_WIDTH[1] * shelf.scale);
        let centred = (shelf.width() - column * shown as f64) / 2.0;
        let (window, left) = (first..first + shown, shelf.left + centred.max(captions));
        Some(Self {
            figure,
            run,
            shelf,
            block,
            table,
            filled,
            chosen,
            window,
            left,
            column,
            has_captions,
        })
    }

    fn x(&self, slot: usize) -> f64 {
        self.left + (slot as f64 - self.window.start as f64 + 0.5) * self.column
    }

    fn brackets(&self) -> Vec<Bracket> {
        let [least, most] = [self.left, self.x(self.window.end - 1) + self.column / 2.0];
        let span = |segment: SegmentId| {
            let slots = self.figure.incidence.spans[segment].slots.range();
            let [from, to] = [
                self.x(slots.start) - self.column / 4.0,
                self.x(slots.end - 1) + self.column / 4.0,
            ];
            (to > least && from < most).then_some((segment, [from.max(least), to.min(most)]))
        };
        self.shelf.brackets(
            self.figure.segments_in(self.block).filter_map(span).collect(),
            [BRACKETS, self.shelf.depth - TABLE[0] - 7.0],
        )
    }

    pub fn draw(&self, pen: &mut Pen, view: &View) {
        let (figure, shelf) = (self.figure, self.shelf);
        let bound = format!("LP cost {}", weight_text(figure.lp_weight(self.run, self.block)));
        let cost = weight_text(figure.incidence.cost(&self.block.repair));
        let remarks = if view.conceal {
            Default::default()
        } else if self.chosen > 0.0 {
            [format!("repair {cost} ≤ {bound}"), format!("repair {cost}")]
        } else {
            [bound, String::new()]
        };
        shelf.heading(pen, format!("Block of mass {}", mass_text(self.block.mass)), &remarks);
        if self.has_captions {
            let font = pen.font(Ink::Muted.solid(), 12.0).right();
            let table = shelf.depth - (TABLE[0] + TABLE[1]) / 2.0;
            for (depth, text) in [
                (POINTS, "points"),
                (BRACKETS, "unhit segments"),
                (table, "least cost ending here"),
            ] {
                pen.text(xy(self.left - 6.0, shelf.y(depth)), text, font);
            }
        }
        self.draw_candidates(pen, view);
        self.brackets().iter().for_each(|bracket| bracket.draw(pen, figure, view));
        self.draw_table(pen);
    }

    fn draw_candidates(&self, pen: &mut Pen, view: &View) {
        let (figure, radius) = (self.figure, 8.5 * pen.scale);
        let hovered = view.hover.map(|hover| figure.points_of(hover)).unwrap_or_default();
        for slot in self.window.clone() {
            let (point, at) =
                (figure.incidence.slots[slot], xy(self.x(slot), self.shelf.y(POINTS)));
            if hovered.contains(&point) {
                pen.disc(at, 1.6 * radius, Ink::Accent.faded(0.33));
            }
            let is_chosen = self.chosen > 0.0 && self.block.repair.contains(&point);
            let pick = if is_chosen { Pick::Repair } else { Pick::None };
            let (mass, look) =
                (mass::to_f64(self.run.plan.mass[point]), Look::of(pick, self.chosen));
            point::draw(pen, Station::round(at, radius), 0.34 * radius, mass, look);
            let (font, weight) =
                (pen.font(Ink::Text.solid(), 12.5), weight_text(figure.incidence.weights[point]));
            let name = figure.name(point);
            let texts = [format!("{name}, weight {weight}"), format!("{name}: {weight}"), weight];
            if let Some(text) = fitting(texts, font, self.column - 6.0) {
                pen.text(xy(at.x, self.shelf.y(NAMES)), text, font);
            }
        }
    }

    /// The newest entry is outlined, and the entries that it chose among are tinted.
    fn draw_table(&self, pen: &mut Pen) {
        let start = self.block.slots.start as usize;
        let newest = self.filled.min(self.table.len()).checked_sub(1);
        let among = newest.and_then(|newest| Some(self.table[newest].earliest?..start + newest));
        let best = newest.and_then(|newest| self.table[newest].previous);
        let [top, bottom] = TABLE.map(|height| self.shelf.y(self.shelf.depth - height));
        for slot in self.window.clone() {
            let (x, half) = (self.x(slot), self.column / 2.0 - 3.0);
            let is_among = among.as_ref().is_some_and(|among| among.contains(&slot));
            let fill = if is_among { Ink::Repair.faded(0.16) } else { Ink::Paper.solid() };
            let is_newest = newest == Some(slot - start);
            let edge = if is_newest {
                pen.stroke(Ink::Text.solid(), 2.0)
            } else {
                pen.stroke(Ink::Grid.solid(), 1.0)
            };
            pen.rectangle([xy(x - half, top), xy(x + half, bottom)], Some(fill), Some(edge));
            if slot - start < self.filled {
                let font = if best == Some(slot) {
                    pen.font(Ink::Repair.solid(), 14.0).bold()
                } else {
                    pen.font(Ink::Text.solid(), 13.0)
                };
                let cost = self.table[slot - start].cost;
                if let Some(text) =
                    fitting([weight_text(cost), format!("{cost:.0e}")], font, 2.0 * half - 4.0)
                {
                    pen.text(xy(x, (top + bottom) / 2.0), text, font);
                }
            }
        }
    }

    pub fn target_at(&self, at: Xy) -> Option<Target> {
        let is_near = |&slot: &usize| (self.x(slot) - at.x).abs() < self.column / 2.0;
        let point = self.window.clone().find(is_near).map(|slot| self.figure.incidence.slots[slot]);
        Bracket::under(&self.brackets(), at).or(point.map(|point| Kind::Point.at(point.index())))
    }
}
