//! From press to release. A gesture is one undo step, and cancelling it leaves no trace.

use serde::Deserialize;

use super::movement::Movement;
use super::plane::{Bounds, distance};
use super::snap::Snapper;
use super::underway::{Draft, Drag, Gesture, Kind};
use super::{Editor, Pointer, Selection, Target};
use crate::error::Error;
use crate::geometry::{PointId, Position};
use crate::instance::{Point, Segment};

/// A press that strays less than this share of the pointer's reach is a click.
const CLICK_SLACK: f64 = 0.4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Tool {
    Select,
    Point,
    Segment,
    Line,
    Erase,
}

impl Editor {
    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    pub fn has_gesture(&self) -> bool {
        self.gesture.is_some()
    }

    /// Whether a gesture has changed the instance and may yet be cancelled.
    pub(super) fn has_moved(&self) -> bool {
        matches!(&self.gesture, Some(Gesture { kind: Kind::Move(moving), .. }) if moving.back.is_some())
    }

    pub fn press(&mut self, tool: Tool, pointer: Pointer) {
        if let Some(Gesture { kind: Kind::Stroke { clicked: true, second, .. }, .. }) =
            &mut self.gesture
        {
            *second = Some(pointer);
            return self.point_at(tool, pointer);
        }
        self.cancel();
        let pointer = self.checked(pointer);
        let before = self.selection.clone();
        let kind = match (tool, pointer.target) {
            (Tool::Select, _) | (Tool::Point, Some(Target::Point(_))) => self.grab(pointer),
            (Tool::Point, _) => Kind::Place,
            (Tool::Segment | Tool::Line, _) => {
                let start = self.snapper(&Selection::default(), pointer).place();
                Kind::Stroke { start, line: tool == Tool::Line, clicked: false, second: None }
            }
            (Tool::Erase, _) => {
                self.selection = Selection::default();
                Kind::Erase
            }
        };
        self.gesture = Some(Gesture { kind, pressed: pointer, dragged: false, before });
        self.point_at(tool, pointer);
    }

    /// The pointer moved, pressed or not.
    pub fn point_at(&mut self, tool: Tool, pointer: Pointer) {
        let pointer = self.checked(pointer);
        let nothing = Selection::default();
        let Some(mut gesture) = self.gesture.take() else {
            let draws = matches!(tool, Tool::Point | Tool::Segment | Tool::Line);
            self.draft.landing = draws.then(|| self.snapper(&nothing, pointer).place());
            return;
        };
        let pressed = gesture.pressed;
        let has_left = |from: Pointer| {
            distance(from.at, pointer.at) > pointer.pixels(CLICK_SLACK * pointer.reach)
        };
        gesture.dragged |= has_left(pressed);
        match &mut gesture.kind {
            Kind::Place => self.draft.landing = Some(self.snapper(&nothing, pointer).place()),
            Kind::Erase => pointer.target.into_iter().for_each(|t| self.selection.set(t, true)),
            Kind::Stroke { start, line, second, .. } => {
                let snapper = self.snapper(&nothing, pointer);
                if let Some(press) = second.filter(|&press| has_left(press)) {
                    let fresh = self.snapper(&nothing, self.checked(press)).place();
                    if snapper.place() != fresh {
                        (*start, *second) = (fresh, None);
                    }
                }
                let (start, line) = (*start, *line);
                let end = if gesture.dragged { snapper.stroke_end(start) } else { start };
                let stroke = Segment { line, ..Segment::new(start, end) };
                self.draft.stroke = (end != start).then_some(stroke);
                self.draft.landing = Some(end);
            }
            Kind::Frame if gesture.dragged => {
                let kept = if pressed.shift { &gesture.before } else { &nothing };
                let frame = Bounds::new(pressed.at, pointer.at);
                self.selection = kept.with_framed(&self.instance, frame);
                self.draft.frame = Some([frame.low, frame.high].map(|at| [at.x(), at.y()]));
            }
            Kind::Move(moving) if gesture.dragged => {
                let by = self.dragged_by(moving, pressed, pointer);
                // A place that the selection cannot take is passed over.
                self.move_by(moving, by).ok();
            }
            Kind::Frame | Kind::Move(_) => {}
        }
        self.gesture = Some(gesture);
    }

    /// Moves the selection by whole grid steps. A held key is one gesture: call [`Self::release`].
    pub fn nudge(&mut self, steps: [i64; 2], pixel: f64, follow: bool) -> Result<(), Error> {
        let mut gesture = self.gesture.take().unwrap_or_else(|| {
            let movement = Movement::of(&self.instance, &self.selection, follow);
            let kind = Kind::Move(Drag::new(movement, Position::default(), None));
            Gesture {
                kind,
                pressed: Pointer::default(),
                dragged: true,
                before: self.selection.clone(),
            }
        });
        let mut outcome = Ok(());
        if let Kind::Move(moving) = &mut gesture.kind {
            let step = self.grid(pixel).step;
            let by = [0, 1].map(|i| moving.by[i].saturating_add(steps[i].saturating_mul(step)));
            outcome = self.move_by(moving, by);
        }
        self.gesture = Some(gesture);
        outcome
    }

    pub fn release(&mut self) -> Result<(), Error> {
        let Some(mut gesture) = self.gesture.take() else {
            return Ok(());
        };
        if let (Kind::Stroke { clicked: clicked @ false, .. }, false) =
            (&mut gesture.kind, gesture.dragged)
        {
            *clicked = true;
            self.gesture = Some(gesture);
            return Ok(());
        }
        let draft = std::mem::take(&mut self.draft);
        match gesture.kind {
            Kind::Move(Drag { back: Some(back), .. }) => self.record(back),
            Kind::Move(moving) if moving.by != [0, 0] => return self.finish_move(&moving),
            Kind::Move(_) if !gesture.dragged => self.click(&gesture),
            Kind::Place => return draft.landing.map_or(Ok(()), |at| self.place_point(at)),
            Kind::Stroke { .. } => return self.add(Vec::new(), Vec::from_iter(draft.stroke)),
            Kind::Erase => self.delete(),
            Kind::Frame | Kind::Move(_) => {}
        }
        Ok(())
    }

    /// Ends the gesture as if it had not begun.
    pub fn cancel(&mut self) {
        self.draft = Draft::default();
        if let Some(gesture) = self.gesture.take() {
            if let Kind::Move(Drag { back: Some(back), .. }) = gesture.kind {
                self.apply(back);
            }
            self.selection = gesture.before;
        }
    }

    fn grab(&mut self, pointer: Pointer) -> Kind {
        if let Some((segment, end)) = self.end_under(pointer) {
            self.selection = Selection::of(Target::Segment(segment));
            let ends = [self.instance.segments[segment].from, self.instance.segments[segment].to];
            return Kind::Move(Drag::new(
                Movement::of_end(segment, end),
                ends[end],
                Some(ends[1 - end]),
            ));
        }
        if !pointer.shift && !pointer.target.is_some_and(|target| self.selection.contains(target)) {
            self.selection = Selection::default();
        }
        let Some(target) = pointer.target else {
            return Kind::Frame;
        };
        self.selection.set(target, true);
        let grabbed = Selection::of(target);
        let places = grabbed.places(&self.instance);
        let anchor = places.min_by_key(|&place| distance(pointer.at, place).to_bits());
        let movement = Movement::of(&self.instance, &self.selection, !pointer.alone);
        Kind::Move(Drag::new(movement, anchor.unwrap_or(pointer.at), None))
    }

    /// A press selects at once, so that it can drag; what else a click means waits for the release.
    fn click(&mut self, gesture: &Gesture) {
        match gesture.pressed.target {
            Some(target) if gesture.pressed.shift => {
                self.selection.set(target, !gesture.before.contains(target));
            }
            Some(target) => self.selection = Selection::of(target),
            None => {}
        }
    }

    fn place_point(&mut self, at: Position) -> Result<(), Error> {
        match self.instance.points.iter().position(|point| point.at == at) {
            Some(there) => self.selection = Selection::of(Target::Point(PointId::new(there))),
            None => self.add(vec![Point::new(at, 1.0)], Vec::new())?,
        }
        Ok(())
    }

    pub(super) fn snapper<'a>(&'a self, ignored: &'a Selection, pointer: Pointer) -> Snapper<'a> {
        Snapper::new(&self.instance, ignored, self.grid(pointer.pixel), pointer)
    }

    /// What is on screen may be a frame older than the drawing.
    pub(super) fn checked(&self, pointer: Pointer) -> Pointer {
        Pointer { target: pointer.target.filter(|target| target.is_in(&self.instance)), ..pointer }
    }
}
