//! Gathers segments into the objects that must be hit (Corollary 4.2).

use std::collections::BTreeMap;

use super::lines::Layout;
use super::{Lists, ObjectId, SegmentId, Slots};
use crate::instance::Segment;

pub struct Objects {
    pub of_segment: Vec<ObjectId>,
    pub members: Lists<SegmentId>,
    pub pieces: Lists<Slots>,
}

pub fn gather(segments: &[Segment], layout: &Layout, point_count: usize) -> Objects {
    let mut groups = BTreeMap::new();
    let mut count = 0;
    let mut fresh = || {
        count += 1;
        ObjectId::new(count - 1)
    };
    let object = |segment: &Segment| match &segment.group {
        Some(group) => *groups.entry(group.clone()).or_insert_with(&mut fresh),
        None => fresh(),
    };
    let of_segment: Vec<_> = segments.iter().map(object).collect();
    let pairs = SegmentId::all(segments.len()).map(|s| (of_segment[s].index(), s));
    let members = Lists::group(count, pairs);

    let mut pieces = Lists::default();
    let mut last_seen_in = vec![usize::MAX; point_count];
    for (object, members) in members.iter().enumerate() {
        let mut runs = members.iter().map(|&s| layout.spans[s].slots).filter(|run| !run.is_empty());
        if members.len() == 1 {
            pieces.push(runs.next());
            continue;
        }
        // Members may overlap or cross, and the LP counts a shared point once.
        let mut runs: Vec<_> = runs.collect();
        runs.sort_unstable();
        let mut disjoint: Vec<Slots> = Vec::new();
        let mut reached = 0;
        for run in runs {
            for slot in run.start.max(reached)..run.end {
                let point = layout.slots[slot as usize];
                if std::mem::replace(&mut last_seen_in[point], object) == object {
                    continue;
                }
                match disjoint.last_mut() {
                    Some(last) if last.end == slot => last.end += 1,
                    _ => disjoint.push(Slots { start: slot, end: slot + 1 }),
                }
            }
            reached = reached.max(run.end);
        }
        pieces.push(disjoint);
    }
    Objects { of_segment, members, pieces }
}
