//! The tests of the library and of the command.

mod segment;
