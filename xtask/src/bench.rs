//! The benchmark: the shipped npm package beside HiGHS in one Node process, and the page in a browser.

use anyhow::Result;

use crate::{browser, dist, node, shell::Run};

pub fn run(arguments: &[&str]) -> Result<()> {
    dist::all()?;
    browser::ensure()?;
    node::command().arg("bench/run.mjs").args(arguments).run()
}
