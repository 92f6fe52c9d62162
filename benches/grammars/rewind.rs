//! On a run of `a`, every attempt at the first rule reads to the end of the input and fails.

grammar! {
    skip []
    rules {
        #[regex("a+b")] Run,
        #[token("a")] Single,
    }
}
