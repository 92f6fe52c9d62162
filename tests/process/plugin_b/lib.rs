//! The two plugins differ in one letter, so their tables have the same size and place.

#[unsafe(no_mangle)]
pub static PATTERN: regex_dfa::Regex = regex_dfa::regex!("[01]*1[01]{20}");
