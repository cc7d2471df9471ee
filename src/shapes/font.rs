//! Type, and the room that it takes.

use super::{Paint, Rect, Xy, xy};

/// From the middle of a line of text down to its baseline, as a share of its size.
pub const BASELINE: f64 = 0.35;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

/// Helvetica, or a face with its widths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub size: f64,
    pub bold: bool,
    pub align: Align,
    pub paint: Paint,
}

impl Font {
    pub fn new(paint: Paint, size: f64) -> Self {
        Self { size, bold: false, align: Align::Centre, paint }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn left(self) -> Self {
        Self { align: Align::Left, ..self }
    }

    pub fn right(self) -> Self {
        Self { align: Align::Right, ..self }
    }

    /// A close upper bound: a picture is made before anyone can measure its text.
    pub fn width(self, text: &str) -> f64 {
        let advance = |c: char| match c {
            '0'..='9' => 0.56,
            ' ' | '.' | ',' | 'I' => 0.28,
            // TeX's are wider than Helvetica's.
            '/' => 0.42,
            '=' => 0.72,
            _ => letter_width(c) * if self.bold { 1.1 } else { 1.0 },
        };
        text.chars().map(advance).sum::<f64>() * self.size
    }

    /// What the ink of `text` may cover when it is set at `at`.
    pub fn extent(self, text: &str, at: Xy) -> Rect {
        let is_figures = text.chars().all(|c| c.is_ascii_digit() || "./=x ".contains(c));
        let half = xy(self.width(text) / 2.0, self.size * if is_figures { 0.42 } else { 0.57 });
        let aside = match self.align {
            Align::Left => half.x,
            Align::Centre => 0.0,
            Align::Right => -half.x,
        };
        Rect { centre: at + xy(aside, 0.0), half }
    }
}

fn letter_width(c: char) -> f64 {
    match c {
        'i' | 'j' | 'l' | '\'' | '|' => 0.26,
        'f' | 't' | ':' | ';' | '!' | '[' | ']' | '·' => 0.31,
        'r' | '(' | ')' | '-' => 0.36,
        'm' | 'M' | '%' => 0.89,
        'W' | '@' | '…' => 1.02,
        'w' | 'A'..='Z' | '&' => 0.76,
        'a'..='z' | 'à'..='ÿ' | '–' => 0.56,
        ..='\u{7f}' | '≤' | '×' => 0.59,
        ..='\u{1fff}' if c.is_uppercase() => 0.95,
        ..='\u{1fff}' => 0.75,
        ..='\u{ffff}' => 1.0,
        _ => 1.3,
    }
}
