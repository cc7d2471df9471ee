//! Why a text is no number.

use crate::error::Error;

pub const NOT_A_NUMBER: &str = "is not a number: write one such as 2, 0.75, 3/4 or 1/e";

/// The text as the subject of a message.
pub fn quoted(text: &str) -> String {
    const MOST: usize = 60;
    let text = text.trim();
    let cut = text.char_indices().nth(MOST).map(|(cut, _)| cut);
    format!("\"{}{}\"", &text[..cut.unwrap_or(text.len())], if cut.is_some() { "…" } else { "" })
}

pub enum Failure {
    Unreadable(String),
    OfName(Error),
}

impl Failure {
    pub fn about(self, text: &str) -> Error {
        match self {
            Self::Unreadable(cause) => Error::input(quoted(text), format!("it {cause}")),
            Self::OfName(error) => error,
        }
    }
}

pub fn unreadable<T>(cause: &str) -> Result<T, Failure> {
    Err(Failure::Unreadable(cause.into()))
}
