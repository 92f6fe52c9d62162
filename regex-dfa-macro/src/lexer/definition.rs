//! What the attributes of a token enum say.

use proc_macro2::{Ident, Span};
use syn::{Attribute, Data, DeriveInput, Error, Fields, Result, Type};

use super::attributes::{Form, RuleSyntax, Switch};
use super::generics::Generics;
use super::peek::can_peek;
use super::settings::{Settings, has_compat};
use crate::attributes::{arguments, name_of};
use crate::fields::Record;
use crate::spelling;

pub(super) struct Variant {
    pub name: Ident,
    /// Its one unnamed field.
    pub field: Option<Type>,
    /// Its named fields, which take the groups of its rules.
    pub record: Option<Record>,
}

pub(super) struct Rule {
    pub syntax: RuleSyntax,
    /// An index into the variants; `None` for a skip rule.
    pub variant: Option<usize>,
}

pub(super) struct Definition {
    pub span: Span,
    pub settings: Settings,
    pub generics: Generics,
    pub variants: Vec<Variant>,
    pub rules: Vec<Rule>,
    /// The names of the modes, `default` first.
    pub modes: Vec<String>,
    pub can_peek: bool,
}

impl Definition {
    /// Reads as much as it can, and gives the errors beside it.
    pub(super) fn read(input: &DeriveInput) -> (Self, Vec<Error>) {
        let mut definition = Self {
            span: input.ident.span(),
            settings: Settings::default(),
            can_peek: false,
            generics: Generics::default(),
            variants: Vec::new(),
            rules: Vec::new(),
            modes: vec!["default".into()],
        };
        // It decides how rules are read, and may come after some.
        definition.settings.is_logos = input.attrs.iter().any(|attribute| {
            name_of(attribute) == "lexer" && attribute.parse_args_with(has_compat).unwrap_or(false)
        });
        let mut errors = Vec::new();
        for attribute in &input.attrs {
            if name_of(attribute) == "lexer" {
                errors.extend(
                    arguments(attribute, r#"skip = " +""#, |input| definition.settings.read(input)).err(),
                );
            } else if form_of(attribute).is_some() {
                errors.push(Error::new_spanned(
                    attribute,
                    "a rule belongs on a variant\nhelp: to pass over text, write `#[lexer(skip = \"...\")]`",
                ));
            }
        }
        definition.can_peek = can_peek(&definition.settings, input);
        definition
            .rules
            .extend(definition.settings.skips.drain(..).map(|syntax| Rule { syntax, variant: None }));
        if let Data::Enum(data) = &input.data {
            errors.extend(data.variants.iter().filter_map(|variant| definition.variant(variant).err()));
        } else {
            errors.push(Error::new(definition.span, "`Lexer` can only be derived for an enum\nhelp: write an enum with one variant for each kind of token"));
        }
        if errors.is_empty() && !definition.settings.is_logos {
            errors.extend(definition.settings.foreign.take());
            errors.extend(definition.rules.iter_mut().filter_map(|rule| rule.syntax.foreign.take()));
        }
        if definition.settings.is_logos && !definition.has_pushes() {
            definition.rules.iter_mut().for_each(|rule| rule.syntax.call_pop());
        }
        errors.extend(definition.settings.conflict());
        definition.generics = Generics::new(input, &mut definition.settings, &mut errors);
        definition.name_modes();
        if errors.is_empty() {
            errors.extend(definition.check_modes().and_then(|()| definition.settle_records()).err());
        }
        (definition, errors)
    }

    pub(super) fn forget_rules(&mut self) {
        self.rules.clear();
        self.settings.subpatterns.clear();
        self.modes.truncate(1);
        self.settings.options.limits = Default::default();
    }

    pub(super) fn has_pushes(&self) -> bool {
        self.settings.mode_enum.is_some()
            || self.rules.iter().any(|rule| matches!(rule.syntax.switch, Some(Switch::Push(_))))
    }

    /// The named fields that `rule` fills.
    pub(super) fn record(&self, rule: &Rule) -> Option<&Record> {
        self.variants[rule.variant?].record.as_ref()
    }

    /// The number of a mode that [`read`](Self::read) has accepted.
    pub(super) fn mode_number(&self, name: &Ident) -> u8 {
        self.modes.iter().position(|mode| name == mode).unwrap_or_default() as u8
    }

    fn variant(&mut self, variant: &syn::Variant) -> Result<()> {
        let rules_before = self.rules.len();
        for attribute in &variant.attrs {
            if let Some(form) = form_of(attribute) {
                let syntax = arguments(attribute, "\"...\"", |input| {
                    RuleSyntax::parse(input, form, self.settings.is_logos)
                })?;
                self.rules.push(Rule { syntax, variant: Some(self.variants.len()) });
            } else if name_of(attribute) == "lexer" {
                return Err(Error::new_spanned(
                    attribute,
                    "`#[lexer]` belongs on the enum\nhelp: on a variant, write `#[token]` or `#[regex]`",
                ));
            }
        }
        let (field, record) = match &variant.fields {
            Fields::Unit => (None, None),
            Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
                (Some(fields.unnamed[0].ty.clone()), None)
            }
            _ if self.rules.len() == rules_before => (None, None),
            Fields::Named(_) => (None, Some(Record::read(Some(&variant.ident), &variant.fields)?)),
            fields => {
                let message = "a variant with a rule has one unnamed field at most\nhelp: name the fields after groups of the pattern, or hold a tuple in one field and build it in a callback";
                return Err(Error::new_spanned(fields, message));
            }
        };
        self.variants.push(Variant { name: variant.ident.clone(), field, record });
        Ok(())
    }

    /// Gives named fields their concrete types, and checks that no callback competes with the groups.
    fn settle_records(&mut self) -> Result<()> {
        for record in self.variants.iter_mut().filter_map(|variant| variant.record.as_mut()) {
            record.types_mut().for_each(|field| *field = self.generics.concrete(field));
        }
        let mut with_fields = self.rules.iter().filter(|rule| self.record(rule).is_some());
        with_fields.find_map(|rule| rule.syntax.callback.as_ref()).map_or(Ok(()), |callback| {
            let message = "named fields take the groups of the pattern, so their rule has no callback\nhelp: convert a field with `#[pattern(with = function)]`, or give the variant one unnamed field";
            Err(Error::new_spanned(&callback.0, message))
        })
    }

    fn name_modes(&mut self) {
        for mode in self.rules.iter().flat_map(|rule| &rule.syntax.modes) {
            if !self.modes.iter().any(|known| mode == known) {
                self.modes.push(mode.to_string());
            }
        }
    }

    /// Every mode must have a rule, and a rule that enters it unless callbacks can.
    fn check_modes(&self) -> Result<()> {
        let named = || self.rules.iter().flat_map(|rule| &rule.syntax.modes);
        let pushed = || {
            self.rules.iter().filter_map(|rule| {
                if let Some(Switch::Push(mode) | Switch::Goto(mode)) = &rule.syntax.switch {
                    Some(mode)
                } else {
                    None
                }
            })
        };
        if let Some(mode) = self.modes.get(256).and_then(|extra| named().find(|&mode| mode == extra)) {
            return Err(Error::new(
                mode.span(),
                "a lexer has 256 modes at most\nhelp: hand over to another token enum with `morph`",
            ));
        }
        let known: Vec<_> = self.modes.iter().map(String::as_str).collect();
        if let Some(unknown) = pushed().find(|&mode| !known.iter().any(|known| mode == known)) {
            return Err(spelling::unknown("mode", unknown, &known));
        }
        if self.settings.mode_enum.is_some() {
            return Ok(());
        }
        match named().find(|&mode| mode != "default" && !pushed().any(|other| other == mode)) {
            Some(mode) => Err(Error::new(
                mode.span(),
                format!(
                    "mode `{mode}` is never entered\nhelp: add `push = {mode}` to the rule that starts it, or `#[lexer(modes = Mode)]` if a callback does"
                ),
            )),
            None => Ok(()),
        }
    }
}

fn form_of(attribute: &Attribute) -> Option<Form> {
    match name_of(attribute).as_str() {
        "token" => Some(Form::Literal),
        "regex" => Some(Form::Pattern),
        _ => None,
    }
}
