//! The numbers in a lesson's text, and the claims that it makes about them.

use std::cmp::Ordering;

use super::expression::{Typed, evaluate};
use super::{Board, mistake};
use crate::analysis;
use crate::error::Error;
use crate::gallery::tight;
use crate::geometry::PointId;
use crate::lp::mass;
use crate::rounding::{Descent, best_primary_count, directions_factor};
use crate::search;
use crate::words::Number;

/// Values this close are equal but for rounding in the arithmetic.
pub(super) const NOISE: f64 = 1e-7;
/// A fraction with a larger denominator says less than its decimals.
const MAX_DENOMINATOR: u32 = 1_000;
/// The drawing writes these as fractions, so the text does too.
const FRACTIONS: [&str; 4] = ["mass(", "start(", "end(", "unpicked("];
/// Bounds the whole numbers that facts take, some of which count a loop.
const MAX_ARGUMENT: usize = 100_000;

/// "2/3" where there is such a fraction, and decimals otherwise.
pub fn fraction(value: f64) -> String {
    let is_whole = |scaled: f64| (scaled - scaled.round()).abs() < NOISE;
    match (1..=MAX_DENOMINATOR).find(|&below| is_whole(value * f64::from(below))) {
        Some(below @ 2..) => format!("{}/{below}", (value * f64::from(below)).round()),
        _ => decimal(value),
    }
}

pub(super) fn decimal(value: f64) -> String {
    Number::short(value).to_string()
}

fn compare(a: f64, b: f64, tolerance: f64) -> Ordering {
    if (a - b).abs() <= tolerance { Ordering::Equal } else { a.total_cmp(&b) }
}

impl Board<'_> {
    /// What stands in the text for an expression, or for `names(POINTS)`.
    pub fn text(&self, query: &str) -> Result<String, Error> {
        let query = query.trim();
        if let Some(phrase) = query.strip_prefix("names(").and_then(|rest| rest.strip_suffix(')')) {
            let mut points = self.points(phrase)?;
            points.sort_unstable();
            return Ok(self.names(&points));
        }
        let (expression, is_fraction) = match query.rsplit_once(" as ") {
            Some((expression, "fraction")) => (expression, true),
            Some((expression, "decimal")) => (expression, false),
            _ => (query, FRACTIONS.iter().any(|start| query.starts_with(start))),
        };
        self.value(expression).map(if is_fraction { fraction } else { decimal })
    }

    /// Whether comparisons such as `lp < opt and cost = 12` all hold.
    pub fn holds(&self, claim: &str) -> Result<bool, Error> {
        let mut all_hold = true;
        for comparison in claim.split(" and ") {
            let signs = ['<', '=', '>'];
            let (Some(first), Some(last)) = (comparison.find(signs), comparison.rfind(signs))
            else {
                return Err(mistake(comparison, "a claim needs <, <=, =, >= or >"));
            };
            let left = self.value(&comparison[..first])?;
            let found = match compare(left, self.value(&comparison[last + 1..])?, NOISE) {
                Ordering::Less => '<',
                Ordering::Equal => '=',
                Ordering::Greater => '>',
            };
            all_hold &= comparison[first..=last].contains(found);
        }
        Ok(all_hold)
    }

    /// How a typed answer stands to an expression's value.
    pub fn compare_answer(&self, answer: &str, expression: &str) -> Result<Ordering, Error> {
        Ok(Typed::read(answer)?.compare(self.value(expression)?))
    }

    pub fn value(&self, expression: &str) -> Result<f64, Error> {
        evaluate(expression, &|name, argument| match argument {
            "" => self.of_run(name),
            _ => self.of_part(name, argument),
        })
    }

    fn of_run(&self, name: &str) -> Result<f64, Error> {
        let (incidence, run) = (self.incidence, self.run);
        let value = match name {
            "points" => Some(incidence.point_count() as f64),
            "segments" => Some(incidence.spans.len() as f64),
            // Given masses may cost more than the LP, and then the text must not call them that.
            "lp" => (run.fractional.gap() == 0.0).then_some(run.fractional.value),
            "opt" => Some(incidence.cost(self.optimum()?)),
            "cost" => Some(run.cost),
            "expected" => run.expected,
            "factor" => run.factor(),
            "charge" => Some(analysis::ledger(incidence, run).charge.exact),
            "restriction" => search::restriction(self.instance, incidence).map(|k| k as f64),
            _ => return self.of_drawing(name),
        };
        value.ok_or_else(|| mistake(name, "this run does not establish it"))
    }

    fn of_part(&self, name: &str, argument: &str) -> Result<f64, Error> {
        let (incidence, plan) = (self.incidence, &self.run.plan);
        let (points, point) = (|| self.points(argument), || self.point(argument));
        let row = || self.row_of(point()?);
        let whole = |word: &str| {
            let number = word.parse().ok().filter(|number| (1..=MAX_ARGUMENT).contains(number));
            number.ok_or_else(|| mistake(argument, "it must be a whole number from 1 to 100,000"))
        };
        Ok(match name {
            "count" => points()?.len() as f64,
            "weight" => incidence.cost(&points()?),
            "mass" => self.mass(&points()?),
            "worth" => points()?.iter().map(|&p| incidence.weights[p] * self.mass(&[p])).sum(),
            "unpicked" => points()?.iter().map(|&point| self.survives(point)).product(),
            "picked" => points()?.iter().filter(|&&point| self.is_picked(point)).count() as f64,
            "start" => mass::to_f64(self.interval(point()?)?.start),
            "end" => mass::to_f64(self.interval(point()?)?.end()),
            "shift" => mass::to_f64(self.rounded()?.shifts[row()?]),
            "entry" => self.entry(point()?)?,
            "heavy" => analysis::focus(incidence, plan, point()?, 0).map_or(0.0, |f| f.heavy),
            "repair" => {
                let sum = analysis::expected_repair(incidence, self.run, point()?);
                sum.ok_or_else(|| mistake(argument, "it is on no short line that is repaired"))?
                    .total
            }
            "before" => self.descent()?.expectations[row()?],
            "after" => self.descent()?.expectations[row()? + 1],
            "least" => {
                let pieces = self.descent()?.step_function(plan, row()?);
                pieces.iter().map(|piece| piece.expectation).fold(f64::INFINITY, f64::min)
            }
            "tight" => tight::ratio(whole(argument)?),
            "best_primary" => best_primary_count(whole(argument)?) as f64,
            "directions" => {
                let (d, k) = super::first_word(argument);
                directions_factor(whole(d)?, whole(k)?.min(whole(d)?))
            }
            _ => self.of_sets(name, argument)?,
        })
    }

    /// Its entry in the dynamic program of the first line that holds it.
    fn entry(&self, point: PointId) -> Result<f64, Error> {
        let on_line = |slots| {
            let place = self.incidence.points_in(slots).iter().position(|&other| other == point)?;
            Some(self.run.plan.stabbing.table(slots)[place].cost)
        };
        let found = self.incidence.lines.iter().find_map(|line| on_line(line.slots));
        found.ok_or_else(|| mistake(&self.name(point), "it is on no segment's line"))
    }

    /// The chance that no rounded direction picks it.
    fn survives(&self, point: PointId) -> f64 {
        let plan = &self.run.plan;
        (1.0 - mass::to_f64(plan.mass[point])).powi(plan.primary.len() as i32)
    }

    fn descent(&self) -> Result<&Descent, Error> {
        self.run.descent().ok_or_else(|| mistake(self.run.method.name(), "it is not derandomized"))
    }
}
