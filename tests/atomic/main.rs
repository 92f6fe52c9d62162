//! Atomic groups, possessive repeats, and loops that end after an empty round.

mod drawn;
mod lexers;
mod limits;
mod written;
