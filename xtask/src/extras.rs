//! The other browsers and the TeX that the tests use. Only apt installs them; on another system,
//! the checks that lack their programs are left out, with a warning.

use anyhow::Result;

use crate::debian;

const TEX_LIVE: [&str; 6] = [
    "texlive-latex-recommended",
    "texlive-pictures",
    "texlive-luatex",
    "fonts-dejavu-core",
    "fonts-droid-fallback",
    "poppler-utils",
];

pub fn ensure() -> Result<()> {
    if which::which("apt-get").is_err() {
        return Ok(());
    }
    let mut packages = Vec::from(TEX_LIVE);
    packages.extend(["webkit2gtk-driver", "xvfb"]);
    // Debian's relatives have no such package.
    if debian::is_this_system() && !has(&["firefox"]) {
        packages.push("firefox-esr");
    }
    debian::install(&packages)
}

pub fn has_tex() -> bool {
    has(&["pdflatex", "lualatex", "pdftotext"])
}

/// The programs whose checks cannot run here.
pub fn missing() -> Vec<&'static str> {
    let found = [
        ("TeX Live", has_tex()),
        ("Firefox", has(&["firefox"]) || has(&["firefox-esr"])),
        ("WebKit", has(&["WebKitWebDriver", "Xvfb"])),
    ];
    found.into_iter().filter(|(_, is_here)| !is_here).map(|(name, _)| name).collect()
}

fn has(programs: &[&str]) -> bool {
    programs.iter().all(|program| which::which(program).is_ok())
}
