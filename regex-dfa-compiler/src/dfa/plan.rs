//! Choosing the fastest shape for an automaton. A plan is plain data: the macro prints it, and
//! `DynamicDfa` runs it.

mod bit_analysis;
mod bit_builder;
mod bit_program;
mod byte_view;
mod condenser;
mod fixed_run;
mod lengths;
mod lowering;
mod machine;
mod word_set;

use alloc::vec::Vec;

pub use bit_program::{BitProgram, Mask, Masks, Operation};
pub use byte_view::{Bytes, Coverage};
pub use condenser::CondenserData;
pub use fixed_run::FixedRunData;
pub use lengths::Lengths;
pub use machine::{MachineData, StepperData};
pub use word_set::WordSetData;
pub(crate) use word_set::multipliers;

use crate::construction::{Compiled, LanguageData};
use byte_view::ByteView;

/// Who runs the plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Runner {
    /// Generated code.
    Generated,
    /// The run-time engine, which cannot compile a [`BitProgram`].
    Dynamic,
}

/// A shape with no branch on the content of a short input.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "each payload is documented")]
pub enum Shortcut {
    FixedRun(FixedRunData),
    WordSet(WordSetData),
    BitParallel(BitProgram),
}

/// How to match one pattern.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The static table, for everything but the tuned path.
    pub language: LanguageData,
    /// The lengths of matches, in bytes.
    pub lengths: Lengths,
    /// The shape to try first.
    pub shortcut: Option<Shortcut>,
    /// The inputs that the shortcut decides.
    pub coverage: Coverage,
    /// The shape for all other inputs.
    pub machine: MachineData,
}

impl Plan {
    /// Plans `compiled`.
    #[must_use]
    pub fn new(compiled: &Compiled, runner: Runner) -> Self {
        let automaton = &compiled.automaton;
        let lengths = Lengths::in_bytes(automaton);
        let view = ByteView::new(automaton);
        let shortcut = view.as_ref().and_then(|view| {
            let program =
                || (runner == Runner::Generated).then(|| BitProgram::new(&compiled.terms, view)).flatten();
            (FixedRunData::new(view).map(Shortcut::FixedRun))
                .or_else(|| WordSetData::of_language(view).map(Shortcut::WordSet))
                .or_else(|| program().map(Shortcut::BitParallel))
        });
        let is_stand_in =
            !matches!(shortcut, None | Some(Shortcut::BitParallel(BitProgram { masks: Masks::Wide, .. })));
        let (machine, stride) = MachineData::new(automaton, view.as_ref(), lengths, is_stand_in, runner);
        let coverage = view.map_or(Coverage::Ascii, |view| view.coverage);
        Self { language: LanguageData::new(automaton, stride), lengths, shortcut, coverage, machine }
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
            Shortcut::BitParallel(BitProgram { masks: Masks::Wide, .. }) => "wide bit-parallel",
            Shortcut::BitParallel(_) => "bit-parallel",
        }));
        if self.needs_machine() {
            names.extend((!self.machine.skips.is_empty()).then_some("self-loops"));
            names.extend([self.machine.short_stepper.name(), self.machine.stepper.name()]);
            names.dedup();
            names.extend(self.machine.pair_rows.as_ref().map(|_| "pair shuffle"));
        }
        names
    }
}
