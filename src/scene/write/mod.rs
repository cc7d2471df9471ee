//! A scene as a file.
