//! Both phases, for given shifts.

use super::{Plan, lattice};
use crate::geometry::{Incidence, LineId, PointId, Slots};

/// A maximal run of points that Phase I left unpicked, on a line that is repaired.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Block {
    pub line: LineId,
    pub slots: Slots,
    /// The paper's x(B).
    pub mass: u64,
    /// The cheapest points that hit the segments inside it; empty when it holds none.
    pub repair: Vec<PointId>,
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Rounded {
    /// One for each row.
    pub shifts: Vec<u64>,
    /// Ascending.
    pub phase_one: Vec<PointId>,
    /// Line by line, in order along each.
    pub blocks: Vec<Block>,
    /// The union of the blocks' repairs, ascending.
    pub repair: Vec<PointId>,
}

impl Rounded {
    /// The hitting set, ascending.
    pub fn selected(&self) -> Vec<PointId> {
        let mut selected = [&self.phase_one[..], &self.repair].concat();
        selected.sort_unstable();
        selected
    }
}

pub fn round(incidence: &Incidence, plan: &Plan, shifts: Vec<u64>) -> Rounded {
    round_again(incidence, plan, shifts, Vec::new())
}

/// Like [`round`], but a block that is among those `known` from other shifts keeps its repair.
pub fn round_again(
    incidence: &Incidence,
    plan: &Plan,
    shifts: Vec<u64>,
    known: Vec<Block>,
) -> Rounded {
    let mut picked = vec![false; incidence.point_count()];
    for (row, &shift) in plan.rows.iter().zip(&shifts) {
        lattice::picks(row, &plan.mass, shift).for_each(|point| picked[point] = true);
    }
    let blocks = residual_blocks(incidence, plan, &picked, known);
    let mut repair: Vec<_> = blocks.iter().flat_map(|block| &block.repair).copied().collect();
    repair.sort_unstable();
    repair.dedup();
    let phase_one = PointId::all(picked.len()).filter(|&point| picked[point]).collect();
    Rounded { shifts, phase_one, blocks, repair }
}

/// Phase II: the blocks that `picked` leaves, each repaired optimally.
fn residual_blocks(
    incidence: &Incidence,
    plan: &Plan,
    picked: &[bool],
    known: Vec<Block>,
) -> Vec<Block> {
    let mut blocks = Vec::with_capacity(known.len());
    let mut known = known.into_iter().peekable();
    for &line in &plan.repair_lines {
        let on_line = incidence.lines[line].slots;
        let mut start = on_line.start as usize;
        for points in incidence.points_in(on_line).split(|&point| picked[point]) {
            let slots = Slots::new(start, start + points.len());
            start += points.len() + 1;
            while known.next_if(|block| block.slots.start < slots.start).is_some() {}
            if let Some(block) = known.next_if(|block| block.slots == slots) {
                blocks.push(block);
            } else if !slots.is_empty() {
                let mass = points.iter().map(|&point| plan.mass[point]).sum();
                let repair =
                    plan.stabbing.solve(slots).iter().map(|&s| incidence.slots[s]).collect();
                blocks.push(Block { line, slots, mass, repair });
            }
        }
    }
    blocks
}
