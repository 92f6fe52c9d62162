//! The lexer that `#[derive(Lexer)]` drives, and the types around it.

mod callback;
mod driver;
mod error;
mod general;
mod location;
mod modes;
mod outcome;
mod partial;
mod quick;
#[cfg(feature = "std")]
mod reader;
mod running;
mod source;
mod window;

pub use callback::{Filter, Skip, hold};
pub use error::{LexError, LexErrorKind};
pub use location::Location;
pub use modes::Switch;
pub use outcome::Outcome;
pub use partial::Checkpoint;
pub use quick::{Hit, char_run_end, char_width, keyword, operator, short_keyword};
#[cfg(feature = "std")]
pub use reader::Reader;
pub use running::{Lex, Lexer, Spanned};
pub use source::Source;
pub use window::Window;
