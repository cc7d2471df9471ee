//! Typed numbers, so that a point's is never taken for a segment's.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

macro_rules! handle {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Serialize, Deserialize)]
        #[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
        #[serde(transparent)]
        pub struct $name(pub u32);

        impl $name {
            pub fn new(index: usize) -> Self {
                Self(index as u32)
            }

            pub fn index(self) -> usize {
                self.0 as usize
            }

            pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + Clone {
                (0..count).map(Self::new)
            }
        }

        handle!(@index $name, [T]);
        handle!(@index $name, Vec<T>);
    };
    (@index $name:ident, $container:ty) => {
        impl<T> Index<$name> for $container {
            type Output = T;

            fn index(&self, handle: $name) -> &T {
                &self[handle.index()]
            }
        }

        impl<T> IndexMut<$name> for $container {
            fn index_mut(&mut self, handle: $name) -> &mut T {
                &mut self[handle.index()]
            }
        }
    };
}

handle! {
    /// A point, by its number in the instance.
    PointId
}
handle! {
    /// A segment, by its number in the instance.
    SegmentId
}
handle! {
    /// What one hit serves: a lone segment, or a group's union.
    ObjectId
}
handle! {
    /// A line that holds a segment.
    LineId
}
