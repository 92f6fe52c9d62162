//! A table's structure, for whoever prints it. `formats!` derives it from the definition.

use core::fmt::Debug;

/// Is shown the parts of a value.
pub trait Visitor {
    /// A number, a `bool`, a `char` or a string, whose `Debug` form is a Rust literal.
    fn literal(&mut self, value: &dyn Debug);
    /// Borrowed bytes.
    fn data(&mut self, bytes: &[u8]);
    /// An array of bytes that the value holds itself.
    fn bytes(&mut self, bytes: &[u8]);
    /// Values in brackets.
    fn items(&mut self, brackets: Brackets, len: usize, item: &dyn Fn(usize, &mut dyn Visitor));
    /// A struct or a variant, with its named fields if it has any.
    fn record(&mut self, path: &str, fields: &[(&str, &dyn Describe)]);
    /// A reference to a value of the format `type_name`, with an address of its own.
    fn reference(&mut self, type_name: &str, value: &dyn Describe);
    /// A call of a constructor, or a variant with a payload.
    fn call(&mut self, path: &str, arguments: &[&dyn Describe]);
}

/// What holds some items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Brackets {
    Slice,
    Array,
    Tuple,
}

/// A value that can be written as a constant expression.
pub trait Describe {
    /// Shows the value to `visitor`.
    fn describe(&self, visitor: &mut dyn Visitor);
}

macro_rules! describe {
    ($([$($generics:tt)*] $type:ty => |$value:ident, $visitor:ident| $body:expr;)*) => {$(
        impl<$($generics)*> Describe for $type {
            #[inline]
            fn describe(&self, $visitor: &mut dyn Visitor) {
                let $value = self;
                $body
            }
        }
    )*};
}

describe! {
    [] bool => |value, to| to.literal(value);
    // Escaped, since rustc refuses some invisible characters in a literal.
    [] char => |value, to| to.literal(&format_args!("'{}'", value.escape_unicode()));
    [] u32 => |value, to| to.literal(value);
    [] u64 => |value, to| to.literal(value);
    [] usize => |value, to| match *value {
        // The target's `usize` may be narrower than the compiler's.
        usize::MAX => to.record("UNBOUNDED", &[]),
        _ => to.literal(value),
    };
    [] &str => |value, to| to.literal(value);
    [] &[u8] => |value, to| to.data(value);
    [const N: usize] &[u8; N] => |value, to| to.data(*value);
    [const N: usize] [u8; N] => |value, to| to.bytes(value);
    [T: Describe] &[T] => |value, to| to.items(Brackets::Slice, value.len(), &|at, to| value[at].describe(to));
    [T: Describe, const N: usize] [T; N] => |value, to| to.items(Brackets::Array, N, &|at, to| value[at].describe(to));
    [T: Describe] (T, T) => |value, to| to.items(Brackets::Tuple, 2, &|at, to| [&value.0, &value.1][at].describe(to));
    [T: Describe] Option<T> => |value, to| match value {
        Some(value) => to.call("Option::Some", &[value]),
        None => to.record("Option::None", &[]),
    };
}

/// A length that has no bound.
pub const UNBOUNDED: usize = usize::MAX;

/// Defines a format, and its [`Describe`]. A variant has one unnamed field at most.
macro_rules! formats {
    (
        $(#[$meta:meta])* pub struct $name:ident $(<$life:lifetime>)? {
            $($(#[$field_meta:meta])* pub $field:ident: $type:ty,)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name $(<$life>)? {
            $($(#[$field_meta])* pub $field: $type,)*
        }

        impl $(<$life>)? $crate::describe::Describe for $name $(<$life>)? {
            #[inline]
            fn describe(&self, to: &mut dyn $crate::describe::Visitor) {
                to.record(stringify!($name), &[$((stringify!($field), &self.$field)),*]);
            }
        }
    };
    (
        $(#[$meta:meta])* pub enum $name:ident $(<$life:lifetime>)? {$(
            $(#[$variant_meta:meta])* $variant:ident
            $(($payload:ty))?
            $({ $($(#[$field_meta:meta])* $field:ident: $type:ty,)* })?,
        )*}
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug)]
        pub enum $name $(<$life>)? {$(
            $(#[$variant_meta])* $variant $(($payload))? $({ $($(#[$field_meta])* $field: $type,)* })?,
        )*}

        impl $(<$life>)? $crate::describe::Describe for $name $(<$life>)? {
            #[inline]
            fn describe(&self, to: &mut dyn $crate::describe::Visitor) {
                match self {$(
                    Self::$variant $((formats!(@bind payload $payload)))? $({ $($field),* })? => formats!(
                        @show to, concat!(stringify!($name), "::", stringify!($variant)),
                        $((payload $payload))? [$($($field)*)?]
                    ),
                )*}
            }
        }
    };
    (@bind $binding:ident $type:ty) => { $binding };
    (@show $to:ident, $path:expr, ($payload:ident $type:ty) []) => { $to.call($path, &[$payload]) };
    (@show $to:ident, $path:expr, [$($field:ident)*]) => { $to.record($path, &[$((stringify!($field), $field)),*]) };
}

/// Lets other formats hold these by reference, so that an enum is not as large as its largest variant.
macro_rules! by_reference {
    ($($name:ident),*) => {$(
        impl $crate::describe::Describe for &$name<'_> {
            #[inline]
            fn describe(&self, to: &mut dyn $crate::describe::Visitor) {
                to.reference(stringify!($name), *self);
            }
        }
    )*};
}

pub(crate) use {by_reference, formats};
