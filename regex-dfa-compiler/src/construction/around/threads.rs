//! The NFA whose states are threads: a node of the graph, a context and an obligation. It is built as far
//! as it is asked for.

use alloc::vec::Vec;

use super::graph::{Graph, Node};
use super::lists::{ListId, Lists};
use crate::construction::thompson::NodeId;
use crate::construction::{Automaton, Budget, Exceeded, Interner, RuleId, SymbolSet, numbers};
use crate::sorted::SortedMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ThreadId(pub u32);

/// What a thread does next.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    /// It reads a symbol, as its moves say.
    Read,
    /// The first is preferred.
    Fork(ThreadId, ThreadId),
    Save(u32, ThreadId),
    Go(ThreadId),
    /// The rule has matched if the obligation is met, which its moves go on to find out.
    Accept(ListId),
    Fail,
}

pub(crate) struct Threads<'e> {
    graph: Graph<'e>,
    /// For each assertion, the nodes whose context needs it.
    sources: Vec<Vec<bool>>,
    pub(super) lists: Lists,
    known: Interner,
    steps: Vec<Option<Step>>,
    /// Classes in order, each with its target.
    moves: Vec<Option<Vec<(u32, ThreadId)>>>,
    /// The last closure that came by each thread.
    visits: Vec<u32>,
    clock: u32,
}

/// The DFA of all contexts, from that at the start of the text.
pub(crate) struct Contexts {
    pub lists: Vec<ListId>,
    /// A row of classes for each.
    pub next: Vec<u32>,
}

impl Contexts {
    /// The context after `class`, one of so many `classes`, from each context.
    pub(crate) fn after(&self, class: usize, classes: usize) -> impl Iterator<Item = u32> {
        self.next[class..].iter().step_by(classes).copied()
    }
}

impl<'e> Threads<'e> {
    /// There is an automaton for each assertion of the `graph`.
    pub(super) fn new(
        graph: Graph<'e>,
        automata: Vec<Automaton>,
        classes: usize,
        budget: &mut Budget,
    ) -> Result<Self, Exceeded> {
        let (sources, lists) = (graph.sources(budget)?, Lists::new(automata, classes));
        Ok(Self {
            graph,
            sources,
            lists,
            known: Interner::new(),
            steps: Vec::new(),
            moves: Vec::new(),
            visits: Vec::new(),
            clock: 0,
        })
    }

    /// How many threads have been reached so far.
    pub(crate) fn count(&self) -> usize {
        self.known.len()
    }

    /// The threads so far that have come to the end of their rule, each with its obligation.
    pub(crate) fn accepting(&self) -> impl Iterator<Item = (ThreadId, ListId)> {
        (0..).zip(&self.steps).filter_map(|(thread, step)| match step {
            Some(Step::Accept(obligation)) => Some((ThreadId(thread), *obligation)),
            _ => None,
        })
    }

    pub(crate) fn may_end(&self, obligation: ListId) -> bool {
        self.lists.may_end(obligation)
    }

    pub(crate) fn contexts(&mut self, budget: &mut Budget) -> Result<Contexts, Exceeded> {
        let (mut known, mut contexts) = (Interner::new(), Contexts { lists: Vec::new(), next: Vec::new() });
        known.intern(&[self.lists.first_context().0]);
        while contexts.lists.len() < known.len() {
            budget.check_draft_states(known.len())?;
            let context = ListId(known.get(contexts.lists.len())[0]);
            contexts.lists.push(context);
            for class in 0..self.lists.classes {
                contexts.next.push(known.intern(&[self.lists.step(context, class, budget)?.0]) as u32);
            }
        }
        Ok(contexts)
    }

    /// Where `rule` starts in `context`.
    pub(crate) fn entry(
        &mut self,
        rule: RuleId,
        context: ListId,
        budget: &mut Budget,
    ) -> Result<ThreadId, Exceeded> {
        self.thread(self.graph.entries[rule.index()], context, ListId::EMPTY, budget)
    }

    fn thread(
        &mut self,
        node: NodeId,
        context: ListId,
        obligation: ListId,
        budget: &mut Budget,
    ) -> Result<ThreadId, Exceeded> {
        let context =
            self.lists.only(context, |assertion| self.sources[assertion][node.0 as usize], budget)?;
        budget.spend(20)?;
        let id = self.known.intern(&[node.0, context.0, obligation.0]);
        if id == self.steps.len() {
            budget.spend(40)?;
            self.steps.push(None);
            self.moves.push(None);
            self.visits.push(0);
        }
        Ok(ThreadId(id as u32))
    }

    fn parts(&self, thread: ThreadId) -> (NodeId, ListId, ListId) {
        let parts = self.known.get(thread.0 as usize);
        (NodeId(parts[0]), ListId(parts[1]), ListId(parts[2]))
    }

    pub(crate) fn step(&mut self, thread: ThreadId, budget: &mut Budget) -> Result<Step, Exceeded> {
        if let Some(step) = self.steps[thread.0 as usize] {
            return Ok(step);
        }
        let (node, context, obligation) = self.parts(thread);
        let step = match self.graph.nodes[node.0 as usize] {
            Node::Read(..) => Step::Read,
            Node::Fork(first, second) => Step::Fork(
                self.thread(first, context, obligation, budget)?,
                self.thread(second, context, obligation, budget)?,
            ),
            Node::Save(slot, next) => Step::Save(slot, self.thread(next, context, obligation, budget)?),
            Node::Assert(assertion, next) => match self.lists.asserting(assertion, context, obligation) {
                ListId::BROKEN => Step::Fail,
                obligation => Step::Go(self.thread(next, context, obligation, budget)?),
            },
            Node::Accept => Step::Accept(obligation),
            Node::Fail => Step::Fail,
        };
        self.steps[thread.0 as usize] = Some(step);
        Ok(step)
    }

    /// The classes that a thread which reads or accepts survives, each with its target.
    pub(crate) fn moves(
        &mut self,
        thread: ThreadId,
        budget: &mut Budget,
    ) -> Result<&[(u32, ThreadId)], Exceeded> {
        if self.moves[thread.0 as usize].is_none() {
            let (node, context, obligation) = self.parts(thread);
            let (classes, next): (Vec<_>, _) = match self.graph.nodes[node.0 as usize] {
                Node::Read(set, next) => (numbers(set).collect(), next),
                _ => ((0..self.lists.classes as u32).collect(), node),
            };
            let (mut moves, mut last) = (Vec::new(), None);
            for class in classes {
                budget.spend(6)?;
                let after = (
                    self.lists.step(context, class as usize, budget)?,
                    self.lists.step(obligation, class as usize, budget)?,
                );
                let target = match last {
                    _ if after.1 == ListId::BROKEN => continue,
                    Some((same, target)) if same == after => target,
                    _ => self.thread(next, after.0, after.1, budget)?,
                };
                last = Some((after, target));
                moves.push((class, target));
            }
            self.moves[thread.0 as usize] = Some(moves);
        }
        Ok(self.moves[thread.0 as usize].as_deref().unwrap_or_default())
    }

    /// The targets of its [`moves`](Self::moves), each with the classes that lead there.
    pub(crate) fn branches(
        &mut self,
        thread: ThreadId,
        budget: &mut Budget,
    ) -> Result<Vec<(ThreadId, SymbolSet)>, Exceeded> {
        let mut branches = SortedMap::default();
        let moves = self.moves(thread, budget)?;
        budget.spend(40 + 10 * moves.len())?;
        for &(class, target) in moves {
            branches.get_or_add(target.0, SymbolSet::default).push(class, class);
        }
        Ok(branches.into_iter().map(|(target, classes)| (ThreadId(target), classes)).collect())
    }

    /// Sorts `threads`, and drops each that accepts no more than another, which has more copies of a counted
    /// repeat left.
    pub(super) fn sort_and_prune(&self, threads: &mut Vec<u32>) {
        let key = |&thread: &u32| {
            let (node, context, obligation) = self.parts(ThreadId(thread));
            let family = self.graph.families[node.0 as usize].unwrap_or(node);
            [family.0, context.0, obligation.0, !node.0, thread]
        };
        let mut keys: Vec<_> = threads.iter().map(key).collect();
        keys.sort_unstable();
        keys.dedup_by(|later, earlier| later[..3] == earlier[..3]);
        *threads = keys.iter().map(|key| key[4]).collect();
    }

    /// Marks the classes over which a match can go on from `start`, and says whether it can go on or end at all.
    pub(crate) fn add_firsts(
        &mut self,
        start: ThreadId,
        firsts: &mut [bool],
        budget: &mut Budget,
    ) -> Result<bool, Exceeded> {
        let mut is_viable = false;
        for (thread, _) in self.closure(&[start], budget)? {
            is_viable |= matches!(self.step(thread, budget)?, Step::Accept(..));
            for &(class, _) in self.moves(thread, budget)? {
                (firsts[class as usize], is_viable) = (true, true);
            }
        }
        Ok(is_viable)
    }

    /// The threads that read or accept, reached from `starts` without reading, in order of preference.
    /// Each comes with the slots on the way to it.
    pub(super) fn closure(
        &mut self,
        starts: &[ThreadId],
        budget: &mut Budget,
    ) -> Result<Vec<(ThreadId, Vec<u32>)>, Exceeded> {
        self.clock += 1;
        let (mut reached, mut slots) = (Vec::new(), Vec::new());
        let mut pending: Vec<_> = starts.iter().rev().map(|&start| (start, 0)).collect();
        while let Some((thread, depth)) = pending.pop() {
            slots.truncate(depth);
            budget.spend(8 + depth)?;
            if core::mem::replace(&mut self.visits[thread.0 as usize], self.clock) == self.clock {
                continue;
            }
            match self.step(thread, budget)? {
                Step::Fork(first, second) => pending.extend([(second, depth), (first, depth)]),
                Step::Save(slot, next) => {
                    slots.push(slot);
                    pending.push((next, depth + 1));
                }
                Step::Go(next) => pending.push((next, depth)),
                Step::Read | Step::Accept(..) => reached.push((thread, slots.clone())),
                Step::Fail => {}
            }
        }
        Ok(reached)
    }
}
