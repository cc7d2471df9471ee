//! Changes to an instance. Applying one gives its inverse, so undo needs no snapshots.

use std::mem::{replace, size_of, size_of_val};

use crate::instance::{Instance, Point, Segment};

pub enum Change {
    Points(ListChange<Point>),
    Segments(ListChange<Segment>),
    Text { title: String, notes: String },
    Whole(Instance),
}

/// The numbers ascend.
pub enum ListChange<T> {
    Set(Vec<(usize, T)>),
    /// Each item with the number that it will have.
    Insert(Vec<(usize, T)>),
    Remove(Vec<usize>),
}

impl Change {
    /// Whether it changes no more than the title, the notes and the labels.
    pub fn is_only_words(&self, instance: &Instance) -> bool {
        let is_relabelled = |(number, point): &(usize, Point)| {
            let relabelled = |old: &Point| Point { label: point.label.clone(), ..old.clone() };
            instance.points.get(*number).is_some_and(|old| relabelled(old) == *point)
        };
        match self {
            Self::Text { .. } => true,
            Self::Points(ListChange::Set(points)) => points.iter().all(is_relabelled),
            _ => false,
        }
    }

    pub fn apply(self, instance: &mut Instance) -> Self {
        match self {
            Self::Points(change) => Self::Points(change.apply(&mut instance.points)),
            Self::Segments(change) => Self::Segments(change.apply(&mut instance.segments)),
            Self::Text { title, notes } => Self::Text {
                title: replace(&mut instance.title, title),
                notes: replace(&mut instance.notes, notes),
            },
            Self::Whole(whole) => Self::Whole(replace(instance, whole)),
        }
    }

    /// Whether applying it would leave `instance` as it is.
    pub fn is_idle(&self, instance: &Instance) -> bool {
        match self {
            Self::Points(change) => change.is_idle(&instance.points),
            Self::Segments(change) => change.is_idle(&instance.segments),
            Self::Text { title, notes } => *title == instance.title && *notes == instance.notes,
            Self::Whole(whole) => whole == instance,
        }
    }

    /// The memory that it holds.
    pub fn bytes(&self) -> usize {
        let label = |point: &Point| point.label.as_ref().map_or(0, String::len);
        let group = |segment: &Segment| segment.group.as_ref().map_or(0, String::len);
        let held = match self {
            Self::Points(change) => change.bytes(label),
            Self::Segments(change) => change.bytes(group),
            Self::Text { title, notes } => title.len() + notes.len(),
            Self::Whole(Instance { title, notes, points, segments }) => {
                let names = points.iter().map(label).chain(segments.iter().map(group));
                let lists = size_of_val(&points[..]) + size_of_val(&segments[..]);
                title.len() + notes.len() + lists + names.sum::<usize>()
            }
        };
        size_of::<Self>() + held
    }
}

impl<T: PartialEq> ListChange<T> {
    pub fn append(list: &[T], items: Vec<T>) -> Self {
        Self::Insert((list.len()..).zip(items).collect())
    }

    fn apply(self, list: &mut Vec<T>) -> Self {
        match self {
            Self::Set(mut items) => {
                items
                    .iter_mut()
                    .for_each(|(number, item)| std::mem::swap(&mut list[*number], item));
                Self::Set(items)
            }
            Self::Insert(items) => {
                let numbers: Vec<_> = items.iter().map(|&(number, _)| number).collect();
                let mut later = list.split_off(*numbers.first().unwrap_or(&list.len())).into_iter();
                for (number, item) in items {
                    list.extend(later.by_ref().take(number - list.len()));
                    list.push(item);
                }
                list.extend(later);
                Self::Remove(numbers)
            }
            Self::Remove(numbers) => {
                let first = *numbers.first().unwrap_or(&list.len());
                let mut removed = Vec::with_capacity(numbers.len());
                for (number, item) in (first..).zip(list.split_off(first)) {
                    if numbers.get(removed.len()) == Some(&number) {
                        removed.push((number, item));
                    } else {
                        list.push(item);
                    }
                }
                Self::Insert(removed)
            }
        }
    }

    fn is_idle(&self, list: &[T]) -> bool {
        match self {
            Self::Set(items) => items.iter().all(|(number, item)| list[*number] == *item),
            Self::Insert(items) => items.is_empty(),
            Self::Remove(numbers) => numbers.is_empty(),
        }
    }

    fn bytes(&self, name: impl Fn(&T) -> usize) -> usize {
        match self {
            Self::Set(items) | Self::Insert(items) => {
                let names = items.iter().map(|(_, item)| name(item)).sum::<usize>();
                items.capacity() * size_of::<(usize, T)>() + names
            }
            Self::Remove(numbers) => numbers.capacity() * size_of::<usize>(),
        }
    }
}
