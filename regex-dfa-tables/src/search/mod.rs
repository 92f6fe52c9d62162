//! The formats of `regex!`.

mod around;
mod groups;
mod prefilter;
mod program;
mod searcher;
mod set;
mod walk;

pub use around::Around;
pub use groups::{Groups, Names, Offset, Tagging};
pub use prefilter::{Before, Buckets, ByteProbe, Grams, Need, Prefilter, Probe, Sieve, Sought};
pub use program::{Instruction, Program};
pub use searcher::{Anchor, MOST_ROOM, Repeat, Searcher};
pub use set::{Atoms, MOST_SOURCES, Set};
pub use walk::{Tags, Walk, entry};
