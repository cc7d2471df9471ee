use super::{assert_mentions, read, refusal};
use crate::format::csv::TextCell;
use crate::instance::Instance;

const CLEAN: &str = "kind,x,y,x2,y2,weight,label\npoint,0.5,0,,,2.25,café\nsegment,0,0,1.5,0,,\n";

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let clean = read(CLEAN);
    assert_eq!((clean.points[0].at.x(), clean.points[0].weight), (0.5, 2.25));
    assert_eq!(clean.points[0].label.as_deref(), Some("café"));
    assert_eq!(clean.segments[0].to.x(), 1.5);
    let texts = [
        format!("\u{feff}{CLEAN}"),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\n,,,,,,\n\n"),
        CLEAN.replace(',', "\t"),
        format!("```csv\n{CLEAN}```\n"),
        CLEAN.replace("label\n", "label\n,m,m,m,m,€,\n"),
        CLEAN.replace("2.25", "9/4"),
        CLEAN.replace(',', ";").replace('.', ","),
        CLEAN.replace("2.25", "\"2.25\""),
        CLEAN.replace("kind,x,y,x2", " KIND , X,Y ,X 2"),
        "label,weight,y2,x2,y,x\ncafé,2.25,,,0,0.5\n,,0,1.5,0,0".into(),
    ];
    for text in texts {
        assert_eq!(read(&text), clean, "{text:?}");
    }
    let titled = Instance { title: "My streets".into(), ..clean.clone() };
    assert_eq!(
        read(format!(
            "title,{}",
            CLEAN.replacen('\n', "\nMy streets\n", 1).replace("\np", "\n,p").replace("\ns", "\n,s")
        )),
        titled
    );
    assert_eq!(read(format!("My streets\n\n{CLEAN}")), titled);
    let units = || "\u{feff}".encode_utf16().chain(CLEAN.encode_utf16());
    assert_eq!(read(units().flat_map(u16::to_le_bytes).collect::<Vec<_>>()), clean);
    assert_eq!(read(units().flat_map(u16::to_be_bytes).collect::<Vec<_>>()), clean);

    let western: Vec<_> = CLEAN.chars().map(|c| c as u8).collect();
    let (instance, warnings) = Instance::read(&western).unwrap();
    assert_eq!(instance, clean);
    assert_mentions(&warnings[0], &["1252"]);
}

#[test]
fn a_wrong_table_is_told_the_row_and_the_cause() {
    assert_mentions(&refusal(CLEAN.replace("2.25", "-2")), &["row 2", "negative"]);
    assert_mentions(&refusal(CLEAN.replace("2.25", "heavy")), &["row 2", "heavy", "not a number"]);
    assert_mentions(&refusal(CLEAN.replace("segment", "arc")), &["row 3", "arc"]);
    assert_mentions(&refusal(CLEAN.replace("1.5", "")), &["row 3", "x2"]);
    assert_mentions(&refusal("a,b\n1,2"), &["header", "x and y"]);
}

#[test]
fn wrong_json_is_told_the_line_and_the_cause() {
    let with = |point: &str| refusal(format!("{{\"segments\": [],\n\"points\": [{point}]}}"));
    assert_mentions(&with(r#"{"x": 0, "y": 0, "weight": -1}"#), &["point 0", "line 2", "negative"]);
    assert_mentions(&with(r#"{"x": 0, "y": 0, "weight": "a"}"#), &["weight", "not a number"]);
    assert_mentions(&with(r#"{"x": 0}"#), &["point 0", "\"y\" is missing"]);
    assert_mentions(&with(r#"{"x": 2e9, "y": 0}"#), &["1e9"]);
    assert_mentions(&refusal(r#"{"points": [{"x": 0,"#), &["cut off"]);
    assert_mentions(&refusal(r#"{"points": 3, "version": 2}"#), &["version 2", "newer"]);
    let (_, warnings) = Instance::read(br#"{"points": [], "segments": [], "colour": 1}"#).unwrap();
    assert_mentions(&warnings[0], &["colour"]);
}

#[test]
fn a_spreadsheet_is_never_given_a_formula() {
    for (text, cell) in [("=1+1", "'=1+1"), ("@a", "'@a"), ("-x", "'-x"), ("a=b", "a=b")] {
        assert_eq!(TextCell(text).to_string(), cell);
    }
}

#[test]
fn unknown_columns_are_named_in_one_warning() {
    let (_, warnings) = Instance::read(b"id,x,y,colour\n7,0,0,red").unwrap();
    assert_eq!(warnings.len(), 1);
    assert_mentions(&warnings[0], &["\"id\" and \"colour\" were ignored"]);
}
