//! Prints the lines that match a pattern known only at run time.
//!
//! ```text
//! cargo run --release --features dynamic --example grep -- -n '(?i)\bdfa\b' README.md
//! ```

#[path = "common/command.rs"]
mod command;
#[path = "common/encoding.rs"]
mod encoding;
#[path = "common/lines.rs"]
mod lines;

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, Write};
use std::process::ExitCode;

use regex_dfa::dynamic::DynamicRegex;

const USAGE: &str = "\
usage: cargo run --release --features dynamic --example grep -- [-n] [-o] [--] PATTERN [FILE]...

  -n   number the lines
  -o   print each match in place of its line

Start PATTERN with (?i) to ignore case. FILE is UTF-8, or UTF-16 with a byte-order mark;
`-`, or no FILE, is standard input.
Exit status: 0 some line matches, 1 none does, 2 trouble.";

#[derive(Default)]
struct Layout {
    line_numbers: bool,
    only_matches: bool,
}

fn main() -> ExitCode {
    command::main(run)
}

fn run(arguments: &[OsString], out: &mut impl Write) -> io::Result<ExitCode> {
    let misuse = |cause: &str| io::Error::other(format!("{cause}\n\n{USAGE}"));
    let mut layout = Layout::default();
    let mut arguments = arguments.iter().map(OsString::as_os_str).peekable();
    while let Some(flag) = arguments.next_if(|argument| matches!(argument.as_encoded_bytes(), [b'-', _, ..]))
    {
        match flag.to_str() {
            Some("--") => break,
            Some("-n") => layout.line_numbers = true,
            Some("-o") => layout.only_matches = true,
            Some("-h" | "--help") => return writeln!(out, "{USAGE}").map(|()| ExitCode::SUCCESS),
            _ => {
                return Err(misuse(&format!(
                    "unknown option {flag:?}; if it is the pattern, put `--` before it"
                )));
            }
        }
    }
    let pattern = arguments.next().ok_or_else(|| misuse("no pattern"))?;
    let pattern = pattern.to_str().ok_or_else(|| misuse("the pattern is not UTF-8"))?;
    let regex = DynamicRegex::new(pattern).map_err(io::Error::other)?;

    let mut paths: Vec<&OsStr> = arguments.collect();
    if paths.is_empty() {
        paths.push("-".as_ref());
    }
    let (mut found, mut trouble) = (false, false);
    for path in &paths {
        let prefix = if paths.len() > 1 { format!("{}:", path.display()) } else { String::new() };
        match open(path).and_then(|input| search(&regex, &layout, &prefix, input, out)) {
            Ok(matched) => found |= matched,
            Err(error) if error.kind() == ErrorKind::BrokenPipe => return Err(error),
            // One unreadable file does not hide the matches in the others.
            Err(error) => {
                eprintln!("error: {}: {error}", path.display());
                trouble = true;
            }
        }
    }
    Ok(ExitCode::from(if trouble { 2 } else { u8::from(!found) }))
}

fn open(path: &OsStr) -> io::Result<Box<dyn BufRead>> {
    Ok(if path == "-" { Box::new(io::stdin().lock()) } else { Box::new(BufReader::new(File::open(path)?)) })
}

/// Prints what matches in `input`, and says whether any line does.
fn search(
    regex: &DynamicRegex,
    layout: &Layout,
    prefix: &str,
    input: impl BufRead,
    out: &mut impl Write,
) -> io::Result<bool> {
    let mut found = false;
    lines::for_each_line(input, |number, line| {
        let line =
            str::from_utf8(line).map_err(|_| encoding::unreadable(&format!("line {number} is not UTF-8")))?;
        if !regex.is_match(line) {
            return Ok(());
        }
        found = true;
        let number = if layout.line_numbers { format!("{number}:") } else { String::new() };
        let mut print = |text| writeln!(out, "{prefix}{number}{text}");
        if layout.only_matches {
            regex.find_iter(line).filter(|part| !part.is_empty()).try_for_each(|part| print(part.as_str()))
        } else {
            print(line)
        }
    })?;
    Ok(found)
}

#[cfg(test)]
fn output(pattern: &str, layout: &Layout, input: &[u8]) -> io::Result<(bool, String)> {
    let mut out = Vec::new();
    let found = search(&DynamicRegex::new(pattern).unwrap(), layout, "", input, &mut out)?;
    Ok((found, String::from_utf8(out).unwrap()))
}

#[test]
fn prints_matching_lines_or_their_matches() {
    let input = b"a1 b22\r\nnone\r\n333";
    assert_eq!(output("[0-9]$", &Layout::default(), input).unwrap(), (true, "a1 b22\n333\n".into()));
    assert_eq!(output("x", &Layout::default(), input).unwrap(), (false, String::new()));
    let layout = Layout { line_numbers: true, only_matches: true };
    assert_eq!(output("[0-9]*", &layout, input).unwrap(), (true, "1:1\n1:22\n3:333\n".into()));
}

#[test]
fn mistakes_name_their_cause() {
    let error = output("a", &Layout::default(), b"a\n\xFF").unwrap_err();
    assert!(error.to_string().starts_with("line 2 is not UTF-8"), "{error}");
    for (arguments, cause) in
        [(&[][..], "no pattern"), (&["-x"], "unknown option"), (&["--", "-("], "unclosed group")]
    {
        let arguments: Vec<_> = arguments.iter().map(OsString::from).collect();
        let error = run(&arguments, &mut Vec::new()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
