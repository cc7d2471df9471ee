//! Text on the drawing. What has no room is left out, never overlapped.

use super::blocks::CAPSULE_RADIUS;
use super::frame::Frame;
use crate::shapes::{Font, Ink, Pen, Xy, xy};
use crate::story::{Moment, Pick, mass_text, shortened, weight_text};

/// The side of a square that is either taken or free, in pixels.
const CELL: f64 = 3.0;
/// Below this radius, points have no text beside them.
pub const LEAST_RADIUS: f64 = 4.9;

/// Which parts of the drawing are taken.
pub struct Labels {
    taken: Vec<bool>,
    columns: usize,
    size: Xy,
}

impl Labels {
    pub fn new(frame: &Frame) -> Self {
        let [columns, rows] = [frame.size.x, frame.size.y].map(|side| (side / CELL) as usize + 1);
        let mut labels = Self { taken: vec![false; columns * rows], columns, size: frame.size };
        let half = xy(0.75, 0.75) * frame.radius;
        frame.visible_points().for_each(|(_, at)| labels.take(at, half));
        labels
    }

    fn cells(&self, centre: Xy, half: Xy) -> impl Iterator<Item = usize> + use<> {
        let span = |middle: f64, half: f64, size: f64| {
            let cell = |at: f64| (at.clamp(0.0, size) / CELL).round() as usize;
            cell(middle - half)..cell(middle + half)
        };
        let (across, columns) = (span(centre.x, half.x, self.size.x), self.columns);
        let rows = span(centre.y, half.y, self.size.y);
        rows.flat_map(move |row| across.clone().map(move |column| row * columns + column))
    }

    pub fn take(&mut self, centre: Xy, half: Xy) {
        self.cells(centre, half).for_each(|cell| self.taken[cell] = true);
    }

    /// Takes the first of these places that is wholly in view and free.
    pub fn claim(&mut self, centres: &[Xy], half: Xy) -> Option<Xy> {
        let fits = |&at: &Xy| {
            (half.x..self.size.x - half.x).contains(&at.x)
                && (half.y..self.size.y - half.y).contains(&at.y)
                && self.cells(at, half).all(|cell| !self.taken[cell])
        };
        centres.iter().copied().find(fits).inspect(|&at| self.take(at, half))
    }

    /// `corner` points from `at` toward where the text goes.
    fn beside(&mut self, pen: &mut Pen, at: Xy, corner: Xy, text: String, font: Font) {
        let half = xy(font.width(&text) / 2.0, 0.5 * font.size);
        let centre = at + corner + xy(half.x * corner.x.signum(), half.y * corner.y.signum());
        if let Some(centre) = self.claim(&[centre], half) {
            pen.text(centre, text, font);
        }
    }

    /// Weights go first, at the upper right; then masses, under them; then names, at the left.
    pub fn name_points(&mut self, pen: &mut Pen, frame: &Frame, moment: &Moment) {
        if frame.radius < LEAST_RADIUS {
            return;
        }
        let figure = frame.figure;
        let size = (7.0 + 0.65 * frame.radius / pen.scale).min(15.0);
        // Where there is room: outside a block's capsule, and inside an open row's.
        let reach = if frame.spacing >= 88.0 * pen.scale {
            xy(CAPSULE_RADIUS * frame.radius + 2.5, 0.55 * frame.radius)
        } else {
            xy(1.05, 1.05) * frame.radius + xy(1.5, 1.5)
        };
        let is_weighted = figure.incidence.weights.iter().any(|&weight| weight != 1.0);
        if is_weighted {
            for (point, at) in frame.visible_points() {
                let ink = match moment.picks[point].0 {
                    Pick::None => Ink::Text,
                    Pick::First => Ink::PhaseOne,
                    Pick::Repair => Ink::Repair,
                };
                let (text, font) =
                    (weight_text(figure.incidence.weights[point]), pen.font(ink.solid(), size));
                self.beside(pen, at, xy(reach.x, -reach.y), text, font.bold());
            }
        }
        let is_roomy = frame.is_roomy();
        if let Some(run) = figure.run.filter(|_| moment.filled > 0.0 && is_roomy) {
            let masses = if moment.scaled > 0.5 { &run.plan.mass } else { &run.fractional.mass };
            let font = pen.font(Ink::Muted.faded(moment.filled), size - 2.0);
            for (point, at) in frame.visible_points().filter(|&(point, _)| masses[point] > 0) {
                self.beside(pen, at, reach, mass_text(masses[point]), font);
            }
        }
        let font = pen.font(Ink::Muted.solid(), size - 2.0);
        // A name right after its neighbour's weight would seem to own it.
        let between = format!("9 p{}", figure.incidence.point_count());
        let names_fit = !is_weighted || 2.0 * reach.x + font.width(&between) <= frame.spacing;
        for (point, at) in frame.visible_points() {
            if (is_roomy && names_fit) || figure.instance.points[point].label.is_some() {
                self.beside(pen, at, reach * -1.0, figure.name(point), font);
            }
        }
    }

    pub fn name_groups(&mut self, pen: &mut Pen, frame: &Frame) {
        let figure = frame.figure;
        for (id, [from, to]) in frame.visible_segments().filter(|_| frame.radius >= LEAST_RADIUS) {
            let Some(group) = figure.instance.segments[id].group.as_deref() else { continue };
            let font = pen.font(figure.ink_of(figure.incidence.direction_of(id)).solid(), 11.0);
            let text = shortened(group);
            let half = xy(font.width(&text) / 2.0 + 4.0, 0.75 * font.size);
            if let Some(at) = self.claim(&[0.5, 0.3, 0.7].map(|s| from.toward(to, s)), half) {
                pen.tag(at, &text, font);
            }
        }
    }
}
