//! Derandomization's two plots: the expectation for each shift, and its fall from row to row.

use super::shelf::{Shelf, fitting};
use crate::lp::mass;
use crate::rounding::{Descent, Piece};
use crate::run::Run;
use crate::scene::Grip;
use crate::scene::band::PLOT_HEIGHT;
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{line_noun, weight_text};

/// Depths under the unrolled row.
const CAPTION: f64 = 7.0;
const PLOT: [f64; 2] = [34.0, AXIS - 7.0];
const AXIS_TOP: f64 = 17.0;
const AXIS: f64 = PLOT_HEIGHT - 17.0;
const AXIS_LABELS: f64 = AXIS + 9.0;

pub struct Plots<'a> {
    descent: &'a Descent,
    pieces: Vec<Piece>,
    shelf: Shelf,
    row: usize,
    /// What the rounded lines are called.
    noun: &'static str,
    left: f64,
    unit: f64,
}

impl<'a> Plots<'a> {
    /// The step function lies under the lattice's first unit, where that is wide enough.
    pub fn new(run: &'a Run, shelf: Shelf, row: usize, left: f64, unit: f64) -> Option<Self> {
        let (descent, shelf) = (run.descent()?, Shelf { top: shelf.y(shelf.depth), ..shelf });
        let pieces = descent.step_function(&run.plan, row);
        let widest = 0.55 * shelf.width();
        let lines_up = unit >= 170.0 && left + unit <= shelf.left + widest;
        let (left, unit) = if lines_up { (left, unit) } else { (shelf.left, widest.min(330.0)) };
        let noun = match run.plan.primary[..] {
            [only] => line_noun(only),
            _ => "line",
        };
        Some(Self { descent, pieces, shelf, row, noun, left, unit })
    }

    /// Maps these values' range onto the plots' height.
    fn heights(&self, values: impl Iterator<Item = f64> + Clone) -> impl Fn(f64) -> f64 {
        let low = values.clone().fold(f64::MAX, f64::min);
        let range = values.fold(low, f64::max) - low;
        let [top, bottom] = PLOT.map(|depth| self.shelf.y(depth));
        let is_flat = range <= 1e-9 * low.abs();
        move |value| bottom + (top - bottom) * if is_flat { 0.5 } else { (value - low) / range }
    }

    pub fn draw(&self, pen: &mut Pen, shift: u64, conceal: bool) {
        self.draw_step_function(pen, shift, conceal);
        self.draw_fall(pen, conceal);
    }

    fn caption(&self, pen: &mut Pen, left: f64, room: f64, texts: [&str; 2]) {
        let font = pen.font(Ink::Muted.solid(), 11.5).left();
        fitting(texts, font, room)
            .inspect(|&text| pen.text(xy(left, self.shelf.y(CAPTION)), text, font));
    }

    /// Both axes, with a text under each end of the lower one, and its name between them.
    fn axes(&self, pen: &mut Pen, [left, right]: [f64; 2], [from, name, to]: [&str; 3]) {
        let [top, floor, under] = [AXIS_TOP, AXIS, AXIS_LABELS].map(|depth| self.shelf.y(depth));
        let corners = [xy(left, top), xy(left, floor), xy(right, floor)];
        pen.line(corners, Ink::Muted.faded(0.6), 1.0);
        let font = pen.font(Ink::Muted.solid(), 11.0);
        pen.text(xy(left, under), from, font.left());
        pen.text(xy(right, under), to, font.right());
        if font.width(name) + 3.0 * font.width(to) < right - left {
            pen.text(xy((left + right) / 2.0, under), name, font);
        }
    }

    fn draw_step_function(&self, pen: &mut Pen, shift: u64, conceal: bool) {
        self.caption(pen, self.left, self.unit, ["expected cost for each shift", "expected cost"]);
        self.axes(pen, [self.left, self.left + self.unit], ["0", "shift", "1"]);
        let x = |shift: u64| self.left + mass::to_f64(shift) * self.unit;
        let y = self.heights(self.pieces.iter().map(|piece| piece.expectation));
        let mean = y(self.descent.expectations[self.row]);
        pen.guide(
            [xy(self.left, mean), xy(self.left + self.unit, mean)],
            pen.dashes(Ink::Muted.faded(0.7), 1.0),
        );
        let ends =
            |piece: &Piece| [piece.from, piece.to].map(|end| xy(x(end), y(piece.expectation)));
        pen.line(self.pieces.iter().flat_map(ends).collect::<Vec<_>>(), Ink::Text.solid(), 1.5);
        for piece in &self.pieces {
            let is_current = !conceal && (piece.from..piece.to).contains(&shift);
            let [from, to] = ends(piece);
            let font = pen.font(if is_current { Ink::PhaseOne } else { Ink::Muted }.solid(), 11.5);
            let text = weight_text(piece.expectation);
            if is_current {
                pen.line([from, to], Ink::PhaseOne.solid(), 4.0);
                pen.disc(xy(x(shift), from.y), 5.0 * pen.scale, Ink::PhaseOne.solid());
            }
            if font.width(&text) + 6.0 < to.x - from.x {
                // On the dashed line, it would read as that line's value.
                let has_room = from.y + 20.0 * pen.scale < self.shelf.y(AXIS);
                let is_under = has_room && (0.5..20.0 * pen.scale).contains(&(from.y - mean));
                let aside = xy(0.0, if is_under { 12.0 } else { -12.0 } * pen.scale);
                pen.text(from.toward(to, 0.5) + aside, text, font.bold());
            }
        }
    }

    fn draw_fall(&self, pen: &mut Pen, conceal: bool) {
        let (left, right) = (self.left + self.unit + 0.06 * self.shelf.width(), self.shelf.right);
        self.caption(pen, left, right - left, ["expected cost so far", "so far"]);
        let all = &self.descent.expectations;
        let (name, rows) = (format!("{}s fixed", self.noun), (all.len() - 1).to_string());
        self.axes(pen, [left, right], ["0", &name, &rows]);
        let y = self.heights(all.iter().copied());
        let place = |fixed: usize| {
            xy(left + (right - left) * fixed as f64 / (all.len() - 1) as f64, y(all[fixed]))
        };
        let fixed = self.row + usize::from(!conceal);
        let stride = all.len().div_ceil(300);
        let trail: Vec<_> = (0..fixed).step_by(stride).chain([fixed]).map(place).collect();
        pen.disc(place(fixed), 4.0 * pen.scale, Ink::PhaseOne.solid());
        pen.guide(trail, pen.stroke(Ink::PhaseOne.solid(), 2.0));
        let (font, text) = (pen.font(Ink::PhaseOne.solid(), 11.5).bold(), weight_text(all[fixed]));
        let (font, aside) =
            if 2 * fixed < all.len() { (font.left(), 4.0) } else { (font.right(), 0.0) };
        pen.text(place(fixed) + xy(aside, -12.0) * pen.scale, text, font);
    }

    pub fn grip_at(&self, at: Xy) -> Option<Grip> {
        let is_on_it =
            at.y > self.shelf.y(CAPTION) && (0.0..self.unit).contains(&(at.x - self.left));
        is_on_it.then_some(Grip { row: self.row, origin: self.left, unit: self.unit, wraps: false })
    }
}
