//! Sorts the lines of a log into kinds with one set of rules, and shows the groups of the first that matches.
//!
//! ```text
//! cargo run --release --example classify
//! cargo run --release --example classify -- /var/log/auth.log
//! ```

#[expect(dead_code, reason = "no line is an error here")]
#[path = "common/program.rs"]
mod program;

use std::io::Write;
use std::process::ExitCode;

use program::Failure;
use regex_dfa::{RegexSet, regex_set};

/// Each kind with its rule. An earlier rule wins.
macro_rules! rules {
    ($($kind:literal => $rule:literal,)*) => {
        const KINDS: &[&str] = &[$($kind),*];
        static RULES: RegexSet = regex_set![
            $($rule),*;
            subpattern user = "(?<user>[a-z_][a-z0-9_-]*)",
            subpattern host = "(?<host>[0-9a-f.:]+)",
        ];
    };
}

rules! {
    "login" => r"Accepted (?<method>\w+) for (?&user) from (?&host)",
    "guessed name" => "Failed password for invalid user (?&user) from (?&host)",
    "wrong password" => "Failed password for (?&user) from (?&host)",
    "sudo" => "sudo: +(?&user) : .*COMMAND=(?<command>.*)",
    "trouble" => r"(?i)(?<!no )\b(?<level>error|fatal)\b",
}

const SAMPLE: &str = "sshd[311]: Accepted publickey for deploy from 192.0.2.7 port 50122
sshd[315]: Failed password for invalid user oracle from 198.51.100.23 port 40022
sshd[315]: Failed password for root from 2001:db8::1 port 40024
sudo:   deploy : TTY=pts/0 ; USER=root ; COMMAND=/usr/bin/systemctl restart web
backup[402]: finished with no error
backup[403]: FATAL: the disk is full
";

fn main() -> ExitCode {
    program::run(SAMPLE, classify)
}

fn classify(log: &str, out: &mut dyn Write) -> Result<(), Failure> {
    for (number, line) in (1..).zip(log.trim_start_matches('\u{FEFF}').lines()) {
        let Some(index) = RULES.first_matching(line) else { continue };
        let rule = RULES.regex(index);
        write!(out, "{number}: {}", KINDS[index])?;
        for (name, group) in
            rule.captures(line).iter().flat_map(|groups| rule.capture_names().zip(groups.iter()))
        {
            if let (Some(name), Some(group)) = (name, group) {
                // Quoting keeps control characters away from the terminal.
                write!(out, " {name}={:?}", group.as_str())?;
            }
        }
        writeln!(out)?;
    }
    Ok(())
}

#[test]
fn each_line_goes_to_its_first_rule() {
    let mut out = Vec::new();
    classify(&SAMPLE.replace('\n', "\r\n"), &mut out).unwrap();
    let expected = [
        r#"1: login method="publickey" user="deploy" host="192.0.2.7""#,
        r#"2: guessed name user="oracle" host="198.51.100.23""#,
        r#"3: wrong password user="root" host="2001:db8::1""#,
        r#"4: sudo user="deploy" command="/usr/bin/systemctl restart web""#,
        r#"6: trouble level="FATAL""#,
    ];
    assert_eq!(String::from_utf8(out).unwrap().lines().collect::<Vec<_>>(), expected);
}
