//! Ipe's matrices, and how far its rounding may have moved what they place.

use crate::format::field::{self, Quoted};
use crate::geometry::{Coord, Position};

/// A place on the page, and how far either coordinate may be from what Ipe held in memory.
#[derive(Clone, Copy, PartialEq)]
pub struct Place {
    pub at: Position,
    pub slack: f64,
}

/// An affine map, in Ipe's order: x' = ax + cy + e, and y' = bx + dy + f.
#[derive(Clone, Copy)]
pub struct Matrix {
    entries: [f64; 6],
    /// For each entry.
    slack: [f64; 6],
}

impl Matrix {
    pub const IDENTITY: Self = Self { entries: [1.0, 0.0, 0.0, 1.0, 0.0, 0.0], slack: [0.0; 6] };

    pub fn parse(text: &str) -> Result<Self, String> {
        let entries: [f64; 6] = numbers(text, "matrix")?;
        let mut slack = entries.map(rounding);
        // A factor such as 1 or 0.5 is no rounded one.
        (0..4).filter(|&i| (8.0 * entries[i]).fract() == 0.0).for_each(|i| slack[i] = 0.0);
        Ok(Self { entries, slack })
    }

    /// The map that applies `inner` first, and then this one.
    pub fn after(self, inner: Self) -> Self {
        let mut product = Self::IDENTITY;
        for i in [0, 2, 4] {
            let column = |of: [f64; 6]| [of[i], of[i + 1], f64::from(i == 4)];
            let (image, slack) = self.apply(column(inner.entries), column(inner.slack));
            product.entries[i..i + 2].copy_from_slice(&image);
            product.slack[i..i + 2].copy_from_slice(&slack);
        }
        product
    }

    /// What is left of it for an object with this `transformations` attribute.
    pub fn restricted(mut self, allowed: &str) -> Self {
        let [a, b, ..] = self.entries;
        let ([cos, sin], slack) = match (allowed, (a * a + b * b).sqrt()) {
            ("translations", _) | ("rigid", 0.0) => ([1.0, 0.0], 0.0),
            ("rigid", size) => ([a / size, b / size], (self.slack[0] + self.slack[1]) / size),
            _ => return self,
        };
        self.entries[..4].copy_from_slice(&[cos, sin, -sin, cos]);
        self.slack[..4].fill(slack);
        self
    }

    fn apply(self, [x, y, w]: [f64; 3], [dx, dy, _]: [f64; 3]) -> ([f64; 2], [f64; 2]) {
        let Self { entries: m, slack: d } = self;
        let image = [0, 1].map(|i| m[i] * x + m[i + 2] * y + m[i + 4] * w);
        let own = [0, 1].map(|i| d[i] * x.abs() + d[i + 2] * y.abs() + d[i + 4] * w);
        (image, [0, 1].map(|i| own[i] + m[i].abs() * dx + m[i + 2].abs() * dy))
    }

    /// Rounding to nine places removes the arithmetic's dust.
    pub fn place(self, [x, y]: [f64; 2]) -> Result<Place, String> {
        let (image, slack) = self.apply([x, y, 1.0], [rounding(x), rounding(y), 0.0]);
        let [x, y] = image.map(|value| {
            Coord::from_f64(value).map_err(|cause| format!("the coordinate {value:e} {cause}"))
        });
        Ok(Place { at: Position { x: x?, y: y? }, slack: slack[0].max(slack[1]).min(MOST_SLACK) })
    }
}

/// In Ipe's points. A gap that could be seen is not closed, however much a matrix magnified it.
const MOST_SLACK: f64 = 0.05;

/// Half of the last digit that Ipe would write: it keeps six, and from two to eight decimals.
/// 0 for a number with more digits, which some other program wrote.
fn rounding(value: f64) -> f64 {
    let limits = [1000.0, 100.0, 10.0, 1.0, 0.1, 0.01];
    let scale = limits.iter().filter(|&&limit| value.abs() < limit).fold(100.0, |s, _| s * 10.0);
    let units = value * scale;
    if (units - units.round()).abs() < 1e-6 { 0.5 / scale } else { 0.0 }
}

pub fn numbers<const N: usize>(text: &str, name: &str) -> Result<[f64; N], String> {
    let values = text.split_ascii_whitespace().take(N + 1).map(|word| field::real(word).ok());
    let values = values.collect::<Option<Vec<f64>>>().and_then(|values| values.try_into().ok());
    values.ok_or_else(|| format!("the {name} {} is not {N} numbers", Quoted(text)))
}
