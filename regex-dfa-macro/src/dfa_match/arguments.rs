//! The arguments of `dfa_match!`: `input { arms }, options`.
//!
//! Only the outline of an expression is read. rustc judges the rest, in the user's own edition.

use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use regex_dfa_compiler::construction::Options;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, Result, Token};

use crate::arguments::eat;
use crate::formula::language_options;
use crate::hygiene::keep_precedence;
use crate::pattern::Pattern;

const FORM: &str = r#"write `dfa_match!(input { "pattern" => value, _ => other }, options)`"#;

pub(super) struct Arguments {
    pub input: TokenStream,
    /// The place of the braces.
    pub span: Span,
    /// Of each arm but `_`, with the subpatterns pasted.
    pub patterns: Vec<Pattern>,
    /// Of each arm. There is one more than patterns if the last arm is `_`.
    pub bodies: Vec<TokenStream>,
    pub options: Options,
}

impl Arguments {
    pub(super) fn parse(tokens: TokenStream) -> Result<Self> {
        let tokens = Vec::from_iter(tokens);
        let place = (1..tokens.len()).rfind(|&at| is_block(&tokens[at]) && !is_sign(&tokens[at - 1], '!'));
        let Some((place, TokenTree::Group(arms))) = place.map(|at| (at, &tokens[at])) else {
            return Err(Error::new(
                Span::call_site(),
                format!("expected an input, and then arms in braces\nhelp: {FORM}"),
            ));
        };
        let input = expression(&tokens[..place]);
        if let Ok(Some(comma)) = comma_after_expression.parse2(input.clone()) {
            return Err(Error::new(comma.span, format!("expected the arms after the input\nhelp: {FORM}")));
        }
        let read_options = |input: ParseStream| language_options(input, &[], |_, _| Ok(()));
        let (options, definitions) = read_options.parse2(tokens[place + 1..].iter().cloned().collect())?;
        let mut arguments =
            Self { input, span: arms.span(), patterns: Vec::new(), bodies: Vec::new(), options };
        arguments.read_arms(&Vec::from_iter(arms.stream()))?;
        definitions.paste_into(&mut arguments.patterns, &arguments.options)?;
        Ok(arguments)
    }

    pub(super) fn has_default(&self) -> bool {
        self.bodies.len() > self.patterns.len()
    }

    fn read_arms(&mut self, mut rest: &[TokenTree]) -> Result<()> {
        while let Some(first) = rest.first() {
            if self.has_default() {
                let message = "this arm can never win: `_` has taken every input\nhelp: move `_` to the end";
                return Err(Error::new(first.span(), message));
            }
            let Some(arrow) = find_arrow(rest) else {
                return Err(Error::new(first.span(), "expected an arm\nhelp: write `\"pattern\" => value`"));
            };
            if arrow == 0 {
                return Err(Error::new(
                    first.span(),
                    "expected a pattern before `=>`\nhelp: write a string literal, or `_`",
                ));
            }
            self.patterns.extend(head.parse2(rest[..arrow].iter().cloned().collect())?);
            let (body, later) = split_body(&rest[arrow + 2..])?;
            if body.is_empty() {
                return Err(Error::new(
                    rest[arrow].span(),
                    "expected an expression after `=>`\nhelp: write `{}` for an arm that does nothing",
                ));
            }
            self.bodies.push(expression(body));
            rest = later;
        }
        Ok(())
    }
}

/// Reads what stands before `=>`. It is `None` for `_`.
fn head(input: ParseStream) -> Result<Option<Pattern>> {
    if input.peek(Token![#]) {
        return Err(input.error(
            "an arm of `dfa_match!` has no attributes\nhelp: put it on a statement in the arm's body",
        ));
    }
    let pattern =
        if input.parse::<Option<Token![_]>>()?.is_some() { None } else { Some(Pattern::parse(input)?) };
    if input.is_empty() {
        return Ok(pattern);
    }
    Err(input.error(if input.peek(Token![if]) {
        "an arm of `dfa_match!` has no guard\nhelp: test the condition in the arm's body"
    } else if eat(&input.fork(), Token![|]) {
        "an arm has one pattern\nhelp: put the `|` inside it, as in `\"a|b\"`"
    } else {
        "expected `=>`\nhelp: write `\"pattern\" => value`"
    }))
}

/// Splits off an arm's body. No expression has `=>` outside brackets, so the body ends at the last comma or
/// block before the next one.
fn split_body(tokens: &[TokenTree]) -> Result<(&[TokenTree], &[TokenTree])> {
    let end = match find_arrow(tokens) {
        None => tokens.len(),
        Some(arrow) => {
            let ends_arm =
                |&at: &usize| is_sign(&tokens[at], ',') || (at + 1 < arrow && is_block(&tokens[at]));
            let missing = || {
                Error::new(
                    tokens[arrow.saturating_sub(1)].span(),
                    "expected `,` before this arm\nhelp: as in `match`, only a block needs no comma after it",
                )
            };
            (0..arrow).rfind(ends_arm).ok_or_else(missing)? + 1
        }
    };
    let has_comma = end > 0 && is_sign(&tokens[end - 1], ',');
    Ok((&tokens[..end - usize::from(has_comma)], &tokens[end..]))
}

fn find_arrow(tokens: &[TokenTree]) -> Option<usize> {
    tokens.windows(2).position(|pair| {
        matches!(&pair[0], TokenTree::Punct(sign) if sign.as_char() == '=' && sign.spacing() == Spacing::Joint) && is_sign(&pair[1], '>')
    })
}

fn is_sign(token: &TokenTree, char: char) -> bool {
    matches!(token, TokenTree::Punct(sign) if sign.as_char() == char)
}

/// Whether `token` is in braces, perhaps as another macro's `$b:block`.
fn is_block(token: &TokenTree) -> bool {
    let TokenTree::Group(group) = token else { return false };
    match group.delimiter() {
        Delimiter::None => matches!(&Vec::from_iter(group.stream())[..], [only] if is_block(only)),
        delimiter => delimiter == Delimiter::Brace,
    }
}

fn expression(tokens: &[TokenTree]) -> TokenStream {
    tokens
        .iter()
        .cloned()
        .map(|token| if is_block(&token) { token } else { keep_precedence(token) })
        .collect()
}

fn comma_after_expression(input: ParseStream) -> Result<Option<Token![,]>> {
    input.parse::<Expr>()?;
    let comma = input.parse()?;
    input.parse::<TokenStream>().map(|_| comma)
}
