//! Where the folklore's factor 2 is nearly reached.

use super::grid;
use crate::instance::Instance;

const CORNER: f64 = 20.0;
const ARM: f64 = 19.0;

pub const TITLE: &str = "The split trap";
pub const NOTES: &str = "A corner has weight 20 and hits two segments. If we solve each \
    direction separately, we pick both ends of weight 19 instead. That costs 1.9 times OPT.";

/// Nested corners, three points each.
pub fn instance(points: usize) -> Instance {
    let corners = points as i64 / 3;
    let mut instance = Instance::default();
    for at in 0..corners {
        let (corner, right, top) = ((at, at), (corners + corners / 2, at), (at, corners));
        instance.points.push(grid::point(corner, CORNER));
        instance.points.extend([right, top].map(|end| grid::point(end, ARM)));
        instance.segments.extend([grid::segment(corner, right), grid::segment(corner, top)]);
    }
    instance.described(TITLE, NOTES)
}
