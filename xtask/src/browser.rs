//! Finding or installing the browser for the tests. They look for it in the same order, in
//! www/tests/support/browser.mjs.

use std::{env, path::Path, time::Duration};

use anyhow::{Context, Result};

use crate::{
    debian, node,
    shell::{Run, announce},
};

/// Chromium without its windows, in which the tests take half as long.
const HEADLESS_SHELL: &str = "chromium-headless-shell";

/// The download is a few hundred megabytes.
const DOWNLOAD_LIMIT: Duration = Duration::from_secs(600);

pub fn ensure() -> Result<()> {
    let is_named = env::var_os("HITSEG_BROWSER").is_some_and(|name| !name.is_empty());
    if is_named || which::which(HEADLESS_SHELL).is_ok() {
        return Ok(());
    }
    let has_another = which::which("chromium").is_ok() || playwright_has_its_own()?;
    if debian::is_this_system() && (debian::may_install() || !has_another) {
        // Playwright's own build would need system libraries from apt all the same.
        return debian::install(&[HEADLESS_SHELL, "fonts-liberation"]);
    }
    if has_another {
        return Ok(());
    }
    announce("Downloading Playwright's Chromium");
    node::tool(node::PLAYWRIGHT)
        .args(["install", "chromium"])
        .run_within(DOWNLOAD_LIMIT)
        .context("no browser for the tests: set HITSEG_BROWSER to the path of Chrome or Chromium")
}

fn playwright_has_its_own() -> Result<bool> {
    let script = "require('@playwright/test').chromium.executablePath()";
    let path = node::command().args(["--print", script]).read()?;
    Ok(Path::new(&path).exists())
}
