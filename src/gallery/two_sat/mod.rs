//! Section 6: Max-2SAT(3) as horizontal segments and vertical lines.

mod formula;
mod normalise;
mod syntax;

pub use formula::Formula;
pub use normalise::Step;

use super::grid;
use crate::geometry::PointId;
use crate::instance::Instance;

/// The paper's Figure 2.
pub const PAPER_FORMULA: &str = "(x1 ∨ x2) ∧ (¬x1 ∨ ¬x3) ∧ (x2 ∨ ¬x3)";
pub const TITLE: &str = "Max-2SAT(3)";
pub const NOTES: &str = "Each variable is an even cycle, whose two smallest hitting sets stand for \
    true and false. Each clause is a vertical line, which needs an extra point unless it is satisfied.";
/// Starts the last line of the notes, which lets the page recognise the construction.
pub const SOURCE: &str = "\nFormula: ";

/// What a point stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Role {
    pub variable: usize,
    /// Its colour: true is the paper's green.
    pub value: bool,
    /// The clause whose line passes through it, if it is a literal point.
    pub clause: Option<usize>,
}

pub struct Reduction {
    pub formula: Formula,
    /// Its first segments are the clauses' lines.
    pub instance: Instance,
    /// For each point. A gadget's points are consecutive, in order round its cycle.
    pub roles: Vec<Role>,
}

impl Reduction {
    /// Gadgets are stacked from the top, each wider than the last, so that its two lines meet no
    /// other gadget's points. Each clause has a column for its line and one beside it.
    pub fn new(formula: Formula) -> Self {
        let clauses = formula.clauses.len() as i64;
        let mut instance = Instance::default();
        let mut roles = Vec::new();
        instance.segments.extend((0..clauses).map(|clause| grid::line((2 * clause, 0), (0, 1))));
        for variable in 0..formula.variables.len() {
            let bottom = 3 * (formula.variables.len() - 1 - variable) as i64;
            let (left, right) = (-1 - variable as i64, 2 * clauses + variable as i64);
            let occurrences = formula.occurrences(variable);
            for upper in [true, false] {
                let role = |place: usize, clause| Role {
                    variable,
                    value: place.is_multiple_of(2) == upper,
                    clause,
                };
                let mut row = vec![(left, role(0, None))];
                for &(clause, value) in &occurrences {
                    let literal = role(row.len(), Some(clause));
                    row.push(if literal.value == value {
                        (2 * clause as i64, literal)
                    } else {
                        (2 * clause as i64 + 1, Role { clause: None, ..literal })
                    });
                }
                row.push((right, role(row.len(), None)));

                let y = bottom + i64::from(upper);
                let links =
                    row.windows(2).map(|pair| grid::segment((pair[0].0, y), (pair[1].0, y)));
                instance.segments.extend(links);
                if !upper {
                    row.reverse();
                }
                instance.points.extend(row.iter().map(|&(x, _)| grid::point((x, y), 1.0)));
                roles.extend(row.iter().map(|&(_, role)| role));
            }
            instance.segments.extend([left, right].map(|x| grid::line((x, bottom), (0, 1))));
        }
        let instance = instance.described(TITLE, format!("{NOTES}{SOURCE}{formula}"));
        Self { formula, instance, roles }
    }

    /// The paper's B, 2m + 2n: what the gadgets need by themselves.
    pub fn base(&self) -> usize {
        self.roles.len() / 2
    }

    /// The points whose role passes a test, ascending.
    pub fn points(&self, test: &dyn Fn(Role) -> bool) -> Vec<PointId> {
        PointId::all(self.roles.len()).filter(|&point| test(self.roles[point])).collect()
    }

    /// Each gadget's points of its value's colour, and one point for each unsatisfied clause.
    pub fn hitting_set(&self, assignment: &[bool]) -> Vec<PointId> {
        self.points(&|Role { variable, value, clause }| {
            let pays_for = |clause: usize| {
                self.formula.clauses[clause][0].variable == variable
                    && !self.formula.satisfies(clause, assignment)
            };
            value == assignment[variable] || clause.is_some_and(pays_for)
        })
    }
}
