//! The marks of the hover, the selection and the lessons. Each is one wash or one outline.

use super::point::{self, Look};
use super::{Stage, text};
use crate::scene::placement::{Labels, Station};
use crate::scene::{Mark, MarkStyle};
use crate::shapes::{Font, Ink, Layer, Pen, Stroke, Xy, xy};
use crate::story::Pick;

/// A mark on more points than this is drawn in one batch, without text.
const MOST_DETAILED: usize = 800;

/// A mark may outlive an edit, so what is no longer there is passed over.
fn stations(stage: Stage, mark: &Mark) -> Vec<Station> {
    let points = mark.points.iter().filter(|p| p.index() < stage.frame.figure.layout.points.len());
    points.map(|&point| stage.station(point)).chain(free_stations(stage, mark)).collect()
}

fn free_stations(Stage { frame, .. }: Stage, mark: &Mark) -> impl Iterator<Item = Station> {
    mark.at.iter().map(|&[x, y]| Station::round(frame.place(xy(x, y)), frame.radius))
}

fn stretches(Stage { frame, sites, .. }: Stage, mark: &Mark) -> Vec<[Xy; 2]> {
    let there = mark.segments.iter().filter(|id| id.index() < frame.figure.layout.ends.len());
    there.filter_map(|&id| sites.ends(frame, id)).collect()
}

/// A capsule's outline, from its first place to its last.
fn capsule(stage: Stage, mark: &Mark) -> Option<Station> {
    let all = stations(stage, mark);
    if mark.at.is_empty() && all.len() == mark.points.len() {
        return stage.around(&mark.points);
    }
    let [from, to] = stage.frame.clip([all.first()?.at, all.last()?.at], false)?;
    Some(Station::along([from, to], stage.frame.radius + stage.sites.halo))
}

/// The part that lies under the points and segments.
pub fn draw_under(pen: &mut Pen, stage: Stage, mark: &Mark) {
    let (frame, ink) = (stage.frame, mark.ink);
    pen.layer = Layer::Highlights;
    if mark.style != MarkStyle::Label {
        pen.batch(stretches(stage, mark), ink.faded(0.28), 2.0 * frame.stroke_width() + 3.5);
    }
    match mark.style {
        MarkStyle::Glow => {
            let mut seen = stations(stage, mark);
            seen.retain(|station| frame.shows(station.at));
            let spread = 1.6 * stage.sites.halo + 2.0;
            if seen.len() > MOST_DETAILED {
                let dots = seen.iter().map(|station| [station.at; 2]).collect();
                return pen.batch(dots, ink.faded(0.35), 2.0 * (frame.radius + spread));
            }
            seen.iter().for_each(|at| pen.wash(at.ends(), at.radius + spread, ink.faded(0.35)));
        }
        MarkStyle::Capsule => {
            capsule(stage, mark)
                .inspect(|body| pen.wash(body.ends(), body.radius, ink.faded(0.27)));
        }
        MarkStyle::Area => {
            if let [a, b, ..] = stations(stage, mark)[..] {
                let [a, b] = [a.at, b.at].map(|at| frame.area().grown(9.0).nearest_to(at));
                pen.rectangle([a, b], Some(ink.faded(0.08)), None);
                pen.guide([a, xy(b.x, a.y), b, xy(a.x, b.y), a], pen.stroke(ink.solid(), 1.0));
            }
        }
        MarkStyle::Path | MarkStyle::DashedPath | MarkStyle::Line => {
            let dashed = mark.style == MarkStyle::DashedPath;
            let stroke = Stroke { paint: ink.solid(), width: frame.stroke_width(), dashed };
            for leg in stations(stage, mark).windows(2).filter(|leg| leg[0].at != leg[1].at) {
                let leg = frame.clip([leg[0].at, leg[1].at], mark.style == MarkStyle::Line);
                leg.inspect(|&leg| pen.guide(leg, stroke));
            }
        }
        _ => {}
    }
}

/// The part that lies over them. Points that are drawn in detail take a filling mark as their look.
pub fn draw_over(pen: &mut Pen, stage: Stage, mark: &Mark) {
    let (frame, halo, paint) = (stage.frame, stage.sites.halo, mark.ink.solid());
    let fills = matches!(mark.style, MarkStyle::Solid | MarkStyle::Diamond);
    let is_detailed = !stage.sites.stations.is_empty();
    let mut seen = if fills && is_detailed {
        free_stations(stage, mark).collect()
    } else {
        stations(stage, mark)
    };
    seen.retain(|station| frame.shows(station.at));
    pen.layer = Layer::Annotations;
    if seen.len() > MOST_DETAILED && mark.style != MarkStyle::Glow {
        return pen.batch(seen.iter().map(|s| [s.at; 2]).collect(), paint, 3.0 * frame.radius);
    }
    for station in seen {
        match mark.style {
            MarkStyle::Ring => {
                let edge = Stroke::new(paint, halo.max(1.5));
                pen.capsule(station.ends(), station.radius + 0.45 * halo, None, Some(edge));
            }
            MarkStyle::Solid | MarkStyle::Diamond => {
                let pick = if mark.style == MarkStyle::Solid { Pick::First } else { Pick::Repair };
                point::draw(pen, station, halo, 0.0, Look { ink: mark.ink, ..Look::of(pick, 1.0) });
            }
            MarkStyle::Handle => {
                let corners = [-1.0, 1.0].map(|way| station.at + xy(4.5, 4.5) * way);
                pen.rectangle(corners, Some(Ink::Paper.solid()), Some(pen.stroke(paint, 1.6)));
            }
            MarkStyle::Cross => pen.cross(station.at, 0.75 * station.radius, paint),
            _ => {}
        }
    }
}

pub fn tag(pen: &mut Pen, stage: Stage, mark: &Mark, labels: &mut Labels) {
    let Stage { frame, sites, .. } = stage;
    if mark.text.is_empty() || mark.points.len() + mark.segments.len() > MOST_DETAILED {
        return;
    }
    let all = stations(stage, mark);
    let waists = |radius| -> Vec<_> {
        all.windows(2)
            .take(4)
            .map(|two| Station::round(two[0].at.toward(two[1].at, 0.5), radius))
            .collect()
    };
    let on_points: Vec<Vec<Station>> = match mark.style {
        MarkStyle::Capsule => capsule(stage, mark)
            .map(|body| [waists(body.radius), vec![body]].concat())
            .into_iter()
            .collect(),
        MarkStyle::Path | MarkStyle::DashedPath => vec![waists(frame.stroke_width())],
        _ => all.iter().map(|station| vec![station.grown(sites.halo)]).collect(),
    };
    let angle = if mark.style == MarkStyle::Capsule { 180 } else { 210 };
    let tracks = mark.segments.iter().filter_map(|&id| sites.track(id));
    let on_segments =
        tracks.map(|track| (track.anchors(sites.halo, &sites.stations), track.side()));
    let font = Font::new(mark.ink.solid(), frame.type_size()).bold();
    pen.layer = Layer::Annotations;
    for (anchors, angle) in on_points.into_iter().map(|anchors| (anchors, angle)).chain(on_segments)
    {
        text::tag(pen, stage, labels, &mark.text, font, &anchors, angle);
    }
}
