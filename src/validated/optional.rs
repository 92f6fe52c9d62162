//! The parts of a validated type that depend on this crate's features. A `cfg` inside an expansion
//! would test the user's features instead, so each macro has an empty twin.

#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_alloc {
    ($name:ident) => {
        impl<S_: $crate::Storage> $name<S_> {
            /// Copies the value into a `String`, without a second check.
            #[must_use]
            pub fn to_owned_text(&self) -> $name<$crate::__private::String> {
                $name(self.0.stored_in())
            }
        }

        impl ::core::convert::TryFrom<$crate::__private::String> for $name<$crate::__private::String> {
            type Error = $crate::Mismatch;

            fn try_from(text: $crate::__private::String) -> ::core::result::Result<Self, $crate::Mismatch> {
                Self::new(text)
            }
        }
    };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_alloc {
    ($name:ident) => {};
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_serde {
    ($name:ident) => {
        const _: () = {
            use ::core::result;
            use $crate::__private::serde::{de, ser};

            impl<S_: $crate::Storage> ser::Serialize for $name<S_> {
                fn serialize<W_: ser::Serializer>(
                    &self,
                    serializer: W_,
                ) -> result::Result<W_::Ok, W_::Error> {
                    serializer.serialize_str(self.as_str())
                }
            }

            impl<'de, S_: $crate::Storage + de::Deserialize<'de>> de::Deserialize<'de> for $name<S_> {
                fn deserialize<D_: de::Deserializer<'de>>(
                    deserializer: D_,
                ) -> result::Result<Self, D_::Error> {
                    Self::new(S_::deserialize(deserializer)?).map_err(|mismatch| {
                        de::Error::custom(::core::format_args!(
                            "invalid {}: {mismatch}",
                            ::core::stringify!($name)
                        ))
                    })
                }
            }
        };
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __validated_serde {
    ($name:ident) => {};
}
