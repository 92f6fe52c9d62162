//! Rules whose groups fill the named fields of their variant.

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_compiler::construction::{Budget, Surroundings};
use syn::{Error, Result};

use super::definition::{Definition, Rule};
use crate::emit::{self, Code};
use crate::fields::{Grouped, Record};
use crate::hygiene::local;
use crate::pattern::Pattern;
use crate::split::Splitter;
use crate::subpatterns::Definitions;

/// The code for all such rules.
#[derive(Default)]
pub(super) struct Splits {
    /// For each rule that has fields, an expression for the outcome. It reads the local `lexer`.
    pub outcomes: Vec<Option<TokenStream>>,
    /// Whether any of them has an assertion or a look-around.
    pub needs_context: bool,
    pub error_without_allocator: Option<Error>,
}

impl Splits {
    pub(super) fn new(definition: &Definition, crate_path: &TokenStream) -> Result<Self> {
        let mut splits = Self::default();
        for rule in &definition.rules {
            let record = definition.record(rule);
            let outcome =
                record.map(|record| splits.outcome(definition, rule, record, crate_path)).transpose()?;
            splits.outcomes.push(outcome);
        }
        Ok(splits)
    }

    /// The scanner knows no groups, so a splitter reads the token again.
    fn outcome(
        &mut self,
        definition: &Definition,
        rule: &Rule,
        record: &Record,
        crate_path: &TokenStream,
    ) -> Result<TokenStream> {
        let (options, rt) = (&definition.settings.options, quote!(#crate_path::__private));
        let grouped = grouped(definition, rule)?;
        let filled = record.filled_from(&grouped, options)?;
        self.needs_context |= grouped.surroundings() != Surroundings::Ignored;
        let looks_ahead = grouped.surroundings() == Surroundings::BothSides;
        self.error_without_allocator =
            self.error_without_allocator.take().or(filled.error_without_allocator());

        let (splitter, mut code) = (Splitter::new(vec![filled.case()], options)?, Code::default());
        splitter.print_fields(&mut code);
        splitter.print_part(&mut code)?;
        let module = emit::module(crate_path, &code.finish());
        let [lexer, input, bytes, span, fields] = ["lexer", "input", "bytes", "span", "fields"].map(local);
        let token = filled.value(&rt, |_, result| quote!(#result.ok()?));
        Ok(quote!(#lexer.split_token(#looks_ahead, |#input, #bytes, #span| {
            #module
            let mut #fields = __regex_dfa::Fields::new();
            __regex_dfa::split_part(#bytes, #span, &mut { __regex_dfa::BEHINDS }, &mut #fields)?;
            #rt::Option::Some(#token)
        })))
    }
}

/// The rule's pattern with its subpatterns pasted as text, since their trees have lost their groups.
fn grouped(definition: &Definition, rule: &Rule) -> Result<Grouped> {
    let (settings, literal) = (&definition.settings, &rule.syntax.literal);
    let (options, mut pattern) = (&settings.options, literal.pattern.clone());
    if pattern.value.contains("(?&") {
        let dialect = settings.flags(&rule.syntax)?.dialect;
        if dialect != options.flags().dialect {
            let message = "a rule with fields and subpatterns must have the lexer's syntax\nhelp: set `syntax` on the lexer instead, or write the subpatterns out";
            return Err(Error::new(pattern.span, message));
        }
        if settings.is_logos {
            let mut budget = Budget::new(options.limits);
            let pasted = settings.defined_subpatterns(&mut budget)?.pasted(&pattern.value, &mut budget);
            pattern = Pattern::new(pasted.map_err(|error| pattern.error(error))?, pattern.span);
        } else {
            let pieces =
                settings.subpatterns.iter().map(|(name, piece)| (name.clone(), piece.pattern.clone()));
            Definitions(pieces.collect()).paste_into([&mut pattern], options)?;
        }
    }
    Grouped::with_flags(pattern, options, settings.flags(&rule.syntax)?)
}
