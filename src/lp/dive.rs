//! A hitting set by iterated rounding: buy the points with the most mass, and solve the rest again.

use super::component;
use super::reduce::{Reduced, reduce};
use crate::geometry::{Incidence, PointId};

/// Each LP is solved to this gap. A wider one blurs the masses that the choice rests on.
const GAP: f64 = 1e-3;
/// A mass from which a point is always bought.
const NEARLY_WHOLE: f64 = 0.98;

/// Each round buys the whole masses, and `haste` of the fractional mass that is left.
/// `None` once `go_on` is false.
pub fn dive(
    incidence: &Incidence,
    haste: f64,
    go_on: &mut dyn FnMut() -> bool,
) -> Option<Vec<PointId>> {
    let (mut bought, mut pending) = (Vec::new(), Vec::new());
    let mut reduced = reduce(incidence);
    loop {
        let Reduced { forced, components } = reduced;
        bought.extend(forced.into_iter().map(|(point, _)| point));
        pending.extend(components);
        let Some(mut part) = pending.pop() else { return Some(bought) };
        part.covering.normalise();
        let masses = component::roughly(&part.covering, GAP, &mut |_| go_on())?;
        let mut ranked: Vec<_> = masses.iter().map(|mass| !mass.to_bits()).zip(0usize..).collect();
        ranked.sort_unstable();
        let whole = masses.iter().filter(|&&mass| mass >= NEARLY_WHOLE).count();
        let fractional: f64 = masses.iter().filter(|&&mass| mass < NEARLY_WHOLE).sum();
        // The reductions take the points that are free.
        for &(_, column) in ranked.iter().take(whole + (haste * fractional).ceil() as usize) {
            part.covering.weights[column] = 0.0;
        }
        reduced = part.reduced();
    }
}
