use proptest::collection::vec;
use proptest::option::of;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::read;
use crate::format::csv;
use crate::format::link::{Link, PackedInstance};
use crate::gallery::{Recipe, generate};
use crate::geometry::{Coord, Position};
use crate::instance::{Instance, Mass, Point, Segment};
use crate::options::{Method, Options};
use crate::run::Pinned;
use crate::testing;

fn position() -> impl Strategy<Value = Position> {
    let coord = || {
        let billionths = prop_oneof![
            (-9..9i64).prop_map(|whole| whole * Coord::ONE),
            (-9_999..9_999i64).prop_map(|thousandths| thousandths * 1_000_000),
            -Coord::MAX..=Coord::MAX,
        ];
        billionths.prop_map(|billionths| Coord::from_billionths(billionths).unwrap())
    };
    (coord(), coord()).prop_map(|(x, y)| Position { x, y })
}

fn text() -> impl Strategy<Value = String> {
    let awkward =
        ["<b>", "50%_$", "=1+1", "'", "'=", "\"", ";", ",", "\t", " ", "\n", "é", "点", "7"];
    vec(prop::sample::select(awkward.to_vec()), 1..4).prop_map(|parts| parts.concat())
}

fn instance() -> impl Strategy<Value = Instance> {
    let weight = prop_oneof![Just(1.0), Just(0.0), Just(1.234), 0.0..1e6, 0.0..1e-9, 0.0..1e100];
    let mass = prop_oneof![
        (0.0..1.0).prop_map(Mass::Decimal),
        (0..=7u64, 7..50u64).prop_map(|(above, below)| Mass::Fraction(above, below)),
    ];
    let point = (position(), weight, of(text()), of(mass))
        .prop_map(|(at, weight, label, mass)| Point { at, weight, label, mass });
    let segment = (position(), position(), any::<bool>(), of(text()))
        .prop_map(|(from, to, line, group)| Segment { from, to, line: line && from != to, group });
    (vec(point, 0..8), vec(segment, 0..8), of(text()), of(text())).prop_map(
        |(points, segments, title, notes)| {
            let (title, notes) = (title.unwrap_or_default(), notes.unwrap_or_default());
            Instance { title, notes, points, segments }
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn json_loses_nothing(instance in instance()) {
        prop_assert_eq!(read(instance.to_json()), instance);
    }

    #[test]
    fn csv_loses_nothing(instance in instance()) {
        prop_assert_eq!(read(csv::write(&instance)), instance);
    }

    #[test]
    fn links_and_saved_drawings_lose_nothing(
        instance in instance(),
        seed in of(0..1u64 << 53),
        shifts in of(vec(0.0..1.0, 0..4)),
        masses in of(vec(any::<u64>(), 0..6)),
        step: u32,
    ) {
        let options = Options { seed, shifts, direction: Some([1, -2]), ..Options::default() };
        let link = Link { instance, options, pinned: Pinned { masses, ..Pinned::default() }, step };
        prop_assert_eq!(&Link::decode(&link.encode()).unwrap(), &link);
        prop_assert_eq!(Link::from_bytes(&link.to_bytes()).unwrap(), link);
    }

    #[test]
    fn an_opened_drawing_is_stored_with_its_new_run_alone(instance in instance(), step: u32) {
        let pinned = Pinned { masses: Some(vec![3, 6]), ..Pinned::default() };
        let opened = Link { instance, options: testing::seeded(1), pinned, step: 7 };
        let (_, packed) = PackedInstance::read(&opened.to_bytes()).unwrap();
        let later = Link { step, ..Link::of(opened.instance) };
        let stored = packed.stored_with(&later.options, &later.pinned, step);
        prop_assert_eq!(Link::from_bytes(&stored).unwrap(), later);
    }
}

#[test]
fn a_fifty_point_link_is_short_for_every_method() {
    for (unweighted, &method) in Method::ALL.iter().map(|m| (*m == Method::LocalSearch, m)) {
        let recipe = Recipe::Random { points: 50, seed: 4, directions: 2, union: 1, unweighted };
        let (instance, options) =
            (generate(&recipe).unwrap(), Options { method, ..testing::seeded(9) });
        let pinned = Pinned::of(&testing::run(&instance, &options).1);
        let link = Link { instance, options, pinned, step: 3 };
        assert!(link.encode().len() < 1_000, "{method}");
        assert_eq!(Link::decode(&link.encode()).unwrap(), link);
    }
}

#[test]
fn a_link_survives_mail_and_every_cut_is_noticed() {
    let link = Link::of(generate(&Recipe::Gap).unwrap());
    let fragment = link.encode();
    let (start, end) = fragment.split_at(40);
    let mailed = format!("<https://example.org/a%23b/#{start}\r\n {end}&tab=proof>.");
    assert_eq!(Link::decode(&mailed).unwrap(), link);
    for length in 4..fragment.len() - 1 {
        let message = Link::decode(&fragment[..length]).unwrap_err().to_string();
        assert!(message.contains("cut off"), "{length}: {message}");
    }
}
