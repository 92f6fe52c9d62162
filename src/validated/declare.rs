//! The macros that declare a validated type and write its literals.

/// Declares newtypes that can hold only text that matches a pattern.
///
/// The parentheses take the arguments of [`dfa!`](crate::dfa). The type has one parameter, its
/// [`Storage`](crate::Storage), which is `&'static str` unless named. The manual's page on validated
/// types lists the methods and traits.
///
/// ```
/// regex_dfa::validated! {
///     /// The last part of a page's address.
///     pub struct Slug("[a-z0-9]+(-[a-z0-9]+)*" & ".{1,40}");
/// }
///
/// assert_eq!(Slug::new("release-notes").unwrap().as_str(), "release-notes");
/// assert_eq!(Slug::new("release notes").unwrap_err().offset(), 7);
/// ```
#[macro_export]
macro_rules! validated {
    ($($(#[$attribute:meta])* $visibility:vis struct $name:ident($($arguments:tt)*);)+) => {$(
        $(#[$attribute])*
        #[derive(::core::clone::Clone, ::core::marker::Copy, $crate::__private::Items)]
        #[__items($crate::__validated_items! { $name($($arguments)*) })]
        $visibility struct $name<S_ = &'static ::core::primitive::str>($crate::__private::Checked<$name, S_>);
    )+};
}

/// Makes a value of a [`validated!`] type from a constant string, which is always checked at
/// compile time.
///
/// ```
/// regex_dfa::validated! { struct Colour("#[0-9a-f]{6}"); }
///
/// let green = regex_dfa::literal!(Colour, "#00ff7f");
/// assert_eq!(green, "#00ff7f");
/// ```
#[macro_export]
macro_rules! literal {
    ($validated:ty, $text:expr $(,)?) => {{
        // An item, since `cargo check` does not evaluate every `const` block.
        const CHECKED_LITERAL: $validated = <$validated>::from_static($text);
        CHECKED_LITERAL
    }};
}

/// What a validated type implements.
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_items {
    ($name:ident($($arguments:tt)*)) => {
        impl $crate::__private::Pattern for $name {
            const DFA: $crate::Dfa = $crate::dfa!($($arguments)*);
        }

        impl $name {
            /// The pattern that every value matches.
            pub const DFA: $crate::Dfa = <Self as $crate::__private::Pattern>::DFA;

            /// Wraps a literal. In a `const` or `static`, the check happens at compile time.
            ///
            /// # Panics
            ///
            /// If it is called at run time with text that does not match; `literal!` rules that out.
            #[must_use]
            #[track_caller]
            pub const fn from_static(text: &'static ::core::primitive::str) -> Self {
                Self($crate::__private::Checked::from_static(text).expect(::core::concat!(
                    "the literal does not match the pattern of `", ::core::stringify!($name), "`"
                )))
            }
        }

        impl<S_: $crate::Storage> $name<S_> {
            /// Checks the text and wraps it.
            ///
            /// # Errors
            ///
            /// Where and why the text does not match.
            pub fn new(text: S_) -> ::core::result::Result<Self, $crate::Mismatch> {
                $crate::__private::Checked::new(text).map(Self)
            }

            /// The text.
            #[must_use]
            pub fn as_str(&self) -> &::core::primitive::str {
                self.0.as_str()
            }

            /// Borrows the value, without a second check.
            #[must_use]
            pub fn as_borrowed(&self) -> $name<&::core::primitive::str> {
                $name(self.0.stored_in())
            }

            /// Unwraps the text.
            #[must_use]
            pub fn into_inner(self) -> S_ {
                self.0.into_inner()
            }
        }

        $crate::__validated_traits!($name);
        $crate::__validated_alloc!($name);
        $crate::__validated_serde!($name);
    };
}

/// The traits of `core`, which all treat a value as its text.
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_traits {
    ($name:ident) => {
        const _: () = {
            use ::core::primitive::{bool, str};
            use ::core::{borrow, cmp, convert, fmt, hash, option, result};

            impl<'t> convert::TryFrom<&'t str> for $name<&'t str> {
                type Error = $crate::Mismatch;

                fn try_from(text: &'t str) -> result::Result<Self, $crate::Mismatch> {
                    Self::new(text)
                }
            }

            impl<S_: $crate::Storage + for<'t> convert::From<&'t str>> ::core::str::FromStr for $name<S_> {
                type Err = $crate::Mismatch;

                fn from_str(text: &str) -> result::Result<Self, $crate::Mismatch> {
                    $name::new(text).map(|borrowed| Self(borrowed.0.stored_in()))
                }
            }

            impl<S_: $crate::Storage> convert::AsRef<str> for $name<S_> {
                fn as_ref(&self) -> &str {
                    self.as_str()
                }
            }

            impl<S_: $crate::Storage> borrow::Borrow<str> for $name<S_> {
                fn borrow(&self) -> &str {
                    self.as_str()
                }
            }

            impl<S_: $crate::Storage> fmt::Display for $name<S_> {
                fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                    formatter.pad(self.as_str())
                }
            }

            impl<S_: $crate::Storage> fmt::Debug for $name<S_> {
                fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                    formatter.debug_tuple(::core::stringify!($name)).field(&self.as_str()).finish()
                }
            }

            impl<S_: $crate::Storage, T_: $crate::Storage> cmp::PartialEq<$name<T_>> for $name<S_> {
                fn eq(&self, other: &$name<T_>) -> bool {
                    self.as_str() == other.as_str()
                }
            }

            impl<S_: $crate::Storage> cmp::PartialEq<&str> for $name<S_> {
                fn eq(&self, other: &&str) -> bool {
                    self.as_str() == *other
                }
            }

            impl<S_: $crate::Storage> cmp::Eq for $name<S_> {}

            impl<S_: $crate::Storage> cmp::PartialOrd for $name<S_> {
                fn partial_cmp(&self, other: &Self) -> option::Option<cmp::Ordering> {
                    option::Option::Some(cmp::Ord::cmp(self, other))
                }
            }

            impl<S_: $crate::Storage> cmp::Ord for $name<S_> {
                fn cmp(&self, other: &Self) -> cmp::Ordering {
                    cmp::Ord::cmp(self.as_str(), other.as_str())
                }
            }

            impl<S_: $crate::Storage> hash::Hash for $name<S_> {
                fn hash<H: hash::Hasher>(&self, hasher: &mut H) {
                    hash::Hash::hash(self.as_str(), hasher);
                }
            }
        };
    };
}
