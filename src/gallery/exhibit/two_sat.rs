//! Max-2SAT(3) in both directions: from an assignment to a hitting set, and back.

use serde::Serialize;
use tsify::Tsify;

use crate::error::Error;
use crate::gallery::two_sat::{Reduction, Step};
use crate::geometry::{Incidence, PointId, SegmentId};
use crate::words::count;

#[derive(Serialize, Tsify)]
pub struct FormulaGadgets {
    pub variables: Vec<VariableGadget>,
    pub clauses: Vec<ClauseLine>,
    /// The paper's B: the points that the gadgets need by themselves.
    pub base: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct VariableGadget {
    pub name: String,
    pub true_points: Vec<PointId>,
    pub false_points: Vec<PointId>,
}

#[derive(Serialize, Tsify)]
pub struct ClauseLine {
    pub text: String,
    pub line: SegmentId,
}

impl FormulaGadgets {
    pub fn new(reduction: &Reduction) -> Self {
        let formula = &reduction.formula;
        let gadget = |(variable, name): (usize, &String)| {
            let [true_points, false_points] = [true, false]
                .map(|value| reduction.points(&|r| (r.variable, r.value) == (variable, value)));
            VariableGadget { name: name.clone(), true_points, false_points }
        };
        let clause = |at| ClauseLine { text: formula.clause_text(at), line: SegmentId::new(at) };
        Self {
            variables: formula.variables.iter().enumerate().map(gadget).collect(),
            clauses: (0..formula.clauses.len()).map(clause).collect(),
            base: reduction.base(),
        }
    }
}

/// An assignment and its hitting set.
#[derive(Serialize, Tsify)]
pub struct Valuation {
    pub values: Vec<bool>,
    /// For each clause.
    pub satisfied: Vec<bool>,
    pub selected: Vec<PointId>,
    /// Those of `selected` that are there for an unsatisfied clause.
    pub extra: Vec<PointId>,
}

impl Valuation {
    pub fn new(reduction: &Reduction, values: Vec<bool>) -> Self {
        let Reduction { formula, roles, .. } = reduction;
        let selected = reduction.hitting_set(&values);
        let is_extra = |&point: &PointId| roles[point].value != values[roles[point].variable];
        Self {
            satisfied: (0..formula.clauses.len()).map(|c| formula.satisfies(c, &values)).collect(),
            extra: selected.iter().copied().filter(is_extra).collect(),
            selected,
            values,
        }
    }
}

/// A hitting set made canonical, one gadget at a time.
#[derive(Serialize, Tsify)]
pub struct Normalisation {
    pub start: Vec<PointId>,
    /// One for each variable.
    pub steps: Vec<NormalisingStep>,
    pub values: Vec<bool>,
    /// How many clauses those values satisfy.
    pub satisfied: usize,
}

#[derive(Serialize, Tsify)]
pub struct NormalisingStep {
    pub text: String,
    pub added: Vec<PointId>,
    pub removed: Vec<PointId>,
    /// The point of the other colour that stays for its clause, if there is one.
    pub kept: Vec<PointId>,
}

impl Normalisation {
    pub fn new(reduction: &Reduction, start: Vec<PointId>) -> Result<Self, Error> {
        super::require_hitting_set(&Incidence::new(&reduction.instance)?, &start)?;
        let normalised = reduction.normalise(&start);
        let told = |(variable, step): (usize, &Step)| NormalisingStep {
            text: in_words(reduction, variable, step),
            added: step.added.clone(),
            removed: step.removed.clone(),
            kept: step.kept.into_iter().collect(),
        };
        let steps = normalised.steps.iter().enumerate().map(told).collect();
        let (formula, values) = (&reduction.formula, normalised.assignment());
        let satisfied =
            (0..formula.clauses.len()).filter(|&c| formula.satisfies(c, &values)).count();
        Ok(Self { start, steps, values, satisfied })
    }
}

fn in_words(reduction: &Reduction, variable: usize, step: &Step) -> String {
    let (name, value) = (&reduction.formula.variables[variable], step.value);
    let stays = step.kept.and_then(|point| reduction.roles[point].clause).map(|clause| {
        let clause = reduction.formula.clause_text(clause);
        format!(" One {} point stays, because nothing else hits the line of {clause}.", !value)
    });
    let stays = stays.unwrap_or_default();
    if step.removed.is_empty() {
        return format!(
            "All of the {value} points of {name} are picked, so {name} is {value}.{stays}"
        );
    }
    let [against, votes] = [!value, value].map(|value| step.votes[usize::from(value)]);
    let vote = if votes == against {
        format!("Each value hits the lines of {}, so we may choose {value}", count(votes, "clause"))
    } else {
        format!("The {value} points hit more of the clauses' lines, {votes} against {against}")
    };
    let added = match step.added.len() {
        0 => String::new(),
        added => format!(" and pick {}", count(added, &format!("{value} point"))),
    };
    let dropped = count(step.removed.len(), &format!("{} point", !value));
    format!("The cycle of {name} mixes true and false. {vote}. So we drop {dropped}{added}.{stays}")
}
