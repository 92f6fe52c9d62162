//! The arguments of `dfa!`.

use regex_dfa_runtime::construction::Options;
use syn::Result;
use syn::parse::{Parse, ParseStream};

use crate::arguments::{equals, one_of};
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
    pub options: Options,
}

impl Parse for Arguments {
    fn parse(input: ParseStream) -> Result<Self> {
        let (formula, mut style) = (input.parse()?, Style::Auto);
        let options = language_options(input, &["style"], |name, input| {
            equals(name, input, "table")?;
            style = match one_of("style", input, &["auto", "match", "table"])?.to_string().as_str() {
                "match" => Style::Match,
                "table" => Style::Table,
                _ => Style::Auto,
            };
            Ok(())
        })?;
        Ok(Self { formula, style, options })
    }
}
