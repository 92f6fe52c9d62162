//! A brute-force lexer: at each offset it runs every rule through the regex crate's NFA simulation.
//! The build script includes this file too.

use std::ops::Range;

use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::{Hir, HirKind};

use crate::Alphabet;
use crate::grammar::{Form, Mode, Rule, Switch};
use crate::input::parse;

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();
const MAX_DEPTH: usize = 64;

/// One item from a lexer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// What it is.
    pub verdict: Verdict,
    /// The bytes that it covers.
    pub span: Range<usize>,
    /// The line and column of its start.
    pub location: (usize, usize),
}

/// A token or an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The rule with this index won.
    Rule(usize),
    /// No rule matches.
    NoMatch,
    /// The winner pushed one mode too many.
    TooDeep,
}

/// Lexes by trying every rule everywhere.
pub struct LexerOracle {
    alphabet: Alphabet,
    rules: Vec<(Rule, PikeVM, Cache)>,
}

impl LexerOracle {
    /// Among matches of one length, the earlier rule wins. Panics if a pattern is invalid.
    pub fn new(rules: &[Rule], alphabet: Alphabet) -> Self {
        let compile = |rule: &Rule| {
            let hir = parse(&rule.pattern(), alphabet);
            let nfa = thompson::Compiler::new()
                .configure(thompson::Config::new().utf8(false).which_captures(WhichCaptures::Implicit))
                .build_from_hir(&hir)
                .unwrap();
            // Looking for all matches reports the last, which is the longest.
            let kind = if is_lazy(&hir) { MatchKind::LeftmostFirst } else { MatchKind::All };
            let engine =
                PikeVM::builder().configure(PikeVM::config().match_kind(kind)).build_from_nfa(nfa).unwrap();
            let cache = engine.create_cache();
            (*rule, engine, cache)
        };
        Self { alphabet, rules: rules.iter().map(compile).collect() }
    }

    /// The index of the rule that wins at `start`, and the end of its match.
    pub fn winner(&mut self, input: &[u8], start: usize, mode: Mode) -> Option<(usize, usize)> {
        let search = Input::new(input).range(start..).anchored(Anchored::Yes);
        let active = self.rules.iter_mut().enumerate().filter(|(_, (rule, ..))| rule.modes.contains(&mode));
        let matches = active.filter_map(|(index, (_, engine, cache))| {
            Some((index, engine.find(cache, search.clone())?.end()))
        });
        matches.rev().max_by_key(|&(_, end)| end)
    }

    /// Every item of `input`, which in a text lexer must be UTF-8.
    pub fn lex(&mut self, input: &[u8]) -> Vec<Lexeme> {
        let is_text = self.alphabet == Alphabet::Unicode;
        let skips_mark =
            is_text && input.starts_with(BYTE_ORDER_MARK) && self.winner(input, 0, Mode::Default).is_none();
        let base = if skips_mark { BYTE_ORDER_MARK.len() } else { 0 };
        let input = &input[base..];
        let starts_symbol = |byte: &u8| !(is_text && (0x80..0xC0).contains(byte));

        let (mut lexemes, mut pushed) = (Vec::new(), Vec::new());
        let (mut start, mut location) = (0, (1, 1));
        while start < input.len() {
            let (verdict, end) = match self.winner(input, start, *pushed.last().unwrap_or(&Mode::Default)) {
                Some((index, end)) => (self.act(index, &mut pushed), end),
                None => {
                    let rest = input[start + 1..].iter().take_while(|byte| !starts_symbol(byte));
                    (Some(Verdict::NoMatch), start + 1 + rest.count())
                }
            };
            lexemes.extend(verdict.map(|verdict| Lexeme {
                verdict,
                span: base + start..base + end,
                location,
            }));
            for &byte in input[start..end].iter().filter(|byte| starts_symbol(byte)) {
                location = if byte == b'\n' { (location.0 + 1, 1) } else { (location.0, location.1 + 1) };
            }
            start = end;
        }
        lexemes
    }

    fn act(&self, index: usize, pushed: &mut Vec<Mode>) -> Option<Verdict> {
        let rule = &self.rules[index].0;
        match rule.switch {
            Some(Switch::Push(_)) if pushed.len() == MAX_DEPTH => return Some(Verdict::TooDeep),
            Some(Switch::Push(mode)) => pushed.push(mode),
            Some(Switch::Pop) => _ = pushed.pop(),
            None => {}
        }
        (rule.form != Form::Skip).then_some(Verdict::Rule(index))
    }
}

/// Whether there is a lazy repeat that has a choice to make.
pub fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repeat) if !repeat.greedy && repeat.max != Some(repeat.min))
        || hir.kind().subs().iter().any(is_lazy)
}
