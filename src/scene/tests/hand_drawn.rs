//! Untidy drawings of the size that people make by hand.

use crate::geometry::{Incidence, Position};
use crate::instance::{Instance, Point, Segment};
use crate::random::Random;
use crate::scene::Layout;
use crate::testing::with_random_masses;

const WEIGHTS: [f64; 8] = [1.0, 2.0, 3.0, 5.0, 8.0, 2.5, 12.0, 0.75];
const NAMES: [&str; 6] = ["depot", "v12", "Mill Rd", "école", "Ж", "x₁"];

/// Up to 30 points and five lanes. By turns it has lines, diagonals, unions, given masses, points
/// off the grid and ends between points.
pub fn hand_drawn(seed: u64) -> Instance {
    let random = &mut Random::new(seed);
    let mut below = |count: usize| random.below(count as u64) as usize;
    let (columns, rows) = (4 + below(6), 4 + below(3));
    let mut places = Vec::new();
    while places.len() < (8 + (seed as usize % 23)).min(columns * rows * 3 / 4) {
        let half = if seed % 7 == 3 && below(6) == 0 { 0.5 } else { 0.0 };
        let place = [below(columns) as f64 + half, below(rows) as f64];
        if !places.contains(&place) {
            places.push(place);
        }
    }
    let at = |[x, y]: [f64; 2]| Position::new(x, y).unwrap();
    let point = |(number, &place): (usize, &[f64; 2])| {
        let letter = char::from_digit(10 + number as u32, 36).map(String::from);
        let word = (below(8) == 0).then(|| NAMES[below(NAMES.len())].into());
        let label = word.or(letter).filter(|_| !seed.is_multiple_of(5));
        Point { label, ..Point::new(at(place), WEIGHTS[below(WEIGHTS.len())]) }
    };
    let mut instance = Instance::new(places.iter().enumerate().map(point).collect(), Vec::new());
    let mut diagonals = if seed.is_multiple_of(3) { 1 + below(5) } else { 0 };
    for _ in 0..5 * places.len() {
        let [a, b] = [0; 2].map(|_| places[below(places.len())]);
        let is_diagonal = a[0] != b[0] && a[1] != b[1];
        if a == b || is_diagonal && diagonals == 0 {
            continue;
        }
        diagonals -= usize::from(is_diagonal);
        let past = [0.0, 0.0, 0.0, 0.0, 0.5, 0.9][below(6)];
        let end = [0, 1].map(|axis| b[axis] + past * (b[axis] - a[axis]).clamp(-1.0, 1.0));
        let mut segment = Segment::new(at(a), at(if is_diagonal { b } else { end }));
        segment.line = seed % 4 == 1 && below(8) == 0;
        segment.group = (seed % 4 == 2 && below(4) == 0).then(|| format!("g{}", below(3)));
        instance.segments.push(segment);
        if Layout::new(&instance, &Incidence::new(&instance).unwrap()).most_lanes > 5 {
            instance.segments.pop();
        }
    }
    if seed.is_multiple_of(2) { with_random_masses(instance, random) } else { instance }
}
