//! Finds a student's variant of each screen.

use serde::Serialize;
use tsify::Tsify;

use super::draw::Weights;
use super::needs::Needs;
use super::search::{Candidate, Choice, Screen, Search};
use super::solved::Solved;
use super::stamp;
use crate::format::link::Link;

/// Every draw is solved to optimality, and a student waits for that.
const MOST_POINTS: usize = 100;
const MOST_SEGMENTS: usize = 400;

/// What one screen is for one student.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ScreenVariant {
    pub stamp: String,
    pub has_own_weights: bool,
    pub has_own_shifts: bool,
    /// Whether the answer on the lecturer's drawing is right here too.
    pub keeps_answer: bool,
    /// Why it keeps the lecturer's drawing, unless that is all one could wish.
    #[tsify(optional)]
    pub obstacle: Option<String>,
}

impl ScreenVariant {
    fn kept(student: &str, obstacle: Option<String>) -> Self {
        Self { stamp: stamp::owner(student), keeps_answer: true, obstacle, ..Self::default() }
    }
}

/// The screens on one drawing, and their places among all.
struct Group<'a> {
    base: Solved,
    screens: Vec<Screen<'a>>,
    places: Vec<usize>,
}

/// Screens with the same drawing share a variant, if one suits them all. A screen that none
/// suits keeps the lecturer's drawing.
pub fn choose(student: &str, screens: &[Needs]) -> Vec<ScreenVariant> {
    let mut variants = vec![ScreenVariant::default(); screens.len()];
    let mut groups = Vec::new();
    for (at, needs) in screens.iter().enumerate() {
        if let Err(obstacle) = join(&mut groups, at, needs) {
            variants[at] = ScreenVariant::kept(student, Some(obstacle));
        }
    }
    for Group { base, screens, places } in groups {
        for (at, variant) in places.into_iter().zip(choose_on(&base, student, &screens)) {
            variants[at] = variant;
        }
    }
    variants
}

/// Puts a screen into its drawing's group, or says why that drawing cannot be varied.
fn join<'a>(groups: &mut Vec<Group<'a>>, at: usize, needs: &'a Needs) -> Result<(), String> {
    let unsolved = |_| "its drawing cannot be solved".to_owned();
    let link = Link::decode(&needs.drawing).map_err(unsolved)?;
    let labelled = link.instance.clone();
    if labelled.points.len() > MOST_POINTS || labelled.segments.len() > MOST_SEGMENTS {
        let size = format!("{MOST_POINTS} points or {MOST_SEGMENTS} segments");
        return Err(format!("its drawing has more than {size}"));
    }
    let has_it = |group: &Group| group.screens.iter().any(|s| s.needs.drawing == needs.drawing);
    let place = match groups.iter().position(has_it) {
        Some(place) => place,
        None => {
            let base = Solved::new(link).map_err(unsolved)?;
            groups.iter().position(|group| group.base.is_same_run(&base)).unwrap_or_else(|| {
                groups.push(Group { base, screens: Vec::new(), places: Vec::new() });
                groups.len() - 1
            })
        }
    };
    groups[place].screens.push(Screen { needs, labelled });
    groups[place].places.push(at);
    Ok(())
}

fn choose_on(base: &Solved, student: &str, screens: &[Screen]) -> Vec<ScreenVariant> {
    let mut search = Search::new(base, student, screens);
    let mut chosen = search.assign(vec![None; screens.len()]);

    // Answers that were given on another variant, in an earlier version of the lesson, keep theirs.
    let is_changed = |(screen, &choice): (&Screen, &Option<Choice>)| {
        screen.needs.stamp.as_ref().is_some_and(|stamp| *stamp != search.stamp_of(choice))
    };
    if screens.iter().zip(&chosen).any(is_changed) {
        let answered = screens.iter().map(|screen| search.restored(screen.needs)).collect();
        chosen = search.assign(answered);
    }

    let described = |(at, choice): (usize, Option<Choice>)| {
        let Some(Choice::Varied(place)) = choice else {
            return ScreenVariant::kept(student, search.obstacle(at));
        };
        let Candidate { draw, solved, stamp, .. } = &search.candidates[place];
        let Screen { needs, labelled } = &screens[at];
        let keeps_answer = needs.asked.as_ref().is_some_and(|asked| {
            let answer = base.on_board(labelled, |board| asked.answer(board)).unwrap_or_default();
            solved.on_board(labelled, |board| asked.accepts(board, &answer))
        });
        ScreenVariant {
            stamp: stamp.clone(),
            has_own_weights: draw.weights != Weights::Kept,
            has_own_shifts: draw.shifts.is_some() && !solved.run.fractional.is_integral(),
            keeps_answer,
            obstacle: None,
        }
    };
    chosen.into_iter().enumerate().map(described).collect()
}
