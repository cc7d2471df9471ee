//! Shrinks the LP without changing its optimum, and splits what is left into components.
//!
//! Every rule takes time linear in the slots and rows, so long segments cost nothing extra.

use super::covering::Covering;
use crate::geometry::{Incidence, Lists, ObjectId, PointId, Slots};

/// Each pass finds less than the last, and the solvers cope with what is left.
const MOST_PASSES: usize = 6;
/// A pass that removes less than one part in this many is the last.
const WORTHWHILE: usize = 50;
/// How far to each side a substitute for a column is looked for.
const SUBSTITUTE_REACH: u32 = 16;
const NONE: u32 = u32::MAX;

/// An LP with the names that the instance has for its columns and rows.
#[derive(Default)]
pub struct Part {
    pub covering: Covering,
    pub points: Vec<PointId>,
    pub objects: Vec<ObjectId>,
}

/// An optimum is the `forced` points, whole, together with an optimum of each component.
pub struct Reduced {
    /// Each with the object that has no other point, and so pays for it; none if it is free.
    pub forced: Vec<(PointId, Option<ObjectId>)>,
    pub components: Vec<Part>,
}

/// Every object must hold a point.
pub fn reduce(incidence: &Incidence) -> Reduced {
    let slots = incidence.slots.iter().map(|point| point.0).collect();
    let rows = incidence.objects().map(|object| (incidence.pieces(object), object));
    let points = PointId::all(incidence.point_count()).collect();
    Part::new(incidence.weights.clone(), points, slots, rows).reduced()
}

impl Part {
    pub fn reduced(self) -> Reduced {
        let mut part = self;
        let mut forced = Vec::new();
        for _ in 0..MOST_PASSES {
            let size = part.covering.column_count() + part.covering.row_count();
            let (mut columns, rows) = part.force(&mut forced);
            part.drop_dominated(&mut columns, &rows);
            let dropped = columns.iter().chain(&rows).filter(|&&kept| !kept).count();
            if dropped > 0 {
                part = part.keeping(&columns, &rows);
            }
            if dropped * WORTHWHILE <= size {
                break;
            }
        }
        Reduced { forced, components: part.components() }
    }

    /// Leaves out each run that holds another.
    fn new<'a>(
        weights: Vec<f64>,
        points: Vec<PointId>,
        slots: Vec<u32>,
        rows: impl Iterator<Item = (&'a [Slots], ObjectId)>,
    ) -> Self {
        let mut covering = Covering { weights, ..Covering::default() };
        let mut shortest = vec![(NONE, ObjectId::default()); slots.len()];
        let mut unions = Vec::new();
        for (row, object) in rows {
            if let [run] = row {
                let from_here = &mut shortest[run.start as usize];
                *from_here = (*from_here).min((run.end, object));
            } else {
                covering.unions.push(row.iter().copied());
                unions.push(object);
            }
        }
        let (mut objects, mut earliest_end) = (Vec::with_capacity(slots.len()), NONE);
        covering.runs.reserve(slots.len());
        for (start, &(end, object)) in shortest.iter().enumerate().rev() {
            if end < earliest_end {
                earliest_end = end;
                covering.runs.push(Slots { start: start as u32, end });
                objects.push(object);
            }
        }
        covering.runs.reverse();
        objects.reverse();
        objects.extend(unions);
        Self { covering: Covering { slots, ..covering }, points, objects }
    }

    /// Takes the columns that are free or alone in a row. Gives the columns and rows that stay.
    fn force(&self, forced: &mut Vec<(PointId, Option<ObjectId>)>) -> (Vec<bool>, Vec<bool>) {
        let covering = &self.covering;
        let mut taken = vec![0.0; covering.column_count()];
        let mut take = |column: usize, payer| {
            if std::mem::replace(&mut taken[column], 1.0) == 0.0 {
                forced.push((self.points[column], payer));
            }
        };
        if covering.weights.contains(&0.0) {
            // One for each row: a free point that serves nothing is no part of an answer.
            for slot in covering.least_slots(&covering.weights) {
                let column = covering.slots[slot as usize] as usize;
                if covering.weights[column] == 0.0 {
                    take(column, None);
                }
            }
        }
        for (run, &object) in covering.runs.iter().zip(&self.objects) {
            if run.len() == 1 {
                take(covering.slots[run.start as usize] as usize, Some(object));
            }
        }
        let rows = covering.held(&taken).into_iter().map(|held| held == 0.0).collect();
        (taken.into_iter().map(|taken| taken == 0.0).collect(), rows)
    }

    /// Drops each column that is in no row, or whose rows all hold another that costs no more.
    fn drop_dominated(&self, columns: &mut [bool], rows: &[bool]) {
        let Covering { weights, slots, runs, .. } = &self.covering;
        let counted: Vec<_> = rows.iter().map(|&kept| f64::from(u8::from(kept))).collect();
        let row_counts = self.covering.charged(&counted);
        columns.iter_mut().zip(&row_counts).for_each(|(kept, &count)| *kept &= count > 0.0);

        let runs: Vec<_> =
            runs.iter().zip(rows).filter_map(|(&run, &k)| k.then_some(run)).collect();
        let (mut first, mut past) = (0, 0);
        for (slot, &column) in (0..).zip(slots) {
            past += usize::from(runs.get(past).is_some_and(|run| run.start == slot));
            first += usize::from(runs.get(first).is_some_and(|run| run.end == slot));
            let column = column as usize;
            if !columns[column] || (past - first) as f64 != row_counts[column] {
                continue;
            }
            let from = runs[past - 1].start.max(slot.saturating_sub(SUBSTITUTE_REACH));
            let to = runs[first].end.min(slot + SUBSTITUTE_REACH);
            let serves = |&other: &u32| {
                let other = other as usize;
                other != column && columns[other] && weights[other] <= weights[column]
            };
            columns[column] = !slots[from as usize..to as usize].iter().any(serves);
        }
    }

    fn keeping(&self, columns: &[bool], rows: &[bool]) -> Self {
        let old = &self.covering;
        let mut weights = Vec::with_capacity(old.column_count());
        let mut points = Vec::with_capacity(old.column_count());
        let mut renamed = vec![NONE; old.column_count()];
        let mut slots = Vec::with_capacity(old.slots.len());
        let mut kept_before = vec![0; old.slots.len() + 1];
        for (&column, kept_so_far) in old.slots.iter().zip(&mut kept_before[1..]) {
            let column = column as usize;
            if columns[column] {
                if renamed[column] == NONE {
                    renamed[column] = weights.len() as u32;
                    weights.push(old.weights[column]);
                    points.push(self.points[column]);
                }
                slots.push(renamed[column]);
            }
            *kept_so_far = slots.len();
        }
        let moved = |run: &Slots| {
            Slots::new(kept_before[run.start as usize], kept_before[run.end as usize])
        };
        let (mut kept, mut objects) = (Lists::default(), Vec::new());
        for (number, row) in old.rows().enumerate().filter(|&(number, _)| rows[number]) {
            kept.push(row.iter().map(moved).filter(|run| !run.is_empty()));
            objects.push(self.objects[number]);
        }
        Self::new(weights, points, slots, kept.iter().zip(objects))
    }

    /// Slots that no row covers are left out, and columns are numbered as the slots meet them.
    fn components(&self) -> Vec<Self> {
        let old = &self.covering;
        let mut reach = vec![0; old.slots.len()];
        let mut sets = DisjointSets((0..old.column_count() as u32).collect());
        for row in old.rows() {
            for run in row {
                let furthest = &mut reach[run.start as usize];
                *furthest = run.end.max(*furthest);
                sets.join(old.slots[row[0].start as usize], old.slots[run.start as usize]);
            }
        }
        let mut furthest = 0;
        for (slot, reach) in reach.iter_mut().enumerate() {
            if furthest as usize > slot {
                sets.join(old.slots[slot - 1], old.slots[slot]);
            }
            furthest = furthest.max(*reach);
            *reach = furthest;
        }

        let mut parts: Vec<Self> = Vec::new();
        let mut part_of = vec![NONE; old.column_count()];
        let mut renamed = vec![NONE; old.column_count()];
        let mut moved = vec![(0, 0); old.slots.len()];
        for slot in (0..old.slots.len()).filter(|&slot| reach[slot] as usize > slot) {
            let (column, root) = (old.slots[slot] as usize, sets.root(old.slots[slot]) as usize);
            if part_of[root] == NONE {
                part_of[root] = parts.len() as u32;
                parts.push(Self::default());
            }
            let Self { covering, points, .. } = &mut parts[part_of[root] as usize];
            if renamed[column] == NONE {
                renamed[column] = points.len() as u32;
                points.push(self.points[column]);
                covering.weights.push(old.weights[column]);
            }
            moved[slot] = (part_of[root], covering.slots.len() as u32);
            covering.slots.push(renamed[column]);
        }
        let moved_run = |run: &Slots| {
            let start = moved[run.start as usize].1;
            Slots { start, end: start + run.len() as u32 }
        };
        for (row, &object) in old.rows().zip(&self.objects) {
            let part = &mut parts[moved[row[0].start as usize].0 as usize];
            match row {
                [run] => part.covering.runs.push(moved_run(run)),
                _ => part.covering.unions.push(row.iter().map(moved_run)),
            }
            part.objects.push(object);
        }
        parts
    }
}

struct DisjointSets(Vec<u32>);

impl DisjointSets {
    fn root(&mut self, mut member: u32) -> u32 {
        while self.0[member as usize] != member {
            self.0[member as usize] = self.0[self.0[member as usize] as usize];
            member = self.0[member as usize];
        }
        member
    }

    fn join(&mut self, a: u32, b: u32) {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b) as usize] = a.min(b);
    }
}
