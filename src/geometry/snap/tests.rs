use super::measure::gap;
use super::{Slack, barely_missed, snap};
use crate::geometry::{Incidence, Position};
use crate::instance::{Instance, Point, Segment};
use crate::random::Random;

/// Half of the last of three decimal places.
const ROUNDING: f64 = 5e-4;

fn real(random: &mut Random, low: f64, high: f64) -> f64 {
    low + (high - low) * random.below(1 << 40) as f64 / (1u64 << 40) as f64
}

fn rounded([x, y]: [f64; 2]) -> Position {
    Position::new((x * 1e3).round() / 1e3, (y * 1e3).round() / 1e3).unwrap()
}

fn even_slack(instance: &Instance, point: f64, segment: f64) -> Slack {
    let mut slack = Slack::default();
    instance.points.iter().for_each(|_| slack.add_point(point));
    instance.segments.iter().for_each(|_| slack.add_segment(segment));
    slack
}

/// Segments across a square, and a point at each crossing, both saved with few digits.
/// Returns the points that each segment was meant to hold.
fn crossings(
    random: &mut Random,
    [level, upright, slanted]: [usize; 3],
) -> (Instance, Vec<Vec<usize>>) {
    let mut ends = Vec::new();
    for number in 0..level + upright + slanted {
        let band = |low: f64| low + 37.0 * number as f64;
        let [a, b] = [0; 2].map(|_| real(random, band(150.0), band(170.0)));
        ends.push(match number {
            _ if number < level => [[100.0, a], [700.0, a]],
            _ if number < level + upright => [[a, 100.0], [a, 700.0]],
            _ if number % 2 == 0 => [[100.0, b / 3.0], [700.0, 500.0 + a / 3.0]],
            _ => [[a / 3.0, 700.0], [500.0 + b / 3.0, 60.0]],
        });
    }
    let (mut points, mut meant) = (Vec::new(), vec![Vec::new(); ends.len()]);
    for (i, [p, q]) in ends.iter().enumerate() {
        for (j, [r, s]) in ends[..i].iter().enumerate() {
            let side =
                |at: &[f64; 2]| (s[0] - r[0]) * (at[1] - r[1]) - (s[1] - r[1]) * (at[0] - r[0]);
            let at = [0, 1].map(|k| p[k] + (q[k] - p[k]) * side(p) / (side(p) - side(q)));
            if at.iter().all(|value| (110.0..690.0).contains(value)) {
                [i, j].iter().for_each(|&segment| meant[segment].push(points.len()));
                let dragged = at.map(|value| value + real(random, -ROUNDING, ROUNDING));
                points.push(Point::new(rounded(dragged), 1.0));
            }
        }
    }
    let segments = ends.iter().map(|&[from, to]| Segment::new(rounded(from), rounded(to)));
    (Instance::new(points, segments.collect()), meant)
}

fn held(instance: &Instance) -> Vec<Vec<usize>> {
    let incidence = Incidence::new(instance).unwrap();
    let on = |object| {
        let mut numbers: Vec<_> = incidence.points_of(object).map(|point| point.index()).collect();
        numbers.sort_unstable();
        numbers
    };
    incidence.objects().map(on).collect()
}

#[test]
fn points_that_were_rounded_off_their_crossings_are_put_back() {
    let mut random = Random::new(1);
    for counts in [[5, 5, 0], [1, 0, 1], [0, 0, 2], [1, 1, 1], [4, 0, 1], [3, 1, 1]] {
        for _ in 0..40 {
            let (mut instance, meant) = crossings(&mut random, counts);
            let slack = even_slack(&instance, 2.0 * ROUNDING, ROUNDING);
            let moved = snap(&mut instance, &slack);
            assert_eq!(held(&instance), meant, "{counts:?}: {instance:?}");
            assert!(moved.furthest < 0.02 && moved.tied.is_empty());
        }
    }
}

#[test]
fn a_gap_that_no_move_can_close_is_tied() {
    let mut random = Random::new(2);
    for _ in 0..40 {
        let (mut instance, meant) = crossings(&mut random, [3, 3, 4]);
        let slack = even_slack(&instance, 2.0 * ROUNDING, ROUNDING);
        assert!(!snap(&mut instance, &slack).tied.is_empty());
        assert_eq!(held(&instance), meant);
        assert_eq!(barely_missed(&instance, &even_slack(&instance, 0.0, ROUNDING)), []);
    }
}

#[test]
fn the_search_finds_what_testing_every_pair_does() {
    let mut random = Random::new(3);
    let mut total = 0;
    for round in 0..60 {
        let mut place = || {
            let [x, y] = [0; 2].map(|_| random.index(5) as f64 + random.index(3) as f64 * 0.004);
            Position::new(x, y).unwrap()
        };
        let points = (0..40).map(|_| Point::new(place(), 1.0)).collect();
        let segment = |number| {
            let (from, to) = (place(), place());
            let to = if number % 2 == 0 { to } else { Position { y: from.y, ..to } };
            Segment { line: round % 3 == 0 && from != to, ..Segment::new(from, to) }
        };
        let instance = Instance::new(points, (0..20).map(segment).collect());
        let found = barely_missed(&instance, &even_slack(&instance, 0.0, 0.005));
        for (s, segment) in instance.segments.iter().enumerate() {
            for (p, point) in instance.points.iter().enumerate() {
                let is_found = found.iter().any(|miss| (miss.point, miss.segment) == (p, s));
                match gap(segment, point.at) / 1e9 {
                    0.0 | 0.0072.. => assert!(!is_found),
                    ..0.005 => assert!(is_found),
                    _ => {}
                }
            }
        }
        total += found.len();
    }
    assert!(total > 500);
}
