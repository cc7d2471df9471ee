mod columns;
mod fuzz;
mod ipe;
mod json;
mod limits;
mod round_trips;
mod tables;
#[cfg(feature = "workbooks")]
mod workbooks;

use crate::instance::{Instance, Segment};

#[track_caller]
fn read(file: impl AsRef<[u8]>) -> Instance {
    Instance::read(file.as_ref()).unwrap().0
}

/// The message for a file that must be refused.
#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> String {
    Instance::read(file.as_ref()).unwrap_err().to_string()
}

#[track_caller]
fn assert_mentions(message: &str, parts: &[&str]) {
    assert!(parts.iter().all(|part| message.contains(part)), "{message:?} lacks one of {parts:?}");
}

#[track_caller]
fn warnings(file: impl AsRef<[u8]>) -> String {
    Instance::read(file.as_ref()).unwrap().1.join("\n")
}

/// "x,y:weight … | x,y-x,y …", with a line's ends joined by = and a group after a colon.
fn sketch(Instance { points, segments, .. }: &Instance) -> String {
    let points = points.iter().map(|p| format!("{},{}:{}", p.at.x, p.at.y, p.weight));
    let segments = segments.iter().map(|Segment { from, to, line, group }| {
        let group = group.as_ref().map_or(String::new(), |name| format!(":{name}"));
        format!("{},{}{}{},{}{group}", from.x, from.y, if *line { '=' } else { '-' }, to.x, to.y)
    });
    points.chain(["|".into()]).chain(segments).collect::<Vec<_>>().join(" ")
}
