use super::*;
use crate::analysis::histogram::{bars, grain};
use crate::analysis::{Experiment, cost_of};
use crate::testing::assert_close;

#[test]
fn ten_thousand_roundings_agree_with_enumeration_and_each_bar_replays() {
    for case in cases(Shape::SMALL, 2) {
        let mut experiment = Experiment::new(&case.incidence, 7);
        let mut batches = 0;
        while !experiment.is_done() {
            experiment.advance(&case.incidence, case.plan());
            batches += 1;
        }
        let (tally, outcomes) = (experiment.tally(case.plan()), case.outcomes());
        assert!(batches > 40);
        assert_eq!(tally.bars.iter().map(|bar| bar.count).sum::<usize>(), 10_000);

        let expected = mean(&outcomes, |r| case.cost(r));
        let deviation = mean(&outcomes, |r| (case.cost(r) - expected).powi(2)).sqrt();
        assert!((tally.mean - expected).abs() <= 4.0 * tally.error + 1e-9);
        assert!((100.0 * tally.error - deviation).abs() <= 0.05 * deviation + 1e-9);
        for bar in &tally.bars {
            let inside = |cost: f64| (bar.from..bar.to).contains(&cost);
            let exact = chance(&outcomes, |r| inside(case.cost(r)));
            assert!((bar.count as f64 / 1e4 - exact).abs() < 0.02);
            let shifts = Experiment::shifts(case.plan(), tally.seed, bar.example);
            assert!(inside(cost_of(&case.incidence, case.plan(), shifts)));
        }
        assert!(!tally.frequencies.is_empty() && tally.furthest < 0.02);
        for point in &tally.frequencies {
            assert_close(point.chance, chance(&outcomes, |r| r.phase_one.contains(&point.point)));
            assert!((point.observed - point.chance).abs() <= tally.furthest);
        }
    }
}

#[test]
fn the_grain_is_the_weights_common_divisor() {
    assert_eq!(grain(&[10.0, 0.0, 25.0]), Some(5.0));
    assert_eq!(grain(&[0.3, 1.2]), Some(0.3));
    assert_eq!(grain(&[1.0, 1.0 / 3.0]), None);
    assert_eq!(grain(&[1e-20]), None);
    assert_eq!(grain(&[1e100]), None);
}

#[test]
fn few_whole_costs_get_a_centred_bar_each() {
    let found = bars(&[12.0, 10.0, 12.0, 15.0], Some(1.0));
    let summary: Vec<_> = found.iter().map(|b| (b.from, b.to, b.count, b.example)).collect();
    assert_eq!(summary, [(9.5, 10.5, 1, 1), (11.5, 12.5, 2, 0), (14.5, 15.5, 1, 3)]);
}

#[test]
fn evenly_spread_costs_give_even_bars() {
    for step in [1.0, 0.1, 7.0] {
        let costs: Vec<_> = (1_000..1_100).map(|n| f64::from(n) * step).collect();
        assert!(bars(&costs, Some(step)).iter().all(|bar| bar.count == 5));
    }
}

#[test]
fn real_costs_of_any_size_fall_inside_their_bars() {
    for scale in [1e-30, 1.0, 1e90] {
        let costs: Vec<_> = (1..500).map(|n| scale * f64::from(n).sqrt()).collect();
        let found = bars(&costs, None);
        assert!((10..=25).contains(&found.len()));
        assert!(found.iter().all(|bar| bar.from <= bar.least && bar.most < bar.to));
    }
    assert_eq!(bars(&[0.1 + 0.2, 0.3], None).len(), 1);
    assert_eq!(bars(&[0.0, 0.0], Some(1.0)).len(), 1);
}
