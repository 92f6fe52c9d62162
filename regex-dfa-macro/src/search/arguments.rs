//! The arguments of `regex!` and `regex_set!`.

use proc_macro::{Punct, Spacing, TokenTree};
use regex_dfa_compiler::search::{Effort, SearchOptions};

use crate::arguments::{boolean, construction_option, equals, options};
use crate::pattern::Pattern;
use crate::subpatterns::Definitions;
use crate::tokens::{Error, Input, Result};

const OPTIONS: &[&str] =
    &["bytes", "subpattern", "line_terminator", "fallback", "max_states", "max_work", "__no_prefilter"];

pub(super) struct Arguments {
    pub patterns: Vec<Pattern>,
    pub search: SearchOptions,
}

impl Arguments {
    pub(super) fn of_regex(input: &mut Input) -> Result<Self> {
        Self::with_options(vec![Pattern::parse(input)?], input)
    }

    pub(super) fn of_set(input: &mut Input) -> Result<Self> {
        let mut patterns = Vec::new();
        while !input.is_empty() && !input.eat(";") {
            if let Some(TokenTree::Ident(name)) =
                input.peek().filter(|next| OPTIONS.contains(&next.to_string().as_str()))
            {
                return Err(Error::new(
                    name.span(),
                    format!(
                        "expected a pattern\nhelp: the options of a set follow a `;`, as in `[\"a\", \"b\"; {name}]`"
                    ),
                ));
            }
            patterns.push(Pattern::parse(input)?);
            if !input.is_empty() && !input.has(";") && !input.eat(",") {
                return Err(input.error(
                    "expected `,`\nhelp: put a comma between patterns, and a `;` before the options",
                ));
            }
        }
        // Elsewhere a comma comes before the first option too.
        input.put_back(TokenTree::from(Punct::new(',', Spacing::Alone)).into());
        Self::with_options(patterns, input)
    }

    fn with_options(mut patterns: Vec<Pattern>, input: &mut Input) -> Result<Self> {
        let (mut search, mut definitions, mut insists) =
            (SearchOptions::default(), Definitions::default(), false);
        options(input, OPTIONS, |name, input| {
            match name.to_string().as_str() {
                "fallback" => insists = input.has("=") && !boolean(name, input)?,
                "subpattern" => definitions.read(input)?,
                "line_terminator" => {
                    equals(name, input, r"b'\0'")?;
                    let wrong = Error::new(
                        input.span(),
                        "a line terminator is one byte\nhelp: write `line_terminator = b'\\0'`",
                    );
                    search.line_terminator = Some(input.byte().ok_or(wrong)?);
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
