//! Each row's shift as a small slider, once its turn has come.

use super::{Stage, text};
use crate::lp::mass;
use crate::scene::placement::{Gauge, Labels, Role};
use crate::shapes::{Ink, Layer, Pen};
use crate::story::{Kind, Open, shift_text};

pub fn draw(
    pen: &mut Pen,
    Stage { frame, moment, view, .. }: Stage,
    gauges: &[Gauge],
    labels: &Labels,
) {
    let Some(rounded) = frame.figure.run.and_then(|run| run.rounded()) else { return };
    pen.layer = Layer::Shifts;
    for gauge in gauges.iter().filter(|gauge| gauge.row < moment.rows_drawn) {
        let (row, [start, end]) = (gauge.row, gauge.body.ends());
        let (shift, is_open) = match moment.open {
            Some(Open::Row { row: open, shift, .. }) if open == row => (shift, true),
            _ => (rounded.shifts[row], false),
        };
        let is_lit = is_open || view.hover == Some(Kind::Row.at(row));
        let knob = start.toward(end, mass::to_f64(shift));
        pen.wash([start, end], gauge.body.radius, Ink::Paper.solid());
        pen.line([start, end], Ink::Grid.solid(), 4.0);
        pen.line([start, knob], Ink::PhaseOne.faded(0.5), 4.0);
        pen.disc(knob, gauge.body.radius * if is_lit { 0.95 } else { 0.7 }, Ink::PhaseOne.solid());
        if let Some(label) = labels.get(Role::Shift, row) {
            let shown = Labels::shift_text(frame, gauge, &shift_text(shift));
            text::write(pen, label, shown, Role::Shift.font(frame));
        }
    }
}
