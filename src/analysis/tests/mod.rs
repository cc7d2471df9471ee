//! Every plotted probability, against a full enumeration of the shifts.

mod alternatives;
mod chances;
mod experiment;
mod figures;
mod judging;
mod rain;
mod what_if;

use super::full_grid;
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::lp::mass::{self, UNIT};
use crate::options::Options;
use crate::random::Random;
use crate::rounding::{self, Plan, Rounded, lattice};
use crate::run::Run;
use crate::testing::{self, Shape, seeded};

struct Case {
    instance: Instance,
    incidence: Incidence,
    run: Run,
}

impl Case {
    fn new(instance: Instance, primary: usize) -> Self {
        let options = Options { primary: Some(primary), ..seeded(1) };
        let (incidence, run) = testing::run(&instance, &options);
        Self { instance, incidence, run }
    }

    fn plan(&self) -> &Plan {
        &self.run.plan
    }

    fn points(&self) -> impl Iterator<Item = PointId> {
        PointId::all(self.instance.points.len())
    }

    /// Each outcome of Phase I with its chance.
    fn outcomes(&self) -> Vec<(f64, Rounded)> {
        let mut all = vec![(1.0, Vec::new())];
        for row in self.plan().rows.iter() {
            let edges = [lattice::breakpoints(row, &self.plan().mass), vec![UNIT]].concat();
            let extend = |(chance, shifts): &(f64, Vec<u64>)| -> Vec<_> {
                let with =
                    |e: &[u64]| (chance * mass::to_f64(e[1] - e[0]), [shifts, &e[..1]].concat());
                edges.windows(2).map(with).collect()
            };
            all = all.iter().flat_map(extend).collect();
        }
        let round = |shifts| rounding::round(&self.incidence, self.plan(), shifts);
        all.into_iter().map(|(chance, shifts)| (chance, round(shifts))).collect()
    }

    fn cost(&self, rounded: &Rounded) -> f64 {
        self.incidence.cost(&rounded.selected())
    }
}

fn mean<T>(outcomes: &[(f64, T)], value: impl Fn(&T) -> f64) -> f64 {
    outcomes.iter().map(|(chance, outcome)| chance * value(outcome)).sum()
}

fn chance<T>(outcomes: &[(f64, T)], event: impl Fn(&T) -> bool) -> f64 {
    mean(outcomes, |outcome| f64::from(event(outcome)))
}

/// Half have the LP's own fractional solution, and half random masses in twelfths.
fn cases(shape: Shape, count: u64) -> Vec<Case> {
    let case = |seed| {
        let mut random = Random::new(seed);
        let instance = match seed % 2 {
            0 => testing::fractional_instance(shape, &mut random),
            _ => testing::with_random_masses(
                testing::random_instance(shape, &mut random),
                &mut random,
            ),
        };
        Case::new(instance, 1)
    };
    (0..count).map(case).collect()
}
