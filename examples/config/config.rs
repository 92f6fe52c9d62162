//! Loads a site's settings from JSON into fields that can hold only valid text.
//!
//! ```text
//! cargo run --features alloc,serde --example config
//! cargo run --features alloc,serde --example config -- site.json
//! ```

#[path = "../common/command.rs"]
mod command;

use std::ffi::OsString;
use std::fs;
use std::io::{self, Write};
use std::process::ExitCode;

use regex_dfa::{literal, validated};
use serde::Deserialize;

validated! {
    /// An address to send mail to.
    struct Email(r"(?i-u)[a-z0-9_%+'-]+(\.[a-z0-9_%+'-]+)*@([a-z0-9-]+\.)+[a-z]{2,}");
    /// The last part of a page's address.
    struct Slug("[a-z0-9]+(-[a-z0-9]+)*");
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Config {
    contact: Email<String>,
    home: Option<Slug<String>>,
}

const VALID: &str = r#"{ "contact": "web@example.org", "home": "release-notes" }"#;
const INVALID: &str = r#"{ "contact": "web@example.org", "home": "release notes" }"#;

const USAGE: &str = "\
usage: cargo run --features alloc,serde --example config -- [FILE]

FILE is UTF-8 JSON with a `contact` and perhaps a `home`. Without it, built-in samples are loaded.
Exit status: 0 valid, 1 invalid, 2 trouble.";

fn main() -> ExitCode {
    command::main(run)
}

fn run(arguments: &[OsString], out: &mut impl Write) -> io::Result<ExitCode> {
    match arguments {
        [] => {
            for sample in [VALID, INVALID] {
                writeln!(out, "{sample}\n  {}", describe(sample).unwrap_or_else(|error| error.to_string()))?;
            }
        }
        [flag, ..] if flag == "-h" || flag == "--help" => writeln!(out, "{USAGE}")?,
        [path] => {
            let name = path.display();
            let text =
                fs::read_to_string(path).map_err(|error| io::Error::other(format!("{name}: {error}")))?;
            match describe(text.trim_start_matches('\u{FEFF}')) {
                Ok(description) => writeln!(out, "{description}")?,
                Err(error) => {
                    eprintln!("error: {name}: {error}");
                    return Ok(ExitCode::FAILURE);
                }
            }
        }
        _ => return Err(io::Error::other(format!("too many arguments\n\n{USAGE}"))),
    }
    Ok(ExitCode::SUCCESS)
}

fn describe(json: &str) -> serde_json::Result<String> {
    let config: Config = serde_json::from_str(json)?;
    let home = config.home.as_ref().map_or(literal!(Slug, "index"), Slug::as_borrowed);
    Ok(format!("mail goes to {}, and the home page is /{home}", config.contact))
}

#[test]
fn a_load_error_names_the_wrong_character() {
    assert_eq!(describe(VALID).unwrap(), "mail goes to web@example.org, and the home page is /release-notes");
    let error = describe(INVALID).unwrap_err().to_string();
    assert!(error.starts_with("invalid Slug: ") && error.contains("at byte 7, found ` `"), "{error}");
}
