//! A program as LaTeX, for a document that loads amsmath.

use super::{Program, ProgramSide, ProgramSum, ProgramTerm};
use crate::story::{Kind, Target};
use crate::write::{escaped, script_warning};

/// About as many characters of a sum as fit beside the other columns, on a page or a slide.
const LINE_LENGTH: usize = 44;

impl Program {
    /// With `solution`, a second display has the values in place of the variables.
    pub fn to_latex(&self, solution: bool) -> String {
        let mut tex = String::from("% Needs \\usepackage{amsmath}.\n");
        tex += &self.display(false);
        if solution {
            tex += "With the solution substituted:\n";
            tex += &self.display(true);
        }
        tex
    }

    fn display(&self, substituted: bool) -> String {
        let (goal, letter, index, relation, strict) = match self.side {
            ProgramSide::Primal => ("minimize", 'x', 'p', "\\ge", ">"),
            ProgramSide::Dual => ("maximize", 'y', 's', "\\le", "<"),
        };
        let term = |term: &ProgramTerm| match (number(&term.coefficient), substituted) {
            (factor, false) => {
                format!("{factor}{letter}_{{{}}}", name(&term.subscript, term.target))
            }
            (factor, true) if factor.is_empty() => number(&term.value),
            (factor, true) => format!("{factor} \\cdot {}", number(&term.value)),
        };
        let equals = if self.exact { "=" } else { "\\approx" };
        let side = |sum: &ProgramSum| match lines(sum, &term) {
            terms if !substituted || terms == number(&sum.value) => terms,
            terms => format!("{terms} {equals} {}", number(&sum.value)),
        };

        let mut rows = vec![format!("\\text{{{goal}}}\\quad & {}", side(&self.objective))];
        for (place, constraint) in self.constraints.iter().enumerate() {
            let lead = if place == 0 { "\\text{subject to}\\quad " } else { "" };
            let (left, bound) = (side(&constraint.sum), number(&constraint.bound));
            let right = match (substituted, constraint.tight) {
                (false, _) => format!("{relation} {bound}"),
                (true, true) => "\\quad\\text{(tight)}".into(),
                (true, false) => format!("{strict} {bound}"),
            };
            let name = name(&constraint.name, constraint.target);
            rows.push(format!("{lead}& {left} {right} && ({name})"));
        }
        if self.omitted > 0 {
            rows.push(format!("& \\text{{and {} more constraints}}", self.omitted));
        }
        if !substituted {
            rows.push(format!("& {letter}_{index} \\ge 0 \\text{{ for every }} {index}"));
        }
        let rows = rows.join(" \\\\\n");
        format!("{{\\allowdisplaybreaks\n\\begin{{align*}}\n{rows}\n\\end{{align*}}}}\n")
    }
}

/// The terms with plus signs between them, broken where a line is full.
fn lines(sum: &ProgramSum, written: &dyn Fn(&ProgramTerm) -> String) -> String {
    let (mut tex, mut length) = (String::new(), 0);
    for term in &sum.terms {
        let own = 3 + term.coefficient.len() + term.subscript.chars().count().max(term.value.len());
        length += own;
        if !tex.is_empty() && length > LINE_LENGTH {
            tex += " \\\\\n& \\quad {}";
            length = own;
        }
        if !tex.is_empty() {
            tex += " + ";
        }
        tex += &written(term);
    }
    match (tex.is_empty(), sum.omitted) {
        (true, 0) => "0".into(),
        (true, _) => "\\cdots".into(),
        (false, 0) => tex,
        (false, _) => tex + " + \\cdots",
    }
}

/// "1/3" and "2e30" as mathematics.
fn number(text: &str) -> String {
    match (text.split_once('/'), text.split_once('e')) {
        (Some((above, below)), _) => format!("\\tfrac{{{above}}}{{{below}}}"),
        (_, Some((digits, power))) => format!("{digits} \\cdot 10^{{{power}}}"),
        _ => text.into(),
    }
}

/// A name in a script that pdflatex cannot set gives way to the number.
fn name(text: &str, target: Target) -> String {
    let letter = if target.kind == Kind::Point { 'p' } else { 's' };
    match script_warning([text]) {
        Some(_) => format!("\\text{{\\#{letter}{}}}", target.index),
        None if text.len() == 1 && text.chars().all(char::is_alphabetic) => text.into(),
        None => format!("\\text{{{}}}", escaped(text)),
    }
}
