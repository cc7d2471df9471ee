use super::{proved_optimum, rounded};
use crate::error::Error;
use crate::gallery::grid::{self, Grid};
use crate::gallery::odd_cycle::{Explanation, Ringed, make_fractional};
use crate::gallery::{Recipe, example, generate};
use crate::geometry::PointId;
use crate::instance::{Instance, Mass};
use crate::progress::Watch;
use crate::random::Random;
use crate::testing::{lies_on, optimum};

fn changed(instance: &Instance) -> Result<(Ringed, Explanation), Error> {
    make_fractional(instance, &mut Watch::silent())
}

/// Scattered points, with strokes that start at one and run some way along its row or column.
fn doodle(points: usize, random: &mut Random) -> Instance {
    let side = (points as f64 * random.between(15, 50) as f64 / 10.0).sqrt().ceil() as i64;
    let cells = Grid::with_count(side, side, points, random).cells();
    let heaviest = [1, 9][random.index(2)];
    let stroke = |number: usize| {
        let ((x, y), along) = (cells[random.index(points)], number as i64 % 2);
        let length = random.between(1, 5) * [1, -1][random.index(2)];
        grid::segment((x, y), (x + length * along, y + length * (1 - along)))
    };
    let segments = (0..points * 2 / 3).map(stroke).collect();
    let point = |&cell| grid::point(cell, random.between(1, heaviest) as f64);
    Instance::new(cells.iter().map(point).collect(), segments)
}

/// Drawings of 10 to 60 points with both directions and an integral LP, of five kinds in turn.
fn drawings() -> impl Iterator<Item = Instance> {
    let drawing = |seed: u64| {
        let random = &mut Random::new(seed);
        let points = random.between(10, 60) as usize;
        let unweighted = random.chance(0.5);
        match seed % 5 {
            0 => generate(&Recipe::Streets { points, seed }).unwrap(),
            1 => generate(&Recipe::Lines { points, seed }).unwrap(),
            2 => generate(&Recipe::Random { points, seed, directions: 2, union: 1, unweighted })
                .unwrap(),
            _ => doodle(points, random),
        }
    };
    (0..).map(drawing).filter(|drawing| {
        let vertical = drawing.segments.iter().filter(|s| s.from.x == s.to.x).count();
        (10..=60).contains(&drawing.points.len())
            && (1..drawing.segments.len()).contains(&vertical)
            && rounded(drawing, 1).lp.mass.iter().all(|mass| mass.fract() == 0.0)
    })
}

/// Checks all that is promised of a change, and returns how many edits it has.
#[track_caller]
fn checked_edits(old: &Instance) -> usize {
    let (ringed, explanation) = changed(old).unwrap();
    let new = &ringed.instance;
    let lp = rounded(new, 1).lp;
    let mut weights: Vec<_> = old.points.iter().map(|p| p.weight).filter(|&w| w > 0.0).collect();
    weights.sort_by(f64::total_cmp);
    let median = weights.get(weights.len() / 2).copied().unwrap_or(1.0);
    assert!(proved_optimum(new) - lp.value >= 0.29 * median, "{new:?}");
    let is_whole = |&point: &PointId| new.points[point].weight.fract() == 0.0;
    assert!(median < 1.0 || explanation.changed_points.iter().all(is_whole), "{new:?}");

    let Explanation { ring_points, ring_segments, changed_points, .. } = &explanation;
    assert!(ring_points.len() % 2 == 1 && ring_points.iter().all(|&p| lp.mass[p] == 0.5));
    for (at, &segment) in ring_segments.iter().enumerate() {
        let on_it = |&&point: &&PointId| lies_on(new.points[point].at, &new.segments[segment]);
        let ends = [ring_points[at], ring_points[(at + 1) % ring_points.len()]];
        assert!(
            ends.iter().all(|end| on_it(&end)) && ring_points.iter().filter(on_it).count() == 2
        );
    }

    assert!(new.segments.starts_with(&old.segments));
    for (point, before) in PointId::all(old.points.len()).zip(&old.points) {
        assert_eq!(new.points[point].at, before.at);
        assert_eq!(new.points[point].weight != before.weight, changed_points.contains(&point));
    }
    assert_eq!(explanation.changes.len(), ringed.edits(old) + usize::from(old.has_masses()));
    ringed.edits(old)
}

/// Every drawing must succeed. Returns the numbers of edits, ascending.
fn survey(count: usize) -> Vec<usize> {
    let mut edits: Vec<_> = drawings().take(count).map(|old| checked_edits(&old)).collect();
    edits.sort_unstable();
    edits
}

#[test]
fn random_drawings_get_a_gap_from_a_few_edits() {
    let edits = survey(40);
    assert!(edits[20] <= 6 && edits[37] <= 10, "{edits:?}");
}

#[test]
#[ignore = "the measurement in docs/constructions.md"]
fn two_hundred_drawings() {
    let edits = survey(200);
    for same in edits.chunk_by(|a, b| a == b) {
        println!("{} edits: {} drawings", same[0], same.len());
    }
}

#[test]
fn one_weight_or_one_segment_is_enough_when_a_ring_is_nearly_there() {
    let heavy = grid::drawn(&["9.2.2", ".....", "2...2"], "ab bc de ad ce");
    let (ringed, explanation) = changed(&heavy).unwrap();
    assert_eq!(explanation.changes, ["Changed the weight of a from 9 to 2."]);
    assert_eq!(explanation.outcome, "The LP's value is 5, and OPT is 6.");
    assert_eq!(optimum(&ringed.instance), 6.0);

    let open = grid::drawn(&["1.1.1", ".....", "1...1"], "ab bc ad ce");
    assert_eq!(changed(&open).unwrap().1.changes, ["Added a segment from d to e."]);
}

#[test]
fn weights_in_tenths_still_give_whole_weights_and_a_gap_that_shows() {
    let small = drawings().filter(|drawing| drawing.points.len() <= 16);
    for (mut old, seed) in small.take(12).zip(0..) {
        let random = &mut Random::new(seed);
        old.points.iter_mut().for_each(|point| point.weight = random.between(10, 40) as f64 / 10.0);
        if rounded(&old, 1).lp.mass.iter().all(|mass| mass.fract() == 0.0) {
            checked_edits(&old);
            let new = changed(&old).unwrap().0.instance;
            assert!(proved_optimum(&new) >= 1.03 * rounded(&new, 1).lp.value, "{new:?}");
        }
    }
}

#[test]
fn odd_drawings_work_too() {
    let ring = || grid::drawn(&["9.2.2", ".....", "2...2"], "ab bc de ad ce");
    let scaled = |factor: f64| {
        let mut instance = ring();
        instance.points.iter_mut().for_each(|point| point.weight *= factor);
        instance
    };
    let mut twins = ring();
    twins.points.extend(ring().points);
    let mut given = example("odd-cycle").unwrap().instance().unwrap();
    given.points.iter_mut().for_each(|point| point.mass = Some(Mass::Decimal(1.0)));
    let crossed = grid::drawn(&["1.", ".1"], "ab!");
    let lone = grid::drawn(&["1"], "aa");
    for old in
        [scaled(0.0), scaled(0.1), scaled(1e6), scaled(1.0 / 3.0), twins, given, crossed, lone]
    {
        checked_edits(&old);
    }
    assert_eq!(checked_edits(&Instance::default()), 10);
}

#[test]
fn what_cannot_or_need_not_change_is_told_why() {
    let refusal = |instance: Instance| changed(&instance).err().unwrap().to_string();
    assert_eq!(
        refusal(example("odd-cycle").unwrap().instance().unwrap()),
        "This drawing is fractional already. The LP's value is 2.5, and OPT is 3."
    );
    let bare = Instance::new(Vec::new(), vec![grid::segment((0, 0), (1, 0))]);
    assert!(refusal(bare).starts_with("segment 0 from (0, 0) to (1, 0) has no point"));
    let large = generate(&Recipe::Windows { points: 2_000, seed: 1 }).unwrap();
    assert!(refusal(large).contains("the limit is 1000 points"));
}
