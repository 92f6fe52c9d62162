//! The formats of `regex!`. A [`Plan`] holds all the others.

mod columns;
mod dfa;
mod filters;
mod groups;
mod look_around;
mod plan;
mod prefilter;
mod program;
mod set;
mod step;

pub use columns::Columns;
pub use dfa::{AnchoredDfa, Dfas, TaggedDfa, Transitions, entry};
pub use filters::{Anchor, Before, Factor, Filters};
pub use groups::{Groups, InnerGroup, Look, Names, Offset, StepSearch, Tagging};
pub use look_around::{Contexts, LookAround, MatchEnd, Obligations, SpanNfa};
pub use plan::{
    Filtered, Lazy, Lengths, Literal, MOST_CACHE_WORDS, MOST_DEVICE_STACK_WORDS, Plan, Prefix, Run, RunChars,
    Strategy, Suffix,
};
pub use prefilter::{Buckets, ByteProbe, Grams, Prefilter, Probe, Probes};
pub use program::{Instruction, Program, ThreadBounds};
pub use set::{Atoms, MOST_SOURCES, Pass, Set};
pub use step::{Mode, StateKind, Step};
