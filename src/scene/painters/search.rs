//! What a search adds to the drawing: where points leave and arrive, and the exchange graph.

use super::{Stage, text};
use crate::geometry::PointId;
use crate::scene::frame::Frame;
use crate::scene::placement::{Labels, Station};
use crate::search::{Exchange, Reason};
use crate::shapes::{Font, Ink, Layer, Pen, Stroke, Xy, bounds_of, xy};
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
pub fn traded(frame: &Frame, moment: &Moment) -> [Vec<PointId>; 2] {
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

/// The part that is worked on, and the segments that depend on the move.
fn draw_ground(pen: &mut Pen, stage: Stage) {
    let Stage { frame, sites, moment, .. } = stage;
    let Some(change) = change(frame, moment) else { return };
    let (incidence, shown) = (frame.figure.incidence, ease(moment.progress, 0.0, 0.2));
    let is_small = change.moved().nth(MOST_FOLLOWED).is_none();
    let fill = Ink::Accent.faded(0.1 * shown);
    if let Some(body) = change.line().and_then(|points| stage.around(points)) {
        pen.wash(body.ends(), body.radius, fill);
    } else if change.made.reason == Reason::Window && is_small {
        let margin = xy(2.6, 2.6) * frame.radius;
        if let Some([low, high]) = bounds_of(change.moved().map(|point| frame.point(point))) {
            pen.rectangle([low - margin, high + margin], Some(fill), None);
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
    let ends = segments.into_iter().filter_map(|id| sites.ends(frame, id)).collect();
    pen.batch(ends, Ink::Block.faded(0.35 * shown), 2.0 * frame.stroke_width() + 4.0);
}

/// Under the points and segments.
pub fn draw_under(pen: &mut Pen, stage: Stage) {
    let Stage { frame, sites, moment, .. } = stage;
    pen.layer = Layer::Highlights;
    draw_ground(pen, stage);
    let [out, into] = traded(frame, moment);
    let shown = ease(moment.progress, 0.0, 0.2);
    for (points, ink) in [(&out, Ink::Bad), (&into, Ink::Good)] {
        for station in stage.stations(points) {
            pen.wash(station.ends(), station.radius + 2.4 * sites.halo, ink.faded(0.2 * shown));
        }
    }
    pen.layer = Layer::Annotations;
    if let Some(exchange) = exchange(frame, moment) {
        draw_edges(pen, frame, moment, exchange, &out);
    } else if out.len() + into.len() <= MOST_FOLLOWED {
        let arrivals = stage.stations(&into);
        let flown = ease(moment.progress, LEAVING[1] - 0.1, ARRIVING[0] + 0.1);
        for from in stage.stations(&out) {
            let distance = |to: &&Station| (to.at - from.at).length().to_bits();
            if let Some(to) = arrivals.iter().min_by_key(distance) {
                draw_arrow(pen, [from.at, to.at], from.radius.max(to.radius), flown);
            }
        }
    }
}

/// Each edge grows from its local end. During the trade, only those of `part` stand out.
fn draw_edges(pen: &mut Pen, frame: &Frame, moment: &Moment, graph: &Exchange, part: &[PointId]) {
    let grown = if part.is_empty() { ease(moment.progress, 0.4, 0.9) } else { 1.0 };
    let dimmed = if part.is_empty() { 0.0 } else { ease(moment.progress, 0.0, 0.1) };
    for &(local, optimal) in graph.edges.iter().filter(|_| grown > 0.0) {
        let [from, to] = [local, optimal].map(|point| frame.point(point));
        if frame.clip([from, to], false).is_none() {
            continue;
        }
        let opacity = if part.contains(&local) { 1.0 } else { 1.0 - 0.85 * dimmed };
        pen.guide(
            bow([from, to], [0.0, grown]),
            Stroke::new(Ink::Text.faded(opacity), frame.stroke_width()),
        );
    }
}

/// Part of a curve between two places. Straight, it would lie along a segment.
fn bow([from, to]: [Xy; 2], [first, last]: [f64; 2]) -> Vec<Xy> {
    const PIECES: u8 = 16;
    let bend = from.toward(to, 0.5) + (to - from).turned() * BOW;
    let share = |piece: u8| first + (last - first) * f64::from(piece) / f64::from(PIECES);
    let on_curve = |share: f64| from.toward(bend, share).toward(bend.toward(to, share), share);
    (0..=PIECES).map(share).map(on_curve).collect()
}

/// `flown` is the share of it that shows.
fn draw_arrow(pen: &mut Pen, ends: [Xy; 2], radius: f64, flown: f64) {
    let gap = 1.5 * radius / (ends[1] - ends[0]).length();
    if flown == 0.0 || gap > 0.42 {
        return;
    }
    let curve = bow(ends, [gap, gap + (1.0 - 2.0 * gap) * flown]);
    let &[.., before, tip] = &curve[..] else { return };
    let back = (before - tip).unit() * (0.6 * radius).max(5.0);
    let (side, stroke) = (back.turned() * 0.55, pen.stroke(Ink::Text.solid(), 2.0));
    pen.guide(curve, stroke);
    pen.guide([tip + back + side, tip, tip + back - side], stroke);
}

/// Over them: a cross where a point has left, and what greedy paid for each hit.
pub fn draw_over(pen: &mut Pen, stage: Stage, labels: &mut Labels) {
    let Stage { frame, sites, moment, .. } = stage;
    let [out, into] = traded(frame, moment);
    let left = ease(moment.progress, LEAVING[0], LEAVING[1]);
    pen.layer = Layer::Annotations;
    for station in stage.stations(&out).into_iter().filter(|_| left > 0.0) {
        pen.cross(station.at, 0.6 * station.radius, Ink::Bad.faded(left));
    }
    let greedy = change(frame, moment).filter(|change| change.made.reason == Reason::Greedy);
    if let (Some(change), &[point]) = (greedy, &into[..]) {
        let weight = weight_text(frame.figure.incidence.weights[point]);
        let price = format!("{weight} ÷ {}", change.served().len());
        let font =
            Font::new(Ink::PhaseOne.faded(ease(moment.progress, 0.0, 0.2)), frame.type_size());
        text::tag(pen, stage, labels, &price, font, &[stage.station(point).grown(sites.halo)], 210);
    }
}

/// Over a crowded drawing.
pub fn draw_dense(pen: &mut Pen, stage: Stage) {
    let Stage { frame, moment, .. } = stage;
    let [out, into] = traded(frame, moment);
    pen.layer = Layer::Annotations;
    if let Some(exchange) = exchange(frame, moment) {
        draw_edges(pen, frame, moment, exchange, &out);
    }
    let shown = 0.8 * ease(moment.progress, 0.0, 0.3);
    for (points, ink) in [(out, Ink::Bad), (into, Ink::Accent)] {
        let dots = stage.stations(&points).into_iter().map(|station| [station.at; 2]).collect();
        pen.batch(dots, ink.faded(shown), (4.0 * frame.radius).max(4.0));
    }
}
