use super::{LADDER, on};
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::lessons::{Board, Steps, Task, instructive_seed, practice};
use crate::lp::mass;
use crate::progress::Watch;
use crate::random::Random;
use crate::run::Run;
use crate::testing::{self, Shape, assert_close};

/// From `m; k; …; a-g d-j; 14`: points, segments or a number for each step.
fn answer(board: &Board, steps: &str) -> Vec<f64> {
    let step = |phrase: &str| -> Vec<f64> {
        let mut numbers: Vec<_> = match (phrase.trim().parse(), board.points(phrase)) {
            (Ok(cost), _) => vec![cost],
            (_, Ok(points)) => points.iter().map(|point| point.0.into()).collect(),
            _ => board.segments(phrase).unwrap().iter().map(|segment| segment.0.into()).collect(),
        };
        numbers.push(-1.0);
        numbers
    };
    steps.split(';').flat_map(step).collect()
}

#[test]
fn each_step_is_judged_and_any_cheapest_repair_counts() {
    const PICKS: &str = "m; k; h; e; c";
    const BLOCKS: &str = "m; k; h; e; c; a-g d-j f-l i-o; a d g j; f i l o";
    on(LADDER, |board| {
        for (steps, outcome, done) in [
            ("n".into(), "no-tooth", "0"),
            (PICKS.into(), "unfinished", "5"),
            (format!("{PICKS}; a-g"), "unhit-overlooked", "5"),
            (format!("{PICKS}; a-g d-j f-l i-o; a d g"), "run-goes-on", "6"),
            (format!("{BLOCKS}; a j"), "dearer", "8"),
            (format!("{BLOCKS}; d; i; 10"), "cost-without-repairs", "10"),
            (format!("{BLOCKS}; d; i; -14"), "cost-wrong", "10"),
            (format!("{BLOCKS}; d; i; 14.005"), "cost-wrong", "10"),
            (format!("{BLOCKS}; d; i; 7"), "cost-is-count", "10"),
            (format!("{BLOCKS}; d; i; 14"), "right", "11"),
            (format!("{BLOCKS}; g; l; 14"), "right", "11"),
        ] {
            let verdict = Task::Steps.judge(board, &answer(board, &steps)).unwrap();
            let found = &verdict.details[verdict.details.len() - 2].1;
            assert_eq!((verdict.outcome, found.as_str()), (outcome, done), "{steps}");
        }
        for damaged in [[15.0, -1.0], [0.5, -1.0], [-2.0, -1.0], [f64::NAN, -1.0]] {
            assert!(Task::Steps.judge(board, &damaged).is_err());
        }
    });
}

#[test]
fn the_steps_of_any_drawing_in_two_directions_end_in_a_hitting_set() {
    for seed in 0..60 {
        let random = &mut Random::new(seed);
        let shape = Shape { union_size: 1 + seed as usize % 2, ..Shape::SMALL };
        let mut instance = testing::random_instance(shape, random);
        instance = testing::with_random_masses(instance, random);
        let direction = [[1, 0], [0, 1]][random.index(2)];
        let options = crate::Options { direction: Some(direction), ..testing::seeded(seed) };
        let (incidence, run) = testing::run(&instance, &options);
        let board = Board::new(&instance, &incidence, &run, None).unwrap();
        let solution = Task::Steps.question(&board).unwrap().solution;
        let progress = Steps::new(&board).unwrap().progress(&solution).unwrap();
        assert!(progress.next.is_none());

        let mut bought = Vec::new();
        for step in &progress.done {
            if matches!(format!("{:?}", step.kind).as_str(), "Picks" | "Repair") {
                bought.extend(step.answer.iter().map(|&number| PointId(number as u32)));
            }
            // The written shift, worked with as a student would, gives the same picks.
            let Some((_, written)) = &step.shift else { continue };
            let (shift, mut reached) = (written.parse::<f64>().unwrap(), 0.0);
            for point in &step.points {
                let tooth = shift + f64::ceil(reached - shift);
                reached += mass::to_f64(run.plan.mass[*point]);
                assert_eq!(tooth < reached, step.answer.contains(&point.0.into()));
            }
        }
        assert!(testing::hits_everything(&instance, &bought));
        assert_close(progress.done.last().unwrap().answer[0], incidence.cost(&bought));
    }
}

fn exercise(seed: u64) -> (Instance, Incidence, Run) {
    let link = practice(seed).unwrap();
    let (instance, watch) = (link.instance, &mut Watch::silent());
    let incidence = Incidence::new(&instance).unwrap();
    let run = Run::new(&instance, &incidence, &link.options, &link.pinned, watch).unwrap();
    (instance, incidence, run)
}

#[test]
fn every_exercise_has_optimal_masses_shifts_that_matter_and_a_repair_with_a_choice() {
    let mut seen = Vec::new();
    for seed in 0..60 {
        let (instance, incidence, run) = exercise(seed);
        assert_close(
            run.fractional.value,
            testing::run(&instance, &testing::seeded(1)).1.fractional.value,
        );
        let cost_with = |other| {
            let mut run = run.clone();
            let shifts = crate::rounding::lattice::random_shifts(5, &mut Random::new(other));
            run.set_shifts(&incidence, shifts).unwrap();
            run.cost
        };
        assert!((0..20).any(|other| cost_with(other) != run.cost));
        let has_choice = |block: &crate::rounding::Block| {
            let points = incidence.points_in(block.slots);
            let mut inside = testing::objects(&instance);
            inside.retain(|object| object.iter().all(|point| points.contains(point)));
            let weights = |object: &Vec<PointId>| incidence.cost(object) / object.len() as f64;
            inside.len() > 1
                && inside.iter().map(weights).sum::<f64>() > incidence.cost(&block.repair)
        };
        assert!(run.rounded().unwrap().blocks.iter().any(has_choice), "{seed}");
        assert!(!seen.contains(&(instance.segments.clone(), incidence.weights.clone())));
        seen.push((instance.segments, incidence.weights));
    }
}

#[test]
fn another_exercise_has_a_row_with_two_picks_and_a_repair_in_part_of_a_column() {
    for start in [7, 100, 200, 300, 400, u32::MAX] {
        let (instance, _, run) = exercise(instructive_seed(start).into());
        let rounded = run.rounded().unwrap();
        let at = |point: &PointId| instance.points[*point].at;
        let picks: Vec<_> = rounded.phase_one.iter().map(at).collect();
        assert!(picks.windows(2).any(|two| two[0].y == two[1].y));
        assert!(rounded.repair.iter().any(|point| picks.iter().any(|pick| pick.x == at(point).x)));
    }
}

#[test]
fn a_seed_gives_the_same_exercise_in_every_release() {
    let (instance, incidence, run) = exercise(7);
    assert_eq!(incidence.weights, [5, 8, 2, 3, 7, 5, 4, 9, 8, 3, 7, 5, 2, 4, 2].map(f64::from));
    assert_eq!((instance.segments.len(), run.cost), (18, 49.0));
}
