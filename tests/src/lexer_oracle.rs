//! A brute-force lexer: at each offset it runs every rule through the regex crate's NFA simulation.
//! The build script includes this file too.

use std::ops::Range;

use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::{Hir, HirKind};

use crate::Alphabet;
use crate::explorer::Explorer;
use crate::grammar::{Form, Grammar, Mode, Rule, Switch, Unmatched};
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
    grammar: Grammar,
    rules: Vec<(Rule, PikeVM, Cache)>,
    /// One for each rule, with `unmatched = attempt`.
    explorers: Vec<Explorer>,
}

impl LexerOracle {
    /// Among matches of one length, the earlier rule wins. Panics if a pattern is invalid, or has a
    /// Unicode word boundary under `unmatched = attempt`.
    pub fn new(grammar: Grammar) -> Self {
        let Grammar { alphabet, rules, unmatched, .. } = grammar;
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
        let explored = rules.iter().filter(|_| unmatched == Unmatched::Attempt);
        let explorers = explored.map(|rule| Explorer::new(&[parse(&rule.pattern(), alphabet)])).collect();
        Self { grammar, rules: rules.iter().map(compile).collect(), explorers }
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
        let skips_mark = self.grammar.alphabet == Alphabet::Unicode
            && !self.grammar.keeps_mark
            && input.starts_with(BYTE_ORDER_MARK)
            && self.winner(input, 0, Mode::Default).is_none();
        let base = if skips_mark { BYTE_ORDER_MARK.len() } else { 0 };
        let input = &input[base..];

        // The current mode is the last.
        let (mut lexemes, mut modes) = (Vec::new(), vec![Mode::Default]);
        let (mut start, mut location) = (0, (1, 1));
        while start < input.len() {
            let mode = modes[modes.len() - 1];
            let (verdict, end) = match self.winner(input, start, mode) {
                Some((index, end)) => (self.act(index, &mut modes), end),
                None => (Some(Verdict::NoMatch), self.error_end(input, start, mode)),
            };
            lexemes.extend(verdict.map(|verdict| Lexeme {
                verdict,
                span: base + start..base + end,
                location,
            }));
            for &byte in input[start..end].iter().filter(|&&byte| starts_symbol(self.grammar.alphabet, byte))
            {
                location = if byte == b'\n' { (location.0 + 1, 1) } else { (location.0, location.1 + 1) };
            }
            start = end;
        }
        lexemes
    }

    fn error_end(&mut self, input: &[u8], start: usize, mode: Mode) -> usize {
        let Grammar { alphabet, rules, unmatched, .. } = self.grammar;
        let active = self.explorers.iter_mut().zip(rules).filter(|(_, rule)| rule.modes.contains(&mode));
        let read = active.map(|(explorer, _)| explorer.viable_len(input, start)).max().unwrap_or(0);
        let mut ends = (start + read.max(1)..input.len()).filter(|&end| starts_symbol(alphabet, input[end]));
        ends.find(|&end| unmatched != Unmatched::Run || self.winner(input, end, mode).is_some())
            .unwrap_or(input.len())
    }

    fn act(&self, index: usize, modes: &mut Vec<Mode>) -> Option<Verdict> {
        let (rule, depth) = (&self.rules[index].0, modes.len() - 1);
        match rule.switch {
            Some(Switch::Push(_)) if depth == MAX_DEPTH => return Some(Verdict::TooDeep),
            Some(Switch::Push(mode)) => modes.push(mode),
            Some(Switch::Pop) => modes.truncate(depth.max(1)),
            Some(Switch::Goto(mode)) => modes[depth] = mode,
            None => {}
        }
        (rule.form != Form::Skip).then_some(Verdict::Rule(index))
    }
}

fn starts_symbol(alphabet: Alphabet, byte: u8) -> bool {
    alphabet == Alphabet::Bytes || !(0x80..0xC0).contains(&byte)
}

/// Whether there is a lazy repeat that has a choice to make.
pub fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repeat) if !repeat.greedy && repeat.max != Some(repeat.min))
        || hir.kind().subs().iter().any(is_lazy)
}
