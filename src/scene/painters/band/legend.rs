//! One line on what the drawing's signs mean, so far as they have appeared.

use super::shelf::Shelf;
use crate::options::Method;
use crate::run::Run;
use crate::scene::band::LEGEND_HEIGHT;
use crate::scene::painters::Stage;
use crate::scene::painters::drawing::{finality, segment_stroke};
use crate::scene::painters::point::{self, Look};
use crate::scene::placement::{Labels, Station};
use crate::shapes::{Ink, Pen, Xy, xy};
use crate::story::{Pick, SearchStep, Step};

/// The room for a sign, and between entries.
const SIGN: f64 = 28.0;
const GAP: f64 = 16.0;

enum Sign {
    Point(f64, Pick),
    Segment,
}

/// Each has a long text and a short one.
fn entries(Stage { frame, moment, .. }: Stage) -> Vec<(Sign, [&'static str; 2])> {
    let figure = frame.figure;
    let is_weighted = figure.incidence.weights.iter().any(|&weight| weight != 1.0);
    let point = match (is_weighted, Labels::are_shown(frame) && !frame.is_dense()) {
        (false, _) => ["point of weight 1", "point of weight 1"],
        (true, true) => ["point, with its weight in bold", "point, weight in bold"],
        (true, false) => ["point; zoom in for its weight", "point; zoom for weights"],
    };
    let mass = |share, text| (Sign::Point(share, Pick::None), text);
    let picks = |first, second| {
        vec![(Sign::Point(0.0, Pick::First), first), (Sign::Point(0.0, Pick::Repair), second)]
    };
    let is_proved = figure.run.and_then(Run::exchange).is_some_and(|e| e.optimum.proved);
    match (&moment.step, figure.run) {
        (Step::Problem, _) | (_, None) => {
            vec![mass(0.0, point), (Sign::Segment, ["segment to hit", "segment"])]
        }
        (Step::Masses | Step::Unions, _) => vec![
            mass(0.0, ["mass x = 0", "mass 0"]),
            mass(0.5, ["mass x = 1/2", "1/2"]),
            mass(1.0, ["mass x = 1", "1"]),
        ],
        (Step::Search(SearchStep::Exchange | SearchStep::Trade), _) => picks(
            ["in L"; 2],
            [if is_proved { "only in O, an optimal set" } else { "only in O" }, "only in O"],
        ),
        (_, Some(run)) if run.rounded().is_some() => {
            picks(["picked in Phase I", "Phase I"], ["added by a repair", "repair"])
        }
        (_, Some(run)) if run.method == Method::Split && figure.incidence.directions.len() > 1 => {
            picks(
                ["picked for the first direction", "first direction"],
                ["added for another", "another"],
            )
        }
        _ => vec![(Sign::Point(0.0, Pick::First), ["picked"; 2])],
    }
}

pub fn draw(pen: &mut Pen, stage: Stage, shelf: Shelf) {
    let (font, scale, entries) =
        (pen.font(Ink::Muted.solid(), 13.0).left(), pen.scale, entries(stage));
    let width = |text| font.width(text) + (SIGN + GAP) * scale;
    let total = |length: usize| {
        entries.iter().map(|(_, texts)| width(texts[length])).sum::<f64>() - GAP * scale
    };
    let length = usize::from(total(0) > shelf.width());
    let y = stage.view.height - LEGEND_HEIGHT * scale / 2.0;
    let mut x = shelf.left + (shelf.width() - total(length)).max(0.0) / 2.0;
    for (sign, texts) in &entries {
        draw_sign(pen, xy(x + 11.0 * scale, y), sign, finality(stage));
        pen.text(xy(x + SIGN * scale, y), texts[length], font);
        x += width(texts[length]);
    }
}

fn draw_sign(pen: &mut Pen, at: Xy, sign: &Sign, finality: f64) {
    let scale = pen.scale;
    match *sign {
        Sign::Point(mass, pick) => {
            point::draw(
                pen,
                Station::round(at, 7.0 * scale),
                2.6 * scale,
                mass,
                Look { finality, ..Look::of(pick, 1.0) },
            );
        }
        Sign::Segment => {
            let (ends, rise) =
                ([-10.0, 10.0].map(|x| at + xy(x * scale, 0.0)), xy(0.0, 3.5 * scale));
            let stroke = segment_stroke(Ink::Horizontal, 2.0 * scale, 0.0);
            pen.path(ends, stroke);
            ends.iter().for_each(|&end| pen.path([end - rise, end + rise], stroke));
        }
    }
}
