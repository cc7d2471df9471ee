//! A picture as a figure: SVG, TikZ, Ipe, and a Beamer document of several.

mod beamer;
mod clip;
mod ipe;
mod sheet;
mod svg;
mod tex;
mod tikz;
mod xml;

pub use beamer::{SLIDE_PICTURE, Slide, beamer};
pub use ipe::ipe;
pub use svg::svg;
pub use tikz::tikz;
