//! Parses JSON and lists each value under its path, or says where the text goes wrong.
//!
//! ```text
//! cargo run --example json
//! cargo run --example json -- settings.json
//! ```

mod parser;
#[path = "../common/program.rs"]
mod program;
mod tokens;

use std::io::{self, Write};
use std::process::ExitCode;

use parser::Value;

const SAMPLE: &str = r#"{
  "name": "caf\u00e9 \ud83d\ude42",
  "open": true,
  "position": [48.2082, 16.3738],
  "menu": {"espresso": 2.5e0, "specials": [], "soup": null}
}"#;

fn main() -> ExitCode {
    program::run(SAMPLE, |text, out| Ok(list("$", &parser::parse(text)?, out)?))
}

fn list(path: &str, value: &Value, out: &mut dyn Write) -> io::Result<()> {
    match value {
        Value::Null => writeln!(out, "{path} = null"),
        Value::Bool(value) => writeln!(out, "{path} = {value}"),
        Value::Number(digits) => writeln!(out, "{path} = {digits}"),
        Value::String(text) => writeln!(out, "{path} = {text:?}"),
        Value::Array(items) if items.is_empty() => writeln!(out, "{path} = []"),
        Value::Object(members) if members.is_empty() => writeln!(out, "{path} = {{}}"),
        Value::Array(items) => items
            .iter()
            .enumerate()
            .try_for_each(|(index, item)| list(&format!("{path}[{index}]"), item, out)),
        Value::Object(members) => {
            members.iter().try_for_each(|(key, value)| list(&format!("{path}[{key:?}]"), value, out))
        }
    }
}
