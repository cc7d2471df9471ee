use super::{assert_mentions, read, refusal, sketch, warnings};
use crate::format::ReadOptions;
use crate::geometry::Position;
use crate::instance::Instance;

#[test]
fn marks_and_polylines_are_read_through_their_groups() {
    let file = include_bytes!("../../../tests/frozen/v1/drawing.ipe");
    let (instance, warnings) = Instance::read(file).unwrap();
    let at = Position::grid;
    let points: Vec<_> = instance.points.iter().map(|point| point.at).collect();
    // The second mark is turned a quarter by its own matrix, then doubled and moved by its group's.
    assert_eq!(points, [at(16, 16), at(48, 16), at(48, 64)]);
    let ends: Vec<_> = instance.segments.iter().map(|s| [s.from, s.to]).collect();
    assert_eq!(ends, [[at(16, 16), at(48, 16)], [at(48, 16), at(48, 80)]]);
    assert_mentions(&warnings[0], &["1 text object", "1 curve"]);
}

#[test]
fn other_xml_is_refused_by_name() {
    assert_mentions(&refusal("<svg></svg>"), &["svg", "not Ipe"]);
    assert_mentions(&refusal("<ipe><page>\n<path>0 0 m"), &["line 2", "cut off"]);
}

fn page(objects: &str) -> String {
    format!("<ipe version=\"70218\"><page>{objects}</page></ipe>")
}

fn mark(attributes: &str) -> String {
    format!("<use name=\"mark/disk(sx)\" {attributes}/>")
}

/// The places are those at which `iperender` draws.
#[test]
fn one_view_is_read_as_ipe_shows_it() {
    let shown = |page, view| {
        let file = include_bytes!("../../../tests/files/ipe/slides.ipe");
        let options = ReadOptions { page, view, ..ReadOptions::default() };
        sketch(&Instance::read_files(&[file], &options).unwrap().0)
    };
    let roads = "| 0,32-64,32 32,0-32,64";
    assert_eq!(shown(None, None), format!("0,32:1 32,64:1 {roads}"));
    assert_eq!(shown(Some(1), None), "|");
    assert_eq!(shown(Some(2), Some(1)), roads);
    assert_eq!(shown(Some(2), Some(3)), format!("0,32:1 32,64:1 32,32:1 {roads}"));
    assert_eq!(shown(Some(2), Some(4)), roads);
    let limits = "100,32:1 48,132:1 48,16:1 | 16,16-48,16 100,0-100,32 32,132-64,132";
    assert_eq!(shown(Some(3), None), limits);
}

#[test]
fn an_object_without_a_layer_is_in_that_of_the_one_before() {
    let layers = r#"<layer name="a"/><layer name="b"/>"#;
    let marks =
        [r#"pos="1 0""#, r#"layer="b" pos="2 0""#, r#"pos="3 0""#, r#"layer="a" pos="4 0""#];
    let marks = marks.map(mark).concat();
    assert_eq!(sketch(&read(page(&format!("{layers}{marks}")))), "1,0:1 2,0:1 3,0:1 4,0:1 |");
    let file = page(&format!(r#"{layers}<view layers="b" active="b"/>{marks}"#));
    assert_eq!(sketch(&read(&file)), "2,0:1 3,0:1 |");
    assert_eq!(warnings(&file), "left out 2 objects on the hidden layer \"a\"");
    assert_eq!(sketch(&read(format!("<ipeselection>{marks}</ipeselection>"))).len(), 25);
}

#[test]
fn only_what_six_digits_explain_is_snapped() {
    let with = |path: &str, attributes: &str| {
        sketch(&read(page(&format!("<path>{path}</path>{}", mark(attributes)))))
    };
    let level = "100 500.123 m 300 500.123 l";
    assert_eq!(with(level, r#"pos="200 500.124""#), "200,500.123:1 | 100,500.123-300,500.123");
    assert_eq!(with(level, r#"pos="300.001 500.123""#), "300,500.123:1 | 100,500.123-300,500.123");
    assert_eq!(with(level, r#"pos="200 500.126""#), "200,500.126:1 | 100,500.123-300,500.123");
    let tilted = "100 500.123 m 300 500.124 l";
    assert_eq!(with(tilted, r#"pos="200 500.123""#), "200,500.123:1 | 100,500.123-300,500.123");
    let dragged = r#"matrix="1 0 0 1 9.68741 19.1276" pos="190.313 180.872""#;
    assert_eq!(with("100 100 m 300 300 l", dragged), "200,200:1 | 100,100-300,300");
    // Turned by 30° and back, by two matrices that were each rounded.
    let turned = format!(
        r#"<group matrix="0.866025 0.5 -0.5 0.866025 0 0">{}</group><path>0 700 m 600 700 l</path>"#,
        mark(r#"matrix="0.866025 -0.5 0.5 0.866025 0 0" pos="400 700""#)
    );
    assert_eq!(read(page(&turned)).points[0].at.y(), 700.0);
}

#[test]
fn a_round_clip_hides_what_is_outside_it() {
    let marks = [r#"pos="6 6""#, r#"pos="8 8""#].map(mark).concat();
    let file = page(&format!(r#"<group clip="10 0 0 10 0 0 e">{marks}</group>"#));
    assert_eq!(sketch(&read(&file)), "6,6:1 |");
    assert_mentions(&warnings(&file), &["clipping path hides of 1 object"]);
}

#[test]
fn a_pdf_that_is_cut_or_damaged_is_told_so() {
    let pdf = include_bytes!("../../../tests/files/ipe/dragged-mark.pdf");
    let stream = pdf.windows(10).position(|window| window == b"/Type /Ipe").unwrap();
    assert_mentions(&refusal(&pdf[..stream + 100]), &["cut off"]);
    assert_mentions(&refusal([&pdf[..stream + 100], &pdf[stream + 110..]].concat()), &["damaged"]);
}
