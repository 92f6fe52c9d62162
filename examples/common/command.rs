//! The `main` of an example that reads its own arguments.

use std::ffi::OsString;
use std::io::{self, ErrorKind, StdoutLock};
use std::process::ExitCode;

/// Calls `run` with the arguments and standard output. An error is printed, with exit status 2.
pub fn main(run: fn(&[OsString], &mut StdoutLock<'static>) -> io::Result<ExitCode>) -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    match run(&arguments, &mut io::stdout().lock()) {
        Ok(status) => status,
        // The reader, `head` for one, has seen enough.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}
