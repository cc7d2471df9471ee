mod expectation;
mod guarantees;
mod improved;
mod phases;

use crate::instance::Instance;
use crate::random::Random;
use crate::testing::{self, Shape};

/// Directions and union sizes.
const PLAIN: &[(usize, usize)] = &[(2, 1)];
const EVERY_KIND: &[(usize, usize)] = &[(2, 1), (3, 1), (4, 1), (2, 2), (4, 2), (3, 3)];

/// For each kind, weighted and not: `each` instances whose LP solution is fractional, and as many
/// with given masses in twelfths, which leave more to repair.
fn fractional(kinds: &[(usize, usize)], each: usize) -> Vec<Instance> {
    let mut random = Random::new(11);
    let mut instances = Vec::new();
    for &(directions, union_size) in kinds {
        for weighted in [true, false].repeat(each) {
            let shape = Shape { directions, union_size, weighted, ..Shape::SMALL };
            let instance = testing::fractional_instance(shape, &mut random);
            instances.push(testing::with_random_masses(instance.clone(), &mut random));
            instances.push(instance);
        }
    }
    instances
}
