use std::ops::ControlFlow;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::{proved_optimum, rounded};
use crate::gallery::worst_weights::Reweighted;
use crate::gallery::{Recipe, gap, generate, grid};
use crate::geometry::PointId;
use crate::instance::Instance;
use crate::progress::Watch;
use crate::random::Random;
use crate::search::worst_weights::{Certainty, Effort};
use crate::testing::{self, Shape, assert_close};

/// Checks all that is promised of the result.
#[track_caller]
fn worst_with(drawing: &Instance, effort: Effort) -> Reweighted {
    let worst = Reweighted::worst(drawing, effort, &mut Watch::silent()).unwrap();
    let new = &worst.instance;
    assert_eq!(new.segments, drawing.segments);
    assert!(new.points.iter().map(|p| p.at).eq(drawing.points.iter().map(|p| p.at)));
    assert!(!new.has_masses());
    assert_close(proved_optimum(new), worst.optimum);
    assert_close(rounded(new, 1).lp.value, worst.lp);
    assert!(worst.own_ratio.is_none_or(|own| own <= worst.ratio() + 1e-7));
    if worst.has_gap {
        assert!(new.points.iter().all(|point| point.weight.fract() == 0.0), "{new:?}");
        assert_close(worst.exact_ratio.unwrap().to_f64(), worst.ratio());
        let trimmed = worst.trimmed().unwrap();
        assert_eq!(trimmed.points.len() + worst.idle.len(), new.points.len());
        assert_close(rounded(&trimmed, 1).lp.value, worst.lp);
        assert!(proved_optimum(&trimmed) >= worst.optimum);
    }
    worst
}

#[track_caller]
fn worst(drawing: &Instance) -> Reweighted {
    worst_with(drawing, Effort { starts: 30, seconds: 1e6, ..Effort::USUAL })
}

/// A segment for each edge, between points on a parabola, of which no three are on a line.
fn graph(vertices: i64, edges: impl Iterator<Item = (i64, i64)>) -> Instance {
    let points = (0..vertices).map(|v| grid::point((v, v * v), 1.0));
    Instance::new(
        points.collect(),
        edges.map(|(u, v)| grid::segment((u, u * u), (v, v * v))).collect(),
    )
}

fn cycle(length: i64) -> Instance {
    graph(length, (0..length).map(|v| (v, (v + 1) % length)))
}

#[test]
fn a_graph_gets_the_ratio_of_its_fractional_chromatic_number_from_any_weights() {
    let complete = graph(4, (0..4).flat_map(|u| (0..u).map(move |v| (u, v))));
    let spokes = (0..5).flat_map(|v| [(v, (v + 1) % 5), (v, v + 5), (v + 5, (v + 2) % 5 + 5)]);
    let wheel = graph(6, (0..5).flat_map(|v| [(v, (v + 1) % 5), (v, 5)]));
    let random = &mut Random::new(1);
    for (mut drawing, chromatic, ratio) in [
        (cycle(5), 2.5, "6/5"),
        (cycle(7), 7.0 / 3.0, "8/7"),
        (cycle(51), 51.0 / 25.0, "52/51"),
        (gap::instance(), 8.0 / 3.0, "5/4"),
        (complete, 4.0, "3/2"),
        (graph(10, spokes), 2.5, "6/5"),
        (wheel, 3.5, "10/7"),
    ] {
        for heaviest in [0, 1_000] {
            let weight = |random: &mut Random| random.between(0, heaviest) as f64 / 7.0;
            drawing.points.iter_mut().for_each(|point| point.weight = weight(random));
            let worst = worst(&drawing);
            assert_close(worst.ratio(), 2.0 - 2.0 / chromatic);
            assert_eq!(worst.exact_ratio.unwrap().to_string(), ratio);
            assert_eq!(worst.certainty, Certainty::Largest);
            assert!(worst.instance.points.iter().all(|point| point.weight <= 3.0));
        }
    }
}

/// The largest ratio for these masses, with every hitting set written out.
fn ratio_for(masses: &[f64], hitting_sets: &[u32]) -> f64 {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let weights: Vec<_> = masses.iter().map(|&mass| problem.add_var(mass, (0.0, 1.0))).collect();
    for set in hitting_sets {
        let row = (0..masses.len()).filter(|p| set >> p & 1 == 1).map(|p| (weights[p], 1.0));
        problem.add_constraint(row, ComparisonOp::Ge, 1.0);
    }
    1.0 / problem.solve().unwrap().solution().unwrap().objective()
}

/// Over all masses in halves and all in thirds that no lower masses of their kind could replace.
fn by_enumeration(drawing: &Instance) -> f64 {
    let (objects, count) = (testing::objects(drawing), drawing.points.len());
    let least_in = |parts: u32| {
        let digits = move |code: u32| -> Vec<_> {
            (0..count as u32).map(|p| code / (parts + 1).pow(p) % (parts + 1)).collect()
        };
        let objects = &objects;
        (0..(parts + 1).pow(count as u32)).map(digits).filter(move |x| {
            let held = |points: &Vec<PointId>| points.iter().map(|&p| x[p]).sum::<u32>();
            let is_needed = |p| objects.iter().any(|o| o.contains(&p) && held(o) == parts);
            objects.iter().all(|o| held(o) >= parts)
                && PointId::all(count).all(|p| x[p] == 0 || is_needed(p))
        })
    };
    let as_bits = |x: Vec<u32>| x.iter().rev().fold(0, |bits, &bit| 2 * bits + bit);
    let hitting_sets: Vec<_> = least_in(1).map(as_bits).collect();
    let masses = [2, 3].into_iter().flat_map(|parts| {
        least_in(parts).map(move |x| x.iter().map(|&n| f64::from(n) / f64::from(parts)).collect())
    });
    masses.map(|x: Vec<f64>| ratio_for(&x, &hitting_sets)).fold(1.0, f64::max)
}

#[test]
fn a_proved_ratio_is_the_largest_that_enumeration_finds() {
    let random = &mut Random::new(5);
    let mut with_gap = 0;
    for case in 0..16 {
        let (directions, union_size) = ([2, 4, 3, 4][case % 4], 1 + case % 4 / 3);
        let shape = Shape { width: 3, height: 3, directions, union_size, weighted: true };
        let mut draws = std::iter::repeat_with(|| testing::random_instance(shape, random));
        let drawing = draws.find(|drawing| (6..=7).contains(&drawing.points.len())).unwrap();
        let worst = worst(&drawing);
        assert_eq!(worst.certainty, Certainty::Largest);
        assert_close(worst.ratio(), by_enumeration(&drawing));
        with_gap += usize::from(worst.has_gap);
    }
    assert!((4..16).contains(&with_gap), "{with_gap}");
}

#[test]
fn the_fano_plane_has_its_widest_gap_at_thirds() {
    let mut drawing = graph(7, std::iter::empty());
    for (line, step) in (0..7).flat_map(|line| [0, 1, 3].map(|step| (line, step))) {
        let v = (line + step) % 7;
        let group = Some(format!("line {line}"));
        drawing.segments.push(crate::Segment { group, ..grid::segment((v, v * v), (v, v * v)) });
    }
    let worst = worst(&drawing);
    assert_eq!(worst.certainty, Certainty::Largest);
    assert!(worst.ratio() >= 9.0 / 7.0 - 1e-9);
    assert_close(worst.ratio(), by_enumeration(&drawing));
}

#[test]
fn climbing_finds_a_gap_that_long_segments_hide() {
    // The paper's instance, with a cheap point inside each segment, so that its LP is integral.
    let mut drawing = gap::instance();
    for segment in drawing.segments.clone() {
        let (from, to) = (segment.from, segment.to);
        let middle =
            crate::Position::new(from.x() * 0.7 + to.x() * 0.3, from.y() * 0.7 + to.y() * 0.3);
        drawing.points.push(crate::Point::new(middle.unwrap(), 0.01));
    }
    let worst = worst_with(&drawing, Effort { seconds: 1e6, ..Effort::USUAL });
    assert_close(worst.own_ratio.unwrap(), 1.0);
    assert_eq!(worst.certainty, Certainty::BestFound);
    assert!(worst.ratio() >= 1.25 - 1e-9, "{}", worst.ratio());
}

#[test]
fn a_seed_repeats_its_weights() {
    let drawing = generate(&Recipe::Windows { points: 36, seed: 1 }).unwrap();
    let effort = Effort { seed: 3, starts: 6, seconds: 1e6 };
    assert_eq!(worst_with(&drawing, effort).instance, worst_with(&drawing, effort).instance);
}

#[test]
fn a_drawing_with_no_gap_keeps_its_weights() {
    let row = grid::drawn(&["3.1.4.1.5"], "ac bd ce");
    for drawing in [row, cycle(6), grid::drawn(&["7"], "aa")] {
        let worst = worst(&drawing);
        assert_eq!((worst.has_gap, worst.certainty), (false, Certainty::Largest));
        assert_eq!(worst.instance, drawing);
    }
    assert_close(worst(&grid::drawn(&["0.0"], "ab")).ratio(), 1.0);
}

#[test]
fn idle_points_are_the_twins_the_strays_and_those_off_the_cycle() {
    let mut drawing = grid::drawn(&["9.2.2.4", "1......", "2...2.3"], "ab bc fg af cg cd");
    drawing.points.push(drawing.points[1].clone());
    let worst = worst(&drawing);
    assert_eq!(worst.ratio_in_words(), "6/5 = 1.2");
    assert_eq!(worst.idle, [3, 4, 7, 8].map(PointId));
    let trimmed = worst.trimmed().unwrap();
    assert_eq!((trimmed.points.len(), trimmed.segments.len()), (5, 5));
}

#[test]
fn a_search_that_is_stopped_says_so_and_its_ratio_still_holds() {
    let drawing = generate(&Recipe::Windows { points: 100, seed: 1 }).unwrap();
    let mut stop = |_| ControlFlow::Break(());
    let worst = Reweighted::worst(&drawing, Effort::USUAL, &mut Watch::new(&mut stop)).unwrap();
    assert_eq!(worst.certainty, Certainty::Stopped);
    assert_close(proved_optimum(&worst.instance) / worst.lp, worst.ratio());
}

#[test]
fn what_has_no_worst_weights_is_told_why() {
    let refusal = |drawing: Instance| {
        Reweighted::worst(&drawing, Effort::USUAL, &mut Watch::silent()).err().unwrap().to_string()
    };
    assert_eq!(refusal(Instance::default()), "there is no segment, so there is no ratio");
    let bare = Instance::new(Vec::new(), vec![grid::segment((0, 0), (1, 0))]);
    assert!(refusal(bare).starts_with("segment 0 from (0, 0) to (1, 0) has no point"));
    assert!(refusal(cycle(501)).contains("the limit is 500 points"));
}
