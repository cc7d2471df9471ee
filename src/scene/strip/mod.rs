//! The shelf under the drawing: a row unrolled, a block's table, or else the legend.

mod block;
mod legend;
mod row;
mod step_function;
mod trail;

use super::frame::Frame;
use super::layout::assign_lanes;
use super::{Figure, Grip, View};
use crate::geometry::SegmentId;
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{Kind, Moment, Open, Target};
use block::BlockStrip;
use row::RowStrip;

/// At a scale of 1, in pixels.
const HEIGHT: f64 = 164.0;
/// The extra height for the derandomization's plots.
const PLOT_HEIGHT: f64 = 116.0;
/// The shelf of a method that unrolls nothing holds its cost, move by move.
const TRAIL_HEIGHT: f64 = 124.0;
/// The shelf is squeezed rather than take more than this share of the picture.
const MOST_SHARE: f64 = 0.42;
const MOST_SHARE_WITH_PLOTS: f64 = 0.5;

/// The shelf's place. Its contents are laid out at a scale of 1, downward from its top.
#[derive(Clone, Copy)]
struct Shelf {
    top: f64,
    left: f64,
    right: f64,
    scale: f64,
}

/// A segment under the intervals or points that it holds.
struct Bracket {
    segment: SegmentId,
    ends: [Xy; 2],
}

fn natural_height(figure: &Figure) -> f64 {
    match figure.run {
        Some(run) if run.descent().is_some() => HEIGHT + PLOT_HEIGHT,
        Some(run) if run.search().is_some() => TRAIL_HEIGHT,
        _ => HEIGHT,
    }
}

pub fn height(figure: &Figure, view: &View) -> f64 {
    let natural = natural_height(figure);
    let share = if natural > HEIGHT { MOST_SHARE_WITH_PLOTS } else { MOST_SHARE };
    if view.strip { (natural * view.scale).min(share * view.height) } else { 0.0 }
}

impl Shelf {
    fn new(frame: &Frame, view: &View) -> Option<Self> {
        let scale = height(frame.figure, view) / natural_height(frame.figure);
        let margin = (0.035 * view.width).max(12.0);
        view.strip.then_some(Self {
            top: frame.size.y,
            left: margin,
            right: view.width - margin,
            scale,
        })
    }

    fn y(self, depth: f64) -> f64 {
        self.top + depth * self.scale
    }

    fn width(self) -> f64 {
        self.right - self.left
    }

    /// The title at the left, and at the right as much of the remark as there is room for.
    fn heading(self, pen: &mut Pen, title: String, remarks: &[String]) {
        let (bold, plain) =
            (pen.font(Ink::Text.solid(), 13.0).bold(), pen.font(Ink::Muted.solid(), 12.5));
        let room = self.width() - bold.width(&title) - 12.0;
        pen.text(xy(self.left, self.y(17.0)), title, bold.left());
        if let Some(remark) = remarks.iter().find(|remark| plain.width(remark) <= room) {
            pen.text(xy(self.right, self.y(17.0)), remark, plain.right());
        }
    }

    /// Stacks stretches of x between two depths.
    fn brackets(
        self,
        mut spans: Vec<(SegmentId, [f64; 2])>,
        [first, last]: [f64; 2],
    ) -> Vec<Bracket> {
        spans.retain(|(_, [from, to])| *to > self.left - 1.0 && *from < self.right + 1.0);
        spans.sort_by(|a, b| a.1[0].total_cmp(&b.1[0]));
        let lanes = assign_lanes(spans.iter().map(|(_, ends)| ends.map(|x| x as i64)));
        let deepest = lanes.iter().map(|lane| lane.number).max().unwrap_or(0).max(1);
        let gap = ((last - first) / f64::from(deepest)).min(11.0);
        let bracket = |((segment, ends), lane): ((_, [f64; 2]), super::layout::Lane)| {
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
    fn draw(&self, pen: &mut Pen, figure: &Figure, view: &View) {
        let ([from, to], rise) = (self.ends, xy(0.0, 5.0 * pen.scale));
        if view.hover == Some(Kind::Segment.at(self.segment.index())) {
            pen.line(self.ends, Ink::Accent.faded(0.3), 10.0);
        }
        let ink = figure.ink_of(figure.incidence.direction_of(self.segment));
        pen.line([from - rise, from, to, to - rise], ink.solid(), 2.2);
    }

    fn under(brackets: &[Self], at: Xy) -> Option<Target> {
        let distances =
            brackets.iter().map(|bracket| (bracket.segment, at.distance_to(bracket.ends)));
        let nearest =
            distances.filter(|&(_, distance)| distance <= 6.0).min_by(|a, b| a.1.total_cmp(&b.1));
        nearest.map(|(segment, _)| Kind::Segment.at(segment.index()))
    }
}

enum Contents<'a> {
    Row(RowStrip<'a>),
    Block(BlockStrip<'a>),
    Legend,
}

fn contents<'a>(frame: &'a Frame, moment: &Moment, shelf: Shelf) -> Contents<'a> {
    match (frame.figure.run, moment.open) {
        (Some(run), Some(Open::Row { row, shift, unrolled })) => {
            Contents::Row(RowStrip::new(frame, run, shelf, row, shift, unrolled))
        }
        (Some(run), Some(Open::Block { block, filled, chosen })) => {
            BlockStrip::new(frame.figure, run, shelf, block, filled, chosen)
                .map_or(Contents::Legend, Contents::Block)
        }
        _ => Contents::Legend,
    }
}

pub fn draw(pen: &mut Pen, frame: &Frame, moment: &Moment, view: &View) {
    let Some(shelf) = Shelf::new(frame, view) else { return };
    let corners = [xy(0.0, shelf.top), xy(view.width, view.height)];
    pen.rectangle(corners, Some(Ink::Shelf.solid()), None);
    pen.line([corners[0], xy(view.width, shelf.top)], Ink::Grid.solid(), 1.0);
    pen.scale = shelf.scale;
    match contents(frame, moment, shelf) {
        Contents::Row(row) => row.draw(pen, view),
        Contents::Block(block) => block.draw(pen, view),
        Contents::Legend if trail::draw(pen, frame.figure, moment, shelf) => {}
        Contents::Legend => legend::draw(pen, frame, moment, shelf, view.height),
    }
}

/// The threads from the open row's points down to the shelf.
pub fn draw_ties(pen: &mut Pen, frame: &Frame, moment: &Moment, view: &View) {
    if let Some(Contents::Row(row)) = Shelf::new(frame, view).map(|s| contents(frame, moment, s)) {
        row.draw_ties(pen, view);
    }
}

pub fn target_at(frame: &Frame, moment: &Moment, view: &View, at: Xy) -> Option<Target> {
    match contents(frame, moment, Shelf::new(frame, view)?) {
        Contents::Row(row) => row.target_at(at),
        Contents::Block(block) => block.target_at(at),
        Contents::Legend => None,
    }
}

pub fn grip_at(frame: &Frame, moment: &Moment, view: &View, at: Xy) -> Option<Grip> {
    match contents(frame, moment, Shelf::new(frame, view)?) {
        Contents::Row(row) => Some(row.grip_at(at)),
        _ => None,
    }
}
