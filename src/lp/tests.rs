use super::*;
use crate::random::Random;
use crate::testing::{Shape, assert_close, random_instance};

#[test]
fn prices_and_spread_masses_reach_the_optimum() {
    let mut random = Random::new(1);
    for _ in 0..50 {
        let shape = Shape { weighted: false, ..Shape::SMALL };
        let incidence = Incidence::new(&random_instance(shape, &mut random)).unwrap();
        let (options, watch) = (Options::default(), &mut Watch::silent());
        let corner = solve(&incidence, &options, watch).unwrap();
        let inside = solve(&incidence, &Options { spread: true, ..Options::default() }, watch);
        assert_close(inside.unwrap().value, corner.value);
        assert_close(dual_prices(&incidence, &options, watch).unwrap().iter().sum(), corner.value);
    }
}
