//! Keywords that the fast path looks up after a more general rule has matched.
//!
//! Left in the automaton, keywords make every name walk a trie with a mispredicted branch or two.
//! Taken out, a name is one vector scan and one hash.

use alloc::vec;
use alloc::vec::Vec;

use super::conflicts::Ranking;
use super::draft::Draft;
use super::{KeywordTable, Rules};
use crate::construction::{Automaton, Expr, RuleId, StateId, SymbolSet, Symbols};
use crate::encode::Arena;
use crate::sorted::{SortedMap, SortedSet};
use regex_dfa_tables::lexer::Keywords as Table;

/// The symbols at each offset of a keyword: one ASCII character, or a letter in all its cases.
pub(super) type Word = Vec<SymbolSet>;

/// The rules that leave the fast automaton.
pub(super) struct Keywords<'a> {
    pub words: SortedMap<RuleId, Vec<Word>>,
    /// The table to consult after each general rule.
    pub tables: SortedMap<RuleId, KeywordTable<'a>>,
}

impl<'a> Keywords<'a> {
    pub(super) fn new(
        rules: &Rules,
        exprs: &[Expr],
        draft: &Draft,
        ranking: &Ranking,
        arena: &'a Arena,
    ) -> Self {
        let symbols = draft.automaton.alphabet.symbols;
        let candidates =
            (0..).map(RuleId).zip(exprs).filter_map(|(rule, expr)| Some((rule, spell(expr, symbols)?)));
        let candidates: Vec<_> = candidates.collect();
        let count = |fold| candidates.iter().filter(|(_, words)| fits(words, fold)).count();
        let fold_case = count(true) > count(false);
        let mut words = SortedMap::default();
        for (rule, spellings) in candidates {
            if fits(&spellings, fold_case) {
                words.insert(rule, spellings);
            }
        }
        loop {
            let judge = Judge { rules, draft, ranking, removed: &words };
            let mut entries = SortedMap::<RuleId, SortedMap<Vec<u8>, RuleId>>::default();
            let mut unfit = Vec::new();
            for &(rule, ref spellings) in words.iter() {
                for word in spellings {
                    let is_exact = |host: &RuleId| !fold_case || folds_exactly(word, &exprs[host.index()]);
                    match judge.host(rule, word).filter(is_exact) {
                        Some(host) => entries.get_or_add(host, SortedMap::default).insert(lowest(word), rule),
                        None => unfit.push(rule),
                    }
                }
            }
            let mut tables = SortedMap::default();
            for &(host, ref entries) in if unfit.is_empty() { &entries[..] } else { &[] } {
                let action = |rule: RuleId| rules.list[rule.index()].action;
                let words: Vec<_> =
                    entries.iter().map(|(word, rule)| (word.clone(), action(*rule))).collect();
                match KeywordTable::new(words, action(host), fold_case, arena) {
                    Some(table) => tables.insert(host, table),
                    None => unfit.extend(entries.iter().map(|(_, rule)| *rule)),
                }
            }
            if unfit.is_empty() {
                return Self { words, tables };
            }
            for rule in &unfit {
                words.remove(rule);
            }
        }
    }

    /// `ended` without the keywords.
    pub(super) fn others(&self, ended: &[RuleId]) -> Vec<RuleId> {
        without(ended, &self.words)
    }
}

fn without(ended: &[RuleId], removed: &SortedMap<RuleId, Vec<Word>>) -> Vec<RuleId> {
    ended.iter().copied().filter(|rule| removed.get(rule).is_none()).collect()
}

pub(super) fn ascii(set: &SymbolSet) -> impl Iterator<Item = u8> {
    set.ranges().iter().flat_map(|&(first, last)| first..=last.min(0x7F)).map(|symbol| symbol as u8)
}

fn lowest(word: &Word) -> Vec<u8> {
    word.iter().filter_map(|set| ascii(set).next()).collect()
}

/// Whether each letter of `words` matches in both cases if `fold_case`, and else in one.
fn fits(words: &[Word], fold_case: bool) -> bool {
    words.iter().flatten().all(|set| match ascii(set).take(3).collect::<Vec<_>>()[..] {
        [only] => !(fold_case && only.is_ascii_alphabetic()),
        [upper, lower] => fold_case && upper.is_ascii_uppercase() && lower == upper.to_ascii_lowercase(),
        _ => false,
    })
}

/// Whether no other match of `host` has the key of `word`, once the case bit of every byte is set.
fn folds_exactly(word: &Word, host: &Expr) -> bool {
    lowest(word).iter().take(Table::SHORT).filter(|byte| !byte.is_ascii_alphabetic()).all(|byte| {
        !host.any(&|part| matches!(part, Expr::Set(set) if set.contains((byte ^ Table::CASE_BIT).into())))
    })
}

/// The words of an expression that is a short list of words.
fn spell(expr: &Expr, symbols: Symbols) -> Option<Vec<Word>> {
    let words = match expr {
        Expr::Set(set) if symbols == Symbols::Chars || set.ranges().iter().all(|range| range.1 < 0x80) => {
            vec![vec![set.clone()]]
        }
        Expr::Union(choices) => {
            choices.iter().map(|choice| spell(choice, symbols)).collect::<Option<Vec<_>>>()?.concat()
        }
        Expr::Concat(_) | Expr::Group(..) => {
            expr.children().iter().try_fold(vec![Word::new()], |heads, part| {
                let tails = spell(part, symbols).filter(|tails| heads.len() * tails.len() <= MOST_WORDS)?;
                let words =
                    heads.iter().flat_map(|head| tails.iter().map(move |tail| [&head[..], tail].concat()));
                words.map(|word| (word.len() <= Table::LONGEST).then_some(word)).collect::<Option<_>>()
            })?
        }
        _ if *expr == Expr::EMPTY => vec![Word::new()],
        _ => return None,
    };
    (words.len() <= MOST_WORDS).then_some(words)
}

const MOST_WORDS: usize = 500;

/// The states after each prefix of `word`, in any of its ASCII spellings.
pub(super) fn trail(
    automaton: &Automaton,
    starts: impl Iterator<Item = StateId>,
    word: &Word,
) -> Vec<SortedSet<StateId>> {
    let mut trail = vec![starts.collect::<SortedSet<_>>()];
    for set in word {
        let classes = || ascii(set).map(|byte| automaton.alphabet.class_of(byte.into()));
        trail.push(
            trail[trail.len() - 1]
                .iter()
                .flat_map(|&state| classes().map(move |class| automaton.step(state, class)))
                .collect(),
        );
    }
    trail
}

struct Judge<'a> {
    rules: &'a Rules,
    draft: &'a Draft,
    ranking: &'a Ranking,
    removed: &'a SortedMap<RuleId, Vec<Word>>,
}

impl Judge<'_> {
    /// The rule that would win `word` without the keywords, if `rule` always takes it from that one.
    fn host(&self, rule: RuleId, word: &Word) -> Option<RuleId> {
        let (automaton, modes) = (&self.draft.automaton, &self.rules.list[rule.index()].modes);
        let starts = modes.iter().flat_map(|mode| {
            &automaton.starts[usize::from(mode.0) * self.draft.entries..][..self.draft.entries]
        });
        let mut host = None;
        for state in trail(automaton, starts.copied(), word).pop()?.iter() {
            for ended in self.draft.outcomes(*state) {
                let other = self.ranking.winner(&without(&ended, self.removed))?;
                if self.ranking.winner(&ended) != Some(rule) || *host.get_or_insert(other) != other {
                    return None;
                }
            }
        }
        host.filter(|host| self.rules.list[host.index()].modes == *modes)
    }
}
