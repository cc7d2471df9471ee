//! The Compare tab: one method at a time in a worker, and showing the one that is chosen.

use js_sys::Function;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Explorer, Solved, plain, watched};
use crate::error::Error;
use crate::options::{Method, Options};
use crate::run::Run;
use crate::run::compare::{self, Standing};

/// A method's standing first, so that it can be read without the run behind it.
#[derive(Serialize, Deserialize)]
struct Entry(Standing, Run);

#[derive(Serialize, Tsify)]
pub struct Standings {
    rows: Vec<Standing>,
    /// Only when it is proved.
    optimum: Option<f64>,
}

fn damaged(cause: postcard::Error) -> Error {
    Error::Solver(cause.to_string())
}

/// Runs one method on a snapshot's masses, and returns its entry's bytes.
#[wasm_bindgen(js_name = enterMethod)]
pub fn enter_method(
    snapshot: &[u8],
    method: Ts<Method>,
    seconds: f64,
    report: Option<Function>,
) -> Result<Vec<u8>, JsError> {
    let Solved { instance, incidence, options, run: first } = Solved::from_bytes(snapshot)?;
    let options = Options { method: method.to_rust()?, time_limit: Some(seconds), ..options };
    let (mut run, standing) =
        watched(report, |watch| compare::contend(&instance, &incidence, &first, &options, watch))?;
    run.add_exchange(&incidence, None);
    Ok(postcard::to_allocvec(&Entry(standing, run)).map_err(damaged)?)
}

#[wasm_bindgen]
impl Explorer {
    /// The table for these entries.
    pub fn standings(entries: Vec<js_sys::Uint8Array>) -> Result<Ts<Standings>, JsError> {
        let read = |entry: &js_sys::Uint8Array| postcard::from_bytes(&entry.to_vec());
        let mut rows = entries.iter().map(read).collect::<Result<Vec<_>, _>>().map_err(damaged)?;
        let optimum = compare::share_optimum(&mut rows);
        plain(&Standings { rows, optimum })
    }

    /// A rounding's `entry` with the shifts that are on the canvas, if that shows a rounding too.
    #[wasm_bindgen(js_name = followShifts)]
    pub fn follow_shifts(&self, entry: &[u8]) -> Result<Option<Vec<u8>>, JsError> {
        let Some(run) = self.run.as_ref().filter(|run| run.method == Method::Round) else {
            return Ok(None);
        };
        let Standing { seconds, .. } = postcard::from_bytes(entry).map_err(damaged)?;
        let entry = Entry(Standing::of(&self.incidence, run, seconds), run.clone());
        Ok(Some(postcard::to_allocvec(&entry).map_err(damaged)?))
    }

    /// Takes the run of an entry that was made for the open drawing.
    #[wasm_bindgen(js_name = showEntry)]
    pub fn show_entry(&mut self, entry: &[u8]) -> Result<(), JsError> {
        let Entry(_, run) = postcard::from_bytes(entry).map_err(damaged)?;
        (self.options.method, self.options.shifts) = (run.method, None);
        self.options.seed = Some(run.seed);
        self.run = Some(run);
        Ok(())
    }
}
