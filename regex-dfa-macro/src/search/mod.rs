//! `regex!` and `regex_set!`: read the arguments, plan the search, print its tables. No code is generated.

mod arguments;

use proc_macro::{Span, TokenStream};
use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::Haystack;
use regex_dfa_compiler::search::{SearchOptions, searcher, set};

use crate::arguments::split_crate_path;
use crate::emit::{self, Code, emit};
use crate::pattern::Pattern;
use crate::tokens::{Error, Input, Result, template};
use arguments::Arguments;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    expand_with(input, Arguments::of_regex, print_regex)
}

pub(crate) fn expand_set(input: TokenStream) -> TokenStream {
    expand_with(input, Arguments::of_set, print_set)
}

fn expand_with(
    input: TokenStream,
    parse: fn(&mut Input) -> Result<Arguments>,
    print: fn(&Arguments) -> Result<String>,
) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    let (code, error) = match parse(&mut Input::new(input.clone())).and_then(|arguments| print(&arguments)) {
        Ok(code) => (code, TokenStream::new()),
        Err(error) => {
            // Read off the tokens, so that the stand-in has the right type.
            let mut search = SearchOptions::default();
            if input.into_iter().any(|token| token.to_string() == "bytes") {
                search.options.input = Haystack::Bytes;
            }
            let stand_in =
                Arguments { patterns: vec![Pattern::new(String::new(), Span::call_site())], search };
            (print(&stand_in).expect("the empty pattern is valid"), error.into_compile_error())
        }
    };
    let module = emit::module(&crate_path, &code);
    template!([error, module] { #error #module __regex_dfa::REGEX })
}

/// A reference to the static searcher of `pattern`.
fn print_searcher(code: &mut Code, pattern: &Pattern, search: &SearchOptions) -> Result<String> {
    let arena = Arena::default();
    let searcher = searcher(&pattern.value, search, &arena).map_err(|error| pattern.error(error))?;
    Ok(code.value("SEARCHER", &&searcher))
}

/// The first part of the names of a type and of its constructor.
fn prefixes(search: &SearchOptions) -> (&'static str, &'static str) {
    if search.options.input == Haystack::Text { ("", "") } else { ("Bytes", "bytes_") }
}

fn print_regex(Arguments { patterns, search }: &Arguments) -> Result<String> {
    let (mut code, (upper, lower)) = (Code::default(), prefixes(search));
    let searcher = print_searcher(&mut code, &patterns[0], search)?;
    emit!(code, "pub(super) const REGEX: rt::{upper}Regex = rt::new_{lower}regex({searcher});");
    Ok(code.finish())
}

fn print_set(Arguments { patterns, search }: &Arguments) -> Result<String> {
    let (arena, mut code, (upper, lower)) = (Arena::default(), Code::default(), prefixes(search));
    let members = patterns
        .iter()
        .map(|pattern| print_searcher(&mut code, pattern, search))
        .collect::<Result<Vec<_>>>()?
        .join(", ");
    let texts: Vec<_> = patterns.iter().map(|pattern| pattern.value.as_str()).collect();
    let shared = set(&texts, search, &|searcher| searcher, &arena)
        .map_err(|error| Error::new(Span::call_site(), error))?;
    let shared = code.value("SET", &shared);
    emit!(code, "static SET: rt::StaticSet = rt::StaticSet::new({shared}, &[{members}], &{texts:?});");
    emit!(code, "pub(super) const REGEX: rt::{upper}RegexSet = rt::new_{lower}regex_set(&SET);");
    Ok(code.finish())
}
