//! The arguments of `dfa!`.

use regex_dfa_compiler::construction::Options;
use syn::parse::ParseStream;
use syn::{Error, Result};

use crate::arguments::{equals, flag, one_of};
use crate::formula::{Formula, language_options};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Auto,
    Match,
    Table,
}

pub(super) struct Arguments {
    pub formula: Formula,
    pub style: Style,
    /// Whether a DFA that is over a limit may be done without.
    pub fallback: bool,
    pub options: Options,
}

impl Arguments {
    pub(super) fn parse(input: ParseStream) -> Result<Self> {
        let (mut formula, mut style, mut fallback) = (Formula::parse(input)?, Style::Auto, false);
        let (options, definitions) = language_options(input, &["style", "fallback"], |name, input| {
            if name == "fallback" {
                fallback = true;
                if formula.has_operators() {
                    let message = "language operators need DFAs, so they have no fallback\nhelp: give each pattern a `dfa!` of its own, and combine their verdicts";
                    return Err(Error::new(name.span(), message));
                }
                return flag(name, input);
            }
            equals(name, input, "table")?;
            style = match one_of("style", input, &["auto", "match", "table"])?.to_string().as_str() {
                "match" => Style::Match,
                "table" => Style::Table,
                _ => Style::Auto,
            };
            Ok(())
        })?;
        definitions.paste_into(formula.patterns(), &options)?;
        Ok(Self { formula, style, fallback, options })
    }
}
