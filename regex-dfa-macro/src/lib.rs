//! The procedural macros of `regex-dfa-kit`. Use them through that package, which passes its own
//! path as the first argument.

mod arguments;
mod assertion;
mod attributes;
mod dfa;
mod dfa_match;
mod edition_2015;
mod emit;
mod errors;
mod fields;
mod formula;
mod hygiene;
mod lexer;
mod parse;
mod pattern;
mod search;
mod sources;
mod spelling;
mod split;
mod steps;
mod subpatterns;

use proc_macro::TokenStream;
use regex_dfa_compiler::search::Platform;

/// Implements `regex_dfa::dfa!`.
#[proc_macro]
pub fn dfa(input: TokenStream) -> TokenStream {
    dfa::expand(input.into()).into()
}

/// Implements `regex_dfa::dfa_match!`.
#[proc_macro]
pub fn dfa_match(input: TokenStream) -> TokenStream {
    dfa_match::expand(input.into()).into()
}

/// Implements `regex_dfa::regex!`.
#[proc_macro]
pub fn regex(input: TokenStream) -> TokenStream {
    search::expand(input.into(), Platform::Hosted).into()
}

/// Implements `regex_dfa::regex_set!`.
#[proc_macro]
pub fn regex_set(input: TokenStream) -> TokenStream {
    search::expand_set(input.into(), Platform::Hosted).into()
}

/// Implements `regex_dfa::regex!` for a target with little memory.
#[proc_macro]
pub fn device_regex(input: TokenStream) -> TokenStream {
    search::expand(input.into(), Platform::Device).into()
}

/// Implements `regex_dfa::regex_set!` for a target with little memory.
#[proc_macro]
pub fn device_regex_set(input: TokenStream) -> TokenStream {
    search::expand_set(input.into(), Platform::Device).into()
}

/// The search behind a derived `find_iter`.
#[proc_macro]
pub fn search_any(input: TokenStream) -> TokenStream {
    search::expand_any(input.into(), Platform::Hosted).into()
}

/// The search behind a derived `find_iter`, for a target with little memory.
#[proc_macro]
pub fn device_search_any(input: TokenStream) -> TokenStream {
    search::expand_any(input.into(), Platform::Device).into()
}

/// Implements `regex_dfa::inspect_dfa!`.
#[proc_macro]
pub fn inspect_dfa(input: TokenStream) -> TokenStream {
    dfa::inspect(input.into()).into()
}

/// Implements `regex_dfa::assert_equivalent!` and its two siblings.
#[proc_macro]
pub fn assert_languages(input: TokenStream) -> TokenStream {
    assertion::expand(input.into()).into()
}

/// The attributes are `#[lexer]` on the enum, `#[token]` and `#[regex]` on its variants, and `#[pattern]` on
/// their named fields.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, pattern))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    lexer::expand(input.into()).into()
}

/// The attribute is `#[pattern]`, on the type, its variants and its fields.
#[proc_macro_derive(Parse, attributes(pattern))]
pub fn derive_parse(input: TokenStream) -> TokenStream {
    parse::expand(input.into()).into()
}

/// Expands to the contents of `#[__items(...)]`. Unlike items that stand beside a struct, these vanish
/// with it under `#[cfg]`.
#[proc_macro_derive(Items, attributes(__items))]
pub fn derive_items(input: TokenStream) -> TokenStream {
    let item = match syn::parse::<syn::DeriveInput>(input) {
        Ok(item) => item,
        Err(error) => return errors::to_tokens(error).into(),
    };
    let lists = item.attrs.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists
        .filter(|list| list.path.is_ident("__items"))
        .map(|list| TokenStream::from(list.tokens.clone()))
        .collect()
}
