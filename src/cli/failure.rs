//! Why a command did not succeed.

use crate::error::Error;

pub enum Failure {
    /// The input is bad or infeasible, or a file cannot be read or written.
    Input(String),
    /// The arguments are wrong, whatever the input is.
    Usage(String),
    Cancelled,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Cancelled => Self::Cancelled,
            _ => Self::Input(error.to_string()),
        }
    }
}

impl Failure {
    /// For work in which an option can be wrong by itself alone.
    pub fn of_options(error: Error) -> Self {
        match error {
            Error::Option { name, cause } => {
                Self::Usage(format!("--{} {cause}", name.replace(' ', "-")))
            }
            _ => error.into(),
        }
    }
}
