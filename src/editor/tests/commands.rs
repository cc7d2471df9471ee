use super::*;
use crate::editor::{Field, short_objects};
use crate::lp::{as_written, given_masses};
use crate::random::Random;
use crate::testing::{self, Shape, fractional_instance, objects};

#[test]
fn joining_links_each_point_to_the_next_in_its_row_and_column_once() {
    let corners = [[0.0, 0.0], [5.0, 0.0], [2.0, 0.0], [2.0, 3.0], [2.0, 3.0], [7.0, 7.0]];
    let mut editor = drawing(&corners, &[[2.0, 0.0, 0.0, 0.0]]);
    assert_eq!(run(&mut editor, Command::JoinNeighbours).unwrap(), "Added 2 segments.");
    assert_eq!(segments(&editor)[1..], [[2.0, 0.0, 5.0, 0.0], [2.0, 0.0, 2.0, 3.0]]);
    let again = run(&mut editor, Command::JoinNeighbours);
    assert_eq!(again.unwrap(), "All neighbours are joined already.");
}

#[test]
fn a_crossing_with_no_exact_decimal_is_skipped_and_reported() {
    let mut editor =
        drawing(&[], &[[0.0, 0.0, 1.0, 3.0], [-1.0, 1.0, 2.0, 1.0], [0.0, 1.5, 2.0, 1.5]]);
    let outcome = run(&mut editor, Command::PointsAtCrossings).unwrap();
    assert!(outcome.starts_with("Added 1 point. Skipped 1 crossing"), "{outcome}");
    assert_eq!(points(&editor), [[0.5, 1.5]]);
}

#[test]
fn too_many_crossings_are_refused() {
    let lines = (0..1001).map(f64::from).flat_map(|i| [[0.0, i, 1e3, i], [i, 0.0, i, 1e3]]);
    let mut editor = drawing(&[], &lines.collect::<Vec<_>>());
    let refusal = editor.run(Command::PointsAtCrossings, view()).unwrap_err();
    assert!(refusal.to_string().contains("1000000 crossings") && points(&editor).is_empty());
}

#[test]
fn a_duplicate_covers_nothing_and_has_groups_of_its_own() {
    let shape = Shape { union_size: 2, ..Shape::SMALL };
    let original = testing::random_instance(shape, &mut Random::new(3));
    let mut editor = Editor::new(original.clone());
    run(&mut editor, Command::SelectAll);
    run(&mut editor, Command::Duplicate);
    assert_eq!(objects(editor.instance()).len(), 2 * objects(&original).len());
    assert_eq!(objects(&editor.copy()), objects(&original));
    let (old, new) = editor.instance().points.split_at(original.points.len());
    assert!(new.iter().all(|copy| old.iter().all(|point| point.at != copy.at)));
}

#[test]
fn a_paste_from_far_away_lands_in_view_and_an_empty_drawing_keeps_its_place() {
    let far = drawing(&[[9e8, 9e8], [900_000_002.0, 9e8]], &[]).instance().clone();
    let mut editor = drawing(&[[5.0, 5.0]], &[]);
    editor.paste(far.clone(), view()).unwrap();
    assert_eq!(points(&editor)[1..], [[-1.0, 0.0], [1.0, 0.0]]);
    let mut empty = Editor::default();
    empty.paste(far.clone(), view()).unwrap();
    assert_eq!(*empty.instance(), far);
}

#[test]
fn grouping_makes_one_object_and_ungrouping_parts_it() {
    let mut editor =
        drawing(&[], &[[0.0, 0.0, 1.0, 0.0], [0.0, 1.0, 1.0, 1.0], [0.0, 2.0, 1.0, 2.0]]);
    editor.select(segment(0), false);
    assert!(editor.run(Command::Group, view()).is_err());
    editor.select(segment(2), true);
    run(&mut editor, Command::Group);
    assert_eq!(objects(editor.instance()).len(), 2);
    editor.select(segment(2), false);
    run(&mut editor, Command::SelectGroups);
    assert_eq!(editor.selection().segments, [SegmentId(0), SegmentId(2)]);
    run(&mut editor, Command::Ungroup);
    assert_eq!(objects(editor.instance()).len(), 3);
}

#[test]
fn typed_values_are_read_as_people_write_them() {
    let mut editor = drawing(&[[0.0, 0.0], [1.0, 0.0]], &[]);
    run(&mut editor, Command::SelectAll);
    for (text, shown) in [(" 2,5 ", "2.5"), ("0,125", "0.125"), ("1/4", "0.25"), ("-0", "0")] {
        editor.set_field(None, Field::Weight, text).unwrap();
        assert_eq!(editor.field(None, Field::Weight).unwrap(), shown);
    }
    editor.set_field(Some(point(1)), Field::Mass, "1 / 3").unwrap();
    assert_eq!(editor.field(Some(point(1)), Field::Mass).unwrap(), "1/3");
    assert_eq!(editor.field(None, Field::Mass), None);
}

#[test]
fn a_bad_value_names_its_cause_and_changes_nothing() {
    let mut editor = drawing(&[[0.0, 0.0]], &[[1.0, 1.0, 1.0, 1.0]]);
    let cases = [
        (point(0), Field::Weight, "-2", "point 0: the weight is -2, and must not be negative"),
        (point(0), Field::Weight, "heavy", "point 0: the weight \"heavy\" is not a number"),
        (point(0), Field::Weight, "inf", "is not a number"),
        (point(0), Field::Weight, "", "the weight is empty"),
        (point(0), Field::Weight, "1,500", "write 1500 or 1.500"),
        (point(0), Field::Mass, "3/2", "must be between 0 and 1"),
        (point(0), Field::Mass, "1/0", "divides by zero"),
        (point(0), Field::X, "2e9", "must be at most 1e9 in size"),
        (segment(0), Field::Kind, "line", "segment 0: a line needs two different ends"),
    ];
    for (target, field, text, cause) in cases {
        let message = editor.set_field(Some(target), field, text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert!(!editor.can_undo());
}

#[test]
fn the_first_typed_mass_keeps_the_lps_on_the_other_points() {
    let instance = fractional_instance(Shape::SMALL, &mut Random::new(1));
    let (incidence, solved) = testing::run(&instance, &testing::seeded(0));
    let mut masses = solved.fractional.mass;
    let paid_for = |p: usize| masses[p] > 0 && instance.points[p].weight > 0.0;
    let lowered = (0..masses.len()).find(|&p| paid_for(p)).unwrap();
    let mut editor = Editor::new(instance.clone());
    editor.set_first_mass(Some(point(lowered as u32)), "0", &masses).unwrap();
    masses[lowered] = 0;
    assert_eq!(as_written(editor.instance(), &incidence), masses);

    // An optimum has no mass to spare.
    assert!(!short_objects(editor.instance(), &incidence).is_empty());
    run(&mut editor, Command::TopUpMasses);
    assert!(given_masses(editor.instance(), &incidence).is_ok());
    run(&mut editor, Command::ClearMasses);
    assert_eq!(*editor.instance(), instance);
}

#[test]
fn a_title_is_an_edit_that_leaves_the_figure_alone() {
    let mut editor = drawing(&[[0.0, 0.0]], &[]);
    let before = (editor.revision(), editor.figure_revision());
    editor.set_text(" Odd cycle ", "");
    assert_eq!(editor.instance().title, "Odd cycle");
    assert!(editor.revision() != before.0 && editor.figure_revision() == before.1);
}

#[test]
fn kept_names_outlast_a_deletion_and_are_never_given_twice() {
    let mut editor = drawing(&[[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]], &[]);
    let labels = |editor: &super::Editor| {
        let points = editor.instance().points.iter();
        points.map(|point| point.label.as_deref().unwrap_or("-")).collect::<Vec<_>>().join(" ")
    };
    run(&mut editor, Command::KeepNames);
    assert_eq!(labels(&editor), "p0 p1 p2");
    editor.select(super::point(0), false);
    run(&mut editor, Command::Delete);
    run(&mut editor, Command::AddPoint);
    assert_eq!(labels(&editor), "p1 p2 p3");
    // A second time there is nothing to do, and nothing to undo.
    run(&mut editor, Command::KeepNames);
    (0..3).for_each(|_| _ = run(&mut editor, Command::Undo));
    assert_eq!(labels(&editor), "- - -");
}
