//! Runs the `regex-dfa` command as a user would.

mod draw;
mod equiv;
mod explain;
mod files;
mod filter;
mod geometry;
mod to_regex;

use std::io::Write;
use std::process::{Child, Command, Stdio};

struct Run {
    code: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Run {
    #[track_caller]
    fn success(self) -> String {
        assert_eq!((self.code, &*self.stderr), (Some(0), ""));
        self.stdout
    }

    #[track_caller]
    fn assert_error(self, cause: &str) {
        assert_eq!((self.code, &*self.stdout), (Some(2), ""), "{}", self.stderr);
        assert!(self.stderr.contains(cause), "no {cause:?} in {}", self.stderr);
    }
}

fn spawn(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_regex-dfa"));
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn finish(mut child: Child, input: &[u8]) -> Run {
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

fn run_on(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    finish(spawn(arguments), input.as_ref())
}

fn run(arguments: &[&str]) -> Run {
    run_on(arguments, "")
}

#[track_caller]
fn assert_equivalent(found: &str, expected: &str) {
    let comparison = run(&["equiv", "--textbook", found.trim_end(), expected]);
    assert_eq!(
        comparison.code,
        Some(0),
        "{found} and {expected}: {}{}",
        comparison.stdout,
        comparison.stderr
    );
}

/// The rows under the line that starts with `title`, headings first, with one blank between cells.
fn section(report: &str, title: &str) -> Vec<String> {
    let rows = report.lines().skip_while(|line| !line.starts_with(title)).skip(1);
    rows.take_while(|row| !row.is_empty())
        .map(|row| row.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect()
}

/// `text` as various editors would save it.
fn saved_forms(text: &str) -> [Vec<u8>; 6] {
    let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    [
        text.into(),
        text.trim_end_matches('\n').into(),
        text.replace('\n', "\r").into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.into(),
    ]
}

#[test]
fn every_subcommand_reports_a_bad_pattern() {
    for subcommand in [&["explain"][..], &["draw"], &["equiv", "a"], &["to-regex"], &["match"]] {
        run(&[subcommand, &["a(b"]].concat()).assert_error("unclosed");
        run(&[subcommand, &["--textbook", "--alphabet", "ab", "c"]].concat()).assert_error("alphabet");
        run(&[subcommand, &["--alphabet", "ab", "a"]].concat()).assert_error("--textbook");
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for arguments in [&["match", "a"][..], &["explain", "(a|b)*a(a|b){9}"]] {
        let mut child = spawn(arguments);
        drop(child.stdout.take());
        assert_eq!(finish(child, "a\n".repeat(100_000).as_bytes()).success(), "");
    }
}
