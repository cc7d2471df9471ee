//! `hitseg solve`.

use super::job::{self, Job};
use super::{Failure, output};
use crate::format::result;
use crate::instance::Instance;
use crate::options::Method;
use crate::solution::Solution;
use crate::words::{Number, count};

/// More point numbers than this would bury the summary.
const MAX_LISTED: usize = 40;

#[derive(clap::Args)]
pub struct Solve {
    /// Print the whole result as JSON, warnings included
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    job: Job,
}

impl Solve {
    pub fn run(&self) -> Result<(), Failure> {
        let (link, warnings) = self.job.open()?;
        // What was skipped in a file is often why it cannot be solved.
        let (incidence, run) = job::solve(&link).inspect_err(|_| output::warn(&warnings))?;
        let mut solution = Solution::of(&run, &incidence);
        solution.warnings.splice(..0, warnings);
        if self.json {
            return output::print(&result::to_json(&solution));
        }
        output::warn(&solution.warnings);
        output::print(&summary(&link.instance, &solution))
    }
}

/// "Streets: 40 points, 61 segments".
pub fn headline(Instance { title, points, segments, .. }: &Instance) -> String {
    let sizes = format!("{}, {}", count(points.len(), "point"), count(segments.len(), "segment"));
    if title.is_empty() { sizes } else { format!("{}: {sizes}", output::printable(title)) }
}

fn summary(instance: &Instance, solution: &Solution) -> String {
    let Solution { method, seed, selected, cost, lp, guarantee, .. } = solution;
    let mut text = headline(instance) + "\n";
    let mut row = |name: &str, value: String| text += &format!("{name:<11}{value}\n");
    let part = |points: &[usize]| {
        let weight = points.iter().fold(0.0, |sum, &point| sum + instance.points[point].weight);
        format!("{} ({})", Number::precise(weight), count(points.len(), "point"))
    };

    row("method", format!("{method}, seed {seed}"));
    let proved = if solution.optimal { ", optimal" } else { "" };
    row("cost", format!("{} ({}){proved}", Number::precise(*cost), count(selected.len(), "point")));
    if let (Some(phase_one), Some(repair)) = (&solution.phase_one, &solution.repair) {
        row("  Phase I", part(phase_one));
        row("  repair", part(repair));
    }
    let (value, bound) = (Number::short(lp.value), Number::short(lp.lower_bound));
    let base = if instance.has_masses() { "masses" } else { "LP" };
    if instance.has_masses() {
        row(base, format!("{value}, as given; the LP's lower bound is {bound}"));
    } else if guarantee.gap > 0.0 {
        let gap = Number::short(100.0 * guarantee.gap);
        row(base, format!("{value}, within {gap}% of its lower bound {bound}"));
    } else if let Some(fraction) = lp.exact.as_ref().filter(|exact| exact.contains('/')) {
        row(base, format!("{value}, exactly {fraction}"));
    } else {
        row(base, value.to_string());
    }
    if lp.value > 0.0 {
        row("ratio", format!("{} x {base}", Number::short(cost / lp.value)));
    }
    if let Some(expected) = solution.expected {
        row("expected", format!("{} for round", Number::short(expected)));
    }
    if let Some(factor) = guarantee.factor.filter(|_| *method != Method::Exact) {
        let subject = if *method == Method::Round { "expected cost" } else { "cost" };
        let bound = |factor: f64| {
            let (most, factor) = (Number::short(factor * lp.value), Number::short(factor));
            format!("{subject} <= {factor} x {base} = {most}")
        };
        row("guarantee", bound(factor));
        if let Some(improved) = guarantee.improved_factor {
            row("improved", bound(improved));
            row("", "(hitseg's own proof: not in the paper, and not peer reviewed)".into());
        }
    }
    row("selected", listed(selected));
    text
}

fn listed(points: &[usize]) -> String {
    let shown: Vec<_> = points.iter().take(MAX_LISTED).map(usize::to_string).collect();
    match points.len() - shown.len() {
        0 if shown.is_empty() => "none".into(),
        0 => shown.join(" "),
        more => format!("{} and {more} more (--json lists them all)", shown.join(" ")),
    }
}
