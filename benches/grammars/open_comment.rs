//! On `/* /* /* ...`, every attempt at a comment reads to the end of the input and fails.

grammar! {
    skip [" +"]
    rules {
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Comment,
        #[token("/")] Slash,
        #[token("*")] Star,
    }
}
