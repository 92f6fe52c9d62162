//! A compile error at a place in the user's code.

use std::fmt::Display;

use proc_macro::{Literal, Span, TokenStream, TokenTree};

use super::{span_of, template};

pub(crate) type Result<T> = std::result::Result<T, Error>;

#[derive(Debug, Clone)]
pub(crate) struct Error {
    first: Span,
    last: Span,
    message: String,
}

impl Error {
    pub(crate) fn new(span: Span, message: impl Display) -> Self {
        Self { first: span, last: span, message: message.to_string() }
    }

    /// An error that underlines all of `tokens`.
    pub(crate) fn over(tokens: &TokenStream, message: impl Display) -> Self {
        let error = Self::new(span_of(tokens), message);
        Self { last: tokens.clone().into_iter().last().map_or(error.first, |last| last.span()), ..error }
    }

    pub(crate) fn into_compile_error(self) -> TokenStream {
        let mut message = TokenTree::from(Literal::string(&self.message));
        message.set_span(self.last);
        let mut call = template!(self.first => [] ::core::compile_error!);
        call.extend(template!(self.last => [message] { #message }));
        call
    }
}
