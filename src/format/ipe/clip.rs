//! A group's clipping path, outside which Ipe shows nothing of the group.

use super::matrix::{Matrix, Place};
use super::path::straight_pieces;
use crate::geometry::Position;
use crate::ordering::Order;

/// An ellipse is taken for a polygon with this many sides.
const ELLIPSE_SIDES: usize = 128;
/// Every object is tested against every side.
pub const MOST_SIDES: usize = 1_000;

type Xy = [f64; 2];

pub struct Clip {
    pub sides: Vec<[Place; 2]>,
}

fn xy(place: Place) -> Xy {
    [place.at.x(), place.at.y()]
}

/// Positive to the left of the line from `a` to `b`.
fn side(a: Xy, b: Xy, at: Xy) -> f64 {
    (b[0] - a[0]) * (at[1] - a[1]) - (b[1] - a[1]) * (at[0] - a[0])
}

impl Clip {
    /// `None` unless it is made of polygons, or is one ellipse.
    pub fn parse(text: &str, matrix: Matrix) -> Result<Option<Self>, String> {
        let ellipse = text.trim().strip_suffix('e').and_then(|axes| Matrix::parse(axes).ok());
        if let Some(ellipse) = ellipse {
            let corner = |number: usize| {
                let angle = std::f64::consts::TAU * (number % ELLIPSE_SIDES) as f64;
                let (y, x) = (angle / ELLIPSE_SIDES as f64).sin_cos();
                matrix.after(ellipse).place([x, y])
            };
            let sides = (0..ELLIPSE_SIDES).map(|n| Ok([corner(n)?, corner(n + 1)?]));
            return Ok(Some(Self { sides: sides.collect::<Result<_, String>>()? }));
        }
        let mut drawn = Vec::new();
        let curved = straight_pieces(text, matrix, &mut |ends| {
            drawn.push(ends);
            drawn.len() <= MOST_SIDES
        })?;
        let mut sides = drawn.clone();
        // A subpath that was left open clips as if it were closed.
        let subpaths = drawn.chunk_by(|before, after| before[1].at == after[0].at);
        sides.extend(subpaths.map(|subpath| [subpath[subpath.len() - 1][1], subpath[0][0]]));
        Ok((curved == 0 && !sides.is_empty()).then_some(Self { sides }))
    }

    /// By the even-odd rule; what is on the border shows.
    pub fn shows(&self, place: Place) -> bool {
        let (at, mut is_inside) = (xy(place), false);
        for &[from, to] in &self.sides {
            let (a, b, slack) = (xy(from), xy(to), place.slack + from.slack.max(to.slack) + 1e-9);
            let spans =
                |i: usize| (a[i].min(b[i]) - slack..=a[i].max(b[i]) + slack).contains(&at[i]);
            let size = (b[0] - a[0]).abs() + (b[1] - a[1]).abs();
            if spans(0) && spans(1) && side(a, b, at).abs() <= slack * size {
                return true;
            }
            is_inside ^=
                (a[1] > at[1]) != (b[1] > at[1]) && (side(a, b, at) > 0.0) == (b[1] > a[1]);
        }
        is_inside
    }

    /// The parts of a segment that show.
    pub fn cut(&self, [from, to]: [Place; 2]) -> Vec<[Place; 2]> {
        let (p, q) = (xy(from), xy(to));
        let crossing = |ends: &[Place; 2]| {
            let [a, b] = ends.map(xy);
            let share = side(a, b, p) / (side(a, b, p) - side(a, b, q));
            let crosses = side(p, q, a) * side(p, q, b) <= 0.0;
            (crosses && 0.0 < share && share < 1.0).then_some(share)
        };
        let mut shares: Vec<_> = self.sides.iter().filter_map(crossing).chain([0.0, 1.0]).collect();
        shares.order_by(f64::total_cmp);
        shares.dedup();
        let place = |share: f64| {
            let [x, y] = [0, 1].map(|i| p[i] + share * (q[i] - p[i]));
            match (share, Position::new(x, y)) {
                (0.0, _) => from,
                (1.0, _) | (_, Err(_)) => to,
                (_, Ok(at)) => Place { at, slack: from.slack.max(to.slack) },
            }
        };
        let mut parts: Vec<[Place; 2]> = Vec::new();
        for two in shares.windows(2).filter(|two| self.shows(place(two[0].midpoint(two[1])))) {
            match parts.last_mut() {
                Some([_, end]) if *end == place(two[0]) => *end = place(two[1]),
                _ => parts.push([place(two[0]), place(two[1])]),
            }
        }
        parts
    }
}
