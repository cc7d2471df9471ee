//! Node, and the npm packages in www.

use std::{path::Path, process::Command};

use anyhow::{Context, Result, ensure};

use crate::{
    shell::{Run, announce, program},
    stamp,
};

pub const LOCK: &str = "www/package-lock.json";
pub const PLAYWRIGHT: &str = "@playwright/test/cli.js";
pub const VITE: &str = "vite/bin/vite.js";

/// The oldest Node that Vite runs on.
const OLDEST_VERSION: [u32; 2] = [20, 19];

/// `node`, in the www folder.
pub fn command() -> Command {
    let mut node = program("node");
    node.current_dir("www");
    node
}

/// A script of an installed package, by its path under node_modules.
pub fn tool(script: &str) -> Command {
    let mut node = command();
    node.arg(format!("node_modules/{script}"));
    node
}

pub fn ensure_packages() -> Result<()> {
    let stamp = Path::new("www/node_modules/.xtask-stamp");
    stamp::unless_fresh(stamp, &checked_version()?, &[LOCK], || {
        announce("Installing the npm packages");
        program("npm")
            .args(["ci", "--include=dev", "--prefer-offline", "--loglevel=error"])
            .args(["--no-audit", "--no-fund"])
            .current_dir("www")
            .run()
    })
}

fn checked_version() -> Result<String> {
    let [major, minor] = OLDEST_VERSION;
    let advice = format!("install Node {major}.{minor} or later, from https://nodejs.org");
    let version = command().arg("--version").read().context(advice.clone())?;
    let numbers = version.trim_start_matches('v').split('.');
    let numbers = numbers.map_while(|number| number.parse::<u32>().ok());
    ensure!(numbers.ge(OLDEST_VERSION), "Node {version} is too old: {advice}");
    Ok(version)
}
