//! The arguments of `regex!` and `regex_set!`.

use regex_dfa_compiler::search::{Effort, SearchOptions};
use syn::parse::ParseStream;
use syn::{Error, Lit, Result, Token, bracketed};

use crate::arguments::{
    boolean, comma_before_option, construction_option, dialect, eat, equals, option_list,
};
use crate::pattern::Pattern;
use crate::subpatterns::Definitions;

const OPTIONS: &[&str] = &[
    "bytes",
    "syntax",
    "subpattern",
    "line_terminator",
    "fallback",
    "max_states",
    "max_work",
    "__no_prefilter",
];

pub(super) struct Arguments {
    pub patterns: Vec<Pattern>,
    pub search: SearchOptions,
}

impl Arguments {
    pub(super) fn of_regex(input: ParseStream) -> Result<Self> {
        let pattern = Pattern::parse(input)?;
        comma_before_option(input)?;
        Self::with_options(vec![pattern], input)
    }

    pub(super) fn of_set(input: ParseStream) -> Result<Self> {
        let mut patterns = Vec::new();
        while !input.is_empty() && !eat(input, Token![;]) {
            if let Some((name, _)) =
                input.cursor().ident().filter(|(name, _)| OPTIONS.iter().any(|option| name == option))
            {
                return Err(Error::new(
                    name.span(),
                    format!(
                        "expected a pattern\nhelp: the options of a set follow a `;`, as in `[\"a\", \"b\"; {name}]`"
                    ),
                ));
            }
            patterns.push(Pattern::parse(input)?);
            if !input.is_empty() && !input.peek(Token![;]) && !eat(input, Token![,]) {
                return Err(input.error(
                    "expected `,`\nhelp: put a comma between patterns, and a `;` before the options",
                ));
            }
        }
        Self::with_options(patterns, input)
    }

    /// Reads sets in brackets, each in its own syntax. Their other options are the same.
    pub(super) fn of_sets(input: ParseStream) -> Result<Vec<Self>> {
        let mut sets = Vec::new();
        while !input.is_empty() {
            let set;
            bracketed!(set in input);
            sets.push(Self::of_set(&set)?);
        }
        Ok(sets)
    }

    fn with_options(mut patterns: Vec<Pattern>, input: ParseStream) -> Result<Self> {
        let (mut search, mut definitions, mut insists) =
            (SearchOptions::default(), Definitions::default(), false);
        option_list(input, OPTIONS, |name, input| {
            match name.to_string().as_str() {
                "fallback" => insists = input.peek(Token![=]) && !boolean(name, input)?,
                "syntax" => search.options.notation = dialect(name, input)?.into(),
                "subpattern" => definitions.read(input)?,
                "line_terminator" => {
                    equals(name, input, r"b'\0'")?;
                    let wrong = Error::new(
                        input.span(),
                        "a line terminator is one byte\nhelp: write `line_terminator = b'\\0'`",
                    );
                    search.line_terminator = Some(byte(input).ok_or(wrong)?);
                }
                "__no_prefilter" => search.is_unfiltered = true,
                "bytes" => construction_option(name, input, &mut search.options)?,
                _ => {
                    search.effort =
                        construction_option(name, input, &mut search.options).map(|()| Effort::Full)?
                }
            }
            Ok(())
        })?;
        if insists {
            search.effort = Effort::Insist;
        }
        definitions.paste_into(&mut patterns, &search.options)?;
        Ok(Self { patterns, search })
    }
}

/// Reads a byte, as `b'a'` or as a number.
fn byte(input: ParseStream) -> Option<u8> {
    match input.parse().ok()? {
        Lit::Byte(byte) => Some(byte.value()),
        Lit::Int(number) => number.base10_parse().ok(),
        _ => None,
    }
}
