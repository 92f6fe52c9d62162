//! The lexer that `#[derive(Lexer)]` drives, and the types around it.

mod callback;
mod driver;
mod error;
mod failures;
mod general;
mod location;
mod modes;
mod outcome;
mod partial;
mod progress;
mod quick;
#[cfg(feature = "std")]
mod reader;
mod running;
mod source;
mod spanned;
mod window;

pub use callback::{AnyResult, Filter, FilterResult, Skip, hold, skip};
pub use error::{LexError, LexErrorKind};
pub use location::Location;
pub use modes::Switch;
pub use outcome::{Outcome, Step};
pub use partial::Checkpoint;
pub use progress::Arrays;
pub use quick::{char_run_end, char_width, decide, keyword, operator, rewinds, short_keyword, unmatched};
#[cfg(feature = "std")]
pub use reader::Reader;
pub use running::{Family, Lex, Lexer, Rebound, Span, Tokens};
pub use source::Source;
pub use spanned::Spanned;
