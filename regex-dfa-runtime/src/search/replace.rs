//! Replacing matches.

use alloc::borrow::{Cow, ToOwned};
use alloc::string::String;
use alloc::vec::Vec;

use super::{CaptureMatches, Captures, Handle, Match, Matches};
use crate::text::Text;

/// What takes the place of a match: a template with `$1`, `$name`, `${name}` and `$$`, a
/// [`NoExpand`], or a closure that is given the [`Captures`].
pub trait Replacer<H: Text + ?Sized = str> {
    /// Appends the replacement for `captures` to `buffer`, a `String` or a `Vec<u8>`.
    fn replace_append(&mut self, captures: &Captures<'_, H>, buffer: &mut H::Buffer);

    /// The replacement, if it is the same for every match. Then no groups are searched for.
    fn as_fixed(&self) -> Option<&H> {
        None
    }

    /// A replacer that borrows this one, so that it can be used again.
    fn by_ref(&mut self) -> ReplacerRef<'_, Self> {
        ReplacerRef(self)
    }
}

/// What [`Replacer::by_ref`] gives.
#[derive(Debug)]
pub struct ReplacerRef<'a, R: ?Sized>(&'a mut R);

/// `text` as a pattern that matches just that.
#[must_use]
pub fn escape(text: &str) -> String {
    let mut pattern = String::with_capacity(text.len());
    for char in text.chars() {
        pattern.extend(r"\.+*?()|[]{}^$#&-~".contains(char).then_some('\\'));
        pattern.push(char);
    }
    pattern
}

/// A replacement in which `$` is an ordinary character.
#[derive(Debug)]
pub struct NoExpand<'t, H: ?Sized = str>(pub &'t H);

impl<H: ?Sized> Clone for NoExpand<'_, H> {
    fn clone(&self) -> Self {
        Self(self.0)
    }
}

impl<H: Text + ?Sized> Replacer<H> for NoExpand<'_, H> {
    fn replace_append(&mut self, _: &Captures<'_, H>, buffer: &mut H::Buffer) {
        self.0.push_to(buffer);
    }

    fn as_fixed(&self) -> Option<&H> {
        Some(self.0)
    }
}

macro_rules! replacers {
    ($haystack:ty: $([$($generics:tt)*] $template:ty),*) => {
        impl<F: FnMut(&Captures<'_, $haystack>) -> T, T: AsRef<$haystack>> Replacer<$haystack> for F {
            fn replace_append(&mut self, captures: &Captures<'_, $haystack>, buffer: &mut <$haystack as Text>::Buffer) {
                self(captures).as_ref().push_to(buffer);
            }
        }

        impl<R: Replacer<$haystack> + ?Sized> Replacer<$haystack> for ReplacerRef<'_, R> {
            fn replace_append(&mut self, captures: &Captures<'_, $haystack>, buffer: &mut <$haystack as Text>::Buffer) {
                self.0.replace_append(captures, buffer);
            }

            fn as_fixed(&self) -> Option<&$haystack> {
                self.0.as_fixed()
            }
        }

        $(impl<$($generics)*> Replacer<$haystack> for $template {
            fn replace_append(&mut self, captures: &Captures<'_, $haystack>, buffer: &mut <$haystack as Text>::Buffer) {
                captures.expand(&self[..], buffer);
            }

            fn as_fixed(&self) -> Option<&$haystack> {
                Some(&self[..]).filter(|template| !Text::bytes(*template).contains(&b'$'))
            }
        })*
    };
}

replacers!(str: [] &str, [] String, [] &String, [] Cow<'_, str>, [] &Cow<'_, str>);
replacers!([u8]: [] &[u8], [] Vec<u8>, [] &Vec<u8>, [] Cow<'_, [u8]>, [] &Cow<'_, [u8]>, [const N: usize] &[u8; N], [const N: usize] [u8; N]);

impl<H: Text + ?Sized> Captures<'_, H> {
    /// Appends `template` to `buffer`, with each `$1`, `$name` and `${name}` replaced by that group
    /// and `$$` by `$`. A group that does not exist, or took no part, is empty.
    pub fn expand(&self, template: &H, buffer: &mut H::Buffer) {
        let (bytes, mut at) = (template.bytes(), 0);
        while let Some(dollar) = bytes[at..].iter().position(|&byte| byte == b'$').map(|found| at + found) {
            let rest = &bytes[dollar + 1..];
            if let Some((name, len)) = reference(rest) {
                template.part(at..dollar).push_to(buffer);
                if let Some(group) = name.parse().map_or_else(|_| self.name(name), |index| self.get(index)) {
                    group.text().push_to(buffer);
                }
                at = dollar + 1 + len;
            } else {
                template.part(at..dollar + 1).push_to(buffer);
                at = dollar + 1 + usize::from(rest.starts_with(b"$"));
            }
        }
        template.part(at..bytes.len()).push_to(buffer);
    }
}

/// The name at the start of what follows a `$`, and the bytes that it takes.
fn reference(rest: &[u8]) -> Option<(&str, usize)> {
    if let Some(braced) = rest.strip_prefix(b"{") {
        let len = braced.iter().position(|&byte| byte == b'}')?;
        return Some((core::str::from_utf8(&braced[..len]).ok()?, len + 2));
    }
    let len = rest.iter().take_while(|&&byte| byte == b'_' || byte.is_ascii_alphanumeric()).count();
    Some((core::str::from_utf8(&rest[..len]).ok().filter(|_| len > 0)?, len))
}

pub(crate) fn replacen<'h, H>(
    handle: Handle<'_>,
    haystack: &'h H,
    limit: usize,
    mut replacer: impl Replacer<H>,
) -> Cow<'h, H>
where
    H: Text + ToOwned<Owned = H::Buffer> + ?Sized,
{
    let (matches, limit) = (Matches::new(handle, haystack), if limit == 0 { usize::MAX } else { limit });
    let (mut buffer, mut copied) = (H::Buffer::default(), None);
    let mut copy_up_to = |found: Match<'_, H>, buffer: &mut H::Buffer| {
        haystack.part(copied.replace(found.end).unwrap_or(0)..found.start).push_to(buffer);
    };
    if let Some(fixed) = replacer.as_fixed() {
        for found in matches.take(limit) {
            copy_up_to(found, &mut buffer);
            fixed.push_to(&mut buffer);
        }
    } else {
        for captures in CaptureMatches(matches).take(limit) {
            copy_up_to(captures.get_match(), &mut buffer);
            replacer.replace_append(&captures, &mut buffer);
        }
    }
    let Some(copied) = copied else { return Cow::Borrowed(haystack) };
    haystack.part(copied..haystack.bytes().len()).push_to(&mut buffer);
    Cow::Owned(buffer)
}
