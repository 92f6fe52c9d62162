//! Tokens from a template.

use proc_macro::{Group, Span, TokenStream, TokenTree};

/// `template!([a, b] ... #a ... #b ...)` puts the variables into the tokens that follow. With
/// `span =>` in front, errors in those tokens point to `span`.
macro_rules! template {
    ([$($part:ident),*] $($token:tt)*) => {
        $crate::tokens::template!(proc_macro::Span::call_site() => [$($part),*] $($token)*)
    };
    ($span:expr => [$($part:ident),*] $($token:tt)*) => {
        $crate::tokens::fill(
            stringify!($($token)*).parse().expect("a template is made of tokens"),
            $span,
            &[$((stringify!($part), $part.clone().into())),*],
        )
    };
}

pub(crate) use template;

pub(crate) fn fill(template: TokenStream, span: Span, parts: &[(&str, TokenStream)]) -> TokenStream {
    let (mut filled, mut tokens) = (Vec::new(), template.into_iter().peekable());
    while let Some(mut token) = tokens.next() {
        if let (TokenTree::Punct(punct), Some(TokenTree::Ident(name))) = (&token, tokens.peek())
            && *punct == '#'
        {
            let name = name.to_string();
            let (_, part) = parts.iter().find(|part| part.0 == name).expect("a template lists its variables");
            filled.extend(part.clone());
            tokens.next();
            continue;
        }
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), fill(group.stream(), span, parts)).into();
        }
        token.set_span(span);
        filled.push(token);
    }
    filled.into_iter().collect()
}

/// Where `tokens` start.
pub(crate) fn span_of(tokens: &TokenStream) -> Span {
    tokens.clone().into_iter().next().map_or_else(Span::call_site, |first| first.span())
}
