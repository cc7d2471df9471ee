//! Edits, undo, snapping and picking. Knows nothing of the DOM.
