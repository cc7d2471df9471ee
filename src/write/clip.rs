//! Cuts shapes near the picture's edge: TeX refuses a length past about 5 m.

use crate::shapes::Xy;

/// Wider than any stroke, so the cut, and what is drawn along it, is out of sight.
pub const MARGIN: f64 = 200.0;

/// Sutherland and Hodgman's method, against a picture of this `size` with its margin.
pub fn clipped(corners: &[Xy], closed: bool, size: Xy) -> Vec<Xy> {
    let excesses: [fn(Xy, Xy) -> f64; 4] =
        [|at, _| -at.x, |at, _| -at.y, |at, size| at.x - size.x, |at, size| at.y - size.y];
    let is_finite = |at: &Xy| at.x.is_finite() && at.y.is_finite();
    let mut corners: Vec<Xy> = corners.iter().copied().filter(is_finite).collect();
    for excess in excesses {
        let beyond = |at| excess(at, size) - MARGIN;
        let mut previous = corners.last().copied().filter(|_| closed);
        for at in std::mem::take(&mut corners) {
            if let Some(from) = previous.filter(|&from| (beyond(from) > 0.0) != (beyond(at) > 0.0))
            {
                let share = beyond(from) / (beyond(from) - beyond(at));
                let between = |from: f64, to: f64| from + share * (to - from);
                corners.push(Xy { x: between(from.x, at.x), y: between(from.y, at.y) });
            }
            if beyond(at) <= 0.0 {
                corners.push(at);
            }
            previous = Some(at);
        }
    }
    corners
}
