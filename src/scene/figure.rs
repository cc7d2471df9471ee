//! An instance and its run, ready to be pictured.

use super::frame::Frame;
use super::labels::Labels;
use super::moment::Moment;
use super::pen::Pen;
use super::{Ink, Kind, Layout, Mark, Scene, Story, Target, View, Xy};
use super::{blocks, dense, drawing, gauges, marks, search, strip};
use crate::geometry::{Direction, Incidence, PointId, SegmentId};
use crate::instance::Instance;
use crate::rounding::Block;
use crate::run::Run;

/// A longer label is cut short on the drawing and in sentences.
const LONGEST_NAME: usize = 18;

#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub instance: &'a Instance,
    pub incidence: &'a Incidence,
    pub layout: &'a Layout,
    /// `None` while the instance is unsolved.
    pub run: Option<&'a Run>,
}

/// What is drawn with a figure but is no part of its run.
#[derive(Default)]
pub struct Overlay<'a> {
    pub marks: Vec<&'a Mark>,
    /// A crossing of the editor's grid and its step, in world units.
    pub grid: Option<(Xy, f64)>,
}

impl Figure<'_> {
    pub fn story(&self) -> Story {
        Story::of(self.run)
    }

    pub fn scene(&self, view: &View, overlay: &Overlay) -> Scene {
        let frame = Frame::new(self, view);
        let moment = Moment::new(self, view);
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
        Scene { width: view.width, height: view.height, shapes: pen.shapes }
    }

    pub fn block(&self, number: usize) -> Option<&Block> {
        self.run?.rounded()?.blocks.get(number)
    }

    /// In order along its line; none if there is no such thing.
    pub fn points_of(&self, target: Target) -> Vec<PointId> {
        let Target { kind, index } = target;
        let incidence = self.incidence;
        let points = match kind {
            Kind::Point if index < incidence.point_count() => Some(&[PointId::new(index)][..]),
            Kind::Point => None,
            Kind::Segment => incidence.spans.get(index).map(|s| incidence.points_in(s.slots)),
            Kind::Block => self.block(index).map(|block| incidence.points_in(block.slots)),
            Kind::Row => self
                .run
                .map(|run| &run.plan.rows)
                .filter(|rows| index < rows.len())
                .map(|rows| rows.get(index)),
        };
        points.unwrap_or_default().to_vec()
    }

    /// The segments that Phase I left unhit inside a block.
    pub fn segments_in(&self, block: &Block) -> impl Iterator<Item = SegmentId> {
        let inside = |&id: &SegmentId| block.slots.contains(self.incidence.spans[id].slots);
        self.chosen_on(block.line.index()).filter(inside)
    }

    /// The segments that lie along a row.
    pub fn segments_along(&self, run: &Run, row: usize) -> impl Iterator<Item = SegmentId> {
        let direction = run.plan.primary[run.plan.round_of(row)];
        let at = self.incidence.positions[run.plan.rows.get(row)[0]];
        let line = self.incidence.line_through(direction, at);
        line.into_iter().flat_map(|line| self.chosen_on(line.index()))
    }

    fn chosen_on(&self, line: usize) -> impl Iterator<Item = SegmentId> {
        let is_chosen = |&id: &SegmentId| self.run.is_none_or(|run| run.plan.chosen[id]);
        self.layout.by_line.get(line).iter().copied().filter(is_chosen)
    }

    /// Its label, or "p7".
    pub fn name(&self, point: PointId) -> String {
        let label = self.instance.points[point].label.as_deref().filter(|l| !l.trim().is_empty());
        label.map_or_else(|| format!("p{}", point.0), shortened)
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

/// The user's text on one short line.
pub fn shortened(text: &str) -> String {
    let plain = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    match text.chars().nth(LONGEST_NAME) {
        Some(_) => plain.take(LONGEST_NAME - 1).chain(['…']).collect(),
        None => plain.collect(),
    }
}
