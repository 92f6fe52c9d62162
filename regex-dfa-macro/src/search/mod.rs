//! `regex!`: read the arguments, plan the search, print its tables. No code is generated.

use proc_macro::TokenStream;
use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Haystack, PatternError};
use regex_dfa_compiler::search::{Effort, SearchOptions, searcher};

use crate::arguments::{boolean, construction_option, options, pattern, split_crate_path};
use crate::emit::{self, Code, emit};
use crate::tokens::{self, Error, Input, template};

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    let (code, error) = match generate(&mut Input::new(input.clone())) {
        Ok(code) => (code, TokenStream::new()),
        Err(error) => {
            // Read off the tokens, so that the stand-in has the right type.
            let mut search = SearchOptions::default();
            if input.into_iter().any(|token| token.to_string() == "bytes") {
                search.options.input = Haystack::Bytes;
            }
            (print("", &search).expect("the empty pattern is valid"), error.into_compile_error())
        }
    };
    let module = emit::module(&crate_path, &code);
    template!([error, module] { #error #module __regex_dfa::REGEX })
}

fn generate(input: &mut Input) -> tokens::Result<String> {
    let (literal, mut search, mut insists) = (pattern(input)?, SearchOptions::default(), false);
    options(input, &["bytes", "fallback", "max_states", "max_work", "__no_prefilter"], |name, input| {
        match name.to_string().as_str() {
            "fallback" => insists = input.has("=") && !boolean(name, input)?,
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
    print(&literal.value, &search).map_err(|error| Error::new(literal.span, error))
}

fn print(pattern: &str, search: &SearchOptions) -> Result<String, PatternError> {
    let (arena, mut code) = (Arena::default(), Code::default());
    let searcher = code.value("SEARCHER", &searcher(pattern, search, &arena)?);
    let (name, new) = if search.options.input == Haystack::Text {
        ("Regex", "new_regex")
    } else {
        ("BytesRegex", "new_bytes_regex")
    };
    emit!(code, "pub(super) const REGEX: rt::{name} = rt::{new}(&SEARCHER);");
    emit!(code, "static SEARCHER: rt::Searcher<'static> = {searcher};");
    Ok(code.finish())
}
