//! The lexer that `#[derive(Lexer)]` drives, and the types around it.

mod callback;
mod copies;
mod driver;
mod error;
mod failures;
mod general;
mod location;
mod modes;
mod outcome;
mod partial;
mod peek;
mod peeked;
mod progress;
mod quick;
#[cfg(feature = "std")]
mod reader;
mod running;
mod shared;
mod source;
mod spanned;
mod switching;
mod window;
mod words;

pub use callback::{AnyResult, Filter, FilterResult, Skip, hold, is_skip, skip};
pub use copies::{Copier, NoCopy};
pub use error::{LexError, LexErrorKind};
pub use location::Location;
pub use modes::Switch;
pub use outcome::{Outcome, Step};
pub use partial::Checkpoint;
pub use peeked::{CanPeek, Held};
pub use progress::Arrays;
pub use quick::{char_run_end, char_width, decide, either, keyword, looked_up, mismatch, rewinds, unmatched};
#[cfg(feature = "std")]
pub use reader::Reader;
pub use running::{Family, Lex, Lexer, Rebound, Span, Tokens};
pub use source::Source;
pub use spanned::Spanned;
pub use switching::EnumWithModesSetting;
