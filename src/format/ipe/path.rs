//! Ipe's matrices, and its postfix language of paths.

use crate::format::field::{self, Quoted};
use crate::geometry::{Coord, Position};
use crate::instance::Segment;

/// An affine map, in Ipe's order: x' = ax + cy + e, and y' = bx + dy + f.
#[derive(Clone, Copy)]
pub struct Matrix([f64; 6]);

impl Matrix {
    pub const IDENTITY: Self = Self([1.0, 0.0, 0.0, 1.0, 0.0, 0.0]);

    /// The map that applies the matrix in `text` first, and then this one.
    pub fn after(self, text: &str) -> Result<Self, String> {
        let [a, b, c, d, e, f] = numbers(text, "matrix")?;
        let [p, q, r, s, ..] = self.0;
        let [x, y] = self.apply([e, f]);
        Ok(Self([p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, x, y]))
    }

    fn apply(self, [x, y]: [f64; 2]) -> [f64; 2] {
        let [a, b, c, d, e, f] = self.0;
        [a * x + c * y + e, b * x + d * y + f]
    }

    /// Rounding to nine places removes the arithmetic's dust.
    pub fn place(self, at: [f64; 2]) -> Result<Position, String> {
        let [x, y] = self.apply(at).map(|value| {
            Coord::from_f64(value).map_err(|cause| format!("the coordinate {value:e} {cause}"))
        });
        Ok(Position { x: x?, y: y? })
    }
}

pub fn numbers<const N: usize>(text: &str, name: &str) -> Result<[f64; N], String> {
    let values = text.split_ascii_whitespace().take(N + 1).map(|word| field::real(word).ok());
    let values = values.collect::<Option<Vec<f64>>>().and_then(|values| values.try_into().ok());
    values.ok_or_else(|| format!("the {name} {} is not {N} numbers", Quoted(text)))
}

/// Gives each straight piece to `add`, until that returns false. Returns how many were curved.
pub fn straight_pieces(
    text: &str,
    matrix: Matrix,
    add: &mut dyn FnMut(Segment) -> bool,
) -> Result<usize, String> {
    // No operator that is kept needs more than its last three operands.
    let (mut operands, mut count) = ([0.0; 3], 0);
    let (mut start, mut current, mut curved) = (None, None, 0);
    for word in text.split_ascii_whitespace() {
        if let Ok(value) = field::real(word) {
            (operands, count) = ([operands[1], operands[2], value], count + 1);
            continue;
        }
        let from = current;
        // A cardinal spline's last operand is its tension.
        let end = if word == "C" { [operands[0], operands[1]] } else { [operands[1], operands[2]] };
        match (word, std::mem::take(&mut count)) {
            ("m", 2) => {
                current = Some(matrix.place(end)?);
                start = current;
            }
            ("l", 2) if from.is_some() => current = Some(matrix.place(end)?),
            ("h", 0) => current = start,
            ("c" | "q" | "s" | "a" | "C" | "L", 2..) => {
                current = Some(matrix.place(end)?);
                curved += 1;
            }
            ("e" | "u", 2..) => curved += 1,
            // A clothoid's control points follow this.
            ("*", _) => {}
            _ => return Err(format!("the path is malformed at {}", Quoted(word))),
        }
        let is_straight = word == "l" || (word == "h" && from != current);
        if let Some((from, to)) = from.zip(current).filter(|_| is_straight)
            && !add(Segment::new(from, to))
        {
            return Ok(curved);
        }
    }
    if count > 0 { Err("the path ends with numbers and no operator".into()) } else { Ok(curved) }
}
