//! One match.

use core::fmt;
use core::ops::Range;

use crate::text::Text;

/// A part of a haystack that a pattern, or one of its groups, has matched.
#[derive(PartialEq, Eq)]
pub struct Match<'h, H: ?Sized = str> {
    pub(super) haystack: &'h H,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl<'h, H: Text + ?Sized> Match<'h, H> {
    /// The byte offset where it starts.
    #[inline]
    #[must_use]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The byte offset just after it.
    #[inline]
    #[must_use]
    pub fn end(&self) -> usize {
        self.end
    }

    /// `start..end`.
    #[inline]
    #[must_use]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Its length in bytes.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// Whether its length is 0.
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// The matched bytes.
    #[inline]
    #[must_use]
    pub fn as_bytes(&self) -> &'h [u8] {
        self.text().bytes()
    }

    #[inline]
    pub(super) fn text(&self) -> &'h H {
        self.haystack.part(self.range())
    }
}

impl<'h> Match<'h> {
    /// The matched text.
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &'h str {
        self.text()
    }
}

impl<H: ?Sized> Clone for Match<'_, H> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<H: ?Sized> Copy for Match<'_, H> {}

impl<H: Text + fmt::Debug + ?Sized> fmt::Debug for Match<'_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Match")
            .field("start", &self.start)
            .field("end", &self.end)
            .field(if H::IS_TEXT { "string" } else { "bytes" }, &Quoted(self.text()))
            .finish()
    }
}

/// Text as the regex crate shows it.
pub(super) struct Quoted<'h, H: ?Sized>(pub &'h H);

impl<H: Text + fmt::Debug + ?Sized> fmt::Debug for Quoted<'_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if H::IS_TEXT {
            return self.0.fmt(f);
        }
        f.write_str("\"")?;
        for chunk in self.0.bytes().utf8_chunks() {
            for char in chunk.valid().chars() {
                let is_hex = matches!(char, '\x01'..='\x19' | '\x7F') && !matches!(char, '\t' | '\n' | '\r');
                if is_hex {
                    write!(f, r"\x{:02x}", u32::from(char))
                } else {
                    write!(f, "{}", char.escape_debug())
                }?;
            }
            chunk.invalid().iter().try_for_each(|byte| write!(f, r"\x{byte:02x}"))?;
        }
        f.write_str("\"")
    }
}

impl<'h> From<Match<'h>> for &'h str {
    fn from(found: Match<'h>) -> Self {
        found.text()
    }
}

impl<'h> From<Match<'h, [u8]>> for &'h [u8] {
    fn from(found: Match<'h, [u8]>) -> Self {
        found.text()
    }
}

impl<H: ?Sized> From<Match<'_, H>> for Range<usize> {
    fn from(found: Match<'_, H>) -> Self {
        found.start..found.end
    }
}
