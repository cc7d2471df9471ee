//! Tells whether two questions stand on the same drawing, whatever its labels and its words.

use serde::Serialize;
use tsify::Tsify;

use crate::format::link::Link;
use crate::instance::Instance;
use crate::run::Pinned;

/// Each covers all that the one before it does. Browsers store them, so they never change.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Fingerprints {
    /// The points' places and the segments, in their order.
    pub layout: u32,
    pub weights: u32,
    pub masses: u32,
    pub shifts: u32,
}

impl Fingerprints {
    pub fn of(link: Link) -> Self {
        let Link { mut instance, pinned, .. } = link;
        instance.title.clear();
        instance.notes.clear();
        instance.points.iter_mut().for_each(|point| point.label = Default::default());
        let print = |instance: &Instance, masses: &Option<Vec<u64>>, shifts: &Option<Vec<u64>>| {
            let pinned =
                Pinned { masses: masses.clone(), shifts: shifts.clone(), ..Pinned::default() };
            fnv(&Link { pinned, ..Link::of(instance.clone()) }.to_bytes())
        };
        let shifts = print(&instance, &pinned.masses, &pinned.shifts);
        let masses = print(&instance, &pinned.masses, &None);
        instance.points.iter_mut().for_each(|point| point.mass = None);
        let weights = print(&instance, &None, &None);
        instance.points.iter_mut().for_each(|point| point.weight = 1.0);
        Self { layout: print(&instance, &None, &None), weights, masses, shifts }
    }
}

/// 32-bit FNV-1a.
fn fnv(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
