//! A point's outline: a disc, drawn out like a metro's interchange where lanes crowd.

use crate::shapes::{Xy, xy};

/// All that is within `radius` of the stretch from `at - core` to `at + core`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Station {
    pub at: Xy,
    pub core: Xy,
    pub radius: f64,
}

impl Station {
    pub fn round(at: Xy, radius: f64) -> Self {
        Self { at, core: Xy::default(), radius }
    }

    /// Upright or level, with this half width and half height.
    pub fn spanning(at: Xy, half: Xy) -> Self {
        let radius = half.x.min(half.y);
        Self { at, core: half - xy(radius, radius), radius }
    }

    pub fn along([from, to]: [Xy; 2], radius: f64) -> Self {
        Self { at: from.toward(to, 0.5), core: (to - from) * 0.5, radius }
    }

    pub fn grown(self, by: f64) -> Self {
        Self { radius: self.radius + by, ..self }
    }

    pub fn ends(self) -> [Xy; 2] {
        [self.at - self.core, self.at + self.core]
    }

    /// How far it reaches along a unit vector.
    pub fn reach(self, way: Xy) -> f64 {
        self.core.dot(way).abs() + self.radius
    }

    /// The place on its edge that faces along a unit vector.
    pub fn edge(self, way: Xy) -> Xy {
        self.at + self.core * sign(self.core.dot(way)) + way * self.radius
    }

    /// Where a ray from its middle leaves it.
    pub fn exit(self, way: Xy) -> Xy {
        let (along, across) = (self.core.dot(way).abs(), self.core.dot(way.turned()).abs());
        let (length, radius) = (self.core.length(), self.radius);
        let leaves_by_a_side = across * length > radius * along;
        self.at
            + way
                * if leaves_by_a_side {
                    radius * length / across
                } else {
                    along + (radius * radius - across * across).max(0.0).sqrt()
                }
    }

    /// From the middle, or an end of the core, to a tip of its [`Self::diamond`].
    pub fn tip(self, halo: f64) -> f64 {
        self.radius + 1.2 * halo
    }

    /// The pointed outline that it has as a repair's pick.
    pub fn diamond(self, halo: f64) -> Vec<Xy> {
        let ([first, last], along) = (self.ends(), self.core.unit() * self.tip(halo));
        let across = along.turned();
        let mut corners = vec![last - across, last + along, last + across];
        corners.extend([first + across, first - along, first - across]);
        corners.dedup();
        corners.truncate(if first == last { 4 } else { 6 });
        corners
    }

    /// Negative inside.
    pub fn distance_to(self, at: Xy) -> f64 {
        at.distance_to(self.ends()) - self.radius
    }
}

/// Zero for what is all but zero, as a sine at a half turn is.
pub fn sign(value: f64) -> f64 {
    if value.abs() < 1e-6 { 0.0 } else { value.signum() }
}
