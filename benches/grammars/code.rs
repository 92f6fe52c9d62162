//! JSON outside its strings.

grammar! {
    skip [r"[ \t\r\n]+"]
    rules {
        #[token("\"")] Quote,
        #[regex(r"[\[\]{}:,]")] Punctuation,
        #[regex("[a-z]+")] Word,
        #[regex("-?[0-9][-+.eE0-9]*")] Number,
    }
}
