//! `hitseg link`.

use super::job::{self, Job};
use super::step::{self, Step};
use super::{Failure, output};
use crate::error::Error;
use crate::run::Pinned;

/// Web servers never see a fragment, but mail and chat programs cut or refuse long text.
const COMFORTABLE_CHARS: usize = 8_000;

#[derive(clap::Args)]
pub struct MakeLink {
    /// Where the explorer is hosted; without it, only the part from # on is printed
    #[arg(long, value_name = "URL", default_value = "", hide_default_value = true)]
    base: String,
    #[arg(long, help = format!("{} [default: a link's own step, else 0]", step::HELP))]
    step: Option<Step>,
    #[command(flatten)]
    job: Job,
}

impl MakeLink {
    pub fn run(&self) -> Result<(), Failure> {
        let (mut link, warnings) = self.job.open()?;
        output::warn(&warnings);
        // Pinning only makes it longer, so a refusal need not wait for the solver.
        link.shareable()?;
        match job::solve(&link) {
            Ok((_, run)) => {
                output::warn(&run.warnings);
                (link.options.seed, link.pinned) = (Some(run.seed), Pinned::of(&run));
                if let Some(step) = self.step {
                    link.step = step.number_in(Some(&run))? as u32;
                }
            }
            // A drawing to be finished makes a fair exercise.
            Err(cause @ Error::EmptySegment { .. }) if self.step.is_none_or(Step::is_first) => {
                output::warn(&[cause.to_string()]);
            }
            Err(cause) => return Err(cause.into()),
        }
        let page = self.base.split('#').next().unwrap_or_default();
        let address = format!("{page}#{}", link.shareable()?);
        if address.len() > COMFORTABLE_CHARS {
            let length = address.len();
            output::warn(&[format!("the link has {length} characters; mail and chat may cut it")]);
        }
        output::print(&(address + "\n"))
    }
}
