//! An instance and its run, ready to be pictured.

use std::ops::Deref;

use super::Layout;
use crate::geometry::{Direction, Incidence};
use crate::instance::Instance;
use crate::run::Run;
use crate::shapes::Ink;
use crate::story::Subject;

/// A story's subject, laid out.
#[derive(Clone, Copy)]
pub struct Figure<'a> {
    subject: Subject<'a>,
    pub layout: &'a Layout,
}

impl<'a> Deref for Figure<'a> {
    type Target = Subject<'a>;

    fn deref(&self) -> &Subject<'a> {
        &self.subject
    }
}

impl<'a> Figure<'a> {
    pub fn new(
        instance: &'a Instance,
        incidence: &'a Incidence,
        layout: &'a Layout,
        run: Option<&'a Run>,
    ) -> Self {
        let Layout { by_line, short_names, .. } = layout;
        Self { subject: Subject { instance, incidence, by_line, short_names, run }, layout }
    }

    pub fn ink_of(&self, direction: Option<Direction>) -> Ink {
        match direction {
            None => Ink::Muted,
            Some(Direction::HORIZONTAL) => Ink::Horizontal,
            Some(Direction::VERTICAL) => Ink::Vertical,
            Some(slanted) => {
                let directions = &self.incidence.directions;
                let axes = directions.partition_point(|direction| direction.is_axis());
                let rank = directions.partition_point(|&direction| direction < slanted) - axes;
                [Ink::Diagonal, Ink::OtherDiagonal][rank % 2]
            }
        }
    }
}
