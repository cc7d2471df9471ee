//! The proof's quantities, computed on a given instance.
