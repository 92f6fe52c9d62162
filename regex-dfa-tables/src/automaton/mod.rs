//! What the automata of all three products are made of. `const` code can walk them.

mod categories;
mod cells;
mod classifier;
mod neighbours;
mod positions;
mod table;
mod trie;

pub use categories::Categories;
pub use cells::{Aligned, Cells};
pub use classifier::{Classifier, Role, Unit};
pub use neighbours::Neighbours;
pub use positions::{MOST_POSITIONS, PositionTable, word};
pub use table::{DEAD, Table};
pub use trie::Trie;
