//! The automata of a search with look-around.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::ByteSet;
use regex_dfa_tables::context::{Condition, Kind};
use regex_dfa_tables::search::{Around, Instruction, MOST_ROOM, Program, Walk};

use super::needs::bytes_of_classes;
use super::program::Builder;
use super::{tagged, walk};
use crate::construction::around::{ListId, Step, ThreadId, Threads, reach, search_positions, threads_of};
use crate::construction::{Budget, Classes, Exceeded, Expr, RuleId};
use crate::encode::Arena;

pub(super) struct Automata<'a> {
    pub around: Around<'a>,
    /// The static DFA, or the limit that it is over.
    pub walk: Result<Walk<'a>, Exceeded>,
    pub barred: Option<ByteSet>,
    /// Bytes before which no match starts.
    pub never_first: Option<ByteSet>,
}

/// What the static DFA may cost.
pub(super) struct Allowance {
    pub budget: Budget,
    pub most_cells: usize,
}

/// `expr` has classes for symbols, and so many `groups`.
pub(super) fn build<'a>(
    expr: Expr,
    groups: usize,
    classes: &Classes,
    is_text: bool,
    allowance: Allowance,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<Automata<'a>, Exceeded> {
    let (whole, count) = ([Expr::Group(groups as u32 + 1, expr.into())], classes.alphabet.len());
    let mut threads = threads_of(&whole, &classes.alphabet, budget)?;
    let contexts = threads.contexts(budget)?;
    let entries = contexts
        .lists
        .iter()
        .map(|&context| threads.entry(RuleId(0), context, budget))
        .collect::<Result<Vec<_>, _>>()?;
    let (program, instructions) = program(&mut threads, &entries, classes, budget, arena)?;
    if program.thread_words(program.thread_bounds(), 1) > MOST_ROOM as usize {
        return Err(Exceeded::Instructions(MOST_ROOM as usize / 11));
    }

    let mut determinize = |tagged_groups: usize| {
        let budget = &mut allowance.budget.clone();
        let positions =
            search_positions(&mut threads, &entries, 2 * (groups - tagged_groups) as u32, budget)?;
        tagged::determinize(
            &positions,
            &[Kind::Other],
            classes,
            2 * tagged_groups + 2,
            allowance.most_cells,
            budget,
        )
    };
    // Groups multiply the states. Without them a DFA still finds the match, and threads run only inside that.
    let (tagged, tagged_groups) = match determinize(groups) {
        Err(_) if groups > 0 => (determinize(0), 0),
        tagged => (tagged, groups),
    };
    let walk = tagged.as_ref().map_err(|exceeded| *exceeded).and_then(|tagged| {
        walk::encode(&tagged.automaton, Some(tagged), is_text, arena).ok_or(Exceeded::Table)
    });
    let tagged = tagged.ok().filter(|_| walk.is_ok());
    let starts: Vec<_> = tagged
        .iter()
        .flat_map(|tagged| &tagged.automaton.starts)
        .map(|start| start.0 * (count as u32 + 1))
        .collect();

    let mut firsts = vec![false; count];
    let viable = entries
        .iter()
        .map(|&entry| threads.add_firsts(entry, &mut firsts, budget))
        .collect::<Result<Vec<_>, _>>()?;
    let after = |class: usize| contexts.next[class..].iter().step_by(count);
    let resets: Vec<_> =
        (0..count).map(|class| u8::from(after(class).all(|&next| next == contexts.next[class]))).collect();
    let around = Around {
        contexts: arena.cells(&contexts.next),
        resets: arena.list(&resets),
        reach: reach(&whole[0]),
        program,
        thread_bounds: program.thread_bounds(),
        entries: arena.cells(&instructions),
        tags: tagged.map(|tagged| tagged.tags(arena)),
        starts: arena.cells(&starts),
        groups,
        tagged_groups: if starts.is_empty() { 0 } else { tagged_groups },
    };
    let barred = bytes_of_classes(&classes.alphabet, is_text, |class| {
        after(class.index()).all(|&next| !viable[next as usize])
    });
    let never_first = bytes_of_classes(&classes.alphabet, is_text, |class| !firsts[class.index()]);
    Ok(Automata { around, walk, barred, never_first })
}

/// The program of all threads that the `entries` lead to, and the instruction of each entry.
fn program<'a>(
    threads: &mut Threads,
    entries: &[ThreadId],
    classes: &Classes,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<(Program<'a>, Vec<u32>), Exceeded> {
    let mut writer = Writer { builder: Builder::new(classes), places: Vec::new(), pending: Vec::new() };
    let instructions = entries.iter().map(|&entry| writer.place(entry)).collect::<Result<_, _>>()?;
    let at_end = Expr::Assert(Condition::from_fn(|_, ahead| ahead == Kind::Edge));
    while let Some((thread, place)) = writer.pending.pop() {
        let either = |first, next| Instruction::Fork { first, next };
        let instruction = match threads.step(thread, budget)? {
            Step::Fork(first, second) => either(writer.place(first)?, writer.place(second)?),
            Step::Save(slot, next) => Instruction::Save { slot, next: writer.place(next)? },
            Step::Go(next) => either(writer.place(next)?, Program::FAIL),
            Step::Accept(ListId::EMPTY) => Instruction::Accept,
            Step::Fail => Instruction::Fail,
            step @ (Step::Read | Step::Accept(..)) => {
                let mut choices = vec![];
                for (target, set) in threads.branches(thread, budget)? {
                    let next = writer.place(target)?;
                    choices.push(writer.builder.add(&Expr::Set(set), next)?);
                }
                let may_end = matches!(step, Step::Accept(obligation) if threads.may_end(obligation));
                let end = if may_end { writer.builder.add(&at_end, Program::ACCEPT)? } else { Program::FAIL };
                either(writer.builder.chain(&choices)?, end)
            }
        };
        writer.builder.replace(place, instruction);
    }
    let size = writer.builder.len();
    Ok((writer.builder.finish(Program::FAIL, size, Program::FAIL, arena), instructions))
}

struct Writer {
    builder: Builder,
    /// The instruction of each thread; 0 until it has one.
    places: Vec<u32>,
    pending: Vec<(ThreadId, u32)>,
}

impl Writer {
    fn place(&mut self, thread: ThreadId) -> Result<u32, Exceeded> {
        let index = thread.0 as usize;
        self.places.resize(self.places.len().max(index + 1), 0);
        if self.places[index] == 0 {
            self.places[index] = self.builder.push(Instruction::Fail)?;
            self.pending.push((thread, self.places[index]));
        }
        Ok(self.places[index])
    }
}
