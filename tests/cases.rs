//! The reference cases, through the public API. Their answers come from HiGHS and from an
//! independent implementation of the rounding.

use std::collections::BTreeMap;
use std::f64::consts::E;
use std::path::Path;

use hitseg::{Instance, Method, Options, Position, Segment, Solution};
use serde::Deserialize;

#[derive(Deserialize)]
struct Answer {
    lp: f64,
    opt: f64,
    expected: Option<f64>,
    #[serde(default)]
    runs: Vec<FixedRun>,
}

#[derive(Deserialize)]
struct FixedRun {
    shifts: Vec<f64>,
    phase_one: Vec<usize>,
    cost: f64,
}

struct Case {
    name: String,
    instance: Instance,
    answer: Answer,
}

impl Case {
    fn solve(&self, change: impl FnOnce(&mut Options)) -> Solution {
        let mut options = Options::default();
        options.seed = Some(1);
        change(&mut options);
        hitseg::solve(&self.instance, &options).unwrap_or_else(|e| panic!("{}: {e}", self.name))
    }

    fn by(&self, method: Method) -> Solution {
        self.solve(|options| options.method = method)
    }

    #[track_caller]
    fn assert_close(&self, actual: f64, expected: f64) {
        assert!((actual - expected).abs() < 1e-8, "{}: {actual} is not {expected}", self.name);
    }
}

fn cases() -> Vec<Case> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let read = |name: &str| std::fs::read(folder.join(format!("{name}.json"))).unwrap();
    let answers: BTreeMap<String, Answer> = serde_json::from_slice(&read("answers")).unwrap();
    assert_eq!(answers.len(), 16);
    let case = |(name, answer): (String, Answer)| Case {
        instance: Instance::read(&read(&name)).unwrap().0,
        name,
        answer,
    };
    answers.into_iter().map(case).collect()
}

#[test]
fn the_lower_bound_is_the_lp_optimum() {
    for case in cases() {
        case.assert_close(case.by(Method::Round).lp.lower_bound, case.answer.lp);
    }
}

#[test]
fn the_dual_is_feasible_and_the_exact_value_is_the_reference() {
    for case in cases() {
        let Instance { points, segments, .. } = &case.instance;
        let lp = case.by(Method::Round).lp;
        assert_eq!(lp.dual.len(), segments.len());
        case.assert_close(lp.dual.iter().sum(), case.answer.lp);
        let mut room: Vec<_> = points.iter().map(|point| point.weight + 1e-9).collect();
        for (number, (first, &price)) in segments.iter().zip(&lp.dual).enumerate() {
            let is_member = |other: &&Segment| first.group.is_some() && other.group == first.group;
            assert!(
                price == 0.0 || (price > 0.0 && !segments[..number].iter().any(|s| is_member(&s)))
            );
            let members: Vec<_> = segments.iter().filter(is_member).chain([first]).collect();
            for (point, room) in points.iter().zip(&mut room) {
                *room -= if members.iter().any(|s| lies_on(point.at, s)) { price } else { 0.0 };
            }
        }
        assert!(room.iter().all(|&room| room >= 0.0), "{}", case.name);

        assert_eq!(lp.exact.is_some(), lp.value < case.answer.lp + 1e-8, "{}", case.name);
        if let Some(exact) = &lp.exact {
            let (above, below) = exact.split_once('/').unwrap_or((exact, "1"));
            let [above, below] = [above, below].map(|part| part.parse::<f64>().unwrap());
            case.assert_close(above / below, case.answer.lp);
        }
    }
}

/// In floating point, with a margin that suits these cases.
fn lies_on(at: Position, segment: &Segment) -> bool {
    let from_start = |p: Position| (p.x() - segment.from.x(), p.y() - segment.from.y());
    let ((x, y), (dx, dy)) = (from_start(at), from_start(segment.to));
    let between = |value: f64, end: f64| (end.min(0.0)..=end.max(0.0)).contains(&value);
    (x * dy - y * dx).abs() < 1e-7 && (segment.line || (between(x, dx) && between(y, dy)))
}

#[test]
fn fixed_shifts_give_their_picks_and_cost() {
    let mut checked = 0;
    for case in cases() {
        for run in &case.answer.runs {
            let solution = case.solve(|options| options.shifts = Some(run.shifts.clone()));
            assert_eq!(solution.phase_one.as_ref(), Some(&run.phase_one), "{}", case.name);
            case.assert_close(solution.cost, run.cost);
            checked += 1;
        }
    }
    assert!(checked >= 20);
}

#[test]
fn the_expectation_is_exact_and_derandomization_stays_below_it() {
    for case in cases() {
        let (random, fixed) = (case.by(Method::Round), case.by(Method::Derandomized));
        let expected = fixed.expected.unwrap();
        case.assert_close(random.expected.unwrap(), expected);
        if let Some(reference) = case.answer.expected {
            case.assert_close(expected, reference);
        }
        let bound = fixed.guarantee.factor.unwrap() * fixed.lp.value;
        let rising = [case.answer.opt, fixed.cost, expected, bound];
        assert!(rising.is_sorted_by(|a, b| *a <= b + 1e-9), "{}: {rising:?}", case.name);
    }
}

#[test]
fn each_case_gets_the_factor_of_its_theorem() {
    let formula = |d: f64, k: f64| k + (d - k) * (k + 1.0) * (-k).exp();
    let factors = BTreeMap::from([
        ("streets", 1.0 + 2.0 / E),
        ("gap", 1.0 + 1.0 / (E - 1.0)),
        ("unweighted", 1.0 + 1.0 / (E - 1.0)),
        ("lines", 1.0 + 1.0 / E),
        ("two-sat", 1.0 + 1.0 / E),
        ("directions-3", formula(3.0, 2.0)),
        ("directions-4", formula(4.0, 2.0)),
        ("directions-8", formula(8.0, 3.0)),
    ]);
    let cases = cases();
    for (name, factor) in factors {
        let case = cases.iter().find(|case| case.name == name).unwrap();
        case.assert_close(case.by(Method::Round).guarantee.factor.unwrap(), factor);
    }
}

#[test]
fn exact_proves_the_optimum() {
    for case in cases() {
        let solution = case.by(Method::Exact);
        case.assert_close(solution.cost, case.answer.opt);
        assert!(solution.optimal, "{}", case.name);
    }
}

#[test]
fn best_averages_within_one_percent_of_the_optimum() {
    let ratio = |case: &Case| {
        let best = case.by(Method::Best);
        assert!(best.cost <= case.by(Method::Derandomized).cost, "{}", case.name);
        best.cost / case.answer.opt
    };
    let ratios: Vec<_> = cases().iter().map(ratio).collect();
    assert!(ratios.iter().sum::<f64>() <= 1.01 * ratios.len() as f64, "{ratios:?}");
}

#[test]
fn no_method_beats_the_optimum_or_claims_it_wrongly() {
    for case in cases() {
        let weight = case.instance.points[0].weight;
        let unweighted = case.instance.points.iter().all(|point| point.weight == weight);
        for &method in Method::ALL.iter().filter(|&&m| unweighted || m != Method::LocalSearch) {
            let Solution { cost, optimal, selected, .. } = case.by(method);
            case.assert_close(selected.iter().map(|&p| case.instance.points[p].weight).sum(), cost);
            let allowed = if optimal { cost == case.answer.opt } else { cost >= case.answer.opt };
            assert!(allowed, "{}: {method} costs {cost}", case.name);
        }
    }
}
