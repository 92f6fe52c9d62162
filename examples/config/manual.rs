//! The manual's page on validated types runs as doctests.

#[cfg(all(doctest, feature = "alloc", feature = "serde"))]
#[doc = include_str!("../../docs/validated-types.md")]
struct ValidatedTypes;
