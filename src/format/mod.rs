//! Instances and results as files and links.
