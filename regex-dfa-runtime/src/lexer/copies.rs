//! Cloning a value if its type allows it, without asking for a bound.
//!
//! Generated code calls `Copier::<Type>::copy`. That is the inherent function if the type is known
//! to be `Clone` there, and otherwise the one of [`NoCopy`].

use core::marker::PhantomData;

/// Clones a `V` if it can.
#[derive(Debug)]
pub struct Copier<V>(PhantomData<V>);

impl<V: Clone> Copier<V> {
    /// A clone.
    #[inline]
    pub fn copy(value: &V) -> Option<V> {
        Some(value.clone())
    }
}

/// What a [`Copier`] falls back on.
pub trait NoCopy<V> {
    /// Nothing.
    #[inline]
    fn copy(_: &V) -> Option<V> {
        None
    }
}

impl<V> NoCopy<V> for Copier<V> {}
