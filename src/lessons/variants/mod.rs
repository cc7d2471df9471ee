//! Gives each student's ID its own weights and shifts on a lesson's drawings.
//!
//! A [`draw::Draw`] says which of an ID's many variants is meant. Finding one that suits the screens
//! needs the solver, so a later release may find another. An answer therefore carries a stamp with
//! its draw and its masses, from which any release rebuilds and checks the variant without a search.

mod choosing;
mod draw;
mod needs;
mod search;
mod solved;
mod stamp;

pub use choosing::{ScreenVariant, choose};
pub use needs::Needs;
#[cfg(test)]
pub use needs::{Asked, AskedOption};
pub use stamp::restore;

use crate::instance::Instance;

/// Both have the same points, in the same order.
pub fn copy_labels(from: &Instance, to: &mut Instance) {
    for (point, labelled) in to.points.iter_mut().zip(&from.points) {
        point.label.clone_from(&labelled.label);
    }
}
