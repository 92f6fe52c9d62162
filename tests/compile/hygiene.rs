//! Generated code in crates that are set up unlike this one.

use std::fs;
use std::path::Path;
use std::process::Command;

/// Each crate's name, its edition, and its name for the library.
const CRATES: [(&str, &str, &str); 2] =
    [("edition_2024", "2024", "regex_dfa"), ("renamed_2021", "2021", "automata")];

#[test]
fn generated_code_ignores_its_surroundings() {
    assert_eq!(crate::surroundings::answers(), [true; 7]);
}

/// A static library is a final artefact: it is refused if a dependency brings in `std` (a second
/// panic handler) or `alloc` (no global allocator).
#[test]
fn it_is_lint_free_without_std_or_an_allocator() {
    let workspace = Path::new(env!("CARGO_TARGET_TMPDIR")).join("hygiene");
    write_workspace(&workspace);
    let output = Command::new(env!("CARGO"))
        .args(["clippy", "--offline", "--target-dir", "target"])
        .current_dir(&workspace)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

fn write_workspace(workspace: &Path) {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR"));
    let library = tests.parent().unwrap();
    let fixture = tests.join("compile/fixtures/surroundings.rs");
    for (name, edition, library_name) in CRATES {
        let (key, package) = match library_name {
            "regex_dfa" => ("regex-dfa-kit", ""),
            renamed => (renamed, r#", package = "regex-dfa-kit", features = ["serde"]"#),
        };
        let manifest = format!(
            r#"package = {{ name = "{name}", version = "0.0.0", edition = "{edition}" }}
lib = {{ path = "lib.rs", crate-type = ["staticlib"] }}
dependencies.{key} = {{ path = {library:?}{package} }}
"#
        );
        let source = format!(
            "#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, clippy::pedantic)]
use {library_name} as library;
#[path = {fixture:?}]
pub mod surroundings;
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {{ loop {{ core::hint::spin_loop(); }} }}
"
        );
        let directory = workspace.join(name);
        fs::create_dir_all(&directory).unwrap();
        fs::write(directory.join("Cargo.toml"), manifest).unwrap();
        fs::write(directory.join("lib.rs"), source).unwrap();
    }
    let members = CRATES.map(|(name, ..)| name);
    let manifest =
        format!("workspace = {{ members = {members:?}, resolver = \"3\" }}\nprofile.dev.panic = \"abort\"\n");
    fs::write(workspace.join("Cargo.toml"), manifest).unwrap();
    // The versions that built this test are the ones on disk.
    fs::copy(library.join("Cargo.lock"), workspace.join("Cargo.lock")).unwrap();
}
