//! Labels of the form "p7", which a point otherwise shows only for as long as it has that number.

use std::collections::BTreeSet;

use super::Editor;
use super::change::{Change, ListChange};
use crate::instance::Point;

fn numbers_in_labels(points: &[Point]) -> BTreeSet<usize> {
    let number = |point: &Point| point.label.as_ref()?.strip_prefix('p')?.parse().ok();
    points.iter().filter_map(number).collect()
}

/// Labels `bare` points by their own numbers, or where a label has that, by the next free one.
fn label<'a>(bare: impl Iterator<Item = (usize, &'a mut Point)>, mut taken: BTreeSet<usize>) {
    let mut free = 0;
    for (number, point) in bare {
        free = free.max(number);
        while !taken.insert(free) {
            free += 1;
        }
        point.label = Some(format!("p{free}"));
    }
}

impl Editor {
    pub(super) fn keep_names(&mut self) {
        let points = &self.instance.points;
        let all = points.iter().cloned().enumerate();
        let mut bare: Vec<_> = all.filter(|(_, point)| point.label.is_none()).collect();
        label(bare.iter_mut().map(|(number, point)| (*number, point)), numbers_in_labels(points));
        self.edit(vec![Change::Points(ListChange::Set(bare))]);
    }

    /// Among such labels a new point gets one too, or it might show the same name as another.
    pub(super) fn name_newcomers(&self, added: &mut [Point]) {
        let taken = numbers_in_labels(&self.instance.points);
        if !taken.is_empty() {
            let numbered = (self.instance.points.len()..).zip(added);
            label(numbered.filter(|(_, point)| point.label.is_none()), taken);
        }
    }
}
