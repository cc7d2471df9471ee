//! Ipe's postfix language of paths.

use super::matrix::{Matrix, Place};
use crate::format::field::{self, Quoted};

/// Gives each straight piece to `add`, until that returns false. Returns how many were curved.
pub fn straight_pieces(
    text: &str,
    matrix: Matrix,
    add: &mut dyn FnMut([Place; 2]) -> bool,
) -> Result<usize, String> {
    // No operator that is kept needs more than its last three operands.
    let (mut operands, mut count) = ([0.0; 3], 0);
    let (mut start, mut current, mut curved) = (None, None::<Place>, 0);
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
        let has_moved = from.map(|place| place.at) != current.map(|place| place.at);
        let is_straight = word == "l" || (word == "h" && has_moved);
        if let Some((from, to)) = from.zip(current).filter(|_| is_straight)
            && !add([from, to])
        {
            return Ok(curved);
        }
    }
    if count > 0 { Err("the path ends with numbers and no operator".into()) } else { Ok(curved) }
}
