//! A step of playback, by its number or its chapter.

use std::str::FromStr;

use serde::Deserialize;
use serde::de::value::{Error as NameError, StrDeserializer};

use super::Failure;
use crate::run::Run;
use crate::story::{Chapter, Story};

pub const HELP: &str = "A number from 0, or the end of a chapter: problem, lp, shift, blocks, \
                        repair, search or result";

#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    Numbered(usize),
    EndOf(Chapter),
}

impl FromStr for Step {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let chapter = |_| Chapter::deserialize(StrDeserializer::<NameError>::new(text));
        let step = text.parse().map(Self::Numbered).or_else(|e| chapter(e).map(Self::EndOf));
        step.map_err(
            |_| "expected a number, or problem, lp, shift, blocks, repair, search or result",
        )
    }
}

impl Step {
    pub fn is_first(self) -> bool {
        matches!(self, Self::Numbered(0) | Self::EndOf(Chapter::Problem))
    }

    pub fn number_in(self, run: Option<&Run>) -> Result<usize, Failure> {
        let steps = Story::of(run).infos();
        let number = match self {
            Self::Numbered(number) => Some(number).filter(|&number| number < steps.len()),
            Self::EndOf(chapter) => steps.iter().rposition(|step| step.chapter == chapter),
        };
        let last = steps.len() - 1;
        number.ok_or_else(|| {
            Failure::Input(format!("--step: this run has no such step; its steps are 0 to {last}"))
        })
    }
}
