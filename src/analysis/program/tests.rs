use super::*;
use crate::gallery::{Recipe, generate};
use crate::geometry::Position;
use crate::instance::{Instance, Point, Segment};
use crate::random::Random;
use crate::testing::{self, Shape, assert_close, seeded};

fn both_sides(instance: &Instance, pointed: Option<Target>) -> [Program; 2] {
    let (incidence, run) = testing::run(instance, &seeded(1));
    let by_line = incidence.segments_by_line();
    let short_names = &crate::story::ShortNames::new(instance);
    let subject = Subject {
        instance,
        incidence: &incidence,
        by_line: &by_line,
        short_names,
        run: Some(&run),
    };
    [ProgramSide::Primal, ProgramSide::Dual].map(|side| program(&subject, &run, side, pointed))
}

fn read(text: &str) -> f64 {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    above.parse().unwrap_or(1.0) / below.parse::<f64>().unwrap()
}

fn evaluated(sum: &ProgramSum) -> f64 {
    sum.terms.iter().map(|term| read(&term.coefficient) * read(&term.value)).sum()
}

fn indices(sum: &ProgramSum) -> Vec<usize> {
    let mut indices: Vec<_> = sum.terms.iter().map(|term| term.target.index).collect();
    indices.sort_unstable();
    indices
}

fn triangle(labels: [&str; 3]) -> Instance {
    let at = [Position::grid(0, 0), Position::grid(1, 0), Position::grid(0, 1)];
    let point =
        |p: usize| Point { label: Some(labels[p].into()), ..Point::new(at[p], [2.0, 2.0, 1.0][p]) };
    let sides = [(0, 1), (0, 2), (1, 2)].map(|(from, to)| Segment::new(at[from], at[to]));
    Instance::new((0..3).map(point).collect(), sides.into())
}

#[test]
fn both_programs_follow_the_definition_and_their_numbers_add_up() {
    let mut random = Random::new(2);
    for union_size in [1, 1, 1, 2] {
        let shape = Shape { union_size, directions: 3, ..Shape::SMALL };
        let instance = testing::fractional_instance(shape, &mut random);
        let [primal, dual] = both_sides(&instance, None);
        let objects = testing::objects(&instance);
        assert!(primal.exact && !primal.partial && primal.objective.value == dual.objective.value);
        assert_eq!(primal.constraints.len(), objects.len());
        for (constraint, points) in primal.constraints.iter().zip(&objects) {
            assert_eq!(indices(&constraint.sum), Vec::from_iter(points.iter().map(|p| p.index())));
        }
        for (point, constraint) in dual.constraints.iter().enumerate() {
            let through = primal.constraints.iter().filter(|c| indices(&c.sum).contains(&point));
            assert_eq!(indices(&constraint.sum), Vec::from_iter(through.map(|c| c.target.index)));
            assert_eq!(read(&constraint.bound), instance.points[point].weight);
            // Complementary slackness.
            assert!(constraint.tight || primal.objective.terms[point].value == "0");
        }
        for program in [primal, dual] {
            assert_close(evaluated(&program.objective), read(&program.objective.value));
            for ProgramConstraint { sum, bound, tight, .. } in &program.constraints {
                assert_close(evaluated(sum), read(&sum.value));
                assert_eq!(*tight, (evaluated(sum) - read(bound)).abs() < 1e-9);
            }
        }
    }
}

#[test]
fn a_large_drawing_gives_the_part_that_is_pointed_at() {
    let mut instance = generate(&Recipe::Streets { points: 150, seed: 3 }).unwrap();
    let far = |x| Position::grid(x, -7);
    instance.points.extend((0..30).map(|x| Point::new(far(x), 1.0)));
    instance.segments.push(Segment::new(far(0), far(29)));
    let (point, segment) = (instance.points.len() - 1, instance.segments.len() - 1);

    let [primal, dual] = both_sides(&instance, Some(Kind::Point.at(point)));
    let [constraint] = &primal.constraints[..] else { panic!("one segment holds it") };
    assert!(primal.partial && primal.omitted == segment && constraint.target.index == segment);
    assert!(indices(&constraint.sum).contains(&point) && constraint.sum.omitted == 20);
    assert_eq!((constraint.sum.value.as_str(), constraint.tight), ("1", true));
    assert_eq!(indices(&dual.constraints[0].sum), [segment]);

    for pointed in [None, Some(Kind::Segment.at(9)), Some(Kind::Point.at(9_999))] {
        for program in both_sides(&instance, pointed) {
            let mut terms = program.constraints.iter().flat_map(|c| &c.sum.terms).peekable();
            assert!(terms.peek().is_some() && terms.all(|term| !term.subscript.is_empty()));
        }
    }
}

#[test]
fn variables_with_one_label_get_different_names() {
    let [primal, dual] = both_sides(&triangle(["a", "a", "p0"]), None);
    let names = |p: Program| Vec::from_iter(p.objective.terms.into_iter().map(|t| t.subscript));
    assert_eq!(names(primal), ["p0", "p1", "p2"]);
    let mut segments = names(dual);
    segments.sort_unstable();
    segments.dedup();
    assert_eq!(segments.len(), 3);
}

#[test]
fn masses_that_are_not_optimal_are_not_called_exact() {
    let mut instance = triangle(["a", "b", "c"]);
    instance.points.iter_mut().for_each(|p| p.mass = Some(crate::Mass::Fraction(2, 3)));
    let [primal, dual] = both_sides(&instance, None);
    assert!(!primal.exact && primal.constraints.iter().all(|c| c.sum.value == "4/3" && !c.tight));
    assert_eq!([primal.objective.value, dual.objective.value], ["3.333", "2.5"]);
}

#[test]
fn the_latex_has_the_program_and_keeps_labels_as_text() {
    let [primal, dual] = both_sides(&triangle(["a", "b_%", "中"]), None);
    let tex = primal.to_latex(true);
    for line in [
        r"\text{minimize}\quad & 2x_{a} + 2x_{\text{b\_\%}} + x_{\text{\#p2}} \\",
        r"& x_{a} + x_{\text{b\_\%}} \ge 1",
        r"2 \cdot \tfrac{1}{2} + 2 \cdot \tfrac{1}{2} + \tfrac{1}{2} = \tfrac{5}{2}",
    ] {
        assert!(tex.contains(line), "{line} is not in\n{tex}");
    }
    let tex = dual.to_latex(false);
    assert!(tex.contains(r"\le 2 && (a)") && !tex.contains("tight"), "{tex}");
}
