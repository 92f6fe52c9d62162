//! Every name that generated code may use.

#[cfg(feature = "alloc")]
pub use alloc::string::String;
pub use core::default::Default;
pub use core::option::Option;
pub use core::result::Result;

pub use regex_dfa_macro::{Items, assert_languages, dfa, dfa_match, inspect_dfa};
pub use regex_dfa_runtime::dfa::shapes::{
    BitProgram, Bits, SHORT_INPUT, bit_parallel, fixed_run, machine, small_machine, step_over,
};
pub use regex_dfa_runtime::dfa::{Dfa, new_dfa, new_expansion, position_sets};
pub use regex_dfa_runtime::lexer::{
    AnyResult, Arrays, Copier, EnumWithModesSetting, Family, Lex, LexError, LexErrorKind, Lexer, NoCopy,
    Outcome, Step as LexStep, Switch, Tokens, char_run_end, char_width, decide, either, hold, is_skip,
    keyword, looked_up, mismatch, rewinds, unmatched,
};
pub use regex_dfa_runtime::parse::{
    Lent, ParseError, as_input, borrowed, converted, group_text, in_field, optional_field, parsed,
    repeated_field, required_field, unmatched_input,
};
pub use regex_dfa_runtime::search::{
    Behind, BytesRegex, BytesRegexSet, Cache, Outcome as SearchOutcome, Receiver, Regex, RegexSet, Searcher,
    StaticSet, StepSearcher, lend_unshared, new_bytes_regex, new_bytes_regex_set, new_regex, new_regex_set,
    resolve_fields, split_by_dfa, split_by_nfa, stop_of_nfas, try_start,
};
pub use regex_dfa_runtime::split::{
    Choices, Fields, GaveUp, Log, Stop, StopSets, Walk, Walker, by_steps, select,
};
pub use regex_dfa_runtime::vector::{Level, level_in_force, limit_vectors, run_end};
#[cfg(feature = "alloc")]
pub use regex_dfa_runtime::{search::split_rounds_by_nfa, split::AllRounds};
pub use regex_dfa_tables::automaton::{
    Aligned, Categories, Cells, Classifier, Neighbours, PositionTable, Table, Trie, Unit,
};
pub use regex_dfa_tables::describe::UNBOUNDED;
pub use regex_dfa_tables::dfa::{
    ClassRange, Condenser, Count, Counter, FixedRun, Language, Layer, Machine, PairRows, PositionSets,
    Recognizer, Skip, Spelling, Stepper, Trust, WideNames,
};
pub use regex_dfa_tables::lexer::{
    Grammar, Keywords, LookAhead, RunningChars, SparseTable, Splitter, Unmatched, Vocabulary,
};
pub use regex_dfa_tables::search::{
    Anchor, AnchoredDfa, Atoms, Before, Buckets, ByteProbe, Columns, Contexts, Dfas, Factor, Filtered,
    Filters, Grams, Groups, InnerGroup, Lazy, Lengths, Literal, Look, LookAround, MatchEnd, Names,
    Obligations, Offset, Pass, Plan, Prefilter, Prefix, Probe, Probes, Program, Run, RunChars, Set, SpanNfa,
    Strategy, Suffix, TaggedDfa, Tagging, ThreadBounds, Transitions,
};
pub use regex_dfa_tables::steps::Class;
pub use regex_dfa_tables::{ByteSet, WordSet};
#[cfg(feature = "serde")]
pub use serde;

pub use crate::__if_alloc as if_alloc;
pub use crate::__warn_of_stack as warn_of_stack;
pub use crate::validated::{Checked, Pattern};

/// Picks the search macros for the target, which a procedural macro cannot see.
macro_rules! by_platform {
    ($is_hosted:meta) => {
        #[cfg(not($is_hosted))]
        pub use regex_dfa_macro::{
            device_regex as regex, device_regex_set as regex_set, device_search_any as search_any,
        };
        #[cfg($is_hosted)]
        pub use {
            regex_dfa_macro::{regex, regex_set, search_any},
            regex_dfa_runtime::search::{Pool, small_caches},
        };
    };
}

// The systems with memory to spare for static caches. `cfg(unix)` also holds on microcontrollers.
by_platform!(all(
    target_has_atomic = "ptr",
    any(
        windows,
        target_family = "wasm",
        target_vendor = "apple",
        target_os = "aix",
        target_os = "android",
        target_os = "cygwin",
        target_os = "dragonfly",
        target_os = "freebsd",
        target_os = "fuchsia",
        target_os = "haiku",
        target_os = "hurd",
        target_os = "illumos",
        target_os = "linux",
        target_os = "netbsd",
        target_os = "nto",
        target_os = "openbsd",
        target_os = "redox",
        target_os = "solaris",
    )
));

/// Makes the build warn that a search takes much stack. A deprecation is the only warning that a macro can give.
#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __warn_of_stack {
    ($note:literal) => {
        const _: () = {
            #[deprecated(note = $note)]
            struct LargeStack;
            let _ = LargeStack;
        };
    };
}

/// With an allocator, a large cache is on the heap.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __warn_of_stack {
    ($note:literal) => {};
}

/// Expands to the first items with the feature `alloc`, which a procedural macro cannot see.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_alloc {
    ({ $($items:tt)* } else $other:tt) => { $($items)* };
}

/// Without the feature, it expands to the second.
#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_alloc {
    ($other:tt else { $($items:tt)* }) => { $($items)* };
}
