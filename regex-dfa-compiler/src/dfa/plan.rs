//! A plan is plain data: the macro prints it, and `DynamicDfa` runs it.

use alloc::vec::Vec;

use regex_dfa_tables::WordSet;
use regex_dfa_tables::automaton::Table;
use regex_dfa_tables::dfa::{Condenser, Counter, FixedRun, Language, Machine, Recognizer, Stepper, Trust};
use regex_dfa_tables::steps::Steps;

use super::byte_view::ByteView;
use super::fixed_run::fixed_run;
use super::long_format::{Alternative, faster_than};
use super::machine::machine;
use super::word_set::word_set;
use super::{BitProgram, Coverage, Lengths, Runner};
use crate::construction::{Budget, ClassId, Compiled, Exceeded, Positions};
use crate::encode::{self, Arena};

/// A shape with few branches or none on the content of a short input.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "each payload is documented")]
pub enum Shortcut<'a> {
    FixedRun(FixedRun<'a>),
    WordSet(WordSet<'a>),
    BitParallel(BitProgram),
    Steps(Steps<'a>),
}

/// How to match one pattern.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    /// The static table, for everything but the tuned path.
    pub language: Language<'a>,
    /// The lengths of matches, in bytes.
    pub lengths: Lengths,
    /// The shape to try first.
    pub shortcut: Option<Shortcut<'a>>,
    /// The inputs that the shortcut decides.
    pub coverage: Coverage,
    /// The shape for all other inputs.
    pub machine: Machine<'a>,
    /// The inputs that the machine is right for.
    pub trust: Trust,
    /// How short text that is not ASCII gets to use a bit-parallel program.
    pub condenser: Option<Condenser<'a>>,
}

impl<'a> Plan<'a> {
    /// Plans `compiled`.
    #[must_use]
    pub fn new(compiled: &Compiled, runner: Runner, arena: &'a Arena) -> Self {
        let automaton = &compiled.automaton;
        let lengths = Lengths::in_bytes(automaton);
        let view = ByteView::new(automaton);
        let program = || BitProgram::new(compiled, view.as_ref().filter(|_| runner == Runner::Generated)?);
        let mut shortcut = view.as_ref().and_then(|view| {
            let named = view.needs_names().then(program).flatten().filter(BitProgram::suits_characters);
            (named.map(Shortcut::BitParallel))
                .or_else(|| fixed_run(view, arena).map(Shortcut::FixedRun))
                .or_else(|| word_set(view, arena).map(Shortcut::WordSet))
        });
        // Where a program would do, the table stays small even if it turns out to be the faster.
        let mut is_stand_in = shortcut.is_some();
        if shortcut.is_none() && runner == Runner::Generated {
            let program = program();
            let faster = faster_than(program.as_ref(), compiled, lengths, arena);
            is_stand_in = program.is_some() || faster.is_some();
            shortcut = match faster {
                Some(Alternative::Steps(steps)) => Some(Shortcut::Steps(steps)),
                Some(Alternative::Table) => None,
                None => program.map(Shortcut::BitParallel),
            };
        }
        let (machine, trust, table) = machine(automaton, view.as_ref(), lengths, is_stand_in, runner, arena);
        let naming = view.as_ref().and_then(|view| view.naming.as_ref()).filter(
            |_| matches!(&shortcut, Some(Shortcut::BitParallel(program)) if program.suits_characters()),
        );
        let condenser =
            naming.map(|naming| naming.condenser(&automaton.alphabet, table.classifier.wide, arena));
        let coverage = view.map_or(Coverage::Ascii, |view| view.coverage);
        Self {
            language: language(compiled, table, arena),
            lengths,
            shortcut,
            coverage,
            machine,
            trust,
            condenser,
        }
    }

    /// Whether the machine can ever run.
    #[must_use]
    pub fn needs_machine(&self) -> bool {
        self.coverage == Coverage::Ascii
            || !matches!(self.shortcut, Some(Shortcut::FixedRun(_) | Shortcut::WordSet(_)))
    }

    /// The names of the shapes in use, in the order they are tried.
    #[must_use]
    pub fn shape_names(&self) -> Vec<&'static str> {
        let mut names = Vec::new();
        names.extend((self.shortcut.is_none() && self.lengths.rejects_any()).then_some("length bounds"));
        names.extend(self.shortcut.as_ref().map(|shortcut| match shortcut {
            Shortcut::FixedRun(_) => "fixed run",
            Shortcut::WordSet(_) => "word set",
            Shortcut::Steps(_) => "steps",
            Shortcut::BitParallel(_) => "bit-parallel",
        }));
        if self.needs_machine() {
            names.extend((!self.machine.skips.is_empty()).then_some("self-loops"));
            names.extend([self.machine.short_stepper, self.machine.stepper].map(stepper_name));
            names.dedup();
            names.extend(self.machine.pair_rows.as_ref().map(|_| "pair shuffle"));
        }
        names
    }
}

fn stepper_name(stepper: Stepper<'_>) -> &'static str {
    match stepper {
        Stepper::Shift(_) => "shift DFA",

        Stepper::Pairs { .. } => "pair table",
        Stepper::Bytes => "table",
        Stepper::Chars(_) | Stepper::Nodes(_) | Stepper::Units => "character table",
    }
}

fn language<'a>(
    Compiled { automaton, count, .. }: &Compiled,
    table: Table<'a>,
    arena: &'a Arena,
) -> Language<'a> {
    let counter = count.map(|count| {
        let uncounted = automaton.uncounted_class(&count).unwrap_or_default();
        let distances = arena.cells(&automaton.distances_to_end(uncounted));
        arena.one(Counter { count, uncounted: uncounted.map(ClassId::index), distances })
    });
    Language {
        recognizer: Recognizer::Table(table),
        counter,
        ranges: encode::class_ranges(&automaton.alphabet, arena),
    }
}

/// The language of `compiled`, with no plan.
pub fn plain_language<'a>(compiled: &Compiled, arena: &'a Arena) -> Language<'a> {
    language(compiled, encode::table(&compiled.automaton, arena), arena)
}

/// The language of `positions`, with no DFA.
///
/// # Errors
///
/// If there are too many positions, or the budget runs out.
pub fn fallback_language<'a>(
    positions: &Positions,
    budget: &mut Budget,
    arena: &'a Arena,
) -> Result<Language<'a>, Exceeded> {
    let (sets, ranges) = encode::position_sets(positions, budget, arena)?;
    Ok(Language { recognizer: Recognizer::Positions(sets), counter: None, ranges })
}
