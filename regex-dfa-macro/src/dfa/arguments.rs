//! The arguments of `dfa!`.

use regex_dfa_runtime::construction::Options;
use syn::parse::{Parse, ParseStream};
use syn::{LitStr, Result};

use crate::arguments::{construction_option, equals, one_of, options, pattern};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Auto,
    Match,
    Table,
}

pub(super) struct Arguments {
    pub pattern: LitStr,
    pub style: Style,
    pub options: Options,
}

impl Parse for Arguments {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut arguments =
            Self { pattern: pattern(input)?, style: Style::Auto, options: Options::default() };
        options(input, &["style", "bytes", "max_states", "max_work"], |name, input| {
            if name != "style" {
                return construction_option(name, input, &mut arguments.options);
            }
            equals(name, input, "table")?;
            arguments.style = match one_of("style", input, &["auto", "match", "table"])?.to_string().as_str()
            {
                "match" => Style::Match,
                "table" => Style::Table,
                _ => Style::Auto,
            };
            Ok(())
        })?;
        Ok(arguments)
    }
}
