use super::{assert_mentions, read, refusal, sketch, warnings};
use crate::format::{ReadOptions, json};
use crate::instance::Instance;

const MEANT: &str = "1,2:5 3,2:7 | 0,2-4,2";
const SEGMENTS: &str = r#""segments": [{"from": [0, 2], "to": [4, 2]}]"#;

#[test]
fn plain_arrays_and_usual_keys_are_read() {
    let texts = [
        r#"{"points": [[1, 2, 5], [3, 2, 7]], "segments": [[0, 2, 4, 2]]}"#.into(),
        r#"{"points": [[1, 2, 5, "a"], [3, 2, "b", 7]], "segments": [[[0, 2], [4, 2]]]}"#.into(),
        r#"{"Points": [[[1, 2], 5], [[3, 2], 7]], "Segments": [{"x0": 0, "y0": 2, "x1": 4, "y1": 2}]}"#.into(),
        r#"[[[1, 2, 5], [3, 2, 7]], [[0, 2, 4, 2]]]"#.into(),
        r#"[["x", "y", "w", "x2", "y2"], [1, 2, 5], [3, 2, 7], [0, 2, null, 4, 2]]"#.into(),
        format!(r#"{{"points": [[1, 2], [3, 2]], "weights": [5, 7], {SEGMENTS}}}"#),
        format!(r#"{{"points": [{{"x": 1, "y": 2}}, {{"x": 3, "y": 2}}], "w": [5, 7], {SEGMENTS}}}"#),
        format!(r#"{{"points": [{{"x": 1, "y": 2, "cost": 5}}, {{"x": 3, "y": 2, "cost": 7}}], {SEGMENTS}}}"#),
    ];
    for text in texts {
        assert_eq!(sketch(&read(&text)), MEANT, "{text}");
    }
    let ends = r#""start": {"y": 2, "x": 0}, "end": [4, 2], "line": true, "group": "NA""#;
    let text = format!(r#"{{"title": "T", "points": [[1.234, 2]], "segments": [{{{ends}}}]}}"#);
    assert_eq!(
        (sketch(&read(&text)), read(&text).title),
        ("1.234,2:1 | 0,2=4,2:NA".into(), "T".into())
    );
}

#[test]
fn points_and_segments_may_be_two_files() {
    let pairs = [
        ["[[1, 2, 5], [3, 2, 7]]", "[[[0, 2], [4, 2]]]"],
        [r#"{"segments": [[0, 2, 4, 2]]}"#, r#"{"points": [[1, 2, 5], [3, 2, 7]]}"#],
        ["x;y;cost\n1;2;5\n3;2;7", r#"[{"from": [0, 2], "to": [4, 2]}]"#],
    ];
    for pair in pairs {
        let both = Instance::read_files(&pair.map(str::as_bytes), &ReadOptions::default());
        assert_eq!(sketch(&both.unwrap().0), MEANT, "{pair:?}");
    }
    assert_mentions(&refusal(r#"{"points": [[1, 2]], "edges": []}"#), &["\"segments\" is missing"]);
}

#[test]
fn arrays_with_no_one_reading_are_refused() {
    let with = |points: &str, rest: &str| refusal(format!(r#"{{"points": {points}, {rest}}}"#));
    assert_mentions(&with("[[0, 0], [1, 0]]", r#""segments": [[0, 1]]"#), &["segment 0", "ends"]);
    assert_mentions(&with("[[0, 0],\n]", SEGMENTS), &["line 2", "not valid JSON"]);
    assert_mentions(&refusal("// mine\n[[0, 0]]"), &["comment"]);
    assert_mentions(&with("[[0, 0, 5, 6]]", SEGMENTS), &["weights might be"]);
    assert_mentions(&with("[[0, 0], [1]]", SEGMENTS), &["point 1", "y is missing"]);
    assert_mentions(&with("[[0, 0]]", r#""segments": [[0, 0, 1]]"#), &["segment 0", "y2"]);
    assert_mentions(&with("[[0, 0]]", &format!(r#""weights": [1, 2], {SEGMENTS}"#)), &["1 number"]);
}

#[test]
fn a_missing_weight_is_1_with_a_warning_in_a_file_and_a_fault_in_a_program() {
    for gap in ["null", "NaN", "\"NA\"", "\"\""] {
        let points =
            format!(r#"[{{"x": 1, "y": 2, "weight": {gap}}}, {{"x": 3, "y": 2, "weight": 7}}]"#);
        let text = format!(r#"{{"title": "NaN", "points": {points}, {SEGMENTS}}}"#);
        assert_eq!(
            (sketch(&read(&text)), read(&text).title),
            ("1,2:1 3,2:7 | 0,2-4,2".into(), "NaN".into())
        );
        assert_eq!(warnings(&text), "point 0: the weight is missing, and was taken as 1");
        assert!(json::read(&text).is_err());
    }
}

#[test]
fn an_unknown_key_is_warned_of_and_can_be_mapped() {
    let points = r#"[{"x": 1, "y": 2, "toll": 5}, {"x": 3, "y": 2, "toll": 7}]"#;
    let text = format!(r#"{{"points": {points}, {SEGMENTS}}}"#);
    assert_mentions(&warnings(&text), &["unknown key \"toll\""]);
    let options =
        ReadOptions { columns: vec![("toll".into(), "weight".into())], ..Default::default() };
    assert_eq!(sketch(&Instance::read_files(&[text.as_bytes()], &options).unwrap().0), MEANT);
}
