//! Validates built-in samples, or the lines of a file or of standard input.
//!
//! ```text
//! cargo run --release --example validate
//! cargo run --release --example validate -- ipv4 addresses.txt
//! ```

#[path = "../common/command.rs"]
mod command;
#[path = "../common/encoding.rs"]
mod encoding;
#[path = "../common/lines.rs"]
mod lines;
mod validators;

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::process::ExitCode;

use validators::{VALIDATORS, Validator};

const USAGE: &str = "\
usage: cargo run --release --example validate -- [FORMAT] [FILE]

  FORMAT FILE   check each line of FILE, and say where it goes wrong
  FORMAT        the same for standard input
  FILE          name the formats that each line has; `-` is standard input
  (nothing)     check built-in samples

Blank lines, and blanks around a value, are skipped.
Exit status: 0 all valid, 1 some invalid, 2 trouble.";

fn main() -> ExitCode {
    command::main(run)
}

fn run(arguments: &[OsString], out: &mut impl Write) -> io::Result<ExitCode> {
    let named = |name: &OsStr| {
        let mut validators = VALIDATORS.iter();
        validators.find(|validator| name.eq_ignore_ascii_case(validator.name))
    };
    match arguments {
        [] => show_samples(out)?,
        [flag, ..] if flag == "-h" || flag == "--help" => writeln!(out, "{}", help())?,
        [only] => match named(only) {
            Some(validator) => return check_lines(Some(validator), "-".as_ref(), out),
            None => return check_lines(None, only, out),
        },
        [format, path] => match named(format) {
            Some(validator) => return check_lines(Some(validator), path, out),
            None => return Err(misuse(&format!("unknown format {format:?}"))),
        },
        _ => return Err(misuse("too many arguments")),
    }
    Ok(ExitCode::SUCCESS)
}

fn help() -> String {
    let names: Vec<_> = VALIDATORS.iter().map(|validator| validator.name).collect();
    format!("{USAGE}\nFormats: {}.", names.join(", "))
}

fn misuse(cause: &str) -> io::Error {
    io::Error::other(format!("{cause}\n\n{}", help()))
}

fn show_samples(out: &mut impl Write) -> io::Result<()> {
    for validator in &VALIDATORS {
        writeln!(out, "{} ({} states)", validator.name, validator.dfa.state_count())?;
        for sample in validator.samples {
            match validator.dfa.check(sample) {
                Ok(()) => writeln!(out, "  valid    {sample}")?,
                Err(mismatch) => writeln!(out, "  invalid  {sample}: {mismatch}")?,
            }
        }
    }
    writeln!(out, "\n{}", help())
}

fn check_lines(format: Option<&Validator>, path: &OsStr, out: &mut impl Write) -> io::Result<ExitCode> {
    let (mut valid, mut invalid) = (0_u64, 0_u64);
    let report = |number, line: &[u8]| {
        let line = line.trim_ascii();
        if line.is_empty() {
            return Ok(());
        }
        let (count, label, detail) = match judge(format, line) {
            Ok(formats) => (&mut valid, "valid", formats),
            Err(reason) => (&mut invalid, "invalid", reason),
        };
        *count += 1;
        // Debug formatting keeps control characters away from the terminal.
        let text = String::from_utf8_lossy(line);
        writeln!(out, "{number:>4}  {label:<7}  {text:?}: {detail}")
    };
    lines::for_each_line(open(path)?, report)
        .map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", path.display())))?;
    writeln!(out, "{valid} valid, {invalid} invalid")?;
    Ok(ExitCode::from(u8::from(invalid > 0)))
}

fn open(path: &OsStr) -> io::Result<Box<dyn BufRead>> {
    if path == "-" {
        return Ok(Box::new(io::stdin().lock()));
    }
    match File::open(path) {
        Ok(file) => Ok(Box::new(BufReader::new(file))),
        Err(error) => Err(misuse(&format!("cannot open {path:?}: {error}"))),
    }
}

/// The formats that `line` has, or why it is invalid.
fn judge(format: Option<&Validator>, line: &[u8]) -> Result<String, String> {
    let line = str::from_utf8(line)
        .map_err(|error| format!("not UTF-8 at byte {}; save the text as UTF-8", error.valid_up_to()))?;
    if let Some(validator) = format {
        return match validator.dfa.check(line) {
            Ok(()) => Ok(validator.name.to_owned()),
            Err(mismatch) => Err(mismatch.to_string()),
        };
    }
    let matching = VALIDATORS.iter().filter(|validator| validator.dfa.matches(line));
    let names: Vec<_> = matching.map(|validator| validator.name).collect();
    if names.is_empty() {
        return Err("no format matches; name one to see why".to_owned());
    }
    Ok(names.join(", "))
}
