//! The words for the blocks, and for Phase II.

use std::ops::Range;

use super::words::{Chip, Narration};
use crate::geometry::PointId;
use crate::rounding::{Block, Rounded};
use crate::run::Run;
use crate::story::subject::MOST_NAMED;
use crate::story::{Kind, Subject, mass_text, weight_text};
use crate::words::count;

fn block_chip(subject: &Subject, rounded: &Rounded, block: usize) -> Chip {
    let points = subject.incidence.points_in(rounded.blocks[block].slots);
    Chip { target: Kind::Block.at(block), label: format!("block {}", subject.stretch_name(points)) }
}

pub fn blocks(subject: &Subject, run: &Run, rounded: &Rounded) -> Narration {
    let all = &rounded.blocks;
    let needy: Vec<_> = (0..all.len()).filter(|&block| !all[block].repair.is_empty()).collect();
    let picked = format!(
        "Phase I picked {}, with a total weight of {}.",
        count(rounded.phase_one.len(), "point"),
        weight_text(subject.incidence.cost(&rounded.phase_one)),
    );
    let cut = match (subject.repaired_lines(run), all.len()) {
        (None, _) => {
            "Every segment lies on a line that was rounded, so there are no blocks.".into()
        }
        (Some(lines), 0) => {
            format!("No point of {lines} is left unpicked, so there are no blocks.")
        }
        (Some(lines), blocks) => format!(
            "They cut {lines} into stretches of unpicked points, called blocks. That gives {}.",
            count(blocks, "block")
        ),
    };
    let outcome = match needy.len() {
        0 => "No segment is left unhit.".into(),
        1 => "One block contains a segment that is not hit yet, so it needs a repair.".into(),
        n => format!("Of these, {n} contain a segment that is not hit yet, so they need a repair."),
    };
    let words = Narration::new("Find the blocks", format!("{picked} {cut}"))
        .ending("Which blocks contain an unhit segment?", outcome);
    let chips = needy.iter().take(MOST_NAMED).map(|&block| block_chip(subject, rounded, block));
    let omitted = needy.len().saturating_sub(MOST_NAMED);
    Narration { chips: chips.collect(), omitted, ..words }
}

/// The points of these blocks' repairs: those that are new, and those that a repair in another
/// direction has added already.
fn added(subject: &Subject, rounded: &Rounded, range: &Range<usize>) -> [Vec<PointId>; 2] {
    let points = |blocks: Range<usize>| rounded.blocks[blocks].iter().flat_map(|b| &b.repair);
    let mut is_added = vec![false; subject.incidence.point_count()];
    points(0..range.start).for_each(|&point| is_added[point] = true);
    let is_new = |&point: &PointId| !std::mem::replace(&mut is_added[point], true);
    let (new, repeated) = points(range.clone()).copied().partition(is_new);
    [new, repeated]
}

fn one_outcome(subject: &Subject, run: &Run, block: &Block, added: &[Vec<PointId>; 2]) -> String {
    let [new, repeated] = added;
    let [whole, extra] = [&block.repair, new].map(|p| weight_text(subject.incidence.cost(p)));
    let mut text = format!(
        "The cheapest repair picks {}, at a cost of {whole}. That is never more than the cost of the block's masses, which is {} here.",
        subject.names(&block.repair),
        weight_text(subject.lp_weight(run, block)),
    );
    if !repeated.is_empty() {
        let names = subject.names(repeated);
        text += &format!(" Another repair already picked {names}, so the total rises by {extra}.");
    }
    text
}

pub fn repair(subject: &Subject, run: &Run, rounded: &Rounded, range: &Range<usize>) -> Narration {
    let needy =
        |blocks: Range<usize>| rounded.blocks[blocks].iter().filter(|b| !b.repair.is_empty());
    let (before, all) = (needy(0..range.start).count(), needy(0..rounded.blocks.len()).count());
    let added = added(subject, rounded, range);
    match needy(range.clone()).collect::<Vec<_>>()[..] {
        [] => Narration::new(
            "Nothing to repair",
            "With these shifts, Phase I hit every segment. So Phase II has nothing to add.",
        ),
        [block] => {
            let segments = subject.segments_in(block).count();
            let text = format!(
                "This block has mass {} and contains {}. Phase II repairs it: a dynamic program finds \
                 the cheapest set of the block's points that hits {}.",
                mass_text(block.mass),
                count(segments, "unhit segment"),
                if segments == 1 { "this segment" } else { "these segments" },
            );
            let words = Narration::new(format!("Repair block {} of {all}", before + 1), text)
                .ending("Which is the cheapest repair?", one_outcome(subject, run, block, &added));
            let chips = vec![block_chip(subject, rounded, range.start)];
            Narration { chips, ..words }.with_points(subject, &block.repair)
        }
        ref blocks => {
            let outcome = format!(
                "These repairs add {}, at a cost of {}. The masses in these blocks cost {}.",
                count(added[0].len(), "point"),
                weight_text(subject.incidence.cost(&added[0])),
                weight_text(blocks.iter().map(|block| subject.lp_weight(run, block)).sum()),
            );
            Narration::new(
                format!("Repair blocks {} to {} of {all}", before + 1, before + blocks.len()),
                "Phase II adds the cheapest repair of each block.",
            )
            .ending("Can the repairs cost more than the masses in these blocks?", outcome)
        }
    }
}
