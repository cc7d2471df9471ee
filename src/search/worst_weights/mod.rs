//! The weights that make OPT / LP largest on a given drawing.
//!
//! For fixed masses the worst weights are an LP, with a constraint for each hitting set. The largest
//! ratio is reached at a corner of the feasible masses, so it is proved where all corners can be
//! tried. Elsewhere we alternate between weights and masses, from many starts.

mod climbing;
mod corners;
mod pieces;
mod solving;
mod weighing;
mod whole;

use std::cell::Cell;
use std::ops::ControlFlow;

use super::clock::Clock;
use super::system::{Part, SetSystem};
use crate::error::Error;
use crate::geometry::Incidence;
use crate::progress::{Progress, Watch};
use crate::random::Random;
use solving::{Stopped, Weighted, exceeds};

/// The shares of the time limit that the drawing's own weights and the proof may take. Climbing
/// gets what they leave.
const OWN_SHARE: f64 = 0.15;
const PROOF_SHARE: f64 = 0.6;
/// Making the weights whole may take this long, after the time limit if need be.
const WHOLE_SECONDS: f64 = 1.0;

/// How long to search.
#[derive(Clone, Copy)]
pub struct Effort {
    pub seed: u64,
    /// How many starts to climb from, unless the ratio is proved the largest.
    pub starts: usize,
    pub seconds: f64,
}

impl Effort {
    pub const USUAL: Self = Self { seed: 0, starts: 200, seconds: 20.0 };
}

/// What is known of a ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certainty {
    /// No weights give more.
    Largest,
    /// It is the best of all the starts.
    BestFound,
    /// The time limit or the user ended the search early.
    Stopped,
}

pub struct Found {
    /// For each point. They are the drawing's own if no gap was found, unless those have no ratio.
    pub weights: Vec<f64>,
    /// Proved, under these weights.
    pub optimum: f64,
    pub has_gap: bool,
    pub certainty: Certainty,
    /// The ratio under the drawing's own weights, unless their LP is free or their optimum too hard.
    pub own_ratio: Option<f64>,
}

/// There must be an object, and each must hold a point.
pub fn find(incidence: &Incidence, effort: Effort, watch: &mut Watch) -> Result<Found, Error> {
    let Part { system, origin } = &pieces::without_supersets(&SetSystem::essential(incidence)?);
    let share_done = Cell::new(0.0_f64);
    let mut forward = |progress: Progress| {
        let done = progress.done.map(|of_time| of_time.max(share_done.get()));
        match watch.report(Progress { done, lower: None, ..progress }) {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        }
    };
    let watch = &mut Watch::new(&mut forward);
    watch.set_time_limit(Some(effort.seconds));

    let early = &mut Clock::new(watch, Some(OWN_SHARE * effort.seconds), 0.0);
    let own = Weighted::solve(system, system.weights.clone(), early).ok().filter(|w| w.lp > 0.0);
    let mut best = Weighted::of_one_set(system);
    // Intervals on parallel lines have an integral LP, whatever their weights.
    let certainty = match incidence.directions.len() <= 1 && incidence.union_size() == 1 {
        true => Certainty::Largest,
        false => search(system, &mut best, effort, &share_done, watch),
    };
    own.iter().for_each(|own| best.offer(own.clone()));

    let (has_gap, own_ratio) = (exceeds(best.ratio(), 1.0), own.as_ref().map(Weighted::ratio));
    let (weights, optimum) = match own {
        Some(own) if !has_gap => (incidence.weights.clone(), own.optimum),
        _ => {
            let unwatched = &mut Watch::silent();
            let clock = &mut Clock::new(unwatched, Some(WHOLE_SECONDS), 0.0);
            let whole = whole::smallest(system, best, clock);
            let mut weights = vec![0.0; incidence.point_count()];
            origin.iter().zip(whole.weights).for_each(|(&point, weight)| weights[point] = weight);
            (incidence.stand_in.iter().map(|&point| weights[point]).collect(), whole.optimum)
        }
    };
    Ok(Found { weights, optimum, has_gap, certainty, own_ratio })
}

/// The largest ratio of a drawing is that of one of its connected pieces.
fn search(
    system: &SetSystem,
    best: &mut Weighted,
    effort: Effort,
    share_done: &Cell<f64>,
    watch: &mut Watch,
) -> Certainty {
    let decided = pieces::harmless_decisions(system);
    let clock = &mut Clock::new(watch, Some(PROOF_SHARE * effort.seconds), 0.0);
    let mut try_every_piece = || -> Result<bool, Stopped> {
        let mut is_proved = true;
        for piece in pieces::left_by(system, &decided) {
            is_proved &= try_every_corner(system, &piece, &decided, best, clock)?;
        }
        Ok(is_proved)
    };
    let proof = try_every_piece();
    if let Ok(true) = proof {
        return Certainty::Largest;
    }
    let (random, clock) = (&mut Random::new(effort.seed), &mut Clock::new(watch, None, 0.0));
    let climb = climbing::climb(system, best, effort.starts, random, share_done, clock);
    if proof.is_ok() && climb.is_ok() { Certainty::BestFound } else { Certainty::Stopped }
}

/// False if the piece has too many corners.
fn try_every_corner(
    system: &SetSystem,
    piece: &Part,
    decided: &[Option<bool>],
    best: &mut Weighted,
    clock: &mut Clock,
) -> Result<bool, Stopped> {
    let Some(corners) = corners::worth_trying(&piece.system) else { return Ok(false) };
    // The other pieces are taken whole, at no cost.
    let mut masses: Vec<_> = decided.iter().map(|is_in| is_in.map_or(1.0, f64::from)).collect();
    let mut scales = weighing::Scales::default();
    for corner in corners {
        clock.is_running().then_some(()).ok_or(Stopped)?;
        piece.origin.iter().zip(corner).for_each(|(&point, mass)| masses[point] = mass);
        if let Some(found) = scales.worst_for(system, &masses, best.ratio(), None, clock)? {
            best.offer(found);
        }
    }
    Ok(true)
}
