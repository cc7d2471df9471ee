//! Masses that are given by hand, in place of the LP's.

use super::change::{Change, ListChange};
use super::{Editor, Field, Target};
use crate::error::Error;
use crate::geometry::{Incidence, ObjectId};
use crate::instance::{Instance, Mass, Point};
use crate::lp::mass::{self, UNIT};
use crate::lp::{SHORTFALL, as_written};

/// The objects on which the given masses do not reach 1, each with the mass that it holds.
pub fn short_objects(instance: &Instance, incidence: &Incidence) -> Vec<(ObjectId, u64)> {
    if !instance.has_masses() {
        return Vec::new();
    }
    let masses = as_written(instance, incidence);
    incidence.short_objects(|point| masses[point], UNIT - SHORTFALL)
}

impl Editor {
    /// Sets the mass of `target` or the selection, and gives every other point its mass in
    /// `solution`, as one undo step. A single given mass would leave the others at 0.
    pub fn set_first_mass(
        &mut self,
        target: Option<Target>,
        text: &str,
        solution: &[u64],
    ) -> Result<(), Error> {
        let before = self.revision;
        self.set_field(target, Field::Mass, text)?;
        if self.revision != before {
            let typed: Vec<_> = self.instance.points.iter().map(|point| point.mass).collect();
            self.retract();
            let solved = |number: usize| solution.get(number).copied().map(mass::written);
            self.set_masses(&|number| typed[number].or_else(|| solved(number)));
        }
        Ok(())
    }

    pub(super) fn top_up_masses(&mut self) -> Result<(), Error> {
        let incidence = Incidence::new(&self.instance)?;
        let before = as_written(&self.instance, &incidence);
        let mut after = before.clone();
        mass::top_up(&incidence, &mut after);
        let given: Vec<_> = self.instance.points.iter().map(|point| point.mass).collect();
        let raised = |number: usize| (after[number] != before[number]).then_some(after[number]);
        self.set_masses(&|number: usize| raised(number).map(mass::written).or(given[number]));
        Ok(())
    }

    pub(super) fn set_masses(&mut self, mass: &dyn Fn(usize) -> Option<Mass>) {
        let points = self.instance.points.iter().enumerate();
        let set = points.map(|(number, p)| (number, Point { mass: mass(number), ..p.clone() }));
        self.edit(vec![Change::Points(ListChange::Set(set.collect()))]);
    }
}
