//! `hitseg worst-weights`, as a script uses it.
#![cfg(feature = "cli")]

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use hitseg::{Instance, Method, Options};

const GAP: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/gap.json");

fn hitseg(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_hitseg")).args(arguments).output().unwrap()
}

fn ratio_of(instance: &Instance) -> f64 {
    let mut options = Options::default();
    options.method = Method::Exact;
    let solution = hitseg::solve(instance, &options).unwrap();
    solution.cost / solution.lp.value
}

#[test]
fn the_instance_goes_to_standard_output_and_the_ratio_to_standard_error() {
    let ran = hitseg(&["worst-weights", GAP, "--seed", "1", "--time-limit", "600"]);
    assert!(ran.status.success());
    let [old, new] = [fs::read(GAP).unwrap(), ran.stdout].map(|f| Instance::read(&f).unwrap().0);
    assert_eq!(new.segments, old.segments);
    assert!(new.points.iter().map(|p| (p.at, p.mass)).eq(old.points.iter().map(|p| (p.at, None))));
    assert_eq!(ratio_of(&new), 1.25);
    let told = String::from_utf8(ran.stderr).unwrap();
    assert!(told.starts_with("ratio: 5/4 = 1.25") && told.contains("It is proved"), "{told}");
}

#[test]
fn a_trimmed_instance_and_its_certificate_go_to_files() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let [drawn, trimmed, tex] = ["drawn.json", "trimmed.json", "gap.tex"].map(|f| folder.join(f));
    let [drawn, trimmed, tex] = [&drawn, &trimmed, &tex].map(|path| path.to_str().unwrap());
    hitseg(&["generate", "random", "-n", "24", "-o", drawn]);
    let ran = hitseg(&["worst-weights", drawn, "--trim", "-o", trimmed, "--certificate", tex]);
    assert!(ran.status.success() && ran.stdout.is_empty());
    let cycle = Instance::read(&fs::read(trimmed).unwrap()).unwrap().0;
    assert_eq!((cycle.points.len(), ratio_of(&cycle)), (5, 1.2));
    assert!(fs::read_to_string(tex).unwrap().contains(r"\mathrm{OPT}/\mathrm{LP} = \frac{6}{5}"));
}

#[test]
fn a_bad_time_limit_is_bad_usage() {
    assert_eq!(hitseg(&["worst-weights", GAP, "--time-limit", "-1"]).status.code(), Some(2));
}
