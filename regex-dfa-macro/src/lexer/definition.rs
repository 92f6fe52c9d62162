//! What the attributes of a token enum say.

use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};
use regex_dfa_compiler::construction::Options;
use regex_dfa_compiler::sorted::SortedSet;

use super::attributes::{Form, RuleSyntax, Switch, comma};
use crate::arguments::{construction_option, equals, one_of, pattern, repeated};
use crate::spelling;
use crate::tokens::{self, Attribute, Error, Fields, Input, Item, Result, Text, template, unraw};

const SETTINGS: &[&str] =
    &["skip", "subpattern", "error", "extras", "crate", "bytes", "max_states", "max_work"];

pub(super) struct Variant {
    pub name: TokenTree,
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
    pub error: Option<TokenStream>,
    pub extras: Option<TokenStream>,
    pub options: Options,
    pub subpatterns: Vec<(Ident, Text)>,
    pub variants: Vec<Variant>,
    pub rules: Vec<Rule>,
    /// The names of the modes, `default` first.
    pub modes: Vec<String>,
    given: SortedSet<String>,
}

impl Definition {
    /// Reads as much as it can, and gives the errors beside it.
    pub(super) fn read(input: &Item) -> (Self, Vec<Error>) {
        let mut definition = Self {
            span: input.name.span(),
            crate_path: template!([] ::regex_dfa),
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
        for attribute in &input.attributes {
            if attribute.name == "lexer" {
                errors
                    .extend(arguments(attribute, r#"skip = " +""#, |input| definition.settings(input)).err());
            } else if form_of(attribute).is_some() {
                errors.push(Error::over(
                    &attribute.tokens,
                    "a rule belongs on a variant\nhelp: to pass over text, write `#[lexer(skip = \"...\")]`",
                ));
            }
        }
        if let Some(variants) = &input.variants {
            errors.extend(variants.iter().filter_map(|variant| definition.variant(variant).err()));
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
        self.modes.iter().position(|mode| name.to_string() == *mode).unwrap_or_default() as u8
    }

    fn settings(&mut self, input: &mut Input) -> Result<()> {
        let mut has_more = !input.is_empty();
        while has_more {
            let name = one_of("option", input, SETTINGS)?;
            if name.to_string() != "skip"
                && name.to_string() != "subpattern"
                && !self.given.insert(name.to_string())
            {
                return Err(repeated(&name));
            }
            match name.to_string().as_str() {
                "skip" => self.skip(input)?,
                "subpattern" => self.subpattern(input)?,
                "error" => self.error = Some(type_after(&name, input, "MyError")?),
                "extras" => self.extras = Some(type_after(&name, input, "MyState")?),
                "crate" => self.crate_path = type_after(&name, input, "::regex_dfa")?,
                _ => construction_option(&name, input, &mut self.options)?,
            }
            has_more = comma(input)?;
        }
        Ok(())
    }

    fn skip(&mut self, input: &mut Input) -> Result<()> {
        let syntax = if let Some(inner) = input.group(Delimiter::Parenthesis) {
            RuleSyntax::parse(&mut Input::inside(&inner), Form::Pattern)?
        } else {
            input.eat("=");
            RuleSyntax::bare(input, Form::Pattern)?
        };
        self.rules.push(Rule { syntax, variant: None });
        Ok(())
    }

    fn subpattern(&mut self, input: &mut Input) -> Result<()> {
        let name = input.ident().ok_or_else(|| {
            Error::new(
                input.span(),
                "expected the subpattern's name\nhelp: write `subpattern digit = \"[0-9]\"`",
            )
        })?;
        if self.subpatterns.iter().any(|(other, _)| unraw(other) == unraw(&name)) {
            return Err(Error::new(
                name.span(),
                format!("subpattern `{name}` is defined twice\nhelp: rename one of them"),
            ));
        }
        equals(&name, input, "\"[0-9]\"")?;
        self.subpatterns.push((name, pattern(input)?));
        Ok(())
    }

    fn variant(&mut self, variant: &tokens::Variant) -> Result<()> {
        let rules_before = self.rules.len();
        for attribute in &variant.attributes {
            if let Some(form) = form_of(attribute) {
                let syntax = arguments(attribute, "\"...\"", |input| RuleSyntax::parse(input, form))?;
                self.rules.push(Rule { syntax, variant: Some(self.variants.len()) });
            } else if attribute.name == "lexer" {
                return Err(Error::over(
                    &attribute.tokens,
                    "`#[lexer]` belongs on the enum\nhelp: on a variant, write `#[token]` or `#[regex]`",
                ));
            }
        }
        let field = match &variant.fields {
            Fields::None => None,
            Fields::One(field) => Some(field.clone()),
            _ if self.rules.len() == rules_before => None,
            Fields::Other(fields) => {
                let message = "a variant with a rule has one unnamed field at most\nhelp: hold a tuple or a struct in one field, and build it in a callback";
                return Err(Error::over(fields, message));
            }
        };
        self.variants.push(Variant { name: variant.name.clone().into(), field });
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
            if !self.modes.iter().any(|known| mode.to_string() == *known) {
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
        if let Some(unknown) = pushed().find(|&mode| !known.iter().any(|known| mode.to_string() == *known)) {
            return Err(spelling::unknown("mode", unknown, &known));
        }
        match named().find(|&mode| {
            mode.to_string() != "default" && !pushed().any(|other| other.to_string() == mode.to_string())
        }) {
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
    match attribute.name.as_str() {
        "token" => Some(Form::Literal),
        "regex" => Some(Form::Pattern),
        _ => None,
    }
}

fn arguments<T>(
    attribute: &Attribute,
    example: &str,
    parse: impl FnOnce(&mut Input) -> Result<T>,
) -> Result<T> {
    let Some(arguments) = &attribute.arguments else {
        let message =
            format!("expected arguments in parentheses\nhelp: write `#[{}({example})]`", attribute.name);
        return Err(Error::over(&attribute.tokens, message));
    };
    let input = &mut Input::inside(arguments);
    parse(input).and_then(|value| input.finish().map(|()| value))
}

/// Reads `= Type` or `= path` after `name`.
fn type_after(name: &Ident, input: &mut Input, example: &str) -> Result<TokenStream> {
    equals(name, input, example)?;
    if input.is_empty() || input.has(",") || input.clone().has_literal() {
        return Err(input.error(format!("expected a type or a path\nhelp: write `{name} = {example}`")));
    }
    Ok(input.until(&[","]))
}
