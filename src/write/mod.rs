//! A picture as a figure: SVG, TikZ, Ipe, and a Beamer document of several.

mod beamer;
mod capacity;
mod clip;
mod ipe;
mod scripts;
mod sheet;
mod svg;
mod tex;
mod tikz;
mod xml;

pub use beamer::{SLIDE_PICTURE, Slide, beamer, frame, opening, paragraphs};
pub use ipe::ipe;
pub use svg::svg;
pub use tex::{CHARACTER_MACRO, FONTS, escaped, script_warning, shortened};
pub use tikz::tikz;
