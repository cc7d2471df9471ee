//! The playback of the methods that are not roundings.

use super::frame::Frame;
use super::moment::{Moment, Pick};
use super::pen::Pen;
use super::story::ease;
use super::{Figure, Ink, Narration};
use crate::run::Run;
use crate::search::{self, Search};
use crate::words::count;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Move(usize),
}

impl Step {
    /// How long it moves, in a story of `steps` steps.
    pub fn seconds(self, steps: usize) -> f64 {
        (40.0 / steps as f64).clamp(0.3, 1.4)
    }
}

pub fn steps(search: &Search) -> impl Iterator<Item = Step> + use<> {
    (0..search.moves.len()).map(Step::Move)
}

/// Fills in a moment that comes after the masses.
pub fn play(moment: &mut Moment, run: &Run) {
    let risen = ease(moment.progress, 0.0, 1.0);
    let (super::Step::Search(Step::Move(number)), Some(search)) = (&moment.step, run.search())
    else {
        return moment.pick(run.selected.iter().copied(), Pick::First, 1.0);
    };
    let (before, change) = (&search.moves[..*number], &search.moves[*number]);
    let kept = search::apply(before, moment.picks.len()).into_iter();
    moment.pick(kept.filter(|point| !change.removed.contains(point)), Pick::First, 1.0);
    moment.pick(change.removed.iter().copied(), Pick::First, 1.0 - risen);
    moment.pick(change.added.iter().copied(), Pick::First, risen);
}

/// Between the segments and the points.
pub fn draw_under(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    for &point in under_way(frame, moment).iter().flat_map(|change| &change.added) {
        pen.disc(frame.point(point), 2.0 * frame.radius, Ink::Good.faded(0.2));
    }
}

pub fn draw_over(pen: &mut Pen, frame: &Frame, moment: &Moment) {
    for &point in under_way(frame, moment).iter().flat_map(|change| &change.removed) {
        pen.cross(frame.point(point), frame.radius, Ink::Bad.solid());
    }
}

fn under_way<'a>(frame: &Frame<'a>, moment: &Moment) -> Option<&'a search::Move> {
    let super::Step::Search(Step::Move(number)) = moment.step else { return None };
    frame.figure.run?.search()?.moves.get(number)
}

/// Any step from the masses on.
pub fn narrate(_figure: &Figure, run: &Run, step: &super::Step) -> Narration {
    let text = match (step, run.search()) {
        (super::Step::Search(Step::Move(number)), Some(search)) => {
            let change = &search.moves[*number];
            let [added, removed] =
                [&change.added, &change.removed].map(|p| count(p.len(), "point"));
            format!("{added} in, {removed} out.")
        }
        _ => format!("The LP costs {}, and this method {}.", run.fractional.value, run.cost),
    };
    Narration::new(run.method.to_string(), text)
}
