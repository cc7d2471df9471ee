//! What is taken on the drawing, and the search for a free place for text.

use std::f64::consts::TAU;
use std::ops::Range;
use std::sync::LazyLock;

use super::Station;
use super::station::sign;
use crate::ordering::Order;
use crate::scene::frame::LEAST_TYPE_SIZE;
use crate::shapes::{Font, Rect, Xy, xy};

/// The side of a square whose obstacles are listed together, in pixels.
const CELL: f64 = 32.0;
/// Between text and any stroke.
const CLEARANCE: f64 = 1.0;
/// Text is tried in this many directions from what it names,
const DIRECTIONS: i8 = 24;
/// and this many times its size away.
const DISTANCES: [f64; 12] = [0.0, 0.25, 0.55, 1.1, 1.6, 2.2, 2.9, 3.7, 4.6, 5.8, 7.2, 9.0];
/// From further than this, a leader shows whose it is.
const FARTHEST_UNLED: f64 = 0.6;
/// The smaller size that is tried, as a share of the wanted one.
const SHRUNK: f64 = 0.82;

#[derive(Clone, Copy)]
enum Obstacle {
    Stroke(Station),
    /// Text keeps further from it than from the point that it names.
    Point(Station),
    Text(Rect),
}

/// How far text may stray before it is left out.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Effort {
    /// The few best places: there may be a thousand texts.
    Least,
    Beside,
    /// With a leader, if need be.
    Anywhere,
}

/// Text that wants a place.
pub struct Wish<'a> {
    pub text: &'a str,
    pub font: Font,
    /// What it names, best first.
    pub anchors: &'a [Station],
    /// The side that it prefers, in degrees anticlockwise from the right: a multiple of 15.
    pub angle: i32,
    pub effort: Effort,
    /// Whether it needs a leader however close it is.
    pub is_led: bool,
}

/// One of the places that are tried, relative to an anchor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    anchor: usize,
    turn: i8,
    distance: f64,
    is_shrunk: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Label {
    /// The text's centre.
    pub at: Xy,
    pub size: f64,
    pub leader: Option<[Xy; 2]>,
    pub slot: Slot,
}

/// For each effort, best first: close, on the preferred side and at full size.
static SLOTS: LazyLock<[Vec<Slot>; 3]> = LazyLock::new(|| {
    let mut slots = Vec::new();
    for turn in 1 - DIRECTIONS / 2..=DIRECTIONS / 2 {
        for (distance, is_shrunk) in DISTANCES.iter().flat_map(|&d| [(d, false), (d, true)]) {
            slots.push(Slot { anchor: 0, turn, distance, is_shrunk });
        }
    }
    let cost = |slot: &Slot| {
        let led = if slot.distance > FARTHEST_UNLED { 3.0 } else { 0.0 };
        slot.distance + 0.13 * f64::from(slot.turn.abs()) + 1.5 * f64::from(slot.is_shrunk) + led
    };
    slots.order_by(|a, b| cost(a).total_cmp(&cost(b)));
    let effort = |slot: &Slot| match slot.distance {
        0.0 if slot.turn % 2 == 0 && !slot.is_shrunk => Effort::Least,
        ..=FARTHEST_UNLED => Effort::Beside,
        _ => Effort::Anywhere,
    };
    [Effort::Least, Effort::Beside, Effort::Anywhere]
        .map(|most| slots.iter().copied().filter(|slot| effort(slot) <= most).collect())
});

/// Unit vectors, anticlockwise from the right.
static WAYS: LazyLock<Vec<Xy>> = LazyLock::new(|| {
    let angles = (0..DIRECTIONS).map(|turn| TAU * f64::from(turn) / f64::from(DIRECTIONS));
    angles.map(f64::sin_cos).map(|(sin, cos)| xy(cos, -sin)).collect()
});

pub struct Space {
    area: Rect,
    columns: usize,
    rows: usize,
    /// Each obstacle has its extent with it, which rules most of them out at a glance.
    cells: Vec<Vec<(Rect, Obstacle)>>,
}

impl Space {
    /// `area` has a corner at the origin.
    pub fn new(area: Rect) -> Self {
        let [columns, rows] =
            [area.half.x, area.half.y].map(|half| (2.0 * half / CELL) as usize + 1);
        Self { area, columns, rows, cells: vec![Vec::new(); columns * rows] }
    }

    fn cells_under(&self, rect: Rect) -> [Range<usize>; 2] {
        let [low, high] = rect.corners();
        let cell = |at: f64, count: usize| ((at * (1.0 / CELL)) as usize).min(count - 1);
        [
            cell(low.x, self.columns)..cell(high.x, self.columns) + 1,
            cell(low.y, self.rows)..cell(high.y, self.rows) + 1,
        ]
    }

    /// Whether any obstacle that reaches into `around` is in the way.
    fn is_blocked(&self, around: Rect, is_in_the_way: impl Fn(&Obstacle) -> bool) -> bool {
        let [columns, rows] = self.cells_under(around);
        for row in rows {
            for cell in &self.cells[row * self.columns..][columns.clone()] {
                for (extent, obstacle) in cell {
                    if extent.overlaps(around) && is_in_the_way(obstacle) {
                        return true;
                    }
                }
            }
        }
        false
    }

    fn take(&mut self, obstacle: Obstacle) {
        let (extent, body) = match obstacle {
            Obstacle::Text(rect) => (rect, None),
            Obstacle::Stroke(body) | Obstacle::Point(body) => {
                (Rect::between(body.ends()).grown(body.radius), Some(body))
            }
        };
        let [columns, rows] = self.cells_under(extent);
        for row in rows {
            for column in columns.clone() {
                let centre = xy(column as f64 + 0.5, row as f64 + 0.5) * CELL;
                if body.is_none_or(|body| body.distance_to(centre) < 0.75 * CELL) {
                    self.cells[row * self.columns + column].push((extent, obstacle));
                }
            }
        }
    }

    pub fn take_stroke(&mut self, ends: [Xy; 2], radius: f64) {
        self.take(Obstacle::Stroke(Station::along(ends, radius)));
    }

    pub fn take_point(&mut self, station: Station) {
        self.take(Obstacle::Point(station));
    }

    pub fn take_rect(&mut self, rect: Rect) {
        self.take(Obstacle::Text(rect));
    }

    /// Takes the best free place, or the `usual` one if that is free.
    pub fn place(&mut self, wish: &Wish, usual: Option<Slot>) -> Option<Label> {
        let can_shrink = SHRUNK * wish.font.size >= 0.95 * LEAST_TYPE_SIZE;
        let anchors = 0..wish.anchors.len();
        let slots = SLOTS[wish.effort as usize].iter().filter(|slot| can_shrink || !slot.is_shrunk);
        let slots =
            slots.flat_map(|&slot| anchors.clone().map(move |anchor| Slot { anchor, ..slot }));
        let half = wish.font.extent(wish.text, Xy::default()).half;
        let (label, rect) =
            usual.into_iter().chain(slots).find_map(|slot| self.try_slot(wish, half, slot))?;
        self.take_rect(rect);
        label.leader.inspect(|&leader| self.take_stroke(leader, 0.5));
        Some(label)
    }

    fn try_slot(&self, wish: &Wish, half: Xy, slot: Slot) -> Option<(Label, Rect)> {
        let anchor = *wish.anchors.get(slot.anchor)?;
        let share = if slot.is_shrunk { SHRUNK } else { 1.0 };
        let (size, half) = (share * wish.font.size, half * share);
        let turn = wish.angle * i32::from(DIRECTIONS) / 360 + i32::from(slot.turn);
        let way = WAYS[turn.rem_euclid(DIRECTIONS.into()) as usize];
        let is_led = wish.is_led || slot.distance > FARTHEST_UNLED;
        let gap =
            CLEARANCE + 0.1 + size * slot.distance.max(if is_led { FARTHEST_UNLED } else { 0.0 });
        let nearest = anchor.edge(way) + way * gap;
        let rect = Rect { centre: nearest + xy(half.x * sign(way.x), half.y * sign(way.y)), half };
        let from_points = if is_led { 0.4 * size } else { gap + 0.2 * size };
        let leader = is_led.then(|| [anchor.edge(way), nearest - way * (2.0 * CLEARANCE)]);
        let is_free = self.area.holds(rect.grown(1.0))
            && self.is_free(rect, size, anchor.at, from_points)
            && leader.is_none_or(|leader| self.lets_through(leader, anchor.at));
        is_free.then_some((Label { at: rect.centre, size, leader, slot }, rect))
    }

    fn is_free(&self, rect: Rect, size: f64, owner: Xy, from_points: f64) -> bool {
        // Two texts with less between them would read as one.
        let spaced = Rect { half: rect.half + xy(0.55, 0.12) * size, ..rect };
        let comes_within =
            |body: Station, clear| rect.distance_to(body.ends()) < body.radius + clear;
        let around =
            Rect { half: rect.half + xy(from_points.max(0.55 * size), from_points), ..rect };
        !self.is_blocked(around, |&obstacle| match obstacle {
            Obstacle::Text(text) => text.overlaps(spaced),
            Obstacle::Point(body) if body.at != owner => comes_within(body, from_points),
            Obstacle::Point(body) | Obstacle::Stroke(body) => comes_within(body, CLEARANCE),
        })
    }

    /// A leader may cross segments, but no text and no other point.
    fn lets_through(&self, leader: [Xy; 2], owner: Xy) -> bool {
        !self.is_blocked(Rect::between(leader).grown(2.0 * CLEARANCE), |&obstacle| match obstacle {
            Obstacle::Text(text) => text.distance_to(leader) < 2.0 * CLEARANCE,
            Obstacle::Point(body) => {
                body.at != owner && body.at.distance_to(leader) < body.reach(body.core.unit())
            }
            Obstacle::Stroke(_) => false,
        })
    }
}
