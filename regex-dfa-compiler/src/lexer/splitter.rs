//! Choosing the sets by which text is cut into words.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::lexer::{RunningChars, Splitter};

use super::planner::Planner;
use super::shortlist::share;
use super::vocabulary::{Glossary, OPERATOR_BYTES};
use super::words::Run;
use super::{ActionId, KeywordTable, Move};
use crate::bytes::Bytes;
use crate::construction::{ClassId, Haystack, StateId};
use crate::encode::Arena;
use crate::sorted::{SortedMap, SortedSet, sort_by_key};

/// With fewer kinds of token among its words, a mode's text is so regular that the scanner's branches are mostly
/// predicted, and they take fewer instructions.
const FEWEST_KINDS: usize = 24;

const TYPICAL_LETTER: u8 = b'e';

/// The splitter for the `modes`, each given by its starts, unless it would find too little.
pub(super) fn splitter<'a>(
    planner: &Planner,
    modes: &[&[StateId]],
    keywords: &[KeywordTable],
    arena: &'a Arena,
) -> Option<Splitter<'a>> {
    // The sets are the same in every mode, so they are those of the mode with the most choices.
    let main = *modes.iter().rev().max_by_key(|starts| planner.choices(starts[0]))?;
    let blanks = planner.shared_blanks(main);
    let blank_bytes = blanks.map(|blanks| blanks.0).unwrap_or_default();
    let name = name_run(planner, main, &blank_bytes);
    let operators = operator_run(planner, main, |byte| !name.bytes.has(byte) && !blank_bytes.has(byte));
    let plain = |bytes| Run { bytes, ..Run::default() };
    let mut runs = vec![plain(blank_bytes), plain(operators), name.clone()];
    runs.retain(|run| run.bytes.count() > 0);

    // The window also looks many characters up at once, where the scanner waits for each.
    let has_chars = !name.wide.is_empty() && name.bytes.is_ascii();
    let (mut vocabularies, mut known, mut name_action) = (Vec::new(), SortedMap::default(), 0);
    let mut index_of = |starts: &[StateId]| {
        // The window passes over blanks whatever the mode.
        let is_fit = blanks.is_none() || planner.shared_blanks(starts) == blanks;
        let glossary = is_fit.then(|| Glossary::new(planner, starts, &runs, &operators, keywords))?;
        (glossary.kinds() >= FEWEST_KINDS || (has_chars && starts == main)).then_some(())?;
        let index = u8::try_from(vocabularies.len()).ok().filter(|&index| index < u8::MAX)?;
        vocabularies.push(glossary.vocabulary(arena)?);
        if starts == main {
            name_action = glossary.action_of_longer(TYPICAL_LETTER).0 as usize;
        }
        Some(index)
    };
    let of_mode: Vec<_> = modes
        .iter()
        .map(|&starts| *known.get_or_add(starts, || index_of(starts).unwrap_or(u8::MAX)))
        .collect();
    (!vocabularies.is_empty()).then(|| Splitter {
        runs: arena.list(&runs.iter().map(|run| run.bytes.encoded()).collect::<Vec<_>>()),
        blank_action: blanks.map_or(0, |blanks| blanks.1.0 as usize),
        name_action,
        chars: has_chars.then(|| running_chars(planner, &name.wide, arena)),
        vocabularies: arena.list(&vocabularies),
        of_mode: arena.list(&of_mode),
    })
}

/// The bytes of longer operators, among those that are free.
fn operator_run(planner: &Planner, starts: &[StateId], is_free: impl Fn(u8) -> bool) -> Bytes {
    const RAREST_FIRST: &[u8] = b"~^\\@#$?%!|";
    let free = Bytes::matching(|byte| OPERATOR_BYTES.contains(&byte) && is_free(byte));
    let used: Vec<_> = planner.operators(starts, &free).into_iter().flat_map(|(word, _)| word).collect();
    let mut run = Bytes::matching(|byte| used.contains(&byte));
    // Without a byte shuffle, only a set of few ranges is quick to test.
    for &rare in RAREST_FIRST {
        let smaller = Bytes::matching(|byte| run.has(byte) && byte != rare);
        if run.encoded().few_ranges().is_none() && smaller.ranges().len() < run.ranges().len() {
            run = smaller;
        }
    }
    run
}

/// A widest set of symbols that can follow the likeliest first letter, in any order, and give one kind of token.
fn name_run(planner: &Planner, starts: &[StateId], blanks: &Bytes) -> Run {
    let mut firsts = SortedMap::<_, Bytes>::default();
    for byte in (0..0x80).filter(u8::is_ascii_alphanumeric) {
        if let Some(states) = planner.after(starts, &[planner.byte_class(byte)]) {
            firsts.get_or_add(states, Bytes::default).insert(byte, byte);
        }
    }
    let Some((seed, _)) = firsts.iter().max_by_key(|(_, bytes)| share(bytes)) else { return Run::default() };
    let ending =
        |from: &[StateId], run: &Run| planner.shared_ending(&planner.after_run(from, &planner.classes(run))?);
    let mut groups = SortedMap::<_, Bytes>::default();
    for byte in (0..=255).filter(|&byte| planner.is_whole(byte) && !blanks.has(byte)) {
        groups.get_or_add(planner.byte_class(byte), Bytes::default).insert(byte, byte);
    }
    let mut groups: Vec<_> = groups.into_iter().map(|(_, bytes)| bytes).collect();
    sort_by_key(&mut groups, |bytes| (!bytes.has(TYPICAL_LETTER), core::cmp::Reverse(share(bytes))));
    let mut run = Run::default();
    for bytes in groups {
        let mut wider = run.clone();
        wider.bytes.add(&bytes);
        run = if ending(seed, &wider).is_some() { wider } else { run };
    }
    let Some(name) = ending(seed, &run).filter(|_| planner.input == Haystack::Text) else { return run };

    // A character that only some names can hold is left to the scanner, so that a word may start with the others.
    let is_name = |from: &[StateId], run: &Run| ending(from, run) == Some(name);
    let can_start = |classes: &[ClassId], run: &Run| {
        let states = planner.after(starts, classes);
        states.is_some_and(|states| planner.shared_ending(&states) == Some(name) && is_name(&states, run))
    };
    run.starts_wide = planner.wide_classes.iter().any(|&class| can_start(&[class], &run));
    for &class in planner.wide_classes.iter() {
        run.wide.push(class);
        if !is_name(seed, &run) || (run.starts_wide && !can_start(&run.wide, &run)) {
            run.wide.pop();
        }
    }
    run.starts_wide &= !run.wide.is_empty();
    if run.starts_wide && run.wide.len() == planner.wide_classes.len() {
        run.bytes.insert(0x80, 0xFF);
    }
    run
}

fn running_chars<'a>(planner: &Planner, taken: &[ClassId], arena: &'a Arena) -> RunningChars<'a> {
    let alphabet = &planner.automaton.alphabet;
    let classes: Vec<_> = alphabet.classes().map(|class| u8::from(taken.contains(&class))).collect();
    RunningChars {
        narrow: arena.one(planner.narrow_chars(|_, class| taken.contains(&class))),
        classes: arena.list(&classes),
    }
}

impl Planner<'_> {
    /// How many different ways a token can go from `start`.
    fn choices(&self, start: StateId) -> usize {
        let moves = self.automaton.alphabet.classes().map(|class| self.wide_step(start, class));
        moves.collect::<SortedSet<Move>>().len()
    }

    /// [`blanks`](Self::blanks), if they are the same for all `starts`.
    fn shared_blanks(&self, starts: &[StateId]) -> Option<(Bytes, ActionId)> {
        // The same bytes are not enough: the runs may differ in the other characters that they take.
        let after_space = |start| self.automaton.step(start, self.byte_class(b' '));
        let blanks = self.blanks(starts[0]);
        let is_alike =
            |&start: &StateId| after_space(start) == after_space(starts[0]) && self.blanks(start) == blanks;
        blanks.filter(|_| starts.iter().all(is_alike))
    }
}
