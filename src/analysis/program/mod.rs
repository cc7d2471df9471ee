//! The LP and its dual, written out term by term, with their solutions.

mod latex;
mod names;
mod part;
#[cfg(test)]
mod tests;
mod values;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::geometry::{ObjectId, PointId};
use crate::run::Run;
use crate::story::{Kind, Subject, Target};
use names::Names;
use part::Part;
pub use values::Values;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum ProgramSide {
    /// Minimize w·x, where each segment holds a mass of at least 1.
    Primal,
    /// Maximize the sum of y, where the segments through a point stay within its weight.
    Dual,
}

/// A variable, times its coefficient.
#[derive(Serialize, Tsify)]
pub struct ProgramTerm {
    /// The point of an x, or the segment of a y.
    pub target: Target,
    pub subscript: String,
    /// Empty for 1.
    pub coefficient: String,
    /// The variable's value in the solution.
    pub value: String,
}

#[derive(Serialize, Tsify)]
pub struct ProgramSum {
    pub terms: Vec<ProgramTerm>,
    /// How many more terms there are.
    pub omitted: usize,
    /// Of all its terms, in the solution.
    pub value: String,
}

#[derive(Serialize, Tsify)]
pub struct ProgramConstraint {
    /// Its segment, or in the dual its point.
    pub target: Target,
    pub name: String,
    pub sum: ProgramSum,
    pub bound: String,
    /// Whether the solution meets it with equality.
    pub tight: bool,
}

#[derive(Serialize, Tsify)]
pub struct Program {
    pub side: ProgramSide,
    pub objective: ProgramSum,
    pub constraints: Vec<ProgramConstraint>,
    /// How many more constraints there are.
    pub omitted: usize,
    /// Whether this is only the part around `pointed`.
    pub partial: bool,
    /// What is pointed at, as the terms and constraints refer to it.
    pub pointed: Option<Target>,
    /// Whether both solutions were checked in exact arithmetic.
    pub exact: bool,
}

/// The whole program, or on a large drawing the part around what is `pointed` at.
pub fn program(
    subject: &Subject,
    run: &Run,
    side: ProgramSide,
    pointed: Option<Target>,
) -> Program {
    let incidence = subject.incidence;
    let part = Part::around(incidence, pointed);
    let values = Values::new(incidence, &run.fractional);
    let writer = Writer { subject, names: Names::new(subject, &part), part: &part, values };
    let (objective, constraints, count) = match side {
        ProgramSide::Primal => {
            let constraints = part.objects.iter().map(|&object| writer.covering(object));
            (writer.cost(), constraints.collect::<Vec<_>>(), incidence.object_count())
        }
        ProgramSide::Dual => {
            let constraints = part.points.iter().map(|&point| writer.packing(point));
            (writer.total_price(), constraints.collect(), incidence.distinct.len())
        }
    };
    Program {
        side,
        objective,
        omitted: count - constraints.len(),
        constraints,
        partial: !part.is_whole,
        pointed: part.pointed,
        exact: writer.values.is_exact(),
    }
}

struct Writer<'a> {
    subject: &'a Subject<'a>,
    part: &'a Part,
    names: Names,
    values: Values<'a>,
}

impl Writer<'_> {
    fn x(&self, point: PointId) -> ProgramTerm {
        ProgramTerm {
            target: Kind::Point.at(point.index()),
            subscript: self.names.of_point(point),
            coefficient: String::new(),
            value: self.values.mass(&[point]).0,
        }
    }

    fn y(&self, object: ObjectId) -> ProgramTerm {
        ProgramTerm {
            target: part::target_of(self.subject.incidence, object),
            subscript: self.names.of_object(object),
            coefficient: String::new(),
            value: self.values.price(&[object]),
        }
    }

    fn cost(&self) -> ProgramSum {
        let weighted = |&point: &PointId| {
            let weight = Some(self.values.weight(point)).filter(|weight| weight != "1");
            ProgramTerm { coefficient: weight.unwrap_or_default(), ..self.x(point) }
        };
        let terms = self.part.points.iter().map(weighted).collect();
        ProgramSum::new(terms, self.subject.incidence.distinct.len(), self.values.cost())
    }

    fn total_price(&self) -> ProgramSum {
        let terms = self.part.objects.iter().map(|&object| self.y(object)).collect();
        ProgramSum::new(terms, self.subject.incidence.object_count(), self.values.lower_bound())
    }

    fn covering(&self, object: ObjectId) -> ProgramConstraint {
        let points: Vec<_> = self.subject.incidence.points_of(object).collect();
        let terms = self.part.written_points(&points).into_iter().map(|point| self.x(point));
        let (value, tight) = self.values.mass(&points);
        let sum = ProgramSum::new(terms.collect(), points.len(), value);
        let ProgramTerm { target, subscript: name, .. } = self.y(object);
        ProgramConstraint { target, name, sum, bound: "1".into(), tight }
    }

    fn packing(&self, point: PointId) -> ProgramConstraint {
        let objects = part::objects_through(self.subject.incidence, point);
        let terms = self.part.written_objects(&objects).into_iter().map(|object| self.y(object));
        let sum = ProgramSum::new(terms.collect(), objects.len(), self.values.price(&objects));
        let ProgramTerm { target, subscript: name, .. } = self.x(point);
        let tight = self.values.uses_up(&objects, point);
        ProgramConstraint { target, name, sum, bound: self.values.weight(point), tight }
    }
}

impl ProgramSum {
    fn new(terms: Vec<ProgramTerm>, count: usize, value: String) -> Self {
        Self { omitted: count - terms.len(), terms, value }
    }
}
