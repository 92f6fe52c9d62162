//! Spells a peek for regex-dfa.

/// The next item, without advancing.
macro_rules! peek {
    ($spanned:ident) => {
        $spanned.peek()
    };
}

/// The tokens and spans of a lexer, in a form that `peek!` takes.
macro_rules! with_peek {
    ($lexer:expr) => {
        $lexer.spanned()
    };
}
