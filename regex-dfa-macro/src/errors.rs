//! Errors as tokens.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::Error;

/// An error that shows nothing, so that only the stand-in is left. It is for editors alone.
pub(crate) fn silent() -> Error {
    Error::new(Span::call_site(), "")
}

pub(crate) fn is_shown(error: &Error) -> bool {
    !error.to_string().is_empty()
}

/// A call of `compile_error!` without syn's `::core::` before it. That path has the span of the user's
/// tokens, and so their edition, and in edition 2015 it names nothing.
pub(crate) fn to_tokens(error: Error) -> TokenStream {
    let is_path = |token: &TokenTree| !matches!(token, TokenTree::Ident(name) if name == "compile_error");
    let calls = error.into_iter().filter(is_shown).map(Error::into_compile_error);
    calls.flat_map(|call| call.into_iter().skip_while(is_path)).collect()
}
