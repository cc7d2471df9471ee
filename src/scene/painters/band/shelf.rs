//! The band's place, and what its contents share.

use crate::geometry::SegmentId;
use crate::ordering::Order;
use crate::scene::layout::{Lane, assign_lanes};
use crate::scene::{Figure, View};
use crate::shapes::{Font, Ink, Pen, Xy, xy};
use crate::story::{Kind, Target};

/// The depth of the heading.
const HEADING: f64 = 14.0;

/// Contents are laid out at a scale of 1, by their depths under the top.
#[derive(Clone, Copy)]
pub struct Shelf {
    pub top: f64,
    pub left: f64,
    pub right: f64,
    pub scale: f64,
    /// Where a row or a block ends.
    pub depth: f64,
}

/// A segment under the intervals or points that it holds.
pub struct Bracket {
    segment: SegmentId,
    ends: [Xy; 2],
}

/// The first of these texts that is no wider than `room`.
pub fn fitting<T: AsRef<str>>(
    texts: impl IntoIterator<Item = T>,
    font: Font,
    room: f64,
) -> Option<T> {
    texts.into_iter().find(|text| font.width(text.as_ref()) <= room)
}

impl Shelf {
    pub fn y(self, depth: f64) -> f64 {
        self.top + depth * self.scale
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    /// The title at the left, and at the right as much of the remark as there is room for.
    pub fn heading(self, pen: &mut Pen, title: String, remarks: &[String]) {
        let (bold, plain) =
            (pen.font(Ink::Text.solid(), 13.0).bold(), pen.font(Ink::Muted.solid(), 12.5));
        let room = self.width() - bold.width(&title) - 12.0;
        pen.text(xy(self.left, self.y(HEADING)), title, bold.left());
        if let Some(remark) = fitting(remarks, plain, room) {
            pen.text(xy(self.right, self.y(HEADING)), remark, plain.right());
        }
    }

    /// Stacks stretches of x between two depths.
    pub fn brackets(
        self,
        mut spans: Vec<(SegmentId, [f64; 2])>,
        [first, last]: [f64; 2],
    ) -> Vec<Bracket> {
        spans.retain(|(_, [from, to])| *to > self.left - 1.0 && *from < self.right + 1.0);
        spans.order_by(|a, b| a.1[0].total_cmp(&b.1[0]));
        let lanes = assign_lanes(spans.iter().map(|(_, ends)| ends.map(|x| x as i64)));
        let deepest = lanes.iter().map(|lane| lane.number).max().unwrap_or(0).max(1);
        let gap = ((last - first) / f64::from(deepest)).min(10.0);
        let bracket = |((segment, ends), lane): ((_, [f64; 2]), Lane)| {
            let y = self.y(first + gap * f64::from(lane.number));
            Bracket {
                segment,
                ends: ends.map(|x| xy(x.clamp(-20.0, self.right + self.left + 20.0), y)),
            }
        };
        spans.into_iter().zip(lanes).map(bracket).collect()
    }
}

impl Bracket {
    pub fn draw(&self, pen: &mut Pen, figure: &Figure, view: &View) {
        let ([from, to], rise) = (self.ends, xy(0.0, 3.5 * pen.scale));
        if view.hover == Some(Kind::Segment.at(self.segment.index())) {
            pen.wash(self.ends, 4.5 * pen.scale, Ink::Accent.faded(0.3));
        }
        let ink = figure.ink_of(figure.incidence.direction_of(self.segment));
        pen.line([from - rise, from, to, to - rise], ink.solid(), 2.0);
    }

    pub fn under(brackets: &[Self], at: Xy) -> Option<Target> {
        let distances =
            brackets.iter().map(|bracket| (bracket.segment, at.distance_to(bracket.ends)));
        let nearest =
            distances.filter(|&(_, distance)| distance <= 6.0).min_by(|a, b| a.1.total_cmp(&b.1));
        nearest.map(|(segment, _)| Kind::Segment.at(segment.index()))
    }
}
