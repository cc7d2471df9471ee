//! A drawing with its run and its optimum: the lecturer's, or a variant that is on trial.

use super::draw::{Draw, Weights};
use crate::error::Error;
use crate::format::link::Link;
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::lessons::facts::NOISE;
use crate::lessons::{Board, Fingerprints};
use crate::lp::{self, mass::UNIT};
use crate::options::Method;
use crate::progress::Watch;
use crate::run::{Pinned, Run};
use crate::search;

const OPTIMUM_SECONDS: f64 = 2.0;
/// Multiples of this mass are easy to add up by hand.
const TWELFTH: u64 = UNIT / 12;

pub struct Solved {
    /// With every decision of the run pinned.
    pub link: Link,
    pub incidence: Incidence,
    pub run: Run,
    optimum: Option<Vec<PointId>>,
}

impl Solved {
    pub fn new(link: Link) -> Result<Self, Error> {
        Self::without_optimum(link)?.with_optimum()
    }

    fn without_optimum(link: Link) -> Result<Self, Error> {
        let Link { instance, options, pinned, .. } = &link;
        let incidence = Incidence::new(instance)?;
        let run = Run::new(instance, &incidence, options, pinned, &mut Watch::silent())?;
        Ok(Self { link: Link { pinned: Pinned::of(&run), ..link }, incidence, run, optimum: None })
    }

    fn with_optimum(self) -> Result<Self, Error> {
        let watch = &mut Watch::silent();
        let found = search::optimum(&self.incidence, &self.run.fractional, OPTIMUM_SECONDS, watch)?;
        Ok(Self { optimum: found.proved.then_some(found.points), ..self })
    }

    /// Gives `work` its board, under the labels of a screen's own drawing.
    pub fn on_board<T>(&self, labelled: &Instance, work: impl FnOnce(&Board) -> T) -> T {
        let mut instance = self.link.instance.clone();
        super::copy_labels(labelled, &mut instance);
        let board = Board::new(&instance, &self.incidence, &self.run, self.optimum.as_deref());
        work(&board.expect("only small drawings are varied"))
    }

    /// Whether only their words, and how they were stored, tell the two apart.
    pub fn is_same_run(&self, other: &Self) -> bool {
        let essence = |Self { link, run, .. }: &Self| {
            (
                Fingerprints::of(link.clone()),
                run.method,
                run.plan.primary.clone(),
                run.selected.clone(),
            )
        };
        essence(self) == essence(other)
    }

    /// Whether its masses are the LP's, and not ones that the lecturer gave.
    pub fn has_solved_masses(&self) -> bool {
        self.run.fractional.gap() == 0.0
            && self.link.instance.points.iter().all(|point| point.mass.is_none())
    }

    /// The variant that a draw gives, if it has as much to teach as this drawing.
    pub fn varied(&self, student: &str, draw: Draw) -> Result<Option<Self>, Error> {
        let own = &self.run.fractional.mass;
        let mut link = draw.weigh(&self.link, student, own)?;
        let masses = match draw.weights {
            Weights::Free(_) => {
                let incidence = Incidence::new(&link.instance)?;
                lp::solve(&incidence, &link.options, &mut Watch::silent())?.mass
            }
            _ => own.clone(),
        };
        if !are_alike(own, &masses) {
            return Ok(None);
        }
        // Any other method makes its decisions anew.
        if link.options.method == Method::Round {
            let drawn = draw.shifts(&link, student, &masses)?;
            link.pinned.shifts = drawn.or_else(|| self.link.pinned.shifts.clone());
        }
        (link.options.shifts, link.pinned.masses) = (None, Some(masses));
        let variant = Self::without_optimum(link)?;
        if !self.passes_on(&variant, &[Self::has_optimal_masses, Self::needs_repair]) {
            return Ok(None);
        }
        let variant = variant.with_optimum()?;
        Ok(self.passes_on(&variant, &[Self::has_gap]).then_some(variant))
    }

    fn passes_on(&self, variant: &Self, traits: &[fn(&Self) -> bool]) -> bool {
        traits.iter().all(|has| !has(self) || has(variant))
    }

    fn has_optimal_masses(&self) -> bool {
        self.run.fractional.gap() == 0.0
    }

    fn needs_repair(&self) -> bool {
        self.run.rounded().is_some_and(|rounded| !rounded.repair.is_empty())
    }

    fn has_gap(&self) -> bool {
        let cost = self.optimum.as_ref().map(|points| self.incidence.cost(points));
        cost.is_some_and(|cost| cost > self.run.fractional.lower_bound + NOISE)
    }
}

/// Whether there is about as much to round, in fractions that are no harder.
fn are_alike(own: &[u64], other: &[u64]) -> bool {
    let fractions = |masses: &[u64]| masses.iter().filter(|&&mass| mass % UNIT != 0).count();
    let (before, after) = (fractions(own), fractions(other));
    before <= 2 * after
        && after <= 2 * before
        && other.iter().all(|mass| mass % TWELFTH == 0 || own.contains(mass))
}
