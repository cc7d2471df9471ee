//! The benchmark: the shipped npm package beside HiGHS, in one Node process.

use anyhow::Result;

use crate::{dist, node, shell::Run};

pub fn run(arguments: &[&str]) -> Result<()> {
    dist::package()?;
    node::command().arg("bench/run.mjs").args(arguments).run()
}
