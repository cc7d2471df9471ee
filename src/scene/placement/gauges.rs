//! Where each row's shift has its small slider: beyond the drawing and its labels.

use super::{Sites, Station};
use crate::geometry::Direction;
use crate::lp::mass::UNIT;
use crate::scene::View;
use crate::scene::frame::{Frame, gauge_length};
use crate::shapes::{Rect, xy};

/// Gauges closer together than this could not be told apart.
const LEAST_APART: f64 = 22.0;
const KNOB_RADIUS: f64 = 7.5;

pub struct Gauge {
    pub row: usize,
    /// Its ends are where the shift is 0, and where it would be 1.
    pub body: Station,
}

impl Gauge {
    /// Rows with only whole masses have none, since their shifts change nothing. Nor may one hide a point.
    pub fn all(frame: &Frame, sites: &Sites, view: &View) -> Vec<Self> {
        let figure = frame.figure;
        let run = figure.run.filter(|run| view.gauges && run.rounded().is_some());
        let (Some(run), Some([low, high])) = (run, figure.layout.bounds) else {
            return Vec::new();
        };
        let (half, radius) = (gauge_length(view.width, view.scale) / 2.0, KNOB_RADIUS * view.scale);
        let corner = xy(frame.place(high).x, frame.place(low).y) + figure.margin(view);
        let mut gauges: Vec<Self> = Vec::new();
        for (row, points) in run.plan.rows.iter().enumerate() {
            let last = frame.point(points[points.len() - 1]);
            let at = match run.plan.primary[run.plan.round_of(row)] {
                Direction::HORIZONTAL => {
                    xy((corner.x + half).min(frame.size.x - half - 1.6 * radius), last.y)
                }
                Direction::VERTICAL => {
                    xy(last.x, (corner.y + radius).min(frame.size.y - 1.4 * radius))
                }
                _ => continue,
            };
            let body = Station { at, core: xy(half, 0.0), radius };
            let extent = |body: Station| Rect::between(body.ends()).grown(LEAST_APART / 2.0);
            let hides =
                |(_, station): &(_, Station)| body.distance_to(station.at) < 1.5 * station.radius;
            if frame.area().holds(Rect::between(body.ends()))
                && !gauges.last().is_some_and(|before| extent(before.body).overlaps(extent(body)))
                && points.iter().any(|&point| run.plan.mass[point] % UNIT != 0)
                && !sites.stations.iter().any(hides)
            {
                gauges.push(Self { row, body });
            }
        }
        gauges
    }
}
