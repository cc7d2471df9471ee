//! What a search adds to the drawing: where points leave and arrive, and the exchange graph.

use crate::geometry::PointId;
use crate::scene::frame::Frame;
use crate::scene::labels::Labels;
use crate::scene::layout::bounds_of;
use crate::search::{Exchange, Reason};
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{ARRIVING, Change, LEAVING, Moment, SearchStep, Step, ease, weight_text};

/// A move of more points than this gets no arrows and no glow: they would hide it.
const MOST_FOLLOWED: usize = 24;
/// How far an arrow bows from the straight line, as a share of its length.
const BOW: f64 = 0.28;

fn change<'a>(frame: &Frame<'a>, moment: &Moment) -> Option<Change<'a>> {
    let Step::Search(SearchStep::Move(number)) = moment.step else { return None };
    Some(Change::new(frame.figure.incidence, frame.figure.run?.search()?, number))
}

fn exchange<'a>(frame: &Frame<'a>, moment: &Moment) -> Option<&'a Exchange> {
    let is_shown = matches!(moment.step, Step::Search(SearchStep::Exchange | SearchStep::Trade));
    frame.figure.run?.exchange().filter(|_| is_shown)
}

/// The points that leave in this step, and those that come in their place.
fn traded(frame: &Frame, moment: &Moment) -> [Vec<PointId>; 2] {
    match (change(frame, moment), exchange(frame, moment)) {
        (Some(Change { made, .. }), _) if !made.removed.is_empty() || made.added.len() == 1 => {
            [made.removed.clone(), made.added.clone()]
        }
        (_, Some(exchange)) if moment.step == Step::Search(SearchStep::Trade) => {
            exchange.best_trade()
        }
        _ => Default::default(),
    }
}

fn places(frame: &Frame, points: &[PointId]) -> Vec<Xy> {
    points.iter().map(|&point| frame.point(point)).filter(|&at| frame.shows(at)).collect()
}

/// Under the segments: the part that is worked on, and the segments that depend on the move.
pub fn draw_ground(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let Some(change) = change(frame, moment) else { return };
    let (incidence, shown) = (frame.figure.incidence, ease(moment.progress, 0.0, 0.2));
    let is_small = change.moved().nth(MOST_FOLLOWED).is_none();
    let (fill, edge) = (Ink::Accent.faded(0.06 * shown), Ink::Accent.faded(0.6 * shown));
    if let Some(ends) = change.line().and_then(|points| frame.stretch(points)) {
        pen.capsule(ends, 2.05 * frame.radius, fill, pen.stroke(edge, 1.2));
    } else if change.made.reason == Reason::Window && is_small {
        let margin = xy(2.6, 2.6) * frame.radius;
        if let Some([low, high]) = bounds_of(change.moved().map(|point| frame.point(point))) {
            // Zoomed far in, a dashed edge would be millions of dashes long.
            let near = |at: Xy| {
                xy(at.x.clamp(-9.0, frame.size.x + 9.0), at.y.clamp(-9.0, frame.size.y + 9.0))
            };
            let corners = [low - margin, high + margin].map(near);
            pen.rectangle(corners, Some(fill), Some(pen.dashes(edge, 1.2)));
        }
    }

    let segments: Vec<_> = match (change.direction(), change.made.reason) {
        (own @ Some(_), _) => {
            incidence.segments().filter(|&id| incidence.direction_of(id) == own).collect()
        }
        (_, Reason::Start | Reason::Derandomized) => return,
        _ if !is_small => return,
        _ => change.served().iter().flat_map(|&o| incidence.members(o)).copied().collect(),
    };
    let ends = segments.into_iter().filter_map(|id| frame.segment(id)).collect();
    pen.batch(ends, Ink::Block.faded(0.3 * shown), 2.0 * frame.stroke_width() + 6.0);
}

/// Between the segments and the points.
pub fn draw_under(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let [out, into] = traded(frame, moment);
    let shown = ease(moment.progress, 0.0, 0.2);
    if let Some(exchange) = exchange(frame, moment) {
        draw_edges(pen, frame, moment, exchange, &out);
    } else if out.len() + into.len() <= MOST_FOLLOWED {
        let arrivals = places(frame, &into);
        let flown = ease(moment.progress, LEAVING[1] - 0.1, ARRIVING[0] + 0.1);
        for from in places(frame, &out) {
            let distance = |to: &&Xy| (**to - from).length().to_bits();
            if let Some(&to) = arrivals.iter().min_by_key(distance) {
                draw_arrow(pen, [from, to], frame.radius, flown);
            }
        }
    }
    for (points, ink) in [(out, Ink::Bad), (into, Ink::Good)] {
        let dots = places(frame, &points).into_iter().map(|at| [at, at]).collect();
        pen.batch(dots, ink.faded(0.2 * shown), 4.2 * frame.radius);
    }
}

/// Each edge grows from its local end. During the trade, only those of `part` stand out.
fn draw_edges(pen: &mut Pen, frame: &Frame, moment: &Moment, graph: &Exchange, part: &[PointId]) {
    let grown = if part.is_empty() { ease(moment.progress, 0.4, 0.9) } else { 1.0 };
    let dimmed = if part.is_empty() { 0.0 } else { ease(moment.progress, 0.0, 0.1) };
    for &(local, optimal) in graph.edges.iter().filter(|_| grown > 0.0) {
        let [from, to] = [local, optimal].map(|point| frame.point(point));
        let Some(ends) = frame.clip([from, from.toward(to, grown)], false) else { continue };
        let opacity = if part.contains(&local) { 1.0 } else { 1.0 - 0.85 * dimmed };
        pen.line(ends, Ink::Text.faded(opacity), 1.5 * frame.stroke_width() / pen.scale);
    }
}

/// Bowed, so that it does not lie along a segment. `flown` is the share of it that shows.
fn draw_arrow(pen: &mut Pen, [from, to]: [Xy; 2], radius: f64, flown: f64) {
    const PIECES: usize = 16;
    let length = (to - from).length();
    let gap = 1.5 * radius / length;
    if flown == 0.0 || gap > 0.42 {
        return;
    }
    let bend = from.toward(to, 0.5) + (to - from).turned() * BOW;
    let on_curve = |share: f64| from.toward(bend, share).toward(bend.toward(to, share), share);
    let share = |piece: usize| gap + (1.0 - 2.0 * gap) * flown * piece as f64 / PIECES as f64;
    let curve: Vec<_> = (0..=PIECES).map(|piece| on_curve(share(piece))).collect();
    let tip = curve[PIECES];
    let back = (curve[PIECES - 1] - tip).unit() * (0.75 * radius).max(5.0);
    let side = back.turned() * 0.55;
    pen.line(curve, Ink::Text.solid(), 2.0);
    pen.line([tip + back + side, tip, tip + back - side], Ink::Text.solid(), 2.0);
}

/// Over the points: a cross where one has left, and what greedy paid for each hit.
pub fn draw_over(pen: &mut Pen, frame: &Frame, moment: &Moment, labels: &mut Labels) {
    let [out, into] = traded(frame, moment);
    let left = ease(moment.progress, LEAVING[0], LEAVING[1]);
    for at in places(frame, &out).into_iter().filter(|_| left > 0.0) {
        pen.cross(at, 0.55 * frame.radius, Ink::Bad.faded(left));
    }
    let greedy = change(frame, moment).filter(|change| change.made.reason == Reason::Greedy);
    if let (Some(change), &[point]) = (greedy, &into[..]) {
        let weight = weight_text(frame.figure.incidence.weights[point]);
        let text = format!("{weight} ÷ {}", change.served().len());
        let font = pen.font(Ink::PhaseOne.faded(ease(moment.progress, 0.0, 0.2)), 13.0).bold();
        let half = xy(font.width(&text) / 2.0 + 5.0, 0.8 * font.size);
        let aside = half + xy(1.3, 1.3) * frame.radius;
        let ways = [xy(-aside.x, aside.y), aside, xy(-aside.x, -aside.y)];
        if let Some(at) = labels.claim(&ways.map(|way| frame.point(point) + way), half) {
            pen.tag(at, &text, font);
        }
    }
}

/// Over a crowded drawing.
pub fn draw_dense(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    let [out, into] = traded(frame, moment);
    if let Some(exchange) = exchange(frame, moment) {
        draw_edges(pen, frame, moment, exchange, &out);
    }
    let shown = 0.8 * ease(moment.progress, 0.0, 0.3);
    for (points, ink) in [(out, Ink::Bad), (into, Ink::Accent)] {
        let dots = places(frame, &points).into_iter().map(|at| [at, at]).collect();
        pen.batch(dots, ink.faded(shown), (4.0 * frame.radius).max(4.0));
    }
}
