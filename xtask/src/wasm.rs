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

pub struct Build {
    name: &'static str,
    pub module: Module,
    /// One of those in .cargo/config.toml.
    profile: &'static str,
}

#[derive(Clone, Copy)]
pub struct Module {
    pub package: &'static str,
    pub features: &'static str,
    /// All that a release build depends on, beside [`COMMON_INPUTS`] and the compiler.
    inputs: &'static [&'static str],
}

const COMMON_INPUTS: [&str; 5] =
    ["Cargo.toml", "Cargo.lock", ".cargo", "xtask/src/wasm.rs", node::LOCK];

const EXPLORER: Module = Module { package: "hitseg", features: "explorer", inputs: &["src"] };

pub const PAGE: Build = Build { name: "page", module: EXPLORER, profile: "wasm-small" };

const QUICK: Build = Build { name: "quick", profile: "wasm-dev", ..PAGE };

pub const PACKAGE: Build = Build {
    name: "package",
    module: Module { features: "web", ..EXPLORER },
    profile: "wasm-release",
};

/// The page loads it when a workbook is opened. It is small enough to need no quick build.
pub const WORKBOOK: Build = Build {
    name: "workbook",
    module: Module {
        package: "hitseg-workbook",
        features: "",
        inputs: &["src/format/sheet.rs", "src/format/workbook", "www/workbook"],
    },
    profile: "wasm-small",
};

pub fn for_page(release: bool) -> Result<()> {
    WORKBOOK.write_to(Path::new(PAGE_FOLDER))?;
    if release { PAGE } else { QUICK }.write_to(Path::new(PAGE_FOLDER))
}

impl Build {
    pub fn write_to(&self, folder: &Path) -> Result<()> {
        announce(&format!("Building {} as wasm for {}", self.module.package, folder.display()));
        let toolchain = Toolchain::ensure()?;
        let bound = Path::new(TARGET_DIR).join(self.name);
        let build = || self.bind(&self.compile(&toolchain)?, &bound);
        if self.is_release() {
            let inputs = [&COMMON_INPUTS, self.module.inputs].concat();
            // Cargo keeps one cdylib for all builds, and would link each anew every time.
            stamp::unless_fresh(&bound.join("stamp"), &toolchain.version()?, &inputs, || {
                build()?;
                optimize(&bound.join(self.file("_bg.wasm")))
            })?;
        } else {
            build()?;
        }
        fs::create_dir_all(folder)?;
        for name in [".js", ".d.ts", "_bg.wasm"].map(|ending| self.file(ending)) {
            fs::copy(bound.join(&name), folder.join(&name))?;
        }
        Ok(())
    }

    fn file(&self, ending: &str) -> String {
        self.module.package.replace('-', "_") + ending
    }

    fn is_release(&self) -> bool {
        self.profile != QUICK.profile
    }

    fn compile(&self, toolchain: &Toolchain) -> Result<PathBuf> {
        let mut cargo = toolchain.cargo_rustc();
        cargo
            .args(["--package", self.module.package, "--lib", "--crate-type", "cdylib"])
            .args(["--no-default-features", "--features", self.module.features])
            .args(["--profile", self.profile, "--target-dir", TARGET_DIR]);
        if self.is_release() {
            cargo.args(["--config", &hide_local_paths(toolchain)?]);
        }
        cargo.run()?;
        Ok([TARGET_DIR, TARGET, self.profile, &self.file(".wasm")].iter().collect())
    }

    fn bind(&self, compiled: &Path, folder: &Path) -> Result<()> {
        Bindgen::new()
            .input_path(compiled)
            .web(true)?
            .typescript(true)
            // The page passes its module in; Vite would follow the glue's URL and copy it again.
            .omit_default_module_path(self.name != PACKAGE.name)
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

/// In order of their names, like functions stand together and compress better. The names are then dropped.
fn optimize(module: &Path) -> Result<()> {
    announce("Running wasm-opt");
    let module = std::path::absolute(module)?;
    node::tool("binaryen/bin/wasm-opt")
        .arg(&module)
        .args(["-O2", "--reorder-functions-by-name", "--strip-target-features", "--output"])
        .arg(&module)
        .run()
}
