//! Skipping a step whose inputs have not changed.

use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::Path,
};

use anyhow::{Context, Result};

use crate::shell::entries;

/// Runs `step` unless the file `stamp` says that it last succeeded with this `tool` version, on
/// `inputs` (files or whole folders) with these contents.
pub fn unless_fresh(
    stamp: &Path,
    tool: &str,
    inputs: &[&str],
    step: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let mut hasher = DefaultHasher::new();
    tool.hash(&mut hasher);
    for input in inputs {
        hash_tree(Path::new(input), &mut hasher).with_context(|| format!("cannot read {input}"))?;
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

fn hash_tree(path: &Path, hasher: &mut DefaultHasher) -> Result<()> {
    path.hash(hasher);
    if path.is_dir() {
        entries(path)?.iter().try_for_each(|entry| hash_tree(entry, hasher))
    } else {
        fs::read(path)?.hash(hasher);
        Ok(())
    }
}
