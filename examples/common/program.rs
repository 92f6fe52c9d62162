//! The command line of an example that reads one text.

mod encoding;

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, Read, Write};
use std::process::ExitCode;

use regex_dfa::lexer::Location;

/// Why an example stopped.
#[derive(Debug)]
pub enum Failure {
    Syntax(Location, String),
    Io(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

type Process = fn(&str, &mut dyn Write) -> Result<(), Failure>;

const USAGE: &str = concat!(
    "usage: cargo run --example ",
    env!("CARGO_CRATE_NAME"),
    " -- [FILE]

FILE is UTF-8, or UTF-16 with a byte-order mark; `-` is standard input.
Without it, a built-in sample is read.
Exit status: 0 valid, 1 invalid, 2 trouble."
);

/// Runs `process` on the file that the command line names, or else on `sample`.
pub fn run(sample: &str, process: Process) -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let out = &mut io::stdout().lock();
    let result = match &arguments[..] {
        [] => process(sample, out),
        [flag, ..] if flag == "-h" || flag == "--help" => writeln!(out, "{USAGE}").map_err(Failure::Io),
        [path] => read(path).map_err(Failure::Io).and_then(|text| process(&text, out)),
        _ => {
            eprintln!("error: too many arguments\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    let name = arguments.first().map_or("sample".into(), |path| path.to_string_lossy());
    match result {
        Ok(()) => ExitCode::SUCCESS,
        // The reader, `head` for one, has seen enough.
        Err(Failure::Io(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(Failure::Io(error)) => {
            eprintln!("error: {name}: {error}");
            ExitCode::from(2)
        }
        Err(Failure::Syntax(location, message)) => {
            eprintln!("error: {name}: line {}, column {}: {message}", location.line, location.column);
            ExitCode::FAILURE
        }
    }
}

fn read(path: &OsStr) -> io::Result<String> {
    if path == "-" { decode(io::stdin().lock()) } else { decode(BufReader::new(File::open(path)?)) }
}

/// A UTF-8 byte-order mark stays, since lexers skip it.
fn decode(input: impl BufRead) -> io::Result<String> {
    let mut bytes = Vec::new();
    encoding::as_utf8(input)?.read_to_end(&mut bytes)?;
    let line_after = |bytes: &[u8]| bytes.split(|&byte| byte == b'\n').count();
    if let Some(offset) = bytes.iter().position(|&byte| byte == 0) {
        return Err(encoding::nul_on_line(line_after(&bytes[..offset])));
    }
    String::from_utf8(bytes).map_err(|error| {
        let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        encoding::unreadable(&format!("byte {:#04X} on line {} is not UTF-8", rest[0], line_after(valid)))
    })
}
