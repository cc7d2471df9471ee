//! The project's build commands, described in docs/building.md.

mod bench;
mod browser;
mod checks;
mod debian;
mod dist;
mod extras;
mod node;
mod notices;
mod shell;
mod sizes;
mod stages;
mod stamp;
mod toolchain;
mod wasm;

use std::{env, path::Path, process::ExitCode};

use anyhow::{Context, Result};

use crate::shell::{Run, announce};

const USAGE: &str = "\
Usage: cargo xtask COMMAND

  serve             Build everything and serve the page on loopback
  check             Run the lints, the type check and the unit tests
  test              Run every check, the browser tests included
  dist              Write dist/site, dist/hitseg.html and dist/pkg
  wasm [--release]  Rebuild www/wasm, quickly unless --release is given
  bench [ARGS]      Build everything and run the benchmark";

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let task: &dyn Fn() -> Result<()> = match arguments[..] {
        ["serve"] => &serve,
        ["check"] => &checks::everyday,
        ["test"] => &checks::all,
        ["dist"] => &dist::all,
        ["wasm"] => &|| develop(false),
        ["wasm", "--release"] => &|| develop(true),
        ["bench", ref rest @ ..] => &|| bench::run(rest),
        ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match enter_workspace().and_then(|()| task()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

/// Every path in xtask is relative to the workspace. It is looked up at run time, so that a
/// checkout can be moved or copied with its target folder.
fn enter_workspace() -> Result<()> {
    let xtask = env::var_os("CARGO_MANIFEST_DIR").context("start this as `cargo xtask`")?;
    Ok(env::set_current_dir(Path::new(&xtask).join(".."))?)
}

fn serve() -> Result<()> {
    dist::all()?;
    announce("Serving the page; Ctrl+C stops it");
    node::tool(node::VITE).arg("preview").run()
}

fn develop(release: bool) -> Result<()> {
    node::ensure_packages()?;
    wasm::for_page(release)
}
