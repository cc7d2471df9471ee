//! The build products in dist.

use std::path::Path;

use anyhow::Result;

use crate::{node, wasm};

/// Writes dist/pkg, the npm package.
pub fn package() -> Result<()> {
    node::ensure_packages()?;
    wasm::PACKAGE.write_to(Path::new("dist/pkg"))?;
    Ok(std::fs::write(
        "dist/pkg/package.json",
        r#"{"type":"module"}"#,
    )?)
}
