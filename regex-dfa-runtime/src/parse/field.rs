//! A field's value, from the places of its group. An error is the offset of the text that did not convert.

use crate::text::Text;

/// Gives `input` its type, so that a wrong one is reported where the user wrote it.
#[inline(always)]
pub fn as_input<H: Text + ?Sized>(input: &H) -> &H {
    input
}

/// The text of a group.
#[inline(always)]
pub fn group_text<H: Text + ?Sized>(input: &H, (start, end): (usize, usize)) -> &H {
    input.part(start..end)
}

/// The value of a group that is in every match.
#[inline(always)]
pub fn required_field<'h, H: Text + ?Sized, T>(
    input: &'h H,
    span: (usize, usize),
    convert: impl FnOnce(&'h H) -> Option<T>,
) -> Result<T, usize> {
    convert(group_text(input, span)).ok_or(span.0)
}

/// The value of a group that may be absent.
#[inline(always)]
pub fn optional_field<'h, H: Text + ?Sized, T>(
    input: &'h H,
    span: Option<(usize, usize)>,
    convert: impl FnOnce(&'h H) -> Option<T>,
) -> Result<Option<T>, usize> {
    span.map(|span| required_field(input, span, convert)).transpose()
}

/// The values of all rounds of a group.
#[inline]
pub fn repeated_field<'h, H: Text + ?Sized, T, C: FromIterator<T>>(
    input: &'h H,
    rounds: impl IntoIterator<Item = (usize, usize)>,
    mut convert: impl FnMut(&'h H) -> Option<T>,
) -> Result<C, usize> {
    rounds.into_iter().map(|span| required_field(input, span, &mut convert)).collect()
}
