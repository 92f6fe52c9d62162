//! Lexing input that arrives in pieces.

use core::fmt;

use super::location::Landmark;
use super::progress::Progress;
use super::shared::LastLocation;
use super::window::Window;
use super::{Lexer, Rebound, Tokens};
use crate::text::Text as _;
use regex_dfa_tables::automaton::Unit;
use regex_dfa_tables::utf8;

/// A lexer's state between two sources. For `Token<'_>`, the type is `Checkpoint<Token<'static>>`.
pub struct Checkpoint<T: Tokens<'static>> {
    extras: T::LexExtras,
    progress: Progress<T::LexRoom>,
}

impl<T: Tokens<'static>> Checkpoint<T> {
    /// The state before any input.
    pub fn new(extras: T::LexExtras) -> Self {
        Self { extras, progress: Progress::new() }
    }

    /// The offset in the whole input at which the next source must start. Like spans, it wraps past
    /// `usize::MAX`.
    #[must_use]
    pub fn offset(&self) -> usize {
        self.progress.base
    }

    /// Ends the lexing, and gives back the user's state.
    pub fn into_extras(self) -> T::LexExtras {
        self.extras
    }
}

impl<T: Tokens<'static, LexExtras: Clone>> Clone for Checkpoint<T> {
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), progress: self.progress.clone() }
    }
}

impl<T: Tokens<'static>> fmt::Debug for Checkpoint<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checkpoint").field("offset", &self.offset()).finish_non_exhaustive()
    }
}

impl<'s, T: Tokens<'s>> Lexer<'s, T>
where
    Rebound<'s, 'static, T>: Tokens<'static, LexExtras = T::LexExtras>,
{
    /// A lexer for the first piece of some input. It ends rather than give a token that more input
    /// could change; then [`suspend`](Self::suspend) it.
    pub fn partial(source: &'s T::LexSource) -> Self
    where
        T::LexExtras: Clone + Default,
    {
        Self::resume_partial(Checkpoint::new(Default::default()), source)
    }

    /// Lets go of the source.
    pub fn suspend(mut self) -> Checkpoint<Rebound<'s, 'static, T>> {
        self.settle_peek();
        self.rebase();
        Checkpoint { extras: self.extras, progress: self.progress }
    }

    /// Goes on with a piece that is not the last. `source` starts at the checkpoint's
    /// [`offset`](Checkpoint::offset): it is what was left over, followed by the new input.
    pub fn resume_partial(checkpoint: Checkpoint<Rebound<'s, 'static, T>>, source: &'s T::LexSource) -> Self
    where
        T::LexExtras: Clone,
    {
        Self {
            save_extras: Some(|extras| Some(extras.clone())),
            is_partial: true,
            ..Self::resume(checkpoint, source)
        }
    }

    /// [`resume_partial`](Self::resume_partial) for the last piece.
    pub fn resume(checkpoint: Checkpoint<Rebound<'s, 'static, T>>, source: &'s T::LexSource) -> Self {
        let Checkpoint { extras, mut progress } = checkpoint;
        progress.end = progress.end.min(source.bytes().len());
        Self::assemble(source, extras, progress)
    }
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// Makes the progress that of a source without what has been lexed, and gives that length.
    pub(super) fn rebase(&mut self) -> usize {
        let (end, input) = (self.progress.end, self.source.bytes());
        self.with_general(|general| general.catch_up(end));
        let has_context = end > self.progress.origin.offset || self.progress.before_origin.1 > 0;
        let dropped = match T::GRAMMAR.table.classifier.unit {
            _ if T::LEX_KEEPS_CONTEXT && has_context => last_char_start(&input[..end]),
            // A byte's class can depend on the start of its character.
            Unit::ByteInContext { .. } => utf8::unfinished_start(&input[..end]),
            _ => end,
        };
        let origin = Landmark { offset: end - dropped, location: self.location_in_source(end) };
        if end > self.progress.origin.offset {
            let (last, (bytes, len)) = (&input[end.saturating_sub(4)..end], &mut self.progress.before_origin);
            bytes[..last.len()].copy_from_slice(last);
            *len = last.len() as u8;
        }
        self.progress.origin = origin;
        let progress = &mut self.progress;
        (progress.start, progress.end, progress.base) =
            (origin.offset, origin.offset, progress.base.wrapping_add(dropped));
        progress.memory.failures_at = progress.memory.failures_at.map(|at| at - dropped);
        progress.set_window(Window::default());
        progress.last_location = LastLocation::new(None);
        dropped
    }
}

/// Where the last character of `bytes` starts, or else the last byte.
fn last_char_start(bytes: &[u8]) -> usize {
    let mut starts = bytes.len().saturating_sub(4)..bytes.len();
    starts.rfind(|&start| !utf8::is_continuation(bytes[start])).unwrap_or(bytes.len().saturating_sub(1))
}
