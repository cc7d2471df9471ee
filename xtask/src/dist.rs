//! The build products in dist.

use std::{fs, io::ErrorKind, path::Path};

use anyhow::{Context, Result};

use crate::{
    node, notices,
    shell::{Run, announce, program},
    sizes, wasm,
};

pub const SITE: &str = "dist/site";
pub const SINGLE_FILE: &str = "dist/hitseg.html";
pub const PACKAGE: &str = "dist/pkg";

const LICENCES: [&str; 2] = ["LICENSE-APACHE", "LICENSE-MIT"];
const NOTICES: &str = "THIRD-PARTY.txt";

pub fn all() -> Result<()> {
    explorer()?;
    package()?;
    sizes::print()
}

/// Writes the site and the single file.
fn explorer() -> Result<()> {
    node::ensure_packages()?;
    wasm::for_page(true)?;
    announce("Bundling the page");
    for mode in ["production", "single-file"] {
        node::tool(node::VITE).args(["build", "--logLevel", "warn", "--mode", mode]).run()?;
    }
    let notices = notices::of_crates(&[wasm::PAGE, wasm::WORKBOOK])? + &notices::of_npm_packages()?;
    add_licences(Path::new(SITE), &notices)?;
    let page = fs::read_to_string(SINGLE_FILE)?;
    let comment = (fs::read_to_string("LICENSE-MIT")? + "\n" + &notices).replace("-->", "-- >");
    fs::write(SINGLE_FILE, format!("{page}<!--\n{comment}-->\n"))?;
    // The site hands it out, and turns to it in a frame that may load no modules.
    fs::copy(SINGLE_FILE, Path::new(SITE).join("hitseg.html"))?;
    Ok(())
}

/// Writes the npm package.
pub fn package() -> Result<()> {
    node::ensure_packages()?;
    let folder = Path::new(PACKAGE);
    match fs::remove_dir_all(folder) {
        Err(error) if error.kind() != ErrorKind::NotFound => return Err(error.into()),
        _ => {}
    }
    wasm::PACKAGE.write_to(folder)?;
    let glue = folder.join("hitseg.js");
    fs::write(&glue, fs::read_to_string(&glue)? + include_str!("../npm/flatten.js"))?;
    let manifest = include_str!("../npm/package.json").replace("{version}", &crate_version()?);
    fs::write(folder.join("package.json"), manifest)?;
    fs::write(folder.join("README.md"), include_str!("../npm/README.md"))?;
    add_licences(folder, &notices::of_crates(&[wasm::PACKAGE])?)
}

fn add_licences(folder: &Path, notices: &str) -> Result<()> {
    for name in LICENCES {
        fs::copy(name, folder.join(name))?;
    }
    Ok(fs::write(folder.join(NOTICES), notices)?)
}

fn crate_version() -> Result<String> {
    let id = program("cargo").args(["pkgid", "hitseg"]).read()?;
    let (_, version) = id.rsplit_once(['#', '@']).context("cargo names no version")?;
    Ok(version.to_owned())
}
