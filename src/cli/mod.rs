//! The `hitseg` command. Not part of the library's API.
