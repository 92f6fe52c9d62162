//! What one search for a pattern with look-around leaves behind for the next, so that no text is read again
//! for each match.

use regex_dfa_tables::search::SpanNfa;

use super::trails::Trails;

/// The context of the look-behinds at some offset, which a search moves along, and what it has read ahead.
#[derive(Clone, Copy, Debug, Default)]
pub struct Behind {
    at: usize,
    context: usize,
    /// Absent until a pattern needs it, so that others do not pay to set it up.
    ahead: Option<Ahead>,
}

/// What is known of the text that a look-ahead has read.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Ahead {
    pub trails: Trails,
    pub filtered: Filtered,
    /// The DFA of the pattern without look-around has read far, up to here.
    pub relaxed_to: usize,
}

/// How far the filters have looked. For a start before that, they would only find the same again.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Filtered {
    pub by_factor: usize,
    pub by_required: usize,
}

impl Behind {
    /// The context at the start of the haystack.
    pub const START: Self = Self { at: 0, context: 0, ahead: None };

    /// Whether it holds nothing that is worth keeping.
    #[inline(always)]
    pub(super) fn is_blank(&self) -> bool {
        self.at == 0 && self.ahead.is_none()
    }

    /// Whether an attempt should soon ask for verdicts.
    #[inline(always)]
    pub(super) fn has_trails(&self) -> bool {
        self.ahead.as_ref().is_some_and(|ahead| !ahead.trails.is_empty())
    }

    #[inline(always)]
    pub(super) fn ahead(&mut self) -> &mut Ahead {
        self.ahead.get_or_insert_default()
    }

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
            (self.at, self.context) = (0, 0);
        }
        // From far enough back, any context leads to the right one.
        let (mut from, mut left) = (at, contexts.reach);
        while from > self.at && left > 0 {
            let (class, width) = columns.before(haystack, from);
            (from, left) = (from - width, if contexts.resets[class] == 1 { 0 } else { left - 1 });
        }
        if from > self.at {
            (self.at, self.context) = (from, 0);
        }
        while self.at < at {
            let (class, width) = columns.at(haystack, self.at);
            self.at += width;
            self.context = contexts.next.get(self.context * columns.edge() + class);
        }
        self.context
    }
}
