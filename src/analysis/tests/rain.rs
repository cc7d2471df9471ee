use super::{Case, cases, chance};
use crate::analysis::{Unrolled, ledger};
use crate::gallery::{grid, tight};
use crate::geometry::PointId;
use crate::instance::Mass;
use crate::random::Random;
use crate::testing::{self, Shape, assert_close};

/// With one, two and three directions rounded.
fn at_each_rate() -> impl Iterator<Item = Case> {
    (1..=3).flat_map(|rate| {
        let shape = Shape { directions: rate + 1, ..Shape::SMALL };
        let case = move |seed: u64| {
            let random = &mut Random::new(seed);
            let instance = testing::random_instance(shape, random);
            Case::new(testing::with_random_masses(instance, random), rate)
        };
        (0..2).map(case)
    })
}

fn unrolled(case: &Case, point: PointId) -> Unrolled<'_> {
    Unrolled::new(&case.incidence, case.plan(), point, 0).unwrap()
}

/// Within 4.5 standard deviations.
#[track_caller]
fn assert_likely(share: f64, probability: f64, count: u32) {
    let deviation = (probability * (1.0 - probability) / f64::from(count)).sqrt();
    assert!((share - probability).abs() <= 4.5 * deviation + 1e-9, "{share} is not {probability}");
}

#[test]
fn simulated_rain_matches_the_formulas_and_repairs_every_unhit_segment() {
    let (random, mut unhit) = (&mut Random::new(1), 0);
    for case in at_each_rate() {
        for point in case.points().step_by(4) {
            let column = unrolled(&case, point);
            let (forecast, showers) = (column.forecast(), column.showers(3_000, random));
            assert_likely(showers.wet, forecast.wet.exact, showers.count);
            assert_likely(showers.picked, forecast.wet.bound, showers.count);
            assert_likely(showers.marked, forecast.marked.exact, showers.count);
            assert!(forecast.marked.exact <= forecast.marked.bound);
            assert_eq!(showers.unrepaired, 0);
            unhit += showers.unhit;

            let windows: f64 = forecast.windows.iter().map(|window| window.probability).sum();
            let shown = windows * (1.0 - forecast.wet.exact);
            assert_close(shown, forecast.marked.exact * -(-4.0 * forecast.rate as f64).exp_m1());
        }
    }
    assert!(unhit > 500, "{unhit}");
}

#[test]
fn the_coupled_picks_of_a_column_are_distributed_as_phase_one_is() {
    let (random, count) = (&mut Random::new(2), 4_000);
    for case in cases(Shape::SMALL, 4) {
        let column = unrolled(&case, PointId(0));
        let points: Vec<_> = column.rain(&[]).patches.iter().map(|patch| patch.point).collect();
        let mut draw = |_| column.picks(&column.rain(&column.random_drops(random)), random);
        let (drawn, outcomes): (Vec<_>, _) = ((0..count).map(&mut draw).collect(), case.outcomes());
        for pattern in 0..1 << points.len() {
            let picks: Vec<_> = (0..points.len()).map(|at| pattern >> at & 1 == 1).collect();
            let exact = chance(&outcomes, |rounded| {
                points.iter().map(|point| rounded.phase_one.contains(point)).eq(picks.clone())
            });
            let times = drawn.iter().filter(|&drawn| *drawn == picks).count();
            assert_likely(times as f64 / f64::from(count), exact.min(1.0), count);
        }
    }
}

#[test]
fn the_marked_weight_lies_between_the_expected_repair_and_its_bound() {
    for case in at_each_rate().chain([Case::new(tight::instance(4), 1)]) {
        let (sums, rate) = (ledger(&case.incidence, &case.run), case.plan().primary.len());
        let marked = sums.marked.exact;
        assert!(sums.repair.unwrap() <= marked && marked <= sums.marked.bound);
        assert_close(sums.marked.bound, rate as f64 / (rate as f64).exp_m1() * sums.lp);
    }
}

#[test]
fn no_placing_of_the_drops_leaves_a_dry_segment_without_a_mark() {
    let mut instance = grid::drawn(&["1", "2", "3", "4", "5", "6"], "ac bd df");
    let tenths = [3, 3, 4, 3, 1, 6];
    instance.points.iter_mut().zip(tenths).for_each(|(p, n)| p.mass = Some(Mass::Fraction(n, 10)));
    instance.points.push(grid::point((1, 0), 1.0));
    instance.segments.push(grid::segment((0, 0), (1, 0)));
    instance.points[6].mass = Some(Mass::Decimal(1.0));
    let case = Case::new(instance, 1);
    let column = unrolled(&case, PointId(0));
    // At tenths, drops and marks fall exactly on the ends of intervals.
    for (first, second) in (-30..0).flat_map(|first| (-15..=20).map(move |second| (first, second)))
    {
        let rain = column.rain(&[first, second].map(|tenths| f64::from(tenths) / 10.0));
        for roof in rain.roofs.iter().filter(|roof| roof.dry) {
            let mut under = rain.patches.iter().filter(|p| roof.from <= p.from && p.to <= roof.to);
            assert!(under.any(|patch| patch.marked), "{first} {second}");
        }
        assert!(rain.cheapest_repair <= rain.marked_weight);
    }
    assert!(column.rain(&column.opening_drops()).roofs.iter().any(|roof| roof.dry));
    let rain = column.rain(&[-0.4, 1.9]);
    let marked = rain.patches.iter().filter(|patch| patch.marked).map(|patch| patch.point.0);
    assert_eq!(marked.collect::<Vec<_>>(), [4, 1]);
    assert_eq!((rain.marked_weight, rain.cheapest_repair), (7.0, 4.0));
}

#[test]
fn a_long_column_is_shown_around_its_point() {
    let case = Case::new(tight::instance(7), 1);
    let point = PointId(49 * 30);
    let rain = unrolled(&case, point).rain(&[]);
    assert!(!rain.is_whole && rain.patches.len() == 24 && rain.patches[12].point == point);
    assert_eq!(rain.roofs.len(), 24 - 6);
}

#[test]
fn of_many_segments_only_the_shortest_are_shown() {
    let mut instance = tight::instance(3);
    instance.segments.extend((3..9).map(|top| grid::segment((0, 0), (0, top))));
    let rain = unrolled(&Case::new(instance, 1), PointId(0)).rain(&[]);
    assert_eq!(rain.roofs.len(), 7);
    rain.roofs.iter().for_each(|roof| assert_close(roof.to - roof.from, 1.0));
}
