//! A backtracking matcher that keeps every round of each group. It knows no assertions and no empty rounds.

use std::collections::HashSet;
use std::ops::Range;

use regex_dfa_tests::{Alphabet, parse};
use regex_syntax::hir::{Class, Hir, HirKind, Repetition};

pub struct Backtracker(Hir);

/// One thing that is left to do.
#[derive(Clone, Copy)]
enum Step<'h> {
    Match(&'h Hir),
    /// With the number of rounds done.
    Repeat(&'h Repetition, u32),
    /// With the group's number and start.
    Close(usize, usize),
}

struct Attempt<'a> {
    /// The match must reach the end of this.
    input: &'a [u8],
    /// The offsets and places in the pattern that were tried, without which this takes exponential time.
    tried: HashSet<(usize, Vec<(usize, u32)>)>,
    /// Filled on the way back from a match, so in reverse.
    rounds: Vec<Vec<Range<usize>>>,
}

impl Backtracker {
    pub fn new(pattern: &str, alphabet: Alphabet) -> Self {
        Self(parse(pattern, alphabet))
    }

    /// The rounds of each group in the preferred match of `span`, which must match.
    pub fn rounds(&self, input: &[u8], span: Range<usize>) -> Vec<Vec<Range<usize>>> {
        let rounds = vec![Vec::new(); self.0.properties().explicit_captures_len()];
        let mut attempt = Attempt { input: &input[..span.end], tried: HashSet::new(), rounds };
        assert!(attempt.run(&[Step::Match(&self.0)], span.start), "the regex crate found a match here");
        attempt.rounds.iter_mut().for_each(|rounds| rounds.reverse());
        attempt.rounds
    }
}

impl Attempt<'_> {
    fn run(&mut self, steps: &[Step], at: usize) -> bool {
        let Some((&step, rest)) = steps.split_first() else { return at == self.input.len() };
        match step {
            Step::Match(hir) => self.enter(hir, rest, at),
            Step::Close(group, start) => {
                let is_match = self.run(rest, at);
                self.rounds[group - 1].extend(is_match.then_some(start..at));
                is_match
            }
            Step::Repeat(repeat, done) => {
                // Past the minimum of an endless repeat, the count makes no difference.
                let next = if repeat.max.is_none() { repeat.min.min(done + 1) } else { done + 1 };
                let again = [&[Step::Match(&repeat.sub), Step::Repeat(repeat, next)], rest].concat();
                let again = repeat.max.is_none_or(|max| done < max).then_some(&again[..]);
                let leave = (done >= repeat.min).then_some(rest);
                let ways = if repeat.greedy { [again, leave] } else { [leave, again] };
                self.tried.insert((at, place(steps)))
                    && ways.into_iter().flatten().any(|way| self.run(way, at))
            }
        }
    }

    fn enter(&mut self, hir: &Hir, rest: &[Step], at: usize) -> bool {
        let text = &self.input[at..];
        let mut first = |steps: &[Step]| self.run(&[steps, rest].concat(), at);
        match hir.kind() {
            HirKind::Empty => first(&[]),
            HirKind::Concat(parts) => first(&parts.iter().map(Step::Match).collect::<Vec<_>>()),
            HirKind::Alternation(choices) => choices.iter().any(|choice| first(&[Step::Match(choice)])),
            HirKind::Repetition(repeat) => first(&[Step::Repeat(repeat, 0)]),
            HirKind::Capture(group) => {
                first(&[Step::Match(&group.sub), Step::Close(group.index as usize, at)])
            }
            HirKind::Literal(literal) => text.starts_with(&literal.0) && self.run(rest, at + literal.0.len()),
            HirKind::Class(class) => member(class, text).is_some_and(|length| self.run(rest, at + length)),
            HirKind::Look(_) => unreachable!("no pattern with `Vec` fields has an assertion"),
        }
    }
}

/// The steps, without the starts of groups, which do not decide whether they match.
fn place(steps: &[Step]) -> Vec<(usize, u32)> {
    let key = |step: &Step| match *step {
        Step::Match(hir) => (std::ptr::from_ref(hir).addr(), u32::MAX),
        Step::Repeat(repeat, done) => (std::ptr::from_ref(repeat).addr(), done),
        Step::Close(group, _) => (group, 0),
    };
    steps.iter().map(key).collect()
}

/// The length of the member of `class` that `text` starts with.
fn member(class: &Class, text: &[u8]) -> Option<usize> {
    match class {
        Class::Bytes(class) => {
            let byte = text.first()?;
            class.iter().any(|range| (range.start()..=range.end()).contains(byte)).then_some(1)
        }
        Class::Unicode(class) => {
            let character = text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next()?;
            let is_member = class.iter().any(|range| (range.start()..=range.end()).contains(&character));
            is_member.then_some(character.len_utf8())
        }
    }
}
