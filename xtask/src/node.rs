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
    let advice = "install Node 22.12 or later, from https://nodejs.org; 20.19 works too";
    let version = command().arg("--version").read().context(advice)?;
    ensure!(runs_vite(&version), "Vite does not run on Node {version}: {advice}");
    Ok(version)
}

/// Vite needs `require` to load ES modules, which came in 22.12 and was then added to 20.19.
fn runs_vite(version: &str) -> bool {
    let numbers = version.trim_start_matches('v').split('.');
    let mut numbers = numbers.map(|number| number.parse::<u32>().unwrap_or(0));
    matches!(
        (numbers.next(), numbers.next()),
        (Some(20), Some(19..)) | (Some(22), Some(12..)) | (Some(23..), _)
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn node_must_be_in_the_range_that_vite_declares() {
        let lock = include_str!("../../www/package-lock.json");
        let (_, vite) = lock.split_once("\"node_modules/vite\"").unwrap();
        let (_, range) = vite.split_once("\"node\": ").unwrap();
        assert!(range.starts_with("\"^20.19.0 || >=22.12.0\""));
        assert!(["v20.19.0", "v22.12.0", "v23.0.0", "v24.1.0"].into_iter().all(super::runs_vite));
        assert!(
            !["v18.20.8", "v20.18.3", "v21.7.3", "v22.11.0", ""].into_iter().any(super::runs_vite)
        );
    }
}
