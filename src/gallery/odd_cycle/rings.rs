//! Finds the odd cycles of a sketch, depth first.

use super::ringed::Ring;
use super::sketch::Sketch;
use crate::geometry::{ObjectId, PointId};
use crate::ordering::Order;

/// The steps of one search, shared out among the points that it starts from.
const STEPS: usize = 60_000;
/// Enough rings to choose among.
const ENOUGH: usize = 60;

/// Rings that use exactly this many pencilled points and segments, and a point of the drawing.
/// Those whose objects hold the fewest points come first: they have the fewest weights to change.
pub fn find(sketch: &Sketch, additions: usize) -> Vec<Ring> {
    let mut walk = Walk::new(sketch);
    let drawn = sketch.incidence.distinct.iter().copied().filter(|&p| !sketch.is_new_point(p));
    let starts: Vec<_> = drawn.collect();
    // The more may be added, the more a path branches, and the less need there is to go far.
    let longest = [11, 9, 7, 7].get(additions).copied().unwrap_or(5);
    for length in (3..=longest).step_by(2) {
        for &start in &starts {
            walk.steps = STEPS / starts.len();
            walk.ring.points = vec![start];
            walk.extend(length, additions);
        }
        if walk.found.len() >= ENOUGH {
            break;
        }
    }
    walk.found.order_by_key(|&(size, _)| size);
    walk.found.into_iter().map(|(_, ring)| ring).collect()
}

struct Walk<'a> {
    sketch: &'a Sketch<'a>,
    /// For each object, its points.
    points_of: Vec<Vec<PointId>>,
    /// For each point, the objects through it.
    objects_at: Vec<Vec<ObjectId>>,
    /// The path so far.
    ring: Ring,
    /// For each point, how many of the path's objects hold it.
    held: Vec<u8>,
    steps: usize,
    /// Each with the number of points that its objects hold.
    found: Vec<(usize, Ring)>,
}

impl<'a> Walk<'a> {
    fn new(sketch: &'a Sketch) -> Self {
        let incidence = &sketch.incidence;
        let points_of: Vec<Vec<_>> =
            incidence.objects().map(|object| incidence.points_of(object).collect()).collect();
        let mut objects_at = vec![Vec::new(); incidence.point_count()];
        for object in incidence.objects() {
            points_of[object].iter().for_each(|&point| objects_at[point].push(object));
        }
        let (ring, held) = (Ring::default(), vec![0; incidence.point_count()]);
        Self { sketch, points_of, objects_at, ring, held, steps: 0, found: Vec::new() }
    }

    /// Tries every way on to a ring of `length` points, with `additions` still to make.
    fn extend(&mut self, length: usize, additions: usize) {
        let (first, last) = (self.ring.points[0], self.ring.points[self.ring.points.len() - 1]);
        let closing = self.ring.points.len() == length;
        for at in 0..self.objects_at[last].len() {
            let object = self.objects_at[last][at];
            let is_new = self.sketch.is_new_object(object);
            let Some(left) = additions.checked_sub(usize::from(is_new)) else { break };
            let points = &self.points_of[object];
            let ends = [points[0], points[points.len() - 1]];
            // A new segment stops at the two points that it joins.
            if self.steps == 0 || (is_new && !ends.contains(&last)) {
                continue;
            }
            let joins = |point: PointId| !is_new || ends.contains(&point);
            let on_path = self.ring.points.iter().filter(|point| points.contains(point)).count();
            let closes = on_path == 2 && points.contains(&first) && joins(first) && left == 0;
            if if closing { !closes } else { on_path > 1 } {
                continue;
            }
            self.enter(object);
            if closing {
                self.keep_if_open();
            }
            for next in 0..if closing { 0 } else { self.points_of[object].len() } {
                let point = self.points_of[object][next];
                let left = left.checked_sub(usize::from(self.sketch.is_new_point(point)));
                // A ring is found from its lowest point only.
                let free = point > first && point != last && self.held[point] == 1;
                if let Some(left) = left.filter(|_| free && joins(point) && self.steps > 0) {
                    self.steps -= 1;
                    self.ring.points.push(point);
                    self.extend(length, left);
                    self.ring.points.pop();
                }
            }
            self.leave(object);
        }
    }

    fn enter(&mut self, object: ObjectId) {
        self.ring.objects.push(object);
        self.points_of[object].iter().for_each(|&point| self.held[point] += 1);
    }

    fn leave(&mut self, object: ObjectId) {
        self.ring.objects.pop();
        self.points_of[object].iter().for_each(|&point| self.held[point] -= 1);
    }

    /// Keeps the ring, in one of its two senses, if halves on its points and nothing else on its
    /// objects leave a way to hit the rest of the drawing.
    fn keep_if_open(&mut self) {
        let Ring { points, objects } = &self.ring;
        let is_drawn = |&&point: &&PointId| !self.sketch.is_new_point(point);
        let can_be_hit = |&object: &ObjectId| {
            let its = &self.points_of[object];
            self.sketch.is_new_object(object)
                || its.iter().filter(is_drawn).any(|&point| self.held[point] == 0)
                || its.iter().filter(|point| points.contains(point)).count() >= 2
        };
        let held = objects.iter().flat_map(|&object| &self.points_of[object]).filter(is_drawn);
        let mut touched = held.clone().flat_map(|&point| &self.objects_at[point]);
        if points[1] < points[points.len() - 1] && touched.all(can_be_hit) {
            let bystanders = held.filter(|point| !points.contains(point)).count();
            self.found.push((points.len() + 2 * bystanders, self.ring.clone()));
        }
    }
}
