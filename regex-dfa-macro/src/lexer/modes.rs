//! The enum by which callbacks name modes.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Visibility;

use super::definition::Definition;
use super::generics::Generics;
use crate::hygiene::{generated_visibility, local};

/// What `modes = Name` asks for. A variant's discriminant is the number of its mode.
pub(super) fn print(
    definition: &Definition,
    visibility: &Visibility,
    crate_path: &TokenStream,
) -> TokenStream {
    let Some(name) = &definition.settings.mode_enum else { return TokenStream::new() };
    let Generics { parameters, token_type, predicates, .. } = &definition.generics;
    let (visibility, mode) = (generated_visibility(visibility), local("mode"));
    let variants = definition.modes.iter().map(|mode| {
        let (summary, variant) = (format!("The mode `{mode}`."), variant_name(mode));
        quote!(#[doc = #summary] #variant)
    });
    quote! {
        /// The modes of a lexer, for `push_mode`.
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
        )]
        #visibility enum #name { #(#variants),* }

        #[automatically_derived]
        impl<#parameters> #crate_path::__private::EnumWithModesSetting for #token_type where #predicates {
            type LexMode = #name;

            #[inline]
            fn lex_mode_number(#mode: #name) -> ::core::primitive::u8 {
                #mode as ::core::primitive::u8
            }
        }
    }
}

/// `RawString` for `raw_string`. A name such as `_1` or `self`, which would be no identifier then, gets a prefix.
fn variant_name(mode: &str) -> Ident {
    let mut name = String::new();
    for word in mode.trim_start_matches("r#").split('_') {
        let mut letters = word.chars();
        name.extend(letters.next().into_iter().flat_map(char::to_uppercase).chain(letters));
    }
    syn::parse_str(&name).unwrap_or_else(|_| quote::format_ident!("Mode{name}"))
}
