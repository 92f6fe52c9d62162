//! The automata of a search with look-around.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::{Condition, Kind};
use regex_dfa_tables::search::{
    self as formats, Anchor, Columns, Filters, Instruction, LookAround, MatchEnd, Program, SpanNfa, TaggedDfa,
};

use super::bytes::Extent;
use super::filters::{self, bytes_of_classes};
use super::obligations::ObligationDfa;
use super::options::{Allowance, SearchOptions};
use super::pattern::{Pattern, check_threads};
use super::program::{self, ACCEPT, Builder, FAIL};
use super::tagged::{self, Waiting};
use super::{anchored, lead};
use crate::bytes::Bytes;
use crate::construction::around::{
    Contexts, ListId, Step, ThreadId, Threads, reach, search_positions, threads_of,
};
use crate::construction::thompson::{Entry, Nfa, NodeId};
use crate::construction::{Budget, Classes, Exceeded, Expr, RuleId};
use crate::encode::Arena;

/// The strategy for a pattern of `len` bytes, and the limit that its static DFA is over.
pub(super) fn build<'a>(
    pattern: &Pattern<'a>,
    len: usize,
    search: &SearchOptions,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<(&'a LookAround<'a>, Option<Exceeded>), Exceeded> {
    let relaxed = pattern.short.with_what_follows().without_groups().with_shared_prefixes();
    let relaxed = program::build(&relaxed, 0, pattern.columns, arena)?;
    // Nothing quick stands behind this DFA, so it is worth more effort.
    let allowance = search.allowance(budget, 4 * len + 2000, relaxed.middle as usize);

    let whole =
        [Expr::Group(pattern.unfixed_groups() as u32 + 1, pattern.short.with_shared_prefixes().into())];
    let Threaded { mut threads, contexts, entries, places, nfa } =
        Threaded::new(&whole, pattern.unfixed_groups(), &pattern.classes, pattern.columns, budget, arena)?;
    let (program, obligations) = (nfa.program, ObligationDfa::new(&mut threads, pattern, budget)?);

    // Groups multiply the states. Without them a DFA still finds the match, and threads run only inside that.
    let determinizer =
        Determinizer { entries: &entries, obligations: obligations.as_ref(), pattern, allowance };
    let mut determinize = |groups| determinizer.run(&mut threads, groups, search.is_text(), arena);
    let tagged = match determinize(program.groups) {
        Err(_) if program.groups > 0 => determinize(0),
        tagged => tagged,
    };
    let filters = match search.is_unfiltered {
        true => filters::none(search.is_text()),
        false => {
            let filters = text_filters(pattern, search.is_text(), arena);
            by_contexts(filters, &mut threads, &entries, &contexts, pattern, search.is_text(), budget)?
        }
    };
    let lag = tagged.as_ref().ok().and_then(|tagged| tagged.lag);
    let match_end = match Extent::of(&pattern.expr.relaxed(), pattern.symbols).fixed() {
        Some(len) => MatchEnd::AfterStart(len),
        None => lag.map_or(MatchEnd::InRegister, MatchEnd::BeforeStop),
    };
    let waiting = tagged.as_ref().map_or(&[][..], |tagged| &tagged.waiting);
    let around = LookAround {
        anchor: pattern.anchor,
        count: pattern.count,
        filters,
        relaxed,
        nfa,
        tagged: tagged.as_ref().ok().map(|tagged| tagged.dfa),
        starts: arena.cells(tagged.as_ref().map_or(&[], |tagged| &tagged.starts)),
        match_end,
        obligations: obligations
            .and_then(|dfa| dfa.encode(&places, waiting, pattern, search.is_text(), arena)),
    };
    Ok((arena.one(around), tagged.err()))
}

/// A pattern's threads, and their NFA.
pub(super) struct Threaded<'e, 'a> {
    threads: Threads<'e>,
    contexts: Contexts,
    /// The first thread in each context.
    entries: Vec<ThreadId>,
    /// The instruction of each thread.
    places: Vec<NodeId>,
    pub nfa: SpanNfa<'a>,
}

impl<'e, 'a> Threaded<'e, 'a> {
    /// `whole` is the pattern, which has so many `groups`, in one more.
    pub(super) fn new(
        whole: &'e [Expr; 1],
        groups: usize,
        classes: &Classes,
        columns: Columns<'a>,
        budget: &mut Budget,
        arena: &'a Arena,
    ) -> Result<Self, Exceeded> {
        let mut threads = threads_of(whole, &classes.alphabet, budget)?;
        let contexts = threads.contexts(budget)?;
        let entry = |&context: &ListId| threads.entry(RuleId(0), context, budget);
        let entries = contexts.lists.iter().map(entry).collect::<Result<Vec<_>, _>>()?;
        let (program, places) = program(&mut threads, &entries, groups, columns, budget, arena)?;
        let instructions: Vec<_> = entries.iter().map(|entry| places[entry.0 as usize].0).collect();
        check_threads(program)?;
        let count = classes.alphabet.len();
        let is_reset = |class| contexts.after(class, count).all(|next| next == contexts.next[class]);
        let table = formats::Contexts {
            count: entries.len(),
            next: arena.cells(&contexts.next),
            resets: arena.list(&(0..count).map(|class| u8::from(is_reset(class))).collect::<Vec<_>>()),
            reach: reach(&whole[0]),
        };
        let nfa = SpanNfa { contexts: table, program, entries: arena.cells(&instructions), reads_on: true };
        Ok(Self { threads, contexts, entries, places, nfa })
    }
}

/// A tagged DFA, and what a search needs beside it.
struct Determinized<'a> {
    dfa: &'a TaggedDfa<'a>,
    /// Its row for each entry.
    starts: Vec<u32>,
    lag: Option<usize>,
    waiting: Vec<Waiting>,
}

struct Determinizer<'p, 'a> {
    entries: &'p [ThreadId],
    obligations: Option<&'p ObligationDfa>,
    pattern: &'p Pattern<'a>,
    allowance: Allowance,
}

impl<'a> Determinizer<'_, 'a> {
    /// The DFA that finds all of the pattern's `groups`, or none.
    fn run(
        &self,
        threads: &mut Threads,
        groups: usize,
        is_text: bool,
        arena: &'a Arena,
    ) -> Result<Determinized<'a>, Exceeded> {
        let Self { entries, obligations, pattern, allowance } = self;
        let (budget, columns) = (&mut allowance.budget.clone(), pattern.columns);
        let (positions, readers) =
            search_positions(threads, entries, 2 * (pattern.unfixed_groups() - groups) as u32, budget)?;
        let awaited: Vec<_> =
            readers.iter().filter_map(|&thread| Some(obligations.as_ref()?.row(thread))).collect();
        let tagged = tagged::determinize(
            &positions,
            &[Kind::Other],
            &awaited,
            &pattern.classes,
            2 * groups + 2,
            allowance.most_cells,
            budget,
        )?;
        let dfa = anchored::encode(&tagged.automaton, Some(&tagged), columns, is_text, arena)
            .ok_or(Exceeded::Table)?;
        let starts = tagged.automaton.starts.iter().map(|start| start.0 * columns.count() as u32).collect();
        Ok(Determinized {
            dfa: tagged.encode(dfa, groups, true, arena),
            starts,
            lag: tagged.lag(2 * groups + 1),
            waiting: tagged.waiting,
        })
    }
}

/// The filters by the text that a match and its look-arounds require.
fn text_filters<'a>(pattern: &Pattern<'_>, is_text: bool, arena: &'a Arena) -> Filters<'a> {
    let (relaxed, symbols) = (pattern.expr.with_what_follows(), pattern.symbols);
    let filters = filters::filters(&relaxed, symbols, pattern.anchor, is_text, arena);
    let behind = pattern.expr.what_precedes().filter(|_| pattern.anchor == Anchor::None);
    behind.and_then(|behind| lead::with_lead(filters, &behind, &relaxed, symbols, arena)).unwrap_or(filters)
}

/// `filters` without the bytes before and after which no thread can start.
fn by_contexts<'a>(
    filters: Filters<'a>,
    threads: &mut Threads,
    entries: &[ThreadId],
    contexts: &Contexts,
    pattern: &Pattern<'_>,
    is_text: bool,
    budget: &mut Budget,
) -> Result<Filters<'a>, Exceeded> {
    let alphabet = &pattern.classes.alphabet;
    let mut firsts = vec![false; alphabet.len()];
    let is_viable = |&entry: &ThreadId| threads.add_firsts(entry, &mut firsts, budget);
    let viable = entries.iter().map(is_viable).collect::<Result<Vec<_>, _>>()?;
    let never_after = bytes_of_classes(alphabet, is_text, |class| {
        contexts.after(class.index(), alphabet.len()).all(|next| !viable[next as usize])
    });
    let never_first = bytes_of_classes(alphabet, is_text, |class| !firsts[class.index()]);
    let is_first =
        |byte| filters.first_set.contains(byte) && !never_first.is_some_and(|set| set.contains(byte));
    Ok(Filters { first_set: Bytes::matching(is_first).encoded(), never_after, ..filters })
}

/// The program of all threads that the `entries` lead to, and the instruction of each thread.
fn program<'a>(
    threads: &mut Threads,
    entries: &[ThreadId],
    groups: usize,
    columns: Columns<'a>,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<(&'a Program<'a>, Vec<NodeId>), Exceeded> {
    let mut writer = Writer { builder: Builder::new(&columns), places: Vec::new(), pending: Vec::new() };
    entries.iter().try_for_each(|&entry| writer.place(entry).map(|_| ()))?;
    let at_end = Expr::Assert(Condition::from_fn(|_, ahead| ahead == Kind::Edge));
    while let Some((thread, place)) = writer.pending.pop() {
        let either = |NodeId(first), NodeId(next)| Instruction::Fork { first, next };
        let instruction = match threads.step(thread, budget)? {
            Step::Fork(first, second) => either(writer.place(first)?, writer.place(second)?),
            Step::Save(slot, next) => Instruction::Save { slot, next: writer.place(next)?.0 },
            Step::Go(next) => either(writer.place(next)?, FAIL),
            Step::Accept(ListId::EMPTY) => Instruction::Accept,
            Step::Fail => Instruction::Fail,
            step @ (Step::Read | Step::Accept(..)) => {
                let mut choices = vec![];
                for (target, set) in threads.branches(thread, budget)? {
                    let next = writer.place(target)?;
                    choices.push(writer.builder.add(&Expr::Set(set), next)?);
                }
                let may_end = matches!(step, Step::Accept(obligation) if threads.may_end(obligation));
                let end = if may_end { writer.builder.add(&at_end, ACCEPT)? } else { FAIL };
                either(writer.builder.chain(&choices)?, end)
            }
        };
        writer.builder.write(place, instruction);
    }
    Ok((arena.one(writer.builder.finish(FAIL, groups, columns, arena)), writer.places))
}

struct Writer {
    builder: Builder,
    /// The instruction of each thread; [`FAIL`] until it has one.
    places: Vec<NodeId>,
    pending: Vec<(ThreadId, NodeId)>,
}

impl Writer {
    fn place(&mut self, thread: ThreadId) -> Entry {
        let index = thread.0 as usize;
        self.places.resize(self.places.len().max(index + 1), FAIL);
        if self.places[index] == FAIL {
            self.places[index] = self.builder.reserve()?;
            self.pending.push((thread, self.places[index]));
        }
        Ok(self.places[index])
    }
}
