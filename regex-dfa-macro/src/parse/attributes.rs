//! The syntax of `#[pattern(...)]` on a type or a variant.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use regex_dfa_compiler::construction::{Haystack, Options};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Data, DeriveInput, Result, Token};

use crate::arguments::{comma_before_option, crate_option};
use crate::attributes::{arguments, name_of};
use crate::formula::{LANGUAGE_OPTIONS, language_options};
use crate::pattern::Pattern;

/// What shapes the methods. It is read off the tokens, so that a stand-in has it too.
pub(super) struct Outline {
    pub crate_path: TokenStream,
    pub input: Haystack,
}

impl Outline {
    pub(super) fn of(item: &DeriveInput) -> Self {
        let mut outline = Self { crate_path: quote!(::regex_dfa), input: Haystack::Text };
        let variants = if let Data::Enum(data) = &item.data { Some(&data.variants) } else { None };
        let on_variants = variants.into_iter().flatten().flat_map(|variant| own(&variant.attrs));
        for attribute in own(&item.attrs).chain(on_variants) {
            // The full reading reports what is wrong.
            attribute.parse_args_with(|input: ParseStream| outline.note(input)).ok();
        }
        outline
    }

    fn note(&mut self, input: ParseStream) -> Result<()> {
        while !input.is_empty() {
            if !input.peek(Ident::peek_any) {
                input.parse::<TokenTree>()?;
                continue;
            }
            let name = Ident::parse_any(input)?;
            if name == "crate" && input.peek(Token![=]) {
                self.crate_path = crate_option(&name, input)?;
            } else if name == "bytes" && (input.is_empty() || input.peek(Token![,])) {
                self.input = Haystack::Bytes;
            }
        }
        Ok(())
    }
}

/// Those of `attributes` that are this derive's.
pub(super) fn own(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| name_of(attribute) == "pattern")
}

/// The attributes of one type or variant.
#[derive(Default)]
pub(super) struct Attributes {
    pub patterns: Vec<Pattern>,
    /// The options of all of them, with a comma before each.
    pub options: TokenStream,
}

impl Attributes {
    /// `expects_pattern` says how to read a leading name that is no option: as a pattern, or as a misspelt option.
    pub(super) fn read(attributes: &[Attribute], expects_pattern: bool) -> Result<Self> {
        let mut all = Self::default();
        for attribute in own(attributes) {
            arguments(attribute, "\"...\"", |input| {
                if !starts_option(input, expects_pattern) {
                    all.patterns.push(Pattern::parse(input)?);
                    comma_before_option(input)?;
                }
                let mut options = Vec::from_iter(input.parse::<TokenStream>()?);
                options.pop_if(|last| matches!(last, TokenTree::Punct(sign) if sign.as_char() == ','));
                if !options.is_empty() {
                    all.options.extend(quote!(, #(#options)*));
                }
                Ok(())
            })?;
        }
        Ok(all)
    }

    /// Reads its options after those that are `inherited`, and pastes the subpatterns into its patterns.
    pub(super) fn resolve(&mut self, inherited: &TokenStream) -> Result<Options> {
        let read = |input: ParseStream| {
            language_options(input, &["crate"], |name, input| crate_option(name, input).map(drop))
        };
        let (options, definitions) =
            read.parse2([inherited.clone(), self.options.clone()].into_iter().collect())?;
        definitions.paste_into(&mut self.patterns, &options).map(|()| options)
    }
}

fn starts_option(input: ParseStream, expects_pattern: bool) -> bool {
    let rest = input.fork();
    Ident::parse_any(&rest).is_ok_and(|name| {
        let is_known = name == "crate" || LANGUAGE_OPTIONS.iter().any(|option| name == option);
        !rest.peek(Token![!])
            && !rest.peek(Token![::])
            && (is_known || !expects_pattern || rest.peek(Token![=]))
    })
}
