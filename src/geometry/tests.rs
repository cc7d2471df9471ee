use super::*;
use crate::instance::{Instance, Point, Segment};
use crate::random::Random;
use crate::testing::{self, lies_on};

fn coord(text: &str) -> Result<i64, &'static str> {
    text.parse().map(Coord::billionths)
}

/// Points on a small lattice, some coincident, under segments, lines and dots of any slope.
fn scattered(side: i64, points: usize, segments: usize, random: &mut Random) -> Instance {
    let place =
        |random: &mut Random| Position::grid(random.between(-side, side), random.between(0, side));
    let point = |_| Point::new(place(random), random.between(0, 3) as f64);
    let points = (0..points).map(point).collect();
    let segment = |_| {
        let from = place(random);
        let to = if random.chance(0.1) { from } else { place(random) };
        let group = random.chance(0.3).then(|| random.below(4).to_string());
        Segment { line: from != to && random.chance(0.2), group, ..Segment::new(from, to) }
    };
    Instance::new(points, (0..segments).map(segment).collect())
}

fn moved(mut instance: Instance, change: impl Fn(i64) -> i64) -> Instance {
    let ends = instance.segments.iter_mut().flat_map(|s| [&mut s.from, &mut s.to]);
    for at in instance.points.iter_mut().map(|point| &mut point.at).chain(ends) {
        [at.x, at.y] = [at.x, at.y]
            .map(|c| Coord::from_billionths(change(c.billionths() / Coord::ONE)).unwrap());
    }
    instance
}

fn assert_matches_the_definition(instance: &Instance) {
    let incidence = Incidence::new(instance).unwrap();
    let expected = testing::objects(instance);
    assert_eq!(incidence.object_count(), expected.len());
    for (object, mut points) in incidence.objects().zip(expected) {
        points.retain(|&point| incidence.stand_in[point] == point);
        let mut found: Vec<_> = incidence.points_of(object).collect();
        found.sort_unstable();
        assert_eq!(found, points);
    }
    for line in &incidence.lines {
        assert!(incidence.points_in(line.slots).is_sorted_by_key(|&p| incidence.positions[p]));
    }
    for (point, &stand_in) in instance.points.iter().zip(&incidence.stand_in) {
        let together = instance.points.iter().filter(|other| other.at == point.at);
        let cheapest = together.map(|other| other.weight).fold(f64::MAX, f64::min);
        assert_eq!(instance.points[stand_in], Point::new(point.at, cheapest));
    }
}

#[test]
fn decimals_are_read_exactly_and_rounded_to_nine_places() {
    assert_eq!(coord("0.30000000000000004"), Ok(300_000_000));
    assert_eq!(coord("999999999.999999999"), Ok(Coord::MAX - 1));
    assert_eq!(coord("-1.5e-9"), Ok(-2));
    assert_eq!(coord("4e-10"), Ok(0));
    assert_eq!(coord("+.5E1"), Ok(5 * Coord::ONE));
    assert_eq!(coord("0e999"), Ok(0));
    assert_eq!(coord("7e-999"), Ok(0));
    for bad in ["", ".", "-", "1e", "1.2.3", "--1", "NaN", "1000000000.000000001", "1e999"] {
        assert!(coord(bad).is_err(), "{bad}");
    }
    assert_eq!(Position::new(0.1 + 0.2, -0.0), Position::new(0.3, 0.0));
    for bad in [f64::NAN, f64::INFINITY, -1.1e9, 1e300] {
        assert!(Position::new(0.0, bad).unwrap_err().to_string().starts_with("y: "));
    }
}

#[test]
fn a_coordinate_reads_back_from_its_text() {
    let mut random = Random::new(1);
    for digits in (0..=18).cycle().take(1000) {
        let billionths = random.between(-10i64.pow(digits), 10i64.pow(digits));
        assert_eq!(coord(&Coord::from_billionths(billionths).unwrap().to_string()), Ok(billionths));
    }
}

#[test]
fn a_direction_does_not_depend_on_length_or_sense() {
    let direction = Direction::of_vector([2, -3]);
    assert_eq!(Direction::of_vector([-4_000, 6_000]), direction);
    assert_eq!(direction.unwrap().to_string(), "slope -3/2");
    assert_eq!(Direction::of_vector([0, -7]), Some(Direction::VERTICAL));
    assert_eq!(Direction::of_vector([0, 0]), None);
    assert_eq!(Direction::of_vector([i64::MIN, 1]), None);
}

#[test]
fn incidence_matches_the_definition_at_every_scale() {
    let mut random = Random::new(2);
    for _ in 0..150 {
        let instance = scattered(3, random.index(30), random.index(25), &mut random);
        assert_matches_the_definition(&instance);
        // A billionth apart at the edge of the plane, and spread over all of it.
        assert_matches_the_definition(&moved(instance.clone(), |c| Coord::MAX - 3 + c));
        assert_matches_the_definition(&moved(instance, |c| c * (Coord::MAX / 3)));
    }
}

#[test]
fn incidence_matches_the_definition_with_many_directions() {
    let mut random = Random::new(3);
    for points in [70, 257, 700] {
        let instance = scattered(15, points, 150, &mut random);
        assert!(Incidence::new(&instance).unwrap().directions.len() > 50);
        assert_matches_the_definition(&instance);
    }
}

#[test]
fn a_billionth_off_a_long_diagonal_is_a_miss() {
    let at = |x: &str, y: &str| Position { x: x.parse().unwrap(), y: y.parse().unwrap() };
    let diagonal = Segment::new(at("-1e9", "-1e9"), at("1e9", "1e9"));
    let beside = at("5e8", "500000000.000000001");
    assert!(!lies_on(beside, &diagonal));
    let instance = Instance::new(vec![Point::new(beside, 1.0)], vec![diagonal]);
    let message = crate::solve(&instance, &testing::seeded(0)).unwrap_err().to_string();
    assert!(message.starts_with("segment 0 ") && message.contains("misses point 0"), "{message}");
}

/// A pass over the points for each direction would be 400 million tests.
#[test]
fn every_segment_may_have_its_own_direction() {
    let on_parabola = |i: i64| Position::grid(i, i * i);
    let count = 20_000;
    let instance = Instance::new(
        (0..=count).map(|i| Point::new(on_parabola(i), 1.0)).collect(),
        (0..count).map(|i| Segment::new(on_parabola(i), on_parabola(i + 1))).collect(),
    );
    let incidence = Incidence::new(&instance).unwrap();
    assert_eq!(incidence.directions.len(), count as usize);
    for object in incidence.objects() {
        assert!(incidence.points_of(object).map(|p| p.0).eq([object.0, object.0 + 1]));
    }
}

#[test]
fn long_segments_take_no_more_room_than_short_ones() {
    let count = 3_000;
    let instance = Instance::new(
        (0..2 * count).map(|x| Point::new(Position::grid(x, 0), 1.0)).collect(),
        (0..count)
            .map(|x| Segment::new(Position::grid(x, 0), Position::grid(x + count, 0)))
            .collect(),
    );
    let incidence = Incidence::new(&instance).unwrap();
    assert_eq!(incidence.slots.len(), instance.points.len());
    assert!(incidence.objects().all(|object| incidence.pieces(object).len() == 1));
}

#[test]
fn missed_objects_are_those_with_no_pick() {
    let mut random = Random::new(4);
    for _ in 0..100 {
        let instance = scattered(2, 20, 15, &mut random);
        let picks: Vec<_> = PointId::all(20).filter(|_| random.chance(0.3)).collect();
        let objects = testing::objects(&instance);
        let missed = ObjectId::all(objects.len())
            .filter(|&object| !objects[object].iter().any(|point| picks.contains(point)));
        assert!(missed.eq(Incidence::new(&instance).unwrap().missed_by(&picks)));
    }
}
