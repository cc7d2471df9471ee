//! Skipping a step whose inputs have not changed.

use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::Path,
};

use anyhow::{Context, Result};

/// Runs `step` unless the file `stamp` says that it last succeeded on inputs with these contents.
pub fn unless_fresh(
    stamp: &Path,
    inputs: &[&Path],
    step: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let mut hasher = DefaultHasher::new();
    for input in inputs {
        fs::read(input)
            .with_context(|| format!("cannot read {}", input.display()))?
            .hash(&mut hasher);
    }
    let digest = hasher.finish().to_string();
    match fs::read_to_string(stamp) {
        Ok(recorded) if recorded == digest => return Ok(()),
        // An interrupted step must not leave the old stamp on half-written output.
        Ok(_) => fs::remove_file(stamp)?,
        Err(_) => {}
    }
    step()?;
    Ok(fs::write(stamp, digest)?)
}
