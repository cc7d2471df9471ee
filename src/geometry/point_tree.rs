//! A k-d tree that finds the points on a line in about √n steps, exactly.

use super::{Direction, PointId, Position};

/// Below this many points a scan is quicker than a split.
const LEAF: usize = 8;

pub struct PointTree {
    points: Vec<(Position, PointId)>,
    /// The lower left and upper right corner of each node; node i's children are 2i+1 and 2i+2.
    boxes: Vec<[Position; 2]>,
}

impl PointTree {
    pub fn new(mut points: Vec<(Position, PointId)>) -> Self {
        let mut boxes = vec![[Position::default(); 2]; 4 * points.len() / LEAF + 1];
        split(&mut points, &mut boxes, 0, true);
        Self { points, boxes }
    }

    /// Appends the points on one line, in no order.
    pub fn on_line(&self, direction: Direction, offset: i128, found: &mut Vec<PointId>) {
        let crosses = |[low, high]: [Position; 2]| {
            // The two corners that are furthest apart across the line.
            let (least, most) = match direction.vector() {
                [dx, dy] if dx > 0 && dy > 0 => {
                    (Position { x: high.x, y: low.y }, Position { x: low.x, y: high.y })
                }
                _ => (low, high),
            };
            (direction.offset(least)..=direction.offset(most)).contains(&offset)
        };
        self.visit(&crosses, &mut |at, point| {
            found.extend((direction.offset(at) == offset).then_some(point));
        });
    }

    /// Shows `each` the points in the boxes that `may_hold` lets in. Returns the tests made.
    pub fn visit(
        &self,
        may_hold: &impl Fn([Position; 2]) -> bool,
        each: &mut impl FnMut(Position, PointId),
    ) -> usize {
        let (mut pending, mut tests) = (vec![(0, &self.points[..])], 0);
        while let Some((node, points)) = pending.pop() {
            tests += 1;
            if !may_hold(self.boxes[node]) {
                continue;
            }
            if points.len() <= LEAF {
                tests += points.len();
                points.iter().for_each(|&(at, point)| each(at, point));
            } else {
                let (first, second) = points.split_at(points.len() / 2);
                pending.extend([(2 * node + 1, first), (2 * node + 2, second)]);
            }
        }
        tests
    }
}

fn split(points: &mut [(Position, PointId)], boxes: &mut [[Position; 2]], node: usize, by_x: bool) {
    let Some(&(first, _)) = points.first() else {
        return;
    };
    boxes[node] = points.iter().fold([first; 2], |[low, high], (at, _)| {
        [
            Position { x: low.x.min(at.x), y: low.y.min(at.y) },
            Position { x: high.x.max(at.x), y: high.y.max(at.y) },
        ]
    });
    if points.len() > LEAF {
        let middle = points.len() / 2;
        points.select_nth_unstable_by_key(middle, |(at, _)| if by_x { at.x } else { at.y });
        let (first, second) = points.split_at_mut(middle);
        split(first, boxes, 2 * node + 1, !by_x);
        split(second, boxes, 2 * node + 2, !by_x);
    }
}
