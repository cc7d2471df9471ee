//! `cargo xtask test`: every check. One failure does not hide the others.

use std::fs;

use anyhow::{Result, ensure};

use crate::{
    browser, dist, extras, node,
    shell::{Run, announce, program},
    toolchain,
};

pub fn all() -> Result<()> {
    // First, so that a command that the user must run is printed before the long wait.
    toolchain::ensure_component("fmt", "rustfmt")?;
    toolchain::ensure_component("clippy", "clippy")?;
    toolchain::Toolchain::ensure()?;
    node::ensure_packages()?;
    browser::ensure()?;
    extras::ensure()?;

    let mut failed = Vec::new();
    let mut check = |name: &'static str, step: fn() -> Result<()>| {
        announce(name);
        let outcome = step().inspect_err(|error| eprintln!("error: {error:#}"));
        failed.extend(outcome.is_err().then_some(name));
        outcome.is_ok()
    };
    check("rustfmt", || cargo("fmt --all --check"));
    check("Biome", || {
        node::tool("@biomejs/biome/bin/biome").args(["check", "--error-on-warnings"]).run()
    });
    check("clippy", || cargo("clippy --workspace --all-targets --all-features -- --deny warnings"));
    check("The library alone", || cargo("check --no-default-features"));
    check("Rust tests", || cargo("test --all-features --no-fail-fast"));
    if extras::has_tex() {
        check("TeX", || cargo("test --all-features --lib tex_tests -- --ignored"));
    }
    if check("dist", dist::all) {
        check("tsc", || node::tool("typescript/bin/tsc").run());
        check("Package tests", || node_tests("package"));
        check("Browser tests", || node::tool(node::PLAYWRIGHT).arg("test").run());
        check("Firefox and WebKit", || node_tests("engines"));
    }
    for name in extras::missing() {
        eprintln!("warning: {name} is not installed, so its checks were left out");
    }
    ensure!(failed.is_empty(), "these checks failed: {}", failed.join(", "));
    announce("Every check passed");
    Ok(())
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
