use std::f64::consts::E;

use super::{proved_optimum, rounded};
use crate::gallery::{gap, tight};
use crate::geometry::PointId;
use crate::testing::{assert_close, objects, optimum};

#[test]
fn the_gap_is_five_quarters() {
    let instance = gap::instance();
    let lp = rounded(&instance, 1).lp;
    assert_close(lp.lower_bound, 8.0);
    assert_eq!(lp.mass, [0.5; 16]);
    assert_eq!(optimum(&instance), 10.0);
}

#[test]
fn the_gaps_cycles_follow_its_segments_and_share_out_its_points() {
    let segments = objects(&gap::instance());
    for cycle in gap::CYCLES {
        for (at, &from) in cycle.iter().enumerate() {
            let mut ends = vec![PointId(from), PointId(cycle[(at + 1) % cycle.len()])];
            ends.sort_unstable();
            assert!(segments.contains(&ends), "{ends:?}");
        }
    }
    let mut points = gap::CYCLES.concat();
    points.sort_unstable();
    assert_eq!(points, Vec::from_iter(0..16));
}

#[test]
fn the_tight_family_meets_its_closed_form() {
    assert_close(tight::optimum(2) * tight::ratio(2), 10.25);
    assert!((tight::optimum(3) * tight::ratio(3) - 36.8144).abs() < 5e-5);
    for k in 2..=4 {
        let solution = rounded(&tight::instance(k), k as u64);
        assert_close(solution.lp.value, tight::optimum(k));
        assert_eq!(solution.phase_one.unwrap().len(), k * k * k);
        assert_close(solution.expected.unwrap(), tight::optimum(k) * tight::ratio(k));
    }
    assert_eq!(optimum(&tight::instance(2)), tight::optimum(2));
    assert_eq!(proved_optimum(&tight::instance(3)), tight::optimum(3));
}

#[test]
fn the_tight_ratio_rises_to_the_unweighted_factor() {
    let limit = 1.0 + 1.0 / (E - 1.0);
    assert!((2..200).all(|k| tight::ratio(k) < tight::ratio(k + 1)));
    assert!((limit - 2e-4..limit).contains(&tight::ratio(10_000)));
}
