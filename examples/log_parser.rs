//! Summarises a web server's access log, in the common or the combined format, with `#[derive(Parse)]`.
//!
//! ```text
//! cargo run --release --example log_parser
//! cargo run --release --example log_parser -- access.log
//! ```

#[path = "common/program.rs"]
mod program;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::process::ExitCode;

use program::Failure;
use regex_dfa::{Lexer, Parse};

/// A line that is not blank. The lexer knows where it is, for errors.
#[derive(Lexer)]
#[lexer(skip = r"[\s\u{FEFF}]+")]
enum Line {
    #[regex(r"[^\s\u{FEFF}][^\r\n]*")]
    Text,
}

#[derive(Parse)]
#[pattern(
    r#"(?x)
    (?<client>[^\x20]+) \x20 [^\x20]+ \x20 [^\x20]+
    \x20 \[ [^\]]+ \]
    \x20 " (?<request>(?:[^"\\]|\\.)*) "
    \x20 (?<status>[0-9]{3})
    \x20 (?: (?<size>[0-9]+) | - ) (?:\x20.*)?"#
)]
struct Entry<'a> {
    client: &'a str,
    request: &'a str,
    status: u16,
    size: Option<u64>,
}

/// A server also logs requests that are not HTTP, so an entry need not have one of these.
#[derive(Parse)]
#[pattern("[A-Z]+ (?<path>[^ ?]+).*")]
struct Request<'a> {
    path: &'a str,
}

const SAMPLE: &str = r#"192.0.2.7 - - [03/Mar/2025:09:14:02 +0000] "GET / HTTP/1.1" 200 5120
192.0.2.7 - - [03/Mar/2025:09:14:03 +0000] "GET /style.css HTTP/1.1" 304 -
2001:db8::1 - admin [03/Mar/2025:09:15:40 +0000] "POST /login HTTP/2.0" 302 64 "-" "curl/8.5.0"
198.51.100.23 - - [03/Mar/2025:09:16:11 +0000] "GET /?q=\"dfa\" HTTP/1.1" 200 2048
198.51.100.23 - - [03/Mar/2025:09:16:12 +0000] "-" 408 0
"#;

const FORMAT: &str = r#"an access log entry is CLIENT IDENTITY USER [TIME] "REQUEST" STATUS SIZE"#;

const ROWS_SHOWN: usize = 10;

fn main() -> ExitCode {
    program::run(SAMPLE, summarise)
}

fn summarise(log: &str, out: &mut dyn Write) -> Result<(), Failure> {
    let (mut clients, mut statuses, mut paths) = (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
    let (mut requests, mut bytes) = (0_u64, 0_u128);
    let mut lines = Line::lexer(log);
    while lines.next().is_some() {
        let entry = Entry::parse(lines.slice())
            .map_err(|error| Failure::Syntax(lines.location(), format!("{error}; {FORMAT}")))?;
        requests += 1;
        bytes += u128::from(entry.size.unwrap_or(0));
        *clients.entry(entry.client).or_default() += 1;
        *statuses.entry(entry.status).or_default() += 1;
        if let Ok(request) = Request::parse(entry.request) {
            *paths.entry(request.path).or_default() += 1;
        }
    }

    writeln!(out, "{requests} requests, {bytes} bytes sent")?;
    print_commonest("client", clients, out)?;
    print_commonest("status", statuses, out)?;
    Ok(print_commonest("path", paths, out)?)
}

fn print_commonest(field: &str, tally: BTreeMap<impl ToString, u64>, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\nby {field}")?;
    let mut rows = Vec::from_iter(tally);
    rows.sort_by_key(|&(_, count)| Reverse(count));
    for (value, count) in rows.into_iter().take(ROWS_SHOWN) {
        // Escaping keeps control characters away from the terminal.
        writeln!(out, "{count:>8}  {}", value.to_string().escape_debug())?;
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

#[test]
fn a_size_that_overflows_is_named() {
    let result = summarise(&SAMPLE.replace("5120", &"9".repeat(20)), &mut Vec::new());
    assert!(matches!(result, Err(Failure::Syntax(_, message)) if message.contains("`Entry.size`")));
}
