//! An instance and how to solve it: what every command but `generate` starts from.

use std::str::FromStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::input::Input;
use super::{Failure, progress};
use crate::error::Error;
use crate::format::link::Link;
use crate::geometry::Incidence;
use crate::options::{Method, Options};
use crate::run::Run;

#[derive(clap::Args)]
pub struct Job {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    choices: Choices,
}

/// The command line's spelling of [`Options`]. What is left out is a link's, or the default.
#[derive(clap::Args)]
#[command(next_help_heading = "Solving", allow_negative_numbers = true)]
struct Choices {
    /// What to run [default: round]
    #[arg(short, long, value_name = "M", value_parser = methods())]
    method: Option<Method>,
    /// The same seed gives the same result; without one, a seed is drawn and reported
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// For round: a shift in [0, 1) for each horizontal line that holds a point, bottom to top
    #[arg(long, value_name = "U,U,…", allow_hyphen_values = true, value_parser = list::<f64>)]
    shifts: Option<Box<[f64]>>,
    /// For local-search: the most points that one swap takes out
    #[arg(long, value_name = "T")]
    swap: Option<usize>,
    /// The relative LP gap that is good enough on large input; 0 is exact [default: 0.001]
    #[arg(long, value_name = "G")]
    gap: Option<f64>,
    /// Seconds for exact, best and local-search; the best solution so far is returned
    #[arg(long, value_name = "S")]
    time_limit: Option<f64>,
    /// How many directions are rounded [default: the number with the best guarantee]
    #[arg(long, value_name = "K")]
    primary: Option<usize>,
    /// The direction that is rounded first: horizontal, vertical or a vector such as 1,-1
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = direction)]
    direction: Option<[i64; 2]>,
    /// If the LP has many optimal solutions, round one that spreads the mass over many points
    #[arg(long)]
    spread: bool,
}

fn methods() -> impl TypedValueParser<Value = Method> {
    let described = Method::ALL.iter().map(|method| {
        PossibleValue::new(method.name()).help(match method {
            Method::Round => "The paper's randomized algorithm, with nothing added",
            Method::Derandomized => "The same, with shifts that keep the guarantee in every run",
            Method::LocalSearch => "Keeps swapping a few points for fewer; needs equal weights",
            Method::Split => "Solves each direction exactly, and takes the union",
            Method::Greedy => "Keeps picking the point with the least weight per newly hit segment",
            Method::Exact => "Branch and cut, until the answer is proved optimal",
            Method::Best => "Derandomized, then improved; not in the paper",
        })
    });
    PossibleValuesParser::new(described).try_map(|name| name.parse::<Method>())
}

fn list<T: FromStr>(text: &str) -> Result<Box<[T]>, String> {
    let items = text.trim().split_terminator(',').map(str::trim);
    items.map(|item| item.parse().map_err(|_| format!("{item:?} is not a number"))).collect()
}

fn direction(text: &str) -> Result<[i64; 2], &'static str> {
    match (text, list(text).as_deref()) {
        ("horizontal", _) => Ok([1, 0]),
        ("vertical", _) => Ok([0, 1]),
        (_, Ok(&[x, y])) if [x, y] != [0, 0] => Ok([x, y]),
        _ => Err("expected horizontal, vertical, or two whole numbers that are not both 0"),
    }
}

impl Choices {
    fn over(&self, base: &Options) -> Options {
        // A new seed asks for new shifts.
        let kept_shifts = base.shifts.clone().filter(|_| self.seed.is_none());
        Options {
            method: self.method.unwrap_or(base.method),
            seed: self.seed.or(base.seed),
            shifts: self.shifts.as_deref().map(Vec::from).or(kept_shifts),
            swap: self.swap.or(base.swap),
            gap: self.gap.or(base.gap),
            time_limit: self.time_limit.or(base.time_limit),
            primary: self.primary.or(base.primary),
            direction: self.direction.or(base.direction),
            spread: self.spread || base.spread,
        }
    }
}

impl Job {
    pub fn names_a_method(&self) -> bool {
        self.choices.method.is_some()
    }

    /// The input with the options applied, and the warnings from reading it.
    pub fn open(&self) -> Result<(Link, Vec<String>), Failure> {
        self.choices.over(&Options::default()).validate().map_err(Failure::of_options)?;
        let (mut link, warnings) = self.input.open()?;
        let options = self.choices.over(&link.options);
        // A link's decisions hold only under the options that they were made with.
        if (options.gap, options.spread) != (link.options.gap, link.options.spread) {
            link.pinned.masses = None;
        }
        if options != link.options {
            (link.pinned.shifts, link.pinned.moves, link.step) = (None, None, 0);
        }
        Ok((Link { options, ..link }, warnings))
    }
}

pub fn solve(Link { instance, options, pinned, .. }: &Link) -> Result<(Incidence, Run), Error> {
    progress::watched(|watch| {
        let incidence = Incidence::new(instance)?;
        let run = Run::new(instance, &incidence, options, pinned, watch)?;
        Ok((incidence, run))
    })
}
