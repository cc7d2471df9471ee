//! The command line, as a script uses it.
#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

struct Ran {
    status: i32,
    out: String,
    error: String,
}

fn hitseg(arguments: &str, input: &str) -> Ran {
    let mut child = Command::new(env!("CARGO_BIN_EXE_hitseg"))
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // Bad usage ends the command before it reads.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [out, error] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    Ran { status: output.status.code().unwrap(), out, error }
}

fn output(arguments: &str, input: &str) -> String {
    let ran = hitseg(arguments, input);
    assert_eq!(ran.status, 0, "{arguments}: {}", ran.error);
    ran.out
}

fn solved(options: &str, input: &str) -> Value {
    serde_json::from_str(&output(format!("solve - --json {options}").trim(), input)).unwrap()
}

#[test]
fn the_result_has_the_documented_keys() {
    let result = solved("--shifts 0,0,0,0", include_str!("cases/gap.json"));
    assert_eq!(result["method"], "round");
    assert_eq!(result["phase_one"], json!([0, 2, 4, 6, 8, 10, 12, 14]));
    assert_eq!(result["repair"].as_array().unwrap().len(), 2);
    assert_eq!([&result["cost"], &result["expected"]], [10.0; 2]);
    assert_eq!([&result["lp"]["value"], &result["lp"]["lower_bound"]], [8.0; 2]);
    assert_eq!(result["lp"]["mass"], json!(vec![0.5; 16]));
    assert_eq!((&result["optimal"], &result["warnings"]), (&json!(false), &json!([])));
}

#[test]
fn a_reported_seed_repeats_its_run() {
    let instance = output("generate windows --points 120", "");
    let first = solved("", &instance);
    assert_eq!(solved(&format!("--seed {}", first["seed"]), &instance), first);
}

#[test]
fn version_1_links_replay_their_runs() {
    for line in include_str!("frozen/v1/links.txt").lines() {
        let [method, cost, selected, link] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        let result = solved("", link);
        assert_eq!(result["method"], method);
        assert_eq!(result["cost"], cost.parse::<f64>().unwrap());
        assert_eq!(result["selected"].to_string(), format!("[{selected}]"));
    }
}

#[test]
fn a_link_and_a_table_hold_the_same_problem() {
    let instance = include_str!("cases/given-mass.json");
    let result = solved("--seed 3", instance);
    assert_eq!(solved("--seed 3", &output("export - --format csv", instance)), result);
    let link = output("link - --seed 3 --base https://example.org/page/", instance);
    assert!(link.starts_with("https://example.org/page/#v1."));
    assert_eq!(solved("", &link), result);
}

#[test]
fn compare_lists_every_method_that_applies() {
    let table = output("compare - --seed 1", &output("generate gap", ""));
    for method in hitseg::Method::ALL {
        assert!(table.lines().any(|line| line.starts_with(&method.to_string())), "{table}");
    }
    assert!(table.contains("LP 8, OPT 10"));
    // Every shift costs 10 on this instance.
    let expected = table.lines().find(|line| line.starts_with("  expected")).unwrap();
    assert!(expected.split_whitespace().take(4).eq(["expected", "10", "1.250", "1.000"]));
    let table = output("compare -", include_str!("cases/given-mass.json"));
    assert!(table.contains("masses 79.333, OPT 56"), "{table}");
}

#[test]
fn bad_input_exits_with_1_and_bad_usage_with_2() {
    let near_miss = "x,y,x2,y2\n1,0.0001\n0,0,2,0";
    let weighted = include_str!("cases/streets.json");
    let cases = [
        ("solve -", near_miss, 1, "misses point 0"),
        ("solve -", "{", 1, "cut off"),
        ("solve no-such-file.json", "", 1, "no-such-file.json"),
        ("solve - --method local-search", weighted, 1, "weight"),
        ("solve - --shifts 0.5", weighted, 1, "shifts"),
        ("generate three-slopes --graph 1-2,2-3", "", 1, "vertex"),
        ("solve - --method magic", "", 2, "magic"),
        ("solve - --gap 2", "", 2, "--gap"),
        ("solve", "", 2, "FILE"),
    ];
    for (arguments, input, status, cause) in cases {
        let ran = hitseg(arguments, input);
        assert_eq!((ran.status, ran.out.as_str()), (status, ""), "{arguments}");
        assert!(ran.error.contains(cause), "{arguments}: {}", ran.error);
    }
}
