use super::*;
use crate::geometry::Position;
use crate::instance::{Instance, Point, Segment};
use crate::lp::mass::UNIT;
use crate::lp::solve;
use crate::options::Options;
use crate::progress::Watch;
use crate::random::Random;
use crate::testing::{Shape, assert_close, joined_grid, objects, random_instance};

fn solved(instance: &Instance) -> (Incidence, Fractional) {
    let incidence = Incidence::new(instance).unwrap();
    let fractional = solve(&incidence, &Options::default(), &mut Watch::silent()).unwrap();
    (incidence, fractional)
}

/// Three points, with a segment between each two.
fn triangle(weights: [f64; 3]) -> Instance {
    let at = [Position::grid(0, 0), Position::grid(1, 0), Position::grid(0, 1)];
    Instance::new(
        (0..3).map(|p| Point::new(at[p], weights[p])).collect(),
        (0..3).map(|p| Segment::new(at[p], at[(p + 1) % 3])).collect(),
    )
}

#[test]
fn a_triangle_costs_half_its_weights_as_they_were_written() {
    for (weights, value, first_price) in [
        ([1.0, 1.0, 1.0], "3/2", "1/2"),
        ([0.2, 0.3, 0.4], "9/20", "1/20"),
        ([1e6 + 0.001, 1e6, 1e6], "3000000001/2000", "1000000001/2000"),
    ] {
        let (incidence, fractional) = solved(&triangle(weights));
        let exact = ExactLp::check(&incidence, &fractional).unwrap();
        assert_eq!(exact.value.to_string(), value);
        assert_eq!(exact.mass(PointId(2)), Fraction::new(1, 2));
        assert_eq!(exact.price(ObjectId(0)).to_string(), first_price);
    }
}

#[test]
fn the_ratio_of_a_cost_to_the_value_is_in_lowest_terms() {
    let (incidence, fractional) = solved(&triangle([0.5; 3]));
    let exact = ExactLp::check(&incidence, &fractional).unwrap();
    let cost = exact.cost(&[PointId(0), PointId(1)]).unwrap();
    assert_eq!((cost.to_latex(), exact.weight(PointId(0)).to_string()), ("1".into(), "1/2".into()));
    assert_eq!(cost.checked_div(exact.value).unwrap().to_latex(), "\\frac{4}{3}");
    assert_eq!(cost.checked_div(Fraction::new(0, 1)), None);
}

#[test]
fn a_value_is_a_decimal_only_among_decimal_weights_and_only_if_that_is_exact() {
    let text = |weights| {
        let (incidence, mut fractional) = solved(&triangle(weights));
        fractional.check_exactly(&incidence);
        fractional.exact_text(&incidence).unwrap()
    };
    assert_eq!([text([1.0; 3]), text([0.2, 0.3, 0.4])], ["3/2", "0.45"]);
    assert_eq!(Fraction::new(1, 30).text(true), "1/30");
}

#[test]
fn a_wrong_claim_of_the_solver_is_not_believed() {
    let (incidence, optimal) = solved(&triangle([1.0; 3]));
    for mass in [vec![UNIT, UNIT, 0], vec![UNIT, UNIT / 2, 0]] {
        assert!(ExactLp::check(&incidence, &Fractional { mass, ..optimal.clone() }).is_none());
    }
    let weights = Fractions::of_decimals(&incidence.weights).unwrap();
    let proves = |prices: [f64; 3]| {
        proving_prices(&incidence, &weights, &prices, Fraction::new(3, 2)).is_some()
    };
    assert!(proves([0.5; 3]) && !proves([1.0, 0.5, 0.0]) && !proves([0.5, 0.5, 0.25]));
}

#[test]
fn weights_with_too_many_digits_give_no_exact_value() {
    let (incidence, fractional) = solved(&triangle([std::f64::consts::PI, 3.0, 3.0]));
    assert!(ExactLp::check(&incidence, &fractional).is_none());
}

#[test]
fn drawings_get_fractions_that_are_feasible_by_the_definition() {
    let mut random = Random::new(3);
    let mut largest_denominator = 0;
    for case in 0..40 {
        let (directions, union_size) = (2 + case % 3, 1 + case / 3 % 2);
        let shape = Shape { width: 9, height: 9, directions, union_size, weighted: true };
        let instance = match case % 10 {
            0 => joined_grid(16, 3, &mut random),
            _ => random_instance(shape, &mut random),
        };
        let (incidence, fractional) = solved(&instance);
        let ExactLp { value, masses, prices, .. } =
            ExactLp::check(&incidence, &fractional).unwrap();
        assert_close(value.to_f64(), fractional.value);
        let mut loads = vec![0; instance.points.len()];
        for (points, price) in objects(&instance).iter().zip(&prices.numerators) {
            assert!(
                points.iter().map(|&p| masses.numerators[p]).sum::<u64>() >= masses.denominator
            );
            points.iter().for_each(|&point| loads[point] += price);
        }
        let limit = |point: &Point| point.weight as u64 * prices.denominator;
        assert!(instance.points.iter().zip(loads).all(|(point, load)| load <= limit(point)));
        assert_eq!(Fraction::new(prices.numerators.iter().sum(), prices.denominator), value);
        largest_denominator = largest_denominator.max(masses.denominator);
    }
    assert!(largest_denominator > 22, "{largest_denominator} divides the masses' unit");
}
