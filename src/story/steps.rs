//! A run as a list of steps. Links name a step by its number, so this order never changes.

use std::ops::Range;

use serde::Serialize;

use crate::run::Run;
use crate::search::{Reason, Search};

/// More rows, or more blocks to repair, than this share their steps, so that playback ends in
/// a few minutes.
const MOST_ALONE: usize = 24;
const MOST_GROUPS: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Problem,
    Masses,
    /// Corollary 4.2: one segment of each union is chosen, and the masses are scaled.
    Unions,
    Rows(Range<usize>),
    Blocks,
    /// Repairs what needs it in this range of the blocks; empty if none does.
    Repair(Range<usize>),
    Search(SearchStep),
    Result,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, serde::Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Chapter {
    Problem,
    Lp,
    Shift,
    Blocks,
    Repair,
    Search,
    Result,
}

/// What the transport needs to know of a step.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct StepInfo {
    pub chapter: Chapter,
    /// How long it moves, before it rests to be read.
    pub seconds: f64,
}

impl Step {
    pub fn is_exchange(&self) -> bool {
        *self == Self::Search(SearchStep::Exchange)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SearchStep {
    Move(usize),
    /// Why the moves ended.
    Verdict,
    /// Lemma 5.2's graph.
    Exchange,
    /// One part of that graph is traded.
    Trade,
}

impl SearchStep {
    /// How long it moves, in a story of `steps` steps.
    fn seconds(self, steps: usize) -> f64 {
        match self {
            Self::Move(_) => (50.0 / steps as f64).clamp(0.3, 2.2),
            Self::Verdict => 1.5,
            Self::Exchange | Self::Trade => 3.5,
        }
    }
}

/// They depend on nothing that a link leaves to be worked out anew, such as a proof.
fn search_steps(search: &Search) -> impl Iterator<Item = SearchStep> + use<> {
    let is_single_pass = |reason| matches!(reason, Reason::Direction | Reason::Greedy);
    let has_verdict = !search.moves.iter().any(|change| is_single_pass(change.reason));
    let exchange = search.local.as_ref().and_then(|local| local.exchange.as_ref());
    let has_edges = exchange.is_some_and(|exchange| !exchange.edges.is_empty());
    let ending = [
        (SearchStep::Verdict, has_verdict),
        (SearchStep::Exchange, has_edges),
        (SearchStep::Trade, has_edges),
    ];
    let ending = ending.into_iter().filter_map(|(step, is_there)| is_there.then_some(step));
    (0..search.moves.len()).map(SearchStep::Move).chain(ending)
}

pub struct Story {
    pub steps: Vec<Step>,
}

impl Story {
    pub fn of(run: Option<&Run>) -> Self {
        let mut steps = vec![Step::Problem];
        let Some(run) = run else { return Self { steps } };
        steps.push(Step::Masses);
        if let Some(rounded) = run.rounded() {
            steps.extend((run.plan.union_size > 1).then_some(Step::Unions));
            let rows: Vec<_> = (0..run.plan.rows.len()).collect();
            steps.extend(grouped(&rows).map(Step::Rows));
            steps.push(Step::Blocks);
            let blocks = &rounded.blocks;
            let needy: Vec<_> =
                (0..blocks.len()).filter(|&b| !blocks[b].repair.is_empty()).collect();
            steps.extend(grouped(&needy).map(Step::Repair));
            steps.extend(needy.is_empty().then_some(Step::Repair(0..0)));
        }
        steps.extend(run.search().into_iter().flat_map(search_steps).map(Step::Search));
        steps.push(Step::Result);
        Self { steps }
    }

    /// The step that is playing at `time`, and how far it has come, from 0 to 1.
    pub fn at(&self, time: f64) -> (&Step, f64) {
        let time = time.max(0.0).min((self.steps.len() - 1) as f64);
        (&self.steps[time.ceil() as usize], time - time.ceil() + 1.0)
    }

    pub fn infos(&self) -> Vec<StepInfo> {
        let info = |step: &Step| {
            let (chapter, seconds) = match step {
                Step::Problem => (Chapter::Problem, 0.0),
                Step::Masses | Step::Unions => (Chapter::Lp, 1.3),
                Step::Rows(rows) => (Chapter::Shift, if rows.len() == 1 { 2.6 } else { 0.9 }),
                Step::Blocks => (Chapter::Blocks, 1.2),
                Step::Repair(blocks) => {
                    (Chapter::Repair, if blocks.len() == 1 { 2.6 } else { 0.6 })
                }
                Step::Search(step) => (Chapter::Search, step.seconds(self.steps.len())),
                Step::Result => (Chapter::Result, 1.0),
            };
            StepInfo { chapter, seconds }
        };
        self.steps.iter().map(info).collect()
    }
}

fn grouped(numbers: &[usize]) -> impl Iterator<Item = Range<usize>> {
    let count = numbers.len();
    let together = if count <= MOST_ALONE { 1 } else { count.div_ceil(MOST_GROUPS) };
    numbers.chunks(together).map(|group| group[0]..group[group.len() - 1] + 1)
}

/// Rises smoothly from 0 to 1 while `progress` goes from `start` to `end`.
pub fn ease(progress: f64, start: f64, end: f64) -> f64 {
    let share = ((progress - start) / (end - start)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
