//! Finding or installing a Rust compiler that can build for wasm.

use std::{
    env,
    path::{Path, PathBuf},
    process::Command,
    time::Duration,
};

use anyhow::{Context, Result};

use crate::{
    debian,
    shell::{Run, announce, entries, program},
};

pub const TARGET: &str = "wasm32-unknown-unknown";

const DEBIAN_PACKAGES: [&str; 3] = ["rustc-web", "cargo-web", "rust-web-src"];
// By full path, because rustup's come first on PATH.
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

/// Without a network rustup hangs rather than fails. The target is a download of about 25 MB.
const RUSTUP_LIMIT: Duration = Duration::from_secs(45);

pub enum Toolchain {
    /// The compiler on PATH, which has the wasm target.
    Usual,
    /// Debian's compiler, which builds the standard library for wasm from source.
    Debian { linker: String },
}

impl Toolchain {
    pub fn ensure() -> Result<Self> {
        if has_target()? {
            return Ok(Self::Usual);
        }
        if DEBIAN_PACKAGES.into_iter().all(debian::is_installed) {
            return Self::ensure_debian();
        }
        match rustup_add("target", TARGET) {
            Ok(()) => Ok(Self::Usual),
            Err(error) if debian::is_this_system() => {
                eprintln!("{}; using Debian's compiler instead", error.root_cause());
                Self::ensure_debian()
            }
            Err(error) => Err(error),
        }
    }

    fn ensure_debian() -> Result<Self> {
        if !DEBIAN_PACKAGES.into_iter().all(debian::is_installed) {
            let linker = expected_linker_package();
            let packages = DEBIAN_PACKAGES.into_iter().chain(linker.as_deref());
            debian::install(&Vec::from_iter(packages))?;
        }
        let version = Command::new(DEBIAN_RUSTC).arg("-vV").read()?;
        let llvm = version
            .lines()
            .find_map(|line| line.strip_prefix("LLVM version: ")?.split('.').next())
            .context("Debian's rustc does not name its LLVM version")?;
        debian::install(&[&format!("lld-{llvm}")])?;
        let linker = format!("wasm-ld-{llvm}");
        Ok(Self::Debian { linker })
    }

    /// `cargo rustc` for the wasm target.
    pub fn cargo_rustc(&self) -> Command {
        let mut cargo = match self {
            Self::Usual => program("cargo"),
            Self::Debian { .. } => Command::new(DEBIAN_CARGO),
        };
        cargo.args(["rustc", "--target", TARGET]);
        // Either variable would replace the flags in .cargo/config.toml, and lose SIMD.
        cargo.env_remove("RUSTFLAGS");
        cargo.env_remove("CARGO_ENCODED_RUSTFLAGS");
        if let Self::Debian { linker } = self {
            cargo
                .arg("-Zbuild-std=std,panic_abort")
                .env("RUSTC", DEBIAN_RUSTC)
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
        }
        cargo
    }

    /// Where this compiler keeps the standard library's source.
    pub fn library_source(&self) -> Result<PathBuf> {
        let sysroot = self.rustc().args(["--print", "sysroot"]).read()?;
        let mut folder = PathBuf::from(sysroot);
        folder.extend(["lib", "rustlib", "src", "rust"]);
        Ok(folder)
    }

    pub fn version(&self) -> Result<String> {
        self.rustc().arg("--version").read()
    }

    fn rustc(&self) -> Command {
        match self {
            Self::Usual => program("rustc"),
            Self::Debian { .. } => Command::new(DEBIAN_RUSTC),
        }
    }
}

/// Adds the rustup `component` unless `cargo subcommand` works already.
pub fn ensure_component(subcommand: &str, component: &str) -> Result<()> {
    match program("cargo").args([subcommand, "--version"]).read() {
        Ok(_) => Ok(()),
        Err(_) => rustup_add("component", component),
    }
}

/// The folders that Cargo unpacks crates into, one for each registry.
pub fn crate_sources() -> Result<Vec<PathBuf>> {
    let cargo_home = env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cargo")))
        .context("cannot find Cargo's home folder")?;
    // Absent where the crates are vendored.
    Ok(entries(&cargo_home.join("registry").join("src")).unwrap_or_default())
}

fn rustup_add(kind: &str, name: &str) -> Result<()> {
    announce(&format!("Adding Rust's {name} {kind}"));
    program("rustup")
        .args([kind, "add", name])
        .run_within(RUSTUP_LIMIT)
        .with_context(|| format!("run `rustup {kind} add {name}`, then try again"))
}

/// The linker that the compiler will want once installed, so that one command gets both.
fn expected_linker_package() -> Option<String> {
    let listing = program("apt-cache").args(["depends", "rust-web-llvm"]).read().ok()?;
    let llvm = listing.split_whitespace().find_map(|word| word.strip_prefix("llvm-"))?;
    Some(format!("lld-{llvm}"))
}

fn has_target() -> Result<bool> {
    let library = program("rustc").args(["--print", "target-libdir", "--target", TARGET]).read()?;
    Ok(Path::new(&library).is_dir())
}
