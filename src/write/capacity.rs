//! What pdflatex can hold. It keeps a whole page in a memory of 5,000,000 words.

use super::sheet::{Mark, Piece, Sheet};
use crate::error::Error;

/// With Beamer loaded, 3,140,000 are free. The rest is left for the user's own packages.
const MOST_WORDS: usize = 2_600_000;
/// A Beamer frame that is not `[fragile]` takes about ten words for each byte of its source.
pub const MOST_BYTES_IN_ANY_FRAME: usize = 200_000;
/// In characters: wider than any page, and well within what TeX can measure.
pub const LONGEST_LABEL: usize = 200;

/// An upper bound, fitted to pdflatex's own count for pictures of each kind of mark.
fn words(sheet: &Sheet) -> usize {
    let of_piece = |piece: &Piece| match piece {
        Piece::Move(_) | Piece::Line(_) => 24,
        Piece::Close => 5,
        Piece::Curve(_) => 70,
        Piece::Circle(..) => 280,
    };
    // Any other may be set as mathematics.
    let of_char = |c: char| if c.is_ascii_alphanumeric() || " ./".contains(c) { 12 } else { 400 };
    let of_mark = |mark: &Mark| match mark {
        Mark::Outline(outline) => 110 + outline.pieces.iter().map(of_piece).sum::<usize>(),
        Mark::Label(label) => {
            600 + label.text.chars().take(LONGEST_LABEL).map(of_char).sum::<usize>()
        }
    };
    sheet.marks.iter().map(of_mark).sum()
}

pub fn check(sheet: &Sheet) -> Result<(), Error> {
    match words(sheet) {
        ..=MOST_WORDS => Ok(()),
        words => Err(Error::NotApplicable(format!(
            "the picture has too many shapes for TeX, and would need {}% of its memory; \
             export it as SVG or Ipe",
            (100 * words as u64).div_ceil(MOST_WORDS as u64),
        ))),
    }
}
