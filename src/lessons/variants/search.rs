//! Tries a student's draws on one drawing in turn, until its screens are suited.

use std::collections::BTreeMap;
use std::time::Duration;

use super::draw::{Draw, Weights, hash};
use super::needs::{Finding, Needs};
use super::solved::Solved;
use super::stamp;
use crate::instance::Instance;
use crate::lessons::Fingerprints;
use crate::options::Method;
use crate::progress::Watch;

/// For each way to vary a drawing.
const ATTEMPTS: u32 = 120;
const SECONDS: f64 = 10.0;

pub struct Screen<'a> {
    pub needs: &'a Needs,
    /// Its own drawing, whose labels its phrases use.
    pub labelled: Instance,
}

impl Screen<'_> {
    fn allows(&self, draw: Draw) -> bool {
        (!self.needs.keeps_weights || draw.weights == Weights::Kept)
            && (!self.needs.keeps_shifts || draw.shifts.is_none())
    }

    fn findings_on(&self, solved: &Solved) -> Vec<Finding> {
        solved.on_board(&self.labelled, |board| self.needs.findings(board))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Choice {
    Kept,
    /// By its place among the candidates.
    Varied(usize),
}

pub struct Candidate {
    pub draw: Draw,
    pub solved: Solved,
    pub stamp: String,
    /// For each screen.
    suits: Vec<bool>,
}

pub struct Search<'a> {
    base: &'a Solved,
    student: &'a str,
    screens: &'a [Screen<'a>],
    /// For each screen, on the lecturer's drawing.
    findings: Vec<Vec<Finding>>,
    /// For each of those, on how many candidates it was false.
    failures: Vec<Vec<u32>>,
    draws: Vec<Draw>,
    /// By a draw's place, once it has been tried: its candidate's, if it gave one.
    tried: BTreeMap<usize, Option<usize>>,
    pub candidates: Vec<Candidate>,
    watch: Watch<'static>,
}

impl<'a> Search<'a> {
    pub fn new(base: &'a Solved, student: &'a str, screens: &'a [Screen<'a>]) -> Self {
        let findings: Vec<_> = screens.iter().map(|screen| screen.findings_on(base)).collect();
        let failures = findings.iter().map(|own| vec![0; own.len()]).collect();
        let mut watch = Watch::silent();
        watch.set_time_limit(Some(SECONDS));
        let (draws, tried, candidates) = (draws(base, screens), BTreeMap::new(), Vec::new());
        Self { base, student, screens, findings, failures, draws, tried, candidates, watch }
    }

    /// Fills in what is open, from the oldest screens to the newest.
    pub fn assign(&mut self, mut chosen: Vec<Option<Choice>>) -> Vec<Option<Choice>> {
        let screens = self.screens;
        let mut ages: Vec<_> = screens.iter().map(|screen| screen.needs.added).collect();
        ages.sort_by(f64::total_cmp);
        ages.dedup();
        for added in ages {
            loop {
                let is_open = |&at: &usize| {
                    chosen[at].is_none()
                        && screens[at].needs.added == added
                        && screens[at].needs.can_vary()
                };
                let open: Vec<_> = (0..screens.len()).filter(is_open).collect();
                let Some(place) = self.best_for(&open, &chosen) else { break };
                for at in open.into_iter().filter(|&at| self.candidates[place].suits[at]) {
                    chosen[at] = Some(Choice::Varied(place));
                }
            }
        }
        chosen
    }

    /// The first candidate that suits the most of the `open` screens. Those in use come first.
    fn best_for(&mut self, open: &[usize], chosen: &[Option<Choice>]) -> Option<usize> {
        let screens = self.screens;
        let suited = |candidate: &Candidate| open.iter().filter(|&&at| candidate.suits[at]).count();
        let (mut best, mut most) = (None, 0);
        for place in 0..self.candidates.len() {
            if chosen.contains(&Some(Choice::Varied(place)))
                && suited(&self.candidates[place]) > most
            {
                (best, most) = (Some(place), suited(&self.candidates[place]));
            }
        }
        // A screen without a question only follows one that has.
        let asking: Vec<_> = open.iter().filter(|&&at| screens[at].needs.asked.is_some()).collect();
        for number in 0..self.draws.len() {
            let allows = |at: usize| screens[at].allows(self.draws[number]);
            let allowing = open.iter().filter(|&&at| allows(at)).count();
            if allowing <= most || !asking.iter().any(|&&at| allows(at)) {
                continue;
            }
            let Some(place) = self.candidate_of(number) else { continue };
            let candidate = &self.candidates[place];
            if asking.iter().any(|&&at| candidate.suits[at]) && suited(candidate) > most {
                (best, most) = (Some(place), suited(candidate));
            }
        }
        best
    }

    /// The place of the candidate that a draw gives. Once the time is up, no new draw gives one.
    fn candidate_of(&mut self, number: usize) -> Option<usize> {
        if !self.tried.contains_key(&number) && !self.watch.is_overdue(Duration::ZERO) {
            let draw = self.draws[number];
            let place = self.base.varied(self.student, draw).ok().flatten().map(|solved| {
                let stamp = stamp::write(self.student, draw, &solved.link);
                self.add(draw, solved, stamp)
            });
            self.tried.insert(number, place);
        }
        *self.tried.get(&number)?
    }

    /// Returns its place.
    fn add(&mut self, draw: Draw, solved: Solved, stamp: String) -> usize {
        let suits = |(at, screen): (usize, &Screen)| {
            if !screen.allows(draw) {
                return false;
            }
            let found = screen.findings_on(&solved);
            let is_lost = |&which: &usize| self.findings[at][which].1 && !found[which].1;
            let lost: Vec<_> = (0..found.len()).filter(is_lost).collect();
            lost.iter().for_each(|&which| self.failures[at][which] += 1);
            lost.is_empty()
        };
        let suits = self.screens.iter().enumerate().map(suits).collect();
        self.candidates.push(Candidate { draw, solved, stamp, suits });
        self.candidates.len() - 1
    }

    /// The variant that a screen's answer was given on, if the screen can still have it.
    pub fn restored(&mut self, needs: &Needs) -> Option<Choice> {
        let text = needs.stamp.as_ref().filter(|_| needs.can_vary())?;
        let place_of = |search: &Self| search.candidates.iter().position(|c| c.stamp == *text);
        if place_of(self).is_none() {
            let restored = stamp::restore_draw(&self.base.link, self.student, text).ok()?;
            let Some((draw, link)) = restored else { return Some(Choice::Kept) };
            self.add(draw, Solved::new(link).ok()?, text.clone());
        }
        place_of(self).map(Choice::Varied)
    }

    pub fn stamp_of(&self, choice: Option<Choice>) -> String {
        match choice {
            Some(Choice::Varied(place)) => self.candidates[place].stamp.clone(),
            _ => stamp::owner(self.student),
        }
    }

    pub fn obstacle(&self, at: usize) -> Option<String> {
        let needs = self.screens[at].needs;
        if needs.keeps_weights && needs.keeps_shifts {
            return None;
        }
        if let Some(obstacle) = needs.asked.as_ref().and_then(|asked| asked.obstacle()) {
            return Some(obstacle.into());
        }
        let failures = self.findings[at].iter().zip(&self.failures[at]).rev();
        match failures.max_by_key(|(_, count)| **count).filter(|(_, count)| **count > 0) {
            Some(((words, _), _)) if self.candidates.iter().all(|c| !c.suits[at]) => {
                Some(format!("no variant was found in which {words}"))
            }
            _ => needs.asked.as_ref().map(|_| "no variant was found that is as instructive".into()),
        }
    }
}

/// In the order in which they are tried: those that change the most come first.
fn draws(base: &Solved, screens: &[Screen]) -> Vec<Draw> {
    // Two drawings that differ only in their weights, or in their shifts, differ for a student too.
    let for_weights = Fingerprints::of(base.link.clone()).weights;
    let shifts = base.link.pinned.shifts.iter().flatten();
    let for_shifts = hash(shifts.flat_map(|shift| shift.to_le_bytes())) as u32;

    let mut weighings: Vec<fn(u32) -> Weights> = vec![Weights::Priced];
    if base.has_solved_masses() {
        // The masses are what most lessons are about, so they stay unless they are the answer.
        let first_asked = screens.iter().map(|screen| screen.needs).filter(|n| n.added == 0.0);
        let are_answer = base.run.fractional.is_integral()
            || first_asked.flat_map(|needs| &needs.asked).any(|asked| asked.is_about_masses());
        weighings.insert(usize::from(!are_answer), Weights::Free);
    }
    let mut ways = Vec::new();
    if base.link.options.method == Method::Round {
        ways.extend(weighings.iter().map(|&weigh| (weigh, true)));
        if !base.run.fractional.is_integral() {
            ways.push((|_| Weights::Kept, true));
        }
    }
    ways.extend(weighings.iter().map(|&weigh| (weigh, false)));
    let attempts = |(weigh, has_shifts): (fn(u32) -> Weights, bool)| {
        (0..ATTEMPTS).map(move |attempt| Draw {
            weights: weigh(for_weights.wrapping_add(attempt)),
            shifts: has_shifts.then_some(for_shifts.wrapping_add(attempt)),
        })
    };
    ways.into_iter().flat_map(attempts).collect()
}
