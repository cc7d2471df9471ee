//! {0, ½} cuts: add up some rows so that every coefficient is even and the demand is odd, halve the
//! sum and round the demand up. An odd cycle of k segments needs (k + 1) / 2 points in this way.
//!
//! A cut is made in whole numbers from the rows and the bounds 0 and 1 alone, so it holds in every
//! branch, whatever the masses were.

use super::odd_sums::{OddSums, WHOLE, doubt};
use crate::lp::{Simplex, Term};
use crate::random::Random;

/// A round has this many cuts, and one more for every `MASSES_FOR_CUT` fractional masses.
const FEWEST_CUTS: usize = 5;
const MASSES_FOR_CUT: usize = 8;
/// They are chosen among this many times as many.
const OVERSUPPLY: usize = 3;
/// A cut that passes nearer than this to the masses slows the pivots by more than it gains.
const LEAST_DEPTH: f64 = 0.07;
/// A cut is left out if four in five of its fractional masses are in this many deeper ones.
const MOST_USES: u8 = 2;
/// Larger demands come from cuts of cuts of cuts, which make pivots unsafe.
const MOST_DEMAND: i32 = 1_000;

/// Its terms and its demand.
pub type Cut = (Vec<Term>, f64);

/// Cuts that the masses break, and the work of finding them.
pub fn separate(simplex: &Simplex, random: &mut Random) -> (Vec<Cut>, u64) {
    let found = OddSums::find(simplex, random);
    let (masses, mut work) = (&found.masses, found.work);
    let is_fractional = |&variable: &usize| doubt(masses[variable]) > WHOLE;
    let most = FEWEST_CUTS + (0..masses.len()).filter(is_fractional).count() / MASSES_FOR_CUT;

    let mut likeliest: Vec<_> = found.promises.iter().map(|p| !p.to_bits()).zip(0u32..).collect();
    likeliest.sort_unstable();
    let mut sums = vec![0; masses.len()];
    let made = likeliest.into_iter().filter_map(|(_, sum)| {
        let cut = halved(&found, found.sums.get(sum as usize), &mut sums)?;
        work += 50 + 30 * cut.0.len();
        Some((depth(&cut, simplex), cut)).filter(|(depth, _)| *depth > LEAST_DEPTH)
    });
    let mut made: Vec<_> = made.take(OVERSUPPLY * most).collect();
    let mut deepest: Vec<_> =
        made.iter().map(|cut| !(cut.0 as f32).to_bits()).zip(0u32..).collect();
    deepest.sort_unstable();

    let (mut chosen, mut uses) = (Vec::<Cut>::new(), vec![0u8; masses.len()]);
    for (_, at) in deepest {
        let cut = std::mem::take(&mut made[at as usize].1);
        let fractional = cut.0.iter().map(|term| term.0 as usize).filter(is_fractional);
        let fresh = fractional.clone().filter(|&variable| uses[variable] < MOST_USES).count();
        if chosen.len() < most
            && 5 * fresh > fractional.clone().count()
            && chosen.last() != Some(&cut)
        {
            fractional.for_each(|variable| uses[variable] = uses[variable].saturating_add(1));
            chosen.push(cut);
        }
    }
    (chosen, work as u64)
}

/// How far the masses are from meeting a cut, by moves of the free variables.
fn depth((terms, demand): &Cut, simplex: &Simplex) -> f64 {
    let (mut held, mut square) = (0.0, 0.0);
    for &(variable, term) in terms {
        held += simplex.mass(variable as usize) * f64::from(term);
        square += f64::from(simplex.fixed(variable as usize).is_none()) * f64::from(term * term);
    }
    (demand - held) / f64::sqrt(square.max(1.0))
}

/// An odd coefficient is raised by x ≥ 0, or lowered by x ≤ 1. `sums` is all 0, and stays so.
fn halved(found: &OddSums, rows: &[u32], sums: &mut [i32]) -> Option<Cut> {
    let (mut variables, mut demand) = (Vec::new(), 0);
    for row in rows.iter().map(|&row| &found.rows[row as usize]) {
        demand += row.demand as i32;
        for &(variable, term) in row.terms {
            variables.extend((sums[variable as usize] == 0).then_some(variable));
            sums[variable as usize] += term as i32;
        }
    }
    variables.sort_unstable();
    for &variable in &variables {
        let sum = &mut sums[variable as usize];
        let lowered = i32::from(*sum % 2 == 1 && found.masses[variable as usize] > 0.5);
        (*sum, demand) = ((*sum + 1) / 2 - lowered, demand - lowered);
    }
    let demand = (demand + 1) / 2;
    // A point that meets the demand alone needs no larger coefficient.
    let term = |v: u32| (v, std::mem::take(&mut sums[v as usize]).min(demand) as f32);
    let terms = variables.into_iter().map(term).filter(|term| term.1 > 0.0).collect();
    (1..=MOST_DEMAND).contains(&demand).then_some((terms, demand.into()))
}
