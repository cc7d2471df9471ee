//! Shrinks a set system without changing its optimum, and splits what is left into components.

use crate::geometry::{ObjectId, PointId};
use crate::ordering::Order;
use crate::search::clock::Clock;
use crate::search::system::{Part, SetSystem};

/// Looking for dominance stops after this many steps, a fraction of a second: it only saves time.
const MAX_STEPS: usize = 60_000_000;
/// The clock is read once in this many points or sets.
const CHECKS_UNTIMED: usize = 512;

/// An optimum is `forced` together with an optimum of each component.
pub struct Kernel {
    pub forced: Vec<PointId>,
    /// Smallest first.
    pub components: Vec<Part>,
    /// Points that were dropped, each with one that does all its work for no more; in order.
    pub substitutes: Vec<(PointId, PointId)>,
}

impl Kernel {
    pub fn of(system: &SetSystem, clock: &mut Clock) -> Self {
        let mut shrinking = Shrinking {
            system,
            has_point: vec![true; system.point_count()],
            has_set: vec![true; system.set_count()],
            points_to_check: vec![true; system.point_count()],
            sets_to_check: vec![true; system.set_count()],
            steps: 0,
            kernel: Self { forced: Vec::new(), components: Vec::new(), substitutes: Vec::new() },
        };
        while shrinking.pass(clock) {}
        shrinking.split()
    }
}

struct Shrinking<'a> {
    system: &'a SetSystem,
    has_point: Vec<bool>,
    has_set: Vec<bool>,
    /// A rule can only begin to apply to a point that lost a set, or a set that lost a point.
    points_to_check: Vec<bool>,
    sets_to_check: Vec<bool>,
    steps: usize,
    kernel: Kernel,
}

impl Shrinking<'_> {
    /// True if anything was checked.
    fn pass(&mut self, clock: &mut Clock) -> bool {
        let before = self.steps;
        let mut points = Vec::new();
        let mut is_running =
            |at: usize| at % CHECKS_UNTIMED != CHECKS_UNTIMED - 1 || clock.is_running();
        for set in self.system.sets().take_while(|set| is_running(set.index())) {
            if std::mem::take(&mut self.sets_to_check[set]) && self.has_set[set] {
                points.clear();
                points.extend(self.system.points_of(set).iter().filter(|&&p| self.has_point[p]));
                self.check_set(set, &points);
            }
        }
        let mut sets = Vec::new();
        for point in self.system.points().take_while(|point| is_running(point.index())) {
            if std::mem::take(&mut self.points_to_check[point]) && self.has_point[point] {
                sets.clear();
                sets.extend(self.system.sets_at(point).iter().filter(|&&s| self.has_set[s]));
                self.check_point(point, &sets);
            }
        }
        let checked = self.steps > before;
        self.steps += self.system.point_count() / 4;
        checked && self.steps < MAX_STEPS && clock.is_running()
    }

    fn check_set(&mut self, set: ObjectId, points: &[PointId]) {
        let system = self.system;
        self.steps += 1;
        if let &[only] = points {
            return self.force(only);
        }
        if self.steps > MAX_STEPS {
            return;
        }
        // The two ends of a segment rule out most candidates, so the far one is tried first.
        for &other in system.sets_at(points[0]) {
            let mut holds = |&point: &PointId| {
                self.steps += 4;
                system.sets_at(point).binary_search(&other).is_ok()
            };
            if other != set && self.has_set[other] && points[1..].iter().rev().all(&mut holds) {
                self.drop_set(other);
            }
        }
    }

    fn check_point(&mut self, point: PointId, sets: &[ObjectId]) {
        let system = self.system;
        self.steps += 1;
        let Some(&first) = sets.first() else {
            return self.has_point[point] = false;
        };
        if system.weights[point] == 0.0 {
            return self.force(point);
        }
        if self.steps > MAX_STEPS {
            return;
        }
        self.steps += system.points_of(first).len();
        let substitute = system.points_of(first).iter().find(|&&other| {
            other != point
                && self.has_point[other]
                && system.weights[other] <= system.weights[point]
                && sets[1..].iter().rev().all(|set| {
                    self.steps += 4;
                    system.sets_at(other).binary_search(set).is_ok()
                })
        });
        if let Some(&other) = substitute {
            self.kernel.substitutes.push((point, other));
            self.has_point[point] = false;
            sets.iter().for_each(|&set| self.sets_to_check[set] = true);
        }
    }

    fn force(&mut self, point: PointId) {
        self.kernel.forced.push(point);
        self.has_point[point] = false;
        self.system.sets_at(point).iter().for_each(|&set| self.drop_set(set));
    }

    fn drop_set(&mut self, set: ObjectId) {
        if std::mem::take(&mut self.has_set[set]) {
            self.system.points_of(set).iter().for_each(|&p| self.points_to_check[p] = true);
        }
    }

    fn split(mut self) -> Kernel {
        let system = self.system;
        let mut unreached = self.has_point.clone();
        let mut components = Vec::new();
        for first in system.sets() {
            if !std::mem::take(&mut self.has_set[first]) {
                continue;
            }
            let mut sets = vec![first];
            let mut next = 0;
            while let Some(&set) = sets.get(next) {
                next += 1;
                for &point in system.points_of(set) {
                    if std::mem::take(&mut unreached[point]) {
                        let around = system.sets_at(point).iter();
                        sets.extend(around.filter(|&&s| std::mem::take(&mut self.has_set[s])));
                    }
                }
            }
            sets.sort_unstable();
            components.push(system.part(&sets, &|point| self.has_point[point]));
        }
        components.order_by_key(|part| part.system.set_count());
        Kernel { components, ..self.kernel }
    }
}
