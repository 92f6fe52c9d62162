//! The formats: each one's pattern, its fields as text and as numbers, and the pattern as ere takes it.

use crate::field::{Convert, mix, pass};
use crate::harness::random::Random;
use crate::{by_hand, lines, samples};

/// Parses all the lines, and sums the checksums of their fields.
type Pass = fn(&[&str]) -> usize;

pub struct Format {
    pub pattern: &'static str,
    pub sample: fn(&mut Random) -> String,
    pub text: Parsers,
    pub numbers: Option<Parsers>,
    pub ere: Pass,
}

/// Two parsers into the same types of field.
pub struct Parsers {
    pub name: &'static str,
    pub derived: Pass,
    pub by_hand: Pass,
}

macro_rules! parsers {
    ($name:expr, $by_hand:path, $pattern:tt, $(<$life:lifetime>)? ($($field:ident: $type:ty),+)) => {{
        #[derive(regex_dfa::Parse)]
        #[pattern($pattern)]
        struct Fields$(<$life>)?($($type),+);

        #[inline(always)]
        fn consume(Fields($($field),+): Fields) -> usize {
            let sum = 0;
            $(let sum = mix(sum, $field);)+
            sum
        }

        Parsers {
            name: $name,
            derived: |lines| pass(lines, |line| Fields::parse(line).ok().map(consume)),
            by_hand: |lines| {
                pass(lines, |line| {
                    let ($($field),+) = $by_hand(line)?;
                    Some(consume(Fields($(Convert::convert($field)?),+)))
                })
            },
        }
    }};
}

/// POSIX has no group that does not capture, so ere's pattern lists the groups that are fields.
macro_rules! formats {
    ($(
        $name:ident in $sample:path: $pattern:tt
        ere $ere:tt [$($group:literal)+]
        text $text:tt
        $(numbers $(<$life:lifetime>)? ($($numbers:tt)+))?;
    )*) => {
        &[$(Format {
            pattern: $pattern,
            sample: $sample,
            text: parsers!(stringify!($name), by_hand::$name, $pattern, <'a> $text),
            numbers: formats!(@optional $(parsers!(
                concat!(stringify!($name), "-numbers"), by_hand::$name, $pattern, $(<$life>)? ($($numbers)+)
            ))?),
            ere: |lines| {
                pass(lines, |line| {
                    let groups = const { ere::compile_regex!($ere) }.exec(line)?;
                    let sum = 0;
                    $(let sum = mix(sum, groups[$group]);)+
                    Some(sum)
                })
            },
        }),*]
    };
    (@optional) => { None };
    (@optional $parsers:expr) => { Some($parsers) };
}

#[allow(clippy::question_mark, reason = "it is in the code that ere writes")]
pub const FORMATS: &[Format] = formats! {
    timestamp in samples::timestamp: "([0-9]{4})-([0-9]{2})-([0-9]{2})T([0-9]{2}):([0-9]{2}):([0-9]{2})Z"
    ere "^([0-9]{4})-([0-9]{2})-([0-9]{2})T([0-9]{2}):([0-9]{2}):([0-9]{2})Z$" [1 2 3 4 5 6]
    text (year: &'a str, month: &'a str, day: &'a str, hour: &'a str, minute: &'a str, second: &'a str)
    numbers (year: u16, month: u8, day: u8, hour: u8, minute: u8, second: u8);

    ipv4 in samples::ipv4: r"([0-9]{1,3})\.([0-9]{1,3})\.([0-9]{1,3})\.([0-9]{1,3})"
    ere r"^([0-9]{1,3})\.([0-9]{1,3})\.([0-9]{1,3})\.([0-9]{1,3})$" [1 2 3 4]
    text (a: &'a str, b: &'a str, c: &'a str, d: &'a str)
    numbers (a: u8, b: u8, c: u8, d: u8);

    host_port in lines::host_port: "([a-z0-9.-]+):([0-9]{1,5})"
    ere "^([a-z0-9.-]+):([0-9]{1,5})$" [1 2]
    text (host: &'a str, port: &'a str)
    numbers<'a> (host: &'a str, port: u16);

    version in samples::semver: r"([0-9]+)\.([0-9]+)\.([0-9]+)(?:-([a-z0-9.]+))?(?:\+([a-z0-9]+))?"
    ere r"^([0-9]+)\.([0-9]+)\.([0-9]+)(-([a-z0-9.]+))?(\+([a-z0-9]+))?$" [1 2 3 5 7]
    text (major: &'a str, minor: &'a str, patch: &'a str, stage: Option<&'a str>, build: Option<&'a str>)
    numbers<'a> (major: u32, minor: u32, patch: u32, stage: Option<&'a str>, build: Option<&'a str>);

    url in samples::url: r"(https?)://([a-z0-9.-]+)(?::([0-9]+))?(/[^?# ]*)(?:\?([^# ]*))?(?:#([a-z0-9]+))?"
    ere r"^(https?)://([a-z0-9.-]+)(:([0-9]+))?(/[^?# ]*)(\?([^# ]*))?(#([a-z0-9]+))?$" [1 2 4 5 7 9]
    text (
        scheme: &'a str, host: &'a str, port: Option<&'a str>,
        path: &'a str, query: Option<&'a str>, fragment: Option<&'a str>
    );

    request_line in lines::request_line: r"([A-Z]+) ([^ ]+) HTTP/([0-9]\.[0-9])"
    ere r"^([A-Z]+) ([^ ]+) HTTP/([0-9]\.[0-9])$" [1 2 3]
    text (method: &'a str, target: &'a str, version: &'a str);

    access_log in lines::access_log:
        r#"([0-9.]+) - ([^ ]+) \[([^]]+)\] "([A-Z]+) ([^ ]+) HTTP/1\.1" ([0-9]{3}) ([0-9]+) "([^"]+)""#
    ere r#"^([0-9.]+) - ([^ ]+) \[([^]]+)\] "([A-Z]+) ([^ ]+) HTTP/1\.1" ([0-9]{3}) ([0-9]+) "([^"]+)"$"#
        [1 2 3 4 5 6 7 8]
    text (
        client: &'a str, user: &'a str, time: &'a str, method: &'a str,
        target: &'a str, status: &'a str, size: &'a str, agent: &'a str
    )
    numbers<'a> (
        client: &'a str, user: &'a str, time: &'a str, method: &'a str,
        target: &'a str, status: u16, size: u32, agent: &'a str
    );

    program_log in lines::program_log: "([0-9T:-]+)Z (DEBUG|INFO|WARN|ERROR) ([a-z_:]+) - (.+)"
    ere "^([0-9T:-]+)Z (DEBUG|INFO|WARN|ERROR) ([a-z_:]+) - ([^\n]+)$" [1 2 3 4]
    text (time: &'a str, level: &'a str, module: &'a str, message: &'a str);

    geometry in lines::geometry: r"([0-9]+)x([0-9]+)\+([0-9]+)\+([0-9]+)"
    ere r"^([0-9]+)x([0-9]+)\+([0-9]+)\+([0-9]+)$" [1 2 3 4]
    text (width: &'a str, height: &'a str, left: &'a str, top: &'a str)
    numbers (width: u32, height: u32, left: u32, top: u32);

    setting in lines::setting: "([a-z0-9_]+) *= *([^ #]+)"
    ere "^([a-z0-9_]+) *= *([^ #]+)$" [1 2]
    text (key: &'a str, value: &'a str);

    email in samples::email: r"([a-z0-9._+-]+)@([a-z0-9.-]+)\.([a-z]{2,})"
    ere r"^([a-z0-9._+-]+)@([a-z0-9.-]+)\.([a-z]{2,})$" [1 2 3]
    text (mailbox: &'a str, domain: &'a str, top: &'a str);

    duration in lines::duration: "(?:([0-9]+)h)?(?:([0-9]+)m)?([0-9]+)s"
    ere "^(([0-9]+)h)?(([0-9]+)m)?([0-9]+)s$" [2 4 5]
    text (hours: Option<&'a str>, minutes: Option<&'a str>, seconds: &'a str)
    numbers (hours: Option<u32>, minutes: Option<u32>, seconds: u32);
};
