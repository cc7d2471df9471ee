//! The properties of points and segments as text, in and out.

use serde::Deserialize;

use super::change::{Change, ListChange};
use super::{Editor, Selection, Target, typed};
use crate::error::Error;
use crate::geometry::Coord;
use crate::instance::{Point, Segment};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Field {
    /// Of a point, or of a segment's first end.
    X,
    Y,
    X2,
    Y2,
    Weight,
    Label,
    Mass,
    Group,
    /// "line" or "segment".
    Kind,
}

impl Editor {
    /// The value for `target`, or for the selection. `None` if they differ, or none has it.
    pub fn field(&self, target: Option<Target>, field: Field) -> Option<String> {
        let one = target.map(Selection::of);
        let Selection { points, segments } = one.as_ref().unwrap_or(&self.selection);
        let points = points.iter().filter_map(|id| self.instance.points.get(id.index()));
        let segments = segments.iter().filter_map(|id| self.instance.segments.get(id.index()));
        let of_points = points.filter_map(|point| field.of_point(point));
        let mut values = of_points.chain(segments.filter_map(|segment| field.of_segment(segment)));
        let first = values.next()?;
        values.all(|value| value == first).then_some(first)
    }

    /// Sets it on `target`, or on everything selected that has it, as one undo step.
    pub fn set_field(
        &mut self,
        target: Option<Target>,
        field: Field,
        text: &str,
    ) -> Result<(), Error> {
        self.cancel();
        let one = target.map(|target| {
            if target.is_in(&self.instance) { Selection::of(target) } else { Selection::default() }
        });
        let chosen = one.as_ref().unwrap_or(&self.selection);
        let refuse = |noun: &str, number: u32, among: usize, cause: String| match among {
            1 => Error::input(format!("{noun} {number}"), cause),
            _ => Error::input(format!("the selected {noun}s"), cause),
        };
        let mut points = Vec::new();
        for &id in &chosen.points {
            let mut point = self.instance.points[id].clone();
            let outcome = field.set_on_point(&mut point, text.trim());
            outcome.map_err(|cause| refuse("point", id.0, chosen.points.len(), cause))?;
            points.push((id.index(), point));
        }
        let mut segments = Vec::new();
        for &id in &chosen.segments {
            let mut segment = self.instance.segments[id].clone();
            let outcome = field.set_on_segment(&mut segment, text.trim());
            outcome.map_err(|cause| refuse("segment", id.0, chosen.segments.len(), cause))?;
            segments.push((id.index(), segment));
        }
        self.edit(vec![
            Change::Points(ListChange::Set(points)),
            Change::Segments(ListChange::Set(segments)),
        ]);
        Ok(())
    }
}

impl Field {
    fn of_point(self, point: &Point) -> Option<String> {
        Some(match self {
            Self::X => point.at.x.to_string(),
            Self::Y => point.at.y.to_string(),
            Self::Weight => point.weight.to_string(),
            Self::Label => point.label.clone().unwrap_or_default(),
            Self::Mass => point.mass.map(|mass| mass.to_string()).unwrap_or_default(),
            Self::X2 | Self::Y2 | Self::Group | Self::Kind => return None,
        })
    }

    fn of_segment(self, segment: &Segment) -> Option<String> {
        Some(match self {
            Self::X => segment.from.x.to_string(),
            Self::Y => segment.from.y.to_string(),
            Self::X2 => segment.to.x.to_string(),
            Self::Y2 => segment.to.y.to_string(),
            Self::Group => segment.group.clone().unwrap_or_default(),
            Self::Kind => if segment.line { "line" } else { "segment" }.into(),
            Self::Weight | Self::Label | Self::Mass => return None,
        })
    }

    fn set_on_point(self, point: &mut Point, text: &str) -> Result<(), String> {
        match self {
            Self::X => point.at.x = coordinate("x", text)?,
            Self::Y => point.at.y = coordinate("y", text)?,
            Self::Weight => point.weight = read("the weight", text, typed::number)?,
            Self::Label => point.label = name(text),
            Self::Mass if text.is_empty() => point.mass = None,
            Self::Mass => point.mass = Some(read("the mass", text, typed::mass)?),
            Self::X2 | Self::Y2 | Self::Group | Self::Kind => {}
        }
        point.check()
    }

    fn set_on_segment(self, segment: &mut Segment, text: &str) -> Result<(), String> {
        match self {
            Self::X => segment.from.x = coordinate("x", text)?,
            Self::Y => segment.from.y = coordinate("y", text)?,
            Self::X2 => segment.to.x = coordinate("x2", text)?,
            Self::Y2 => segment.to.y = coordinate("y2", text)?,
            Self::Group => segment.group = name(text),
            Self::Kind => segment.line = text == "line",
            Self::Weight | Self::Label | Self::Mass => {}
        }
        segment.check()
    }
}

fn name(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.into())
}

/// One of [`typed`]'s readings, with a whole sentence for its error.
fn read<T>(what: &str, text: &str, reading: fn(&str) -> Result<T, String>) -> Result<T, String> {
    reading(text).map_err(|cause| match text {
        "" => format!("{what} {cause}"),
        _ => format!("{what} {} {cause}", typed::quoted(text)),
    })
}

fn coordinate(what: &str, text: &str) -> Result<Coord, String> {
    read(what, text, typed::coordinate)
}
