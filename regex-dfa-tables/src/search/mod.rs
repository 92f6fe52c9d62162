//! The formats of `regex!`.

mod groups;
mod prefilter;
mod searcher;
mod walk;

pub use groups::{Groups, Names};
pub use prefilter::{Buckets, Prefilter, Probe};
pub use searcher::{Anchor, Offset, Scan, Searcher, Simulator, Starts, Tagged, Tagging};
pub use walk::{Tags, Walk};
