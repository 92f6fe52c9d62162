//! The macros read the caller's Rust as rustc does. Older editions have packages in `editions/`.

mod attributes;
mod callbacks;
#[path = "editions/every_macro.rs"]
mod edition_2024;
mod fragments;
mod included;
mod literals;
mod types;
