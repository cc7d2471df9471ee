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
pub const PAGE_FOLDER: &str = "www/wasm";

/// Apart from the host's, because the two may be built by different compilers.
const TARGET_DIR: &str = "target/wasm";
const MODULE: &str = "hitseg_bg.wasm";
const PRODUCTS: [&str; 3] = ["hitseg.js", "hitseg.d.ts", MODULE];

/// All that a release build depends on, the compiler aside.
const INPUTS: [&str; 6] =
    ["src", "Cargo.toml", "Cargo.lock", ".cargo", "xtask/src/wasm.rs", node::LOCK];

pub struct Build {
    pub feature: &'static str,
    release: bool,
    /// Whether the glue finds the module beside itself. The page passes it in, and Vite would
    /// follow the glue's own URL and copy the module into the worker.
    locates_module: bool,
}

pub const EXPLORER: Build = Build { feature: "explorer", release: true, locates_module: false };

pub const QUICK_EXPLORER: Build = Build { release: false, ..EXPLORER };

pub const PACKAGE: Build = Build { feature: "web", release: true, locates_module: true };

impl Build {
    pub fn write_to(&self, folder: &Path) -> Result<()> {
        announce(&format!("Building the wasm for {}", folder.display()));
        let toolchain = Toolchain::ensure()?;
        let bound = Path::new(TARGET_DIR).join(format!("{}-{}", self.profile(), self.feature));
        let build = || self.bind(&self.compile(&toolchain)?, &bound);
        if self.release {
            // Cargo keeps one cdylib for both feature sets, and would link each anew every time.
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

    /// The profiles are in .cargo/config.toml.
    fn profile(&self) -> &'static str {
        if self.release { "wasm-release" } else { "wasm-dev" }
    }

    fn compile(&self, toolchain: &Toolchain) -> Result<PathBuf> {
        let mut cargo = toolchain.cargo_rustc();
        cargo
            .args(["--package", "hitseg", "--lib", "--crate-type", "cdylib"])
            .args(["--no-default-features", "--features", self.feature])
            .args(["--profile", self.profile(), "--target-dir", TARGET_DIR]);
        if self.release {
            cargo.args(["--config", &hide_local_paths(toolchain)?]);
        }
        cargo.run()?;
        Ok([TARGET_DIR, TARGET, self.profile(), "hitseg.wasm"].iter().collect())
    }

    fn bind(&self, compiled: &Path, folder: &Path) -> Result<()> {
        Bindgen::new()
            .input_path(compiled)
            .web(true)?
            .typescript(true)
            .omit_default_module_path(!self.locates_module)
            .remove_name_section(self.release)
            .remove_producers_section(self.release)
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
