//! A pattern with its groups, as one case of a splitter.

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_compiler::construction::{
    Dialect, Flags, Group, Notation, Options, Surroundings, parse_with_groups, quoted,
};
use regex_dfa_compiler::split::Hir;
use syn::{Error, Result};

use crate::pattern::Pattern;
use crate::split::{self, Case, Hidden};

pub(crate) struct Grouped {
    /// With its subpatterns pasted.
    pub pattern: Pattern,
    pub groups: Vec<Group>,
    dialect: Dialect,
    hir: Hir,
    /// A textbook pattern in the default syntax, which is all that a search reads.
    translation: Option<Pattern>,
}

impl Grouped {
    pub(crate) fn new(pattern: Pattern, options: &Options) -> Result<Self> {
        Self::with_flags(pattern, options, options.flags())
    }

    pub(crate) fn with_flags(pattern: Pattern, options: &Options, flags: Flags) -> Result<Self> {
        let (hir, groups) =
            parse_with_groups(&pattern.value, options, flags).map_err(|error| pattern.error(error))?;
        let translation = matches!(options.notation, Notation::Textbook(_))
            .then(|| Pattern::new(hir.to_string(), pattern.span));
        Ok(Self { pattern, groups, dialect: flags.dialect, hir, translation })
    }

    /// The groups that have names.
    pub(crate) fn named(&self) -> impl Iterator<Item = (&str, &Group)> {
        self.groups.iter().filter_map(|group| Some((group.name.as_deref()?, group)))
    }

    pub(crate) fn surroundings(&self) -> Surroundings {
        Surroundings::of(&self.hir)
    }

    /// An error with the caret under `group`.
    pub(crate) fn error(&self, group: &Group, cause: &str, help: &str) -> Error {
        self.pattern.error(group.error(&self.pattern.value, cause, help))
    }

    pub(crate) fn case(&self, fields: Vec<split::Field>) -> Case<'_> {
        Case {
            pattern: self.translation.as_ref().unwrap_or(&self.pattern),
            dialect: self.dialect,
            hir: self.hir.clone(),
            fields,
        }
    }
}

/// The error for a case that can never win. `describe` gives a case's pattern, and what to call it.
pub(crate) fn hidden_error<'p>(hidden: &Hidden, describe: impl Fn(usize) -> (&'p Pattern, String)) -> Error {
    let (pattern, name) = describe(hidden.case);
    let message = match &hidden.taken {
        Some((earlier, example)) => format!(
            "{name} can never win: earlier patterns take all that it matches, as {} takes {}\nhelp: move it before them, or remove it",
            describe(*earlier).1,
            quoted(example)
        ),
        None => {
            format!("{name} matches no input at all\nhelp: correct its classes and assertions, or remove it")
        }
    };
    Error::new(pattern.span, message)
}

/// A `match` on the case that a splitter chose. Each of `arms` is under the `pattern` for its index, but the last
/// takes all that is left.
pub(crate) fn match_case(
    chosen: &TokenStream,
    arms: &[TokenStream],
    pattern: impl Fn(usize) -> TokenStream,
) -> TokenStream {
    let patterns = (1..arms.len()).map(|count| pattern(count - 1)).chain([quote!(_)]);
    quote!(match #chosen { #(#patterns => #arms,)* })
}
