//! The points in view, to be looked up by place.

use crate::geometry::PointId;
use crate::ordering::Order;
use crate::shapes::{Rect, Xy};

pub struct Places<'a> {
    all: &'a [(PointId, Xy)],
    /// Their x and their y, each sorted and with the place's number.
    sorted: [Vec<(f64, usize)>; 2],
}

impl<'a> Places<'a> {
    pub fn new(all: &'a [(PointId, Xy)]) -> Self {
        let sorted = [0, 1].map(|axis| {
            let mut keys: Vec<_> = all.iter().map(|(_, at)| [at.x, at.y][axis]).zip(0..).collect();
            keys.order_by(|a: &(f64, usize), b| a.0.total_cmp(&b.0));
            keys
        });
        Self { all, sorted }
    }

    /// All that are within `reach` of a stretch, and some more, each with its number.
    pub fn near(&self, ends: [Xy; 2], reach: f64) -> impl Iterator<Item = (usize, PointId, Xy)> {
        let around = Rect::between(ends).grown(reach);
        let axis = usize::from(around.half.y < around.half.x);
        let (keys, corners) = (&self.sorted[axis], around.corners());
        let [first, last] =
            corners.map(|at| keys.partition_point(|key| key.0 < [at.x, at.y][axis]));
        let places = keys[first..last].iter().map(|&(_, n)| (n, self.all[n].0, self.all[n].1));
        places.filter(move |&(_, _, at)| around.nearest_to(at) == at)
    }
}
