//! What the build products weigh on the wire.

use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
};

use anyhow::Result;
use flate2::{Compression, write::GzEncoder};

use crate::{
    dist,
    shell::{announce, entries},
};

/// In gzipped bytes: a few seconds on a lecture hall's crowded network.
const FIRST_LOAD_BUDGET: usize = 1_000_000;

pub fn print() -> Result<()> {
    announce("Gzipped sizes");
    let index = Path::new(dist::SITE).join("index.html");
    let html = fs::read_to_string(&index)?;
    // Vite lists in the HTML all that the entry script needs before it runs, the wasm too.
    let (at_first, later): (Vec<_>, Vec<_>) = entries(&index.with_file_name("assets"))?
        .into_iter()
        .partition(|file| html.contains(&*file.file_name().unwrap_or_default().to_string_lossy()));
    let mut first_load = 0;
    for file in [index].iter().chain(&at_first) {
        let size = gzipped(file)?;
        print_row(size, &file.to_string_lossy());
        first_load += size;
    }
    let allowed = FIRST_LOAD_BUDGET / 1000;
    print_row(first_load, &format!("before the page shows, of {allowed} kB allowed"));
    let scripts: String =
        at_first.iter().filter_map(|file| fs::read_to_string(file).ok()).collect();
    let (ahead, on_demand): (Vec<_>, Vec<_>) =
        later.into_iter().partition(|file| is_downloaded_ahead(file, &scripts));
    print_row(total(&ahead)?, &format!("{} files that follow, for use offline", ahead.len()));
    print_row(total(&on_demand)?, &format!("{} fonts and files loaded when used", on_demand.len()));
    print_row(gzipped(Path::new(dist::SINGLE_FILE))?, dist::SINGLE_FILE);
    print_row(total(&entries(Path::new(dist::PACKAGE))?)?, dist::PACKAGE);
    if first_load > FIRST_LOAD_BUDGET {
        eprintln!("warning: what loads before the page shows is over its budget");
    }
    Ok(())
}

/// By the list that www/plugins/parts.ts writes into the first scripts. The rest of the wasm follows too.
fn is_downloaded_ahead(file: &Path, scripts: &str) -> bool {
    let key = format!("\"{}\":{{", file.file_name().unwrap_or_default().to_string_lossy());
    let part = scripts.split_once(&key).and_then(|(_, rest)| rest.split_once('}'));
    file.to_string_lossy().ends_with("-later.wasm")
        || part.is_some_and(|(fields, _)| fields.contains("\"ahead\":true"))
}

fn print_row(bytes: usize, label: &str) {
    println!("{:8.1} kB  {label}", bytes as f64 / 1000.0);
}

fn total(files: &[PathBuf]) -> Result<usize> {
    files.iter().map(|file| gzipped(file)).sum()
}

fn gzipped(file: &Path) -> Result<usize> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(&fs::read(file)?)?;
    Ok(encoder.finish()?.len())
}
