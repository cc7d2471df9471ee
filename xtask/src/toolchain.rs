//! Finding or installing a Rust compiler that can build for wasm.

use std::{
    path::{Path, PathBuf},
    process::Command,
    time::Duration,
};

use anyhow::{Context, Result, bail};

use crate::{
    debian,
    shell::{Run, announce, program},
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
        announce("Adding Rust's wasm target");
        let mut rustup = program("rustup");
        match rustup
            .args(["target", "add", TARGET])
            .run_within(RUSTUP_LIMIT)
        {
            Ok(()) => Ok(Self::Usual),
            Err(error) if debian::is_this_system() => {
                eprintln!("{error:#}; using Debian's compiler instead");
                Self::ensure_debian()
            }
            Err(error) => {
                bail!("{error:#}. Run this, then try again:\n\n    rustup target add {TARGET}\n")
            }
        }
    }

    fn ensure_debian() -> Result<Self> {
        debian::install(&DEBIAN_PACKAGES)?;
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
        let mut rustc = match self {
            Self::Usual => program("rustc"),
            Self::Debian { .. } => Command::new(DEBIAN_RUSTC),
        };
        let sysroot = rustc.args(["--print", "sysroot"]).read()?;
        Ok(Path::new(&sysroot).join("lib/rustlib/src/rust"))
    }
}

fn has_target() -> Result<bool> {
    let library = program("rustc")
        .args(["--print", "target-libdir", "--target", TARGET])
        .read()?;
    Ok(Path::new(&library).is_dir())
}
