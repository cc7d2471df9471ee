//! What users stored with each released format must open, whole, for ever. Never edit a sample.

use hitseg::{Instance, Mass};

fn read(bytes: &[u8]) -> Instance {
    let (instance, warnings) = Instance::read(bytes).unwrap();
    assert_eq!(warnings, [""; 0]);
    instance
}

#[test]
fn version_1_files_and_links_hold_every_key() {
    let instance = read(include_bytes!("frozen/v1/everything.json"));
    assert_eq!(instance.title, "Every key, version 1");
    assert_eq!(instance.notes, "Two lines,\nand a \"quote\".");
    let points: Vec<_> = (instance.points.iter())
        .map(|p| (p.at.x(), p.at.y(), p.weight, p.label.as_deref().unwrap(), p.mass.unwrap()))
        .collect();
    let expected = [
        (0.0, 0.0, 2.5, "<b>", Mass::Fraction(1, 3)),
        (1.5, 0.0, 1.0, "50%_$", Mass::Fraction(2, 3)),
        (0.0, 1.5, 0.125, "=1+1", Mass::Decimal(0.75)),
        (-2.0, 1e-9, 0.0, "café 点", Mass::Decimal(1.0)),
    ];
    assert_eq!(points, expected);
    let segments: Vec<_> = (instance.segments.iter())
        .map(|s| ([s.from.x(), s.from.y(), s.to.x(), s.to.y()], s.line, s.group.as_deref()))
        .collect();
    let expected = [
        ([0.0, 0.0, 1.5, 0.0], false, None),
        ([0.0, 1.0, 0.0, 0.0], true, None),
        ([1.5, 0.0, 0.0, 1.5], false, Some("g1")),
        ([-2.0, 0.0, -2.0, 1.0], false, Some("g1")),
    ];
    assert_eq!(segments, expected);

    assert_eq!(read(include_bytes!("frozen/v1/everything.csv")), instance);
    let first_link = include_str!("frozen/v1/links.txt").split_whitespace().nth(3).unwrap();
    assert_eq!(read(first_link.as_bytes()), instance);
}
