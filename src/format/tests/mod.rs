mod fuzz;
mod ipe;
mod limits;
mod round_trips;
mod tables;

use crate::instance::Instance;

#[track_caller]
fn read(file: impl AsRef<[u8]>) -> Instance {
    Instance::read(file.as_ref()).unwrap().0
}

/// The message for a file that must be refused.
#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> String {
    Instance::read(file.as_ref()).unwrap_err().to_string()
}

#[track_caller]
fn assert_mentions(message: &str, parts: &[&str]) {
    assert!(parts.iter().all(|part| message.contains(part)), "{message:?} lacks one of {parts:?}");
}
