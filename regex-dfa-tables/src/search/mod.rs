//! The formats of `regex!`.

mod groups;
mod prefilter;
mod program;
mod searcher;
mod walk;

pub use groups::{Groups, Names, Offset, Tagging};
pub use prefilter::{Before, Buckets, ByteProbe, Grams, Need, Prefilter, Probe, Sieve, Sought};
pub use program::{Instruction, Program};
pub use searcher::{Anchor, MOST_ROOM, Repeat, Searcher};
pub use walk::{Tags, Walk, entry};
