//! The fields of a struct or a variant, and which group fills each.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use regex_dfa_compiler::construction::{Group, Notation, Options};
use syn::{Error, Generics, Ident, Member, Result, Type};

use super::field::{Binding, Field};
use super::grouped::Grouped;
use crate::errors;
use crate::hygiene::generated_name;
use crate::split::{self, Case, Rounds};

/// A struct or a variant.
pub(crate) struct Record {
    /// `None` for a struct.
    pub variant: Option<Ident>,
    fields: Vec<Field>,
    is_tuple: bool,
}

impl Record {
    pub(crate) fn read(variant: Option<&Ident>, declared: &syn::Fields) -> Result<Self> {
        let fields = declared.iter().enumerate().map(|(index, field)| Field::read(index, field));
        Ok(Self {
            variant: variant.cloned(),
            fields: fields.collect::<Result<_>>()?,
            is_tuple: matches!(declared, syn::Fields::Unnamed(_)),
        })
    }

    pub(crate) fn types_mut(&mut self) -> impl Iterator<Item = &mut Type> {
        self.fields.iter_mut().map(|field| &mut field.declared)
    }

    /// Gives each field its group of `grouped`.
    pub(crate) fn filled_from<'r>(&'r self, grouped: &'r Grouped, options: &Options) -> Result<Filled<'r>> {
        if let (Notation::Textbook(_), Some(field)) = (&options.notation, self.fields.first()) {
            return Err(field.error("textbook notation has no groups to fill a field\nhelp: remove `syntax = textbook`, and write the pattern in the default syntax".into()));
        }
        let groups =
            if self.is_tuple { self.groups_in_order(grouped) } else { self.groups_by_name(grouped) }?;
        let bindings =
            self.fields.iter().zip(groups).map(|(field, group)| Binding::new(field, group, options.input));
        Ok(Filled { record: self, grouped, bindings: bindings.collect::<Result<_>>()? })
    }

    fn groups_in_order<'g>(&self, grouped: &'g Grouped) -> Result<Vec<&'g Group>> {
        let (fields, groups) = (self.fields.len(), grouped.groups.len());
        let cause = format!("the pattern has {} for {}", counted(groups, "group"), counted(fields, "field"));
        if let Some(field) = self.fields.get(groups) {
            return Err(field.error(format!("{cause}\nhelp: unnamed fields take the groups in order; add a group `(...)` for this one, or remove it")));
        } else if let Some(group) = grouped.groups.get(fields) {
            return Err(grouped.error(
                group,
                &cause,
                "unnamed fields take the groups in order; write `(?:...)` for a group that fills none",
            ));
        }
        Ok(grouped.groups.iter().collect())
    }

    fn groups_by_name<'g>(&self, grouped: &'g Grouped) -> Result<Vec<&'g Group>> {
        let unclaimed =
            grouped.named().find(|(name, _)| self.fields.iter().all(|field| field.name() != *name));
        let mut groups = Vec::new();
        for field in &self.fields {
            let name = field.name();
            let Some((_, group)) = grouped.named().find(|(known, _)| *known == name) else {
                let help = match unclaimed {
                    Some((other, _)) => {
                        format!("the group `{other}` has no field; give the two the same name")
                    }
                    None => format!("write `(?<{name}>...)` in the pattern, or remove the field"),
                };
                return Err(field.error(format!("field `{name}` has no group\nhelp: {help}")));
            };
            groups.push(group);
        }
        unclaimed.map_or(Ok(groups), |(name, group)| {
            let help = format!("add a field `{name}`, or write `(?:...)` for a group that fills none");
            Err(grouped.error(group, &format!("group `{name}` has no field"), &help))
        })
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A record, and a pattern that has a group for each of its fields.
pub(crate) struct Filled<'r> {
    pub record: &'r Record,
    pub grouped: &'r Grouped,
    bindings: Vec<Binding<'r>>,
}

impl<'r> Filled<'r> {
    pub(crate) fn case(&self) -> Case<'r> {
        let field = |binding: &Binding| split::Field { group: binding.group, rounds: binding.rounds() };
        self.grouped.case(self.bindings.iter().map(field).collect())
    }

    /// The bounds that the conversions need of the type parameters.
    pub(crate) fn bounds(&self, generics: &Generics) -> impl Iterator<Item = TokenStream> {
        self.bindings.iter().filter_map(|binding| binding.bound(generics.type_params().map(|one| &one.ident)))
    }

    /// An expression for the record, from the locals `input` and `fields`. `unwrap` turns the `Result` for
    /// a field, whose error is an offset, into its value.
    pub(crate) fn value(
        &self,
        rt: &TokenStream,
        unwrap: impl Fn(&Field, TokenStream) -> TokenStream,
    ) -> TokenStream {
        let variant = self.record.variant.iter().map(generated_name);
        let fields = self.bindings.iter().enumerate().map(|(index, binding)| {
            let member = match &binding.field.member {
                Member::Named(name) => generated_name(name).into_token_stream(),
                unnamed => unnamed.into_token_stream(),
            };
            let value = unwrap(binding.field, binding.value(index, rt));
            quote!(#member: #value)
        });
        quote!(Self #(::#variant)* { #(#fields),* })
    }

    /// The error that holds if the library is built without `alloc`.
    pub(crate) fn error_without_allocator(&self) -> Option<Error> {
        let list = self.bindings.iter().find(|binding| matches!(binding.rounds(), Rounds::Every))?;
        let message = "a `Vec` field needs an allocator\nhelp: turn on the feature `alloc` of regex-dfa-kit, or take the whole list as one group";
        Some(Error::new_spanned(&list.field.declared, message))
    }
}

/// `items`, unless there is an `error` for a library without `alloc` and it is built so. Only the library
/// knows its features, so one of its macros chooses.
pub(crate) fn by_allocator(
    rt: &TokenStream,
    items: TokenStream,
    error: Option<Error>,
    stand_in: impl FnOnce() -> TokenStream,
) -> TokenStream {
    let Some(error) = error.map(errors::to_tokens) else { return items };
    let stand_in = stand_in();
    quote!(#rt::if_alloc! { { #items } else { #error #stand_in } })
}
