//! A crowded drawing, as a few batches of strokes and dots.

use super::Stage;
use crate::scene::frame::Frame;
use crate::shapes::{Ink, Layer, Pen, Xy};
use crate::story::{Moment, Pick};

const HIT_OPACITY: f64 = 0.3;
const SEGMENT_INKS: [Ink; 5] =
    [Ink::Horizontal, Ink::Vertical, Ink::Diagonal, Ink::OtherDiagonal, Ink::Muted];
/// Closer than this many pixels, unpicked points would only be a haze over the picks.
const LEAST_SPACING: f64 = 2.0;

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
    // Lines a pixel or two apart would otherwise merge into a solid sheet.
    let thinning = (frame.spacing / 5.0).clamp(0.3, 1.0);
    for (look, opacity) in [HIT_OPACITY, 0.9].into_iter().enumerate() {
        for (batch, ink) in batches.iter_mut().zip(SEGMENT_INKS) {
            let ends = std::mem::take(&mut batch[look]);
            pen.batch(ends, ink.faded(opacity * thinning), frame.stroke_width());
        }
    }
    pen.batch(empty, Ink::Bad.solid(), 4.0);
}

fn draw_points(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    // Many points to a pixel would add up to black.
    let haze = (frame.spacing / LEAST_SPACING).powi(2).clamp(0.05, 1.0);
    let looks = [
        (Ink::Text.faded(haze * if moment.filled > 0.0 { 0.22 } else { 0.7 }), 1.5),
        (Ink::Mass.solid(), 1.9),
        (Ink::Text.solid(), 2.1),
        (Ink::PhaseOne.solid(), 2.8),
        (Ink::Repair.solid(), 3.8),
    ];
    let mut dots = looks.map(|_| Vec::new());
    let only_picks = frame.spacing < LEAST_SPACING && moment.rows_drawn > 0;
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
        dots[look].push([at, at]);
    }
    for (dots, (paint, size)) in dots.into_iter().zip(looks) {
        pen.batch(dots, paint, size * frame.radius);
    }
}
