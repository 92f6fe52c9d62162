//! Patterns aimed at the planner's shapes, which small random patterns seldom reach.

use fastrand::Rng;

use crate::pattern::{Alphabet, pick};

const ASCII_CLASSES: &str =
    r"[0-9] [a-z] [0-9a-f] [0-9a-fA-F] [A-Za-z0-9+/] [acegikmoqsuwy] [\x00-\x1F] [!-~] [\x00-\x7F] - : x";
const BYTE_CLASSES: &str = r"[\x80-\xFF] [\x70-\x90] [^\x00] (?s:.) [\x00\xFF] [\x01\x12\x23\x34\x45\x56\x67\x78\x89\x9A] [0-9] \xFE";
const WIDE_CLASSES: &str = r#"[^"] . [^,\n] [а-яё] [a-zé€💩] \p{Greek} \d \w"#;

/// Lengths on both sides of every load width.
const RUN_LENGTHS: [usize; 18] = [1, 3, 4, 7, 8, 9, 15, 16, 17, 31, 32, 33, 48, 63, 64, 65, 128, 129];
/// State counts on both sides of what a shift and each shuffle can hold.
const SUFFIX_LENGTHS: [usize; 14] = [2, 5, 7, 8, 9, 10, 13, 14, 15, 16, 30, 62, 63, 64];

const EVERYDAY: [&str; 16] = [
    r"((25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])",
    r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}",
    r"[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}",
    r"[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]Z",
    r"[A-Za-z_][A-Za-z0-9_]*",
    r"([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?",
    r"(0|[1-9][0-9]*)(\.(0|[1-9][0-9]*)){2}(-[0-9A-Za-z-]+(\.[0-9A-Za-z-]+)*)?",
    r"https?://[a-z0-9.-]+(:[0-9]{1,5})?(/[^\x00-\x20?#]*)?(\?[^\x00-\x20#]*)?",
    r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#,
    r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
    r"/\*[^*]*\*+([^/*][^*]*\*+)*/",
    r"\p{XID_Start}\p{XID_Continue}*",
    r"[А-ЯЁ][а-яё]*([ ,]+[а-яё]+)*\.",
    r"(?i)get|put|post|delete|options",
    r"(\b\w+\b\W?)+",
    r"(?s).*",
];

/// Every family's patterns.
pub fn patterns(rng: &mut Rng) -> Vec<(String, Alphabet)> {
    let mut text = Vec::from(EVERYDAY.map(String::from));
    text.extend(RUN_LENGTHS.map(|length| fixed_run(rng, ASCII_CLASSES, length)));
    text.extend(SUFFIX_LENGTHS.map(|length| ends_with_word(rng, "abc", length)));
    text.extend([20, 90].map(|length| ends_with_word(rng, "abcdefghijklmnopqrstuvwxyz", length)));
    text.extend([(2, 3), (5, 8), (12, 9), (30, 7), (8, 16), (6, 24)].map(|size| words(rng, size)));
    text.extend([3, 5, 7].map(|distance| format!("[ab]*a[ab]{{{distance}}}")));
    text.extend([3, 19, 70].map(|period| format!("(b*(ab*){{{period}}})*")));
    text.extend([12, 40].map(|most| format!("(ab|[cd]é?){{9,{most}}}")));
    for classes in [ASCII_CLASSES, WIDE_CLASSES] {
        text.extend([1, 1, 1, 2, 2, 3].map(|count| self_loops(rng, classes, count)));
        text.extend([5, 17, 40].map(|most| format!("{}{{2,{most}}}", pick(rng, classes))));
    }

    text.extend((0..24).map(|_| list(rng)));
    text.extend([13, 14, 15, 16, 17, 18].map(|fields| record(rng, fields)));

    let mut binary = vec![r"(?u:\d+)\xFF(?u:[а-я]*)".to_owned()];
    binary.extend([5, 12, 16, 40].map(|length| fixed_run(rng, BYTE_CLASSES, length)));
    binary.extend([1, 1, 1, 2, 2, 3].map(|count| self_loops(rng, BYTE_CLASSES, count)));
    binary.extend([2, 6].map(|distance| format!(r"(?s).*\xFF.{{{distance}}}")));

    let text = text.into_iter().map(|pattern| (pattern, Alphabet::Unicode));
    let binary = binary.into_iter().map(|pattern| (pattern, Alphabet::Bytes));
    text.chain(binary).collect()
}

fn fixed_run(rng: &mut Rng, classes: &str, mut length: usize) -> String {
    let mut pattern = String::new();
    while length > 0 {
        let count = rng.usize(1..=length.min(9));
        pattern += &format!("{}{{{count}}}", pick(rng, classes));
        length -= count;
    }
    pattern
}

fn self_loops(rng: &mut Rng, classes: &str, count: usize) -> String {
    let one_loop = |_| {
        let lead = pick(rng, "  < 0x =");
        format!("{lead}{}{}", pick(rng, classes), pick(rng, "* + {3,}"))
    };
    let loops: Vec<_> = (0..count).map(one_loop).collect();
    loops.join(";") + pick(rng, "  >")
}

/// A format of about a hundred bytes, with many steps.
fn record(rng: &mut Rng, fields: usize) -> String {
    const FIELDS: &str =
        r"[0-9]{1,4} [a-f]{2,9} (GET|PUT|HEAD) v[0-9]+ [^|é]{1,5}x (ab+c?|d)+ [0-2][0-9]:[0-5][0-9]";
    (0..fields).map(|_| format!(r"{}\|", pick(rng, FIELDS))).collect()
}

/// A loop around a byte that its fields lack, or that a few of them hold after all.
fn list(rng: &mut Rng) -> String {
    const FIELDS: &str =
        r"  a{1,3} [ab]{2,5}c? (0|[1-9][0-9]*) a*b+ (ab|c)? [^;,]{0,4}x (=[ab]{2,})* é{1,2}b ,?aa";
    let [before, head, tail, after] = [(); 4].map(|()| pick(rng, FIELDS));
    format!("{before}({head}{}{tail}){}{after}", pick(rng, ", ; [,;]"), pick(rng, "* + {2,}"))
}

/// The minimal DFA has `length + 1` states, and none of them is left for good.
fn ends_with_word(rng: &mut Rng, letters: &str, length: usize) -> String {
    format!("[{letters}]*{}", word(rng, letters, length))
}

fn words(rng: &mut Rng, (count, longest): (usize, usize)) -> String {
    let one_word = |_| {
        let length = rng.usize(1..=longest);
        word(rng, "abcdeXY_0", length)
    };
    (0..count).map(one_word).collect::<Vec<_>>().join("|")
}

fn word(rng: &mut Rng, letters: &str, length: usize) -> String {
    (0..length).map(|_| char::from(letters.as_bytes()[rng.usize(..letters.len())])).collect()
}
