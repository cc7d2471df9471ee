//! How much of the picture the band under the drawing takes. Heights are at a scale of 1.

use super::{Figure, View};
use crate::story::{Kind, SearchStep, Step, ease};

pub const LEGEND_HEIGHT: f64 = 30.0;
/// An unrolled row or a block's table, with one lane of brackets.
const ONE_LANE_HEIGHT: f64 = 114.0;
/// Each further lane, up to a few.
const LANE_HEIGHT: f64 = 7.0;
const MOST_LANES: u32 = 5;
/// What the derandomization's plots add to a row.
pub const PLOT_HEIGHT: f64 = 116.0;
/// A search's cost, move by move.
pub const TRAIL_HEIGHT: f64 = 100.0;
/// The band is squeezed rather than take more than this share of the picture.
pub const MOST_SHARE: f64 = 0.48;

impl Figure<'_> {
    /// Rows and blocks share it, so that the drawing stays still from the first row to the last repair.
    pub(super) fn working_height(&self) -> f64 {
        ONE_LANE_HEIGHT + LANE_HEIGHT * f64::from(self.layout.most_lanes.clamp(1, MOST_LANES) - 1)
    }

    fn row_height(&self) -> f64 {
        let has_plots = self.run.is_some_and(|run| run.descent().is_some());
        self.working_height() + if has_plots { PLOT_HEIGHT } else { 0.0 }
    }

    fn greatest_height(&self) -> f64 {
        match self.run {
            Some(run) if run.search().is_some() => TRAIL_HEIGHT,
            Some(_) => self.row_height(),
            None => LEGEND_HEIGHT,
        }
    }

    /// The height of what the band holds at a step.
    fn content_height(&self, step: &Step, view: &View) -> f64 {
        let is_rounding = self.run.is_some_and(|run| run.rounded().is_some());
        let has_moves = self.run.and_then(|run| run.search()).is_some_and(|s| !s.moves.is_empty());
        match (view.focus.map(|focus| focus.kind).filter(|_| is_rounding), step) {
            (Some(Kind::Row), _) => self.row_height(),
            (Some(Kind::Block), _) => self.working_height(),
            (_, Step::Rows(_)) => self.row_height(),
            (_, Step::Repair(blocks)) if !blocks.is_empty() => self.working_height(),
            (_, Step::Blocks | Step::Repair(_)) if view.legend => self.working_height(),
            (_, Step::Search(SearchStep::Move(_) | SearchStep::Verdict)) if has_moves => {
                TRAIL_HEIGHT
            }
            _ if view.legend => LEGEND_HEIGHT,
            _ => 0.0,
        }
    }

    pub(super) fn band_scale(&self, view: &View) -> f64 {
        view.scale.min(MOST_SHARE * view.height / self.greatest_height())
    }

    /// In pixels. Where one step's differs from the next's, it glides at the start of the later.
    pub fn band_height(&self, view: &View) -> f64 {
        if !view.strip {
            return 0.0;
        }
        view.held_band.unwrap_or_else(|| {
            let story = self.story();
            let (step, progress) = story.at(view.time);
            let (before, _) = story.at(view.time.ceil() - 1.0);
            let [from, to] = [before, step].map(|step| self.content_height(step, view));
            let glided = ease(progress, 0.0, if to > from { 0.2 } else { 0.6 });
            (from + (to - from) * glided) * self.band_scale(view)
        })
    }

    /// The most that playback makes of it, in pixels.
    pub(super) fn tallest_band(&self, view: &View) -> f64 {
        if view.strip && view.legend { self.greatest_height() * self.band_scale(view) } else { 0.0 }
    }

    /// The height of the drawing above the band.
    pub fn drawing_height(&self, view: &View) -> f64 {
        (view.height - self.band_height(view)).max(1.0)
    }
}
