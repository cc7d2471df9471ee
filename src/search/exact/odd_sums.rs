//! Sets of nearly tight rows in whose sum every coefficient is even and the demand is odd.
//!
//! That is linear algebra modulo 2, done on one patch of neighbouring fractional masses at a time.
//! A variable's bound, x ≥ 0 or x ≤ 1, may join a sum like a row, and spares what the mass is off it.

use crate::geometry::Lists;
use crate::lp::{Simplex, Term};
use crate::random::Random;

const WORDS: usize = 4;
/// The variables in a patch.
const PATCH: usize = 64 * WORDS;
/// A mass this near to 0 or 1 is whole.
pub const WHOLE: f64 = 1e-6;
/// What one row, and what a whole sum, may have to spare. At 1 a sum would cut nothing off.
const MOST_ROW_SPARE: f64 = 0.5;
const MOST_SPARE: f64 = 0.9;
/// Short cuts make for quick pivots, so each term of a row counts as much as sparing this.
const TERM_BURDEN: f64 = 0.06;
/// So does being a whole sweep old: new rows are near each other, and their sums are short.
const AGE_BURDEN: f64 = 0.1;

type Mask = [u64; WORDS];

pub struct Row<'a> {
    pub terms: &'a [Term],
    pub demand: f64,
    spare: f64,
    /// Whether its demand is odd, once each mass above ½ is counted down from 1.
    is_odd: bool,
}

/// A row or a bound in a patch's basis.
struct Member {
    row: Option<u32>,
    spare: f64,
    burden: f64,
}

#[derive(Default)]
pub struct OddSums<'a> {
    pub masses: Vec<f64>,
    pub rows: Vec<Row<'a>>,
    /// For each row, the fractional variables that have an odd coefficient in it.
    odd_variables: Lists<u32>,
    /// The rows of each sum, and a guess at the depth of its cut.
    pub sums: Lists<u32>,
    pub promises: Vec<f32>,
    pub work: usize,
}

impl<'a> OddSums<'a> {
    pub fn find(simplex: &'a Simplex, random: &mut Random) -> Self {
        let masses: Vec<_> = (0..simplex.variable_count()).map(|v| simplex.mass(v)).collect();
        let mut found = Self::default();
        for (terms, demand, spare) in simplex.rows().filter(|row| row.2 < MOST_ROW_SPARE) {
            let odd = terms.iter().filter(|term| term.1 as i32 % 2 == 1).map(|term| term.0);
            let high = odd.clone().filter(|&variable| masses[variable as usize] > 0.5).count();
            found.odd_variables.push(odd.filter(|&v| doubt(masses[v as usize]) > WHOLE));
            let is_odd = (demand as usize + high) % 2 == 1;
            found.rows.push(Row { terms, demand, spare: spare.max(0.0), is_odd });
            found.work += 20 + 8 * terms.len();
        }
        found.masses = masses;
        found.search_patches(random);
        found
    }

    /// Grows a patch round each variable that is in none yet.
    fn search_patches(&mut self, random: &mut Random) {
        let count = self.masses.len();
        let pairs = (0..).zip(self.odd_variables.iter()).flat_map(|(row, variables)| {
            variables.iter().map(move |&variable| (variable as usize, row))
        });
        let rows_at: Lists<u32> = Lists::group(count, pairs);
        let mut seeds: Vec<_> = (0..count).filter(|&v| !rows_at.get(v).is_empty()).collect();
        random.shuffle(&mut seeds);
        // For each variable and row, the last patch that took it.
        let (mut variable_in, mut row_in) = (vec![0; count], vec![0; self.rows.len()]);
        let mut places = vec![usize::MAX; count];
        for (patch, seed) in (1..).zip(seeds) {
            if variable_in[seed] != 0 {
                continue;
            }
            let (mut variables, mut rows, mut next) = (vec![seed], Vec::new(), 0);
            variable_in[seed] = patch;
            while let Some(&variable) = variables.get(next) {
                places[variable] = next;
                next += 1;
                for &row in rows_at.get(variable) {
                    if std::mem::replace(&mut row_in[row as usize], patch) == patch {
                        continue;
                    }
                    rows.push(row);
                    for &other in self.odd_variables.get(row as usize) {
                        if variable_in[other as usize] != patch && variables.len() < PATCH {
                            variable_in[other as usize] = patch;
                            variables.push(other as usize);
                        }
                    }
                }
            }
            self.sweep(&variables, &rows, &places);
            variables.iter().for_each(|&variable| places[variable] = usize::MAX);
        }
    }

    /// Keeps a basis, at first of the bounds. Each row in turn is the sum of some members, and with
    /// them may make an odd sum. It then replaces the most burdensome of them.
    fn sweep(&mut self, variables: &[usize], rows: &[u32], places: &[usize]) {
        let unit = |at: usize| std::array::from_fn(|word| u64::from(word == at / 64) << (at % 64));
        // For each variable, the members whose sum is odd in that variable alone.
        let mut in_basis: Vec<Mask> = (0..variables.len()).map(unit).collect();
        let spares = variables.iter().map(|&variable| doubt(self.masses[variable]));
        let mut basis: Vec<_> =
            spares.map(|spare| Member { row: None, spare, burden: spare }).collect();
        let mut odd_members: Mask = [0; WORDS];
        for (time, &number) in rows.iter().enumerate() {
            let row = &self.rows[number as usize];
            let (mut sum, mut spare): (Mask, _) = ([0; WORDS], row.spare);
            for &variable in self.odd_variables.get(number as usize) {
                match in_basis.get(places[variable as usize]) {
                    Some(mask) => sum = added(sum, *mask),
                    None => spare += doubt(self.masses[variable as usize]),
                }
            }
            let youth = AGE_BURDEN * time as f64 / rows.len() as f64;
            let burden = spare + TERM_BURDEN * row.terms.len() as f64 - youth;
            let (mut total, mut worst, mut most) = (spare, None, burden);
            for member in members(sum) {
                total += basis[member].spare;
                if basis[member].burden > most {
                    (worst, most) = (Some(member), basis[member].burden);
                }
                self.work += 4;
            }
            let odd_count: u32 = (0..WORDS).map(|w| (sum[w] & odd_members[w]).count_ones()).sum();
            if total < MOST_SPARE && (odd_count % 2 == 1) != row.is_odd {
                self.sums.push(members(sum).filter_map(|member| basis[member].row).chain([number]));
                let sum = self.sums.get(self.sums.len() - 1);
                let size: usize = sum.iter().map(|&r| self.rows[r as usize].terms.len()).sum();
                self.promises.push(((1.0 - total) * (1.0 - total) / size as f64) as f32);
            }
            self.work += 30;
            let Some(old) = worst else { continue };
            let (word, bit) = (old / 64, 1 << (old % 64));
            basis[old] = Member { row: Some(number), spare, burden };
            odd_members[word] = odd_members[word] & !bit | (u64::from(row.is_odd) * bit);
            sum[word] ^= bit;
            for mask in in_basis.iter_mut().filter(|mask| mask[word] & bit != 0) {
                *mask = added(sum, *mask);
            }
            self.work += in_basis.len();
        }
    }
}

/// How far a mass is from 0 or 1.
pub fn doubt(mass: f64) -> f64 {
    0.5 - (mass - 0.5).abs()
}

fn added(a: Mask, b: Mask) -> Mask {
    std::array::from_fn(|word| a[word] ^ b[word])
}

fn members(mask: Mask) -> impl Iterator<Item = usize> {
    (0..WORDS).flat_map(move |word| {
        let rests =
            std::iter::successors(Some(mask[word]), |rest| Some(rest & rest.wrapping_sub(1)));
        rests
            .take_while(|&rest| rest != 0)
            .map(move |rest| 64 * word + rest.trailing_zeros() as usize)
    })
}
