//! The text beside points and segments. A step shows the part of it that it is about.

use super::point::Look;
use super::{Stage, drawing};
use crate::geometry::PointId;
use crate::scene::placement::{Label, Labels, Role, Station, Wish};
use crate::shapes::{Font, Ink, Layer, Pen, Stroke};
use crate::story::{Pick, Step, weight_text};

/// No more points than this are named for one step alone.
const MOST_NAMED: usize = 18;
/// How far the weight of an unpicked point stands back at the result.
const UNPICKED_FADING: f64 = 0.35;

pub fn write(pen: &mut Pen, label: Label, text: impl Into<String>, font: Font) {
    if let Some(leader) = label.leader {
        pen.path(leader, Stroke::new(font.paint.ink.faded(0.7 * font.paint.opacity), 0.8));
    }
    pen.text(label.at, text, Font { size: label.size, ..font });
}

/// Text of this step alone, wherever the labels have left room.
pub fn tag(
    pen: &mut Pen,
    stage: Stage,
    labels: &mut Labels,
    text: &str,
    font: Font,
    anchors: &[Station],
    angle: i32,
) {
    let effort = Labels::effort(stage.sites);
    if let Some(label) =
        labels.space.place(&Wish { text, font, anchors, angle, effort, is_led: false }, None)
    {
        write(pen, label, text, font);
    }
}

pub fn draw(pen: &mut Pen, stage: Stage, labels: &Labels) {
    let Stage { frame, sites, moment, .. } = stage;
    let (figure, open) = (frame.figure, open_points(stage));
    // A role at a time, since a canvas is slow to change its font.
    let placed = |role| {
        let points = sites.stations.iter().map(|&(point, _)| point);
        points.filter_map(move |point| Some((point, labels.get(role, point.index())?)))
    };
    pen.layer = Layer::Weights;
    for (point, label) in placed(Role::Weight) {
        let paint = match moment.picks[point].0 {
            Pick::None => Ink::Text.faded(1.0 - UNPICKED_FADING * drawing::finality(stage)),
            pick => Look::of(pick, 1.0).ink.solid(),
        };
        let font = Font { paint, ..Role::Weight.font(frame) };
        write(pen, label, weight_text(figure.incidence.weights[point]), font);
    }
    pen.layer = Layer::Names;
    for (point, label) in placed(Role::Name) {
        write(pen, label, figure.name(point), Role::Name.font(frame));
    }
    for (point, label) in placed(Role::Mass) {
        let (pick, _) = moment.picks[point];
        let mass_matters = match moment.step {
            _ if moment.open.is_some() => open.contains(&point),
            Step::Blocks => pick == Pick::None,
            Step::Masses | Step::Unions => true,
            _ => false,
        };
        if let Some(run) = figure.run.filter(|_| mass_matters) {
            let masses = if moment.scaled > 0.5 { &run.plan.mass } else { &run.fractional.mass };
            let font = Font { paint: Ink::Muted.faded(moment.filled), ..Role::Mass.font(frame) };
            pen.layer = Layer::Masses;
            write(pen, label, Labels::mass_text(masses[point]), font);
        }
    }
    pen.layer = Layer::Names;
    for id in sites.tracks.iter().map(|track| track.segment) {
        let group = figure.instance.segments[id].group.as_deref();
        if let Some((label, group)) = labels.get(Role::Group, id.index()).zip(group) {
            let paint = figure.ink_of(figure.incidence.direction_of(id)).solid();
            write(
                pen,
                label,
                figure.short_names.of(group),
                Font { paint, ..Role::Group.font(frame) },
            );
        }
    }
}

/// The step's words name the open row's or block's points, and those that are `traded`, so these
/// get a name if any can.
pub fn name_the_named(pen: &mut Pen, stage: Stage, labels: &mut Labels, traded: &[PointId]) {
    let Stage { frame, sites, .. } = stage;
    pen.layer = Layer::Names;
    let traded = traded.iter().copied().filter(|&point| frame.shows(frame.point(point)));
    for point in open_points(stage).into_iter().chain(traded).take(MOST_NAMED) {
        let is_weighted = frame.figure.incidence.weights[point] != 1.0;
        let has = |role| labels.get(role, point.index()).is_some();
        if !has(Role::Name) && (has(Role::Weight) || !is_weighted) {
            let (name, anchor) = (frame.figure.name(point), stage.station(point).grown(sites.halo));
            tag(pen, stage, labels, &name, Role::Name.font(frame), &[anchor], 150);
        }
    }
}

fn open_points(Stage { frame, moment, .. }: Stage) -> Vec<PointId> {
    let mut points =
        moment.open.map(|open| frame.figure.points_of(open.target())).unwrap_or_default();
    points.retain(|&point| frame.shows(frame.point(point)));
    points
}
