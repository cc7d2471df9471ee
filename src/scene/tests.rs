//! Pictures and narration, held against the run that they show.
