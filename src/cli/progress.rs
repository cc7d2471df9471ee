//! A line of progress on a terminal, and Ctrl-C.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};

use super::Failure;
use crate::progress::{Progress, Stage, Watch};
use crate::words::Number;

/// Quick work shows nothing.
const QUIET_START: Duration = Duration::from_millis(300);
const REDRAW_EVERY: Duration = Duration::from_millis(100);
/// A line that wraps cannot be drawn over.
const WIDTH: usize = 78;

/// Whether a search is under way that has an answer to give if it is stopped.
static HAS_ANSWER: AtomicBool = AtomicBool::new(false);
static INTERRUPTED: AtomicBool = AtomicBool::new(false);
static LINE_IS_SHOWN: AtomicBool = AtomicBool::new(false);

/// Runs `work` with a watch that shows its progress and passes Ctrl-C on to it.
pub fn watched<T>(work: impl FnOnce(&mut Watch) -> T) -> T {
    static HANDLER: Once = Once::new();
    // Where no handler can be set, Ctrl-C still ends the process.
    HANDLER.call_once(|| _ = ctrlc::set_handler(on_interrupt));

    let (started, is_terminal) = (Instant::now(), io::stderr().is_terminal());
    let mut next_draw = QUIET_START;
    let mut on_progress = |progress: Progress| {
        HAS_ANSWER.fetch_or(progress.stage == Stage::Searching, SeqCst);
        let elapsed = started.elapsed();
        if is_terminal && elapsed >= next_draw {
            next_draw = elapsed + REDRAW_EVERY;
            LINE_IS_SHOWN.store(true, SeqCst);
            _ = write!(io::stderr(), "\r{:WIDTH$.WIDTH$}", line(progress, elapsed));
        }
        if was_interrupted() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let outcome = work(&mut Watch::new(&mut on_progress));
    HAS_ANSWER.store(false, SeqCst);
    erase_line();
    outcome
}

pub fn was_interrupted() -> bool {
    INTERRUPTED.load(SeqCst)
}

/// Asks a search to stop. With nothing to save, or the second time, it ends the process.
fn on_interrupt() {
    if INTERRUPTED.swap(true, SeqCst) || !HAS_ANSWER.load(SeqCst) {
        erase_line();
        std::process::exit(Failure::Cancelled.report().into());
    }
}

fn erase_line() {
    if LINE_IS_SHOWN.swap(false, SeqCst) {
        // Two more for the "^C" that a terminal echoes.
        _ = write!(io::stderr(), "\r{:1$}\r", "", WIDTH + 2);
    }
}

fn line(Progress { stage, done, lower, upper }: Progress, elapsed: Duration) -> String {
    let mut parts = vec![match stage {
        Stage::Lp => "solving the LP".into(),
        Stage::Derandomizing => "fixing the shifts".into(),
        Stage::Searching => "searching".into(),
    }];
    parts.extend(done.map(|done| format!("{:.0}%", 100.0 * done)));
    if let Some((lower, upper)) = lower.zip(upper) {
        if lower > 0.0 {
            parts.push(format!("gap {}%", Number::short(100.0 * (upper / lower - 1.0).max(0.0))));
        }
        parts.push(format!("between {} and {}", Number::short(lower), Number::short(upper)));
    }
    format!("{:.1} s  {}", elapsed.as_secs_f64(), parts.join(", "))
}

#[test]
fn the_line_shows_the_gap_only_against_a_positive_bound() {
    let shown = |lower| {
        let progress = Progress { stage: Stage::Lp, done: None, lower, upper: Some(202.0) };
        line(progress, Duration::from_millis(1500))
    };
    assert_eq!(shown(Some(200.0)), "1.5 s  solving the LP, gap 1%, between 200 and 202");
    assert_eq!(shown(Some(0.0)), "1.5 s  solving the LP, between 0 and 202");
    assert_eq!(shown(None), "1.5 s  solving the LP");
}
