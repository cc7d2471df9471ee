//! When a search must stop, and how it tells the caller where it stands.

use web_time::{Duration, Instant};

use crate::progress::{Progress, Stage, Watch};

/// Often enough for a progress bar and a prompt cancel; a report may cross into JavaScript.
const REPORT_EVERY: Duration = Duration::from_millis(25);

/// How long a link's answer is checked for, in seconds: the picture waits for it.
pub const REVIEW_SECONDS: f64 = 2.0;

pub struct Clock<'w, 'a> {
    watch: &'w mut Watch<'a>,
    started: Instant,
    limit: Option<Duration>,
    reported: Option<Duration>,
    /// A proved lower bound on the optimum.
    pub lower: f64,
    /// The cost of the best hitting set so far.
    pub upper: Option<f64>,
}

impl<'w, 'a> Clock<'w, 'a> {
    /// Stops at the watch's limit or after `seconds`, whichever is first.
    pub fn new(watch: &'w mut Watch<'a>, seconds: Option<f64>, lower: f64) -> Self {
        let own = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        let limit = own.into_iter().chain(watch.time_left()).min();
        Self { watch, started: Instant::now(), limit, reported: None, lower, upper: None }
    }

    /// `None` when there is no limit.
    pub fn time_left(&self) -> Option<Duration> {
        self.limit.map(|limit| limit.saturating_sub(self.started.elapsed()))
    }

    /// Reports if it is time to. False once the time is up or the caller has asked to stop.
    pub fn is_running(&mut self) -> bool {
        let elapsed = self.started.elapsed();
        if self.reported.is_none_or(|last| elapsed >= last + REPORT_EVERY) {
            self.report();
        }
        !self.watch.is_cancelled() && self.limit.is_none_or(|limit| elapsed < limit)
    }

    pub fn report(&mut self) {
        let elapsed = self.started.elapsed();
        self.reported = Some(elapsed);
        let share = |limit: Duration| {
            if elapsed < limit { elapsed.div_duration_f64(limit) } else { 1.0 }
        };
        self.watch.report(Progress {
            stage: Stage::Searching,
            done: self.limit.map(share),
            lower: Some(self.lower),
            upper: self.upper,
        });
    }

    /// Why the search stopped, to begin a warning; `None` while it need not.
    pub fn interruption(&self) -> Option<&'static str> {
        if self.watch.is_cancelled() {
            return Some("the search was cancelled");
        }
        self.time_left().filter(Duration::is_zero).map(|_| "the time limit was reached")
    }
}
