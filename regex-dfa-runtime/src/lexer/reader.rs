//! Lexing a stream in bounded memory.

use alloc::format;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;
use std::io::{self, ErrorKind, Read};

use super::progress::Progress;
use super::window::Window;
use super::{Lexer, Rebound, Step, Tokens};
use crate::text::Text;
use regex_dfa_tables::utf8;

const CHUNK: usize = 32 * 1024;
/// A callback that is still unsatisfied with this much text waits for twice as much, since it
/// starts over each time.
const PATIENT_CALLBACK: usize = 4096;

/// Lexes what an [`io::Read`] gives, keeping little more than the longest token in memory.
///
/// `T` is the token type, with `'static` for its lifetime if it has one.
pub struct Reader<T: Tokens<'static>, R> {
    read: R,
    buffer: <T::LexSource as Text>::Buffer,
    /// Room for one read, whose first `unchecked` bytes are not yet a whole character.
    chunk: Vec<u8>,
    unchecked: usize,
    stream: Stream,
    /// Absent only while a lexer has them, or after a callback has panicked.
    extras: Option<T::LexExtras>,
    progress: Progress<T::LexRoom>,
    max_token_len: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stream {
    Open,
    /// The buffer ends where the input does.
    Ended,
    /// The buffer ends where invalid UTF-8 starts.
    Invalid,
    /// Another read could take offsets past `usize::MAX`.
    Exhausted,
    /// An error that cannot be retried has been returned.
    Abandoned,
}

impl<T: Tokens<'static, LexExtras: Clone>, R: Read> Reader<T, R> {
    /// A lexer for all that `read` gives. It has its own buffer.
    pub fn new(read: R) -> Self
    where
        T::LexExtras: Default,
    {
        Self::with_extras(read, Default::default())
    }

    /// [`new`](Self::new) with the user's state given.
    pub fn with_extras(read: R, extras: T::LexExtras) -> Self {
        Self {
            read,
            buffer: Default::default(),
            chunk: vec![0; CHUNK],
            unchecked: 0,
            stream: Stream::Open,
            extras: Some(extras),
            progress: Progress::new(),

            max_token_len: 16 << 20,
        }
    }

    /// The most bytes that one token, skipped or unfinished ones too, may take; 16 MiB unless set.
    #[must_use]
    pub fn max_token_len(mut self, bytes: usize) -> Self {
        self.max_token_len = bytes;
        self
    }

    /// The bytes of the stream that the last token covers.
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.progress.span()
    }

    /// Hands the next item and the lexer to `take`, and returns its result; `None` at the end. The
    /// item may borrow from the buffer, which is why it cannot simply be returned.
    ///
    /// # Errors
    ///
    /// Those of the stream, after which it can be called again. Invalid UTF-8 in a text lexer, a token
    /// over the limit and an offset past `usize::MAX` are [`ErrorKind::InvalidData`], and end the lexing.
    pub fn next_with<U>(
        &mut self,
        take: impl for<'b> FnOnce(
            <Lexer<'b, Rebound<'static, 'b, T>> as Iterator>::Item,
            &mut Lexer<'b, Rebound<'static, 'b, T>>,
        ) -> U,
    ) -> io::Result<Option<U>>
    where
        for<'b> Rebound<'static, 'b, T>: Tokens<'b, LexExtras = T::LexExtras>,
    {
        while self.stream != Stream::Abandoned
            && let Some(extras) = self.extras.take()
        {
            let mut lexer =
                Lexer::<Rebound<'static, '_, T>>::assemble(&self.buffer, extras, self.progress.clone());
            lexer.save_extras = Some(|extras| Some(extras.clone()));
            lexer.is_partial = self.stream != Stream::Ended;
            let mut is_too_long = false;
            if let Some(item) = lexer.next_within(self.max_token_len, &mut is_too_long) {
                let taken = take(item, &mut lexer);
                (self.extras, self.progress) = lexer.into_state();
                return Ok(Some(taken));
            }
            let lexed = if is_too_long { 0 } else { lexer.rebase() };
            (self.extras, self.progress) = lexer.into_state();
            T::LexSource::discard(&mut self.buffer, lexed);
            if is_too_long || self.buffer.bytes().len() - self.progress.end > self.max_token_len {
                let (start, limit) = (self.span().start, self.max_token_len);
                return Err(self.abandon(format!(
                    "the token at byte {start} is longer than {limit} bytes; raise `max_token_len`"
                )));
            }
            if self.stream == Stream::Ended {
                break;
            }
            self.refill()?;
        }
        Ok(None)
    }

    fn refill(&mut self) -> io::Result<()> {
        let held = self.buffer.bytes().len();
        if self.stream == Stream::Invalid {
            let at = self.progress.base + held;
            return Err(self.abandon(format!(
                "invalid UTF-8 at byte {at}; convert the input to UTF-8, or use a `bytes` lexer"
            )));
        }
        if self.stream == Stream::Exhausted {
            return Err(self.abandon(format!(
                "the stream is too long for the offsets of this target, which end at {}; split it, or use a 64-bit target",
                usize::MAX
            )));
        }
        let starts_over = !self.progress.memory.is_paused() && held > PATIENT_CALLBACK;
        let wanted = if starts_over { (held * 2).min(self.max_token_len).max(held + 1) } else { held + 1 };
        while self.stream == Stream::Open && self.buffer.bytes().len() < wanted {
            if (self.progress.base + self.buffer.bytes().len()).checked_add(CHUNK).is_none() {
                self.stream = Stream::Exhausted;
                break;
            }
            let count = match self.read.read(&mut self.chunk[self.unchecked..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                other => other?,
            };
            let filled = self.unchecked + count;
            let valid = T::LexSource::valid_prefix(&self.chunk[..filled]);
            valid.push_to(&mut self.buffer);
            let valid = valid.bytes().len();
            self.chunk.copy_within(valid..filled, 0);
            self.unchecked = filled - valid;
            let can_continue = count > 0 && utf8::completions(&self.chunk[..self.unchecked]).is_some();
            if self.unchecked > 0 && !can_continue {
                self.stream = Stream::Invalid;
            } else if count == 0 {
                self.stream = Stream::Ended;
            }
        }
        Ok(())
    }

    fn abandon(&mut self, message: alloc::string::String) -> io::Error {
        self.stream = Stream::Abandoned;
        io::Error::new(ErrorKind::InvalidData, message)
    }
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// What a [`Reader`] keeps between tokens. A peeked item may borrow from the buffer, so it is dropped.
    fn into_state(mut self) -> (Option<T::LexExtras>, Progress<T::LexRoom>) {
        self.unpeek();
        (Some(self.extras), self.progress)
    }

    /// `next`, but it gives up at any token, or failed attempt at one, that is over `limit`. So
    /// the verdict does not depend on how much a read happened to bring.
    fn next_within(&mut self, limit: usize, is_too_long: &mut bool) -> Option<Result<T, T::LexError>> {
        while self.source.bytes().len() - self.progress.end > limit {
            self.unpeek();
            self.progress.set_window(Window::default());
            let found = self.scan_generally()?;
            let flow = (found.examined <= limit).then(|| self.finish(found.action));
            match flow.filter(|_| self.span().len() <= limit) {
                Some(Step::Item(item)) => return item,
                Some(_) => {}
                None => {
                    *is_too_long = true;
                    return None;
                }
            }
        }
        self.next()
    }
}

/// For tokens and errors that borrow nothing.
impl<T: Tokens<'static, LexExtras: Clone>, R: Read> Iterator for Reader<T, R>
where
    for<'b> Rebound<'static, 'b, T>: Tokens<'b, LexExtras = T::LexExtras, LexError = T::LexError> + Into<T>,
{
    type Item = io::Result<Result<T, T::LexError>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_with(|item, _| item.map(Into::into)).transpose()
    }
}

impl<T: Tokens<'static>, R> fmt::Debug for Reader<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("offset", &(self.progress.base + self.progress.end))
            .finish_non_exhaustive()
    }
}
