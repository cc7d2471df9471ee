mod commands;
mod gestures;
mod history;
mod snapping;
mod typed;

use super::{Bounds, Command, Editor, Pointer, Target, Tool, View, from_world};
use crate::geometry::{PointId, Position, SegmentId};
use crate::instance::{Instance, Point, Segment};

/// Fifty pixels to the unit.
const PIXEL: f64 = 0.02;

fn at(x: f64, y: f64) -> Position {
    Position::new(x, y).unwrap()
}

fn drawing(points: &[[f64; 2]], segments: &[[f64; 4]]) -> Editor {
    Editor::new(Instance::new(
        points.iter().map(|&[x, y]| Point::new(at(x, y), 1.0)).collect(),
        segments.iter().map(|&[x, y, x2, y2]| Segment::new(at(x, y), at(x2, y2))).collect(),
    ))
}

fn points(editor: &Editor) -> Vec<[f64; 2]> {
    editor.instance().points.iter().map(|point| [point.at.x(), point.at.y()]).collect()
}

fn segments(editor: &Editor) -> Vec<[f64; 4]> {
    let ends = |s: &Segment| [s.from.x(), s.from.y(), s.to.x(), s.to.y()];
    editor.instance().segments.iter().map(ends).collect()
}

fn pointer(x: f64, y: f64) -> Pointer {
    Pointer { at: from_world([x, y]), pixel: PIXEL, reach: 10.0, ..Pointer::default() }
}

fn over(target: Target, x: f64, y: f64) -> Pointer {
    Pointer { target: Some(target), ..pointer(x, y) }
}

fn point(number: u32) -> Target {
    Target::Point(PointId(number))
}

fn segment(number: u32) -> Target {
    Target::Segment(SegmentId(number))
}

fn view() -> View {
    View { bounds: Bounds::new(at(-10.0, -10.0), at(10.0, 10.0)), pixel: PIXEL }
}

fn run(editor: &mut Editor, command: Command) -> Option<String> {
    editor.run(command, view()).unwrap()
}

fn drag(editor: &mut Editor, tool: Tool, from: Pointer, to: Pointer) {
    editor.press(tool, from);
    editor.point_at(tool, to);
    editor.release().unwrap();
}

fn click(editor: &mut Editor, tool: Tool, at: Pointer) {
    drag(editor, tool, at, at);
}

fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
