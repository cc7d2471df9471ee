//! The weights and shifts that a draw gives an ID. Hand-ins rely on them, so they never change.

use crate::error::Error;
use crate::format::link::Link;
use crate::geometry::Incidence;
use crate::lp::mass::UNIT;
use crate::options::Method;
use crate::random::Random;
use crate::rounding::{Plan, lattice};
use crate::run::Pinned;

const HEAVIEST: i64 = 9;
const HIGHEST_PRICE: i64 = 5;
/// A shift is a multiple of one over this.
const SHIFT_PARTS: u64 = 20;
/// A shift stays this far from the end of an interval, so that the picture leaves no doubt.
const CLEARANCE: u64 = UNIT / 50;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Weights {
    Kept,
    /// Each is drawn by itself, so the LP has to be solved anew.
    Free(u32),
    /// Each segment that the masses fill exactly gets a price, and each point weighs the prices
    /// through it, or more if it has no mass. By complementary slackness the masses stay optimal.
    Priced(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Draw {
    pub weights: Weights,
    /// `None` keeps the drawing's.
    pub shifts: Option<u32>,
}

impl Draw {
    /// The drawing with the student's weights and nothing pinned. Only `Priced` reads `masses`.
    pub fn weigh(self, base: &Link, student: &str, masses: &[u64]) -> Result<Link, Error> {
        let weights: Vec<f64> = match self.weights {
            Weights::Kept => base.instance.points.iter().map(|point| point.weight).collect(),
            Weights::Free(number) => {
                let random = &mut stream(student, b'w', number);
                base.instance.points.iter().map(|_| random.between(1, HEAVIEST) as f64).collect()
            }
            Weights::Priced(number) => {
                priced(&Incidence::new(&base.instance)?, masses, &mut stream(student, b'w', number))
            }
        };
        let mut link = Link { pinned: Pinned::default(), ..base.clone() };
        link.instance.points.iter_mut().zip(weights).for_each(|(point, own)| point.weight = own);
        Ok(link)
    }

    /// The student's shifts for these masses, unless the drawing's own are kept.
    pub fn shifts(
        self,
        link: &Link,
        student: &str,
        masses: &[u64],
    ) -> Result<Option<Vec<u64>>, Error> {
        let Some(number) = self.shifts else { return Ok(None) };
        let mut options = link.options.clone();
        options.method = Method::Round;
        let plan = Plan::new(&Incidence::new(&link.instance)?, masses, &options)?;
        let random = &mut stream(student, b's', number);
        let shift = |row| {
            let ends = lattice::breakpoints(row, &plan.mass);
            let mut shifts: Vec<_> = (1..SHIFT_PARTS).map(|at| at * (UNIT / SHIFT_PARTS)).collect();
            random.shuffle(&mut shifts);
            let is_clear = |shift: &u64| ends.iter().all(|end| end.abs_diff(*shift) >= CLEARANCE);
            shifts.iter().copied().find(is_clear).unwrap_or(shifts[0])
        };
        Ok(Some(plan.rows.iter().map(shift).collect()))
    }
}

fn priced(incidence: &Incidence, masses: &[u64], random: &mut Random) -> Vec<f64> {
    let mut weights = vec![0; masses.len()];
    for object in incidence.objects() {
        let price = random.between(1, HIGHEST_PRICE);
        if incidence.points_of(object).map(|point| masses[point]).sum::<u64>() == UNIT {
            incidence.points_of(object).for_each(|point| weights[point] += price);
        }
    }
    let weight = |(&prices, &mass): (&i64, &u64)| {
        let extra = random.between(1, HIGHEST_PRICE);
        (if mass == 0 || prices == 0 { prices + extra } else { prices }) as f64
    };
    weights.iter().zip(masses).map(weight).collect()
}

fn stream(student: &str, purpose: u8, number: u32) -> Random {
    Random::new(hash([purpose].into_iter().chain(number.to_le_bytes()).chain(student.bytes())))
}

/// 64-bit FNV-1a.
pub fn hash(bytes: impl IntoIterator<Item = u8>) -> u64 {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0000_0100_0000_01b3);
    bytes.into_iter().fold(0xcbf2_9ce4_8422_2325, step)
}
