//! A row unrolled: its points' intervals end to end, the lattice above and its segments below.

use super::shelf::{Bracket, Shelf, fitting};
use super::step_function::Plots;
use crate::geometry::SegmentId;
use crate::lp::mass::{self, UNIT};
use crate::rounding::lattice::{self, Interval};
use crate::run::Run;
use crate::scene::frame::Frame;
use crate::scene::{Grip, View};
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{Kind, Target, ease, mass_text, shift_text};

/// Depths on the shelf.
const SPINE: f64 = 36.0;
const BAR: [f64; 2] = [57.0, 83.0];
const SCALE: f64 = 93.0;
const BRACKETS: f64 = 106.0;

/// The least and most pixels in a unit of mass. A longer row shows only the part that is in view.
const UNIT_WIDTH: [f64; 2] = [44.0, 330.0];
/// More brackets than this would be a smear.
const MOST_BRACKETS: usize = 120;

pub struct RowStrip<'a> {
    frame: &'a Frame<'a>,
    run: &'a Run,
    shelf: Shelf,
    row: usize,
    shift: u64,
    unrolled: f64,
    intervals: Vec<Interval>,
    /// The whole numbers of mass at which the shown part starts and ends.
    window: [u64; 2],
    /// Where the mass is 0.
    origin: f64,
    unit: f64,
}

impl<'a> RowStrip<'a> {
    pub fn new(
        frame: &'a Frame,
        run: &'a Run,
        shelf: Shelf,
        row: usize,
        shift: u64,
        unrolled: f64,
    ) -> Self {
        let intervals: Vec<_> = lattice::unroll(run.plan.rows.get(row), &run.plan.mass).collect();
        let units = intervals.last().map_or(0, |last| last.end()).div_ceil(UNIT).max(1);
        let shown = units.min((shelf.width() / (UNIT_WIDTH[0] * shelf.scale)) as u64).max(1);
        let in_view = intervals.iter().find(|interval| frame.shows(frame.point(interval.point)));
        let first = in_view.map_or(0, |interval| interval.start / UNIT).min(units - shown);
        let unit = (shelf.width() / shown as f64).min(UNIT_WIDTH[1] * shelf.scale);
        // A step function goes under the first unit, with another plot to its right.
        let spare = if run.descent().is_some() { 0.0 } else { shelf.width() - unit * shown as f64 };
        let origin = shelf.left + spare / 2.0 - unit * first as f64;
        let window = [first, first + shown];
        Self { frame, run, shelf, row, shift, unrolled, intervals, window, origin, unit }
    }

    fn x(&self, amount: u64) -> f64 {
        self.origin + mass::to_f64(amount) * self.unit
    }

    /// The intervals in the window, each with its left and right edge.
    fn cells(&self) -> impl Iterator<Item = (Interval, [f64; 2])> {
        let [from, to] = self.window.map(|whole| whole * UNIT);
        let shown =
            self.intervals.iter().filter(move |i| i.mass > 0 && i.end() > from && i.start < to);
        shown.map(move |&i| (i, [self.x(i.start.max(from)), self.x(i.end().min(to))]))
    }

    fn brackets(&self) -> Vec<Bracket> {
        let (figure, inset) = (self.frame.figure, 2.5 * self.shelf.scale);
        let incidence = figure.incidence;
        let span = |segment: SegmentId| {
            let span = incidence.spans[segment];
            let before = incidence.lines[span.line].slots.start;
            let held = &self.intervals[(span.slots.start - before) as usize..][..span.slots.len()];
            Some((
                segment,
                [self.x(held.first()?.start) + inset, self.x(held.last()?.end()) - inset],
            ))
        };
        let spans = figure.segments_along(self.run, self.row).filter_map(span).collect();
        let mut brackets = self.shelf.brackets(spans, [BRACKETS, self.shelf.depth - 8.0]);
        brackets.truncate(MOST_BRACKETS);
        brackets
    }

    fn is_lit(&self, interval: Interval, view: &View) -> bool {
        !view.conceal && self.unrolled >= 1.0 && interval.is_picked(self.shift)
    }

    pub fn draw_tie(&self, pen: &mut Pen, view: &View) {
        const BENDS: u8 = 16;
        let is_hovered =
            |(i, _): &(Interval, _)| view.hover == Some(Kind::Point.at(i.point.index()));
        let Some((interval, [left, right])) = self.cells().find(is_hovered) else { return };
        let (from, to) =
            (self.frame.point(interval.point), xy((left + right) / 2.0, self.shelf.top));
        let bend = |n: u8| {
            let share = f64::from(n) / f64::from(BENDS);
            xy(from.toward(to, ease(share, 0.0, 1.0)).x, from.toward(to, share).y)
        };
        if self.frame.shows(from) {
            // Dashed, so that it is not taken for a segment.
            pen.guide(Vec::from_iter((0..=BENDS).map(bend)), pen.dashes(Ink::Accent.solid(), 1.5));
        }
    }

    pub fn draw(&self, pen: &mut Pen, view: &View) {
        let (figure, shelf) = (self.frame.figure, self.shelf);
        let total = self.intervals.last().map_or(0, |last| last.end());
        let mut length = format!("total mass {}", mass_text(total));
        if total.div_ceil(UNIT) > self.window[1] - self.window[0] {
            length += &format!(", shown from {} to {}", self.window[0], self.window[1]);
        }
        let invitation = if view.gauges { " · drag the lattice" } else { "" };
        let name = figure.row_name(self.run, self.row);
        let room = (shelf.width() / shelf.scale) as usize / 14;
        let title = if name.chars().count() > room { name } else { format!("{name}, unrolled") };
        shelf.heading(pen, title, &[format!("{length}{invitation}"), length]);

        self.draw_intervals(pen, view);
        for whole in self.window[0]..=self.window[1] {
            let x = self.x(whole * UNIT);
            pen.line(
                [xy(x, shelf.y(BAR[1])), xy(x, shelf.y(BAR[1] + 3.0))],
                Ink::Muted.solid(),
                1.0,
            );
            pen.text(xy(x, shelf.y(SCALE)), whole.to_string(), pen.font(Ink::Muted.solid(), 11.0));
        }
        self.brackets().iter().for_each(|bracket| bracket.draw(pen, figure, view));
        self.draw_lattice(pen, view);
        if let Some(plots) = self.plots() {
            plots.draw(pen, self.shift, view.conceal);
        }
    }

    fn draw_intervals(&self, pen: &mut Pen, view: &View) {
        let (figure, [top, bottom]) = (self.frame.figure, BAR.map(|depth| self.shelf.y(depth)));
        let hovered = view.hover.filter(|hover| hover.kind != Kind::Row);
        let hovered = hovered.map(|hover| figure.points_of(hover)).unwrap_or_default();
        let axis = self.window.map(|whole| xy(self.x(whole * UNIT), bottom));
        pen.line(axis, Ink::Muted.faded(0.6), 1.0);
        for (interval, [left, right]) in self.cells() {
            let middle = (left + right) / 2.0;
            let half = (right - left) / 2.0 * self.unrolled;
            let is_lit = self.is_lit(interval, view);
            let (fill, ink) =
                if is_lit { (Ink::PhaseOne, Ink::Paper) } else { (Ink::Paper, Ink::Text) };
            let edge = pen.stroke(if is_lit { Ink::Paper } else { Ink::Muted }.solid(), 1.0);
            let corners = [xy(middle - half, top), xy(middle + half, bottom)];
            pen.rectangle(corners, Some(fill.solid()), Some(edge));
            if hovered.contains(&interval.point) {
                pen.rectangle(
                    corners,
                    Some(Ink::Accent.faded(0.2)),
                    Some(pen.stroke(Ink::Accent.solid(), 2.5)),
                );
            }
            let (name, font) =
                (figure.name(interval.point), pen.font(ink.faded(self.unrolled), 13.0));
            let texts = [format!("{name}  {}", mass_text(interval.mass)), name];
            if let Some(text) = fitting(texts, font, 2.0 * half - 5.0) {
                pen.text(xy(middle, (top + bottom) / 2.0 + 1.5 * pen.scale), text, font);
            }
        }
    }

    fn draw_lattice(&self, pen: &mut Pen, view: &View) {
        let (shelf, paint) = (self.shelf, Ink::Text.faded(self.unrolled));
        let [spine, tip] = [SPINE, BAR[0] + 4.0].map(|depth| shelf.y(depth));
        pen.guide(self.window.map(|whole| xy(self.x(whole * UNIT), spine)), pen.stroke(paint, 2.5));
        for whole in self.window[0]..self.window[1] {
            let (x, barb) = (self.x(whole * UNIT + self.shift), xy(5.5, -11.0) * pen.scale);
            let tip = xy(x, tip);
            pen.guide([xy(x, spine), tip + xy(0.0, barb.y)], pen.stroke(paint, 2.5));
            let head = vec![tip, tip + barb, tip + xy(-barb.x, barb.y)];
            pen.polygon(head, Some(paint), Some(pen.stroke(Ink::Paper.faded(self.unrolled), 1.0)));
        }
        let first = self.window[0];
        let whole = if first > 0 { format!(" + {first}") } else { String::new() };
        let font = pen.font(Ink::Paper.faded(self.unrolled), 12.0).bold();
        let text = format!("shift {}{whole}", shift_text(self.shift));
        let half = xy(font.width(&text) / 2.0 - 2.0 * pen.scale, 0.0);
        let handle = xy(
            self.x(first * UNIT + self.shift)
                .max(half.x + 12.0 * pen.scale)
                .min(shelf.right - half.x),
            spine,
        );
        let is_hovered = view.hover == Some(Kind::Row.at(self.row));
        let fill = if is_hovered { Ink::Accent.solid() } else { paint };
        pen.wash([handle - half, handle + half], 10.0 * pen.scale, fill);
        pen.text(handle, text, font);
    }

    fn plots(&self) -> Option<Plots<'a>> {
        Plots::new(self.run, self.shelf, self.row, self.x(self.window[0] * UNIT), self.unit)
    }

    pub fn target_at(&self, at: Xy) -> Option<Target> {
        let [top, bottom] = BAR.map(|depth| self.shelf.y(depth));
        if at.y < top {
            Some(Kind::Row.at(self.row))
        } else if at.y <= bottom {
            let cell = self.cells().find(|(_, [left, right])| (*left..*right).contains(&at.x));
            cell.map(|(interval, _)| Kind::Point.at(interval.point.index()))
        } else {
            Bracket::under(&self.brackets(), at)
        }
    }

    pub fn grip_at(&self, at: Xy) -> Grip {
        let origin = at.x - mass::to_f64(self.shift) * self.unit;
        let lattice = Grip { row: self.row, origin, unit: self.unit, wraps: true };
        self.plots().and_then(|plots| plots.grip_at(at)).unwrap_or(lattice)
    }
}
