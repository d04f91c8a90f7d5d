//! The tests of the library and of the command.

mod decimal;
mod oracle;
mod rounding;
mod search;
mod segment;
mod user;

#[cfg(feature = "command")]
mod command;
#[cfg(feature = "command")]
mod resume;
