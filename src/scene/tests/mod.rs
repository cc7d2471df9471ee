mod figures;
mod hand_drawn;
mod legibility;
mod words;

use super::*;
use crate::gallery::examples;
use crate::geometry::PointId;
use crate::instance::Instance;
use crate::options::{Method, Options};
use crate::run::Run;
use crate::shapes::Xy;
use crate::story::{Kind, Narration, Pick, Step};
use crate::testing;

/// Gives `check` the figure of an instance's run.
pub fn with_figure(instance: &Instance, options: &Options, check: impl FnOnce(&Figure, &Run)) {
    let (incidence, run) = testing::run(instance, options);
    let layout = Layout::new(instance, &incidence);
    check(&Figure::new(instance, &incidence, &layout, Some(&run)), &run);
}

/// Every small example, by its own method and by each other that applies.
fn for_each_run(mut check: impl FnMut(&Figure, &Run)) {
    for example in examples().iter().filter(|example| example.id != "large") {
        let instance = example.instance().unwrap();
        let is_unweighted = instance.points.iter().all(|point| point.weight == 1.0);
        let applies = |&&method: &&Method| is_unweighted || method != Method::LocalSearch;
        for &method in Method::ALL.iter().filter(applies) {
            let options = Options { method, time_limit: Some(1.0), ..example.options() };
            with_figure(&instance, &options, &mut check);
        }
    }
}

fn last_step(figure: &Figure) -> usize {
    figure.story().steps.len() - 1
}

#[test]
fn playback_starts_with_nothing_picked_and_ends_on_the_answer() {
    for_each_run(|figure, run| {
        let picked = |step| -> Vec<_> {
            let picks = figure.moment(&View::still(800.0, 600.0, step).cue()).picks;
            PointId::all(picks.len()).filter(|&point| picks[point].0 != Pick::None).collect()
        };
        assert_eq!(picked(0), []);
        let steps = &figure.story().steps;
        let result = steps.iter().position(|step| *step == Step::Result).unwrap();
        assert_eq!(picked(result), run.selected, "{}", figure.instance.title);
    });
}

#[test]
fn every_moment_has_words_and_finite_shapes_at_any_size() {
    for_each_run(|figure, _| {
        for step in 0..=last_step(figure) {
            let words = figure.narrate(step);
            let (text, Narration { title, pseudocode, running, .. }) = (words.whole(), words);
            assert!(!title.is_empty() && !text.is_empty() && !text.contains("NaN"));
            assert!(running.iter().all(|&line| line < pseudocode.len()));
            let (width, back) = if step % 2 == 0 { (340.0, 0.0) } else { (1400.0, 0.4) };
            let still = View::still(width, 0.8 * width, step);
            let view = View { time: step as f64 - back, gauges: true, ..still };
            let shapes = format!("{:?}", figure.scene(&view, &Overlay::default()).shapes);
            assert!(!shapes.contains("NaN") && !shapes.contains(": inf"), "{title}");
        }
    });
}

#[test]
fn a_point_is_found_where_the_camera_puts_it() {
    let example = &examples()[0];
    with_figure(&example.instance().unwrap(), &example.options(), |figure, _| {
        let camera = Camera { x: 2.0, y: 1.5, zoom: 80.0 };
        let view = View { camera: Some(camera), ..View::still(900.0, 700.0, 0) };
        for (number, point) in figure.instance.points.iter().enumerate() {
            let x = 450.0 + 80.0 * (point.at.x() - 2.0);
            let y = figure.drawing_height(&view) / 2.0 - 80.0 * (point.at.y() - 1.5);
            assert_eq!(figure.target_at(&view, Xy { x, y }, 8.0), Some(Kind::Point.at(number)));
        }
    });
}

#[test]
fn overlapping_stretches_never_share_a_lane() {
    let stretches = [[0, 5], [1, 2], [2, 8], [3, 4], [6, 7], [10, 11]];
    let lanes = layout::assign_lanes(stretches.into_iter());
    for (a, b) in (0..6).flat_map(|a| (0..a).map(move |b| (a, b))) {
        assert!(stretches[a][0] > stretches[b][1] || lanes[a].number != lanes[b].number);
    }
    assert_eq!(lanes.iter().map(|lane| lane.of).collect::<Vec<_>>(), [3, 3, 3, 3, 3, 1]);
}

#[test]
fn a_large_run_is_told_in_a_few_minutes_with_few_shapes() {
    let instance = crate::generate(&crate::Recipe::Streets { points: 5_000, seed: 1 }).unwrap();
    with_figure(&instance, &testing::seeded(1), |figure, _| {
        let seconds: f64 = (figure.story().infos().iter().enumerate())
            .map(|(step, info)| info.seconds + figure.rest(step))
            .sum();
        assert!(seconds < 180.0, "{seconds}");
        let view = View::still(800.0, 600.0, last_step(figure));
        assert!(figure.scene(&view, &Overlay::default()).shapes.len() < 100);
    });
}
