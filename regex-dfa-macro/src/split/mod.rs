//! The code that splits a match into fields, for `Parse`, `dfa_match!` and lexers.

mod plan;

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Dialect, Exceeded, Haystack, Limits, Options};
use regex_dfa_compiler::split::{self, Cases, Hir, PartPlan};
pub(crate) use regex_dfa_compiler::split::{Field, Hidden, Missed, Rounds};
use syn::{Error, Result};

use crate::emit::{Code, emit};
use crate::pattern::Pattern;
use plan::Printer;

/// One of several patterns, of which the first that matches wins.
pub(crate) struct Case<'p> {
    /// With its subpatterns pasted.
    pub pattern: &'p Pattern,
    pub dialect: Dialect,
    pub hir: Hir,
    pub fields: Vec<Field>,
}

pub(crate) struct Splitter<'p> {
    patterns: Vec<&'p Pattern>,
    dialects: Vec<Dialect>,
    cases: Cases,
    options: Options,
    /// Whether `split` has been printed.
    has_split: std::cell::Cell<bool>,
}

impl<'p> Splitter<'p> {
    pub(crate) fn new(cases: Vec<Case<'p>>, options: &Options) -> Result<Self> {
        let patterns: Vec<_> = cases.iter().map(|case| case.pattern).collect();
        let dialects = cases.iter().map(|case| case.dialect).collect();
        let cases: Vec<_> =
            cases.iter().map(|case| split::Case { hir: &case.hir, fields: &case.fields }).collect();
        let cases = Cases::new(&cases, options).map_err(|refusal| error(&patterns, refusal))?;
        Ok(Self { patterns, dialects, cases, options: options.clone(), has_split: false.into() })
    }

    pub(crate) fn hidden(&self) -> Option<Hidden> {
        self.cases.hidden()
    }

    pub(crate) fn missed(&self) -> Missed {
        self.cases.missed()
    }

    /// Prints the type `Fields`, which all other code needs.
    pub(crate) fn print_fields(&self, code: &mut Code) {
        let log = if self.cases.keeps_rounds { ", rt::AllRounds" } else { "" };
        emit!(code, "pub(super) type Fields = rt::Fields<{}{log}>;", self.cases.most_fields());
    }

    /// Prints `split`, which gives the first case that matches a whole input, and `stop` for where none does.
    /// It comes before [`print_part`](Self::print_part), which can then share its code.
    pub(crate) fn print_whole(&self, code: &mut Code) -> Result<()> {
        let arena = &Arena::default();
        let plan = self.cases.whole(arena).map_err(|refusal| error(&self.patterns, refusal))?;
        let mut printer = self.printer(code);
        printer.whole("split", "Steps", &plan);
        self.has_split.set(true);
        let stop = match &plan.selector {
            Some(selector) => printer.stop_of_dfa(selector),
            None => printer
                .stop_of_nfas(&self.cases.nfas(arena).map_err(|refusal| error(&self.patterns, refusal))?),
        };
        printer.stop(stop, &plan);
        Ok(())
    }

    /// Prints `split_part`, for a match that a search or a lexer has found. A search keeps a copy of `BEHINDS`
    /// from one match to the next, so that no look-behind reads the text again.
    pub(crate) fn print_part(&self, code: &mut Code) -> Result<()> {
        let (arena, refused) = (&Arena::default(), |refusal| error(&self.patterns, refusal));
        let mut printer = self.printer(code);
        match self.cases.part(arena).map_err(refused)? {
            PartPlan::AsWhole => {
                if !self.has_split.get() {
                    printer.whole("split", "Steps", &self.cases.whole(arena).map_err(refused)?);
                }
                printer.part_by("split");
            }
            PartPlan::Trimmed(plan) => {
                printer.whole("split_trimmed", "TrimmedSteps", &plan);
                printer.part_by("split_trimmed");
            }
            PartPlan::InContext(cases) => printer.part_in_context(&cases),
        }
        Ok(())
    }

    /// Prints the constant `SEARCH`, which finds any of the cases. Only a macro of its own knows the target.
    pub(crate) fn print_search(&self, code: &mut Code) {
        let (prefix, mut options) = match self.options.input {
            Haystack::Text => ("", Vec::new()),
            Haystack::Bytes => ("Bytes", vec!["bytes".into()]),
        };
        if self.options.limits != Limits::default() {
            let Limits { max_states, max_work } = self.options.limits;
            options.push(format!("max_states = {max_states}, max_work = {max_work}"));
        }
        let set = |(pattern, dialect): (&&Pattern, &Dialect)| {
            let syntax = if *dialect == Dialect::Pcre { "pcre" } else { "rust" };
            format!("[{:?}; syntax = {syntax}, {}]", pattern.value, options.join(", "))
        };
        emit!(
            code,
            "use self::rt as __private;
            pub(super) const SEARCH: rt::{prefix}Regex = rt::search_any!(super; {});",
            self.patterns.iter().zip(&self.dialects).map(set).collect::<String>()
        );
    }

    fn printer<'c>(&self, code: &'c mut Code) -> Printer<'c> {
        Printer { code, keeps_rounds: self.cases.keeps_rounds }
    }
}

fn error(patterns: &[&Pattern], (case, exceeded): (usize, Exceeded)) -> Error {
    patterns[case].error(exceeded.in_pattern(&patterns[case].value))
}
