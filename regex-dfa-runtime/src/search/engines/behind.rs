//! What the look-behinds of a pattern know of the text before an offset.

use regex_dfa_tables::search::{Around, Searcher};

/// The context at some offset. A search moves it along, so that no text is read twice for it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Behind {
    at: usize,
    context: usize,
}

impl Behind {
    /// The context at `at`.
    #[inline(always)]
    pub(super) fn context(
        &mut self,
        searcher: &Searcher<'_>,
        around: &Around<'_>,
        haystack: &[u8],
        at: usize,
    ) -> usize {
        if around.entries.len() == 1 {
            0
        } else if let Some(&byte @ ..0x80) = haystack[..at].last()
            && let class = searcher.classifier.bytes[byte as usize] as usize
            && (around.reach == 1 || around.resets[class] == 1)
        {
            around.contexts.get(class)
        } else {
            self.move_to(searcher, around, haystack, at)
        }
    }

    fn move_to(&mut self, searcher: &Searcher<'_>, around: &Around<'_>, haystack: &[u8], at: usize) -> usize {
        if self.at > at {
            *self = Self::default();
        }
        // From far enough back, any context leads to the right one.
        let (mut from, mut left) = (at, around.reach);
        while from > self.at && left > 0 {
            let (class, width) = searcher.classifier.class_before(haystack, from);
            (from, left) = (from - width, if around.resets[class] == 1 { 0 } else { left - 1 });
        }
        if from > self.at {
            *self = Self { at: from, context: 0 };
        }
        while self.at < at {
            let (class, width) = searcher.classifier.class_at(haystack, self.at);
            *self = Self {
                at: self.at + width,
                context: around.contexts.get(self.context * around.resets.len() + class),
            };
        }
        self.context
    }
}
