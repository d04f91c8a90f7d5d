//! Error-free transformations.

#![no_std]
