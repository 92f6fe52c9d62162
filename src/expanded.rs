//! Every name that generated code may use.

#[cfg(feature = "alloc")]
pub use alloc::string::String;
pub use core::option::Option;

pub use regex_dfa_macro::{Items, assert_languages, dfa, inspect_dfa, regex, regex_set};
pub use regex_dfa_runtime::dfa::shapes::{
    BitProgram, Bits, WideBits, WideMask, WideProgram, bit_parallel, fixed_run, long_machine, machine,
    small_machine, wide_bit_parallel, word_set,
};
pub use regex_dfa_runtime::dfa::{Dfa, new_dfa, new_expansion, position_sets};
pub use regex_dfa_runtime::lexer::{
    AnyResult, Arrays, Family, Lex, LexError, LexErrorKind, Lexer, Outcome, Step as LexStep, Switch, Tokens,
    char_run_end, char_width, decide, hold, keyword, operator, rewinds, short_keyword, unmatched,
};
pub use regex_dfa_runtime::search::{
    BytesRegex, BytesRegexSet, Regex, RegexSet, StaticSet, new_bytes_regex, new_bytes_regex_set, new_regex,
    new_regex_set,
};
pub use regex_dfa_runtime::vector::{Isa, Level, limit_vectors, run_end};
pub use regex_dfa_tables::automaton::{
    Aligned, Categories, Cells, Classifier, Neighbours, PositionTable, Table, Trie, Unit,
};
pub use regex_dfa_tables::describe::UNBOUNDED;
pub use regex_dfa_tables::dfa::{
    ClassRange, Condenser, FixedRun, Language, Layer, Machine, PairRows, PositionSets, Recognizer, Skip,
    Stepper, Trust,
};
pub use regex_dfa_tables::lexer::{
    Grammar, Keywords, LookAhead, Operators, ShortKeywords, Unmatched, WindowChars,
};
pub use regex_dfa_tables::search::{
    Anchor, Around, Atoms, Before, Buckets, ByteProbe, Grams, Groups, Names, Need, Offset, Prefilter, Probe,
    Program, Repeat, Searcher, Set, Sieve, Sought, Tagging, Tags, Walk,
};
pub use regex_dfa_tables::{ByteSet, WordSet};
#[cfg(feature = "serde")]
pub use serde;

pub use crate::validated::{Checked, Pattern};
