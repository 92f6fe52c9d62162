//! A caller in edition 2018.

#[path = "../every_macro.rs"]
mod every_macro;
