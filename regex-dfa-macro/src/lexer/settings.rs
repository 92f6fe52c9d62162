//! What `#[lexer(...)]` says.

use proc_macro::{Delimiter, Ident, TokenStream};
use regex_dfa_compiler::construction::{Haystack, Options};
use regex_dfa_compiler::sorted::SortedSet;
use regex_dfa_tables::lexer::Unmatched;

use super::attributes::{Form, Literal, RuleSyntax, callback, comma, foreign, option_name};
use crate::arguments::{boolean, choice, construction_option, equals, new_name, repeated};
use crate::tokens::{Error, Input, Result, template};

const NAMES: &[&str] = &[
    "skip",
    "subpattern",
    "error",
    "extras",
    "crate",
    "bytes",
    "unmatched",
    "bom",
    "type",
    "lifetime",
    "compat",
    "max_states",
    "max_work",
];

#[derive(Default)]
pub(super) struct Settings {
    pub is_logos: bool,
    pub crate_path: Option<TokenStream>,
    pub error: Option<TokenStream>,
    pub error_callback: Option<TokenStream>,
    pub extras: Option<TokenStream>,
    pub options: Options,
    pub skips: Vec<RuleSyntax>,
    pub subpatterns: Vec<(Ident, Literal)>,
    /// The concrete type for each of some parameters.
    pub types: Vec<(Ident, TokenStream)>,
    /// The source's lifetime, or `none`.
    pub lifetime: Option<TokenStream>,
    /// As [`RuleSyntax::foreign`].
    pub foreign: Option<Error>,
    unmatched: Option<Unmatched>,
    skips_mark: Option<bool>,
    /// The error for `bom = skip`, which holds in a byte lexer.
    mark_in_bytes: Option<Error>,
    given: SortedSet<String>,
}

impl Settings {
    pub(super) fn unmatched(&self) -> Unmatched {
        self.unmatched.unwrap_or(if self.is_logos { Unmatched::Attempt } else { Unmatched::Char })
    }

    pub(super) fn skips_mark(&self) -> bool {
        self.skips_mark.unwrap_or(!self.is_logos)
    }

    /// Whether there is a `type`, even a faulty one.
    pub(super) fn names_types(&self) -> bool {
        self.given.contains(&"type".to_owned())
    }

    /// Reads the list in one attribute. It reads on after a mistake, lest a missing type cause more errors.
    pub(super) fn read(&mut self, input: &mut Input) -> Result<()> {
        let mut first = Ok(());
        while !input.is_empty() {
            let result = self.named_setting(input).and_then(|()| comma(input).map(drop));
            if result.is_err() {
                input.until(&[","]);
                input.eat(",");
            }
            first = first.and(result);
        }
        first
    }

    /// What is wrong with the settings as a whole.
    pub(super) fn conflict(&mut self) -> Option<Error> {
        self.mark_in_bytes.take().filter(|_| self.options.input == Haystack::Bytes)
    }

    fn named_setting(&mut self, input: &mut Input) -> Result<()> {
        let name = option_name(input, NAMES, &["utf8", "export_dir"])?;
        let word = name.to_string();
        let is_repeatable = ["skip", "subpattern", "type"].contains(&word.as_str());
        if !self.given.insert(word) && !is_repeatable {
            return Err(repeated(&name));
        }
        self.setting(&name, input)
    }

    fn setting(&mut self, name: &Ident, input: &mut Input) -> Result<()> {
        match name.to_string().as_str() {
            "skip" => self.skips.push(match input.group(Delimiter::Parenthesis) {
                Some(inner) => RuleSyntax::parse(&mut Input::inside(&inner), Form::Pattern)?,
                None => {
                    input.eat("=");
                    RuleSyntax::bare(input, Form::Pattern)?
                }
            }),
            "subpattern" => {
                let name = new_name("subpattern", input, &self.subpatterns, "digit = \"[0-9]\"")?;
                equals(&name, input, "\"[0-9]\"")?;
                self.subpatterns.push((name, Literal::parse(input, Form::Pattern)?));
            }
            "type" => {
                let name = new_name("type", input, &self.types, "N = u16")?;
                let concrete = type_after(&name, input, "u16").map_err(|_| {
                    Error::new(name.span(), format!("`{name}` needs a type\nhelp: write `type {name} = u16`"))
                })?;
                self.types.push((name, concrete));
            }
            "error" => match input.group(Delimiter::Parenthesis) {
                Some(inner) => self.error_with_callback(&mut Input::inside(&inner))?,
                None => self.error = Some(type_after(name, input, "MyError")?),
            },
            "extras" => self.extras = Some(type_after(name, input, "MyState")?),
            "crate" => self.crate_path = Some(type_after(name, input, "::regex_dfa")?),
            "lifetime" => self.lifetime = Some(type_after(name, input, "'s")?),
            "compat" => {
                // A misspelling can mean nothing else.
                self.is_logos = true;
                choice(name, input, &[("logos", ())])?;
            }
            "bom" => {
                let skips = choice(name, input, &[("skip", true), ("keep", false)])?;
                let message =
                    "a byte lexer keeps every byte\nhelp: remove this, and match the mark with a `skip` rule";
                self.skips_mark = Some(skips);
                self.mark_in_bytes = skips.then(|| Error::new(name.span(), message));
            }
            "unmatched" => {
                let choices =
                    [("char", Unmatched::Char), ("attempt", Unmatched::Attempt), ("run", Unmatched::Run)];
                self.unmatched = Some(choice(name, input, &choices)?);
            }
            "utf8" => {
                if !boolean(name, input)? {
                    self.options.input = Haystack::Bytes;
                }
                self.foreign = Some(foreign(name, "write `bytes` for a lexer of bytes"));
            }
            "export_dir" => {
                input.until(&[","]);
                self.foreign = Some(foreign(name, "remove it"));
            }
            _ => construction_option(name, input, &mut self.options)?,
        }
        Ok(())
    }

    fn error_with_callback(&mut self, input: &mut Input) -> Result<()> {
        if input.is_empty() || input.clone().has_literal() || input.has("|") {
            return Err(input.error("expected the error type\nhelp: write `error(MyError, callback)`"));
        }
        let error = input.until(&[","]);
        self.error = Some(error.clone());
        if comma(input)? {
            // It stands in for a faulty callback, so that the type is not asked for a conversion too.
            self.error_callback = Some(template!([error] |_| -> #error { ::core::unreachable!() }));
            let mut named = input.clone();
            if named.keyword("callback").is_some() && named.eat("=") {
                *input = named;
            }
            self.error_callback = Some(callback(input)?);
            input.eat(",");
        }
        input.finish()
    }
}

/// Reads `= Type` or `= path` after `name`.
fn type_after(name: &Ident, input: &mut Input, example: &str) -> Result<TokenStream> {
    equals(name, input, example)?;
    if input.is_empty() || input.has(",") || input.clone().has_literal() {
        return Err(input.error(format!("expected a type or a path\nhelp: write `{name} = {example}`")));
    }
    Ok(input.until(&[","]))
}
