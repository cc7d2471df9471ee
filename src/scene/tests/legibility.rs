//! What a reader needs of the picture, checked on its shapes alone.

use std::collections::BTreeMap;

use super::hand_drawn::hand_drawn;
use super::{last_step, with_figure};
use crate::gallery::examples;
use crate::instance::Instance;
use crate::options::{Method, Options};
use crate::scene::frame::Frame;
use crate::scene::{Figure, Overlay, View};
use crate::shapes::{Layer, Picture, Rect, Shape, Xy, xy};
use crate::story::Step;
use crate::testing::{lies_on, seeded};

/// The canvas's width, height and scale.
type Screen = [f64; 3];
const PHONE: Screen = [360.0, 380.0, 0.9];
const LAPTOP: Screen = [830.0, 620.0, 1.06];
const PROJECTOR: Screen = [655.0, 660.0, 1.57];

const DRAWINGS: u64 = 200;

fn view([width, height, scale]: Screen, step: usize) -> View {
    View { scale, gauges: true, ..View::still(width, height, step) }
}

fn texts(picture: &Picture) -> impl Iterator<Item = (Layer, &str, Rect)> {
    picture.shapes.iter().filter_map(|(layer, shape)| match shape {
        Shape::Text { at, text, font } if !text.is_empty() => {
            Some((*layer, &text[..], font.extent(text, *at)))
        }
        _ => None,
    })
}

/// Every stroke as straight legs, each with half its width. A highlight's batch is a wash.
fn legs(layer: Layer, shape: &Shape) -> Vec<([Xy; 2], f64)> {
    let (mut corners, closed, stroke) = match shape {
        Shape::Path { corners, closed, stroke: Some(stroke), .. } => {
            (corners.clone(), *closed, stroke)
        }
        Shape::Capsule { ends: [from, to], radius, stroke: Some(stroke), .. } => {
            let corner = |n: u8| {
                let (sin, cos) = (f64::from(n) * std::f64::consts::TAU / 24.0).sin_cos();
                let way = xy(cos, sin);
                (if way.dot(*to - *from) > 0.0 { *to } else { *from }) + way * *radius
            };
            ((0..24).map(corner).collect(), true, stroke)
        }
        Shape::Strokes { ends, stroke } if layer != Layer::Highlights => {
            return ends.iter().map(|&ends| (ends, stroke.width / 2.0)).collect();
        }
        _ => return Vec::new(),
    };
    corners.extend(corners.first().copied().filter(|_| closed));
    corners.windows(2).map(|leg| ([leg[0], leg[1]], stroke.width / 2.0)).collect()
}

/// Walks along the leg, and so shares no geometry with the placement.
fn meets(text: Rect, [from, to]: [Xy; 2], half_width: f64) -> bool {
    let (x, y, half) = (text.centre.x, text.centre.y, text.half);
    let is_apart = |a: f64, b: f64, middle: f64, half: f64| {
        a.min(b) > middle + half + half_width || a.max(b) < middle - half - half_width
    };
    if is_apart(from.x, to.x, x, half.x) || is_apart(from.y, to.y, y, half.y) {
        return false;
    }
    let steps = (to - from).length().ceil().max(1.0);
    (0..=steps as u32).map(|step| from.toward(to, f64::from(step) / steps)).any(|at| {
        let outside = [(at.x - x).abs() - half.x, (at.y - y).abs() - half.y].map(|by| by.max(0.0));
        outside[0].hypot(outside[1]) < half_width
    })
}

fn overprinted(picture: &Picture) -> Vec<String> {
    let (all, mut faults): (Vec<_>, _) = (texts(picture).collect(), Vec::new());
    for (number, &(_, text, rect)) in all.iter().enumerate() {
        let others = all[..number].iter().filter(|other| other.2.overlaps(rect));
        faults.extend(others.map(|other| format!("{text:?} meets {:?}", other.1)));
        if !Rect::between([Xy::default(), xy(picture.width, picture.height)]).holds(rect) {
            faults.push(format!("{text:?} is cut off"));
        }
    }
    for (layer, shape) in &picture.shapes {
        for (leg, half_width) in legs(*layer, shape) {
            // The band's ground hides what the drawing has under it.
            let seen = all.iter().filter(|text| text.0 != Layer::Band || *layer == Layer::Band);
            let met = seen.filter(|text| meets(text.2, leg, half_width));
            faults.extend(met.map(|text| format!("{:?} meets a stroke of {layer:?}", text.1)));
        }
    }
    faults
}

fn missing(figure: &Figure, picture: &Picture) -> Vec<String> {
    let written = |wanted| texts(picture).filter(move |text| text.0 == wanted).map(|text| text.1);
    let (points, incidence) = (&figure.incidence.distinct, figure.incidence);
    let mut names: Vec<_> = points.iter().filter_map(|&point| figure.label(point)).collect();
    for name in written(Layer::Names) {
        names.iter().position(|wanted| wanted == name).map(|found| names.swap_remove(found));
    }
    let is_weighted = incidence.weights.iter().any(|&weight| weight != 1.0);
    let lost = if is_weighted { points.len() - written(Layer::Weights).count() } else { 0 };
    names.extend((lost > 0).then(|| format!("{lost} weights")));
    names.into_iter().map(|name| format!("no room for {name}")).collect()
}

/// At every step and on every screen.
fn faults_of(name: &str, instance: &Instance, options: &Options) -> Vec<String> {
    let mut faults = Vec::new();
    with_figure(instance, options, |figure, _| {
        for (screen, step) in
            (0..=last_step(figure)).flat_map(|s| [PHONE, LAPTOP, PROJECTOR].map(|at| (at, s)))
        {
            let picture = figure.scene(&view(screen, step), &Overlay::default());
            let mut found = overprinted(&picture);
            if screen == LAPTOP && instance.points.len() <= 100 {
                found.extend(missing(figure, &picture));
            }
            faults.extend(
                found.iter().map(|fault| format!("{name}, step {step}, {screen:?}: {fault}")),
            );
        }
    });
    faults
}

fn assert_none(faults: &[String]) {
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(40)].join("\n")
    );
}

fn check_hand_drawn(seeds: impl Iterator<Item = u64>) {
    const METHODS: [Method; 5] =
        [Method::Round, Method::Round, Method::Round, Method::Derandomized, Method::Greedy];
    let check = |seed: u64| {
        let options =
            Options { method: METHODS[seed as usize / 2 % METHODS.len()], ..seeded(seed) };
        faults_of(&format!("seed {seed}"), &hand_drawn(seed), &options)
    };
    assert_none(&seeds.flat_map(check).collect::<Vec<_>>());
}

#[test]
fn no_text_is_overprinted_or_missing_on_hand_drawings_with_given_masses() {
    check_hand_drawn((0..DRAWINGS).step_by(2));
}

#[test]
fn no_text_is_overprinted_or_missing_on_hand_drawings_with_the_lps_masses() {
    check_hand_drawn((1..DRAWINGS).step_by(2));
}

#[test]
fn no_text_is_overprinted_or_missing_on_the_examples() {
    let reported = Instance::read(include_bytes!("../../../tests/cases/overlaps.json")).unwrap().0;
    let mut faults = faults_of("overlaps", &reported, &seeded(1));
    for example in examples() {
        faults.extend(faults_of(example.id, &example.instance().unwrap(), &example.options()));
    }
    assert_none(&faults);
}

#[test]
fn the_check_finds_text_that_is_put_on_a_segment() {
    with_figure(&hand_drawn(1), &seeded(1), |figure, _| {
        let mut picture = figure.scene(&view(LAPTOP, 0), &Overlay::default());
        let segment = picture.shapes.iter().find(|(layer, _)| *layer == Layer::Segments).unwrap();
        let ([from, to], _) = legs(segment.0, &segment.1)[0];
        if let Some((_, Shape::Text { at, .. })) =
            picture.shapes.iter_mut().find(|s| s.0 == Layer::Weights)
        {
            *at = from.toward(to, 0.5);
        }
        assert!(overprinted(&picture).iter().any(|fault| fault.ends_with("Segments")));
    });
}

#[test]
fn a_segment_runs_over_its_own_points_and_past_them_and_touches_no_other() {
    let mut faults = Vec::new();
    for (seed, screen) in
        (0..DRAWINGS).flat_map(|seed| [PHONE, LAPTOP].map(|screen| (seed, screen)))
    {
        with_figure(&hand_drawn(seed), &seeded(seed), |figure, _| {
            let frame = &Frame::new(figure, &view(screen, 0));
            let sites = crate::scene::placement::Sites::new(frame);
            assert_eq!(sites.tracks.len(), figure.instance.segments.len());
            for (track, &(point, station)) in
                sites.tracks.iter().flat_map(|t| sites.stations.iter().map(move |s| (t, s)))
            {
                let segment = &figure.instance.segments[track.segment];
                let [a, b] = station.ends();
                let places = (0..=8).map(|n| a.toward(b, f64::from(n) / 8.0));
                let apart =
                    places.flat_map(|at| track.strokes().map(move |stroke| at.distance_to(stroke)));
                let apart = apart.fold(f64::MAX, f64::min) - station.radius;
                let is_right = if lies_on(figure.instance.points[point].at, segment) {
                    apart < -track.width / 2.0
                        && track.ends().iter().all(|&end| station.distance_to(end) > 1.0)
                } else {
                    apart > track.width / 2.0
                };
                if !is_right {
                    let at = figure.instance.points[point].at;
                    faults.push(format!(
                        "seed {seed}, {screen:?}: {at} is {apart} from {} {}",
                        segment.from, segment.to
                    ));
                }
            }
        });
    }
    assert_none(&faults);
}

#[test]
fn weights_stand_still_from_the_first_row_to_the_last_repair() {
    for seed in (0..40).step_by(2) {
        with_figure(&hand_drawn(seed), &seeded(seed), |figure, _| {
            let weights = |time| -> Vec<_> {
                let picture = figure.scene(&View { time, ..view(LAPTOP, 0) }, &Overlay::default());
                texts(&picture).filter(|text| text.0 == Layer::Weights).map(|text| text.2).collect()
            };
            let first =
                figure.story().steps.iter().position(|step| matches!(step, Step::Rows(_))).unwrap();
            let still = weights(first as f64);
            for step in first + 1..last_step(figure) {
                assert_eq!(weights(step as f64 - 0.6), still, "seed {seed}, step {step}");
            }
        });
    }
}

#[test]
fn weights_keep_their_sides_while_the_band_opens() {
    let mut sides: BTreeMap<bool, usize> = BTreeMap::new();
    for seed in (0..40).step_by(2) {
        with_figure(&hand_drawn(seed), &seeded(seed), |figure, _| {
            let ways = |step| -> Vec<_> {
                let view = view(LAPTOP, step);
                let (frame, picture) =
                    (Frame::new(figure, &view), figure.scene(&view, &Overlay::default()));
                let weights = texts(&picture).filter(|text| text.0 == Layer::Weights);
                let way =
                    |(text, &at): ((_, _, Rect), &Xy)| (text.2.centre - frame.place(at)).unit();
                weights.zip(&figure.layout.points).map(way).collect()
            };
            for (closed, open) in ways(0).into_iter().zip(ways(last_step(figure) - 1)) {
                *sides.entry(closed.dot(open) > 0.95).or_default() += 1;
            }
        });
    }
    assert!(sides.get(&false).is_none_or(|moved| 100 * moved < sides[&true]), "{sides:?}");
}

#[test]
fn a_legend_takes_one_line_and_a_figure_for_a_paper_has_none() {
    with_figure(&hand_drawn(2), &seeded(2), |figure, _| {
        for step in [0, 1, last_step(figure)] {
            assert!(figure.band_height(&view(LAPTOP, step)) < 0.06 * LAPTOP[1]);
            assert_eq!(figure.band_height(&View { legend: false, ..view(LAPTOP, step) }), 0.0);
        }
    });
}

#[test]
fn labels_keep_clear_of_a_control() {
    with_figure(&hand_drawn(4), &seeded(4), |figure, _| {
        let free = figure.scene(&view(LAPTOP, 0), &Overlay::default());
        let control = texts(&free).find(|text| text.0 == Layer::Weights).unwrap().2;
        let overlay = Overlay { covered: vec![control], ..Overlay::default() };
        let picture = figure.scene(&view(LAPTOP, 0), &overlay);
        assert!(texts(&picture).all(|text| !text.2.overlaps(control)));
        assert_eq!(missing(figure, &picture), [""; 0]);
    });
}
