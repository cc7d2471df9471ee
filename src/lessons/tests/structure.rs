use super::{LADDER, ODD_CYCLE, Sketch, on};

fn assert_facts(sketch: Sketch, facts: &[(&str, &str)]) {
    on(sketch, |board| {
        for (query, text) in facts {
            assert_eq!(board.text(query).unwrap(), *text, "{query}");
        }
    });
}

#[test]
fn the_build_of_a_drawing_matches_a_count_by_hand() {
    assert_facts(
        LADDER,
        &[
            ("directions", "2"),
            ("whole_lines", "0"),
            ("longest", "3"),
            ("names(segment a-g)", "a, d and g"),
            ("unhit(picks)", "4"),
            ("differ(block d / a d g j)", "0"),
            ("differ(block d / a d m)", "3"),
        ],
    );
    let mixed = Sketch { grid: "111 1..", segments: "ac ad! bd", ..ODD_CYCLE };
    assert_facts(mixed, &[("directions", "3"), ("whole_lines", "1"), ("shortest", "2")]);
}

#[test]
fn a_local_optimum_depends_on_the_size_of_a_swap() {
    let path = Sketch { grid: "1.1.1 ..... 1.1..", segments: "ab bc ad de", ..ODD_CYCLE };
    assert_facts(path, &[("improvable(2 a c e)", "0"), ("improvable(3 a c e)", "1")]);
}

#[test]
fn edges_cross_only_where_both_go_on() {
    // The edge c–d crosses a–f and b–g. The others meet at their ends.
    let sketch = Sketch { grid: ".1.1. 1...1 11.1.", segments: "af bg cd ce fg", ..ODD_CYCLE };
    assert_facts(
        sketch,
        &[
            ("crossings(a c g / b d e f)", "2"),
            ("largest_piece(a c g / b d e f)", "4"),
            ("largest_piece(a c g / b d e f / f)", "3"),
        ],
    );
}
