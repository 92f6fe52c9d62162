//! The text in a picture, and its size.

use unicode_width::UnicodeWidthStr;

const MAX_LABEL_CHARS: usize = 48;

pub const FONT_SIZE: f64 = 15.0;
/// The advance of a character in the common monospace fonts.
const CHAR_WIDTH: f64 = 0.61 * FONT_SIZE;
pub const LINE_HEIGHT: f64 = 18.0;

/// One line of printable text, of bounded length.
#[derive(Default)]
pub struct Label(pub String);

impl Label {
    pub fn new(text: &str) -> Self {
        let text = crate::columns::printable(text);
        let kept = text.char_indices().nth(MAX_LABEL_CHARS);
        Self(kept.map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end])))
    }

    pub fn width(&self) -> f64 {
        self.0.width() as f64 * CHAR_WIDTH
    }
}
