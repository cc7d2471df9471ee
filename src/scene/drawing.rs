//! The grid, the segments and the points, in full detail.

use super::frame::Frame;
use crate::shapes::{Ink, Pen, Stroke, Xy, xy};
use crate::story::{Moment, Pick};

/// How much of a segment's colour is left once it is hit.
pub const HIT_OPACITY: f64 = 0.26;

pub fn draw_grid(pen: &mut Pen, frame: &Frame, (origin, step): (Xy, f64)) {
    let (origin, cell) = (frame.place(origin), step * frame.camera.zoom);
    if cell < 8.0 {
        return;
    }
    let across = |first: f64, size: f64| {
        (0..=(size / cell) as usize).map(move |n| first.rem_euclid(cell) + n as f64 * cell)
    };
    let columns = across(origin.x, frame.size.x).map(|x| [xy(x, 0.0), xy(x, frame.size.y)]);
    let rows = across(origin.y, frame.size.y).map(|y| [xy(0.0, y), xy(frame.size.x, y)]);
    pen.batch(columns.chain(rows).collect(), Ink::Grid.faded(0.4), 1.0);
}

pub fn draw_segments(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let (figure, width) = (frame.figure, frame.stroke_width());
    let incidence = figure.incidence;
    let hit = moment.hits(figure);
    for (id, ends) in frame.visible_segments() {
        let is_empty = incidence.pieces(incidence.object_of[id]).is_empty();
        let set_aside = figure.run.is_some_and(|run| !run.plan.chosen[id]) && moment.scaled > 0.0;
        let faded = hit(id).max(if set_aside { moment.scaled } else { 0.0 });
        let ink = if is_empty { Ink::Bad } else { figure.ink_of(incidence.direction_of(id)) };
        let paint = ink.faded(1.0 - (1.0 - HIT_OPACITY) * faded);
        if ends[0] == ends[1] {
            pen.ring(ends[0], 1.35 * frame.radius, paint, width / pen.scale);
            continue;
        }
        pen.path(ends, Stroke { paint, width, dashed: is_empty || set_aside });
        if frame.radius >= 5.0 {
            let across = (ends[1] - ends[0]).unit().turned() * (1.1 * width);
            let on_it = incidence.points_in(incidence.spans[id].slots);
            // An end at a point needs no tick: the disc hides it.
            for (end, nearest) in ends.into_iter().zip([on_it.first(), on_it.last()]) {
                if nearest
                    .is_none_or(|&point| (frame.point(point) - end).length() > 1.2 * frame.radius)
                {
                    pen.line([end - across, end + across], paint, 0.8 * width / pen.scale);
                }
            }
        }
    }
}

pub fn draw_points(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    for (point, at) in frame.visible_points() {
        let mass = frame.figure.run.map_or(0.0, |run| moment.mass(run, point));
        let (pick, amount) = moment.picks[point];
        draw_point(pen, at, frame.radius, mass, (pick, amount.into()));
    }
}

/// A disc filled by its mass. Phase I's picks sit in a circle, and a repair's in a diamond.
pub fn draw_point(pen: &mut Pen, at: Xy, radius: f64, mass: f64, (pick, amount): (Pick, f64)) {
    let grown = |full: f64| radius * (1.0 + (full - 1.0) * amount);
    let ink = match pick {
        Pick::None => Ink::Mass,
        Pick::First => {
            pen.disc(at, grown(1.42), Ink::PhaseOne.faded(amount));
            Ink::PhaseOne
        }
        Pick::Repair => {
            pen.diamond(at, grown(1.85), Ink::Repair.faded(amount));
            Ink::Repair
        }
    };
    pen.disc(at, radius, Ink::Paper.solid());
    if pick == Pick::None {
        pen.wedge(at, radius, mass, ink.solid());
        pen.ring(at, radius, Ink::Text.solid(), (0.13 * radius / pen.scale).max(0.8));
    } else {
        pen.disc(at, 0.86 * radius, ink.faded(0.3 * amount));
        pen.wedge(at, 0.86 * radius, mass, ink.solid());
    }
}
