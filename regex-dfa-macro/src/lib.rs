//! The procedural macros of `regex-dfa-kit`. Use them through that package, which passes its own
//! path as the first argument.

mod arguments;
mod dfa;
mod emit;
mod spelling;

use proc_macro::TokenStream;

/// Implements `regex_dfa::dfa!`.
#[proc_macro]
pub fn dfa(input: TokenStream) -> TokenStream {
    dfa::expand(input.into()).into()
}

/// Implements `regex_dfa::inspect_dfa!`.
#[proc_macro]
pub fn inspect_dfa(input: TokenStream) -> TokenStream {
    dfa::inspect(input.into()).into()
}
