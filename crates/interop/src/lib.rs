//! Holds only tests: those of `multiword`'s optional features, against the real crates.
//!
//! They have a package of their own so that building an example does not compile nalgebra and
//! faer, as it would if those were `multiword`'s dev-dependencies.
