//! A heuristic for systems too fractional for branch and cut. It keeps the picks cheaper than the
//! best hitting set so far, and makes each unhit set more urgent until they hit everything again.

use super::clock::Clock;
use super::system::{SetSystem, is_cheaper};
use crate::geometry::{ObjectId, PointId};
use crate::random::Random;

#[derive(Clone, Copy, Default)]
struct Set {
    hits: u32,
    /// All picks on it, XORed together: the pick itself while there is only one.
    picks: u32,
    urgency: u32,
    /// In `unhit`, while it is there.
    place: u32,
}

struct Weighting<'a> {
    system: &'a SetSystem,
    sets: Vec<Set>,
    unhit: Vec<ObjectId>,
    picks: Vec<PointId>,
    /// For a pick, the urgency of the sets that it alone hits; else that of its unhit sets.
    stakes: Vec<u32>,
    per_weight: Vec<f32>,
    changed_at: Vec<u32>,
    /// A dropped point stays out until something changes on one of its sets.
    may_return: Vec<bool>,
    cost: f64,
    step: u32,
    work: u64,
}

/// A hitting set that is cheaper than `start`, if `work` is enough to find one.
pub fn improve(
    system: &SetSystem,
    start: &[PointId],
    work: u64,
    random: &mut Random,
    clock: &mut Clock,
) -> Option<Vec<PointId>> {
    let mut search = Weighting::new(system);
    start.iter().for_each(|&point| search.add(point));
    let (mut best, mut to_beat) = (None, system.cost(start));
    let mut newest = None;
    // One of its steps takes about as long as two of the simplex method's.
    while 2 * search.work < work && (search.step % 256 != 255 || clock.is_running()) {
        search.step += 1;
        while !is_cheaper(search.cost, to_beat) || search.unhit.is_empty() {
            if search.unhit.is_empty() && is_cheaper(search.cost, to_beat) {
                (best, to_beat) = (Some(search.picks.clone()), system.cost(&search.picks));
            }
            if !search.drop_least_needed(newest) {
                return best;
            }
        }
        search.press_on_unhit();
        let point = search.most_useful(search.unhit[random.index(search.unhit.len())]);
        search.add(point);
        newest = Some(point);
    }
    best
}

impl<'a> Weighting<'a> {
    fn new(system: &'a SetSystem) -> Self {
        let (points, sets) = (system.point_count(), system.sets());
        let heaviest = system.weights.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        Self {
            system,
            sets: sets.clone().map(|s| Set { urgency: 1, place: s.0, ..Set::default() }).collect(),
            unhit: sets.collect(),
            picks: Vec::new(),
            stakes: system.points().map(|point| system.sets_at(point).len() as u32).collect(),
            per_weight: system.weights.iter().map(|w| (heaviest / w).min(1e20) as f32).collect(),
            changed_at: vec![0; points],
            may_return: vec![true; points],
            cost: 0.0,
            step: 0,
            work: 0,
        }
    }

    /// Positive floats order as their bits do.
    fn worth(&self, point: PointId) -> u64 {
        u64::from((self.stakes[point] as f32 * self.per_weight[point]).to_bits()) << 32
    }

    fn most_useful(&self, set: ObjectId) -> PointId {
        let rank =
            |&p: &PointId| (self.may_return[p], self.worth(p) | u64::from(!self.changed_at[p]));
        self.system.points_of(set).iter().copied().max_by_key(rank).expect("no set is empty")
    }

    /// False if there is no pick.
    fn drop_least_needed(&mut self, spared: Option<PointId>) -> bool {
        self.work += self.picks.len() as u64;
        let rank = |(place, &point): (usize, &PointId)| match Some(point) == spared {
            true => (u64::MAX, place),
            false => (self.worth(point) | u64::from(self.changed_at[point]), place),
        };
        let least = self.picks.iter().enumerate().map(rank).min_by_key(|&(rank, _)| rank);
        least.map(|(_, place)| self.remove(place)).is_some()
    }

    fn press_on_unhit(&mut self) {
        for &set in &self.unhit {
            self.sets[set].urgency += 1;
            let points = self.system.points_of(set);
            points.iter().for_each(|&point| self.stakes[point] += 1);
            self.work += points.len() as u64;
        }
    }

    fn add(&mut self, point: PointId) {
        let system = self.system;
        let stake = self.stakes[point];
        for &id in system.sets_at(point) {
            let set = self.sets[id];
            if set.hits == 0 {
                self.unhit.swap_remove(set.place as usize);
                if let Some(&moved) = self.unhit.get(set.place as usize) {
                    self.sets[moved].place = set.place;
                }
                self.change_stakes(id, set.urgency.wrapping_neg());
            } else if set.hits == 1 {
                self.stakes[set.picks as usize] -= set.urgency;
            }
            self.sets[id] = Set { hits: set.hits + 1, picks: set.picks ^ point.0, ..set };
        }
        self.stakes[point] = stake;
        self.picks.push(point);
        self.cost += system.weights[point];
        self.changed_at[point] = self.step;
    }

    fn remove(&mut self, place: usize) {
        let (system, point) = (self.system, self.picks.swap_remove(place));
        let stake = self.stakes[point];
        for &id in system.sets_at(point) {
            let mut set = self.sets[id];
            (set.hits, set.picks) = (set.hits - 1, set.picks ^ point.0);
            if set.hits == 0 {
                set.place = self.unhit.len() as u32;
                self.unhit.push(id);
                self.change_stakes(id, set.urgency);
            } else if set.hits == 1 {
                self.stakes[set.picks as usize] += set.urgency;
            }
            self.sets[id] = set;
        }
        self.stakes[point] = stake;
        self.cost -= system.weights[point];
        (self.changed_at[point], self.may_return[point]) = (self.step, false);
    }

    fn change_stakes(&mut self, set: ObjectId, by: u32) {
        let points = self.system.points_of(set);
        for &point in points {
            self.stakes[point] = self.stakes[point].wrapping_add(by);
            self.may_return[point] = true;
        }
        self.work += 8 + points.len() as u64;
    }
}
