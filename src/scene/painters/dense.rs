//! A crowded drawing, as a few batches of strokes and dots.
//!
//! Thin lines a few pixels apart beat against the pixels. So as lines close up, each grows wider and
//! fainter until it meets its neighbours, and together they make an even tone.

use super::Stage;
use crate::scene::frame::Frame;
use crate::shapes::{Ink, Layer, Paint, Pen, Xy, xy};
use crate::story::{Moment, Pick, Step, ease};

const HIT_OPACITY: f64 = 0.3;
const SEGMENT_INKS: [Ink; 5] =
    [Ink::Horizontal, Ink::Vertical, Ink::Diagonal, Ink::OtherDiagonal, Ink::Muted];
/// Lines begin to widen at the first of these spacings, in pixels, and meet at the second.
const MERGING: [f64; 2] = [9.0, 6.0];
/// Closer than this, Phase I's picks are a tone too.
const LEAST_DOT_SPACING: f64 = 2.5;

/// How far lines have merged, from 0 to 1.
fn merged(frame: &Frame) -> f64 {
    ease(frame.spacing, MERGING[0], MERGING[1])
}

/// The width at which strokes tile the plane a whole number of times, and that number.
fn tiling(frame: &Frame) -> (f64, f64) {
    let times = (1.0 / frame.spacing).ceil();
    (times * frame.spacing, times)
}

pub fn draw(pen: &mut Pen, stage: Stage) {
    let Stage { frame, moment, .. } = stage;
    pen.layer = Layer::Blocks;
    draw_blocks(pen, frame, moment);
    pen.layer = Layer::Segments;
    draw_segments(pen, frame, moment);
    pen.layer = Layer::Points;
    draw_points(pen, frame, moment);
}

fn draw_blocks(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let rounded = frame.figure.run.and_then(|run| run.rounded());
    let Some(rounded) = rounded.filter(|_| moment.blocks > 0.0) else { return };
    let needy = rounded.blocks.iter().filter(|block| !block.repair.is_empty());
    let ends = needy.filter_map(|b| frame.stretch(frame.figure.incidence.points_in(b.slots)));
    pen.batch(ends.collect(), Ink::Block.faded(0.7 * moment.blocks), (4.0 * frame.radius).max(3.0));
}

/// Segments that overlap on a line and look alike become one stroke, so the work is bounded by the
/// picture's size however long they are.
fn draw_segments(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let (figure, incidence) = (frame.figure, frame.figure.incidence);
    let hit = moment.hits(figure);
    // For each ink: the hit segments, then the unhit ones.
    let mut batches: [[Vec<[Xy; 2]>; 2]; SEGMENT_INKS.len()] = Default::default();
    let mut empty = Vec::new();
    let show = |batch: &mut Vec<_>, (ends, unbounded): ([Xy; 2], bool)| {
        batch.extend(frame.clip(ends.map(|end| frame.place(end)), unbounded));
    };
    for (line, segments) in incidence.lines.iter().zip(figure.layout.by_line.iter()) {
        let ink = figure.ink_of(line.direction);
        let batch = &mut batches[SEGMENT_INKS.iter().position(|&i| i == ink).unwrap_or(0)];
        let along = |at: Xy| if ink == Ink::Vertical { at.y } else { at.x };
        // For each look, the stroke that is still growing, in world units.
        let mut growing = [None::<([Xy; 2], bool)>; 2];
        for &id in segments {
            let (span, ends) = (incidence.spans[id], figure.layout.ends[id]);
            if span.slots.is_empty() && incidence.pieces(incidence.object_of[id]).is_empty() {
                show(&mut empty, (ends, span.unbounded));
                continue;
            }
            let look = usize::from(hit(id) < 0.5);
            match &mut growing[look] {
                // Whole lines come first, and cover the rest.
                Some((_, true)) => {}
                Some(([_, end], _)) if along(ends[0]) <= along(*end) => {
                    *end = if along(ends[1]) > along(*end) { ends[1] } else { *end };
                }
                other => {
                    if let Some(finished) = other.replace((ends, span.unbounded)) {
                        show(&mut batch[look], finished);
                    }
                }
            }
        }
        for (batch, stroke) in batch.iter_mut().zip(growing) {
            stroke.into_iter().for_each(|stroke| show(batch, stroke));
        }
    }
    let (merged, (tile, times)) = (merged(frame), tiling(frame));
    let width = frame.stroke_width() + merged * (tile - frame.stroke_width());
    // Where a few lines stand alone, they must not fade away.
    let strength = (1.0 - 0.77 * merged) / times.min(3.0);
    for (look, opacity) in [HIT_OPACITY, 0.9].into_iter().enumerate() {
        for (batch, ink) in batches.iter_mut().zip(SEGMENT_INKS) {
            pen.batch(std::mem::take(&mut batch[look]), ink.faded(opacity * strength), width);
        }
    }
    pen.batch(empty, Ink::Bad.solid(), 4.0);
}

fn draw_points(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let (merged, (tile, times)) = (merged(frame), tiling(frame));
    let is_tone = frame.spacing < LEAST_DOT_SPACING;
    // Without mass, with some, with nearly all, and the two kinds of pick.
    let mut places: [Vec<Xy>; 5] = Default::default();
    let only_picks = is_tone && moment.rows_drawn > 0;
    let shown = frame.figure.incidence.distinct.iter().copied();
    let shown = shown.filter(|&point| !only_picks || moment.picks[point].0 != Pick::None);
    for (point, at) in shown.map(|p| (p, frame.point(p))).filter(|&(_, at)| frame.shows(at)) {
        let look = match moment.picks[point].0 {
            Pick::Repair => 4,
            Pick::First => 3,
            Pick::None => match frame.figure.run.map_or(0.0, |run| moment.mass(run, point)) {
                0.75.. => 2,
                mass => usize::from(mass > 0.1),
            },
        };
        places[look].push(at);
    }
    let [plain, partly, wholly, first, repair] = places;
    let dots = |pen: &mut Pen, places: &[Xy], paint: Paint, size: f64| {
        if paint.opacity > 0.0 {
            pen.batch(
                places.iter().map(|&at| [at, at]).collect(),
                paint,
                size * frame.radius.max(0.9),
            );
        }
    };
    let tone = |pen: &mut Pen, places: &[Xy], Paint { ink, opacity }: Paint| {
        let half = xy(frame.spacing / 2.0, 0.0);
        if opacity > 0.0 {
            let cells = places.iter().map(|&at| [at - half, at + half]).collect();
            pen.batch(cells, ink.faded(opacity / times.min(3.0)), tile);
        }
    };
    let is_bare = moment.step == Step::Problem;
    dots(pen, &plain, Ink::Text.faded((1.0 - merged) * if is_bare { 0.7 } else { 0.22 }), 1.8);
    tone(pen, &plain, Ink::Text.faded(if is_bare { 0.22 * merged } else { 0.0 }));
    let mass = if moment.rows_drawn > 0 { 0.45 } else { 1.0 };
    for (places, paint, size) in [
        (partly, Ink::Mass.faded(mass), 2.2),
        (wholly, Ink::Text.faded(mass), 2.4),
        (first, Ink::PhaseOne.solid(), 3.2),
    ] {
        if is_tone {
            tone(pen, &places, paint.ink.faded(0.7 * paint.opacity))
        } else {
            dots(pen, &places, paint, size)
        }
    }
    dots(pen, &repair, Ink::Repair.solid(), if is_tone { 2.8 } else { 4.6 });
}
