use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::*;
use crate::random::Random;
use crate::testing::{Shape, assert_close, objects, random_instance};

/// By microlp, from nothing.
fn plain_optimum(weights: &[f64], rows: &[(Vec<Term>, f64)], fixed: &[Option<bool>]) -> f64 {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let bounds = fixed.iter().map(|f| f.map_or((0.0, 1.0), |is_in| (is_in.into(), is_in.into())));
    let masses: Vec<_> = weights.iter().zip(bounds).map(|(&w, b)| problem.add_var(w, b)).collect();
    for (terms, demand) in rows {
        let terms = terms.iter().map(|&(v, term)| (masses[v as usize], f64::from(term)));
        problem.add_constraint(terms, ComparisonOp::Ge, *demand);
    }
    problem.solve().unwrap().solution().unwrap().objective()
}

fn solved(simplex: &mut Simplex) -> f64 {
    assert_eq!(simplex.solve(f64::INFINITY, u64::MAX), Status::Optimal);
    assert_close(Certificate::of(simplex).bound, simplex.value());
    simplex.value()
}

#[test]
fn it_goes_on_from_where_it_stands_after_each_kind_of_change() {
    let random = &mut Random::new(4);
    for case in 0..40 {
        let shape = Shape {
            width: 9,
            height: 9,
            directions: 2 + case % 3,
            weighted: case % 2 == 0,
            union_size: 1,
        };
        let instance = random_instance(shape, random);
        let weights: Vec<_> = instance.points.iter().map(|point| point.weight).collect();
        let sets = objects(&instance);
        let mut rows: Vec<(Vec<Term>, f64)> =
            sets.iter().map(|set| (set.iter().map(|p| (p.0, 1.0)).collect(), 1.0)).collect();
        let listed = sets.iter().map(|set| set.iter().map(|point| point.index()));
        let simplex = &mut Simplex::new(weights.clone(), listed, 1.0, 1e-11);
        let mut fixed = vec![None; weights.len()];
        let first = solved(simplex);
        let corner = simplex.corner();
        for round in 0..6 {
            let terms: Vec<Term> = (0..weights.len() as u32)
                .filter(|v| v % 6 == round)
                .map(|v| (v, 1.0 + (v % 4) as f32))
                .collect();
            let demand = (0.6 * terms.iter().map(|term| f64::from(term.1)).sum::<f64>()).floor();
            rows.push((terms, demand));
            simplex.add_rows(&rows[rows.len() - 1..]);
            // One point alone is left out, which no row can miss.
            let point = 5 * round as usize + random.index(5);
            fixed[point] = Some(round > 0);
            simplex.fix(point, round > 0);
            let value = solved(simplex);
            assert_close(value, plain_optimum(&weights, &rows, &fixed));

            let mut tried = fixed.clone();
            tried[35] = Some(true);
            let bound = simplex.probe((35, true), f64::INFINITY, 5, |s| Certificate::of(s).bound);
            assert!(
                value - 1e-8 <= bound && bound <= plain_optimum(&weights, &rows, &tried) + 1e-8
            );
            assert_eq!((simplex.fixed(35), solved(simplex)), (None, value));
        }
        simplex.return_to(&corner, &vec![None; weights.len()]);
        assert!(simplex.is_feasible());
        assert_close(solved(simplex), first);
    }
}

#[test]
fn a_certificate_stays_below_an_optimum_that_rounding_would_pass() {
    // Each row leaves out one of k points, so every mass is 1 / (k − 1): not exact in binary.
    for k in 3..40usize {
        let weight = 3.0 * k as f64;
        let others = (0..k).map(|left_out| (0..k).filter(move |&point| point != left_out));
        let simplex = &mut Simplex::new(vec![weight * (k - 1) as f64; k], others, 1.0, 0.0);
        solved(simplex);
        let (bound, optimum) = (Certificate::of(simplex).bound, weight * k as f64);
        assert!(optimum * (1.0 - 1e-12) < bound && bound <= optimum, "{k}: {bound}");
    }
}
