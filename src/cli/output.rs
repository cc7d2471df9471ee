//! Standard output, standard error and files.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::Failure;

/// A reader that has seen enough, such as `head`, is no failure.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::Input(format!("cannot write to standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

/// To standard output if there is no path, or it is "-".
pub fn write(path: Option<&Path>, text: &str) -> Result<(), Failure> {
    let Some(path) = path.filter(|path| path.as_os_str() != "-") else { return print(text) };
    fs::write(path, text)
        .map_err(|cause| Failure::Input(format!("cannot write {}: {cause}", path.display())))
}

pub fn extension(path: Option<&Path>) -> Option<String> {
    Some(path?.extension()?.to_str()?.to_ascii_lowercase())
}

/// One line on standard error.
pub fn tell(kind: &str, message: &str) {
    _ = writeln!(io::stderr(), "{kind}: {}", printable(message));
}

pub fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| tell("warning", warning));
}

/// A file's text must not drive the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

impl Failure {
    /// Says what went wrong, and returns the exit status.
    pub fn report(&self) -> u8 {
        let (status, message) = match self {
            Self::Input(message) => (1, message.as_str()),
            Self::Usage(message) => (2, message.as_str()),
            Self::Cancelled => (130, "cancelled"),
        };
        tell("error", message);
        status
    }
}
