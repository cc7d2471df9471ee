//! `hitseg compare`.

use serde::Serialize;

use super::job::{self, Job};
use super::solve::headline;
use super::{Failure, output, progress};
use crate::error::Error;
use crate::format::link::Link;
use crate::geometry::Incidence;
use crate::options::{Method, Options};
use crate::run::Run;
use crate::run::compare::{self, Standing};
use crate::words::Number;

/// Without a limit, `exact` would keep the table from ever being printed.
const DEFAULT_SECONDS: f64 = 10.0;

#[derive(clap::Args)]
#[command(
    mut_arg("method", |arg| arg.hide(true)),
    after_help = "The methods share one LP. Each search gets --time-limit seconds: 10 unless given."
)]
pub struct Compare {
    /// Print the table as JSON, warnings included
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    job: Job,
}

#[derive(Serialize)]
struct Comparison {
    seed: u64,
    lp: f64,
    lower_bound: f64,
    /// Only when it is proved.
    optimum: Option<f64>,
    methods: Vec<Standing>,
    warnings: Vec<String>,
}

impl Compare {
    pub fn run(&self) -> Result<(), Failure> {
        if self.job.names_a_method() {
            return Err(Failure::Usage("compare runs every method; leave out --method".into()));
        }
        let (mut link, warnings) = self.job.open()?;
        if link.options.method != Method::Round {
            (link.options.method, link.pinned.shifts) = (Method::Round, None);
        }
        let (incidence, first) = job::solve(&link).inspect_err(|_| output::warn(&warnings))?;
        let mut comparison = Comparison::new(&link, &incidence, &first);
        comparison.warnings.splice(..0, warnings);
        if self.json {
            return output::print(&(serde_json::to_string(&comparison).unwrap_or_default() + "\n"));
        }
        output::warn(&comparison.warnings);
        for Standing { method, warnings, .. } in &comparison.methods {
            output::warn(&Vec::from_iter(warnings.iter().map(|text| format!("{method}: {text}"))));
        }
        output::print(&format!(
            "{}\n{}",
            headline(&link.instance),
            comparison.table(link.instance.has_masses())
        ))
    }
}

impl Comparison {
    fn new(link: &Link, incidence: &Incidence, first: &Run) -> Self {
        let (mut methods, mut warnings) = (Vec::new(), first.warnings.clone());
        let time_limit = link.options.time_limit.or(Some(DEFAULT_SECONDS));
        for &method in Method::ALL.iter().take_while(|_| !progress::was_interrupted()) {
            let options = Options { method, time_limit, ..link.options.clone() };
            match progress::watched(|watch| {
                compare::contend(&link.instance, incidence, first, &options, watch)
            }) {
                Ok((_, standing)) => methods.push(standing),
                Err(Error::NotApplicable(_)) => {}
                Err(cause) => warnings.push(format!("{method}: {cause}")),
            }
        }
        let optimum = compare::share_optimum(&mut methods);
        let (lp, lower_bound) = (first.fractional.value, first.fractional.lower_bound);
        Self { seed: first.seed, lp, lower_bound, optimum, methods, warnings }
    }

    fn table(&self, has_masses: bool) -> String {
        let optimum =
            self.optimum.map_or("not proved".into(), |cost| Number::short(cost).to_string());
        let base =
            if has_masses && self.lp > (1.0 + 1e-9) * self.lower_bound { "masses" } else { "LP" };
        let mut text =
            format!("{base} {}, OPT {optimum}, seed {}\n\n", Number::short(self.lp), self.seed);
        let mut line = |[method, cost, lp, opt, factor, time]: [&str; 6]| {
            text += &format!("{method:<13} {cost:>12} {lp:>8} {opt:>8} {factor:>8} {time:>10}\n");
        };
        line(["method", "cost", &format!("/ {base}"), "/ OPT", "factor", "time"]);
        let shown = |ratio: Option<f64>| ratio.map_or("-".into(), |r| format!("{r:.3}"));
        for row in &self.methods {
            line([
                row.method.name(),
                &Number::short(row.cost).to_string(),
                &shown(row.ratio_to_lp),
                &shown(row.ratio_to_optimum),
                &shown(row.factor),
                &format!("{:.1} ms", 1e3 * row.seconds),
            ]);
            if let Some(expected) = row.expected {
                let sign = if expected.upper_bound { "<= " } else { "" };
                let cost = format!("{sign}{}", Number::short(expected.cost));
                let [lp, optimum] = [expected.ratio_to_lp, expected.ratio_to_optimum].map(shown);
                line(["  expected", &cost, &lp, &optimum, &shown(row.factor), "-"]);
            }
        }
        text
    }
}
