//! What the drawing's signs mean, so far as they have appeared.

use super::Shelf;
use crate::options::Method;
use crate::run::Run;
use crate::scene::Figure;
use crate::scene::drawing::{HIT_OPACITY, draw_point};
use crate::scene::frame::Frame;
use crate::scene::labels::LEAST_RADIUS;
use crate::shapes::{Ink, Paint, Pen, Xy, xy};
use crate::story::{Moment, Pick, SearchStep, Step};

/// The room for a sign, and between entries.
const SIGN: f64 = 40.0;
const GAP: f64 = 22.0;

enum Sign {
    Point(f64, Pick),
    Segment(Paint),
    Block(Ink),
}

fn entries(frame: &Frame, moment: &Moment) -> Vec<(Sign, &'static str)> {
    let figure = frame.figure;
    let ink = figure.ink_of(figure.incidence.directions.first().copied());
    let ink = if ink == Ink::Muted { Ink::Horizontal } else { ink };
    let is_weighted = figure.incidence.weights.iter().any(|&weight| weight != 1.0);
    let hit = (Sign::Segment(ink.faded(HIT_OPACITY)), "segment that is hit");
    let first = (Sign::Point(0.5, Pick::First), "picked in Phase I");
    let point = match (is_weighted, frame.radius >= LEAST_RADIUS) {
        (false, _) => "point of weight 1",
        (true, true) => "point, with its weight in bold",
        (true, false) => "point; zoom in for its weight",
    };
    match moment.step {
        Step::Problem => vec![
            (Sign::Point(0.0, Pick::None), point),
            (Sign::Segment(ink.solid()), "segment to hit"),
        ],
        Step::Masses | Step::Unions => vec![
            (Sign::Point(0.0, Pick::None), "mass 0"),
            (Sign::Point(1.0 / 3.0, Pick::None), "mass 1/3"),
            (Sign::Point(0.5, Pick::None), "mass 1/2"),
            (Sign::Point(1.0, Pick::None), "mass 1"),
        ],
        _ if figure.run.is_some_and(|run| run.search().is_some()) => {
            let picks = search_picks(figure, &moment.step).into_iter();
            picks.map(|(pick, text)| (Sign::Point(0.0, pick), text)).chain([hit]).collect()
        }
        Step::Result => vec![first, (Sign::Point(0.5, Pick::Repair), "added by a repair"), hit],
        _ if moment.blocks == 0.0 => vec![first, hit],
        _ => vec![
            first,
            hit,
            (Sign::Block(Ink::Block), "block with an unhit segment"),
            (Sign::Block(Ink::Muted), "block with none"),
        ],
    }
}

pub fn draw(pen: &mut Pen, frame: &Frame, moment: &Moment, shelf: Shelf, bottom: f64) {
    let (font, scale) = (pen.font(Ink::Muted.solid(), 14.0).left(), pen.scale);
    let width = |text| 0.92 * font.width(text) + (SIGN + GAP) * scale;
    let mut lines: Vec<(f64, Vec<_>)> = Vec::new();
    for (sign, text) in entries(frame, moment) {
        match lines.last_mut().filter(|(used, _)| used + width(text) <= shelf.width()) {
            Some((used, line)) => {
                *used += width(text);
                line.push((sign, text));
            }
            None => lines.push((width(text), vec![(sign, text)])),
        }
    }
    let pitch = 34.0 * scale;
    let mut y = (shelf.top + bottom - pitch * (lines.len() - 1) as f64) / 2.0;
    for (used, line) in lines {
        let mut x = shelf.left + (shelf.width() - used + GAP * scale) / 2.0;
        for (sign, text) in line {
            draw_sign(pen, xy(x + 16.0 * scale, y), &sign);
            pen.text(xy(x + SIGN * scale, y), text, font);
            x += width(text);
        }
        y += pitch;
    }
}

fn draw_sign(pen: &mut Pen, at: Xy, sign: &Sign) {
    let ends = |half: f64| [-half, half].map(|dx| at + xy(dx * pen.scale, 0.0));
    match *sign {
        Sign::Point(mass, pick) => draw_point(pen, at, 9.0 * pen.scale, mass, (pick, 1.0)),
        Sign::Segment(paint) => pen.line(ends(14.0), paint, 3.5),
        Sign::Block(ink) => {
            let strength = if ink == Ink::Block { 1.0 } else { 0.3 };
            let edge = pen.stroke(ink.faded(strength), 1.5);
            pen.capsule(ends(7.0), 9.0 * pen.scale, ink.faded(0.24 * strength), edge);
        }
    }
}

/// What each style of pick means at this step.
fn search_picks(figure: &Figure, step: &Step) -> Vec<(Pick, &'static str)> {
    let is_split = figure.run.is_some_and(|run| run.method == Method::Split);
    let is_proved = figure.run.and_then(Run::exchange).is_some_and(|e| e.optimum.proved);
    let [first, second] = match step {
        Step::Search(SearchStep::Exchange | SearchStep::Trade) => {
            ["in L", if is_proved { "only in O, an optimum" } else { "only in O" }]
        }
        _ if is_split && figure.incidence.directions.len() > 1 => {
            ["picked for the first direction", "added for another"]
        }
        _ => return vec![(Pick::First, "picked")],
    };
    vec![(Pick::First, first), (Pick::Repair, second)]
}
