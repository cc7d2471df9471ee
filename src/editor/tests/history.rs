use super::*;
use crate::editor::history::MAX_HISTORY_BYTES;
use crate::editor::{Field, Selection};
use crate::random::Random;
use crate::testing::{Shape, random_instance};

const TOOLS: [Tool; 6] =
    [Tool::Select, Tool::Select, Tool::Point, Tool::Segment, Tool::Line, Tool::Erase];
const COMMANDS: [Command; 14] = [
    Command::SelectAll,
    Command::SelectGroups,
    Command::Delete,
    Command::Duplicate,
    Command::Group,
    Command::Ungroup,
    Command::AddPoint,
    Command::AddSegment,
    Command::PointsAtCrossings,
    Command::JoinNeighbours,
    Command::FillEmptySegments,
    Command::SnapNearMisses,
    Command::TopUpMasses,
    Command::ClearMasses,
];
const FIELDS: [Field; 7] =
    [Field::X, Field::Y2, Field::Weight, Field::Label, Field::Mass, Field::Group, Field::Kind];
const TEXTS: [&str; 8] = ["", "0", "2", "1/3", "-1", "line", "1e9", "nan"];

fn one_of<T: Copy>(items: &[T], random: &mut Random) -> T {
    items[random.index(items.len())]
}

/// Its target may be past the end of the drawing, as a stale one is.
fn random_pointer(random: &mut Random) -> Pointer {
    let [x, y] = [(); 2].map(|()| random.between(-10, 50) as f64 / 10.0);
    let number = random.below(14) as u32;
    let target = one_of(&[None, Some(point(number)), Some(segment(number))], random);
    let [shift, free, alone] = [(); 3].map(|()| random.chance(0.2));
    Pointer { target, shift, free, alone, ..pointer(x, y) }
}

/// One whole gesture or command. Gives whether it was accepted.
fn random_edit(editor: &mut Editor, random: &mut Random) -> bool {
    let accepted = match random.below(13) {
        0..=4 => {
            let tool = one_of(&TOOLS, random);
            editor.press(tool, random_pointer(random));
            (0..random.below(4)).for_each(|_| editor.point_at(tool, random_pointer(random)));
            random.chance(0.8) && editor.release().is_ok()
        }
        5..=7 => editor.run(one_of(&COMMANDS, random), view()).is_ok(),
        8 | 9 => {
            let target = random_pointer(random).target;
            editor.set_field(target, one_of(&FIELDS, random), one_of(&TEXTS, random)).is_ok()
        }
        10 => {
            let steps = [random.between(-1, 1), random.between(-1, 1)];
            editor.nudge(steps, PIXEL, true).and_then(|()| editor.release()).is_ok()
        }
        11 => editor.paste(random_instance(Shape::SMALL, random), view()).is_ok(),
        _ => {
            match random.below(3) {
                0 => editor.replace(random_instance(Shape::SMALL, random)),
                1 => editor.set_text(one_of(&TEXTS, random), ""),
                _ => return editor.set_first_mass(None, "1/2", &[random.below(1000)]).is_ok(),
            }
            true
        }
    };
    editor.cancel();
    accepted
}

#[test]
fn any_sequence_of_edits_undos_and_redos_matches_a_list_of_snapshots() {
    let mut steps = 0;
    for seed in 0..120 {
        let mut random = Random::new(seed);
        let shape = Shape { directions: 4, union_size: 1 + random.index(2), ..Shape::SMALL };
        let mut editor = Editor::new(random_instance(shape, &mut random));
        let (mut snapshots, mut now) = (vec![editor.instance().clone()], 0usize);
        for _ in 0..40 {
            let (revision, before) = (editor.revision(), editor.instance().clone());
            if random.chance(0.2) {
                editor.undo();
                now = now.saturating_sub(1);
            } else if random.chance(0.15) {
                editor.redo();
                now = (now + 1).min(snapshots.len() - 1);
            } else if random_edit(&mut editor, &mut random) && *editor.instance() != before {
                now += 1;
                snapshots.splice(now.., [editor.instance().clone()]);
                steps += 1;
            }
            assert_eq!(*editor.instance(), snapshots[now], "seed {seed}");
            assert!(*editor.instance() == before || editor.revision() != revision);
            assert_eq!(
                (editor.can_undo(), editor.can_redo()),
                (now > 0, now + 1 < snapshots.len())
            );
            editor.instance().validate().unwrap();
            assert_sound(editor.selection(), editor.instance());
        }
        for snapshot in snapshots[..now].iter().rev() {
            editor.undo();
            assert_eq!(editor.instance(), snapshot);
        }
        for snapshot in &snapshots[1..] {
            editor.redo();
            assert_eq!(editor.instance(), snapshot);
        }
    }
    assert!(steps > 1000, "only {steps} edits changed anything");
}

fn assert_sound(Selection { points, segments }: &Selection, instance: &Instance) {
    assert!(points.is_sorted_by(|a, b| a < b) && segments.is_sorted_by(|a, b| a < b));
    assert!(points.iter().all(|id| id.index() < instance.points.len()));
    assert!(segments.iter().all(|id| id.index() < instance.segments.len()));
}

fn undo_depth(editor: &mut Editor) -> usize {
    std::iter::from_fn(|| editor.can_undo().then(|| editor.undo())).count()
}

#[test]
fn a_large_drawing_keeps_every_small_step_and_forgets_old_large_ones() {
    let points = (0..100_000).map(|i| Point::new(Position::grid(i % 400, i / 400), 1.0));
    let mut editor = Editor::new(Instance::new(points.collect(), Vec::new()));
    for weight in 2..1002 {
        editor.set_field(Some(point(7)), Field::Weight, &weight.to_string()).unwrap();
    }
    assert_eq!(undo_depth(&mut editor), 1000);

    run(&mut editor, Command::SelectAll);
    let fitting = MAX_HISTORY_BYTES / (100_000 * size_of::<Point>());
    for _ in 0..fitting + 2 {
        editor.nudge([1, 0], PIXEL, false).and_then(|()| editor.release()).unwrap();
    }
    assert!((fitting / 2..=fitting).contains(&undo_depth(&mut editor)));
}

#[test]
fn an_examples_notes_go_with_its_first_edit_and_come_back_on_undo() {
    let example = crate::gallery::examples()[0].instance().unwrap();
    let mut editor = Editor::new(example.clone());
    editor.set_text("Week 3", &example.notes);
    assert_eq!(editor.instance().notes, example.notes);
    editor.set_field(Some(point(0)), Field::Weight, "9").unwrap();
    assert_eq!(editor.instance().notes, "");
    editor.undo();
    assert_eq!(
        (&editor.instance().notes, &editor.instance().points),
        (&example.notes, &example.points)
    );
    editor.redo();
    editor.set_text("Week 3", "Mine");
    editor.set_field(Some(point(0)), Field::Weight, "8").unwrap();
    assert_eq!(editor.instance().notes, "Mine");
}

#[test]
fn the_notes_of_an_example_in_an_old_link_go_with_its_first_edit_too() {
    let mut editor = Editor::new(crate::gallery::examples()[0].instance().unwrap());
    let former = "A linear program (LP) buys halves and thirds of points. Random shifts round them \
        to whole picks, and other shifts give another cost.";
    editor.set_text("Halves and thirds", former);
    editor.set_field(Some(point(0)), Field::Weight, "9").unwrap();
    assert_eq!(editor.instance().notes, "");
}

#[test]
fn an_edited_example_says_so_in_its_title_once() {
    let example = crate::gallery::examples()[0].instance().unwrap();
    let mut editor = Editor::new(example.clone());
    for weight in ["9", "8"] {
        editor.set_field(Some(point(0)), Field::Weight, weight).unwrap();
        assert_eq!(editor.instance().title, format!("{} (edited)", example.title));
    }
    editor.undo();
    editor.undo();
    assert_eq!(editor.instance(), &example);
}
