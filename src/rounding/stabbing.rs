//! Weighted interval stabbing, the problem on one line: a dynamic program with a monotone queue.

use crate::geometry::Slots;

/// Places in a row with weights, and intervals over them. Any run of places can be solved for the
/// intervals that lie wholly inside it.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Stabbing {
    weights: Vec<f64>,
    /// For each place: one past the latest start of an interval that ends at or before it, or 0.
    /// The last pick so far must not come before that start.
    needs: Vec<u32>,
}

impl Stabbing {
    /// Empty intervals are ignored.
    pub fn new(weights: Vec<f64>, intervals: impl IntoIterator<Item = Slots>) -> Self {
        let mut needs = vec![0; weights.len()];
        for interval in intervals.into_iter().filter(|interval| !interval.is_empty()) {
            let need = &mut needs[interval.end as usize - 1];
            *need = (*need).max(interval.start + 1);
        }
        for place in 1..needs.len() {
            needs[place] = needs[place].max(needs[place - 1]);
        }
        Self { weights, needs }
    }

    pub fn holds_an_interval(&self, run: Slots) -> bool {
        !run.is_empty() && self.needs[run.end as usize - 1] > run.start
    }

    pub fn sweep(&self) -> Sweep<'_> {
        Sweep { stabbing: self, start: 0, next: 0, queue: Vec::new(), head: 0 }
    }

    /// The cheapest places that hit every interval inside `run`, ascending.
    pub fn solve(&self, run: Slots) -> Vec<usize> {
        if !self.holds_an_interval(run) {
            return Vec::new();
        }
        let mut sweep = self.sweep();
        sweep.restart(run.start as usize);
        let mut previous = Vec::with_capacity(run.len());
        for _ in run.range() {
            previous.push(sweep.last_pick());
            sweep.advance();
        }
        let earlier = |&place: &usize| previous[place - run.start as usize];
        let mut picks: Vec<_> = std::iter::successors(sweep.last_pick(), earlier).collect();
        picks.reverse();
        picks
    }
}

/// The dynamic program on a run that grows one place at a time.
pub struct Sweep<'a> {
    stabbing: &'a Stabbing,
    start: usize,
    next: usize,
    /// From `head` on: the places that may still be the last pick, each with the cost of the best
    /// solution that ends in it. Costs rise along the queue.
    queue: Vec<(u32, f64)>,
    head: usize,
}

impl Sweep<'_> {
    /// Begins an empty run at `start`.
    pub fn restart(&mut self, start: usize) {
        (self.start, self.next, self.head) = (start, start, 0);
        self.queue.clear();
    }

    /// The earliest place that the run's last pick may be, if the run needs a pick at all.
    pub fn earliest_last_pick(&self) -> Option<usize> {
        let need =
            if self.next > self.start { self.stabbing.needs[self.next - 1] as usize } else { 0 };
        (need > self.start).then(|| need - 1)
    }

    /// The last pick of the run's best solution.
    pub fn last_pick(&self) -> Option<usize> {
        self.earliest_last_pick().map(|_| self.queue[self.head].0 as usize)
    }

    /// The cost of the run's best solution.
    pub fn cost(&self) -> f64 {
        self.earliest_last_pick().map_or(0.0, |_| self.queue[self.head].1)
    }

    /// Takes in the next place, and returns the cost of the best solution that ends in it.
    pub fn advance(&mut self) -> f64 {
        let ending_here = self.cost() + self.stabbing.weights[self.next];
        // Links replay repairs, so the tie rule is fixed: of equal costs, the later place wins.
        while self.queue.len() > self.head && self.queue[self.queue.len() - 1].1 >= ending_here {
            self.queue.pop();
        }
        self.queue.push((self.next as u32, ending_here));
        let need = self.stabbing.needs[self.next];
        while self.queue[self.head].0 + 1 < need {
            self.head += 1;
        }
        self.next += 1;
        ending_here
    }
}
