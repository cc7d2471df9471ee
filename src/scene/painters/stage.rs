//! What every painter is given.

use crate::geometry::PointId;
use crate::scene::frame::Frame;
use crate::scene::placement::{Sites, Station};
use crate::scene::{Mark, View};
use crate::story::Moment;

#[derive(Clone, Copy)]
pub struct Stage<'a> {
    pub frame: &'a Frame<'a>,
    pub sites: &'a Sites,
    pub moment: &'a Moment,
    pub view: &'a View,
    pub marks: &'a [&'a Mark],
}

impl Stage<'_> {
    pub fn station(&self, point: PointId) -> Station {
        self.sites.station(self.frame, point)
    }

    /// Of those of these points that are in view.
    pub fn stations(&self, points: &[PointId]) -> Vec<Station> {
        let seen = points.iter().filter(|&&point| self.frame.shows(self.frame.point(point)));
        seen.map(|&point| self.station(point)).collect()
    }

    pub fn around(&self, points: &[PointId]) -> Option<Station> {
        self.sites.around(self.frame, points)
    }
}
