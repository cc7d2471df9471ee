use std::collections::HashSet;

use super::{LADDER, ODD_CYCLE};
use crate::format::link::Link;
use crate::geometry::{Incidence, PointId};
use crate::lessons::variants::{Asked, AskedOption, Needs, ScreenVariant, choose, restore};
use crate::lessons::{Sketch, practice};
use crate::lp::mass::{self, UNIT};
use crate::testing;

fn link_of(sketch: Sketch) -> Link {
    sketch.link(testing::seeded(1)).unwrap()
}

fn asking(link: &Link, asked: Asked) -> Needs {
    Needs { drawing: link.encode(), asked: Some(asked), ..Needs::default() }
}

fn task(link: &Link, task: &str) -> Needs {
    asking(link, Asked::Task { task: task.into() })
}

fn number(link: &Link, key: &str) -> Needs {
    asking(link, Asked::Number { key: key.into(), traps: Vec::new() })
}

fn students(count: usize) -> impl Iterator<Item = String> {
    (0..count).map(|at| format!("s{at}"))
}

fn stamps(student: &str, screens: &[Needs]) -> Vec<String> {
    choose(student, screens).into_iter().map(|variant| variant.stamp).collect()
}

fn variant_of(base: &Link, student: &str, screen: &Needs) -> Link {
    let stamp = stamps(student, std::slice::from_ref(screen)).remove(0);
    restore(base, student, &stamp).unwrap().expect("it is varied")
}

fn weights(link: &Link) -> Vec<u64> {
    link.instance.points.iter().map(|point| point.weight as u64).collect()
}

/// By brute force, with the points as the bits of a number.
fn cheapest_set(link: &Link) -> (f64, u32) {
    let incidence = Incidence::new(&link.instance).unwrap();
    let points = |set: u32| -> Vec<_> {
        PointId::all(incidence.point_count()).filter(|point| set >> point.0 & 1 == 1).collect()
    };
    let sets =
        (0..1 << incidence.point_count()).filter(|&s| incidence.missed_by(&points(s)).is_empty());
    sets.map(|set| (incidence.cost(&points(set)), set)).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}

#[test]
fn each_student_has_their_own_weights_and_the_claims_hold_on_them() {
    let base = link_of(ODD_CYCLE);
    let claims = vec!["weight(a) <= weight(b)".into(), "lp < opt".into()];
    let screen = Needs { claims, ..number(&base, "opt") };
    let mut seen = HashSet::new();
    for student in students(40) {
        let variant = variant_of(&base, &student, &screen);
        let own = weights(&variant);
        assert!(own[0] <= own[1]);
        // On an odd cycle, a vertex of the LP is a hitting set or has 1/2 everywhere.
        assert_eq!(variant.pinned.masses, Some(vec![UNIT / 2; 5]));
        assert!(own.iter().sum::<u64>() as f64 / 2.0 < cheapest_set(&variant).0);
        seen.insert(own);
    }
    assert!(seen.len() > 35, "{}", seen.len());
}

#[test]
fn where_the_lp_is_whole_the_cheapest_set_differs_between_students() {
    let row = Sketch { grid: "3141592", segments: "ac bd ce dg", masses: "", shifts: "" };
    let base = link_of(row);
    let set =
        |student: String| cheapest_set(&variant_of(&base, &student, &task(&base, "cheapest"))).1;
    assert!(students(30).map(set).collect::<HashSet<_>>().len() > 5);
}

#[test]
fn a_repair_is_still_needed_and_no_lattice_point_is_near_an_end() {
    let base = link_of(LADDER);
    for student in students(15) {
        let variant = variant_of(&base, &student, &task(&base, "repair d"));
        let shifts: Vec<_> = variant.pinned.shifts.unwrap().into_iter().map(mass::to_f64).collect();
        // The first column's point is picked below 1/3. From the bottom, its rows are m, j, g, d, a.
        let is_unpicked = |row: usize| shifts[row] > 1.0 / 3.0;
        assert!(
            is_unpicked(3) && is_unpicked(2) && (is_unpicked(4) || is_unpicked(1)),
            "{shifts:?}"
        );
        assert!(shifts.iter().all(|shift| (3.0 * shift - (3.0 * shift).round()).abs() > 0.05));
    }
}

#[test]
fn a_stamp_is_refused_for_another_id_drawing_or_variant() {
    let base = practice(3).unwrap();
    let screen = [task(&base, "steps")];
    let (own, other) = (stamps("ann", &screen).remove(0), stamps("bob", &screen).remove(0));
    let refusal =
        |base, student, stamp: &str| restore(base, student, stamp).unwrap_err().to_string();
    assert!(refusal(&base, "ann", &other).contains("does not belong"));
    let relabelled = format!("{}{}", &own[..8], &other[8..]);
    assert!(refusal(&base, "ann", &relabelled).contains("does not belong"));
    let cycle = link_of(ODD_CYCLE);
    assert!(refusal(&cycle, "ann", &own).contains("another drawing"));
    for end in 9..own.len() - 2 {
        assert!(refusal(&base, "ann", &own[..end]).contains("cannot be read"), "{end}");
    }
}

#[test]
fn a_stamp_may_hold_any_optimal_masses_but_no_others() {
    // With these weights, each end is as cheap as the other.
    let pair = Sketch { grid: "11 .. 11", segments: "ab cd", masses: "1/2", shifts: "" };
    let base = link_of(pair);
    let screen = Needs { keeps_shifts: true, ..number(&base, "lp") };
    let stamp = stamps("ann", &[screen]).remove(0);
    let (head, link) = stamp.rsplit_once(':').unwrap();
    let with_masses = |base: &Link, masses: [u64; 4]| {
        let mut seen = Link::decode(link).unwrap();
        seen.pinned.masses = Some(masses.map(|quarters| quarters * UNIT / 4).to_vec());
        restore(base, "ann", &format!("{head}:{}", seen.encode()))
    };
    let unpinned = link_of(Sketch { masses: "", ..pair });
    let variant = with_masses(&unpinned, [1, 3, 3, 1]).unwrap().unwrap();
    assert_eq!(variant.pinned.masses.unwrap()[0], UNIT / 4);
    assert!(with_masses(&unpinned, [4, 4, 2, 2]).is_err());
    assert!(with_masses(&unpinned, [1, 1, 2, 2]).is_err());
}

#[test]
fn labels_order_and_later_screens_change_no_variant() {
    let base = link_of(LADDER);
    let mut relabelled = base.clone();
    relabelled.instance.title = "Another title".into();
    relabelled.instance.points[3].label = Some("x".into());
    for student in students(8) {
        let (unhit, repair) = (task(&base, "unhit"), task(&base, "repair d"));
        let before = stamps(&student, &[unhit.clone(), repair]);
        assert_eq!(before[0], before[1]);
        let later = Needs { added: 1.0, ..task(&base, "repair l") };
        let after = stamps(&student, &[later, task(&relabelled, "repair x"), unhit]);
        assert_eq!(after[1..], before);
        assert!(restore(&base, &student, &after[0]).unwrap().is_some());
    }
}

#[test]
fn an_answered_screen_keeps_its_variant_when_the_lesson_asks_for_more() {
    let base = link_of(LADDER);
    let mut changed = 0;
    for student in students(8) {
        let stamp = stamps(&student, &[task(&base, "unhit")]).pop();
        let mut screens = [task(&base, "unhit"), task(&base, "repair d")];
        changed += usize::from(stamps(&student, &screens).first() != stamp.as_ref());
        screens[0].stamp.clone_from(&stamp);
        assert_eq!(stamps(&student, &screens).first(), stamp.as_ref());
    }
    assert!(changed > 0);
}

#[test]
fn a_screen_that_cannot_be_varied_says_why_and_holds_no_other_back() {
    let base = link_of(ODD_CYCLE);
    let option = |say: &str, correct| AskedOption { say: say.into(), correct, when: None };
    let fixed = Asked::Choices { options: vec![option("Yes", Some(true)), option("No", None)] };
    let claims = vec!["lp = 2.5".into()];
    let screens = [
        number(&base, "3"),
        asking(&base, fixed),
        Needs { claims, keeps_shifts: true, ..number(&base, "opt") },
        number(&base, "opt"),
        number(&base, "points"),
    ];
    let variants = choose("ann", &screens);
    let obstacle = |at: usize| variants[at].obstacle.clone().unwrap_or_default();
    assert!(obstacle(0).contains("fixed number") && obstacle(1).contains("option is fixed"));
    assert_eq!(obstacle(2), "no variant was found in which the claim “lp = 2.5” holds");
    assert_eq!(restore(&base, "ann", &variants[2].stamp), Ok(None));
    assert!(matches!(
        variants[3],
        ScreenVariant { has_own_weights: true, keeps_answer: false, .. }
    ));
    assert!(variants[4].keeps_answer);
}
