use super::{assert_mentions, refusal};
use crate::geometry::Position;
use crate::instance::Instance;

#[test]
fn marks_and_polylines_are_read_through_their_groups() {
    let file = include_bytes!("../../../tests/frozen/v1/drawing.ipe");
    let (instance, warnings) = Instance::read(file).unwrap();
    let at = Position::grid;
    let points: Vec<_> = instance.points.iter().map(|point| point.at).collect();
    // The second mark is turned a quarter by its own matrix, then doubled and moved by its group's.
    assert_eq!(points, [at(16, 16), at(48, 16), at(48, 64)]);
    let ends: Vec<_> = instance.segments.iter().map(|s| [s.from, s.to]).collect();
    assert_eq!(ends, [[at(16, 16), at(48, 16)], [at(48, 16), at(48, 80)]]);
    assert_mentions(&warnings[0], &["1 text object", "1 curve"]);
}

#[test]
fn other_xml_is_refused_by_name() {
    assert_mentions(&refusal("<svg></svg>"), &["svg", "not Ipe"]);
    assert_mentions(&refusal("<ipe><page>\n<path>0 0 m"), &["line 2", "cut off"]);
}
