//! Fresh drawings to run the algorithm on by hand.
//!
//! The masses come first. Each segment that they fill exactly gets a price, and each point weighs
//! the prices through it, which makes the masses optimal. No solver has a say, so a seed gives the
//! same exercise in every release.

use crate::error::Error;
use crate::format::link::Link;
use crate::gallery::grid;
use crate::geometry::{Incidence, PointId, SegmentId};
use crate::instance::{Instance, Point};
use crate::lp::mass::UNIT;
use crate::options::Options;
use crate::random::Random;
use crate::rounding::{self, Block, Plan, Stabbing, lattice};
use crate::run::Pinned;

/// Fifteen points are named a to o, which leaves p to the proof.
const ROWS: usize = 5;
const COLUMNS: usize = 3;
/// A row's masses, in twelfths.
const PATTERNS: [[u64; COLUMNS]; 9] = [
    [6, 6, 6],
    [4, 8, 4],
    [8, 4, 8],
    [3, 9, 3],
    [9, 3, 9],
    [4, 4, 4],
    [3, 6, 3],
    [6, 3, 3],
    [3, 3, 6],
];
/// In tenths. No tooth falls on the end of an interval.
const SHIFTS: [u64; 8] = [1, 2, 3, 4, 6, 7, 8, 9];
const HEAVIEST: f64 = 9.0;
/// About one draw in a hundred is worth doing, so this many never all fail.
const MAX_DRAWS: usize = 20_000;
const MAX_SEEDS: u32 = 100;

pub fn practice(seed: u64) -> Result<Link, Error> {
    let random = &mut Random::new(seed);
    let options = Options { seed: Some(seed), ..Options::default() };
    for _ in 0..MAX_DRAWS {
        let (instance, masses) = draw(random);
        let shifts: Vec<_> =
            (0..ROWS).map(|_| SHIFTS[random.index(SHIFTS.len())] * UNIT / 10).collect();
        let incidence = Incidence::new(&instance)?;
        let plan = Plan::new(&incidence, &masses, &options)?;
        if is_worth_doing(&incidence, &plan, &shifts) {
            let notes = "Here the answer depends on the shifts, and one repair is not obvious.";
            let instance = instance.described(format!("Exercise {seed}"), notes);
            let pinned = Pinned { masses: Some(masses), shifts: Some(shifts), ..Pinned::default() };
            return Ok(Link { options, pinned, ..Link::of(instance) });
        }
    }
    Err(Error::Solver("no exercise was found; try another seed".into()))
}

/// The first seed from `start` on whose exercise shows a second tooth, and a block that a pick ends.
pub fn instructive_seed(start: u32) -> u32 {
    let is_instructive = |seed: u32| -> Result<bool, Error> {
        let Link { instance, options, pinned, .. } = practice(seed.into())?;
        let incidence = Incidence::new(&instance)?;
        let plan = Plan::new(&incidence, &pinned.masses.unwrap_or_default(), &options)?;
        let rounded = rounding::round(&incidence, &plan, pinned.shifts.unwrap_or_default());
        let is_cut = |block: &Block| incidence.points_in(block.slots).len() < ROWS;
        Ok(rounded.phase_one.len() > ROWS
            && rounded.blocks.iter().any(|block| !block.repair.is_empty() && is_cut(block)))
    };
    let mut seeds = (0..MAX_SEEDS).map(|later| start.wrapping_add(later));
    seeds.find(|&seed| is_instructive(seed) == Ok(true)).unwrap_or(start)
}

fn draw(random: &mut Random) -> (Instance, Vec<u64>) {
    let twelfths = (0..ROWS).flat_map(|_| PATTERNS[random.index(PATTERNS.len())]);
    let masses: Vec<_> = twelfths.map(|twelfths| twelfths * UNIT / 12).collect();
    let cell = |at: usize| (2 * (at % COLUMNS) as i64, (ROWS - 1 - at / COLUMNS) as i64);
    let rows = (0..ROWS).map(|row| (row * COLUMNS..(row + 1) * COLUMNS).collect::<Vec<_>>());
    let columns = (0..COLUMNS).map(|column| (column..masses.len()).step_by(COLUMNS).collect());
    let (mut weights, mut segments) = (vec![0.0; masses.len()], Vec::new());
    for (number, line) in rows.chain(columns).enumerate() {
        let held = |run: &[usize]| run.iter().map(|&at| masses[at]).sum::<u64>();
        for start in 0..line.len() {
            let mut runs = (start + 1..=line.len()).map(|end| &line[start..end]);
            let run = runs.find(|run| held(run) >= UNIT).filter(|run| held(&run[1..]) < UNIT);
            let Some(run) = run.filter(|_| number < ROWS || random.chance(0.85)) else { continue };
            segments.push(grid::segment(cell(run[0]), cell(run[run.len() - 1])));
            if held(run) == UNIT {
                let price = random.between(1, 3) as f64;
                run.iter().for_each(|&at| weights[at] += price);
            }
        }
    }
    let point = |(at, &weight): (usize, &f64)| {
        let label = Some(char::from(b'a' + at as u8).to_string());
        Point { label, ..grid::point(cell(at), weight) }
    };
    (Instance::new(weights.iter().enumerate().map(point).collect(), segments), masses)
}

fn is_worth_doing(incidence: &Incidence, plan: &Plan, shifts: &[u64]) -> bool {
    let rounded = rounding::round(incidence, plan, shifts.to_vec());
    let needy: Vec<_> = rounded.blocks.iter().filter(|block| !block.repair.is_empty()).collect();
    let matters = |&row: &usize| {
        lattice::breakpoints(plan.rows.get(row), &plan.mass).into_iter().any(|shift| {
            let mut others = shifts.to_vec();
            others[row] = shift;
            let selected = rounding::round(incidence, plan, others).selected();
            incidence.cost(&selected) != incidence.cost(&rounded.selected())
        })
    };
    incidence.weights.iter().all(|&weight| weight <= HEAVIEST)
        && needy.len() == 2
        && needy.iter().any(|block| needs_thought(incidence, block))
        && (0..ROWS).filter(matters).count() > ROWS / 2
}

/// Whether one of two easy rules fails: take each segment's cheapest point, or the fewest points.
fn needs_thought(incidence: &Incidence, block: &Block) -> bool {
    let slots = |segment: SegmentId| incidence.spans[segment].slots;
    let inside: Vec<_> =
        incidence.segments().map(slots).filter(|&s| block.slots.contains(s)).collect();
    let is_cheapest_of_one = |point: &PointId| {
        inside.iter().map(|&segment| incidence.points_in(segment)).any(|points| {
            let weights = &incidence.weights;
            points.contains(point) && points.iter().all(|&other| weights[other] >= weights[*point])
        })
    };
    let fewest = Stabbing::new(vec![1.0; incidence.slots.len()], inside.clone()).solve(block.slots);
    let dearer = |&point: &PointId| {
        let hits_all = inside.iter().all(|&s| incidence.points_in(s).contains(&point));
        !hits_all || incidence.weights[point] > incidence.cost(&block.repair)
    };
    !block.repair.iter().all(is_cheapest_of_one)
        || (fewest.len() == 1 && incidence.points_in(block.slots).iter().all(dearer))
}
