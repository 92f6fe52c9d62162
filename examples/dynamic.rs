//! Builds a DFA from a pattern that is known only at run time.
//!
//! ```text
//! cargo run --features dynamic --example dynamic
//! cargo run --features dynamic --example dynamic -- '[0-9]+(px|em)' 12px 12pt
//! ```

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use regex_dfa::dynamic::DynamicDfa;

const DEMONSTRATION: [&str; 4] = ["(a|b)*abb", "babb", "abbab", "abc"];

fn main() -> ExitCode {
    let Err(error) = run() else {
        return ExitCode::SUCCESS;
    };
    if error.downcast_ref().map(io::Error::kind) == Some(io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {error}");
    ExitCode::FAILURE
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    if arguments.is_empty() {
        arguments.extend(DEMONSTRATION.map(OsString::from));
    }
    let pattern =
        arguments[0].to_str().ok_or("the pattern is not UTF-8; write other characters as \\u{...}")?;

    // `DynamicDfa::builder()` sets other limits, which suits patterns from strangers.
    let dfa = DynamicDfa::new(pattern)?;

    let mut out = io::stdout().lock();
    writeln!(out, "{pattern} has {} states", dfa.state_count())?;
    for input in &arguments[1..] {
        match dfa.check_bytes(input.as_encoded_bytes()) {
            Ok(()) => writeln!(out, "  {input:?} matches")?,
            Err(mismatch) => writeln!(out, "  {input:?}: {mismatch}")?,
        }
    }
    Ok(())
}
