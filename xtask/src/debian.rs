//! Debian's packages, for machines where rustup and Playwright cannot download.

use std::{fs, process::Command};

use anyhow::{Result, ensure};

use crate::shell::{Run, announce, program};

pub fn is_this_system() -> bool {
    fs::read_to_string("/etc/os-release")
        .is_ok_and(|text| text.lines().any(|line| line == "ID=debian"))
}

pub fn is_installed(package: &str) -> bool {
    program("dpkg-query")
        .args(["--show", "--showformat=${db:Status-Status}", package])
        .read()
        .is_ok_and(|status| status == "installed")
}

pub fn may_install() -> bool {
    is_root() || program("sudo").args(["-n", "true"]).read().is_ok()
}

/// Installs those of `packages` that are missing, or fails with the command that would.
pub fn install(packages: &[&str]) -> Result<()> {
    if packages.iter().all(|package| is_installed(package)) {
        return Ok(());
    }
    let names = packages.join(" ");
    ensure!(
        may_install(),
        "some system packages are missing. Run this, then try again:\n\n    sudo apt-get install {names}\n"
    );
    announce(&format!("Installing Debian's {names}"));
    // One unreachable source fails the update, though the others may have the packages.
    if let Err(error) = apt_get().arg("update").run() {
        eprintln!("warning: {error:#}");
    }
    apt_get()
        .args(["install", "--yes", "--no-install-recommends", "--no-remove"])
        .args(packages)
        .run()
}

fn is_root() -> bool {
    program("id").arg("-u").read().is_ok_and(|id| id == "0")
}

fn apt_get() -> Command {
    let mut command = program(if is_root() { "env" } else { "sudo" });
    command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-oDPkg::Lock::Timeout=600"]);
    command
}
