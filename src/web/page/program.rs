//! The LP written out, and the alternatives to the paper's rounding.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Explorer, Solved, plain};
use crate::analysis::{self, AverageSaving, OtherDirection, Program, ProgramSide};
use crate::analysis::{Redundant, Threshold};
use crate::story::Target;

#[wasm_bindgen]
impl Explorer {
    /// `None` while the drawing is unsolved.
    #[wasm_bindgen(js_name = linearProgram)]
    pub fn linear_program(
        &self,
        side: Ts<ProgramSide>,
        pointed: Option<Ts<Target>>,
    ) -> Result<Option<Ts<Program>>, JsError> {
        self.program(side, pointed)?.as_ref().map(plain).transpose()
    }

    #[wasm_bindgen(js_name = linearProgramAsLatex)]
    pub fn linear_program_as_latex(
        &self,
        side: Ts<ProgramSide>,
        pointed: Option<Ts<Target>>,
        solution: bool,
    ) -> Result<Option<String>, JsError> {
        Ok(self.program(side, pointed)?.map(|program| program.to_latex(solution)))
    }
}

impl Explorer {
    fn program(
        &self,
        side: Ts<ProgramSide>,
        pointed: Option<Ts<Target>>,
    ) -> Result<Option<Program>, JsError> {
        let (side, pointed) = (side.to_rust()?, pointed.map(|at| at.to_rust()).transpose()?);
        Ok(self.run.as_ref().map(|run| analysis::program(&self.figure(), run, side, pointed)))
    }
}

#[wasm_bindgen(js_name = roundOtherDirection)]
pub fn round_other_direction(
    snapshot: &[u8],
    seed: u32,
) -> Result<Option<Ts<OtherDirection>>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    analysis::other_direction(&incidence, &run, seed.into()).as_ref().map(plain).transpose()
}

#[wasm_bindgen(js_name = roundAtThreshold)]
pub fn round_at_threshold(snapshot: &[u8]) -> Result<Option<Ts<Threshold>>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    analysis::threshold(&incidence, &run).as_ref().map(plain).transpose()
}

#[wasm_bindgen(js_name = dropRedundant)]
pub fn drop_redundant(snapshot: &[u8]) -> Result<Ts<Redundant>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    plain(&analysis::redundant(&incidence, &run)?)
}

#[wasm_bindgen(js_name = averageSaving)]
pub fn average_saving(snapshot: &[u8]) -> Result<Ts<AverageSaving>, JsError> {
    let Solved { incidence, run, .. } = Solved::from_bytes(snapshot)?;
    plain(&analysis::average_saving(&incidence, &run.plan)?)
}
