//! Reads the Ipe editor's XML, a file's or its clipboard's: marks are points, and straight paths
//! are segments.

mod clip;
mod matrix;
mod pages;
mod path;
pub mod pdf;
mod read;
mod xml;

pub use read::read;

use super::link::Link;
use crate::instance::Instance;

/// Starts the `custom` attribute by which an exported figure is known; Ipe keeps that attribute.
const FIGURE_STAMP: &str = "hitseg:";
/// Past this many points and segments, the instance would be larger than the figure.
const MAX_STAMPED_ITEMS: usize = 30_000;

/// A figure's shapes are not its instance, so the instance travels with them as a link.
pub fn stamp(instance: &Instance) -> String {
    if instance.points.len() + instance.segments.len() > MAX_STAMPED_ITEMS {
        return FIGURE_STAMP.into();
    }
    format!("{FIGURE_STAMP}{}", Link::of(instance.clone()).encode())
}
