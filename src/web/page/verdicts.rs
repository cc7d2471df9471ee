//! The verdict and the score of every kind of answer. None of these changes the explorer.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::analysis::{GapVerdict, Worst};
use crate::editor::typed::Typed;
use crate::error::Error;
use crate::geometry::PointId;
use crate::lessons::{self, Board, Steps, Task, Verdict, challenges};
use crate::options::Method;
use crate::rounding::lattice;
use crate::run::Run;

/// As many as the page's slider has.
const SHIFT_STEPS: u32 = 100;

type Judged = Result<Ts<Verdict>, JsError>;

/// An answer may come from a stranger's link, so one that cannot be read is only wrong.
fn judged(verdict: Result<Verdict, Error>) -> Judged {
    plain(&verdict.unwrap_or_else(|cause| Verdict::unreadable(&cause)))
}

/// How a typed answer is read, in TeX. The error says why it cannot be.
#[wasm_bindgen(js_name = typedTex)]
pub fn typed_tex(text: &str) -> Result<String, JsError> {
    Ok(Typed::tex(text)?)
}

#[wasm_bindgen]
impl Explorer {
    /// On the last step of a run by hand.
    #[wasm_bindgen(js_name = judgeCost)]
    pub fn judge_cost(&self, typed: &str) -> Judged {
        let board = self.bare_board()?;
        let steps = Steps::new(&board)?;
        judged(Typed::read(typed).and_then(|cost| steps.judge_cost(cost)))
    }

    #[wasm_bindgen(js_name = judgeTask)]
    pub fn judge_task(&self, task: &str, entries: Vec<String>) -> Judged {
        let board = self.board_for(task)?;
        judged(Task::read(&board, task)?.judge_entries(&board, &entries))
    }

    #[wasm_bindgen(js_name = judgeNumber)]
    pub fn judge_number(&self, key: &str, traps: Vec<String>, typed: &str) -> Judged {
        judged(lessons::plain::number(&self.board()?, key, &traps, typed))
    }

    /// On an option that is right if `claim` holds or, without one, if it is `correct`.
    #[wasm_bindgen(js_name = judgeOption)]
    pub fn judge_option(&self, correct: bool, claim: Option<String>) -> Judged {
        let holds = claim.map_or(Ok(correct), |claim| self.board()?.holds(&claim))?;
        plain(&lessons::plain::claim(holds))
    }

    #[wasm_bindgen(js_name = judgeShifts)]
    pub fn judge_shifts(&self, claim: &str, shifts: &[f64]) -> Judged {
        judged(self.holds_at(claim, shifts).map(lessons::plain::claim))
    }

    /// The shifts with the first one for `row` that makes the claim true.
    #[wasm_bindgen(js_name = shiftsUntil)]
    pub fn shifts_until(&self, claim: &str, row: usize) -> Result<Option<Vec<f64>>, JsError> {
        let mut shifts = self.shifts();
        for step in 1..=SHIFT_STEPS {
            let Some(shift) = shifts.get_mut(row) else { break };
            *shift = f64::from(step % SHIFT_STEPS) / f64::from(SHIFT_STEPS);
            if self.holds_at(claim, &shifts)? {
                return Ok(Some(shifts));
            }
        }
        Ok(None)
    }

    #[wasm_bindgen(js_name = judgeByHand)]
    pub fn judge_by_hand(&self, picks: &[u32]) -> Judged {
        let picks: Vec<_> = picks.iter().copied().map(PointId).collect();
        plain(&challenges::by_hand(&self.incidence, self.solved()?, self.optimum_cost(), &picks))
    }

    #[wasm_bindgen(js_name = optimumPoints)]
    pub fn optimum_points(&self) -> Option<Vec<u32>> {
        Some(self.optimum.as_ref()?.iter().map(|point| point.0).collect())
    }

    /// Takes what `worstShifts` found.
    #[wasm_bindgen(js_name = setWorst)]
    pub fn set_worst(&mut self, worst: Ts<Worst>) -> Result<(), JsError> {
        self.worst = Some(worst.to_rust()?);
        Ok(())
    }

    pub fn worst(&self) -> Result<Option<Ts<Worst>>, JsError> {
        self.worst.as_ref().map(plain).transpose()
    }

    /// `None` unless there is one shift for each row.
    #[wasm_bindgen(js_name = costOfShifts)]
    pub fn cost_of_shifts(&self, shifts: &[f64]) -> Option<f64> {
        self.rounded_with(shifts, Some(Method::Round)).ok().map(|run| run.cost)
    }

    #[wasm_bindgen(js_name = judgeWorst)]
    pub fn judge_worst(&self, shifts: &[f64]) -> Judged {
        let worst = self.worst.as_ref().ok_or_else(|| JsError::new("no shifts were searched"))?;
        let run = self.rounded_with(shifts, Some(Method::Round));
        judged(run.map(|run| challenges::worst_shifts(worst, run.cost)))
    }

    /// Takes what `measureGap` found.
    #[wasm_bindgen(js_name = setGap)]
    pub fn set_gap(&mut self, gap: Ts<GapVerdict>) -> Result<(), JsError> {
        self.gap = Some(gap.to_rust()?);
        Ok(())
    }

    pub fn gap(&self) -> Result<Option<Ts<GapVerdict>>, JsError> {
        self.gap.as_ref().map(plain).transpose()
    }

    /// On this drawing itself.
    #[wasm_bindgen(js_name = judgeGap)]
    pub fn judge_gap(&self) -> Judged {
        let gap = self.gap.as_ref().ok_or_else(|| Error::input("the drawing", "it is not solved"));
        judged(gap.map(challenges::wider_gap))
    }
}

impl Explorer {
    /// The run with other shifts, and by another `method` if one is given.
    fn rounded_with(&self, shifts: &[f64], method: Option<Method>) -> Result<Run, Error> {
        let mut run = self.solved()?.clone();
        run.plan.check_shift_count(shifts.len())?;
        if !shifts.iter().all(|shift| (0.0..1.0).contains(shift)) {
            return Err(Error::input("the answer", "a shift is not in [0, 1)"));
        }
        run.method = method.unwrap_or(run.method);
        let shifts = shifts.iter().map(|&shift| lattice::shift_from_f64(shift));
        run.set_shifts(&self.incidence, shifts.collect())?;
        Ok(run)
    }

    fn holds_at(&self, claim: &str, shifts: &[f64]) -> Result<bool, Error> {
        let run = self.rounded_with(shifts, None)?;
        Board::new(self.instance(), &self.incidence, &run, self.optimum.as_deref())?.holds(claim)
    }
}
