//! The field of a validated type. Its text is private to this crate, so not even the module that
//! declares the type can skip the check.

use core::marker::PhantomData;

use super::Storage;
use crate::{Dfa, Mismatch};

/// Ties a declared type to its pattern.
pub trait Pattern {
    /// What the text must match.
    const DFA: Dfa;
}

/// Text that matches the pattern of `P`.
#[derive(Clone, Copy)]
pub struct Checked<P, S>(S, PhantomData<fn() -> P>);

impl<P: Pattern, S: Storage> Checked<P, S> {
    /// Checks the text.
    #[inline]
    pub fn new(text: S) -> Result<Self, Mismatch> {
        P::DFA.check(text.as_ref())?;
        Ok(Self(text, PhantomData))
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        self.0.as_ref()
    }

    /// The storage.
    pub fn into_inner(self) -> S {
        self.0
    }

    /// The same text in other storage.
    pub fn stored_in<'t, T: Storage + From<&'t str>>(&'t self) -> Checked<P, T> {
        Checked(self.as_str().into(), PhantomData)
    }
}

impl<P: Pattern> Checked<P, &'static str> {
    /// Checks the text in `const` code.
    pub const fn from_static(text: &'static str) -> Option<Self> {
        if P::DFA.const_matches(text) { Some(Self(text, PhantomData)) } else { None }
    }
}
