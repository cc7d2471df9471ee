//! `hitseg worst-weights`.

use std::path::PathBuf;

use super::input::Input;
use super::{Failure, output, progress};
use crate::export::certificate;
use crate::gallery::worst_weights::Reweighted;
use crate::options::Options;
use crate::search::worst_weights::Effort;
use crate::words::{Number, count};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct WorstWeights {
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also write a LaTeX certificate of the ratio to this file
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Leave out the points that play no part in the gap
    #[arg(long)]
    trim: bool,
    /// The same seed gives the same weights, unless the time limit is reached
    #[arg(long, value_name = "N", default_value_t = Effort::USUAL.seed)]
    seed: u64,
    /// How many starts to try, where the largest ratio cannot be proved
    #[arg(long, value_name = "N", default_value_t = Effort::USUAL.starts)]
    starts: usize,
    /// Seconds, after which the best weights so far are written
    #[arg(long, value_name = "S", default_value_t = Effort::USUAL.seconds)]
    time_limit: f64,
    #[command(flatten)]
    input: Input,
}

impl WorstWeights {
    pub fn run(&self) -> Result<(), Failure> {
        let Self { seed, starts, time_limit: seconds, .. } = *self;
        let options = Options { seed: Some(seed), time_limit: Some(seconds), ..Options::default() };
        options.validate().map_err(Failure::of_options)?;
        let (link, warnings) = self.input.open()?;
        output::warn(&warnings);
        let effort = Effort { seed, starts, seconds };
        let worst = progress::watched(|watch| Reweighted::worst(&link.instance, effort, watch))?;

        let instance = match self.trim && worst.has_gap {
            true => worst.trimmed()?,
            false => worst.instance.clone(),
        };
        output::write(self.output.as_deref(), &instance.to_json())?;
        let [optimum, lp] = [worst.optimum, worst.lp].map(Number::precise);
        output::tell("ratio", &format!("{} (OPT {optimum}, LP {lp})", worst.ratio_in_words()));
        output::tell("note", worst.certainty_in_words());
        if !worst.idle.is_empty() {
            let idle = count(worst.idle.len(), "point");
            let note = match self.trim {
                true => format!("Left out {idle}, which can only raise the ratio."),
                false => format!("The gap does not need {idle}, which --trim leaves out."),
            };
            output::tell("note", &note);
        }
        if let Some(path) = &self.certificate {
            output::write(Some(path), &certificate(&instance)?)?;
        }
        Ok(())
    }
}
