//! The runs that the proof singles out in a column, whatever the shifts.

use super::verdict::{Verdict, without};
use crate::error::Error;
use crate::geometry::PointId;
use crate::lessons::facts::NOISE;
use crate::lessons::{Board, first_word, mistake, typed_number};

/// The shortest run that goes down from some point and holds a given mass.
pub struct ShortestRun {
    /// From that point to the column's foot.
    downward: Vec<PointId>,
    mass: f64,
    length: usize,
}

impl ShortestRun {
    /// Lemma 2.4's, from `j 3/4`: the point and t.
    pub(super) fn below(board: &Board, phrase: &str) -> Result<Self, Error> {
        let (name, mass) = first_word(phrase);
        let point = board.point(name)?;
        let downward = board.column(point).into_iter().rev().skip_while(|&other| other != point);
        Self::new(board, downward.collect(), typed_number(mass)?, phrase)
    }

    /// Lemma 2.7's, at the top of a point's column.
    pub(super) fn top(board: &Board, name: &str) -> Result<Self, Error> {
        Self::new(board, board.column(board.point(name)?).into_iter().rev().collect(), 1.0, name)
    }

    fn new(board: &Board, downward: Vec<PointId>, mass: f64, phrase: &str) -> Result<Self, Error> {
        let length = (1..=downward.len()).find(|&end| board.mass(&downward[..end]) >= mass - NOISE);
        let length = length.ok_or_else(|| mistake(phrase, "the column holds too little mass"))?;
        Ok(Self { downward, mass, length })
    }

    pub(super) fn points(&self) -> &[PointId] {
        &self.downward[..self.length]
    }

    pub(super) fn judge(&self, board: &Board, answer: &[PointId]) -> Verdict {
        let elsewhere = without(answer, &self.downward);
        let verdict = if !elsewhere.is_empty() {
            Verdict::new("off-the-run").at(board, &elsewhere)
        } else if let Some(&gap) = without(&self.downward[..answer.len().max(1)], answer).first() {
            Verdict::new("run-has-gap").at(board, &[gap])
        } else if answer.len() < self.length {
            Verdict::new("run-too-light").at(board, answer).mass("held", board.mass(answer))
        } else if answer.len() > self.length {
            let spare = without(answer, self.points());
            Verdict::new("run-too-long").at(board, &spare).mass("held", board.mass(self.points()))
        } else {
            Verdict::right()
        };
        verdict.text("centre", board.name(self.downward[0])).mass("wanted", self.mass)
    }
}
