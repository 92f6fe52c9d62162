//! Random strings in the formats that the workloads validate.

use crate::harness::random::Random;

const LOWER: &str = "abcdefghijklmnopqrstuvwxyz";
const DIGITS: &str = "0123456789";
const HEX: &str = "0123456789abcdef";
const BASE64: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const RUSSIAN: &str = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const KEYWORDS: [&str; 37] = [
    "as", "async", "await", "break", "const", "continue", "crate", "dyn", "else", "enum", "extern", "false",
    "fn", "for", "if", "impl", "in", "let", "loop", "match", "mod", "move", "mut", "pub", "ref", "return",
    "self", "static", "struct", "super", "trait", "true", "type", "unsafe", "use", "where", "while",
];

pub fn word(random: &mut Random) -> String {
    random.word(LOWER, 2..=9)
}

pub fn domain(random: &mut Random) -> String {
    let labels = if random.percent(20) { 2 } else { 1 };
    let top = random.pick(&["com", "com", "org", "net", "io", "de", "co.uk", "info"]);
    format!("{}.{top}", random.joined(labels..=labels, ".", word))
}

pub fn path(random: &mut Random) -> String {
    let extension = random.pick(&["", "", "/", ".html", ".png", "-2.json", "%20old"]);
    format!("/{}{extension}", random.joined(1..=4, "/", word))
}

fn clock(random: &mut Random) -> String {
    let [hour, minute, second] = [23, 59, 59].map(|last| random.number(0..=last));
    format!("{hour:02}:{minute:02}:{second:02}")
}

pub fn ipv4(random: &mut Random) -> String {
    random.joined(4..=4, ".", |random| random.number(0..=255).to_string())
}

pub fn uuid(random: &mut Random) -> String {
    let groups = [8, 4, 4, 4, 12].map(|length| random.word(HEX, length..=length));
    groups.join("-")
}

pub fn email(random: &mut Random) -> String {
    let separator = random.pick(&[".", ".", "_", "-", "+"]);
    let name = random.joined(1..=2, separator, word) + &random.word(DIGITS, 0..=2);
    format!("{name}@{}", domain(random))
}

pub fn timestamp(random: &mut Random) -> String {
    let [year, month, day] = [1970..=2069, 1..=12, 1..=31].map(|range| random.number(range));
    format!("{year}-{month:02}-{day:02}T{}Z", clock(random))
}

pub fn identifier(random: &mut Random) -> String {
    let mut name = random.joined(1..=2, "_", |random| random.word(LOWER, 1..=8));
    match random.number(0..=9) {
        0 => name.make_ascii_uppercase(),
        1 | 2 => name[..1].make_ascii_uppercase(),
        3 => name += &random.word(DIGITS, 1..=2),
        _ => {}
    }
    name
}

/// The words of a program: half are keywords, and some of the rest start like one.
pub fn keyword_or_name(random: &mut Random) -> String {
    match random.number(0..=9) {
        0..=4 => random.pick(&KEYWORDS).into(),
        5 => random.pick(&KEYWORDS).to_owned() + &random.word(LOWER, 1..=3),
        _ => identifier(random),
    }
}

pub fn semver(random: &mut Random) -> String {
    let [major, minor, patch] = [20, 120, 40].map(|last| random.number(0..=last));
    let mut version = format!("{major}.{minor}.{patch}");
    if random.percent(30) {
        let stage = random.pick(&["alpha", "beta", "rc", "dev", "nightly"]);
        version += &format!("-{stage}.{}", random.number(0..=30));
    }
    if random.percent(15) {
        version += &format!("+{}", random.word(HEX, 7..=10));
    }
    version
}

pub fn url(random: &mut Random) -> String {
    let scheme = random.pick(&["https://", "https://", "https://www.", "http://"]);
    let mut url = scheme.to_owned() + &domain(random);
    if random.percent(10) {
        url += &format!(":{}", random.number(80..=65535));
    }
    url += &path(random);
    if random.percent(40) {
        let pair = |random: &mut Random| word(random) + "=" + &random.word(HEX, 1..=12);
        url += &format!("?{}", random.joined(1..=3, "&", pair));
    }
    if random.percent(10) {
        url += &format!("#{}", word(random));
    }
    url
}

pub fn json_string(random: &mut Random) -> String {
    let piece = |random: &mut Random| match random.number(0..=29) {
        0 | 1 => word(random) + random.pick(&[r"\n", r"\t", r#"\""#, r"\\", r"\/"]),
        2 => format!(r"\u{}", random.word(HEX, 4..=4)),
        3 => random.pick(&["café", "naïve", "€5", "東京", "🙂"]).into(),
        _ => word(random),
    };
    format!("\"{}\"", random.joined(1..=14, " ", piece))
}

pub fn unicode_identifier(random: &mut Random) -> String {
    let script = random.pick(&[
        LOWER,
        "abcdefghilmnoprstuäöüßéèñç",
        RUSSIAN,
        "αβγδεζηθικλμνξοπρστυφχψω",
        "数据名称值列表用户时间结果あいうえおカキクケコ",
    ]);
    random.joined(1..=2, "_", |random| random.word(script, 2..=7)) + &random.word(DIGITS, 0..=1)
}

/// A line of a web server's access log.
pub fn log_line(random: &mut Random) -> String {
    format!(
        "{} - {} [{:02}/{}/{}:{} {}] \"{} {} HTTP/1.1\" {} {}",
        ipv4(random),
        if random.percent(30) { word(random) } else { "-".into() },
        random.number(1..=28),
        random.pick(&["Jan", "Mar", "May", "Aug", "Oct", "Dec"]),
        random.number(2015..=2030),
        clock(random),
        random.pick(&["+0000", "-0500", "+0530"]),
        random.pick(&["GET", "GET", "GET", "HEAD", "POST", "PUT", "DELETE"]),
        path(random),
        random.pick(&[200, 200, 200, 301, 304, 404, 500]),
        random.number(0..=200_000),
    )
}

/// A cell of a spreadsheet: one in ten is a number.
pub fn any_field(random: &mut Random) -> String {
    let number = |random: &mut Random| {
        let sign = random.pick(&["", "", "-"]);
        let tail = random.pick(&["", "", ".5", ".25", ".0625", "e9", ".1E-3"]);
        format!("{sign}{}{tail}", random.number(0..=99_999))
    };
    let kinds = [number, word, word, identifier, email, url, uuid, ipv4, timestamp, semver];
    random.pick(&kinds)(random)
}

pub fn json_number(random: &mut Random) -> String {
    let sign = random.pick(&["", "", "", "-"]);
    let most = random.pick(&[9, 99, 999, 99_999, 9_999_999]);
    let fraction =
        if random.percent(40) { format!(".{}", random.word(DIGITS, 1..=6)) } else { String::new() };
    let tail = random.pick(&["", "", "", "", "", "", "", "e9", "E-12", "px"]);
    format!("{sign}{}{fraction}{tail}", random.number(0..=most))
}

pub fn http_method(random: &mut Random) -> String {
    random
        .pick(&["GET", "GET", "GET", "HEAD", "POST", "POST", "PUT", "DELETE", "PATCH", "OPTIONS", "TRACE"])
        .into()
}

pub fn greek_words(random: &mut Random) -> String {
    random.joined(1..=3, " ", |random| random.word("αβγδεζηθικλμνξοπρστυφχψωάέήίόύώ", 2..=9))
}

pub fn ending_in_abb(random: &mut Random, bytes: usize) -> String {
    random.word("ab", bytes - 3..=bytes - 3) + "abb"
}

pub fn a_ninth_from_end(random: &mut Random, bytes: usize) -> String {
    random.word("ab", bytes - 9..=bytes - 9) + "a" + &random.word("ab", 8..=8)
}

pub fn base64(random: &mut Random, bytes: usize) -> String {
    let padding = random.pick(&["", "=", "=="]);
    let digits = bytes - padding.len();
    random.word(BASE64, digits..=digits) + padding
}

pub fn hex(random: &mut Random, bytes: usize) -> String {
    random.word(HEX, bytes..=bytes)
}

/// Sentences of made-up words, up to the first one that reaches `bytes`.
pub fn cyrillic_text(random: &mut Random, bytes: usize) -> String {
    let clause = |random: &mut Random| random.joined(2..=7, " ", |r| r.word(RUSSIAN, 1..=10));
    let mut text = String::new();
    while text.len() < bytes {
        text += &random.word(RUSSIAN, 1..=1).to_uppercase();
        text += &random.joined(1..=3, ", ", clause);
        text += random.pick(&[". ", ". ", ". ", "! ", "? "]);
    }
    text
}
