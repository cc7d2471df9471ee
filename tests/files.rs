//! Files as other programs save them: each gives what its author meant, or is told why not.
#![cfg(feature = "cli")]

use std::collections::BTreeMap;
use std::fs;
use std::process::Command;

use hitseg::Instance;
use serde_json::Value;

/// The optimum and the warnings, or the error.
fn solve(arguments: &str) -> Result<(f64, String), String> {
    let output = Command::new(env!("CARGO_BIN_EXE_hitseg"))
        .current_dir("tests/files")
        .args(["solve", "--json", "--method", "exact"])
        .args(arguments.split(' '))
        .output()
        .unwrap();
    if !output.status.success() {
        assert_eq!(output.status.code(), Some(1), "{arguments}");
        return Err(String::from_utf8(output.stderr).unwrap());
    }
    let result: Value = serde_json::from_slice(&output.stdout).unwrap();
    Ok((result["cost"].as_f64().unwrap(), result["warnings"].to_string()))
}

fn scratch(name: &str, text: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&path, text).unwrap();
    path
}

#[test]
fn one_instance_reads_the_same_from_every_program() {
    let files: Vec<_> = fs::read_dir("tests/files/streets").unwrap().flatten().collect();
    assert!(files.len() > 25);
    for file in files {
        let name = file.file_name().into_string().unwrap();
        let (instance, _) = Instance::read(&fs::read(file.path()).unwrap()).expect(&name);
        let points: Vec<_> =
            instance.points.iter().map(|p| [p.at.x(), p.at.y(), p.weight]).collect();
        let expected = [[0, 0, 5], [2, 0, 1], [4, 0, 7], [2, 3, 9], [4, 3, 2]];
        assert_eq!(points, expected.map(|point| point.map(f64::from)), "{name}");
        let ends = instance.segments.iter().map(|s| [s.from.x(), s.from.y(), s.to.x(), s.to.y()]);
        let expected = [[0, 0, 4, 0], [2, 0, 2, 3], [4, 0, 4, 3], [2, 3, 4, 3]];
        assert_eq!(ends.collect::<Vec<_>>(), expected.map(|ends| ends.map(f64::from)), "{name}");
        assert!(instance.segments.iter().all(|s| s.group.is_none() && !s.line), "{name}");
        assert_eq!(solve(&format!("streets/{name}")).unwrap().0, 3.0, "{name}");
    }
}

#[test]
fn each_workbook_gives_its_optimum_or_its_refusal() {
    let expected = fs::read_to_string("tests/files/workbooks.json").unwrap();
    for (name, [optimum, told]) in
        serde_json::from_str::<BTreeMap<String, [Value; 2]>>(&expected).unwrap()
    {
        let (cost, words) = match solve(&format!("workbooks/{name}")) {
            Ok((cost, warnings)) => (Some(cost), warnings),
            Err(cause) => (None, cause),
        };
        assert_eq!(cost, optimum.as_f64(), "{name}: {words}");
        assert!(words.contains(told.as_str().unwrap_or("[]")), "{name}: {words}");
    }
}

#[test]
fn what_was_moved_assumed_or_left_out_is_told() {
    let cases = [
        (
            "ipe/dragged-mark.ipe",
            1.0,
            "snapped point 2 from (200.6545, 500.1238) to (200.654, 500.123)",
        ),
        ("ipe/dragged-mark.pdf", 1.0, "snapped point 2"),
        ("ipe/hidden-layer.ipe", 2.0, "1 object on the hidden layer"),
        ("ipe/hidden-layer.pdf", 2.0, "draft"),
        ("ipe/view-transform.ipe", 1.0, "[]"),
        ("ipe/slides.ipe", 2.0, "--page and --view"),
        ("ipe/slides.ipe --view 3", 1.0, "view 3 of 4 on page 2 of 3"),
        ("r-missing-weight.csv", 3.0, "row 2: the weight is missing, and was taken as 1"),
        ("streets/hidden-sheet.xlsx", 3.0, "left out"),
        ("streets/hidden-sheet.ods", 3.0, "left out"),
        ("unclear/two-years.xlsx --sheet 2024 --sheet Segments", 4.0, "2023"),
    ];
    for (arguments, optimum, told) in cases {
        let (cost, warnings) = solve(arguments).unwrap();
        assert_eq!(cost, optimum, "{arguments}");
        assert!(warnings.contains(told), "{arguments}: {warnings}");
    }
}

#[test]
fn a_refusal_names_the_cause() {
    let cases = [
        ("ipe/exported.pdf", "Save as, not Export"),
        ("ipe/slides.ipe --page 4", "--page: there is no page 4: the document has 3 pages"),
        ("ipe/slides.ipe --view 5", "page 2 has 4 views"),
        ("unclear/two-years.xlsx", "--sheet"),
        ("unclear/two-years.xlsx --sheet 2025", "\"2023\", \"2024\" and \"Segments\""),
        ("unclear/formula.xlsx", "row 2: weight is a formula that was saved without its value"),
        ("streets/two-tables.csv --column toll=weight", "no column is named \"toll\""),
        ("streets/two-tables.csv --page 1", "only an Ipe document"),
        ("streets/two-tables.csv streets/cost-column.csv", "each hold points"),
    ];
    for (arguments, cause) in cases {
        let error = solve(arguments).unwrap_err();
        assert!(error.contains(cause), "{arguments}: {error}");
    }
}

#[test]
fn the_flags_that_a_refusal_names_read_the_table() {
    let points = scratch("points.txt", "0 0 5\n2 0 3\n");
    let segments = scratch("segments.txt", "0 0 2 0\n");
    let files = [
        scratch("toll.csv", "x,y,x2,y2,Toll (€)\n0,0,,,5\n2,0,,,3\n0,0,2,0,\n"),
        scratch("ends.csv", "x,y,weight,u,v\n0,0,5,,\n2,0,3,,\n0,0,,2,0\n"),
        scratch(
            "values.json",
            r#"[[0,0,5,"a",null,null],[2,0,3,"b",null,null],[0,0,null,null,2,0]]"#,
        ),
        format!("{points} {segments}"),
    ];
    for files in files {
        let error = solve(&files).unwrap_err();
        let flags = error.split("as with ").nth(1).unwrap().split(',').next().unwrap();
        assert_eq!(solve(&format!("{files} {flags}")).unwrap().0, 3.0, "{error}");
    }
}

#[test]
fn a_point_that_all_but_lies_on_a_segment_is_warned_of_and_can_be_snapped() {
    let file = scratch("gap.csv", "x,y,x2,y2\n0,0\n2,3\n2,0.0001\n0,0,4,0\n2,-1,2,3\n");
    let (cost, warnings) = solve(&file).unwrap();
    assert_eq!(cost, 2.0);
    assert!(warnings.contains("point 2 at (2, 0.0001) almost lies on segment 0"), "{warnings}");
    assert!(warnings.contains("--snap"));
    assert_eq!(solve(&format!("{file} --snap")).unwrap().0, 1.0);
}

#[test]
fn no_reference_case_is_warned_of() {
    for file in fs::read_dir("tests/cases").unwrap().flatten() {
        if file.file_name() != "answers.json" {
            let (_, warnings) = Instance::read(&fs::read(file.path()).unwrap()).unwrap();
            assert_eq!(warnings, [""; 0], "{file:?}");
        }
    }
}
