//! Edition 2015 has forms that syn does not read. Each has a later spelling that means the same there.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};

const LATER_KEYWORDS: [&str; 3] = ["async", "await", "try"];

/// `tokens` with raw names for later keywords, and `dyn` before a closure trait that stands for a type.
pub(crate) fn modernised(tokens: TokenStream) -> TokenStream {
    let (mut tokens, mut output) = (tokens.into_iter().peekable(), Vec::new());
    while let Some(token) = tokens.next() {
        let has_arguments = matches!(tokens.peek(), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis);
        match token {
            TokenTree::Ident(name) if LATER_KEYWORDS.iter().any(|keyword| name == keyword) => {
                output.push(Ident::new_raw(&name.to_string(), name.span()).into());
            }
            TokenTree::Ident(name)
                if has_arguments
                    && ["Fn", "FnMut", "FnOnce"].iter().any(|word| name == word)
                    && starts_type(&output) =>
            {
                output.extend([Ident::new("dyn", name.span()).into(), TokenTree::from(name)]);
            }
            // The arguments of attributes are read later, and as they were written.
            TokenTree::Group(group) if group.delimiter() != Delimiter::Bracket => {
                let mut inner = Group::new(group.delimiter(), modernised(group.stream()));
                inner.set_span(group.span());
                output.push(inner.into());
            }
            other => output.push(other),
        }
    }
    output.into_iter().collect()
}

/// Whether a type comes after `before`, and not a bound or a variant.
fn starts_type(before: &[TokenTree]) -> bool {
    match before {
        [.., TokenTree::Punct(sign)] => matches!(sign.as_char(), '<' | '&'),
        [.., TokenTree::Punct(tick), TokenTree::Ident(_)] if tick.as_char() == '\'' => true,
        [.., TokenTree::Ident(word)] => word == "mut" || word == "const",
        _ => false,
    }
}
