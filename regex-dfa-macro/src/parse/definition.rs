//! What the attributes of a struct or an enum say.

use proc_macro2::{Ident, TokenStream};
use regex_dfa_compiler::construction::{Limits, Options};
use syn::{Data, DataEnum, DeriveInput, Error, Result};

use super::attributes::Attributes;
use crate::fields::{Filled, Grouped, Record};

/// A struct or a variant, and the patterns that make it.
struct Form {
    record: Record,
    patterns: Vec<Grouped>,
    options: Options,
}

impl Form {
    fn new(
        name: &Ident,
        record: Record,
        mut attributes: Attributes,
        inherited: &TokenStream,
    ) -> Result<Self> {
        let options = attributes.resolve(inherited)?;
        if attributes.patterns.is_empty() {
            let message = format!("`{name}` has no pattern\nhelp: write `#[pattern(\"...\")]` above it");
            return Err(Error::new(name.span(), message));
        }
        let patterns = attributes.patterns.into_iter().map(|pattern| Grouped::new(pattern, &options));
        Ok(Self { record, patterns: patterns.collect::<Result<_>>()?, options })
    }
}

pub(super) struct Definition {
    forms: Vec<Form>,
    /// For the automaton that all patterns share.
    pub options: Options,
}

impl Definition {
    pub(super) fn read(item: &DeriveInput) -> Result<Self> {
        let forms = match &item.data {
            Data::Struct(data) => {
                let attributes = Attributes::read(&item.attrs, true)?;
                vec![Form::new(
                    &item.ident,
                    Record::read(None, &data.fields)?,
                    attributes,
                    &TokenStream::new(),
                )?]
            }
            Data::Enum(data) => variants(item, data)?,
            Data::Union(data) => {
                let message = "`Parse` cannot be derived for a union\nhelp: write an enum, with a pattern on each variant";
                return Err(Error::new(data.union_token.span, message));
            }
        };
        let Some(first) = forms.first() else {
            let message = "an enum without variants has nothing to parse\nhelp: add a variant with `#[pattern(\"...\")]` above it";
            return Err(Error::new(item.ident.span(), message));
        };
        if let Some(odd) = forms.iter().find(|form| form.options.input != first.options.input) {
            let message = "only some variants have the option `bytes`\nhelp: all read the same input, so write `#[pattern(bytes)]` on the enum";
            return Err(Error::new(odd.patterns[0].pattern.span, message));
        }
        let options =
            Options { input: first.options.input, limits: shared_limits(&forms), ..Options::default() };
        Ok(Self { forms, options })
    }

    /// Each pattern with the fields that it fills, in the order of preference.
    pub(super) fn filled(&self) -> Result<Vec<Filled<'_>>> {
        let patterns =
            self.forms.iter().flat_map(|form| form.patterns.iter().map(move |pattern| (form, pattern)));
        patterns.map(|(form, pattern)| form.record.filled_from(pattern, &form.options)).collect()
    }
}

fn variants(item: &DeriveInput, data: &DataEnum) -> Result<Vec<Form>> {
    let shared = Attributes::read(&item.attrs, false)?;
    if let Some(pattern) = shared.patterns.first() {
        let message = "an enum has no pattern of its own\nhelp: put a pattern on each variant, and only options on the enum";
        return Err(Error::new(pattern.span, message));
    }
    let form = |variant: &syn::Variant| {
        let attributes = Attributes::read(&variant.attrs, true)?;
        Form::new(
            &variant.ident,
            Record::read(Some(&variant.ident), &variant.fields)?,
            attributes,
            &shared.options,
        )
    };
    data.variants.iter().map(form).collect()
}

/// The highest of each limit, so that a variant can raise it for all.
fn shared_limits(forms: &[Form]) -> Limits {
    let limits = || forms.iter().map(|form| form.options.limits);
    Limits {
        max_states: limits().map(|limits| limits.max_states).max().unwrap_or_default(),
        max_work: limits().map(|limits| limits.max_work).max().unwrap_or_default(),
    }
}
