//! `hitseg export`.

use std::path::PathBuf;

use super::job::{self, Job};
use super::{Failure, output};
use crate::format::lp_text::{self, Variables};
use crate::format::{csv, result};
use crate::geometry::Incidence;
use crate::solution::Solution;

#[derive(clap::Args)]
pub struct Export {
    /// What to write [default: by the output's extension]
    #[arg(short, long)]
    format: Option<Format>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    job: Job,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Json,
    Csv,
    ResultJson,
    ResultCsv,
    Lp,
    Ilp,
}

impl Export {
    pub fn run(&self) -> Result<(), Failure> {
        let (link, warnings) = self.job.open()?;
        output::warn(&warnings);
        let instance = &link.instance;
        let solution = || job::solve(&link).map(|(incidence, run)| Solution::of(&run, &incidence));
        let text = match self.format.unwrap_or(Format::Json) {
            Format::Json => instance.to_json(),
            Format::Csv => csv::write(instance),
            Format::ResultJson => result::to_json(&solution()?),
            Format::ResultCsv => result::to_csv(instance, &solution()?),
            Format::Lp => {
                lp_text::write(instance, &Incidence::new(instance)?, Variables::Fractional)?
            }
            Format::Ilp => lp_text::write(instance, &Incidence::new(instance)?, Variables::Binary)?,
        };
        output::write(self.output.as_deref(), &text)
    }
}
