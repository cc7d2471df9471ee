use super::*;
use crate::analysis::{GapStanding, GapVerdict};
use crate::format::link::Link;
use crate::geometry::PointId;
use crate::lessons::{Fingerprints, Task, challenges};

#[test]
fn the_challenge_and_the_task_agree_with_brute_force_in_any_unit_of_weight() {
    for unit in [1e-12, 1.0, 1e9] {
        let sketch = Sketch { grid: "1.2.2 ..... 2...3", ..ODD_CYCLE };
        let Link { mut instance, options, pinned, .. } = sketch.link(testing::seeded(1)).unwrap();
        let whole: Vec<_> = instance.points.iter().map(|point| point.weight).collect();
        instance.points.iter_mut().for_each(|point| point.weight *= unit);
        let sets = testing::objects(&instance);
        let subset = |bits: u32| PointId::all(5).filter(move |point| bits >> point.0 & 1 == 1);
        let cost = |bits| {
            let hits = sets.iter().all(|set| subset(bits).any(|point| set.contains(&point)));
            if hits { subset(bits).map(|point| whole[point]).sum() } else { f64::INFINITY }
        };
        let best = (0..32).min_by(|&a, &b| cost(a).total_cmp(&cost(b))).unwrap();
        let optimum: Vec<_> = subset(best).collect();

        let incidence = Incidence::new(&instance).unwrap();
        let run = Run::new(&instance, &incidence, &options, &pinned, &mut Watch::silent()).unwrap();
        let board = Board::new(&instance, &incidence, &run, Some(&optimum)).unwrap();
        let task = Task::read(&board, "cheapest").unwrap();
        for bits in 0..32 {
            let expected = f64::from(cost(bits) == cost(best));
            let picks: Vec<_> = subset(bits).collect();
            let by_hand =
                challenges::by_hand(&incidence, &run, Some(incidence.cost(&optimum)), &picks);
            let entries: Vec<_> = (0..5).map(|at| (bits >> at & 1).to_string()).collect();
            let asked = task.judge_entries(&board, &entries).unwrap();
            assert_eq!((by_hand.score, asked.score), (expected, expected), "{bits:b} in {unit}");
        }
    }
}

#[test]
fn a_gap_earns_its_share_of_the_way_to_the_papers() {
    let score = |standing, ratio: Option<f64>| {
        let figures = ratio.map(|ratio| [1.0, ratio, ratio]);
        challenges::wider_gap(&GapVerdict { standing, figures }).score
    };
    assert_eq!(score(GapStanding::Below, Some(1.0 + 1e-10)), 0.0);
    testing::assert_close(score(GapStanding::Below, Some(6.0 / 5.0)), 0.8);
    assert_eq!(score(GapStanding::Equal, Some(1.25 - 1e-10)), 1.0);
    assert_eq!(score(GapStanding::Beyond, Some(1.3)), 1.0);
    assert_eq!(score(GapStanding::Slanted, None), 0.0);
}

#[test]
fn a_fingerprint_changes_with_what_it_covers_and_nothing_else() {
    let changed = |edit: &dyn Fn(&mut Link)| {
        let mut link = LADDER.link(testing::seeded(1)).unwrap();
        let before = Fingerprints::of(link.clone());
        edit(&mut link);
        let after = Fingerprints::of(link);
        let all = |of: &Fingerprints| [of.layout, of.weights, of.masses, of.shifts];
        all(&before).iter().zip(all(&after)).filter(|&(&old, new)| old != new).count()
    };
    assert_eq!(changed(&|link| link.instance.title = "Week 3".into()), 0);
    assert_eq!(changed(&|link| link.instance.points[0].label = Default::default()), 0);
    assert_eq!(changed(&|link| link.pinned.shifts = Some(vec![0; 5])), 1);
    assert_eq!(changed(&|link| link.pinned.masses = None), 2);
    assert_eq!(changed(&|link| link.instance.points[0].weight = 7.0), 3);
    assert_eq!(changed(&|link| link.instance.segments.swap(0, 1)), 4);
}
