//! Running other programs, and listing folders.

use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result, bail, ensure};

pub trait Run {
    /// Runs to the end, with the output shown.
    fn run(&mut self) -> Result<()>;
    /// Like `run`, for downloads that hang when there is no network.
    fn run_within(&mut self, limit: Duration) -> Result<()>;
    /// The trimmed standard output of a successful run.
    fn read(&mut self) -> Result<String>;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let status = self.status().with_context(|| cannot_start(self))?;
        ensure!(status.success(), "`{}` failed", command_line(self));
        Ok(())
    }

    fn run_within(&mut self, limit: Duration) -> Result<()> {
        let started = Instant::now();
        let mut child = self.spawn().with_context(|| cannot_start(self))?;
        while started.elapsed() < limit {
            if let Some(status) = child.try_wait()? {
                ensure!(status.success(), "`{}` failed", command_line(self));
                return Ok(());
            }
            thread::sleep(Duration::from_millis(100));
        }
        child.kill()?;
        child.wait()?;
        bail!("`{}` did not finish in {limit:?}", command_line(self))
    }

    fn read(&mut self) -> Result<String> {
        self.stdin(Stdio::null());
        let output = self.output().with_context(|| cannot_start(self))?;
        ensure!(
            output.status.success(),
            "`{}` failed: {}",
            command_line(self),
            String::from_utf8_lossy(&output.stderr).trim()
        );
        Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }
}

/// A program on PATH. Unlike `Command::new`, this finds `npm.cmd` on Windows.
pub fn program(name: &str) -> Command {
    Command::new(which::which(name).unwrap_or_else(|_| name.into()))
}

/// What a folder holds, in name order.
pub fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let listing =
        fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))?;
    let mut paths = listing.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

pub fn announce(step: &str) {
    eprintln!("==> {step}");
}

fn cannot_start(command: &Command) -> String {
    format!("cannot start `{}`", command_line(command))
}

fn command_line(command: &Command) -> String {
    let name = Path::new(command.get_program()).file_name();
    let words = name.into_iter().chain(command.get_args());
    let words: Vec<_> = words.map(|word| word.to_string_lossy()).collect();
    words.join(" ")
}
