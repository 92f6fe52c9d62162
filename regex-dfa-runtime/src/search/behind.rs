//! What the look-behinds of a pattern know of the text before an offset.

use regex_dfa_tables::search::SpanNfa;

/// The context at some offset. A search moves it along, so that no text is read twice for it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Behind {
    at: usize,
    context: usize,
}

impl Behind {
    /// The context at the start of the haystack.
    pub const START: Self = Self { at: 0, context: 0 };

    /// The context at `at`.
    #[inline(always)]
    pub(super) fn context(&mut self, nfa: &SpanNfa<'_>, haystack: &[u8], at: usize) -> usize {
        let contexts = &nfa.contexts;
        if contexts.count == 1 {
            0
        } else if let Some(&byte @ ..0x80) = haystack[..at].last()
            && let class = nfa.program.columns.classifier.bytes[byte as usize] as usize
            && (contexts.reach == 1 || contexts.resets[class] == 1)
        {
            contexts.next.get(class)
        } else {
            self.move_to(nfa, haystack, at)
        }
    }

    #[inline]
    fn move_to(&mut self, nfa: &SpanNfa<'_>, haystack: &[u8], at: usize) -> usize {
        let (contexts, columns) = (&nfa.contexts, &nfa.program.columns);
        if self.at > at {
            *self = Self::default();
        }
        // From far enough back, any context leads to the right one.
        let (mut from, mut left) = (at, contexts.reach);
        while from > self.at && left > 0 {
            let (class, width) = columns.before(haystack, from);
            (from, left) = (from - width, if contexts.resets[class] == 1 { 0 } else { left - 1 });
        }
        if from > self.at {
            *self = Self { at: from, context: 0 };
        }
        while self.at < at {
            let (class, width) = columns.at(haystack, self.at);
            *self = Self {
                at: self.at + width,
                context: contexts.next.get(self.context * columns.edge() + class),
            };
        }
        self.context
    }
}
