//! `cargo xtask check`, for everyday work, and `cargo xtask test`, which runs every check.

use std::{fs, time::Instant};

use anyhow::Result;

use crate::{
    browser, dist, extras, node,
    shell::{Run, program},
    stages::Stages,
    toolchain, wasm,
};

const DIST: &str = "dist";

pub fn everyday() -> Result<()> {
    let (started, mut stages) = (Instant::now(), Stages::default());
    install_tools()?;
    stages.side_by_side(
        |stages| {
            lint_rust(stages);
            stages.run("Rust unit tests", || cargo("test --all-features --lib"));
        },
        |stages| {
            lint_page(stages);
            if stages.run("The quick wasm", || wasm::for_page(false)) {
                check_page(stages);
            }
        },
    );
    stages.report(started)
}

pub fn all() -> Result<()> {
    let (started, mut stages) = (Instant::now(), Stages::default());
    // First, so that a command that the user must run is printed before the long wait.
    let install =
        || install_tools().and_then(|()| browser::ensure()).and_then(|()| extras::ensure());
    if !stages.run("Installing", install) {
        return stages.report(started);
    }
    stages.side_by_side(
        |stages| {
            lint_rust(stages);
            stages.run("The library alone", || cargo("check --no-default-features"));
            stages.run("Rust tests", || cargo("test --all-features --no-fail-fast"));
            if extras::has_tex() {
                stages.run("TeX", || cargo("test --all-features --lib tex_tests -- --ignored"));
            }
        },
        |stages| {
            lint_page(stages);
            if stages.run(DIST, dist::all) {
                check_page(stages);
                stages.run("Package tests", || node_tests("package"));
                stages.run("Firefox and WebKit", || node_tests("engines"));
            }
        },
    );
    if stages.has_passed(DIST) {
        stages.run("Browser tests", || node::tool(node::PLAYWRIGHT).arg("test").run());
    }
    for name in extras::missing() {
        eprintln!("warning: {name} is not installed, so its checks were left out");
    }
    stages.report(started)
}

fn install_tools() -> Result<()> {
    toolchain::ensure_component("fmt", "rustfmt")?;
    toolchain::ensure_component("clippy", "clippy")?;
    toolchain::Toolchain::ensure()?;
    node::ensure_packages()
}

fn lint_rust(stages: &mut Stages) {
    stages.run("rustfmt", || cargo("fmt --all --check"));
    let clippy = "clippy --workspace --all-targets --all-features -- --deny warnings";
    stages.run("clippy", || cargo(clippy));
}

fn lint_page(stages: &mut Stages) {
    stages.run("Biome", || {
        node::tool("@biomejs/biome/bin/biome").args(["check", "--error-on-warnings"]).run()
    });
    stages.run("The order of imports", || node_tests("imports"));
}

/// These need the page's wasm.
fn check_page(stages: &mut Stages) {
    stages.run("tsc", || node::tool("typescript/bin/tsc").run());
    stages.run("The page's unit tests", || node::tool("vitest/vitest.mjs").arg("run").run());
}

fn cargo(arguments: &str) -> Result<()> {
    program("cargo").args(arguments.split(' ')).run()
}

/// The files are listed here because Node 20 takes no glob, and later versions no folder.
fn node_tests(folder: &str) -> Result<()> {
    let mut node = node::command();
    node.args(["--test", "--test-reporter=spec"]);
    for entry in fs::read_dir(format!("www/tests/{folder}"))? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if name.ends_with(".test.mjs") {
            node.arg(format!("tests/{folder}/{name}"));
        }
    }
    node.run()
}
