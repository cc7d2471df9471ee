//! Runs the stages of a check, and reports each one's time. One failure does not hide the others.

use std::{
    thread,
    time::{Duration, Instant},
};

use anyhow::{Result, ensure};

use crate::shell::announce;

struct Outcome {
    name: &'static str,
    took: Duration,
    passed: bool,
}

#[derive(Default)]
pub struct Stages(Vec<Outcome>);

impl Stages {
    /// Returns whether it passed.
    pub fn run(&mut self, name: &'static str, stage: impl FnOnce() -> Result<()>) -> bool {
        announce(name);
        let started = Instant::now();
        let passed = stage().inspect_err(|error| eprintln!("error in {name}: {error:#}")).is_ok();
        self.0.push(Outcome { name, took: started.elapsed(), passed });
        passed
    }

    /// Runs two series of stages at once, since a build leaves all cores but one idle for minutes.
    pub fn side_by_side(&mut self, first: fn(&mut Self), second: fn(&mut Self)) {
        let mut others = Self::default();
        thread::scope(|scope| {
            scope.spawn(|| second(&mut others));
            first(self);
        });
        self.0.append(&mut others.0);
    }

    pub fn has_passed(&self, wanted: &str) -> bool {
        self.0.iter().any(|&Outcome { name, passed, .. }| name == wanted && passed)
    }

    pub fn report(self, started: Instant) -> Result<()> {
        let line = |took: Duration, words: &str| {
            eprintln!("{:>5}:{:02}  {words}", took.as_secs() / 60, took.as_secs() % 60);
        };
        announce("Minutes and seconds; some stages ran side by side");
        for &Outcome { name, took, passed } in &self.0 {
            line(took, &format!("{name}{}", if passed { "" } else { " (failed)" }));
        }
        line(started.elapsed(), "In all");
        let failed: Vec<_> = self.0.iter().filter(|own| !own.passed).map(|own| own.name).collect();
        ensure!(failed.is_empty(), "these checks failed: {}", failed.join(", "));
        announce("Every check passed");
        Ok(())
    }
}
