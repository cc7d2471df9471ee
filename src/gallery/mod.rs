//! The paper's constructions and the generators.

/// What the crate exports of the gallery.
pub mod public {}
