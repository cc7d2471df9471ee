//! Hit every axis-parallel segment with the cheapest weighted points.

#[cfg(feature = "web")]
mod web;
