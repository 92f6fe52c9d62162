//! The routes of a web service, with `dfa_match!` and with a `RegexSet` followed by `captures`.

use regex::RegexSet;

use crate::field::{groups, mix, pass};
use crate::harness::Result;
use crate::harness::race::{Engine, Role};
use crate::harness::random::Random;
use crate::harness::report::Outcome;
use crate::inputs::Source;
use crate::lines::number;
use crate::samples::{path, word};
use crate::{MATCH, whole_input};

pub const NAME: &str = "30-routes";
pub const SET: &str = "RegexSet";
/// The checksum of the first route's number, before its fields. A path without a route counts as 1.
const FIRST: usize = 2;

macro_rules! routes {
    ($($index:literal $pattern:tt $($field:ident)*;)*) => {
        const PATTERNS: &[&str] = &[$($pattern),*];

        #[inline]
        fn route(path: &str) -> Option<usize> {
            regex_dfa::dfa_match!(path {
                $($pattern => Some([$($field),*].into_iter().fold(FIRST + $index, mix::<&str>)),)*
                _ => None,
            })
        }
    };
}

routes! {
    0 "/";
    1 "/about";
    2 "/login";
    3 "/logout";
    4 "/health";
    5 "/search";
    6 "/settings/(?<name>[a-z]+)" name;
    7 "/static/(?<file>.+)" file;
    8 "/users";
    9 "/users/(?<id>[0-9]+)" id;
    10 "/users/(?<id>[0-9]+)/followers" id;
    11 "/users/(?<id>[0-9]+)/following" id;
    12 "/users/(?<id>[0-9]+)/keys/(?<number>[0-9]+)" id number;
    13 "/teams/(?<name>[^/]+)" name;
    14 "/teams/(?<name>[^/]+)/members" name;
    15 "/teams/(?<name>[^/]+)/members/(?<id>[0-9]+)" name id;
    16 "/projects/(?<owner>[^/]+)/(?<name>[^/]+)" owner name;
    17 "/projects/(?<owner>[^/]+)/(?<name>[^/]+)/tickets" owner name;
    18 "/projects/(?<owner>[^/]+)/(?<name>[^/]+)/tickets/(?<id>[0-9]+)" owner name id;
    19 "/projects/(?<owner>[^/]+)/(?<name>[^/]+)/tickets/(?<id>[0-9]+)/comments" owner name id;
    20 "/projects/(?<owner>[^/]+)/(?<name>[^/]+)/reviews/(?<id>[0-9]+)" owner name id;
    21 "/projects/(?<owner>[^/]+)/(?<name>[^/]+)/commits/(?<hash>[0-9a-f]{7,40})" owner name hash;
    22 "/projects/(?<owner>[^/]+)/(?<name>[^/]+)/tree/(?<branch>[^/]+)/(?<file>.+)" owner name branch file;
    23 "/projects/(?<owner>[^/]+)/(?<name>[^/]+)/releases/latest" owner name;
    24 "/blog";
    25 "/blog/(?<year>[0-9]{4})/(?<slug>[a-z-]+)" year slug;
    26 "/tags/(?<name>[a-z]+)" name;
    27 "/orders/(?<id>[0-9]+)" id;
    28 "/orders/(?<id>[0-9]+)/items/(?<number>[0-9]+)" id number;
    29 "/downloads/(?<hash>[0-9a-f]+)/(?<file>.+)" hash file;
}

/// A route's pattern with a value in the place of each group. One path in ten has no route.
fn sample(random: &mut Random) -> String {
    let mut pieces = random.pick(PATTERNS).split("(?<");
    let mut text = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (group, literal) = piece.split_once(')').expect("groups are not nested");
        text += &match group.split('>').next() {
            Some("id" | "number") => number(random, 7).to_string(),
            Some("year") => random.number(2000..=2030).to_string(),
            Some("hash") => random.word("0123456789abcdef", 7..=40),
            Some("slug") => random.joined(2..=5, "-", word),
            Some("file") => path(random).split_off(1),
            _ => word(random),
        };
        text += literal;
    }
    if random.percent(10) {
        let spoilt = |_| {
            let mut spoilt = text.clone();
            spoilt.insert_str(random.number(0..=text.len()), random.pick(&["/", "_", "X"]));
            Some(spoilt).filter(|spoilt| route(spoilt).is_none())
        };
        return (0..).find_map(spoilt).unwrap_or_default();
    }
    text
}

pub fn measure() -> Result<Outcome> {
    let each = PATTERNS.iter().map(|pattern| whole_input(pattern)).collect::<Result<Vec<_>>>()?;
    let set = RegexSet::new(each.iter().map(regex::Regex::as_str))?;
    let with_set = |path: &str| {
        let index = set.matches(path).into_iter().next()?;
        // A route without groups needs no second search.
        match &each[index] {
            regex if regex.captures_len() == 1 => Some(FIRST + index),
            regex => Some(groups(FIRST + index, &regex.captures(path)?)),
        }
    };
    let engines = [
        Engine::new(MATCH, Role::Ours, |paths| pass(paths, route)),
        Engine::new(SET, Role::Oracle, |paths| pass(paths, with_set)),
    ];
    // A stream is not filtered, so any regex will do as its judge.
    crate::measure(NAME, &Source::Stream(sample), &each[0], &engines)
}
