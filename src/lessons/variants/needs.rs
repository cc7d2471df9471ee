//! What a screen needs of its drawing. Whatever of it the lecturer's drawing has, a variant must have.

use serde::Deserialize;
use tsify::Tsify;

use crate::error::Error;
use crate::lessons::{Board, Task, typed_number};
use crate::lp::mass::UNIT;
use crate::rounding::lattice;

/// Answers this close may be typed alike, to two decimals. Variants depend on it, so it never changes.
const TOLERANCE: f64 = 0.009_99;

/// As many as the page's slider has.
const SHIFT_STEPS: u64 = 100;

/// A screen's phrases, as they were written.
#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Needs {
    /// The lecturer's, as a link's fragment.
    pub drawing: String,
    pub claims: Vec<String>,
    /// The expressions of its live numbers.
    pub numbers: Vec<String>,
    /// Each names points or segments.
    pub names: Vec<String>,
    pub steps: Vec<String>,
    #[tsify(optional)]
    pub asked: Option<Asked>,
    pub keeps_weights: bool,
    pub keeps_shifts: bool,
    /// A screen has no say in the variant of those with a lower number.
    pub added: f64,
    /// That of the answer which the student has already given.
    #[tsify(optional)]
    pub stamp: Option<String>,
}

#[derive(Clone, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Asked {
    Task { task: String },
    Number { key: String, traps: Vec<String> },
    Choices { options: Vec<AskedOption> },
    Until { claim: String, slide: String },
    WorstShifts,
}

#[derive(Clone, Deserialize, Tsify)]
pub struct AskedOption {
    pub say: String,
    #[tsify(optional)]
    pub correct: Option<bool>,
    #[tsify(optional)]
    pub when: Option<String>,
}

/// A sentence about a drawing, and whether it is true.
pub type Finding = (String, bool);

impl Needs {
    pub fn can_vary(&self) -> bool {
        !(self.keeps_weights && self.keeps_shifts)
            && self.asked.as_ref().is_none_or(|asked| asked.obstacle().is_none())
    }

    /// The same sentences, in the same order, for every drawing.
    pub fn findings(&self, board: &Board) -> Vec<Finding> {
        let claims = self
            .claims
            .iter()
            .map(|claim| (format!("the claim “{claim}” holds"), holds(board, claim)));
        let numbers = self
            .numbers
            .iter()
            .map(|number| (format!("[[{number}]] has a value"), board.text(number).is_ok()));
        let names = self.names.iter().map(|name| {
            let phrase = filled(board, name);
            let has_points = board.points(&phrase).is_ok_and(|points| !points.is_empty());
            (format!("“{}” exists", name.trim()), has_points || board.segments(&phrase).is_ok())
        });
        let steps = self.steps.iter().map(|step| {
            (format!("the run has the step “{step}”"), board.step(&filled(board, step)).is_ok())
        });
        let asked = self.asked.iter().flat_map(|asked| asked.findings(board));
        let asked = asked.map(|(words, is_true)| (words.to_owned(), is_true));
        claims.chain(asked).chain(numbers).chain(names).chain(steps).collect()
    }
}

impl Asked {
    /// Why its answer could not follow a variant.
    pub fn obstacle(&self) -> Option<&'static str> {
        let is_fixed = |option: &AskedOption| {
            option.correct == Some(true) && option.when.is_none() && !option.say.contains("[[")
        };
        match self {
            Self::Number { key, .. } if typed_number(key).is_ok() => {
                Some("its answer is a fixed number, and not one that the solver works out")
            }
            Self::Choices { options } if options.iter().any(is_fixed) => {
                Some("its right option is fixed, and not one that the solver decides")
            }
            _ => None,
        }
    }

    /// Whether it is best varied by other masses.
    pub fn is_about_masses(&self) -> bool {
        matches!(self, Self::Task { task } if task.trim() == "masses")
    }

    fn findings(&self, board: &Board) -> Vec<(&'static str, bool)> {
        let answer = self.answer(board);
        let mut findings = vec![("the question has an answer", answer.is_some())];
        let answer = answer.unwrap_or_default();
        let chosen = answer.iter().filter(|amount| amount.abs() > TOLERANCE).count();
        match self {
            Self::Task { task } => {
                let task = Task::read(board, &filled(board, task));
                let is_trivial = task.as_ref().is_ok_and(|task| {
                    task.question(board).is_ok_and(|posed| is_right(task, board, &posed.start))
                });
                findings.push(("the answer takes some work", !is_trivial));
                let is_typed = matches!(task, Ok(Task::Steps | Task::Prices | Task::Masses));
                let leaves_some = is_typed || chosen < answer.len();
                findings.push(("the answer is not to mark everything", leaves_some));
                let is_block = matches!(task, Ok(Task::Block(_)));
                findings.push(("the block has more than one point", !is_block || chosen > 1));
            }
            Self::Number { traps, .. } => {
                findings.push(("the answer is not 0", chosen > 0));
                findings.extend(traps.iter().map(|trap| {
                    let value = board.value(&filled(board, trap));
                    let differs =
                        |value: f64| answer.iter().all(|key| (key - value).abs() > 2.0 * TOLERANCE);
                    ("the likely mistakes differ from the answer", value.is_ok_and(differs))
                }));
            }
            Self::Choices { options } => {
                let mut texts: Vec<_> = options.iter().map(|o| filled(board, &o.say)).collect();
                texts.sort_unstable();
                texts.dedup();
                findings.push(("an option is right", chosen > 0));
                findings.push(("an option is wrong", chosen < options.len()));
                findings.push(("only one option is right", chosen == 1));
                findings.push(("the options differ", texts.len() == options.len()));
            }
            Self::Until { claim, .. } => {
                findings.push(("the shift has to be moved", !holds(board, claim)));
            }
            Self::WorstShifts => findings.push(("other shifts cost more", can_be_worse(board))),
        }
        findings
    }

    /// A right answer: a task's amounts, the number, 1 for each right option, or the shift.
    pub fn answer(&self, board: &Board) -> Option<Vec<f64>> {
        let found = || -> Result<Option<Vec<f64>>, Error> {
            Ok(Some(match self {
                Self::Task { task } => {
                    Task::read(board, &filled(board, task))?.question(board)?.solution
                }
                Self::Number { key, .. } => vec![board.value(&filled(board, key))?],
                Self::Choices { options } => {
                    let is_right = |AskedOption { correct, when, .. }: &AskedOption| match when {
                        Some(claim) => board.holds(&filled(board, claim)).map(f64::from),
                        None => Ok(f64::from(*correct == Some(true))),
                    };
                    options.iter().map(is_right).collect::<Result<_, _>>()?
                }
                Self::Until { claim, slide } => {
                    let (row, claim) = (board.row_of(board.point(slide)?)?, filled(board, claim));
                    let works = |step: &u64| {
                        let shift = step * (UNIT / SHIFT_STEPS);
                        holds_with_shift(board, row, shift, |board| holds(board, &claim))
                    };
                    return Ok((0..SHIFT_STEPS).find(works).map(|step| vec![step as f64]));
                }
                Self::WorstShifts => Vec::new(),
            }))
        };
        found().ok().flatten()
    }

    /// Whether someone who copies `answer` from another drawing is right on this one.
    pub fn accepts(&self, board: &Board, answer: &[f64]) -> bool {
        match self {
            Self::Task { task } => Task::read(board, &filled(board, task))
                .is_ok_and(|task| is_right(&task, board, answer)),
            // The worst shifts are not searched for here, so they are taken to differ.
            Self::WorstShifts => false,
            _ => self
                .answer(board)
                .is_some_and(|own| own.iter().zip(answer).all(|(a, b)| (a - b).abs() <= TOLERANCE)),
        }
    }
}

fn is_right(task: &Task, board: &Board, answer: &[f64]) -> bool {
    task.judge(board, answer).is_ok_and(|verdict| verdict.score == 1.0)
}

fn holds(board: &Board, claim: &str) -> bool {
    board.holds(&filled(board, claim)).unwrap_or(false)
}

fn holds_with_shift(board: &Board, row: usize, shift: u64, test: impl Fn(&Board) -> bool) -> bool {
    let Some(rounded) = board.run.rounded() else { return false };
    let (mut run, mut shifts) = (board.run.clone(), rounded.shifts.clone());
    shifts[row] = shift;
    run.set_shifts(board.incidence, shifts).is_ok()
        && Board::new(board.instance, board.incidence, &run, board.optimum().ok())
            .is_ok_and(|moved| test(&moved))
}

/// Whether moving one row's shift raises the cost.
fn can_be_worse(board: &Board) -> bool {
    let plan = &board.run.plan;
    plan.rows.iter().enumerate().any(|(row, points)| {
        lattice::breakpoints(points, &plan.mass).into_iter().any(|shift| {
            holds_with_shift(board, row, shift, |moved| moved.run.cost > board.run.cost)
        })
    })
}

/// The phrase with its live numbers filled in.
fn filled(board: &Board, phrase: &str) -> String {
    let mut pieces = phrase.split("[[");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| {
        let (query, rest) = piece.split_once("]]").unwrap_or(("", piece));
        text + &board.text(query).unwrap_or_default() + rest
    })
}
