//! Runs a method from start to finish, and keeps what it decided and why.

mod checks;
pub mod compare;
mod pinned;

pub use checks::require_points;
pub use pinned::Pinned;

use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::lp::{self, Fractional};
use crate::options::{Method, Options};
use crate::progress::Watch;
use crate::random::{Random, fresh_seed};
use crate::rounding::{self, Descent, Plan, Rounded, lattice};
use crate::search::{self, Exchange, Local, Search};

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Run {
    pub method: Method,
    pub seed: u64,
    pub fractional: Fractional,
    /// The paper's rounding of `fractional`. Other methods have it for its expectation.
    pub plan: Plan,
    /// The expected cost of `round`.
    pub expected: Option<f64>,
    pub trace: Trace,
    /// Ascending, and checked to hit everything.
    pub selected: Vec<PointId>,
    pub cost: f64,
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Trace {
    Rounding { rounded: Rounded, descent: Option<Descent> },
    Search(Search),
}

impl Run {
    /// With everything that its playback shows.
    pub fn new(
        instance: &Instance,
        incidence: &Incidence,
        options: &Options,
        pinned: &Pinned,
        watch: &mut Watch,
    ) -> Result<Self, Error> {
        let mut run = Self::answer(instance, incidence, options, pinned, watch)?;
        run.add_exchange(incidence, pinned.moves.as_ref().and(pinned.optimum.as_deref()));
        Ok(run)
    }

    /// Without what only a picture needs.
    pub fn answer(
        instance: &Instance,
        incidence: &Incidence,
        options: &Options,
        pinned: &Pinned,
        watch: &mut Watch,
    ) -> Result<Self, Error> {
        options.validate()?;
        checks::require_points(instance, incidence)?;
        pinned.validate(incidence)?;
        let given = lp::given_masses(instance, incidence)?;
        watch.set_time_limit(options.time_limit);
        let mut fractional = lp::solve(incidence, options, watch)?;
        if let Some(masses) = given.or_else(|| pinned.masses.clone()) {
            fractional = fractional.with_mass(incidence, masses);
        }
        fractional.check_exactly(incidence);
        Self::from_fractional(instance, incidence, fractional, options, pinned, watch)
    }

    /// The part after the LP, so that several methods can share one.
    fn from_fractional(
        instance: &Instance,
        incidence: &Incidence,
        fractional: Fractional,
        options: &Options,
        pinned: &Pinned,
        watch: &mut Watch,
    ) -> Result<Self, Error> {
        let method = options.method;
        let seed = options.seed.map_or_else(fresh_seed, Ok)?;
        let plan = Plan::new(incidence, &fractional.mass, options)?;
        let mut warnings = checks::coincident_points(instance, incidence);
        if options.shifts.is_some() && method != Method::Round {
            warnings.push(format!("the shifts were not used: they are for round, not {method}"));
        }
        if options.spread && !lp::can_spread(incidence) {
            warnings.push("the masses were not spread: the instance is too large for that".into());
        }

        // A search may use up its time, so this comes first.
        let is_derandomized = method == Method::Derandomized;
        let mut expected =
            if is_derandomized { None } else { rounding::expected_cost(incidence, &plan) };
        let trace = if method.is_rounding() {
            round(incidence, &plan, options, pinned, seed, watch)?
        } else {
            let task = search::Task { instance, incidence, fractional: &fractional, options, seed };
            let search = match pinned.moves.clone() {
                Some(moves) => search::replay(&task, &plan, moves, watch)?,
                None => search::run(&task, &plan, watch)?,
            };
            warnings.extend_from_slice(&search.warnings);
            Trace::Search(search)
        };
        if let Trace::Rounding { descent: Some(descent), .. } = &trace {
            expected = Some(descent.expectations[0]);
        }
        let selected = match &trace {
            Trace::Rounding { rounded, .. } => rounded.selected(),
            Trace::Search(search) => search::apply(&search.moves, incidence.point_count()),
        };
        checks::require_hitting_set(incidence, &selected)?;
        let cost = incidence.cost(&selected);
        Ok(Self { method, seed, fractional, plan, expected, trace, selected, cost, warnings })
    }

    /// For local search: Lemma 5.2's graph against `optimum`, or against one that is looked for.
    pub fn add_exchange(&mut self, incidence: &Incidence, optimum: Option<&[PointId]>) {
        if let Trace::Search(Search { local: Some(local), .. }) = &mut self.trace {
            local.exchange = Exchange::find(incidence, &self.fractional, &self.selected, optimum);
        }
    }

    pub fn local(&self) -> Option<&Local> {
        self.search()?.local.as_ref()
    }

    pub fn exchange(&self) -> Option<&Exchange> {
        self.local()?.exchange.as_ref()
    }

    pub fn rounded(&self) -> Option<&Rounded> {
        match &self.trace {
            Trace::Rounding { rounded, .. } => Some(rounded),
            Trace::Search(_) => None,
        }
    }

    pub fn descent(&self) -> Option<&Descent> {
        match &self.trace {
            Trace::Rounding { descent, .. } => descent.as_ref(),
            Trace::Search(_) => None,
        }
    }

    pub fn search(&self) -> Option<&Search> {
        match &self.trace {
            Trace::Rounding { .. } => None,
            Trace::Search(search) => Some(search),
        }
    }

    /// Rounds the same masses with other shifts, one in [0, 1) for each row; no LP is needed. A
    /// derandomized run is explained anew along these shifts, and any other becomes `round`.
    pub fn set_shifts(&mut self, incidence: &Incidence, shifts: Vec<u64>) -> Result<(), Error> {
        let descent = if self.method == Method::Derandomized {
            Some(rounding::derandomize(incidence, &self.plan, Some(&shifts), &mut Watch::silent())?)
        } else {
            self.method = Method::Round;
            None
        };
        let known = match &mut self.trace {
            Trace::Rounding { rounded, .. } => std::mem::take(&mut rounded.blocks),
            Trace::Search(_) => Vec::new(),
        };
        let rounded = rounding::round_again(incidence, &self.plan, shifts, known);
        self.selected = rounded.selected();
        self.trace = Trace::Rounding { rounded, descent };
        self.cost = incidence.cost(&self.selected);
        checks::require_hitting_set(incidence, &self.selected)
    }

    /// The best factor that the paper proves for this instance and method.
    pub fn factor(&self) -> Option<f64> {
        self.search().map_or(Some(self.plan.factor()), |search| search.factor)
    }

    /// The factor of this project's own argument, where that is below the paper's.
    pub fn improved_factor(&self) -> Option<f64> {
        let improved = self.plan.improved_factor()?;
        // `best` starts from the derandomized rounding, but a link's moves may end anywhere.
        let is_kept = self.factor().is_some() && self.cost <= improved * self.fractional.value;
        (self.method.is_rounding() || (self.method == Method::Best && is_kept)).then_some(improved)
    }

    /// True only when proved.
    pub fn is_optimal(&self, incidence: &Incidence) -> bool {
        self.search().is_some_and(|search| search.proved_optimal)
            || self.fractional.proves_optimal(incidence, self.cost)
    }
}

fn round(
    incidence: &Incidence,
    plan: &Plan,
    options: &Options,
    pinned: &Pinned,
    seed: u64,
    watch: &mut Watch,
) -> Result<Trace, Error> {
    let given = options.shifts.as_ref().filter(|_| options.method == Method::Round);
    let given = given.map(|shifts| shifts.iter().map(|&u| lattice::shift_from_f64(u)).collect());
    let fixed: Option<Vec<u64>> = pinned.shifts.clone().or(given);
    if let Some(shifts) = &fixed {
        plan.check_shift_count(shifts.len())?;
    }
    let descent = (options.method == Method::Derandomized)
        .then(|| rounding::derandomize(incidence, plan, fixed.as_deref(), watch))
        .transpose()?;
    let shifts = match (&descent, fixed) {
        (Some(descent), _) => descent.shifts.clone(),
        (None, Some(shifts)) => shifts,
        (None, None) => lattice::random_shifts(plan.rows.len(), &mut Random::new(seed)),
    };
    Ok(Trace::Rounding { rounded: rounding::round(incidence, plan, shifts), descent })
}
