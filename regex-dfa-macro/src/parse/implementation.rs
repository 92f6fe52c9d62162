//! The methods of a parsed type, and its `FromStr`.

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_compiler::construction::Haystack;
use syn::DeriveInput;
use syn::ext::IdentExt;

use crate::fields::{Filled, match_case};
use crate::hygiene::{bytes_of, generated_name, generated_visibility, haystack_type, local};

pub(super) struct Printer<'a> {
    pub item: &'a DeriveInput,
    pub rt: TokenStream,
    pub input: Haystack,
}

/// The bodies of the methods, and what else is in their `impl`.
struct Bodies {
    parse: TokenStream,
    find_iter: TokenStream,
    helper: TokenStream,
    bounds: Vec<TokenStream>,
}

/// How a method takes its input, which must outlive all that the type borrows.
struct Signature {
    generics: TokenStream,
    input: TokenStream,
}

impl Printer<'_> {
    pub(super) fn implementation(&self, cases: &[Filled]) -> TokenStream {
        let (rt, Signature { generics, input: input_type }) = (&self.rt, self.signature());
        let [input, fields, case, found, behinds] =
            ["input", "fields", "case", "found", "behinds"].map(local);
        let bytes = bytes_of(&input, self.input);
        let values: Vec<_> = cases.iter().map(|filled| self.value(filled)).collect();
        let value = match_case(&quote!(#case), &values, |index| quote!(#index));
        self.items(Bodies {
            parse: quote! {
                let mut #fields = __regex_dfa::Fields::new();
                match __regex_dfa::split(#bytes, &mut #fields) {
                    #rt::Option::Some(#case) => Self::__from_groups(#input, #case, &#fields),
                    #rt::Option::None => ::core::result::Result::Err(#rt::unmatched_input(__regex_dfa::stop(#bytes))),
                }
            },
            find_iter: quote! {
                let #found = const { &__regex_dfa::SEARCH }.find_iter(#input);
                let mut #behinds = __regex_dfa::BEHINDS;
                ::core::iter::Iterator::filter_map(#found, move |#found| {
                    let mut #fields = __regex_dfa::Fields::new();
                    let #case = __regex_dfa::split_part(#bytes, (#found.start(), #found.end()), &mut #behinds, &mut #fields)?;
                    #rt::Option::Some(Self::__from_groups(#input, #case, &#fields))
                })
            },
            // One copy of the conversions, so that a mistake in one is reported once.
            helper: quote! {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn __from_groups #generics(#input: #input_type, #case: ::core::primitive::usize, #fields: &__regex_dfa::Fields)
                    -> ::core::result::Result<Self, #rt::ParseError>
                {
                    ::core::result::Result::Ok(#value)
                }
            },
            bounds: cases.iter().flat_map(|filled| filled.bounds(&self.item.generics)).collect(),
        })
    }

    /// The same public items, which do nothing.
    pub(super) fn stand_in(&self) -> TokenStream {
        self.items(Bodies {
            parse: quote!(::core::unreachable!()),
            find_iter: quote!(::core::iter::empty()),
            helper: TokenStream::new(),
            bounds: Vec::new(),
        })
    }

    fn value(&self, filled: &Filled) -> TokenStream {
        let names = [&self.item.ident].into_iter().chain(&filled.record.variant);
        let (rt, owner) =
            (&self.rt, names.map(|name| name.unraw().to_string()).collect::<Vec<_>>().join("::"));
        filled.value(rt, |field, result| {
            let path = format!("{owner}.{}", field.name());
            quote!(#rt::in_field(#result, #path)?)
        })
    }

    fn signature(&self) -> Signature {
        let lifetimes: Vec<_> = self.item.generics.lifetimes().map(|parameter| &parameter.lifetime).collect();
        let haystack = haystack_type(self.input);
        match lifetimes[..] {
            [] | [_] => Signature { generics: TokenStream::new(), input: quote!(&#(#lifetimes)* #haystack) },
            _ => Signature {
                generics: quote!(<'__input: #(#lifetimes)+*>),
                input: quote!(&'__input #haystack),
            },
        }
    }

    fn items(&self, Bodies { parse, find_iter, helper, bounds }: Bodies) -> TokenStream {
        let (rt, item, input) = (&self.rt, self.item, local("input"));
        let (name, visibility) = (generated_name(&item.ident), generated_visibility(&item.vis));
        let (parameters, arguments, _) = item.generics.split_for_impl();
        let written = item.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let target = quote!(#name #arguments where #(#written,)* #(#bounds,)*);
        let Signature { generics, input: input_type } = self.signature();
        let result = quote!(::core::result::Result<Self, #rt::ParseError>);
        let mut items = quote! {
            impl #parameters #target {
                /// Parses the whole of the input.
                ///
                /// # Errors
                ///
                /// If the input does not match, or the text of a group does not convert to its field.
                #[inline]
                #visibility fn parse #generics(#input: #input_type) -> #result {
                    #parse
                }

                /// Searches the input, and gives a result for each match. An error is a failed conversion.
                #[inline]
                #visibility fn find_iter #generics(#input: #input_type) -> impl ::core::iter::Iterator<Item = #result> {
                    #find_iter
                }

                #helper
            }
        };
        if item.generics.lifetimes().next().is_none() {
            let as_bytes = (self.input == Haystack::Bytes).then(|| quote!(.as_bytes()));
            items.extend(quote! {
                #[automatically_derived]
                impl #parameters ::core::str::FromStr for #target {
                    type Err = #rt::ParseError;

                    #[inline]
                    fn from_str(#input: &::core::primitive::str) -> #result {
                        Self::parse(#input #as_bytes)
                    }
                }
            });
        }
        items
    }
}
