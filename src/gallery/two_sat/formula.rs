//! Formulas of Max-2SAT(3): two literals to a clause, and no variable in more than three clauses.

use std::fmt;

use super::syntax::{self, Written};
use crate::error::Error;
use crate::words::count;

/// The drawing grows with the clauses in both directions; this many give about 12,000 points.
const MAX_CLAUSES: usize = 1_000;
/// The 3 of Max-2SAT(3), on which the normalisation rests.
const MAX_OCCURRENCES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal {
    pub variable: usize,
    /// The value of the variable that makes this literal true.
    pub value: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// The names, in order of first appearance.
    pub variables: Vec<String>,
    pub clauses: Vec<[Literal; 2]>,
}

impl Formula {
    pub fn read(text: &str) -> Result<Self, Error> {
        let written = syntax::clauses(text)?;
        if written.is_empty() {
            let cause = "it has no clause; write one like (a or not b)";
            return Err(Error::input("the formula", cause));
        }
        if written.len() > MAX_CLAUSES {
            return Err(Error::TooLarge { what: "clauses", limit: MAX_CLAUSES });
        }
        let mut formula = Self { variables: Vec::new(), clauses: Vec::new() };
        for (number, clause) in (1..).zip(&written) {
            formula.add(clause).map_err(|rule| {
                let literals: Vec<_> = clause.iter().take(4).map(Written::to_string).collect();
                let more = if clause.len() > literals.len() { " ∨ …" } else { "" };
                Error::input(format!("clause {number} ({}{more})", literals.join(" ∨ ")), rule)
            })?;
        }
        Ok(formula)
    }

    /// The error is the rule that the clause breaks.
    fn add(&mut self, clause: &[Written]) -> Result<(), String> {
        let [first, second] = clause else {
            let has = count(clause.len(), "literal");
            return Err(format!("it has {has}, and a clause of Max-2SAT(3) has exactly two"));
        };
        if first.name == second.name {
            return Err(format!(
                "a clause needs two different variables, not {} twice",
                first.name
            ));
        }
        let clause = [self.literal(first)?, self.literal(second)?];
        self.clauses.push(clause);
        Ok(())
    }

    fn literal(&mut self, &Written { name, value }: &Written) -> Result<Literal, String> {
        let variable = self.variables.iter().position(|known| known == name).unwrap_or_else(|| {
            self.variables.push(name.into());
            self.variables.len() - 1
        });
        let earlier = self.occurrences(variable);
        if earlier.len() == MAX_OCCURRENCES {
            let [a, b, c] = [0, 1, 2].map(|at| earlier[at].0 + 1);
            return Err(format!(
                "{name} is already in clauses {a}, {b} and {c}, and Max-2SAT(3) allows a variable \
                 in at most three"
            ));
        }
        Ok(Literal { variable, value })
    }

    /// The clauses that a variable is in, each with the value that satisfies it.
    pub fn occurrences(&self, variable: usize) -> Vec<(usize, bool)> {
        let literals = self.clauses.iter().flatten().enumerate();
        literals.filter(|(_, l)| l.variable == variable).map(|(at, l)| (at / 2, l.value)).collect()
    }

    pub fn satisfies(&self, clause: usize, assignment: &[bool]) -> bool {
        self.clauses[clause].iter().any(|literal| assignment[literal.variable] == literal.value)
    }

    /// "(a ∨ ¬b)".
    pub fn clause_text(&self, clause: usize) -> String {
        let [first, second] = self.clauses[clause]
            .map(|Literal { variable, value }| Written { name: &self.variables[variable], value });
        format!("({first} ∨ {second})")
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let clauses: Vec<_> = (0..self.clauses.len()).map(|at| self.clause_text(at)).collect();
        f.write_str(&clauses.join(" ∧ "))
    }
}
