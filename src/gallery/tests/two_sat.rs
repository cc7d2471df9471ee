use super::{careless_hitting_set, count_true, proved_optimum, subsets};
use crate::gallery::two_sat::{Formula, PAPER_FORMULA, Reduction};
use crate::geometry::PointId;
use crate::random::Random;
use crate::testing::{hits_everything, objects, optimum};

/// No assignment satisfies all of it.
const UNSATISFIABLE: &str = "(a|b) (!b|a) (!a|c) (!c|d) (!c|!d)";

fn reduction(text: &str) -> Reduction {
    Reduction::new(Formula::read(text).unwrap())
}

/// Pairs up three copies of each variable.
fn random_reduction(variables: usize, random: &mut Random) -> Reduction {
    let mut copies: Vec<_> = (0..3 * variables).map(|copy| copy / 3).collect();
    random.shuffle(&mut copies);
    let mut literal = |variable| format!("{}x{variable}", ["", "!"][random.index(2)]);
    let pairs = copies.chunks_exact(2).filter(|pair| pair[0] != pair[1]);
    let clauses: Vec<_> =
        pairs.map(|p| format!("({} | {})", literal(p[0]), literal(p[1]))).collect();
    reduction(&clauses.concat())
}

fn unsatisfied(formula: &Formula, assignment: &[bool]) -> usize {
    let clauses = formula.clauses.iter();
    clauses.filter(|clause| clause.iter().all(|l| assignment[l.variable] != l.value)).count()
}

fn fewest_unsatisfied(formula: &Formula) -> usize {
    subsets(formula.variables.len()).map(|values| unsatisfied(formula, &values)).min().unwrap()
}

#[test]
fn the_optimum_is_the_base_plus_the_clauses_that_must_fail() {
    let random = &mut Random::new(1);
    let draws = std::iter::repeat_with(|| random_reduction(3 + random.index(4), random));
    // Few formulas of this class are unsatisfiable, so those are sought out.
    let (easy, hard): (Vec<_>, Vec<_>) =
        draws.take(3_000).partition(|r| fewest_unsatisfied(&r.formula) == 0);
    assert!(hard.len() >= 3);
    for reduction in easy.iter().take(25).chain(hard.iter().take(10)) {
        let Reduction { formula, instance, .. } = reduction;
        let base = 2 * formula.clauses.len() + 2 * formula.variables.len();
        assert_eq!(reduction.base(), base);
        let expected = (base + fewest_unsatisfied(formula)) as f64;
        assert_eq!(proved_optimum(instance), expected, "{formula}");
    }
    assert_eq!(optimum(&reduction(PAPER_FORMULA).instance), 12.0);
    assert_eq!(proved_optimum(&reduction(UNSATISFIABLE).instance), 19.0);
}

#[test]
fn gadgets_are_two_coloured_cycles_and_a_clause_holds_its_two_literals() {
    let random = &mut Random::new(2);
    for _ in 0..20 {
        let Reduction { formula, instance, roles } = random_reduction(6, random);
        for (number, points) in objects(&instance).iter().enumerate() {
            let [a, b] = points[..] else { panic!("{formula}: segment {number} holds {points:?}") };
            let ends = [roles[a], roles[b]].map(|role| (role.variable, role.value));
            match formula.clauses.get(number) {
                Some(clause) => {
                    assert!(clause.iter().all(|l| ends.contains(&(l.variable, l.value))))
                }
                None => assert_eq!(ends[0], (ends[1].0, !ends[1].1)),
            }
        }
    }
}

#[test]
fn an_assignment_gives_a_hitting_set_that_reads_back_as_itself() {
    for reduction in [PAPER_FORMULA, UNSATISFIABLE].map(reduction) {
        for assignment in subsets(reduction.formula.variables.len()) {
            let selected = reduction.hitting_set(&assignment);
            assert!(hits_everything(&reduction.instance, &selected));
            let extra = unsatisfied(&reduction.formula, &assignment);
            assert_eq!(selected.len(), reduction.base() + extra);
            let read = reduction.normalise(&selected).assignment();
            assert!(unsatisfied(&reduction.formula, &read) <= extra);
            assert!(extra > 0 || read == assignment);
        }
    }
}

#[test]
fn each_step_of_the_normalisation_keeps_a_hitting_set_and_never_grows_it() {
    let random = &mut Random::new(3);
    let mut kept = 0;
    for _ in 0..120 {
        let reduction = random_reduction(3 + random.index(4), random);
        let start = careless_hitting_set(&reduction.instance, random);
        let normalised = reduction.normalise(&start);
        let mut selected = start.clone();
        for step in &normalised.steps {
            assert!(step.added.len() <= step.removed.len());
            selected.retain(|point| !step.removed.contains(point));
            selected.extend(&step.added);
            assert!(hits_everything(&reduction.instance, &selected));
            kept += usize::from(step.kept.is_some());
        }
        let assignment = normalised.assignment();
        let canonical = |&point: &PointId| {
            reduction.roles[point].value == assignment[reduction.roles[point].variable]
        };
        let in_colour: Vec<_> = selected.iter().map(canonical).collect();
        assert_eq!(count_true(&in_colour), reduction.base());
        assert!(unsatisfied(&reduction.formula, &assignment) <= start.len() - reduction.base());
    }
    assert!(kept > 10, "the minority's point was kept only {kept} times");
}

#[test]
fn a_formula_reads_the_same_in_every_notation() {
    let expected = Formula::read("(a ∨ ¬b) ∧ (¬a ∨ c)").unwrap();
    for text in [
        "(a or not b) and (not a or c)",
        "(a || !b) && (!a || c)",
        "a | ~b\r\n~a | c\r\n",
        "(a + b')(a' + c)",
        "(a v -b) ^ (-a v c)",
        r"$(a \lor \bar{b}) \land (\neg a \vee c)$",
        &expected.to_string(),
    ] {
        assert_eq!(Formula::read(text).as_ref(), Ok(&expected), "{text}");
    }
    let dimacs = Formula::read("c a comment\np cnf 3 2\n1 -2 0\n-1 3 0\n").unwrap();
    assert_eq!(dimacs.clauses, expected.clauses);
}

#[test]
fn a_formula_outside_the_class_is_told_the_rule_and_the_place() {
    for (text, message) in [
        ("", "the formula: it has no clause"),
        (
            "(a|b) (c)",
            "clause 2 (c): it has 1 literal, and a clause of Max-2SAT(3) has exactly two",
        ),
        ("(a|b|c)", "clause 1 (a ∨ b ∨ c): it has 3 literals"),
        ("(a|!a)", "clause 1 (a ∨ ¬a): a clause needs two different variables, not a twice"),
        ("(a|b) (a|c) (a|d) (e|!a)", "clause 4 (e ∨ ¬a): a is already in clauses 1, 2 and 3"),
        ("(a|b", "the end of the formula: a bracket is still open"),
        ("a or", "the end of the formula: a variable is missing"),
        ("a|b)", "line 1, column 4: \")\" closes no bracket"),
        ("a|b\n(a & b)", "line 2, column 4: \"&\" is inside a clause"),
        ("!(a|b)", "line 1, column 4: \"|\" is inside a negation"),
        ("a ? b", "line 1, column 3: \"?\" is not a variable"),
        (&"(a|b)".repeat(1_001), "the input is too large: the limit is 1000 clauses"),
    ] {
        let error = Formula::read(text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{text}: {error}");
    }
}
