//! The grid, the points and the segments, in full detail.

use std::collections::BTreeMap;

use super::Stage;
use super::point::{self, Look};
use crate::scene::MarkStyle;
use crate::scene::frame::Frame;
use crate::scene::placement::Station;
use crate::shapes::{Ink, Layer, Paint, Pen, Stroke, Xy, xy};
use crate::story::{Pick, Step};

/// What is left of a segment's colour, and of its width, once it is hit.
const HIT_OPACITY: f64 = 0.55;
const HIT_WIDTH: f64 = 0.6;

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
    pen.layer = Layer::Background;
    columns.chain(rows).for_each(|line| pen.guide(line, Stroke::new(Ink::Grid.faded(0.35), 1.0)));
}

/// A point that a mark fills looks picked, in the mark's ink.
pub fn draw_points(pen: &mut Pen, stage: Stage) {
    let Stage { frame, sites, moment, marks, .. } = stage;
    let mut marked = BTreeMap::new();
    for mark in marks {
        let pick = match mark.style {
            MarkStyle::Solid => Pick::First,
            MarkStyle::Diamond => Pick::Repair,
            _ => continue,
        };
        marked.extend(
            mark.points.iter().map(|&p| (p, Look { ink: mark.ink, ..Look::of(pick, 1.0) })),
        );
    }
    pen.layer = Layer::Points;
    for &(point, station) in &sites.stations {
        let mass = frame.figure.run.map_or(0.0, |run| moment.mass(run, point));
        let (pick, amount) = moment.picks[point];
        let own = Look { finality: finality(stage), ..Look::of(pick, amount.into()) };
        let look = marked.get(&point).copied().unwrap_or(own);
        point::draw(pen, station, sites.halo, mass, look);
    }
}

/// How far the picture has become the answer, in which all but the picks stands back. Whoever
/// is drawing still sees the masses.
pub fn finality(Stage { moment, view, .. }: Stage) -> f64 {
    if moment.step == Step::Result && !view.unfaded { moment.progress } else { 0.0 }
}

/// How far hit segments stand back.
pub fn fading(Stage { moment, view, .. }: Stage) -> f64 {
    match moment.step {
        _ if view.unfaded => 0.0,
        Step::Blocks if view.conceal => 0.0,
        _ => 1.0,
    }
}

pub fn segment_stroke(ink: Ink, width: f64, hit: f64) -> Stroke {
    let paint = ink.faded(1.0 - (1.0 - HIT_OPACITY) * hit);
    Stroke::new(paint, (width * (1.0 - (1.0 - HIT_WIDTH) * hit)).max(width.min(1.0)))
}

pub fn draw_segments(pen: &mut Pen, stage: Stage) {
    let Stage { frame, sites, moment, marks, .. } = stage;
    let (figure, incidence) = (frame.figure, frame.figure.incidence);
    let (hit, fading) = (moment.hits(figure), fading(stage));
    let solid = marks.iter().filter(|mark| mark.style == MarkStyle::Solid);
    let marked: BTreeMap<_, _> =
        solid.flat_map(|mark| mark.segments.iter().map(|&id| (id, mark.ink))).collect();
    pen.layer = Layer::Segments;
    for track in &sites.tracks {
        let id = track.segment;
        let is_empty = incidence.pieces(incidence.object_of[id]).is_empty();
        let set_aside = figure.run.is_some_and(|run| !run.plan.chosen[id]) && moment.scaled > 0.0;
        let faded = hit(id).max(if set_aside { moment.scaled } else { 0.0 }) * fading;
        let own = if is_empty { Ink::Bad } else { figure.ink_of(incidence.direction_of(id)) };
        let (ink, faded) = marked.get(&id).map_or((own, faded), |&ink| (ink, 0.0));
        let stroke = segment_stroke(ink, track.width, faded);
        if track.is_dot() {
            let point = incidence.points_in(incidence.spans[id].slots).first();
            draw_dot(
                pen,
                stage,
                track.ends()[0],
                point.map(|&point| stage.station(point)),
                stroke.paint,
            );
            continue;
        }
        let dashed = is_empty || set_aside;
        track.strokes().for_each(|ends| pen.path(ends, Stroke { dashed, ..stroke }));
        for cap in track.caps() {
            pen.path(cap, Stroke { width: stroke.width.min(0.7 * track.width), ..stroke });
        }
    }
}

/// A segment of length zero is a ring round its point.
fn draw_dot(pen: &mut Pen, stage: Stage, at: Xy, on: Option<Station>, paint: Paint) {
    let halo = stage.sites.halo;
    let (ends, radius) = on.map_or(([at; 2], 2.5 * halo), |on| (on.ends(), on.radius + 0.8 * halo));
    pen.capsule(ends, radius, None, Some(Stroke::new(paint, 0.4 * halo)));
}
