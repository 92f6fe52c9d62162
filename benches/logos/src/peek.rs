//! Spells a peek for logos.

/// The next item, without advancing.
macro_rules! peek {
    ($spanned:ident) => {
        $spanned.peek().map(|(token, _)| token)
    };
}

/// The tokens and spans of a lexer, in a form that `peek!` takes.
macro_rules! with_peek {
    ($lexer:expr) => {
        $lexer.spanned().peekable()
    };
}
