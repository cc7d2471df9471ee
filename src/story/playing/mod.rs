//! Plays a run up to a given time.

mod rounding;
mod search;

use super::{Cue, Moment, SearchStep, Step, Subject, ease};
pub use search::{ARRIVING, LEAVING};

impl Subject<'_> {
    pub fn moment(&self, cue: &Cue) -> Moment {
        let story = self.story();
        let (step, progress) = story.at(cue.time);
        let mut moment = Moment::new(step.clone(), progress, self.incidence.point_count());
        let Some(run) = self.run else { return moment };
        match (step, run.rounded()) {
            (Step::Problem, _) => {}
            (Step::Masses, _) => moment.filled = ease(progress, 0.0, 1.0),
            (_, Some(rounded)) => moment.play_rounding(run, rounded, cue.conceal),
            (_, None) => search::play(&mut moment, run),
        }
        if let Some(rounded) = run.rounded() {
            moment.hold_open(rounded, cue);
        }
        moment
    }

    /// What the run has spent by `time`. The exchange argument shows picks that are not the run's.
    pub fn spent(&self, time: f64) -> [f64; 2] {
        let moment = self.moment(&Cue { time, ..Cue::default() });
        match (&moment.step, self.run) {
            (Step::Search(SearchStep::Exchange | SearchStep::Trade), Some(run)) => [run.cost, 0.0],
            _ => moment.spent(&self.incidence.weights),
        }
    }
}
