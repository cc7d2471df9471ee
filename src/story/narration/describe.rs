//! One line on whatever is pointed at.

use crate::geometry::{PointId, SegmentId};
use crate::story::{Kind, Subject, Target, mass_text, shift_text, weight_text};
use crate::words::count;

impl Subject<'_> {
    /// `None` if there is no such thing.
    pub fn describe(&self, target: Target) -> Option<String> {
        let Target { kind, index } = target;
        let points = self.points_of(target);
        let mass = self.run.map(|run| points.iter().map(|&p| run.fractional.mass[p]).sum());
        let mass = mass.map_or_else(String::new, |mass| format!(", mass {}", mass_text(mass)));
        Some(match kind {
            Kind::Point => {
                let point: PointId = *points.first()?;
                format!(
                    "Point {}: weight {}{mass}",
                    self.name(point),
                    weight_text(self.incidence.weights[point])
                )
            }
            Kind::Segment => {
                let segment = self.instance.segments.get(index)?;
                let what = if segment.line { "Line" } else { "Segment" };
                let group = segment
                    .group
                    .as_deref()
                    .map(|g| format!(" of group {}", self.short_names.of(g)));
                let span = self.incidence.spans[SegmentId::new(index)];
                let held =
                    if span.slots.is_empty() { "no point".into() } else { self.names(&points) };
                format!("{what} {index}{} contains {held}{mass}", group.unwrap_or_default())
            }
            Kind::Block => {
                let block = self.block(index)?;
                let needs = match self.segments_in(block).count() {
                    0 => "needs no repair".into(),
                    n => format!("contains {}", count(n, "unhit segment")),
                };
                format!(
                    "Block {}: mass {}, {needs}",
                    self.stretch_name(&points),
                    mass_text(block.mass)
                )
            }
            Kind::Row => {
                let run = self.run?;
                let shift = shift_text(*run.rounded()?.shifts.get(index)?);
                format!("{}: shift {shift}{mass}", self.row_name(run, index))
            }
        })
    }
}
