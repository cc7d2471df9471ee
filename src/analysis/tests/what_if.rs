use super::*;
use crate::analysis::{independent, ledger, shared_shift};
use crate::testing::assert_close;

#[test]
fn independent_coins_miss_segments_as_enumeration_says() {
    for case in cases(Shape { height: 3, ..Shape::SMALL }, 8) {
        let sets = testing::objects(&case.instance);
        let is_level =
            |&s: &usize| case.instance.segments[s].from.y == case.instance.segments[s].to.y;
        let level: Vec<_> = (0..sets.len()).filter(is_level).collect();
        let toss = |heads: u32| {
            let side = |p: PointId| {
                let mass = mass::to_f64(case.plan().mass[p]);
                if heads >> p.0 & 1 == 1 { mass } else { 1.0 - mass }
            };
            let missed = level.iter().filter(|&&s| sets[s].iter().all(|p| heads >> p.0 & 1 == 0));
            (case.points().map(side).product(), missed.copied().collect::<Vec<_>>())
        };
        let tosses: Vec<(f64, _)> = (0..1 << case.points().count()).map(toss).collect();

        let view = independent(&case.incidence, case.plan(), 3);
        assert_close(view.any_missed, chance(&tosses, |missed| !missed.is_empty()));
        assert_close(view.expected_missed, mean(&tosses, |missed| missed.len() as f64));
        assert!(!view.risks.is_empty());
        for risk in &view.risks {
            assert_close(risk.chance, chance(&tosses, |m| m.contains(&risk.segment.index())));
        }
        let (likelihood, missed) = toss(view.picked.iter().map(|p| 1 << p.0).sum());
        let mut shown: Vec<_> = view.missed.iter().map(|segment| segment.index()).collect();
        shown.sort_unstable();
        assert!(likelihood > 0.0);
        assert_eq!(shown, missed);
    }
}

#[test]
fn a_shared_shift_behaves_as_enumeration_says() {
    let mut broken = 0;
    for case in cases(Shape::SMALL, 10) {
        // Every mass in these cases is a multiple of 1/12, so 24 shifts see every outcome.
        assert!(case.plan().mass.iter().all(|mass| mass.is_multiple_of(UNIT / 12)));
        let at = |part: u64| {
            let shifts = vec![part * UNIT / 24; case.plan().rows.len()];
            (1.0 / 24.0, rounding::round(&case.incidence, case.plan(), shifts))
        };
        let (shared, separate): (Vec<_>, _) = ((0..24).map(at).collect(), case.outcomes());
        for point in case.points().map(Some).chain([None]) {
            let view = shared_shift(&case.incidence, case.plan(), point);
            assert!(view.exact);
            assert_close(view.expected, mean(&shared, |r| case.cost(r)));
            for (depth, joint) in view.run.iter().enumerate() {
                let run = &view.run[..=depth];
                let spared = |r: &Rounded| run.iter().all(|j| !r.phase_one.contains(&j.point));
                assert_close(joint.shared, chance(&shared, spared));
                assert_close(joint.product, chance(&separate, spared));
                for (_, rounded) in &shared {
                    let shift = mass::to_f64(rounded.shifts[0]);
                    let holds =
                        |ranges: &[[f64; 2]]| ranges.iter().any(|r| (r[0]..r[1]).contains(&shift));
                    assert_eq!(holds(&joint.picking), rounded.phase_one.contains(&joint.point));
                    assert_eq!(holds(&joint.sparing), spared(rounded));
                }
            }
            assert_eq!(view.breaks_tail, view.run.iter().any(|joint| joint.shared > joint.bound));
            broken += usize::from(point.is_none() && view.breaks_tail);
        }
    }
    assert!(broken > 0);
}

#[test]
fn on_a_square_grid_a_shared_shift_breaks_the_guarantee() {
    let case = Case::new(full_grid(5, 5), 1);
    let view = shared_shift(&case.incidence, case.plan(), None);
    // One whole column is picked, and the other four need a repair.
    assert_close(view.expected, 9.0);
    assert_close(view.run[view.witness].shared, 0.8);
    assert!(view.breaks_tail && view.expected > ledger(&case.incidence, &case.run).guarantee);
}
