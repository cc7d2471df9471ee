//! Compiling the crate to wasm, with its JavaScript glue and types.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use crate::{
    node,
    shell::{Run, announce},
    stamp,
    toolchain::{self, TARGET, Toolchain},
};

/// Where the page imports the glue and the module from.
const PAGE_FOLDER: &str = "www/wasm";

/// Apart from the host's, because the two may be built by different compilers.
const TARGET_DIR: &str = "target/wasm";
const MODULE: &str = "hitseg_bg.wasm";
const PRODUCTS: [&str; 3] = ["hitseg.js", "hitseg.d.ts", MODULE];

/// All that a release build depends on, the compiler aside.
const INPUTS: [&str; 6] =
    ["src", "Cargo.toml", "Cargo.lock", ".cargo", "xtask/src/wasm.rs", node::LOCK];

pub struct Build {
    name: &'static str,
    pub feature: &'static str,
    /// One of those in .cargo/config.toml.
    profile: &'static str,
}

pub const PAGE: Build = Build { name: "page", feature: "explorer", profile: "wasm-small" };

const QUICK: Build = Build { name: "quick", profile: "wasm-dev", ..PAGE };

pub const PACKAGE: Build = Build { name: "package", feature: "web", profile: "wasm-release" };

pub fn for_page(release: bool) -> Result<()> {
    if release { PAGE } else { QUICK }.write_to(Path::new(PAGE_FOLDER))
}

impl Build {
    pub fn write_to(&self, folder: &Path) -> Result<()> {
        announce(&format!("Building the wasm for {}", folder.display()));
        let toolchain = Toolchain::ensure()?;
        let bound = Path::new(TARGET_DIR).join(self.name);
        let build = || self.bind(&self.compile(&toolchain)?, &bound);
        if self.is_release() {
            // Cargo keeps one cdylib for all builds, and would link each anew every time.
            stamp::unless_fresh(&bound.join("stamp"), &toolchain.version()?, &INPUTS, || {
                build()?;
                optimize(&bound.join(MODULE))
            })?;
        } else {
            build()?;
        }
        fs::create_dir_all(folder)?;
        for name in PRODUCTS {
            fs::copy(bound.join(name), folder.join(name))?;
        }
        Ok(())
    }

    fn is_release(&self) -> bool {
        self.profile != QUICK.profile
    }

    fn compile(&self, toolchain: &Toolchain) -> Result<PathBuf> {
        let mut cargo = toolchain.cargo_rustc();
        cargo
            .args(["--package", "hitseg", "--lib", "--crate-type", "cdylib"])
            .args(["--no-default-features", "--features", self.feature])
            .args(["--profile", self.profile, "--target-dir", TARGET_DIR]);
        if self.is_release() {
            cargo.args(["--config", &hide_local_paths(toolchain)?]);
        }
        cargo.run()?;
        Ok([TARGET_DIR, TARGET, self.profile, "hitseg.wasm"].iter().collect())
    }

    fn bind(&self, compiled: &Path, folder: &Path) -> Result<()> {
        Bindgen::new()
            .input_path(compiled)
            .web(true)?
            .typescript(true)
            // The page passes its module in; Vite would follow the glue's URL and copy it again.
            .omit_default_module_path(self.feature == PAGE.feature)
            .remove_name_section(self.is_release())
            .remove_producers_section(self.is_release())
            .generate(folder)
    }
}

/// Panic messages name source files; this setting keeps the builder's folders out of them.
/// The crate's own files are named relative to the workspace already.
fn hide_local_paths(toolchain: &Toolchain) -> Result<String> {
    let crates = toolchain::crate_sources()?.into_iter();
    let mut folders: Vec<_> = crates.map(|folder| (folder, "crates")).collect();
    folders.push((toolchain.library_source()?, "rust"));
    let flags: Vec<String> = folders
        .iter()
        .map(|(folder, alias)| format!("--remap-path-prefix={}={alias}", folder.display()))
        .collect();
    Ok(format!("target.{TARGET}.rustflags={flags:?}"))
}

fn optimize(module: &Path) -> Result<()> {
    announce("Running wasm-opt");
    let module = std::path::absolute(module)?;
    node::tool("binaryen/bin/wasm-opt")
        .arg(&module)
        .args(["-O2", "--strip-target-features", "--output"])
        .arg(&module)
        .run()
}
