//! Patterns written for other engines, with `pcre(true)` beside PCRE2: how many build, and whether their matches
//! and groups agree. It times nothing. The patterns are in the folder that `REGEX_DFA_WORKLOADS` names.

#[cfg(not(target_family = "wasm"))]
mod compare;
#[cfg(not(target_family = "wasm"))]
mod strings;

fn main() {
    #[cfg(not(target_family = "wasm"))]
    compare::run();
}
