//! The licence texts of the libraries that the products contain.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use anyhow::Result;

use crate::{
    shell::{Run, entries, program},
    toolchain::{self, TARGET},
    wasm::Build,
};

pub fn of_crates(builds: &[Build]) -> Result<String> {
    let tree_of = |Build { module, .. }: &Build| {
        let tree = program("cargo")
            .args(["tree", "--package", module.package, "--target", TARGET])
            .args(["--no-default-features", "--features", module.features])
            .args(["--edges", "normal,no-proc-macro", "--prefix", "none"])
            .read()?;
        Ok(tree + "\n")
    };
    let tree = builds.iter().map(tree_of).collect::<Result<String>>()?;
    let names: BTreeSet<String> =
        tree.lines().map(|line| line.trim_end_matches(" (*)").replacen(" v", "-", 1)).collect();
    let registries = toolchain::crate_sources()?;
    let folders = names.iter().filter(|name| !name.is_empty()).filter_map(|name| {
        let mut candidates = registries.iter().map(|registry| registry.join(name));
        candidates.find(|folder| folder.is_dir())
    });
    collect(folders)
}

pub fn of_npm_packages() -> Result<String> {
    let listing = program("npm")
        .args(["ls", "--omit=dev", "--all", "--parseable"])
        .current_dir("www")
        .read()?;
    collect(listing.lines().skip(1).map(PathBuf::from))
}

/// Each distinct text once, under the names of the libraries that carry it.
fn collect(libraries: impl Iterator<Item = PathBuf>) -> Result<String> {
    let mut carriers: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for library in libraries {
        for file in entries(&library)? {
            if is_licence(&file) {
                let text = fs::read_to_string(file)?.trim().to_owned();
                carriers.entry(text).or_default().insert(name_of(&library));
            }
        }
    }
    let sections = carriers.into_iter().map(|(text, names)| {
        let names = Vec::from_iter(names).join(", ");
        format!("==== {names} ====\n\n{text}\n\n")
    });
    Ok(sections.collect())
}

/// Where a library offers Apache or MIT, the shorter MIT text is the one that is taken.
fn is_licence(file: &Path) -> bool {
    let name = name_of(file).to_uppercase();
    let passed_over = name == "LICENSE-APACHE" && file.with_file_name("LICENSE-MIT").exists();
    let prefixes = ["LICENSE", "LICENCE", "COPYING", "NOTICE"];
    file.is_file() && !passed_over && prefixes.iter().any(|prefix| name.starts_with(prefix))
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
