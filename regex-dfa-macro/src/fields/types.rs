//! What a macro can tell from the way a type is written.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{GenericArgument, Ident, PathArguments, Type};

/// `written` without its parentheses, and without the invisible ones around another macro's `$t:ty`.
pub(super) fn bare(written: &Type) -> &Type {
    match written {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(parenthesised) => bare(&parenthesised.elem),
        _ => written,
    }
}

/// The `T` of `container<T>`, with any path before it.
pub(super) fn item_of<'t>(written: &'t Type, container: &str) -> Option<&'t Type> {
    let Type::Path(path) = bare(written) else { return None };
    let last = path.path.segments.last().filter(|last| last.ident == container)?;
    let PathArguments::AngleBracketed(list) = &last.arguments else { return None };
    match list.args.first()? {
        GenericArgument::Type(item) if list.args.len() == 1 => Some(item),
        _ => None,
    }
}

pub(super) fn is_byte_vector(written: &Type) -> bool {
    matches!(item_of(written, "Vec").map(bare), Some(Type::Path(item)) if item.path.is_ident("u8"))
}

/// Whether it has a lifetime other than `'static`.
pub(super) fn may_borrow(written: &Type) -> bool {
    any_name(written.to_token_stream(), &|name, is_lifetime| is_lifetime && name != "static")
}

pub(super) fn mentions(written: &Type, parameter: &Ident) -> bool {
    any_name(written.to_token_stream(), &|name, is_lifetime| !is_lifetime && name == parameter)
}

/// `test` also learns whether the name is a lifetime's.
fn any_name(tokens: TokenStream, test: &dyn Fn(&Ident, bool) -> bool) -> bool {
    let mut follows_tick = false;
    tokens.into_iter().any(|token| {
        let is_found = match &token {
            TokenTree::Ident(name) => test(name, follows_tick),
            TokenTree::Group(group) => any_name(group.stream(), test),
            _ => false,
        };
        follows_tick = matches!(token, TokenTree::Punct(sign) if sign.as_char() == '\'');
        is_found
    })
}
