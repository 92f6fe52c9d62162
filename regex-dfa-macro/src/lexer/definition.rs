//! What the attributes of a token enum say.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use regex_dfa_compiler::construction::Options;
use regex_dfa_compiler::sorted::SortedSet;
use syn::parse::ParseStream;
use syn::{Attribute, Data, DeriveInput, Error, Fields, LitStr, Meta, Path, Result, Token, Type};

use super::attributes::{Form, RuleSyntax, Switch, comma};
use crate::arguments::{construction_option, equals, one_of, pattern, repeated};
use crate::spelling;

const SETTINGS: &[&str] =
    &["skip", "subpattern", "error", "extras", "crate", "bytes", "max_states", "max_work"];

pub(super) struct Variant {
    pub name: Ident,
    pub field: Option<TokenStream>,
}

pub(super) struct Rule {
    pub syntax: RuleSyntax,
    /// An index into the variants; `None` for a skip rule.
    pub variant: Option<usize>,
}

pub(super) struct Definition {
    pub span: Span,
    pub crate_path: TokenStream,
    pub error: Option<Type>,
    pub extras: Option<Type>,
    pub options: Options,
    pub subpatterns: Vec<(Ident, LitStr)>,
    pub variants: Vec<Variant>,
    pub rules: Vec<Rule>,
    /// The names of the modes, `default` first.
    pub modes: Vec<String>,
    given: SortedSet<String>,
}

impl Definition {
    /// Reads as much as it can, and gives the errors beside it.
    pub(super) fn read(input: &DeriveInput) -> (Self, Vec<Error>) {
        let mut definition = Self {
            span: input.ident.span(),
            crate_path: quote!(::regex_dfa),
            error: None,
            extras: None,
            options: Options::default(),
            subpatterns: Vec::new(),
            variants: Vec::new(),
            rules: Vec::new(),
            modes: vec!["default".into()],
            given: SortedSet::default(),
        };
        let mut errors = Vec::new();
        for attribute in &input.attrs {
            if attribute.path().is_ident("lexer") {
                errors
                    .extend(arguments(attribute, r#"skip = " +""#, |input| definition.settings(input)).err());
            } else if form_of(attribute).is_some() {
                errors.push(Error::new_spanned(
                    attribute,
                    "a rule belongs on a variant\nhelp: to pass over text, write `#[lexer(skip = \"...\")]`",
                ));
            }
        }
        if let Data::Enum(data) = &input.data {
            errors.extend(data.variants.iter().filter_map(|variant| definition.variant(variant).err()));
        } else {
            errors.push(Error::new(definition.span, "`Lexer` can only be derived for an enum\nhelp: write an enum with one variant for each kind of token"));
        }
        if errors.is_empty() {
            errors.extend(definition.name_modes().err());
        }
        (definition, errors)
    }

    pub(super) fn forget_rules(&mut self) {
        self.rules.clear();
        self.subpatterns.clear();
        self.modes.truncate(1);
        self.options.limits = Default::default();
    }

    /// The number of a mode that [`read`](Self::read) has accepted.
    pub(super) fn mode_number(&self, name: &Ident) -> u8 {
        self.modes.iter().position(|mode| name == mode).unwrap_or_default() as u8
    }

    fn settings(&mut self, input: ParseStream) -> Result<()> {
        let mut has_more = !input.is_empty();
        while has_more {
            let name = one_of("option", input, SETTINGS)?;
            if name != "skip" && name != "subpattern" && !self.given.insert(name.to_string()) {
                return Err(repeated(&name));
            }
            match name.to_string().as_str() {
                "skip" => self.skip(input)?,
                "subpattern" => self.subpattern(input)?,
                "error" => self.error = Some(equals(&name, input, "MyError").and_then(|()| input.parse())?),
                "extras" => self.extras = Some(equals(&name, input, "MyState").and_then(|()| input.parse())?),
                "crate" => {
                    equals(&name, input, "::regex_dfa")?;
                    self.crate_path = input.call(Path::parse_mod_style)?.into_token_stream();
                }
                _ => construction_option(&name, input, &mut self.options)?,
            }
            has_more = comma(input)?;
        }
        Ok(())
    }

    fn skip(&mut self, input: ParseStream) -> Result<()> {
        let syntax = if input.peek(syn::token::Paren) {
            let inner;
            syn::parenthesized!(inner in input);
            RuleSyntax::parse(&inner, Form::Pattern)?
        } else {
            input.parse::<Option<Token![=]>>()?;
            RuleSyntax::bare(input, Form::Pattern)?
        };
        self.rules.push(Rule { syntax, variant: None });
        Ok(())
    }

    fn subpattern(&mut self, input: ParseStream) -> Result<()> {
        let name: Ident = input.parse().map_err(|error| {
            Error::new(
                error.span(),
                "expected the subpattern's name\nhelp: write `subpattern digit = \"[0-9]\"`",
            )
        })?;
        if self.subpatterns.iter().any(|(other, _)| *other == name) {
            return Err(Error::new(
                name.span(),
                format!("subpattern `{name}` is defined twice\nhelp: rename one of them"),
            ));
        }
        equals(&name, input, "\"[0-9]\"")?;
        self.subpatterns.push((name, pattern(input)?));
        Ok(())
    }

    fn variant(&mut self, variant: &syn::Variant) -> Result<()> {
        let rules_before = self.rules.len();
        for attribute in &variant.attrs {
            if let Some(form) = form_of(attribute) {
                let syntax = arguments(attribute, "\"...\"", |input| RuleSyntax::parse(input, form))?;
                self.rules.push(Rule { syntax, variant: Some(self.variants.len()) });
            } else if attribute.path().is_ident("lexer") {
                return Err(Error::new_spanned(
                    attribute,
                    "`#[lexer]` belongs on the enum\nhelp: on a variant, write `#[token]` or `#[regex]`",
                ));
            }
        }
        let field = match &variant.fields {
            Fields::Unit => None,
            Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
                Some(fields.unnamed[0].ty.to_token_stream())
            }
            _ if self.rules.len() == rules_before => None,
            fields => {
                let message = "a variant with a rule has one unnamed field at most\nhelp: hold a tuple or a struct in one field, and build it in a callback";
                return Err(Error::new_spanned(fields, message));
            }
        };
        self.variants.push(Variant { name: variant.ident.clone(), field });
        Ok(())
    }

    /// Every mode must have a rule, and a rule that pushes it.
    fn name_modes(&mut self) -> Result<()> {
        let named = || self.rules.iter().flat_map(|rule| &rule.syntax.modes);
        let pushed = || {
            self.rules.iter().filter_map(|rule| {
                if let Some(Switch::Push(mode)) = &rule.syntax.switch { Some(mode) } else { None }
            })
        };
        for mode in named() {
            if !self.modes.iter().any(|known| mode == known) {
                self.modes.push(mode.to_string());
            }
            if self.modes.len() > 256 {
                return Err(Error::new(
                    mode.span(),
                    "a lexer has 256 modes at most\nhelp: hand over to another token enum with `morph`",
                ));
            }
        }
        let known: Vec<_> = self.modes.iter().map(String::as_str).collect();
        if let Some(unknown) = pushed().find(|&mode| !known.iter().any(|known| mode == known)) {
            return Err(spelling::unknown("mode", unknown, &known));
        }
        match named().find(|&mode| mode != "default" && !pushed().any(|other| other == mode)) {
            Some(mode) => Err(Error::new(
                mode.span(),
                format!(
                    "mode `{mode}` is never entered\nhelp: add `push = {mode}` to the rule that starts it"
                ),
            )),
            None => Ok(()),
        }
    }
}

fn form_of(attribute: &Attribute) -> Option<Form> {
    match attribute.path().get_ident()?.to_string().as_str() {
        "token" => Some(Form::Literal),
        "regex" => Some(Form::Pattern),
        _ => None,
    }
}

fn arguments<T>(
    attribute: &Attribute,
    example: &str,
    parse: impl FnOnce(ParseStream) -> Result<T>,
) -> Result<T> {
    if let Meta::List(list) = &attribute.meta {
        return list.parse_args_with(parse);
    }
    let name = attribute.path().to_token_stream();
    Err(Error::new_spanned(
        attribute,
        format!("expected arguments in parentheses\nhelp: write `#[{name}({example})]`"),
    ))
}
