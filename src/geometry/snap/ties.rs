//! The last resort for a gap that nine decimal places cannot close, among many slanted segments.
//!
//! The segment is put in a group with one of length zero at the point. The point then hits it, as
//! was meant, and the drawing looks the same and has no new direction.

use std::collections::BTreeSet;

use super::measure::{Contact, gap};
use crate::instance::{Instance, Segment};

/// Keeps the contacts whose points do not hit their segments, not even by a tie.
pub fn keep_open(instance: &Instance, contacts: &mut Vec<Contact>) {
    let dots = instance.segments.iter().filter(|segment| segment.from == segment.to);
    let ties: BTreeSet<_> = dots.filter_map(|dot| Some((dot.group.as_ref()?, dot.from))).collect();
    contacts.retain(|contact| {
        let (segment, at) =
            (&instance.segments[contact.segment], instance.points[contact.point].at);
        let is_tied = segment.group.as_ref().is_some_and(|group| ties.contains(&(group, at)));
        !is_tied && gap(segment, at) > 0.0
    });
}

/// Returns those that were still open.
pub fn tie(instance: &mut Instance, contacts: &[Contact]) -> Vec<Contact> {
    let mut open = contacts.to_vec();
    keep_open(instance, &mut open);
    let taken: BTreeSet<_> = instance.segments.iter().filter_map(|s| s.group.clone()).collect();
    let mut names = (1..).map(|n| format!("snap{n}")).filter(|name| !taken.contains(name));
    for &Contact { point, segment, .. } in &open {
        let (own, at) = (&mut instance.segments[segment].group, instance.points[point].at);
        *own = own.take().or_else(|| names.next());
        let tie = Segment { group: own.clone(), ..Segment::new(at, at) };
        instance.segments.push(tie);
    }
    open
}
