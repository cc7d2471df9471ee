//! From a hitting set back to an assignment, one gadget at a time.

use super::{Reduction, Role};
use crate::geometry::PointId;

/// One gadget made canonical. The set still hits everything afterwards, and is no larger.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub value: bool,
    /// How many literal points were picked: false ones, then true ones.
    pub votes: [usize; 2],
    /// The minority's literal point, if it stays because nothing else hits its clause's line.
    pub kept: Option<PointId>,
    pub added: Vec<PointId>,
    pub removed: Vec<PointId>,
}

pub struct Normalised {
    /// One for each variable.
    pub steps: Vec<Step>,
}

impl Normalised {
    pub fn assignment(&self) -> Vec<bool> {
        self.steps.iter().map(|step| step.value).collect()
    }
}

impl Reduction {
    /// `selected` must be a hitting set.
    pub fn normalise(&self, selected: &[PointId]) -> Normalised {
        let mut picked = vec![false; self.roles.len()];
        selected.iter().for_each(|&point| picked[point] = true);
        let variables = 0..self.formula.variables.len();
        Normalised { steps: variables.map(|v| self.make_canonical(v, &mut picked)).collect() }
    }

    fn make_canonical(&self, variable: usize, picked: &mut [bool]) -> Step {
        let gadget = self.points(&|role| role.variable == variable);
        let (mut votes, mut colours) = ([0; 2], [0; 2]);
        for &point in gadget.iter().filter(|&&point| picked[point]) {
            let Role { value, clause, .. } = self.roles[point];
            votes[usize::from(value)] += usize::from(clause.is_some());
            colours[usize::from(value)] += 1;
        }
        // The proof lets a tie go either way. The commoner colour changes the fewest points.
        let value = (votes[1], colours[1]) >= (votes[0], colours[0]);

        let hits_alone = |point: PointId| {
            let on_line = |clause| self.points(&|role| role.clause == Some(clause));
            let line = self.roles[point].clause.map(on_line);
            line.is_some_and(|line| line.iter().all(|&other| picked[other] == (other == point)))
        };
        let kept = gadget.iter().copied().find(|&p| self.roles[p].value != value && hits_alone(p));
        let mut step = Step { value, votes, kept, added: Vec::new(), removed: Vec::new() };
        for point in gadget {
            let wanted = self.roles[point].value == value || kept == Some(point);
            match (std::mem::replace(&mut picked[point], wanted), wanted) {
                (false, true) => step.added.push(point),
                (true, false) => step.removed.push(point),
                _ => {}
            }
        }
        step
    }
}
