//! The sections' numbers. One is never reused, and a reader skips those that it does not know.
//! Those below `METHOD` are the instance's.

pub const TITLE: u64 = 1;
pub const NOTES: u64 = 2;
pub const GEOMETRY: u64 = 3;
pub const WEIGHTS: u64 = 4;
pub const LABELS: u64 = 5;
pub const GIVEN_MASSES: u64 = 6;
pub const LINES: u64 = 7;
pub const GROUPS: u64 = 8;
pub const METHOD: u64 = 16;
pub const SEED: u64 = 17;
pub const GIVEN_SHIFTS: u64 = 18;
pub const SWAP: u64 = 19;
pub const GAP: u64 = 20;
pub const TIME_LIMIT: u64 = 21;
pub const PRIMARY: u64 = 22;
pub const DIRECTION: u64 = 23;
pub const SPREAD: u64 = 24;
pub const MASSES: u64 = 32;
pub const SHIFTS: u64 = 33;
pub const MOVES: u64 = 34;
pub const STEP: u64 = 35;
pub const OPTIMUM: u64 = 40;
