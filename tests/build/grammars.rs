//! Seeded grammars. The oracle alone decides which are valid, so a wrong refusal fails the build
//! of the tests.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::grammar::{Form, Grammar, Mode, Rule, Switch, Unmatched};
use crate::input::{InputGenerator, parse};
use crate::lexer_oracle::{LexerOracle, is_lazy};
use crate::pattern::{Alphabet, pick, random_pattern};

type Draw = fn(&mut Rng) -> Grammar;

/// Each family's name, its size, and how to draw a member.
pub const FAMILIES: [(&str, usize, Draw); 7] = [
    ("text", 44, |rng| random(rng, Alphabet::Unicode, random_pattern)),
    ("byte", 20, |rng| random(rng, Alphabet::Bytes, random_pattern)),
    ("rewinding", 16, |rng| random(rng, Alphabet::Unicode, loop_or_letter)),
    ("language", 20, language),
    ("attempt", 24, |rng| with_settings(rng, Unmatched::Attempt)),
    ("run", 16, |rng| with_settings(rng, Unmatched::Run)),
    ("marked", 4, |rng| Grammar { keeps_mark: true, ..any(rng) }),
];

const BOTH_MODES: &[Mode] = &[Mode::Default, Mode::Inner];

fn any(rng: &mut Rng) -> Grammar {
    let (_, _, draw) = FAMILIES[rng.usize(..4)];
    draw(rng)
}

fn with_settings(rng: &mut Rng, unmatched: Unmatched) -> Grammar {
    loop {
        let grammar = Grammar { unmatched, keeps_mark: rng.bool(), ..any(rng) };
        let is_beyond_oracle = |rule: &Rule| {
            parse(&rule.pattern(), grammar.alphabet).properties().look_set().contains_word_unicode()
        };
        if unmatched != Unmatched::Attempt || !grammar.rules.iter().any(is_beyond_oracle) {
            return grammar;
        }
    }
}

/// Rules of falling priority, some with a wider rule of the same priority after them.
fn random(rng: &mut Rng, alphabet: Alphabet, draw: fn(&mut Rng, Alphabet) -> String) -> Grammar {
    let has_modes = rng.u8(..3) == 0;
    // A lexer that never pushes has no stack.
    let enter = if rng.u8(..3) == 0 { Switch::Goto } else { Switch::Push };
    let mut rules = Vec::new();
    if has_modes {
        let bracket =
            |text, switch| Rule { priority: 9, modes: BOTH_MODES, switch, ..Rule::new(Form::Token, text) };
        rules.extend([bracket("<", Some(enter(Mode::Inner))), bracket(">", Some(Switch::Pop))]);
        rules.push(bracket("=", Some(Switch::Goto(Mode::Default))));
    }
    let size = rules.len() + rng.usize(2..=6);
    for _ in 0..100 {
        let form = if !rules.is_empty() && rng.u8(..6) == 0 { Form::Skip } else { Form::Regex };
        let mut rule = Rule::new(form, draw(rng, alphabet));
        (rule.priority, rule.ignore_case) = (3 - rules.len() as i32, rng.u8(..8) == 0);
        if has_modes {
            rule.modes = rng.choice([&[Mode::Default], &[Mode::Inner], BOTH_MODES]).unwrap();
            let switches = [Switch::Pop, enter(Mode::Default), enter(Mode::Inner), Switch::Goto(Mode::Inner)];
            rule.switch = switches.get(rng.usize(..9)).copied();
        }
        if rules.len() < size && add_if_it_wins(rng, &mut rules, rule, alphabet) {
            let wider = format!("(?:{})|{}", rule.text, pick(rng, "[a-c]+ [0-9a-f]{2} b.")).leak();
            if rng.u8(..4) == 0 && !is_lazy(&parse(wider, alphabet)) {
                add_if_it_wins(rng, &mut rules, Rule { text: wider, ..rule }, alphabet);
            }
        }
    }
    Grammar::new(alphabet, rules)
}

/// Adds `rule` last if it is never empty and the oracle finds an input on which it wins.
fn add_if_it_wins(rng: &mut Rng, rules: &mut Vec<Rule>, rule: Rule, alphabet: Alphabet) -> bool {
    if parse(&rule.pattern(), alphabet).properties().minimum_len().unwrap_or(0) == 0 {
        return false;
    }
    rules.push(rule);
    let mut oracle = LexerOracle::new(Grammar::new(alphabet, rules.clone()));
    let generator = InputGenerator::new(&rule.pattern(), alphabet);
    let wins = (0..8).any(|_| {
        let winner = oracle.winner(&generator.sample(rng), 0, rule.modes[0]);
        winner.is_some_and(|(index, _)| index == rules.len() - 1)
    });
    if !wins {
        rules.pop();
    }
    wins
}

/// Loops that can run far and then fail, and the short rules to fall back on.
fn loop_or_letter(rng: &mut Rng, _: Alphabet) -> String {
    if rng.u8(..3) == 0 {
        return pick(rng, r"a b é [ab] aa ab a{2,40} \ba").into();
    }
    let lead = pick(rng, "   a b é");
    let body = pick(rng, "a a aa aaa ab [ab] [ab][ab] [aé] [^c] a|bé");
    format!("{lead}(?:{body}){}{}", pick(rng, "+ + * +?"), pick(rng, r"b c c ca é $ \b- a{3}c"))
}

/// Keywords, names, operators, numbers, strings and comments: what the fast path is made for.
fn language(rng: &mut Rng) -> Grammar {
    let alphabet = if rng.u8(..4) == 0 { Alphabet::Bytes } else { Alphabet::Unicode };
    let ignore_case = rng.u8(..3) == 0;
    let (name, letters) = match (alphabet, rng.u8(..4)) {
        (Alphabet::Unicode, 0) => (r"[\p{XID_Start}_]\p{XID_Continue}*", "a e k s é я _"),
        (Alphabet::Unicode, 1) => ("[a-zа-яé_][a-zа-яé_0-9]*", "a k s я"),
        (_, 2) => ("[a-z_]+", "a b"),
        _ => ("[A-Za-z_][A-Za-z0-9_]*", "a e f i k n s t z _"),
    };
    let most_keywords = rng.choice([3, 12, 40]).unwrap();
    let longest_keyword = rng.choice([4, 8, 9, 16, 20]).unwrap();
    let keywords = words(rng, letters, most_keywords, longest_keyword);
    let mut rules: Vec<_> =
        keywords.map(|word| Rule { ignore_case, ..Rule::new(Form::Token, word) }).collect();
    rules.push(Rule { ignore_case, ..Rule::new(Form::Regex, name) });

    let longest_operator = rng.usize(1..=3);
    let operators = words(rng, "+ - * / = < > . : ( ) ; &", 24, longest_operator);
    let operators = operators.filter(|word| !word.starts_with("//") && !word.starts_with("/*"));
    rules.extend(operators.map(|word| Rule::new(Form::Token, word)));

    let others = [
        r"[0-9]+ [0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)? 0x[0-9a-f]+|[0-9][0-9_]* [0-9]+\b",
        r#""([^"\\]|\\.)*" "[^"\n]*" '([^']|'')*' "([^"\\\x00-\x1F]|\\["\\n]|\\u[0-9a-f]{4})*""#,
        r"//.* //[^\n]*\n /\*(?s:.)*?\*/ /\*[^*]*\*+([^/*][^*]*\*+)*/ (?m:^)#.*",
        r"[\x20\t\r\n]+ [\x20\t\r\n]+ \s+ \x20 [\x20\t]+",
    ];
    for (choices, skip_chance) in others.into_iter().zip([0.0, 0.0, 0.5, 0.9]) {
        let form = if rng.f32() < skip_chance { Form::Skip } else { Form::Regex };
        rules.push(Rule::new(form, pick(rng, choices)));
    }
    Grammar::new(alphabet, rules)
}

/// Up to `count` different words over the blank-separated `letters`.
fn words(rng: &mut Rng, letters: &str, count: usize, longest: usize) -> impl Iterator<Item = String> + use<> {
    let word = |_| (0..rng.usize(1..=longest)).map(|_| pick(rng, letters)).collect::<String>();
    (0..count).map(word).collect::<BTreeSet<_>>().into_iter()
}
