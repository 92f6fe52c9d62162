//! Summarises a web server's access log, in the common or the combined format, with named groups.
//!
//! ```text
//! cargo run --release --example log_parser
//! cargo run --release --example log_parser -- access.log
//! ```

#[path = "common/program.rs"]
mod program;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::Write;
use std::process::ExitCode;

use program::Failure;
use regex_dfa::{Lexer, Regex, regex};

/// A line that is not blank. The lexer knows where it is, for errors.
#[derive(Lexer)]
#[lexer(skip = r"[\s\u{FEFF}]+")]
enum Line {
    #[regex(r"[^\s\u{FEFF}][^\r\n]*")]
    Text,
}

const ENTRY: Regex = regex!(
    r#"(?x)
    ^ (?<client>[^\x20]+) \x20 [^\x20]+ \x20 [^\x20]+
    \x20 \[ [^\]]+ \]
    \x20 " (?<request>(?:[^"\\]|\\.)*) "
    \x20 (?<status>[0-9]{3})
    \x20 (?: (?<size>[0-9]{1,19}) | - ) (?:\x20|$)"#
);

/// A server also logs requests that are not HTTP, so an entry need not match this.
const REQUEST: Regex = regex!(r"^[A-Z]+ (?<path>[^ ?]+)");

const SAMPLE: &str = r#"192.0.2.7 - - [03/Mar/2025:09:14:02 +0000] "GET / HTTP/1.1" 200 5120
192.0.2.7 - - [03/Mar/2025:09:14:03 +0000] "GET /style.css HTTP/1.1" 304 -
2001:db8::1 - admin [03/Mar/2025:09:15:40 +0000] "POST /login HTTP/2.0" 302 64 "-" "curl/8.5.0"
198.51.100.23 - - [03/Mar/2025:09:16:11 +0000] "GET /?q=\"dfa\" HTTP/1.1" 200 2048
198.51.100.23 - - [03/Mar/2025:09:16:12 +0000] "-" 408 0
"#;

const NOT_AN_ENTRY: &str =
    r#"expected an access log entry: CLIENT IDENTITY USER [TIME] "REQUEST" STATUS SIZE"#;

const ROWS_SHOWN: usize = 10;

fn main() -> ExitCode {
    program::run(SAMPLE, summarise)
}

fn summarise(log: &str, out: &mut dyn Write) -> Result<(), Failure> {
    let mut tallies = ["client", "status", "path"].map(|group| (group, BTreeMap::<&str, u64>::new()));
    let (mut requests, mut bytes) = (0_u64, 0_u128);
    let mut lines = Line::lexer(log);
    while lines.next().is_some() {
        let entry = ENTRY
            .captures(lines.slice())
            .ok_or_else(|| Failure::Syntax(lines.location(), NOT_AN_ENTRY.into()))?;
        let request = entry.name("request").and_then(|request| REQUEST.captures(request.as_str()));
        requests += 1;
        bytes += entry.name("size").and_then(|size| size.as_str().parse().ok()).unwrap_or(0);
        for (group, tally) in &mut tallies {
            if let Some(value) = entry.name(group).or_else(|| request.as_ref()?.name(group)) {
                *tally.entry(value.as_str()).or_default() += 1;
            }
        }
    }

    writeln!(out, "{requests} requests, {bytes} bytes sent")?;
    for (group, tally) in tallies {
        writeln!(out, "\nby {group}")?;
        let mut rows = Vec::from_iter(tally);
        rows.sort_by_key(|&(_, count)| Reverse(count));
        for (value, count) in rows.into_iter().take(ROWS_SHOWN) {
            // Escaping keeps control characters away from the terminal.
            writeln!(out, "{count:>8}  {}", value.escape_debug())?;
        }
    }
    Ok(())
}

#[test]
fn the_sample_is_tallied_by_group() {
    let mut out = Vec::new();
    summarise(&format!("\u{FEFF}{}", SAMPLE.replace('\n', "\r\n")), &mut out).unwrap();
    let out = String::from_utf8(out).unwrap();
    assert!(out.starts_with("5 requests, 7232 bytes sent\n"), "{out}");
    assert!(out.contains("by status\n       2  200\n"), "{out}");
    assert!(out.ends_with("by path\n       2  /\n       1  /login\n       1  /style.css\n"), "{out}");
}

#[test]
fn another_format_is_an_error_on_its_line() {
    let result = summarise(&format!("{SAMPLE}\nkernel: started"), &mut Vec::new());
    assert!(matches!(result, Err(Failure::Syntax(location, _)) if location.line == 7));
}
