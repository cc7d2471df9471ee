//! Section 3: a vertex cover instance whose LP is 8 and whose optimum is 10.

use super::grid;
use crate::instance::{Instance, Mass};

/// The proof's cycles L, C and R, each in order round it.
pub const CYCLES: [&[u32]; 3] = [&[0, 1, 8, 11, 10], &[2, 3, 9, 13, 12, 6], &[4, 5, 15, 14, 7]];

pub const TITLE: &str = "The integrality gap";
pub const NOTES: &str = "The LP's value is 8, but every hitting set needs 10 points. So no \
    algorithm can guarantee a cost below 5/4 times the LP's value.";

/// The paper's Figure 1, with its numbering.
pub fn instance() -> Instance {
    let mut instance = grid::drawn(
        &["111111", "..1.1.", ".1.1..", "111111"],
        "kl lm mn no op ij gh ab bc cd de ef ka li ib mg gc nj jd oh he pf",
    );
    for (number, point) in instance.points.iter_mut().enumerate() {
        point.label = Some(number.to_string());
        point.mass = Some(Mass::Fraction(1, 2));
    }
    instance.described(TITLE, NOTES)
}
