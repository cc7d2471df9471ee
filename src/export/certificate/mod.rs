//! A LaTeX document from which a reader can check a drawing's ratio OPT / LP.

use crate::error::Error;
use crate::geometry::{Incidence, ObjectId, PointId, Position};
use crate::instance::Instance;
use crate::lp::{self, ExactLp, Fraction};
use crate::options::Options;
use crate::progress::Watch;
use crate::run::require_points;
use crate::search;
use crate::write::{CHARACTER_MACRO, FONTS, escaped, shortened};

/// The tables list every pair of a point and a segment through it, and this many fill 50 pages.
const MAX_PAIRS: usize = 50_000;
const MAX_POINTS: usize = 2_000;
/// How long to search for the optimum.
const SECONDS: f64 = 20.0;
/// In characters, so that each fits its place on the page.
const LONGEST_TITLE: usize = 200;
const LONGEST_LABEL: usize = 20;

/// Given masses are ignored: the ratio is against the LP's own optimum.
pub fn certificate(instance: &Instance) -> Result<String, Error> {
    if instance.points.len() > MAX_POINTS {
        return Err(Error::TooLarge { what: "points for a certificate", limit: MAX_POINTS });
    }
    let incidence = &Incidence::new(instance)?;
    require_points(instance, incidence)?;
    if incidence.objects().flat_map(|object| incidence.points_of(object)).nth(MAX_PAIRS).is_some() {
        let what = "pairs of a point and a segment through it, for a certificate";
        return Err(Error::TooLarge { what, limit: MAX_PAIRS });
    }
    let refusal = |cause: &str| Error::NotApplicable(format!("there is no certificate: {cause}"));
    let too_fine = || refusal("the weights have too many digits to be checked exactly");
    let watch = &mut Watch::silent();
    let fractional =
        lp::solve(incidence, &Options { gap: Some(0.0), ..Options::default() }, watch)?;
    if fractional.value == 0.0 {
        return Err(refusal("the LP costs nothing, so there is no ratio"));
    }
    let exact = ExactLp::check(incidence, &fractional).ok_or_else(too_fine)?;
    let cheapest = search::optimum(incidence, &fractional, SECONDS, watch)?;
    if !cheapest.proved {
        return Err(refusal(&format!("the optimum was not proved in {SECONDS} seconds")));
    }
    let optimum = exact.cost(&cheapest.points).ok_or_else(too_fine)?;
    let ratio = optimum.checked_div(exact.value).ok_or_else(too_fine)?;

    let tables = Tables { instance, incidence, exact: &exact, hitting_set: &cheapest.points };
    let [ratio, optimum, lp] = [ratio, optimum, exact.value].map(Fraction::to_latex);
    let title = escaped(&shortened(&instance.title, LONGEST_TITLE));
    Ok(format!(
        include_str!("document.tex"),
        preamble = format!("{FONTS}{CHARACTER_MACRO}"),
        title = title,
        ratio = ratio,
        optimum = optimum,
        lp = lp,
        hitting_set = listed(cheapest.points.iter().copied()),
        remarks = tables.remarks(),
        points = PointId::all(instance.points.len()).map(|p| tables.point(p)).collect::<String>(),
        segments = incidence.objects().map(|object| tables.object(object)).collect::<String>(),
    ))
}

struct Tables<'a> {
    instance: &'a Instance,
    incidence: &'a Incidence,
    exact: &'a ExactLp,
    hitting_set: &'a [PointId],
}

impl Tables<'_> {
    fn point(&self, point: PointId) -> String {
        let label = self.instance.points[point].label.as_deref().unwrap_or_default();
        format!(
            "{} & {} & {} & ${}$ & ${}$ & {} \\\\\n",
            point.0,
            escaped(&shortened(label, LONGEST_LABEL)),
            place(self.instance.points[point].at),
            self.exact.weight(point),
            self.exact.mass(point),
            if self.hitting_set.contains(&point) { "$\\bullet$" } else { "" },
        )
    }

    /// A row for each of its segments, of which the first has the object's points and price.
    fn object(&self, object: ObjectId) -> String {
        let mut held: Vec<_> = self.incidence.points_of(object).collect();
        held.sort_unstable();
        let mut rest = format!("{} & ${}$", listed(held.into_iter()), self.exact.price(object));
        let mut rows = String::new();
        for (at, &member) in self.incidence.members(object).iter().enumerate() {
            let segment = &self.instance.segments[member];
            let (from, to) = (place(segment.from), place(segment.to));
            let shape = match segment.line {
                true => format!("line through {from} and {to}"),
                false => format!("{from} to {to}"),
            };
            let joint = if at == 0 { "" } else { "or " };
            let rest = std::mem::replace(&mut rest, "&".into());
            rows += &format!("{} & {joint}{shape} & {rest} \\\\\n", member.0);
        }
        rows
    }

    /// What a reader must know of this instance in particular.
    fn remarks(&self) -> String {
        let Incidence { directions, distinct, .. } = self.incidence;
        let remarks = [
            (
                directions.iter().any(|direction| !direction.is_axis()),
                "Some of the segments are neither horizontal nor vertical.\n",
            ),
            (
                self.incidence.union_size() > 1,
                "Segments that are joined by ``or'' count as one, their union.\n",
            ),
            (
                distinct.len() < self.instance.points.len(),
                "Where points coincide, the segments list only the cheapest of them.\n",
            ),
        ];
        remarks.into_iter().filter(|(applies, _)| *applies).map(|(_, remark)| remark).collect()
    }
}

fn place(at: Position) -> String {
    format!("${at}$")
}

fn listed(points: impl Iterator<Item = PointId>) -> String {
    let numbers: Vec<_> = points.map(|point| point.0.to_string()).collect();
    numbers.join(", ")
}

#[cfg(test)]
mod tests;
