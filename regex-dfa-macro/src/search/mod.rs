//! `regex!`: read the arguments, plan the search, print it.

mod searcher;
mod step;

use proc_macro::TokenStream;
use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Haystack, Options, PatternError};
use regex_dfa_compiler::search::{self, Analysis, Prefiltering};

use crate::arguments::{construction_option, flag, options, pattern, split_crate_path};
use crate::emit::{self, Code, emit};
use crate::tokens::{self, Error, Input, template};

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    // Read off the tokens, so that the stand-in after an error has the right type.
    let is_bytes = input.clone().into_iter().any(|token| token.to_string() == "bytes");
    let (code, error) = match generate(&mut Input::new(input)) {
        Ok(code) => (code, TokenStream::new()),
        Err(error) => {
            let options = Options {
                input: if is_bytes { Haystack::Bytes } else { Haystack::Text },
                ..Options::default()
            };
            (
                print("", &Arguments { options, ..Arguments::default() })
                    .expect("the empty pattern is valid"),
                error.into_compile_error(),
            )
        }
    };
    let module = emit::module(&crate_path, &code);
    template!([error, module] { #error #module __regex_dfa::REGEX })
}

#[derive(Default)]
struct Arguments {
    options: Options,
    /// Whether DFAs that are over a limit may be done without.
    fallback: bool,
    prefiltering: Prefiltering,
}

fn generate(input: &mut Input) -> tokens::Result<String> {
    let (literal, mut arguments) = (pattern(input)?, Arguments::default());
    options(input, &["bytes", "fallback", "max_states", "max_work", "__no_prefilter"], |name, input| {
        match name.to_string().as_str() {
            "fallback" => arguments.fallback = flag(name, input).map(|()| true)?,
            "__no_prefilter" => arguments.prefiltering = Prefiltering::Off,
            _ => construction_option(name, input, &mut arguments.options)?,
        }
        Ok(())
    })?;
    print(&literal.value, &arguments).map_err(|error| Error::new(literal.span, error))
}

fn print(pattern: &str, arguments: &Arguments) -> Result<String, PatternError> {
    let arena = Arena::default();
    let analysis = Analysis::new(pattern, &arguments.options, arguments.prefiltering, &arena)?;
    let (plan, mut code) = (search::searcher(&analysis, &arena), Code::default());
    let is_fallback = plan.is_err();
    let (find, capture) = match plan {
        Ok(plan) => searcher::print(&mut code, &plan),
        Err(_) if arguments.fallback => searcher::print_fallback(&mut code, &analysis, &arena)
            .map_err(|exceeded| exceeded.in_pattern(pattern))?,
        Err(exceeded) => return Err(exceeded.suggesting_fallback(pattern)),
    };
    let (name, new) =
        if analysis.is_text { ("Regex", "new_regex") } else { ("BytesRegex", "new_bytes_regex") };
    let groups = code.value("GROUPS", &analysis.groups);

    emit!(
        code,
        "\npub(super) const REGEX: rt::{name} = rt::{new}(&Pattern);

        #[derive(::core::clone::Clone, ::core::marker::Copy)]
        struct Pattern;

        impl rt::Engine for Pattern {{
        fn pattern(&self) -> &'static str {{
        {pattern:?}
        }}

        #[inline]
        fn groups(&self) -> rt::Groups<'_> {{
        {groups}
        }}

        fn is_fallback(&self) -> bool {{
        {is_fallback}
        }}

        #[inline]
        fn find(&self, haystack: &[u8], at: usize, wanted: rt::Wanted) -> rt::Option<rt::Span> {{
        {find}
        }}

        #[inline]
        fn capture(&self, haystack: &[u8], at: usize, first_slot: usize, slots: &mut [usize]) -> rt::Option<rt::Span> {{
        {capture}
        }}
        }}",

    );
    Ok(code.finish())
}
