//! A callback. Only its outline is read: rustc judges the rest, in the user's own edition.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{AngleBracketedGenericArguments, BoundLifetimes, ExprPath, Ident, Lit, Result, Token, Type};

use crate::arguments::eat;
use crate::hygiene::keep_precedence;

/// What can follow a callback in a rule.
pub(super) const OPTIONS: &[&str] =
    &["priority", "ignore_case", "syntax", "callback", "mode", "push", "pop", "goto"];

pub(super) struct Callback(pub TokenStream);

impl Callback {
    /// Takes the tokens up to the next option. A comma alone does not end a callback, which may have
    /// one in a type.
    pub(super) fn parse(input: ParseStream) -> Result<Self> {
        if input.is_empty() || input.peek(Lit) || input.peek(Token![,]) {
            return Err(input.error("expected a callback\nhelp: write a closure such as `|lex| lex.slice().len()`, or the name of a function"));
        }
        let mut tokens = Vec::new();
        while !is_at_end(input) {
            let ahead = input.fork();
            let has_turbofish =
                input.peek(Token![::]) && ahead.parse::<AngleBracketedGenericArguments>().is_ok();
            tokens.push(input.parse()?);
            while has_turbofish && input.cursor() < ahead.cursor() {
                tokens.push(input.parse()?);
            }
        }
        Ok(Self(match &tokens[..] {
            [TokenTree::Group(whole)] if whole.delimiter() == Delimiter::None => whole.stream(),
            _ => tokens.into_iter().map(keep_precedence).collect(),
        }))
    }

    pub(super) fn span(&self) -> Span {
        self.0.span()
    }

    /// The callback as an argument. A function is called through a closure, so that it may take the lexer
    /// by shared reference. What may hold a closure is passed as it is, so that its types are inferred.
    pub(super) fn argument(&self, lexer: &Ident) -> TokenStream {
        let given = &self.0;
        // The closure counts as generated, so that no lint calls it redundant.
        let generated = Span::call_site().located_at(self.span());
        if syn::parse2::<ExprPath>(given.clone()).is_ok() {
            quote_spanned!(generated=> |#lexer| #given(#lexer))
        } else if !given.clone().into_iter().any(may_hold_closure) {
            quote_spanned!(generated=> |#lexer| (#given)(#lexer))
        } else if takes_shared.parse2(given.clone()).unwrap_or(false) {
            quote!(|#lexer| (#given)(#lexer))
        } else {
            given.clone()
        }
    }
}

/// Whether an option comes next, even a misspelt one, rather than a callback.
pub(super) fn starts_option(input: ParseStream) -> bool {
    let rest = input.fork();
    let Ok(name) = Ident::parse_any(&rest).map(|name| name.to_string()) else { return false };
    let is_alone = rest.is_empty() || rest.peek(Token![,]);
    rest.peek(Token![=])
        || (name == "ignore" && rest.peek(syn::token::Paren))
        || (is_alone
            && ((OPTIONS.contains(&name.as_str()) && name != "goto")
                || strsim::levenshtein(&name, "ignore_case") <= 2))
}

fn is_at_end(input: ParseStream) -> bool {
    let rest = input.fork();
    input.is_empty() || (eat(&rest, Token![,]) && (rest.is_empty() || starts_option(&rest)))
}

fn may_hold_closure(token: TokenTree) -> bool {
    match token {
        TokenTree::Group(group) => {
            group.delimiter() != Delimiter::None || group.stream().into_iter().any(may_hold_closure)
        }
        TokenTree::Punct(punct) => punct.as_char() == '|',
        _ => false,
    }
}

/// Whether this is a closure whose parameter is declared as a shared reference.
fn takes_shared(input: ParseStream) -> Result<bool> {
    input.parse::<Option<BoundLifetimes>>()?;
    input.parse::<Option<Token![move]>>()?;
    input.parse::<Token![|]>()?;
    while !input.peek(Token![|]) && !input.peek(Token![:]) {
        input.parse::<TokenTree>()?;
    }
    input.parse::<Token![:]>()?;
    let mut parameter: Type = input.parse()?;
    input.parse::<TokenStream>()?;
    while let Type::Group(group) = parameter {
        parameter = *group.elem;
    }
    Ok(matches!(parameter, Type::Reference(reference) if reference.mutability.is_none()))
}
