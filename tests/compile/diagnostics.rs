//! Compile errors. After a deliberate change, run the tests with `TRYBUILD=overwrite` and review
//! the difference.

use std::fs;
use std::path::{Path, PathBuf};

use regex_dfa::dynamic::DynamicDfa;

fn ui_directory() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("compile/ui/dfa")
}

#[test]
fn mistakes_give_the_recorded_errors() {
    trybuild::TestCases::new().compile_fail("compile/ui/*/*.rs");
}

#[test]
fn one_mistake_gives_one_error() {
    let directories = fs::read_dir(ui_directory().parent().unwrap()).unwrap();
    for entry in directories.flat_map(|directory| fs::read_dir(directory.unwrap().path()).unwrap()) {
        let path = entry.unwrap().path().with_extension("stderr");
        let output = fs::read_to_string(&path).unwrap();
        let is_diagnostic = |line: &&str| line.starts_with("error") || line.starts_with("warning");
        assert_eq!(output.lines().filter(is_diagnostic).count(), 1, "{path:?}");
    }
}

/// The pattern in a test program: its only string before `fn main`, which has no escapes.
fn pattern_in(name: &str) -> String {
    let program = fs::read_to_string(ui_directory().join(format!("{name}.rs"))).unwrap();
    program.split('"').nth(1).unwrap().to_owned()
}

/// The message of the recorded error, without the compiler's indentation and source excerpt.
fn recorded_message(name: &str) -> String {
    let output = fs::read_to_string(ui_directory().join(format!("{name}.stderr"))).unwrap();
    let lines: Vec<_> = output
        .lines()
        .take_while(|line| !line.trim_start().starts_with("--> "))
        .map(|line| line.get("error: ".len()..).unwrap_or(""))
        .collect();
    lines.join("\n")
}

#[test]
fn dynamic_dfa_gives_the_same_text_as_the_macro() {
    let with_defaults = [
        "back_reference",
        "bad_range",
        "bad_repeat",
        "invalid_utf8",
        "multi_line",
        "repeat_of_nothing",
        "too_deep",
        "too_many_positions",
        "too_many_states",
        "unclosed_class",
        "unclosed_group",
        "unknown_property",
        "unopened_group",
        "wide_characters",
    ];
    let builders = with_defaults.map(|name| (name, DynamicDfa::builder()));
    let lowered = [
        ("lowered_max_states", DynamicDfa::builder().max_states(2)),
        ("lowered_max_work", DynamicDfa::builder().max_work(100)),
    ];
    for (name, builder) in builders.into_iter().chain(lowered) {
        let error = builder.fallback(false).build(&pattern_in(name)).unwrap_err();
        assert_eq!(error.to_string(), recorded_message(name), "{name}");
    }
}
