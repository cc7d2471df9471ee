use super::{has_one_lp_optimum, rounded, solved_by};
use crate::gallery::{Recipe, generate};
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::options::Method;
use crate::testing::{assert_close, objects, optimum};

fn family(name: &str, points: usize, seed: u64) -> Instance {
    from_json(&format!(r#"{{"name": "{name}", "points": {points}, "seed": {seed}}}"#)).unwrap()
}

fn from_json(text: &str) -> Result<Instance, String> {
    generate(&serde_json::from_str(text).unwrap()).map_err(|error| error.to_string())
}

#[test]
fn a_family_has_its_size_and_depends_on_its_seed_alone() {
    for name in ["streets", "windows", "long", "lines", "random"] {
        let instance = family(name, 2_000, 7);
        assert!((1_850..=2_150).contains(&instance.points.len()), "{name}");
        assert_eq!(instance, family(name, 2_000, 7));
        assert_ne!(instance.points, family(name, 2_000, 8).points);
        for (points, seed) in (4..24).zip(0..) {
            let incidence = Incidence::new(&family(name, points, seed)).unwrap();
            assert_eq!(incidence.empty_objects().count(), 0, "{name} {points}");
        }
    }
}

#[test]
fn each_family_has_its_shape() {
    let sizes = |name| {
        let mut sizes: Vec<_> = objects(&family(name, 144, 1)).iter().map(Vec::len).collect();
        sizes.sort_unstable();
        (sizes[0], sizes[sizes.len() - 1], sizes.len())
    };
    assert!(matches!(sizes("streets"), (2, 6, _)));
    assert_eq!(sizes("windows"), (4, 4, 2 * 12 * 9));
    assert!(matches!(sizes("long"), (3, 6, _)));
    let lines = family("lines", 144, 1);
    assert!(lines.segments.iter().all(|segment| segment.line == (segment.from.x == segment.to.x)));
    assert!(lines.points.iter().all(|point| (10.0..=20.0).contains(&point.weight)));
}

#[test]
fn a_random_instance_follows_its_controls() {
    for (directions, union, unweighted) in [(1, 1, false), (3, 2, true), (8, 3, false)] {
        let recipe = Recipe::Random { points: 200, seed: 1, directions, union, unweighted };
        let incidence = Incidence::new(&generate(&recipe).unwrap()).unwrap();
        assert_eq!(incidence.point_count(), 200);
        assert_eq!(incidence.directions.len(), directions);
        assert_eq!(incidence.union_size(), union);
        assert_eq!(incidence.is_unweighted(), unweighted);
    }
}

#[test]
fn the_split_trap_costs_nearly_twice_the_optimum() {
    for points in [4, 12, 21] {
        let instance = generate(&Recipe::SplitTrap { points }).unwrap();
        assert_close(solved_by(Method::Split, &instance).cost / optimum(&instance), 1.9);
        assert_eq!(rounded(&instance, 1).cost, optimum(&instance));
    }
}

#[test]
fn a_surprise_is_small_fractional_and_needs_repair() {
    for seed in 0..40 {
        let instance = generate(&Recipe::Surprise { seed }).unwrap();
        assert!((12..=40).contains(&instance.points.len()), "seed {seed}");
        assert!(has_one_lp_optimum(&instance), "seed {seed}");
        assert!(
            rounded(&instance, 0).lp.mass.iter().any(|mass| mass.fract() != 0.0),
            "seed {seed}"
        );
        let repairs = |shifts| !rounded(&instance, shifts).repair.unwrap().is_empty();
        assert!((0..20).any(repairs), "seed {seed}");
    }
}

#[test]
fn a_size_out_of_range_is_told_the_range() {
    for (recipe, message) in [
        (r#""tight", "k": 1"#, "option k: is 1, and must be between 2 and 30"),
        (r#""long", "points": 1000001"#, "option points: is 1000001, and must be between 4 and"),
        (r#""random", "points": 9, "directions": 9"#, "option directions: is 9"),
        (r#""random", "points": 9, "union": 0"#, "option union: is 0"),
        (r#""example", "id": "nope""#, "option id: \"nope\" is not one of welcome, "),
    ] {
        let error = from_json(&format!(r#"{{"name": {recipe}}}"#)).unwrap_err();
        assert!(error.starts_with(message), "{error}");
    }
}
