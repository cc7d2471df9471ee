use super::{assert_mentions, read, refusal, sketch, warnings};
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
    for (text, cell) in [
        ("=1+1", "'=1+1"),
        ("@a", "'@a"),
        ("-x", "'-x"),
        ("＝1", "'＝1"),
        ("3/4", "'3/4"),
        ("a=b", "a=b"),
        ("a;=1+1;", "\"a;'=1+1;\""),
        ("a\n \"+1\t@b", "\"a\n' \"\"+1\t'@b\""),
    ] {
        assert_eq!(TextCell(text).to_string(), cell);
    }
}

#[test]
fn every_short_text_is_guarded_wherever_it_is_split_and_reads_back() {
    const SIGNS: [char; 8] = ['=', ';', '\n', '\'', '"', ' ', '1', '/'];
    let label = |number: usize| (0..4).map(|place| SIGNS[number >> (3 * place) & 7]).collect();
    let labels: Vec<String> = (0..8usize.pow(4)).map(label).collect();
    let rows: String = labels.iter().map(|label| format!("0,0,{}\n", TextCell(label))).collect();
    for piece in rows.split([',', ';', '\n']) {
        assert!(!piece.trim_start_matches([' ', '"']).starts_with('='), "{piece}");
    }
    let points = read(format!("x,y,label\n{rows}")).points;
    assert!(points.into_iter().filter_map(|point| point.label).eq(labels));
}

#[test]
fn a_row_of_totals_is_left_out_with_a_warning() {
    let table = "label,weight,x,y,x2,y2\na,1,0,1,,\nb,5,2,1,,\n,,0,1,1,1\n,,0,1,2,1\n";
    for totals in
        ["Total,6,2,4,3,2", "Grand total:,6,,,,", ",6,2,4,3,2", ",6", "Yhteensä,6,2,4,3,2"]
    {
        for gap in ["", "\n"] {
            let text = format!("{table}{gap}{totals}\n");
            assert_eq!(read(&text), read(table), "{text}");
            assert_mentions(&warnings(&text), &["totals", "left out"]);
        }
    }
    let parts = "name,x,y\na,1,1\nb,2,1\nSubtotal,3,2\nc,5,5\nd,1,0\nSubtotal,6,5\nSUMME,9,7\nMean,2.25,1.75";
    assert_eq!(sketch(&read(parts)), "1,1:1 2,1:1 5,5:1 1,0:1 |");
}

#[test]
fn a_point_that_only_looks_like_totals_is_kept() {
    assert_eq!(warnings("x,y\n1,0\n0,1\n1,1"), "");
    assert_eq!(warnings("kind,x,y,label\npoint,1,0,a\npoint,0,1,b\npoint,1,1,Total"), "");
    for table in ["x,y,label\n1,0,a\n0,1,b\n3,3,c\n7,1,Total", "x,y\n1,0\n0,1\n3,3\n4,4"] {
        assert_eq!(read(table).points.len(), 4);
        assert_mentions(&warnings(table), &["row 5", "may be a row of totals"]);
    }
}

#[test]
fn a_column_of_names_gives_the_labels_unless_another_does() {
    for (table, label) in
        [("Name,x,y,Cost\nOslo,0,0,2", "Oslo"), ("name,x,y,w,label\nOslo,0,0,2,a", "a")]
    {
        let point = &read(table).points[0];
        assert_eq!((point.label.as_deref(), point.weight), (Some(label), 2.0));
    }
}

#[test]
fn unknown_columns_are_named_in_one_warning() {
    let (_, warnings) = Instance::read(b"id,x,y,colour\n7,0,0,red").unwrap();
    assert_eq!(warnings.len(), 1);
    assert_mentions(&warnings[0], &["\"id\" and \"colour\" were ignored"]);
}
