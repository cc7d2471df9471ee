//! A search's cost, move by move, beside the LP's bound.

use super::shelf::Shelf;
use crate::scene::band::TRAIL_HEIGHT;
use crate::scene::painters::Stage;
use crate::shapes::{Ink, Pen, xy};
use crate::story::{SearchStep, Step, ease, weight_text};

/// Depths on the shelf.
const PLOT: [f64; 2] = [48.0, TRAIL_HEIGHT - 13.0];

/// False, with nothing drawn, at a step that has no moves to show.
pub fn draw(pen: &mut Pen, Stage { frame, moment, .. }: Stage, shelf: Shelf) -> bool {
    let figure = frame.figure;
    let Some((run, search)) = figure.run.and_then(|run| Some((run, run.search()?))) else {
        return false;
    };
    let (last, risen) = match moment.step {
        Step::Search(SearchStep::Move(number)) => (number, ease(moment.progress, 0.3, 0.95)),
        Step::Search(SearchStep::Verdict) if !search.moves.is_empty() => {
            (search.moves.len() - 1, 1.0)
        }
        _ => return false,
    };
    let costs = crate::search::costs(&search.moves, figure.incidence);
    let bound = run.fractional.lower_bound;
    let low = costs.iter().copied().fold(bound, f64::min);
    let range = costs.iter().copied().fold(bound, f64::max) - low;
    let [top, bottom] = PLOT.map(|depth| shelf.y(depth));
    let y =
        |cost: f64| bottom + (top - bottom) * if range > 0.0 { (cost - low) / range } else { 0.5 };

    let remarks =
        ["× is taken out · amber segments need a new point".into(), "× is taken out".into()];
    let is_swap =
        moment.step != Step::Search(SearchStep::Verdict) && !search.moves[last].removed.is_empty();
    shelf.heading(pen, "The cost after each step".into(), if is_swap { &remarks } else { &[] });
    let (font, name) = (pen.font(Ink::Muted.solid(), 12.0), format!("LP {}", weight_text(bound)));
    let left = shelf.left + font.width(&name) + 8.0 * pen.scale;
    pen.text(xy(shelf.left, y(bound)), name, font.left());
    let dashes = pen.dashes(Ink::Muted.faded(0.7), 1.0);
    pen.guide([xy(left, y(bound)), xy(shelf.right, y(bound))], dashes);

    let pitch = (shelf.right - left) / costs.len() as f64;
    let place = |number: usize| xy(left + pitch * (number as f64 + 0.5), y(costs[number]));
    let head = place(last.saturating_sub(1)).toward(place(last), risen);
    let trail: Vec<_> = (0..last).map(place).chain([head]).collect();
    if pitch >= 30.0 * pen.scale {
        trail.iter().for_each(|&at| pen.disc(at, 3.0 * pen.scale, Ink::PhaseOne.solid()));
    }
    pen.guide(trail, pen.stroke(Ink::PhaseOne.solid(), 2.0));
    pen.disc(head, 5.0 * pen.scale, Ink::PhaseOne.solid());
    let text = weight_text(costs[if risen < 0.5 { last.saturating_sub(1) } else { last }]);
    let font = pen.font(Ink::PhaseOne.solid(), 13.0).bold();
    let x = head.x.min(shelf.right - font.width(&text) / 2.0).max(left + font.width(&text) / 2.0);
    pen.text(xy(x, head.y - 15.0 * pen.scale), text, font);
    true
}
