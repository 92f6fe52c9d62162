//! JSON inside a string.

#![allow(dead_code, reason = "only `morph` starts this lexer")]

grammar! {
    skip []
    rules {
        #[token("\"")] Quote,
        #[regex(r#"[^"\\]+"#)] Text,
        #[regex(r#"\\(["\\/bfnrt]|u[0-9a-fA-F]{4})"#)] Escape,
    }
}
