//! `dfa!` and `DynamicDfa`, through their public interface.

/// The same pattern in every style, with its alphabet.
macro_rules! case {
    ($pattern:literal) => { case!(Unicode: $pattern) };
    ($pattern:literal, bytes) => { case!(Bytes: $pattern, bytes) };
    ($alphabet:ident: $($arguments:tt)+) => {
        $crate::engines::Case {
            alphabet: regex_dfa_tests::Alphabet::$alphabet,
            styles: [
                ("auto", regex_dfa::dfa!($($arguments)+)),
                ("match", regex_dfa::dfa!($($arguments)+, style = match)),
                ("table", regex_dfa::dfa!($($arguments)+, style = table)),
            ],
        }
    };
}

mod counters;
mod cursor;
mod differential;
mod dynamic;
mod engines;
mod expansion;

mod fallback;
mod known_answers;
mod limits;
mod mismatch;
mod operators;
mod referee;
mod shapes;
