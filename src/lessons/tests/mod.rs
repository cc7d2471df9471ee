mod challenges;
mod facts;
mod steps;
mod structure;
mod tasks;
mod variants;

use super::{Board, Sketch};
use crate::error::Error;
use crate::geometry::Incidence;
use crate::options::Options;
use crate::progress::Watch;
use crate::run::Run;
use crate::testing;

const ODD_CYCLE: Sketch =
    Sketch { grid: "1.1.1 ..... 1...1", segments: "ab bc de ad ce", masses: "", shifts: "" };

/// Thirds everywhere. The rows pick c, e, h, k and m, so the columns' blocks are adgj; b, n; filo.
const LADDER: Sketch = Sketch {
    grid: "222 222 222 222 222",
    segments: "ac df gi jl mo ag dj bh hn fl io",
    masses: "1/3",
    shifts: "0.1 0.5 0.5 1/3 0.9",
};

fn try_on<T>(sketch: Sketch, options: Options, work: impl FnOnce(&Board) -> T) -> Result<T, Error> {
    let link = sketch.link(options)?;
    let incidence = Incidence::new(&link.instance)?;
    let watch = &mut Watch::silent();
    let run = Run::new(&link.instance, &incidence, &link.options, &link.pinned, watch)?;
    let optimum = crate::search::optimum(&incidence, &run.fractional, 60.0, watch)?.points;
    Ok(work(&Board::new(&link.instance, &incidence, &run, Some(&optimum))?))
}

fn on(sketch: Sketch, work: impl FnOnce(&Board)) {
    try_on(sketch, testing::seeded(1), work).unwrap();
}

#[test]
fn a_bad_sketch_is_refused_with_the_part_at_fault() {
    let refusal = |sketch| try_on(sketch, testing::seeded(1), |_| ()).unwrap_err().to_string();
    assert!(refusal(Sketch { grid: "1x1", ..ODD_CYCLE }).starts_with("\"1x1\": a row"));
    for (segments, fault) in [("ab az", "az"), ("ab+c", "c"), ("aé", "aé"), ("", "")] {
        let expected = format!("\"{fault}\": a segment is");
        assert!(refusal(Sketch { segments, ..ODD_CYCLE }).starts_with(&expected), "{segments}");
    }
    assert!(refusal(Sketch { masses: "3/2", ..ODD_CYCLE }).contains("between 0 and 1"));
    assert!(refusal(Sketch { masses: "1/3", ..ODD_CYCLE }).contains("less than 1"));
    assert!(refusal(Sketch { grid: &"1".repeat(27), ..ODD_CYCLE }).contains("26 points"));
}
