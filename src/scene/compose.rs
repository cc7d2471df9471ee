//! Places a figure, and calls the painters in order, from the back to the front.

use super::frame::Frame;
use super::painters::{Stage, band, blocks, dense, drawing, gauges, marks, search, text};
use super::placement::{Gauge, Labels, Sites};
use super::{Camera, Figure, Mark, Overlay, View};
use crate::shapes::{Pen, Picture, Rect};

impl Figure<'_> {
    pub fn scene(&self, view: &View, overlay: &Overlay) -> Picture {
        let (frame, moment) = (&Frame::new(self, view), &self.moment(&view.cue()));
        let hovered = view.hover.map(|target| Mark::hovering(self, target));
        let all_marks: Vec<_> = overlay.marks.iter().copied().chain(&hovered).collect();
        let is_dense = frame.is_dense();
        let sites = &if is_dense { Sites::none() } else { Sites::new(frame) };
        let stage = Stage { frame, sites, moment, view, marks: &all_marks };
        let mut drawn = Pen::new(view.scale);
        let pen = &mut drawn;

        if is_dense {
            dense::draw(pen, stage);
            search::draw_dense(pen, stage);
            blocks::draw_open(pen, stage);
            all_marks.iter().for_each(|mark| marks::draw_under(pen, stage, mark));
            all_marks.iter().for_each(|mark| marks::draw_over(pen, stage, mark));
        } else {
            let sliders = Gauge::all(frame, sites, view);
            let usual =
                Labels::are_few(sites).then(|| self.tightest_labels(view, &overlay.covered));
            let labels = &mut Labels::new(
                frame,
                sites,
                &sliders,
                &overlay.covered,
                usual.flatten().as_ref(),
            );
            overlay.grid.inspect(|&grid| drawing::draw_grid(pen, frame, grid));
            blocks::draw_all(pen, stage);
            blocks::draw_open(pen, stage);
            all_marks.iter().for_each(|mark| marks::draw_under(pen, stage, mark));
            search::draw_under(pen, stage);
            band::draw_tie(pen, stage);
            drawing::draw_points(pen, stage);
            drawing::draw_segments(pen, stage);
            search::draw_over(pen, stage, labels);
            all_marks.iter().for_each(|mark| marks::draw_over(pen, stage, mark));
            gauges::draw(pen, stage, &sliders, labels);
            text::draw(pen, stage, labels);
            all_marks.iter().for_each(|mark| marks::tag(pen, stage, mark, labels));
            blocks::tag_masses(pen, stage, labels);
            text::name_the_named(pen, stage, labels, &search::traded(frame, moment).concat());
        }
        band::draw(pen, stage);
        drawn.finish(view.width, view.height)
    }

    /// The labels as they stand with the band at its tallest, if it is not. They keep those sides
    /// while it opens and closes.
    fn tightest_labels(&self, view: &View, covered: &[Rect]) -> Option<Labels> {
        let (now, tallest) = (self.band_height(view), self.tallest_band(view));
        if now >= tallest {
            return None;
        }
        let shrunk = (view.height - tallest) / (view.height - now);
        let camera = view.camera.map(|camera| Camera { zoom: camera.zoom * shrunk, ..camera });
        let view = &View { camera, held_band: Some(tallest), ..*view };
        let frame = &Frame::new(self, view);
        let sites = &Sites::new(frame);
        Some(Labels::new(frame, sites, &Gauge::all(frame, sites, view), covered, None))
    }
}
