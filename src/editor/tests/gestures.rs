use super::*;
use crate::editor::drag::MOST_LIVE;

fn corner() -> Editor {
    drawing(&[[0.0, 0.0], [3.0, 0.0], [0.0, 2.0]], &[[0.0, 0.0, 3.0, 0.0], [0.0, 2.0, 0.0, 0.0]])
}

#[test]
fn rough_strokes_become_axis_parallel_or_diagonal() {
    let strokes = [
        ([8.1, 1.4], [8.0, 0.0]),
        ([-0.9, -5.1], [0.0, -5.0]),
        ([6.1, -5.4], [6.0, -6.0]),
        ([4.1, 1.9], [4.0, 2.0]),
    ];
    for ([x, y], [end_x, end_y]) in strokes {
        let mut editor = Editor::default();
        drag(&mut editor, Tool::Segment, pointer(0.2, -0.1), pointer(x, y));
        assert_eq!(segments(&editor), [[0.0, 0.0, end_x, end_y]]);
    }
}

#[test]
fn a_shallow_stroke_ends_on_a_point_unless_shift_is_held() {
    let mut editor = drawing(&[[0.0, 0.0], [8.0, 1.0]], &[]);
    let end = pointer(8.05, 0.95);
    drag(&mut editor, Tool::Segment, pointer(0.0, 0.0), end);
    drag(&mut editor, Tool::Line, pointer(0.0, 0.0), Pointer { shift: true, ..end });
    assert_eq!(segments(&editor), [[0.0, 0.0, 8.0, 1.0], [0.0, 0.0, 8.0, 0.0]]);
    assert!(editor.instance().segments[1].line);
}

#[test]
fn two_clicks_draw_a_segment_and_two_in_one_place_draw_nothing() {
    let mut editor = Editor::default();
    for x in [1.0, 1.0, 2.0, 5.0] {
        click(&mut editor, Tool::Segment, pointer(x, 0.0));
    }
    assert_eq!(segments(&editor), [[2.0, 0.0, 5.0, 0.0]]);
}

#[test]
fn a_second_click_in_one_place_selects_the_point_there() {
    let mut editor = corner();
    click(&mut editor, Tool::Point, pointer(2.7, 0.3));
    assert_eq!((points(&editor).len(), &editor.selection().points[..]), (3, &[PointId(1)][..]));
}

#[test]
fn ends_follow_a_dragged_point_unless_it_goes_alone() {
    let mut editor = corner();
    drag(&mut editor, Tool::Select, over(point(0), 0.1, 0.0), pointer(-1.0, 1.1));
    assert_eq!(segments(&editor), [[-1.0, 1.0, 3.0, 0.0], [0.0, 2.0, -1.0, 1.0]]);
    editor.undo();
    let alone = Pointer { alone: true, ..over(point(0), 0.1, 0.0) };
    drag(&mut editor, Tool::Select, alone, pointer(-1.0, 1.1));
    assert_eq!((points(&editor)[0], segments(&editor)), ([-1.0, 1.0], segments(&corner())));
}

#[test]
fn ends_stay_with_a_point_that_stays() {
    let mut editor = drawing(&[[0.0, 0.0], [0.0, 0.0]], &[[0.0, 0.0, 1.0, 0.0]]);
    drag(&mut editor, Tool::Select, over(point(1), 0.0, 0.0), pointer(0.0, 2.0));
    assert_eq!((points(&editor)[1], segments(&editor)[0]), ([0.0, 2.0], [0.0, 0.0, 1.0, 0.0]));
}

#[test]
fn a_segment_moves_whole_and_a_selected_one_gives_up_its_end() {
    let mut editor = corner();
    drag(&mut editor, Tool::Select, over(segment(0), 1.4, 0.0), pointer(1.5, 2.1));
    assert_eq!(segments(&editor)[0], [0.0, 2.0, 3.0, 2.0]);
    drag(&mut editor, Tool::Select, over(point(2), 0.0, 2.0), pointer(-2.1, 2.6));
    assert_eq!(segments(&editor)[0], [-2.0, 2.0, 3.0, 2.0]);
    assert_eq!(points(&editor), points(&corner()));
}

#[test]
fn a_drag_shows_at_once_and_cancelling_leaves_no_trace() {
    let mut editor = corner();
    editor.press(Tool::Select, over(point(1), 3.0, 0.0));
    let mut revisions = vec![editor.revision()];
    for x in [4.0, 4.1, 5.0] {
        editor.point_at(Tool::Select, pointer(x, 0.0));
        revisions.push(editor.revision());
    }
    revisions.dedup();
    assert_eq!((revisions.len(), points(&editor)[1], editor.has_moved()), (3, [5.0, 0.0], true));
    editor.cancel();
    assert_eq!(editor.instance(), corner().instance());
    assert!(editor.selection().is_empty() && !editor.can_undo());
}

#[test]
fn a_drag_that_comes_back_is_no_edit_even_off_the_grid() {
    let mut editor = drawing(&[[0.0, 0.0], [1.234_567, 0.765_432_1]], &[]);
    editor.press(Tool::Select, over(point(1), 1.23, 0.77));
    editor.point_at(Tool::Select, pointer(4.0, 4.0));
    editor.point_at(Tool::Select, pointer(1.3, 0.8));
    editor.release().unwrap();
    assert_eq!((points(&editor)[1], editor.can_undo()), ([1.234_567, 0.765_432_1], false));
}

#[test]
fn a_box_selects_what_is_wholly_inside_and_shift_adds_or_removes() {
    let mut editor = corner();
    drag(&mut editor, Tool::Select, pointer(1.0, 3.0), pointer(-1.0, -1.0));
    assert_eq!(editor.selection().points, [PointId(0), PointId(2)]);
    assert_eq!(editor.selection().segments, [SegmentId(1)]);
    drag(
        &mut editor,
        Tool::Select,
        Pointer { shift: true, ..pointer(2.0, 1.0) },
        pointer(4.0, -1.0),
    );
    click(&mut editor, Tool::Select, Pointer { shift: true, ..over(point(0), 0.0, 0.0) });
    assert_eq!(editor.selection().points, [PointId(1), PointId(2)]);
    click(&mut editor, Tool::Select, over(point(2), 0.0, 2.0));
    assert_eq!(editor.selection().len(), 1);
}

#[test]
fn one_sweep_of_the_eraser_is_one_step() {
    let mut editor = corner();
    drag(&mut editor, Tool::Erase, over(point(0), 0.0, 0.0), over(segment(1), 0.0, 1.0));
    assert_eq!((points(&editor).len(), segments(&editor).len()), (2, 1));
    editor.undo();
    assert_eq!(editor.instance(), corner().instance());
}

#[test]
fn a_held_arrow_key_is_one_step_and_stops_at_the_limit() {
    let mut editor = drawing(&[[999_999_998.0, 0.0], [999_999_997.0, 0.0]], &[]);
    editor.select(point(0), false);
    let outcomes = [(); 3].map(|()| editor.nudge([1, 0], PIXEL, true).is_ok());
    editor.release().unwrap();
    assert_eq!((outcomes, points(&editor)[0]), ([true, true, false], [1e9, 0.0]));
    editor.undo();
    assert_eq!((points(&editor)[0], editor.can_undo()), ([999_999_998.0, 0.0], false));
}

#[test]
fn a_large_drawing_shows_a_ghost_and_ends_as_a_small_one_does() {
    let (from, to) = (over(point(1), 3.0, 0.0), pointer(5.1, 0.9));
    let mut small = corner();
    drag(&mut small, Tool::Select, from, to);

    let mut instance = corner().instance().clone();
    let far_away = (0..MOST_LIVE as i64).map(|x| Point::new(Position::grid(x, 100), 1.0));
    instance.points.extend(far_away);
    let mut large = Editor::new(instance.clone());
    large.press(Tool::Select, from);
    large.point_at(Tool::Select, to);
    assert_eq!(*large.instance(), instance);
    assert_eq!(large.draft().ghost.segments, small.instance().segments[..1]);
    large.release().unwrap();
    assert_eq!((&points(&large)[..3], segments(&large)), (&points(&small)[..], segments(&small)));
    large.undo();
    assert_eq!(*large.instance(), instance);
}

#[test]
fn retracting_a_move_under_way_spares_the_step_before_it() {
    let mut editor = corner();
    click(&mut editor, Tool::Point, pointer(7.0, 7.0));
    let before = editor.instance().clone();
    editor.press(Tool::Select, over(point(1), 3.0, 0.0));
    editor.point_at(Tool::Select, pointer(5.0, 0.0));
    editor.retract();
    assert_eq!(*editor.instance(), before);
    editor.retract();
    assert_eq!((editor.instance(), editor.can_redo()), (corner().instance(), false));
}

#[test]
fn a_click_on_the_end_of_the_selected_segment_selects_the_point_there() {
    let mut editor = drawing(&[[0.0, 0.0], [4.0, 0.0]], &[[0.0, 0.0, 4.0, 0.0]]);
    for tool in [Tool::Select, Tool::Point] {
        editor.select(segment(0), false);
        click(&mut editor, tool, over(point(1), 4.0, 0.0));
        assert_eq!(editor.selection(), &crate::editor::Selection::of(point(1)));
    }
}

#[test]
fn a_drag_replaces_a_stroke_that_a_click_began_but_a_slip_does_not() {
    for (lifted, expected) in [(6.0, [2.0, 0.0, 6.0, 0.0]), (2.1, [0.0, 3.0, 2.0, 0.0])] {
        let mut editor = drawing(&[[0.0, 3.0], [2.0, 0.0], [6.0, 0.0]], &[]);
        click(&mut editor, Tool::Segment, pointer(0.0, 3.0));
        drag(&mut editor, Tool::Segment, pointer(2.0, 0.0), pointer(lifted, 0.0));
        assert_eq!(segments(&editor), [expected]);
    }
}
