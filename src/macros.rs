//! Wrappers that tell the procedural macros this crate's path, whatever the user has named it.

/// Compiles a pattern to a [`Dfa`](crate::Dfa), which tests whole inputs.
///
/// The pattern is a string literal in the syntax of the regex crate. Options follow it:
///
/// | Option | Meaning |
/// |---|---|
/// | `style = auto` | the default: a planner picks the fastest code for the automaton |
/// | `style = match`, `style = table` | a plain state machine that a person can read |
/// | `bytes` | may match invalid UTF-8; Unicode is off unless turned on with `(?u)` |
/// | `max_states = 10_000` | the most states of the minimal DFA |
/// | `max_work = 50_000_000` | the most steps of work to build it |
///
/// ```
/// use regex_dfa::{Dfa, dfa};
///
/// const COLOUR: Dfa = dfa!("#[0-9a-f]{6}");
/// assert!(COLOUR.matches("#00ff7f"));
/// assert!(!COLOUR.matches("#00ff7f "));
///
/// assert!(dfa!(r"\xFF+", bytes).matches_bytes(&[0xFF, 0xFF]));
/// ```
#[macro_export]
macro_rules! dfa {
    ($($arguments:tt)*) => {
        $crate::__private::dfa!($crate; $($arguments)*)
    };
}

/// Takes the arguments of [`dfa!`] and gives an [`Expansion`](crate::Expansion): the code that
/// `dfa!` generates for them, and the planner's choice.
///
/// ```
/// let expansion = regex_dfa::inspect_dfa!("[0-9]{4}-[0-9]{2}");
/// assert_eq!(expansion.plan(), "fixed run");
/// println!("{}", expansion.code());
/// ```
#[macro_export]
macro_rules! inspect_dfa {
    ($($arguments:tt)*) => {
        $crate::__private::inspect_dfa!($crate; $($arguments)*)
    };
}
