//! Each row's shift as a small slider beyond the row's end.

use super::View;
use super::frame::Frame;
use super::labels::Labels;
use crate::geometry::Direction;
use crate::lp::mass::{self, UNIT};
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{Kind, Moment, Open, shift_text};

const TRACK: f64 = 44.0;
/// Gauges closer together than this could not be told apart.
const LEAST_APART: f64 = 24.0;

pub struct Gauge {
    pub row: usize,
    /// Where the shift is 0, and where it would be 1.
    pub track: [Xy; 2],
}

/// Rows with only whole masses have none: their shifts change nothing.
pub fn visible(frame: &Frame, moment: &Moment, view: &View) -> Vec<Gauge> {
    let figure = frame.figure;
    let is_roomy = view.gauges && frame.spacing >= LEAST_APART && moment.rows_drawn > 0;
    let (Some(run), Some([low, high]), true) = (figure.run, figure.layout.bounds, is_roomy) else {
        return Vec::new();
    };
    let (corner, length) = (frame.place(high), TRACK * frame.scale);
    let gap = 2.0 * frame.radius + 18.0 * frame.scale;
    let mut gauges: Vec<Gauge> = Vec::new();
    for (row, points) in run.plan.rows.iter().enumerate().take(moment.rows_drawn) {
        let last = frame.point(points[points.len() - 1]);
        let start = match run.plan.primary[run.plan.round_of(row)] {
            Direction::HORIZONTAL => xy((corner.x + gap).min(frame.size.x - length - 12.0), last.y),
            Direction::VERTICAL => {
                xy(last.x - length / 2.0, (frame.place(low).y + gap).min(frame.size.y - 10.0))
            }
            _ => continue,
        };
        let crowds = |before: &Gauge| {
            let apart = before.track[0] - start;
            apart.y.abs() < LEAST_APART && apart.x.abs() < length + 8.0
        };
        if frame.shows(start)
            && !gauges.last().is_some_and(crowds)
            && points.iter().any(|&point| run.plan.mass[point] % UNIT != 0)
        {
            gauges.push(Gauge { row, track: [start, start + xy(length, 0.0)] });
        }
    }
    gauges
}

pub fn draw(pen: &mut Pen, frame: &Frame, moment: &Moment, view: &View, labels: &mut Labels) {
    let Some(rounded) = frame.figure.run.and_then(|run| run.rounded()) else { return };
    for Gauge { row, track: [start, end] } in visible(frame, moment, view) {
        let (shift, is_open) = match moment.open {
            Some(Open::Row { row: open, shift, .. }) if open == row => (shift, true),
            _ => (rounded.shifts[row], false),
        };
        let is_lit = is_open || view.hover == Some(Kind::Row.at(row));
        let knob = start.toward(end, mass::to_f64(shift));
        pen.line([start, end], Ink::Paper.faded(0.85), 16.0);
        pen.line([start, end], Ink::Grid.solid(), 4.0);
        pen.line([start, knob], Ink::PhaseOne.faded(0.5), 4.0);
        pen.disc(knob, pen.scale * if is_lit { 7.5 } else { 5.5 }, Ink::PhaseOne.solid());
        let middle = start.toward(end, 0.5);
        labels.take(middle, xy(TRACK / 2.0 + 6.0, 7.0) * pen.scale);
        let font = pen.font(Ink::Muted.solid(), 11.0);
        let text = format!("U = {}", shift_text(shift));
        let half = xy(font.width(&text) / 2.0, font.size / 2.0);
        let above = middle - xy(0.0, 16.0 * pen.scale);
        if let Some(at) = labels.claim(&[above], half).filter(|_| frame.spacing > 36.0 * pen.scale)
        {
            pen.text(at, text, font);
        }
    }
}
