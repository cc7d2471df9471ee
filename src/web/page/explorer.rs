//! The open drawing and its run, on the page's side of the worker.

use std::collections::BTreeMap;

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::raster::Raster;
use crate::analysis::{GapVerdict, Worst};
use crate::editor::Editor;
use crate::error::Error;
use crate::format::link::{Link, PackedInstance};
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::options::{Method, Options};
use crate::random::{Random, fresh_seed};
use crate::rounding::{Plan, lattice};
use crate::run::{Pinned, Run};
use crate::scene::{Figure, Layout, Mark};

/// Past this many points, explaining a derandomized run anew would not keep up with a drag.
const MOST_REEXPLAINED: usize = 2_000;

#[wasm_bindgen]
pub struct Explorer {
    pub(super) editor: Editor,
    pub(super) options: Options,
    /// What the next solve must keep.
    pinned: Pinned,
    /// The editor's revision that the page has been told of.
    revision: u32,
    /// The one that `incidence` and `layout` were made for.
    figure_revision: u32,
    /// The one that the masses were found for.
    problem_revision: u32,
    /// The instance as it is stored, and its revision.
    packed: (PackedInstance, u32),
    pub(super) incidence: Incidence,
    layout: Layout,
    pub(super) run: Option<Run>,
    /// For a lesson, once it is proved.
    pub(super) optimum: Option<Vec<PointId>>,
    /// For the challenges, once a worker has found them.
    pub(super) worst: Option<Worst>,
    pub(super) gap: Option<GapVerdict>,
    /// By the name of whoever set them.
    pub(super) marks: BTreeMap<String, Vec<Mark>>,
    pub(super) raster: Raster,
}

#[wasm_bindgen]
impl Explorer {
    /// With an empty drawing.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Self, JsError> {
        Ok(Self::of(Link::default(), PackedInstance::of(&Instance::default()))?)
    }

    /// Opens a drawing's bytes, and returns its step. On an error, the open drawing stays.
    pub fn open(&mut self, drawing: &[u8]) -> Result<u32, JsError> {
        let (link, packed) = PackedInstance::read(drawing)?;
        let step = link.step;
        *self = Self::of(link, packed)?;
        Ok(step)
    }

    /// The drawing's bytes, with everything that the picture at `step` depends on.
    pub fn save(&mut self, step: u32) -> Vec<u8> {
        if self.packed.1 != self.editor.revision() {
            self.packed = (PackedInstance::of(self.instance()), self.editor.revision());
        }
        self.packed.0.stored_with(&self.options, &self.decisions(), step)
    }

    /// Another explorer with this drawing, its run and its optimum. Changing one leaves the other.
    pub fn copy(&mut self) -> Result<Self, JsError> {
        let (link, packed) = PackedInstance::read(&self.save(0))?;
        Ok(Self { run: self.run.clone(), optimum: self.optimum.clone(), ..Self::of(link, packed)? })
    }

    /// The instance, the options and the run, for a job in a worker; `None` while unsolved.
    pub fn snapshot(&self) -> Option<Vec<u8>> {
        postcard::to_allocvec(&(self.editor.instance(), &self.options, self.run.as_ref()?)).ok()
    }

    #[wasm_bindgen(js_name = isSolved)]
    pub fn is_solved(&self) -> bool {
        self.run.is_some()
    }

    /// Takes the run that a worker made from the latest [`Self::save`].
    pub fn accept(&mut self, run: &[u8]) -> Result<(), JsError> {
        self.run = Some(postcard::from_bytes(run).map_err(|e| Error::Solver(e.to_string()))?);
        Ok(())
    }

    /// Catches up with the editor. True if the instance had changed. Unless only its title or
    /// notes did, that drops the run.
    pub fn refresh(&mut self) -> Result<bool, JsError> {
        if self.revision == self.editor.revision() {
            return Ok(false);
        }
        self.revision = self.editor.revision();
        if self.figure_revision == self.editor.figure_revision() {
            return Ok(true);
        }
        match Incidence::new(self.editor.instance()) {
            Ok(incidence) => self.incidence = incidence,
            Err(error) => {
                // The picture must never index an instance that it was not laid out for.
                self.editor.retract();
                self.revision = self.editor.revision();
                self.figure_revision = self.editor.figure_revision();
                return Err(error.into());
            }
        }
        self.figure_revision = self.editor.figure_revision();
        self.layout = Layout::new(self.editor.instance(), &self.incidence);
        let Pinned { masses, shifts, .. } = self.decisions();
        let shifts = shifts.filter(|_| self.options.method == Method::Round);
        // A lesson's questions and variants stand on its masses, which a new label must not change.
        let masses = masses.filter(|_| self.problem_revision == self.editor.problem_revision());
        self.problem_revision = self.editor.problem_revision();
        (self.run, self.optimum, self.options.shifts) = (None, None, None);
        (self.worst, self.gap) = (None, None);
        self.pinned = Pinned { masses, shifts: self.keep_what_fits(shifts), ..Pinned::default() };
        Ok(true)
    }

    /// Drops the run. The masses stay, unless the options are about the LP.
    #[wasm_bindgen(js_name = setOptions)]
    pub fn set_options(&mut self, options: Ts<Options>) -> Result<(), JsError> {
        let options = Options { shifts: None, ..options.to_rust()? };
        options.validate()?;
        let same_lp = (options.spread, options.gap) == (self.options.spread, self.options.gap);
        let masses = self.decisions().masses.filter(|_| same_lp);
        (self.options, self.run) = (options, None);
        self.pinned = Pinned { masses, ..Pinned::default() };
        Ok(())
    }

    /// Each row's shift; none unless the run is a rounding.
    pub fn shifts(&self) -> Vec<f64> {
        let rounded = self.run.as_ref().and_then(Run::rounded);
        rounded.iter().flat_map(|r| &r.shifts).map(|&u| crate::lp::mass::to_f64(u)).collect()
    }

    /// Rounds the same masses again. With `explain`, a derandomized run stays one, and shows what
    /// these shifts do to the expectation; any other run becomes `round`.
    #[wasm_bindgen(js_name = setShifts)]
    pub fn set_shifts(&mut self, shifts: &[f64], explain: bool) -> Result<(), JsError> {
        Ok(self.reround(shifts.iter().map(|&u| lattice::shift_from_f64(u)).collect(), explain)?)
    }

    /// Draws a fresh seed and rounds with its shifts.
    #[wasm_bindgen(js_name = newShifts)]
    pub fn new_shifts(&mut self) -> Result<(), JsError> {
        let Some(run) = &mut self.run else { return Ok(()) };
        run.seed = fresh_seed()?;
        self.options.seed = Some(run.seed);
        let shifts = lattice::random_shifts(run.plan.rows.len(), &mut Random::new(run.seed));
        Ok(self.reround(shifts, false)?)
    }
}

impl Explorer {
    fn of(link: Link, packed: PackedInstance) -> Result<Self, Error> {
        let Link { instance, mut options, pinned, .. } = link;
        let incidence = Incidence::new(&instance)?;
        // With one seed throughout, an edit changes no more of the run than it must.
        options.seed = Some(options.seed.map_or_else(fresh_seed, Ok)?);
        let layout = Layout::new(&instance, &incidence);
        let editor = Editor::new(instance);
        Ok(Self {
            revision: editor.revision(),
            figure_revision: editor.figure_revision(),
            problem_revision: editor.problem_revision(),
            packed: (packed, editor.revision()),
            editor,
            options,
            pinned,
            incidence,
            layout,
            run: None,
            optimum: None,
            worst: None,
            gap: None,
            marks: BTreeMap::new(),
            raster: Raster::default(),
        })
    }

    pub(super) fn instance(&self) -> &Instance {
        self.editor.instance()
    }

    pub(super) fn figure(&self) -> Figure<'_> {
        let Self { incidence, layout, run, .. } = self;
        Figure::new(self.instance(), incidence, layout, run.as_ref())
    }

    fn decisions(&self) -> Pinned {
        self.run.as_ref().map_or_else(|| self.pinned.clone(), Pinned::of)
    }

    fn reround(&mut self, shifts: Vec<u64>, explain: bool) -> Result<(), Error> {
        let Some(run) = &mut self.run else { return Ok(()) };
        run.plan.check_shift_count(shifts.len())?;
        if !explain || self.incidence.point_count() > MOST_REEXPLAINED {
            run.method = Method::Round;
        }
        run.set_shifts(&self.incidence, shifts)?;
        (self.options.method, self.options.shifts) = (run.method, None);
        Ok(())
    }

    /// After an edit: forgets a direction that has gone, and the shifts unless each still has a row.
    fn keep_what_fits(&mut self, shifts: Option<Vec<u64>>) -> Option<Vec<u64>> {
        let Options { direction, primary, .. } = self.options;
        if shifts.is_none() && direction.is_none() && primary.is_none() {
            return None;
        }
        let no_masses = vec![0; self.incidence.point_count()];
        let Ok(plan) = Plan::new(&self.incidence, &no_masses, &self.options) else {
            (self.options.direction, self.options.primary) = (None, None);
            return None;
        };
        shifts.filter(|shifts| shifts.len() == plan.rows.len())
    }
}
