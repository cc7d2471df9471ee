//! The `hitseg` command. Not part of the library's API.

mod compare;
mod export;
mod failure;
mod generate;
mod input;
mod job;
mod link;
mod output;
mod progress;
mod solve;
mod step;
mod worst_weights;

use std::process::ExitCode;

use clap::Parser;

use failure::Failure;

/// Pick the cheapest weighted points that hit every segment, by the LP rounding of Raman, Sarkar
/// and Yadav (arXiv:2605.14499).
#[derive(Parser)]
#[command(name = "hitseg", version, after_help = EXAMPLES)]
enum Command {
    /// Find a hitting set, and print a summary or the whole result
    Solve(solve::Solve),
    /// Run every method that applies, and print a table
    Compare(compare::Compare),
    /// Write one of the paper's constructions, a random instance or an example
    #[command(subcommand_value_name = "KIND", subcommand_help_heading = "Kinds")]
    Generate(generate::Generate),
    /// Print a permalink that opens this run in the explorer
    Link(link::MakeLink),
    /// Write the instance, the result, the LP, a figure or slides
    Export(export::Export),
    /// Write the instance with the weights that make OPT / LP largest
    WorstWeights(worst_weights::WorstWeights),
}

const EXAMPLES: &str = "\
Examples:
  hitseg generate streets --points 400 -o streets.json
  hitseg solve streets.json --method best --time-limit 2
  hitseg generate gap | hitseg compare -
  hitseg link streets.json --seed 7 --base https://example.org/hitseg/
  hitseg export streets.json --seed 7 -o result.svg
  hitseg generate surprise | hitseg worst-weights - --certificate gap.tex

Exit status: 0 on success, 1 on bad or infeasible input, 2 on bad usage, 130 when cancelled.";

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Solve(command) => command.run(),
        Command::Compare(command) => command.run(),
        Command::Generate(command) => command.run(),
        Command::Link(command) => command.run(),
        Command::Export(command) => command.run(),
        Command::WorstWeights(command) => command.run(),
    };
    outcome.map_or_else(|failure| failure.report().into(), |()| ExitCode::SUCCESS)
}
