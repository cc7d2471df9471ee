//! The rain argument for the improved factor, which is this project's own: drops fall on an
//! unrolled column, marks follow each drop one unit apart, and the dry points with a mark repair it.

use serde::Serialize;
use tsify::Tsify;

use super::column::{curve, survives, tail_bound};
use super::comb::{Cell, Comb, comb};
use super::focus::LineThrough;
use super::sharper::Bounded;
use crate::geometry::{Incidence, PointId, SegmentId, Slots};
use crate::lp::mass::{self, UNIT};
use crate::ordering::Order;
use crate::random::Random;
use crate::rounding::{Plan, Stabbing, marked_bound};

/// A figure shows the part of a column around a point, with at most this much mass and this many
/// points that have any. More could not be told apart.
const MOST_MASS: u64 = 6 * UNIT;
const MOST_WITH_MASS: usize = 24;
const MOST_POINTS: usize = 200;
/// More segments than this would stack up higher than the rest of the figure.
const MOST_ROOFS: usize = 8;
/// The figure starts this far before the column, to show that the rain falls there too.
const LEAD: f64 = 1.5;
/// Dragged drops are at hundredths, and masses are often tenths. Their sums must not miss by noise.
const NOISE: f64 = 1e-9;
/// Among this many showers, one is nearly always fit to open a figure with.
const OPENING_TRIES: u64 = 100;
/// The windows after this many have a probability below 2% together.
const SHOWN_WINDOWS: u32 = 4;

/// The probability that a point is dry and holds a mark, with `rate` directions rounded.
fn marked_probability(mass: f64, rate: usize) -> f64 {
    (1.0 - tail_bound(rate, mass)) * marked_bound(rate) / rate as f64
}

/// The expected weight of the marked points on all repaired lines, which bounds the expected repair.
pub fn expected_marked_weight(incidence: &Incidence, plan: &Plan) -> f64 {
    let lines = plan.repair_lines.iter().map(|&line| incidence.lines[line].slots);
    let marked = |&point: &PointId| {
        let probability = marked_probability(mass::to_f64(plan.mass[point]), plan.primary.len());
        incidence.weights[point] * probability
    };
    lines.flat_map(|slots| incidence.points_in(slots)).map(marked).fold(0.0, |sum, w| sum + w)
}

/// A point's interval, after the rain.
#[derive(Serialize, Tsify)]
pub struct Patch {
    pub point: PointId,
    pub from: f64,
    pub to: f64,
    pub wet: bool,
    /// Whether it is dry and holds a mark, and so belongs to R.
    pub marked: bool,
}

/// A segment's intervals, joined.
#[derive(Serialize, Tsify)]
pub struct Roof {
    pub segment: SegmentId,
    pub from: f64,
    pub to: f64,
    pub dry: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Rain {
    /// What the figure shows of the line. The column starts at 0.
    pub range: [f64; 2],
    /// Whether that is all of the column.
    pub is_whole: bool,
    /// In the order in which they were given. The first is before the column, and maybe out of view.
    pub drops: Vec<f64>,
    /// Those in view, each after the place one unit before it: a drop or another mark.
    pub marks: Vec<[f64; 2]>,
    pub patches: Vec<Patch>,
    pub roofs: Vec<Roof>,
    /// w(R).
    pub marked_weight: f64,
    /// The least weight that hits the dry segments.
    pub cheapest_repair: f64,
}

/// The distances G from a point's interval back to the last drop that put mark number j in it.
#[derive(Serialize, Tsify)]
pub struct MarkWindow {
    pub from: f64,
    pub to: f64,
    pub probability: f64,
    /// G's density over it.
    pub outline: Vec<[f64; 2]>,
}

/// The probabilities at one point.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Forecast {
    pub point: PointId,
    pub mass: f64,
    /// How many directions are rounded, which is the rate of the rain.
    pub rate: usize,
    /// Against the probability that Phase I picks it.
    pub wet: Bounded,
    pub marked: Bounded,
    pub density: Vec<[f64; 2]>,
    pub windows: Vec<MarkWindow>,
}

/// How often each thing happened to the point in many showers.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Showers {
    pub count: u32,
    /// Shares of the showers. A dry point is picked by a coin of its own.
    pub wet: f64,
    pub picked: f64,
    pub marked: f64,
    /// Over all showers: the segments with no picked point, and those of them that R missed.
    pub unhit: u32,
    pub unrepaired: u32,
}

/// The column through a point, unrolled.
pub struct Unrolled<'a> {
    incidence: &'a Incidence,
    plan: &'a Plan,
    comb: Comb,
    /// For each bracket, the cells of its points.
    held: Vec<Slots>,
    /// The point's cell.
    place: usize,
    is_whole: bool,
}

impl<'a> Unrolled<'a> {
    /// `None` when every direction is rounded. `direction` counts as in `Focus::directions`.
    pub fn new(
        incidence: &'a Incidence,
        plan: &'a Plan,
        point: PointId,
        direction: usize,
    ) -> Option<Self> {
        let LineThrough { points, place, directions, direction } =
            LineThrough::new(incidence, plan, point, direction)?;
        let shown = around(&points, place, &plan.mass);
        let mut comb = comb(incidence, plan, &points[shown.clone()])?;
        // A segment of another direction may hold one point of the column and no other.
        let is_along = |segment| incidence.direction_of(segment) == Some(directions[direction]);
        comb.brackets.retain(|bracket| is_along(bracket.segment));
        let cell_of = |point: &PointId| comb.cells.iter().position(|cell| cell.point == *point);
        let cells_of = |segment: SegmentId| {
            let held = incidence.points_in(incidence.spans[segment].slots);
            Some(Slots::new(cell_of(held.first()?)?, cell_of(held.last()?)? + 1))
        };
        let held = comb.brackets.iter().map(|b| cells_of(b.segment)).collect::<Option<_>>()?;
        let (place, is_whole) = (place - shown.start, shown.len() == points.len());
        Some(Self { incidence, plan, comb, held, place, is_whole })
    }

    fn rate(&self) -> usize {
        self.plan.primary.len()
    }

    fn end(&self) -> f64 {
        self.comb.cells.last().map_or(0.0, |cell| cell.to)
    }

    /// A Poisson process over the figure, ascending. It goes back to a drop before the column.
    pub fn random_drops(&self, random: &mut Random) -> Vec<f64> {
        let mut drops: Vec<f64> = Vec::new();
        let mut at = self.end();
        loop {
            let uniform = (random.below(1 << 53) + 1) as f64 / (1u64 << 53) as f64;
            at += uniform.ln() / self.rate() as f64;
            if at < -LEAD && drops.last().is_some_and(|&drop| drop < 0.0) {
                drops.reverse();
                return drops;
            }
            drops.push(at);
        }
    }

    /// A shower to start from, with few drops, all in view, and a segment that stays dry.
    pub fn opening_drops(&self) -> Vec<f64> {
        let showers = (0..OPENING_TRIES).map(|seed| self.random_drops(&mut Random::new(seed)));
        let faults = |drops: &Vec<f64>| {
            let Rain { roofs, patches, .. } = self.rain(drops);
            let is_in_view = drops[0] > -LEAD + 0.2 && drops[0] < -0.2;
            let has_wet = patches.iter().any(|patch| patch.wet);
            (!roofs.iter().any(|roof| roof.dry), !is_in_view, !has_wet, drops.len())
        };
        showers.min_by_key(faults).unwrap_or_default()
    }

    /// The rain never begins, so the first drop is kept before the column.
    pub fn rain(&self, drops: &[f64]) -> Rain {
        let (range, end) = ([-LEAD, self.end()], self.end());
        let mut drops: Vec<_> = drops.iter().copied().filter(|drop| drop.is_finite()).collect();
        if drops.is_empty() {
            drops.push(-LEAD / 2.0);
        }
        drops[0] = drops[0].min(-0.01);
        drops[1..].iter_mut().for_each(|drop| *drop = drop.clamp(-LEAD, end));

        let mut marks = Vec::new();
        for (number, &drop) in drops.iter().enumerate() {
            let later = drops.iter().enumerate().filter(|&(n, &other)| (other, n) > (drop, number));
            let next = later.map(|(_, &other)| other).fold(end, f64::min);
            let first = (-LEAD - drop).ceil().max(1.0);
            let places = (0..).map(|step| drop + first + f64::from(step));
            marks.extend(places.take_while(|&at| at < next - NOISE).map(|at| [at - 1.0, at]));
        }
        let patch = |&Cell { point, from, to, .. }: &Cell| {
            let holds = |at: f64| (from..to).contains(&(at + NOISE));
            let wet = drops.iter().copied().any(holds);
            Patch { point, from, to, wet, marked: !wet && marks.iter().any(|mark| holds(mark[1])) }
        };
        let patches: Vec<_> = self.comb.cells.iter().map(patch).collect();
        let is_dry = |cells: &Slots| patches[cells.range()].iter().all(|patch| !patch.wet);
        let roofs = self.comb.brackets.iter().zip(&self.held).map(|(bracket, cells)| Roof {
            segment: bracket.segment,
            from: bracket.from,
            to: bracket.to,
            dry: is_dry(cells),
        });

        let weights: Vec<_> = patches.iter().map(|p| self.incidence.weights[p.point]).collect();
        let total =
            |cells: Vec<usize>| cells.into_iter().fold(0.0, |sum, cell| sum + weights[cell]);
        let stabbing = Stabbing::new(weights.clone(), self.held.iter().copied().filter(is_dry));
        Rain {
            range,
            is_whole: self.is_whole,
            drops,
            marks,
            roofs: legible(roofs.collect()),
            marked_weight: total((0..patches.len()).filter(|&at| patches[at].marked).collect()),
            cheapest_repair: total(stabbing.solve(Slots::new(0, patches.len()))),
            patches,
        }
    }

    pub fn forecast(&self) -> Forecast {
        let (point, rate) = (self.comb.cells[self.place].point, self.rate());
        let mass = mass::to_f64(self.plan.mass[point]);
        let density = |distance: f64| rate as f64 * tail_bound(rate, distance);
        let window = |mark: u32| {
            let (from, to) = (f64::from(mark) - mass, f64::from(mark));
            let probability = tail_bound(rate, from) - tail_bound(rate, to);
            MarkWindow { from, to, probability, outline: curve(from, to, &density) }
        };
        Forecast {
            point,
            mass,
            rate,
            wet: Bounded {
                exact: 1.0 - tail_bound(rate, mass),
                bound: 1.0 - survives(self.plan.mass[point], rate),
            },
            marked: Bounded {
                exact: marked_probability(mass, rate),
                bound: mass * marked_bound(rate),
            },
            density: curve(0.0, SHOWN_WINDOWS.into(), &density),
            windows: (1..=SHOWN_WINDOWS).map(window).collect(),
        }
    }

    /// The coupling: each wet point is picked, and each dry one often enough to match Phase I.
    pub fn picks(&self, rain: &Rain, random: &mut Random) -> Vec<bool> {
        let is_picked = |&Patch { point, from, to, wet, .. }: &Patch| {
            let unpicked = survives(self.plan.mass[point], self.rate());
            wet || !random.chance(unpicked / tail_bound(self.rate(), to - from))
        };
        rain.patches.iter().map(is_picked).collect()
    }

    pub fn showers(&self, count: u32, random: &mut Random) -> Showers {
        let (mut times, mut unhit, mut unrepaired) = ([0; 3], 0, 0);
        for _ in 0..count {
            let rain = self.rain(&self.random_drops(random));
            let (picks, patch) = (self.picks(&rain, random), &rain.patches[self.place]);
            for (times, happened) in
                times.iter_mut().zip([patch.wet, picks[self.place], patch.marked])
            {
                *times += u32::from(happened);
            }
            for cells in self.held.iter().filter(|cells| !picks[cells.range()].contains(&true)) {
                unhit += 1;
                unrepaired += u32::from(rain.patches[cells.range()].iter().all(|p| !p.marked));
            }
        }
        let [wet, picked, marked] = times.map(|times| f64::from(times) / f64::from(count));
        Showers { count, wet, picked, marked, unhit, unrepaired }
    }
}

/// If they are many, only those that contain no other. A mark in one of these is in the rest too.
fn legible(mut roofs: Vec<Roof>) -> Vec<Roof> {
    if roofs.len() > MOST_ROOFS {
        roofs.order_by(|a, b| a.to.total_cmp(&b.to).then(b.from.total_cmp(&a.from)));
        let mut latest = f64::MIN;
        roofs.retain(|roof| {
            let is_least = roof.from > latest;
            latest = latest.max(roof.from);
            is_least
        });
    }
    roofs
}

/// As many neighbours of `place` as a figure holds, from both sides in turn.
fn around(points: &[PointId], place: usize, masses: &[u64]) -> std::ops::Range<usize> {
    let fits = |range: &std::ops::Range<usize>| {
        let masses = points[range.clone()].iter().map(|&point| masses[point]);
        range.len() <= MOST_POINTS
            && masses.clone().sum::<u64>() <= MOST_MASS
            && masses.filter(|&mass| mass > 0).count() <= MOST_WITH_MASS
    };
    let mut shown = place..place + 1;
    loop {
        let lower = (shown.start > 0).then(|| shown.start - 1..shown.end);
        let higher = (shown.end < points.len()).then(|| shown.start..shown.end + 1);
        let sides =
            if place - shown.start < shown.end - place { [lower, higher] } else { [higher, lower] };
        match sides.into_iter().flatten().find(fits) {
            Some(wider) => shown = wider,
            None => return shown,
        }
    }
}
