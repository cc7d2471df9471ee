//! Reports from long work, and the way to stop it.

use std::ops::ControlFlow;

use serde::Serialize;
use web_time::{Duration, Instant};

/// The kind of work that is under way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Stage {
    /// Solving the linear program.
    Lp,
    /// Fixing the shifts one line at a time.
    Derandomizing,
    /// Looking for a cheaper hitting set, or for a proof that there is none.
    Searching,
}

/// How far the work has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Progress {
    /// The kind of work.
    pub stage: Stage,
    /// The share of this stage that is done, from 0 to 1, where that can be told.
    pub done: Option<f64>,
    /// A proved lower bound on what this stage minimises.
    pub lower: Option<f64>,
    /// The cost of the best answer so far.
    pub upper: Option<f64>,
}

/// The caller's callback and the time limit, as the algorithms see them.
pub struct Watch<'a> {
    callback: Option<&'a mut dyn FnMut(Progress) -> ControlFlow<()>>,
    started: Instant,
    time_limit: Option<Duration>,
    cancelled: bool,
}

impl<'a> Watch<'a> {
    pub fn new(callback: &'a mut dyn FnMut(Progress) -> ControlFlow<()>) -> Self {
        Self { callback: Some(callback), ..Self::silent() }
    }

    pub fn silent() -> Self {
        Self { callback: None, started: Instant::now(), time_limit: None, cancelled: false }
    }

    /// The limit counts from the moment this watch was made.
    pub fn set_time_limit(&mut self, seconds: Option<f64>) {
        self.time_limit = seconds.and_then(|s| Duration::try_from_secs_f64(s).ok());
    }

    /// `None` when there is no limit.
    pub fn time_left(&self) -> Option<Duration> {
        self.time_limit.map(|limit| limit.saturating_sub(self.started.elapsed()))
    }

    /// Whether the time limit has been passed by more than `grace`.
    pub fn is_overdue(&self, grace: Duration) -> bool {
        self.time_limit.is_some_and(|limit| self.started.elapsed().saturating_sub(grace) > limit)
    }

    /// Tells the caller how things stand. False once the caller has asked to stop.
    pub fn report(&mut self, progress: Progress) -> bool {
        if let Some(callback) = &mut self.callback {
            self.cancelled |= callback(progress).is_break();
        }
        !self.cancelled
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled
    }
}
