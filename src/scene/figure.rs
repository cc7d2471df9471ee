//! An instance and its run, ready to be pictured.

use std::ops::Deref;

use super::frame::Frame;
use super::labels::Labels;
use super::{Layout, Mark, View};
use super::{blocks, dense, drawing, gauges, marks, search, strip};
use crate::geometry::{Direction, Incidence};
use crate::instance::Instance;
use crate::run::Run;
use crate::shapes::{Ink, Pen, Picture, Xy};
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

/// What is drawn with a figure but is no part of its run.
#[derive(Default)]
pub struct Overlay<'a> {
    pub marks: Vec<&'a Mark>,
    /// A crossing of the editor's grid and its step, in world units.
    pub grid: Option<(Xy, f64)>,
}

impl<'a> Figure<'a> {
    pub fn new(
        instance: &'a Instance,
        incidence: &'a Incidence,
        layout: &'a Layout,
        run: Option<&'a Run>,
    ) -> Self {
        Self { subject: Subject { instance, incidence, by_line: &layout.by_line, run }, layout }
    }

    pub fn scene(&self, view: &View, overlay: &Overlay) -> Picture {
        let frame = Frame::new(self, view);
        let moment = self.moment(&view.cue());
        let mut pen = Pen { shapes: Vec::new(), scale: view.scale };
        let hovered = view.hover.map(|target| marks::hovered(self, target));
        let marks: Vec<_> = overlay.marks.iter().copied().chain(&hovered).collect();

        if frame.is_dense() {
            dense::draw(&mut pen, &frame, &moment);
            search::draw_dense(&mut pen, &frame, &moment);
            blocks::draw_open(&mut pen, &frame, &moment);
            marks.iter().for_each(|mark| marks::draw_under(&mut pen, &frame, mark));
            marks.iter().for_each(|mark| marks::draw_between(&mut pen, &frame, mark));
            marks.iter().for_each(|mark| marks::draw_over(&mut pen, &frame, mark, None));
        } else {
            let mut labels = Labels::new(&frame);
            overlay.grid.inspect(|&grid| drawing::draw_grid(&mut pen, &frame, grid));
            blocks::draw_all(&mut pen, &frame, &moment);
            blocks::draw_open(&mut pen, &frame, &moment);
            marks.iter().for_each(|mark| marks::draw_under(&mut pen, &frame, mark));
            search::draw_ground(&mut pen, &frame, &moment);
            drawing::draw_segments(&mut pen, &frame, &moment);
            marks.iter().for_each(|mark| marks::draw_between(&mut pen, &frame, mark));
            strip::draw_ties(&mut pen, &frame, &moment, view);
            search::draw_under(&mut pen, &frame, &moment);
            drawing::draw_points(&mut pen, &frame, &moment);
            search::draw_over(&mut pen, &frame, &moment, &mut labels);
            gauges::draw(&mut pen, &frame, &moment, view, &mut labels);
            for mark in &marks {
                marks::draw_over(&mut pen, &frame, mark, Some(&mut labels));
            }
            labels.name_points(&mut pen, &frame, &moment);
            blocks::label_all(&mut pen, &frame, &moment, &mut labels);
            labels.name_groups(&mut pen, &frame);
        }
        strip::draw(&mut pen, &frame, &moment, view);
        Picture { width: view.width, height: view.height, shapes: pen.shapes }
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
