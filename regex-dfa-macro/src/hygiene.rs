//! Where generated code meets the user's tokens.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use regex_dfa_compiler::construction::Haystack;
use syn::ext::IdentExt;
use syn::{Lifetime, TypePath, Visibility};

/// A variable that the user's code cannot see.
pub(crate) fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

/// The name of a variant or a field. It counts as generated, so that a deprecated one draws no warning.
pub(crate) fn generated_name(name: &Ident) -> Ident {
    // It is raw because it now has this crate's edition, in which it may be a keyword.
    Ident::new_raw(&name.unraw().to_string(), Span::call_site().located_at(name.span()))
}

/// Lints pass over generated items, and an item counts as generated if its first token does.
pub(crate) fn generated_visibility(written: &Visibility) -> Visibility {
    let mut visibility = written.clone();
    match &mut visibility {
        Visibility::Public(keyword) => keyword.span = Span::call_site(),
        Visibility::Restricted(restricted) => restricted.pub_token.span = Span::call_site(),
        Visibility::Inherited => {}
    }
    visibility
}

/// Puts a fragment such as `$e:expr` in parentheses, since rustc ignores an invisible group that a
/// procedural macro has handled. A path or a lifetime needs none, and may stand where none are allowed.
pub(crate) fn keep_precedence(token: TokenTree) -> TokenTree {
    let TokenTree::Group(group) = &token else { return token };
    let inner = group.stream();
    if group.delimiter() != Delimiter::None
        || inner.clone().into_iter().nth(1).is_none()
        || syn::parse2::<TypePath>(inner.clone()).is_ok()
        || syn::parse2::<Lifetime>(inner.clone()).is_ok()
    {
        return token;
    }
    let mut parentheses = Group::new(Delimiter::Parenthesis, inner);
    parentheses.set_span(Span::call_site().located_at(group.span()));
    parentheses.into()
}

/// `str` or `[u8]`, whatever the user has given those names to.
pub(crate) fn haystack_type(input: Haystack) -> TokenStream {
    match input {
        Haystack::Text => quote!(::core::primitive::str),
        Haystack::Bytes => quote!([::core::primitive::u8]),
    }
}

/// The bytes of `variable`, which refers to such a haystack.
pub(crate) fn bytes_of(variable: &Ident, input: Haystack) -> TokenStream {
    if input == Haystack::Text { quote!(#variable.as_bytes()) } else { quote!(#variable) }
}
