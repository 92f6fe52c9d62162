//! From an expression to its steps.

use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::context::{Condition, Kind};
use regex_dfa_tables::search::StepSearch;
use regex_dfa_tables::steps::{Class, Step, Steps};

use super::follow::{Follow, Members, Reading};
use crate::bytes::Bytes;
use crate::construction::Expr;
use crate::encode::Arena;

/// Past so many steps, or parts of the pattern with its counted repeats written out, an automaton is smaller.
const MOST_STEPS: usize = 200;
const MOST_PARTS: usize = 1500;

/// The most bytes that one test of a row takes.
const LONGEST_ROW: usize = 64;

/// A run of fewer bytes is as quick to read byte by byte.
const SHORTEST_MASKED_RUN: u32 = 3;

/// A search has its automata in any case, and a program may have hundreds of searches.
const MOST_SEARCH_STEPS: usize = 64;

/// Which saves a failure must undo.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Undo {
    /// Those that the next try may not write again.
    Needed,
    /// All, since each is logged.
    All,
}

/// The steps that match all of an input with `expr`. There are none for look-around, or for a loop whose body can be
/// empty.
pub(crate) fn for_whole_input<'a>(
    expr: &Expr,
    reading: Reading,
    undo: Undo,
    arena: &'a Arena,
) -> Option<Steps<'a>> {
    let whole = Expr::Concat(vec![expr.with_shared_prefixes(), Expr::end()]);
    Some(Builder::of(&whole, reading, undo)?.finish(arena))
}

/// The steps for a match of `expr` in a search. It has so many `groups`.
pub(crate) fn for_search<'a>(
    expr: &Expr,
    groups: usize,
    reading: Reading,
    arena: &'a Arena,
) -> Option<&'a StepSearch<'a>> {
    (1..=StepSearch::MOST_GROUPS).contains(&groups).then_some(())?;
    let mut builder = Builder::of(expr, reading, Undo::Needed)?;
    // A dynamic search tests 16 bytes of a row at once.
    builder.bounds.extend([(0, 0); 15]);
    (builder.list.len() <= MOST_SEARCH_STEPS)
        .then(|| arena.one(StepSearch { steps: builder.finish(arena), groups }))
}

fn parts(expr: &Expr) -> usize {
    let inside = expr.children().iter().map(parts).fold(1, usize::saturating_add);
    match expr {
        Expr::Repeat { body, min, max, .. } if !matches!(**body, Expr::Set(_)) => {
            inside.saturating_mul(max.unwrap_or(min.saturating_add(1)).max(1) as usize)
        }
        _ => inside,
    }
}

/// Bytes of one range each that have no step yet, and the saves among them.
#[derive(Default)]
struct Row {
    bounds: Vec<(u8, u8)>,
    is_partial: bool,
    /// Each slot, with its offset in the row and whether it is undone.
    saves: Vec<(u32, usize, bool)>,
}

struct Builder {
    reading: Reading,
    list: Vec<Step>,
    classes: Vec<Members>,
    masked: Vec<Bytes>,
    bounds: Vec<(u8, u8)>,
    row: Row,
    /// How many choices and repeats enclose the part that is being added.
    open_choices: usize,
}

impl Builder {
    fn of(expr: &Expr, reading: Reading, undo: Undo) -> Option<Self> {
        (parts(expr) <= MOST_PARTS && !expr.looks_around()).then_some(())?;
        let mut builder = Self {
            reading,
            list: Vec::new(),
            classes: Vec::new(),
            masked: Vec::new(),
            bounds: Vec::new(),
            row: Row::default(),
            open_choices: usize::from(undo == Undo::All),
        };
        builder.add(expr, reading.accept())?;
        builder.push(Step::Accept);
        (builder.list.len() <= MOST_STEPS).then_some(builder)
    }

    fn finish(mut self, arena: &Arena) -> Steps<'_> {
        let class = |members: &Members| Class {
            bytes: members.bytes.encoded(),
            is_partial: members.is_partial,
            mask: self.masked.iter().position(|bytes| *bytes == members.bytes).unwrap_or(Steps::MOST_MASKED)
                as u32,
        };
        let (low, high): (Vec<_>, Vec<_>) = self.bounds.iter().copied().unzip();
        let steps = Steps {
            list: arena.list(&self.list),
            classes: arena.list(&self.classes.iter().map(class).collect::<Vec<_>>()),
            stop_sets: arena
                .list(&self.masked.iter().map(|bytes| bytes.complement().encoded()).collect::<Vec<_>>()),
            low: arena.list(&low),
            high: arena.list(&high),
        };
        let backtracks = steps.backtrack();
        for step in &mut self.list {
            if let Step::Save { is_undone, .. } = step {
                *is_undone &= backtracks;
            }
        }
        Steps { list: arena.list(&self.list), ..steps }
    }

    /// The index of the next step.
    fn here(&mut self) -> u32 {
        let Row { bounds, is_partial, saves } = core::mem::take(&mut self.row);
        if !bounds.is_empty() {
            self.list.push(Step::Row {
                start: self.bounds.len() as u32,
                len: bounds.len() as u32,
                is_partial,
            });
            self.bounds.extend(&bounds);
        }
        for (slot, offset, is_undone) in saves {
            self.list.push(Step::Save { slot, back: (bounds.len() - offset) as u32, is_undone });
        }
        self.list.len() as u32
    }

    fn push(&mut self, step: Step) -> u32 {
        let index = self.here();
        self.list.push(step);
        index
    }

    /// Makes each of the `jumps` lead to the next step.
    fn land(&mut self, jumps: &[u32]) {
        let here = self.here();
        for &jump in jumps {
            if let Step::Unless { to, .. } | Step::Fork { to } | Step::Jump { to } =
                &mut self.list[jump as usize]
            {
                *to = here;
            }
        }
    }

    fn class(&mut self, members: Members) -> u32 {
        let known = self.classes.iter().position(|known| *known == members);
        self.classes.extend(known.is_none().then_some(members));
        known.unwrap_or(self.classes.len() - 1) as u32
    }

    fn masked_class(&mut self, members: Members) -> u32 {
        if self.masked.len() < Steps::MOST_MASKED && !self.masked.contains(&members.bytes) {
            self.masked.push(members.bytes);
        }
        self.class(members)
    }

    fn add(&mut self, expr: &Expr, follow: Follow) -> Option<()> {
        match expr {
            Expr::Set(set) => match self.reading.wide_char(set) {
                Some(char) => {
                    char.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| self.extend_row((byte, byte)))
                }
                None => self.count(self.reading.members(set), 1),
            },
            Expr::Assert(condition) => self.assert(*condition),
            Expr::Concat(parts) => {
                let mut follows = vec![follow];
                for part in parts.iter().skip(1).rev() {
                    follows.push(self.reading.first(part, follows[follows.len() - 1]));
                }
                for (part, follow) in parts.iter().zip(follows.into_iter().rev()) {
                    self.add(part, follow)?;
                }
            }
            Expr::Group(index, body) => {
                self.row.saves.push((2 * index - 2, self.row.bounds.len(), self.open_choices > 0));
                self.add(body, follow)?;
                self.row.saves.push((2 * index - 1, self.row.bounds.len(), self.open_choices > 0));
            }
            Expr::Union(choices) => self.choose(choices, follow)?,
            &Expr::Repeat { ref body, min, max, greedy } => match &**body {
                Expr::Set(set) if self.reading.wide_char(set).is_none() => {
                    let is_uncounted = min <= 1 && max.is_none() && (greedy || !follow.is_sure);
                    let members = self.reading.members(set);
                    let members =
                        self.reading.members_of_run(set).filter(|_| is_uncounted).unwrap_or(members);
                    self.run(members, min, max.unwrap_or(u32::MAX), greedy, follow);
                }
                _ => self.repeat(body, min, max, greedy, follow)?,
            },
            Expr::Look(..) => return None,
        }
        Some(())
    }

    fn extend_row(&mut self, bounds: (u8, u8)) {
        if self.row.bounds.len() == LONGEST_ROW {
            self.here();
        }
        self.row.bounds.push(bounds);
    }

    /// Exactly `count` bytes of a class.
    fn count(&mut self, members: Members, count: u32) {
        match members.bytes.ranges()[..] {
            [range] if count <= 16 => (0..count).for_each(|_| {
                self.extend_row(range);
                self.row.is_partial |= members.is_partial;
            }),
            _ => self.take(members, count, count),
        }
    }

    fn take(&mut self, members: Members, least: u32, most: u32) {
        let class =
            if most >= SHORTEST_MASKED_RUN { self.masked_class(members) } else { self.class(members) };
        self.push(Step::Run { class, least, most });
    }

    fn run(&mut self, members: Members, least: u32, most: u32, greedy: bool, follow: Follow) {
        if least == most || (!greedy && follow.is_sure) {
            return self.count(members, least);
        }
        let stops = follow.possible_bytes();
        if follow.is_sure || members.bytes.and(&stops).count() == 0 {
            // What follows could use none of the run's bytes, or needs none.
            self.take(members, least, most);
        } else if greedy {
            self.take(members, least, most);
            let skipped = Members { bytes: stops.complement(), is_partial: false };
            let skipped =
                if most > SHORTEST_MASKED_RUN { self.masked_class(skipped) } else { self.class(skipped) };
            self.push(Step::Retreat { skipped, may_end: follow.may_end });
        } else {
            self.take(members, least, least);
            let bytes = members.bytes.and(&stops.complement());
            let (class, skipped) =
                (self.class(members), self.masked_class(Members { bytes, is_partial: false }));
            self.push(Step::Advance {
                class,
                skipped,
                most: if most == u32::MAX { most } else { most - least },
            });
        }
    }

    fn assert(&mut self, condition: Condition) {
        if condition == Condition::from_fn(|_, ahead| ahead == Kind::Edge) {
            self.push(Step::End);
        } else if condition != Condition::ALWAYS {
            let is_partial = condition.notices(Kind::WideWord) || condition.notices(Kind::Invalid);
            self.push(Step::Assert { condition: condition.0, is_partial });
        }
    }

    /// The steps that lead past a choice which starts with `this`, to those that start with `later`.
    fn guard(&mut self, this: Follow, later: Follow) -> Vec<u32> {
        let class = self.class(this.members);
        let mut jumps = vec![self.push(Step::Unless { class, may_end: this.may_end, to: 0 })];
        if this.overlaps(&later) && !this.is_sure {
            jumps.push(self.push(Step::Fork { to: 0 }));
        }
        jumps
    }

    fn add_choice(&mut self, choice: &Expr, follow: Follow) -> Option<()> {
        self.open_choices += 1;
        self.add(choice, follow)?;
        self.open_choices -= 1;
        Some(())
    }

    fn choose(&mut self, choices: &[Expr], follow: Follow) -> Option<()> {
        let firsts: Vec<_> = choices.iter().map(|choice| self.reading.first(choice, follow)).collect();
        let ((last, others), mut exits) = (choices.split_last()?, Vec::new());
        for (index, choice) in others.iter().enumerate() {
            let later = firsts[index + 1..].iter().fold(Follow::NOTHING, |all, first| all.or(first));
            let guard = self.guard(firsts[index], later);
            self.add_choice(choice, follow)?;
            if index + 1 < others.len() || *last != Expr::EMPTY {
                exits.push(self.push(Step::Jump { to: 0 }));
            }
            self.land(&guard);
            (self.list.len() <= MOST_STEPS).then_some(())?;
        }
        self.add_choice(last, follow)?;
        self.land(&exits);
        Some(())
    }

    fn repeat(
        &mut self,
        body: &Expr,
        min: u32,
        max: Option<u32>,
        greedy: bool,
        follow: Follow,
    ) -> Option<()> {
        // The regex crate ends such a loop by rules that no backtracker has.
        (max.is_some() || !body.can_be_empty()).then_some(())?;
        let again = self.reading.first(body, follow);
        let more_or_none = again.or(&follow);
        let last_required = if max == Some(min) { follow } else { more_or_none };
        // A round that `+` requires is that of its loop.
        let shares_round = max.is_none() && min > 0;
        for round in 1..=min - u32::from(shares_round) {
            self.add_choice(body, if round == min { last_required } else { again })?;
        }
        let mut exits = Vec::new();
        let mut decide = |builder: &mut Self| {
            if greedy {
                exits.extend(builder.guard(again, follow));
            } else {
                let guard = builder.guard(follow, again);
                exits.push(builder.push(Step::Jump { to: 0 }));
                builder.land(&guard);
            }
        };
        match max {
            Some(max) => {
                for round in min + 1..=max {
                    decide(self);
                    self.add_choice(body, if round == max { follow } else { more_or_none })?;
                }
            }
            None => {
                let to = self.here();
                if !shares_round {
                    decide(self);
                }
                self.add_choice(body, more_or_none)?;
                if shares_round {
                    decide(self);
                }
                self.push(Step::Jump { to });
            }
        }
        // Without a jump, a row goes on.
        if !exits.is_empty() {
            self.land(&exits);
        }
        Some(())
    }
}
