//! Tokens that are read from the front.

use std::fmt::Display;

use proc_macro::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

use super::{Error, Result};

/// A string literal's value and place.
#[derive(Clone)]
pub(crate) struct Text {
    pub value: String,
    pub span: Span,
}

#[derive(Clone)]
pub(crate) struct Input {
    /// The next token is last.
    tokens: Vec<TokenTree>,
    /// Where an error about a missing token points.
    end: Span,
}

impl Input {
    pub(crate) fn new(tokens: TokenStream) -> Self {
        let mut input = Self { tokens: Vec::new(), end: Span::call_site() };
        input.put_back(tokens);
        input
    }

    pub(crate) fn inside(group: &Group) -> Self {
        Self { end: group.span_close(), ..Self::new(group.stream()) }
    }

    pub(crate) fn put_back(&mut self, tokens: TokenStream) {
        let first = self.tokens.len();
        self.tokens.extend(tokens);
        self.tokens[first..].reverse();
    }

    /// What another macro has passed on as `$e:expr` or the like: a group without brackets.
    pub(crate) fn fragment(&mut self) -> Option<Group> {
        match self
            .tokens
            .pop_if(|next| matches!(next, TokenTree::Group(group) if group.delimiter() == Delimiter::None))
        {
            Some(TokenTree::Group(group)) => Some(group),
            _ => None,
        }
    }

    /// The next token, with any fragment around it opened.
    pub(crate) fn peek(&mut self) -> Option<&TokenTree> {
        while let Some(group) = self.fragment() {
            self.put_back(group.stream());
        }
        self.tokens.last()
    }

    /// The next token or whole fragment.
    pub(crate) fn token(&mut self) -> Option<TokenTree> {
        self.tokens.pop()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    pub(crate) fn span(&self) -> Span {
        self.tokens.last().map_or(self.end, TokenTree::span)
    }

    pub(crate) fn error(&self, message: impl Display) -> Error {
        Error::new(
            self.span(),
            format!("{}{message}", if self.is_empty() { "unexpected end of input, " } else { "" }),
        )
    }

    /// Fails unless all has been read.
    pub(crate) fn finish(&self) -> Result<()> {
        if self.is_empty() {
            Ok(())
        } else {
            Err(self.error("unexpected token\nhelp: remove it, or put a comma before it"))
        }
    }

    /// Whether the punctuation `signs` comes next.
    pub(crate) fn has(&self, signs: &str) -> bool {
        let mut next = self.tokens.iter().rev();
        signs.char_indices().all(|(index, sign)| {
            matches!(next.next(), Some(TokenTree::Punct(punct))
                if *punct == sign && (index + 1 == signs.len() || punct.spacing() == Spacing::Joint))
        })
    }

    /// Reads the punctuation `signs` if it comes next.
    pub(crate) fn eat(&mut self, signs: &str) -> bool {
        let is_next = self.has(signs);
        self.tokens.truncate(self.tokens.len() - if is_next { signs.len() } else { 0 });
        is_next
    }

    fn take<T>(&mut self, convert: impl FnOnce(&TokenTree) -> Option<T>) -> Option<T> {
        let value = convert(self.peek()?)?;
        self.tokens.pop();
        Some(value)
    }

    /// A name or a keyword.
    pub(crate) fn ident(&mut self) -> Option<Ident> {
        self.take(|next| if let TokenTree::Ident(name) = next { Some(name.clone()) } else { None })
    }

    pub(crate) fn keyword(&mut self, word: &str) -> Option<TokenTree> {
        self.take(|next| {
            matches!(next, TokenTree::Ident(name) if name.to_string() == word).then(|| next.clone())
        })
    }

    pub(crate) fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        self.take(|next| match next {
            TokenTree::Group(group) if group.delimiter() == delimiter => Some(group.clone()),
            _ => None,
        })
    }

    pub(crate) fn has_literal(&mut self) -> bool {
        matches!(self.peek(), Some(TokenTree::Literal(_)))
    }

    fn literal<T>(&mut self, convert: impl FnOnce(String, Span) -> Option<T>) -> Option<T> {
        self.take(|next| {
            if let TokenTree::Literal(literal) = next {
                convert(literal.to_string(), literal.span())
            } else {
                None
            }
        })
    }

    pub(crate) fn string(&mut self) -> Option<Text> {
        self.literal(|source, span| {
            let literal =
                litrs::StringLit::parse(source).ok().filter(|literal| literal.suffix().is_empty())?;
            Some(Text { value: literal.value().into(), span })
        })
    }

    /// A character, a number or a `bool`, as `concat!` writes it.
    pub(crate) fn scalar(&mut self) -> Option<String> {
        let text = self.literal(|source, _| match litrs::Literal::parse(source).ok()? {
            litrs::Literal::Char(char) => Some(char.value().into()),
            litrs::Literal::Integer(number) => Some(number.value::<u128>()?.to_string()),
            litrs::Literal::Float(number) => Some(number.number_part().replace('_', "")),
            _ => None,
        });
        text.or_else(|| Some(self.keyword("true").or_else(|| self.keyword("false"))?.to_string()))
    }

    /// A byte, as `b'a'` or as a number.
    pub(crate) fn byte(&mut self) -> Option<u8> {
        self.literal(|source, _| Some(litrs::ByteLit::parse(source).ok()?.value()))
            .or_else(|| self.integer()?.try_into().ok())
    }

    pub(crate) fn byte_string(&mut self) -> Option<Vec<u8>> {
        self.literal(|source, _| Some(litrs::ByteStringLit::parse(source).ok()?.value().into()))
    }

    pub(crate) fn integer(&mut self) -> Option<i128> {
        let mut sign = if self.peek().is_some() && self.eat("-") { -1 } else { 1 };
        self.literal(|source, _| {
            let digits = source.strip_prefix('-').inspect(|_| sign = -sign).unwrap_or(&source);
            Some(sign * i128::from(litrs::IntegerLit::parse(digits).ok()?.value::<u64>()?))
        })
    }

    /// The tokens of a type or of bounds: up to the first of the `stops` outside angle brackets.
    pub(crate) fn until(&mut self, stops: &[&str]) -> TokenStream {
        let (mut tokens, mut depth) = (Vec::new(), 0_usize);
        while !self.is_empty() && (depth > 0 || !stops.iter().any(|stop| self.has(stop))) {
            depth = (depth + usize::from(self.has("<"))).saturating_sub(self.has(">").into());
            let len = if self.has("->") || self.has("::") { 2 } else { 1 };
            tokens.extend((0..len).filter_map(|_| self.token()));
        }
        tokens.into_iter().collect()
    }
}

/// A name without its `r#`.
pub(crate) fn unraw(name: &Ident) -> String {
    name.to_string().trim_start_matches("r#").into()
}
