//! The two plugins differ in one digit. Digits are equally common, so both get the same code and size.

#[unsafe(no_mangle)]
pub static PATTERN: regex_dfa::Regex = regex_dfa::regex!("[01]*0[01]{20}");
