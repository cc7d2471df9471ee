//! A place for every text that any step may show beside a point, a segment or a gauge.

use std::collections::BTreeMap;

use super::{Effort, Gauge, Label, Sites, Space, Station, Track, Wish};
use crate::geometry::PointId;
use crate::run::Run;
use crate::scene::frame::{Frame, LEAST_TYPE_SIZE};
use crate::shapes::{Font, Ink, Rect};
use crate::story::{mass_text, weight_text};

/// Points of a smaller radius have no text beside them.
const LEAST_RADIUS: f64 = 3.6;
/// With more points than this in view, leaders would be a thicket, as would text that says little,
const MOST_LED: usize = 60;
/// and with more than this, there is no time to try many places.
const MOST_SEARCHED: usize = 120;
/// With more segments of unions than this in view, pointing at one must tell which is whose.
const MOST_GROUPED: usize = 24;

/// In the order in which they get their places. Each is of a point, unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Weight,
    Name,
    Mass,
    /// Of a segment.
    Group,
    /// Of a row.
    Shift,
}

pub struct Labels {
    /// By role and number.
    placed: BTreeMap<(Role, usize), Label>,
    /// What is left for the text of a single step.
    pub space: Space,
}

impl Role {
    /// Weights alone are bold, so that nothing else is taken for one.
    pub fn font(self, frame: &Frame) -> Font {
        let size = frame.type_size();
        let smaller = |share: f64| (share * size).max(LEAST_TYPE_SIZE.min(size));
        match self {
            Self::Weight => Font::new(Ink::Text.solid(), size).bold(),
            Self::Name => Font::new(Ink::Muted.solid(), size),
            Self::Mass | Self::Group => Font::new(Ink::Muted.solid(), smaller(0.9)),
            Self::Shift => Font::new(Ink::Muted.solid(), smaller(0.85)),
        }
    }

    fn angle(self) -> i32 {
        match self {
            Self::Weight => 30,
            Self::Name => 150,
            Self::Mass => -30,
            Self::Group | Self::Shift => 90,
        }
    }
}

impl Labels {
    /// "x=1/2": bare, a mass could be read as a weight.
    pub fn mass_text(mass: u64) -> String {
        format!("x={}", mass_text(mass))
    }

    /// A short gauge has room for the number alone.
    pub fn shift_text(frame: &Frame, gauge: &Gauge, shift: &str) -> String {
        let text = format!("shift {shift}");
        let room = 2.0 * (gauge.body.core.x + gauge.body.radius);
        if Role::Shift.font(frame).width(&text) <= room { text } else { shift.into() }
    }

    pub fn are_shown(frame: &Frame) -> bool {
        frame.radius >= LEAST_RADIUS
    }

    /// Whether it is worth placing the labels twice, to keep them where they `usually` are.
    pub fn are_few(sites: &Sites) -> bool {
        sites.stations.len() <= MOST_LED
    }

    /// `covered` is what the page's controls hide. Text keeps the side that it has in `usual`, if it can.
    pub fn new(
        frame: &Frame,
        sites: &Sites,
        gauges: &[Gauge],
        covered: &[Rect],
        usual: Option<&Self>,
    ) -> Self {
        let mut labels = Self { placed: BTreeMap::new(), space: Space::new(frame.area()) };
        if Self::are_shown(frame) {
            take_marks(&mut labels.space, sites, gauges, covered);
            labels.place_all(frame, sites, gauges, usual);
        } else {
            labels.space.take_rect(frame.area());
        }
        labels
    }

    pub fn get(&self, role: Role, number: usize) -> Option<Label> {
        self.placed.get(&(role, number)).copied()
    }

    pub fn effort(sites: &Sites) -> Effort {
        match sites.stations.len() {
            ..=MOST_LED => Effort::Anywhere,
            count if count <= MOST_SEARCHED => Effort::Beside,
            _ => Effort::Least,
        }
    }

    fn place_all(&mut self, frame: &Frame, sites: &Sites, gauges: &[Gauge], usual: Option<&Self>) {
        let (figure, most) = (frame.figure, Self::effort(sites));
        let beside = if most == Effort::Anywhere { Effort::Beside } else { most };
        let is_roomy = frame.spacing >= 3.0 * frame.type_size();
        let is_weighted = figure.incidence.weights.iter().any(|&weight| weight != 1.0);
        let mut place = |role: Role, number, text: &str, anchors: &[Station], effort, is_led| {
            let (font, angle) = (role.font(frame), role.angle());
            let has_weight = self.placed.contains_key(&(Role::Weight, number));
            if is_weighted && !has_weight && matches!(role, Role::Name | Role::Mass) {
                return;
            }
            let usual = usual.and_then(|usual| usual.get(role, number)).map(|label| label.slot);
            let label =
                self.space.place(&Wish { text, font, anchors, angle, effort, is_led }, usual);
            self.placed.extend(label.map(|label| ((role, number), label)));
        };
        let mut at_points = |role, effort, text: &dyn Fn(PointId) -> Option<String>| {
            for &(point, station) in &sites.stations {
                if let Some(text) = text(point) {
                    place(role, point.index(), &text, &[station.grown(sites.halo)], effort, false);
                }
            }
        };

        let weight = |point| weight_text(figure.incidence.weights[point]);
        at_points(Role::Weight, most, &|point| is_weighted.then(|| weight(point)));
        at_points(Role::Name, most, &|point| figure.label(point));
        let masses_differ = |run: &Run| {
            sites.stations.windows(2).any(|two| run.plan.mass[two[0].0] != run.plan.mass[two[1].0])
        };
        let is_few = Self::are_few(sites);
        if let Some(run) = figure.run.filter(|run| is_few || (is_roomy && masses_differ(run))) {
            // A union's scaling changes the masses, so the place must hold either.
            let widest = |point| {
                let masses = [run.fractional.mass[point], run.plan.mass[point]];
                masses.into_iter().filter(|&x| x > 0).map(Self::mass_text).max_by_key(String::len)
            };
            at_points(Role::Mass, if is_roomy { most } else { beside }, &widest);
        }
        let number = |point| figure.label(point).is_none().then(|| figure.name(point));
        if is_roomy && is_few {
            at_points(Role::Name, beside, &number);
        }
        let group = |track: &Track| figure.instance.segments[track.segment].group.as_deref();
        let grouped: Vec<_> = sites.tracks.iter().filter_map(|t| Some((t, group(t)?))).collect();
        for &(track, group) in grouped.iter().filter(|_| grouped.len() <= MOST_GROUPED) {
            let (text, anchors) =
                (figure.short_names.of(group), track.anchors(sites.halo, &sites.stations));
            place(Role::Group, track.segment.index(), &text, &anchors, most, track.has_neighbours);
        }
        for gauge in gauges {
            let text = Self::shift_text(frame, gauge, "0.00");
            place(Role::Shift, gauge.row, &text, &[gauge.body], beside, false);
        }
    }
}

/// Everything that any step may draw with a stroke, but for guides, which give way.
fn take_marks(space: &mut Space, sites: &Sites, gauges: &[Gauge], covered: &[Rect]) {
    for &(_, station) in &sites.stations {
        space.take_point(station.grown(sites.halo));
        let corners = station.diamond(sites.halo);
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            space.take_stroke([from, to], 0.5 * sites.halo);
        }
    }
    for track in &sites.tracks {
        if track.is_dot() {
            space.take_stroke(track.ends(), 3.0 * sites.halo);
        }
        for stroke in track.strokes().chain(track.caps()) {
            space.take_stroke(stroke, track.width / 2.0);
        }
    }
    gauges.iter().for_each(|gauge| space.take_stroke(gauge.body.ends(), gauge.body.radius));
    covered.iter().for_each(|&rect| space.take_rect(rect));
}
