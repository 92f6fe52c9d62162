//! Expansions of `dfa!` and `regex!`, which reach kernels that no run-time pattern does.

use std::cell::OnceCell;

use regex_dfa::{Dfa, dfa, regex};

use crate::case::{Alphabet, Case};
use crate::engine::Engine;
use crate::judge::{Judge, check_whole};

macro_rules! instances {
    ($($alphabet:ident $pattern:literal $($option:ident)?,)*) => {
        [$((Alphabet::$alphabet, dfa!($pattern $(, $option)?), &regex!($pattern $(, $option)?))),*]
    };
}

const COUNT: usize = 17;

static INSTANCES: [(Alphabet, Dfa, &dyn Engine); COUNT] = instances![
    Unicode r"((25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])",
    Unicode r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}",
    Unicode r"([a-z0-9._%+-]+)@([a-z0-9.-]+)\.[a-z]{2,}",
    Unicode r"[A-Za-z_][A-Za-z0-9_]*",
    Unicode r"([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?",
    Unicode r#""([^"\\]|\\["\\nt])*""#,
    Unicode r"[А-ЯЁ][а-яё]*([ ,]+[а-яё]+)*\.",
    Unicode r"(?i)get|put|post|delete",
    Unicode r"(a|b)*abb",
    Unicode r"[ab]*a[ab]{4}",
    Unicode r"(?m)^([^,\n]+),(.*?)end$",
    Unicode r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
    Unicode r"\p{XID_Start}\p{XID_Continue}*",
    Unicode r"([a-c]{1,3}=(0|[1-9][0-9]*);)+",
    Unicode r"([0-9]{1,4}:[a-f]{2,9}:(GET|PUT|HEAD):v[0-9]+;){6}",
    Bytes r"[\x80-\xFE]{0,70}" bytes,
    Bytes r"\bkey=([^\x00]*)\x00" bytes,
];

thread_local! {
    static JUDGES: [OnceCell<Judge>; COUNT] = const { [const { OnceCell::new() }; COUNT] };
}

pub fn check(index: usize, case: &Case) {
    let (alphabet, dfa, regex) = &INSTANCES[index % COUNT];
    JUDGES.with(|judges| {
        let judge = judges[index % COUNT].get_or_init(|| Judge::new(dfa.pattern(), *alphabet).unwrap());
        check_whole!("dfa!", dfa, judge, case);
        judge.check_searches(&[("regex!", *regex)], case);
    });
}
