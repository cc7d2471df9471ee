use proptest::prelude::*;

use super::*;
use crate::editor::{crossings, plane};
use crate::geometry::{Coord, Incidence, near_miss};
use crate::testing::lies_on;

fn ends() -> impl Strategy<Value = [i64; 4]> {
    prop::array::uniform4(-4..=4i64)
}

/// Whole coordinates in units of `unit` billionths, from `origin`.
fn placed(ends: [i64; 4], (origin, unit): (i64, i64)) -> Segment {
    let [x, y, x2, y2] = ends.map(|value| origin + value * unit);
    Segment::new(plane::clamped([x, y]), plane::clamped([x2, y2]))
}

/// Plain, decimal, and far from the origin.
fn scales() -> impl Strategy<Value = (i64, i64)> {
    let far = 900_000_001 * Coord::ONE;
    prop::sample::select(vec![(0, Coord::ONE), (0, Coord::ONE / 10), (far, 3 * Coord::ONE)])
}

proptest! {
    #![proptest_config(seeded(200))]

    /// In units of one billionth, every exact place can be tried.
    #[test]
    fn crossings_equal_brute_force(all in prop::collection::vec((ends(), prop::bool::weighted(0.2)), 0..7)) {
        let bounded = |&(ends, _): &([i64; 4], bool)| placed(ends, (0, 1));
        // A line's ends stay near the origin, so that lines cross within the range tried.
        let line = |&(ends, _): &([i64; 4], bool)| Segment { line: true, ..placed(ends.map(|v| v / 3), (0, 1)) };
        let all: Vec<_> = all.iter().map(|one| if one.1 { line(one) } else { bounded(one) }).filter(|s| s.from != s.to).collect();
        let crosses = |&place: &Position| {
            let mut through = all.iter().filter(|s| lies_on(place, s)).map(plane::direction);
            through.next().is_some_and(|first| through.any(|other| other != first))
        };
        let places = (-12..=12).flat_map(|x| (-12..=12).map(move |y| plane::clamped([x, y])));
        let found = crossings::all(&all.iter().collect::<Vec<_>>()).unwrap();
        prop_assert_eq!(found.places, places.filter(crosses).collect::<Vec<_>>());
    }

    #[test]
    fn a_click_on_a_segment_lands_exactly_on_it(
        ends in ends(), scale in scales(), share in 0.0..1.0, slip in -3.0..3.0, zoom in 20.0..400.0,
    ) {
        let segment = placed(ends, scale);
        let mut editor = Editor::new(Instance::new(Vec::new(), vec![segment.clone()]));
        let pixel = scale.1 as f64 / Coord::ONE as f64 / zoom;
        let along = |from: f64, to: f64| from + share * (to - from) + slip * pixel;
        let (from, to) = (segment.from, segment.to);
        let pressed = Pointer { pixel, ..pointer(along(from.x(), to.x()), along(from.y(), to.y())) };
        click(&mut editor, Tool::Point, pressed);
        let landed = editor.instance().points[0].at;
        prop_assert!(lies_on(landed, &segment));
        prop_assert!(plane::distance(landed, pressed.at) < 1.5 * editor.grid(pixel).step as f64);
    }

    #[test]
    fn a_click_near_a_crossing_lands_on_both(a in ends(), b in ends(), scale in scales()) {
        let pair = vec![placed(a, scale), placed(b, scale)];
        let found = crossings::all(&[&pair[0], &pair[1]]).unwrap();
        if let [crossing] = found.places[..] {
            let pixel = scale.1 as f64 / Coord::ONE as f64 / 500.0;
            let mut editor = Editor::new(Instance::new(Vec::new(), pair.clone()));
            let near = pointer(crossing.x() + 3.0 * pixel, crossing.y() - 4.0 * pixel);
            click(&mut editor, Tool::Point, Pointer { pixel, ..near });
            prop_assert!(pair.iter().all(|s| lies_on(editor.instance().points[0].at, s)));
        }
    }

    #[test]
    fn filling_leaves_no_segment_empty(all in prop::collection::vec(ends(), 1..8), scale in scales()) {
        let all: Vec<_> = all.into_iter().map(|ends| placed(ends, scale)).collect();
        let mut editor = Editor::new(Instance::new(Vec::new(), all.clone()));
        run(&mut editor, Command::FillEmptySegments);
        let points = &editor.instance().points;
        prop_assert!(points.len() <= all.len());
        prop_assert!(all.iter().all(|s| points.iter().any(|point| lies_on(point.at, s))));
    }

    #[test]
    fn a_segment_snaps_onto_its_near_miss_and_moves_little(
        ends in ends(), scale in scales(), share in -0.005..1.005,
        slips in prop::array::uniform6(prop_oneof![Just(0), -200_000..200_000i64]),
    ) {
        let clean = placed(ends, scale);
        prop_assume!(clean.from != clean.to);
        let slip = |place, i: usize| plane::shifted(place, [slips[i], slips[i + 1]]).unwrap();
        let along = plane::between(clean.from, clean.to).map(|length| (length as f64 * share) as i64);
        let target = slip(plane::shifted(clean.from, along).unwrap(), 0);
        let rough = Segment::new(slip(clean.from, 2), slip(clean.to, 4));
        let mut editor = Editor::new(Instance::new(vec![Point::new(target, 1.0)], vec![rough.clone()]));
        prop_assert!(near_miss(editor.instance(), &rough).is_some());
        run(&mut editor, Command::SnapNearMisses);
        let mended = &editor.instance().segments[0];
        prop_assert!(lies_on(target, mended));
        let moved = plane::distance(mended.from, rough.from).max(plane::distance(mended.to, rough.to));
        prop_assert!(moved <= 0.05 * plane::distance(rough.from, rough.to));
    }
}

#[test]
fn a_tilted_segment_is_straightened_through_its_near_miss() {
    let mut editor = drawing(&[[1.0, 2.0]], &[[0.0, 2.001, 3.0, 2.002]]);
    run(&mut editor, Command::SnapNearMisses);
    assert_eq!(segments(&editor), [[0.0, 2.0, 3.0, 2.0]]);
    assert_eq!(Incidence::new(editor.instance()).unwrap().empty_objects().count(), 0);
}

#[test]
fn the_grid_follows_the_drawing_and_the_zoom() {
    let cases = [
        // Two points, pixels to the unit, a click, and where it lands.
        ([-0.3, 0.4], 700.0, 0.83, 0.8),
        ([0.0, 1.0], 600.0, 0.43, 0.4),
        ([0.0, 1.0], 4.0, 41.0, 40.0),
        ([0.0, 4.0], 50.0, 6.8, 7.0),
        ([0.5, 1.5], 50.0, 3.3, 3.5),
        ([0.0, 16.0], 3.0, 50.0, 48.0),
        ([900_000_001.0, 900_000_004.0], 10.0, 900_000_011.2, 900_000_010.0),
        ([0.0, 1.234_567_891], 50.0, 7.3, 7.407_407_346),
    ];
    for ([a, b], zoom, clicked, landed) in cases {
        let mut editor = drawing(&[[a, a], [b, a]], &[]);
        click(&mut editor, Tool::Point, Pointer { pixel: 1.0 / zoom, ..pointer(clicked, a) });
        assert_eq!(points(&editor)[2], [landed, a]);
    }
}

#[test]
fn a_point_off_the_grid_lends_its_row_and_alt_frees_the_pointer() {
    let mut editor = drawing(&[[0.0, 0.0], [0.123_456_789, 1.37]], &[]);
    click(&mut editor, Tool::Point, pointer(4.1, 1.3));
    click(&mut editor, Tool::Point, Pointer { free: true, ..pointer(4.1012, 1.3031) });
    assert_eq!(points(&editor)[2..], [[4.0, 1.37], [4.1, 1.3]]);
}
