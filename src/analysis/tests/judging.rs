use super::*;
use crate::analysis::challenges::GapStanding;
use crate::analysis::worst::worst_within;
use crate::analysis::{cost_of, gap_verdict, hand_picked, prices, worst_shifts};
use crate::testing::assert_close;

#[test]
fn the_worst_shifts_are_the_worst_of_all_and_a_search_does_not_claim_so() {
    let mut searched = 0;
    for case in cases(Shape::SMALL, 10) {
        let outcomes = case.outcomes();
        let most = outcomes.iter().map(|(_, r)| case.cost(r)).fold(0.0, f64::max);
        let exact = worst_shifts(&case.incidence, case.plan());
        assert!(exact.proved);
        assert_close(exact.cost, most);
        assert_eq!(exact.varies, outcomes.iter().any(|(_, r)| case.cost(r) < most - 1e-6));

        let found = worst_within(&case.incidence, case.plan(), outcomes.len() - 1);
        assert!(!found.proved && found.tried < outcomes.len());
        searched += usize::from(found.cost == most);
        for worst in [exact, found] {
            let shifts = worst.shifts.iter().map(|&u| lattice::shift_from_f64(u)).collect();
            assert_close(cost_of(&case.incidence, case.plan(), shifts), worst.cost);
        }
    }
    assert!(searched >= 7, "the search found the worst in only {searched} of 10");
}

#[test]
fn a_hand_picked_set_is_judged_by_the_definition() {
    let mut random = Random::new(5);
    for union_size in [1, 2].repeat(20) {
        let instance = testing::random_instance(Shape { union_size, ..Shape::SMALL }, &mut random);
        let incidence = Incidence::new(&instance).unwrap();
        let picks: Vec<_> =
            PointId::all(instance.points.len()).filter(|_| random.chance(0.6)).collect();
        let sets = testing::objects(&instance);
        let unhit = |without: Option<PointId>| {
            let hit = |p: &PointId| picks.contains(p) && Some(*p) != without;
            sets.iter().filter(|set| !set.iter().any(hit)).count()
        };
        let verdict = hand_picked(&incidence, &[&picks[..], &picks, &[PointId(99)]].concat());
        let spare: Vec<_> =
            picks.iter().copied().filter(|&p| unhit(Some(p)) == unhit(None)).collect();
        assert_eq!((verdict.missed_count, verdict.spare), (unhit(None), spare));
        assert_close(verdict.cost, picks.iter().map(|&p| instance.points[p].weight).sum());
    }
}

#[test]
fn a_gap_is_stated_only_when_it_is_certain_and_within_the_rules() {
    let first = |shape| cases(shape, 1).remove(0);
    let standing = |case: &Case, ratio: Option<f64>| {
        let lp = &case.run.fractional;
        let verdict = gap_verdict(&case.incidence, lp, &mut || ratio.map(|r| r * lp.value));
        (verdict.standing, verdict.figures.is_some())
    };
    let mut plain = first(Shape::SMALL);
    assert_eq!(standing(&plain, Some(1.2)), (GapStanding::Below, true));
    assert_eq!(standing(&plain, Some(1.25 + 1e-10)), (GapStanding::Equal, true));
    assert_eq!(standing(&plain, Some(1.26)), (GapStanding::Beyond, true));
    assert_eq!(standing(&plain, None), (GapStanding::Unproved, false));
    plain.run.fractional.lower_bound *= 0.999;
    assert_eq!(standing(&plain, Some(1.3)), (GapStanding::LpInexact, false));
    let slanted = first(Shape { directions: 3, ..Shape::SMALL });
    assert_eq!(standing(&slanted, Some(1.3)), (GapStanding::Slanted, false));
    let unions = first(Shape { union_size: 2, ..Shape::SMALL });
    assert_eq!(standing(&unions, Some(1.3)), (GapStanding::Unions, false));
}

#[test]
fn prices_load_each_point_as_the_definition_says_and_add_up_to_the_lp() {
    let unions = cases(Shape { union_size: 2, ..Shape::SMALL }, 1);
    for case in cases(Shape::SMALL, 6).into_iter().chain(unions) {
        let view = prices(&case.incidence, &case.run.fractional);
        assert!((view.total - case.run.fractional.lower_bound).abs() < 1e-6);
        assert_eq!(view.meets_masses, case.run.fractional.gap() == 0.0);
        assert_eq!(view.loads.len(), case.points().count());
        for load in &view.loads {
            let at = case.instance.points[load.point].at;
            let through = view.prices.iter().filter(|price| {
                price.segments.iter().any(|&s| testing::lies_on(at, &case.instance.segments[s]))
            });
            assert_close(load.load, through.map(|price| price.price).sum());
            assert!(load.load <= load.weight + 1e-9);
            // Complementary slackness.
            assert!(load.tight || case.run.fractional.mass[load.point] == 0 || !view.meets_masses);
        }
    }
}
