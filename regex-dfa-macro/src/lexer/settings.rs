//! What `#[lexer(...)]` says.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use regex_dfa_compiler::construction::{Budget, Composition, Dialect, Flags, Haystack, Options, Subpatterns};
use regex_dfa_compiler::sorted::SortedSet;
use regex_dfa_tables::lexer::Unmatched;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::parse::discouraged::Speculative;
use syn::{Error, Lifetime, Result, Token, Type, parenthesized, token};

use super::attributes::{Form, Literal, RuleSyntax, comma, foreign, option_name};
use super::callback::Callback;
use crate::arguments::{
    boolean, choice, construction_option, crate_option, dialect, eat, equals, finish, flag, new_name,
    repeated, value_after,
};

const NAMES: &[&str] = &[
    "skip",
    "subpattern",
    "error",
    "extras",
    "modes",
    "peek",
    "crate",
    "bytes",
    "syntax",
    "unmatched",
    "bom",
    "type",
    "lifetime",
    "compat",
    "max_states",
    "max_work",
];

pub(super) enum SourceLifetime {
    Named(Lifetime),
    /// Only `none` is valid.
    Word(Ident),
}

#[derive(Default)]
pub(super) struct Settings {
    pub is_logos: bool,
    pub crate_path: Option<TokenStream>,
    pub error: Option<Type>,
    pub error_callback: Option<Callback>,
    pub extras: Option<Type>,
    /// The name of the enum of modes to define.
    pub mode_enum: Option<Ident>,
    pub has_peek: bool,
    pub options: Options,
    pub skips: Vec<RuleSyntax>,
    pub subpatterns: Vec<(Ident, Literal)>,
    /// The concrete type for each of some parameters.
    pub types: Vec<(Ident, Type)>,
    pub lifetime: Option<SourceLifetime>,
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

    /// The flags that a rule's pattern starts out with.
    pub(super) fn flags(&self, rule: &RuleSyntax) -> Result<Flags> {
        // A token has been escaped in the default syntax.
        let own = if rule.literal.token_len.is_some() { Some(Dialect::Rust) } else { rule.dialect };
        let dialect = own.unwrap_or(self.options.flags().dialect);
        Ok(Flags {
            dialect,
            case: rule.case,
            is_unicode: self.is_unicode(&rule.literal)?,
            ..Flags::of(self.options.input)
        })
    }

    pub(super) fn defined_subpatterns(&self, budget: &mut Budget) -> Result<Subpatterns> {
        let composition = if self.is_logos { Composition::Text } else { Composition::Trees };
        let mut subpatterns = Subpatterns::new(self.options.input, composition);
        for (name, literal) in &self.subpatterns {
            let (name, is_unicode) = (name.unraw().to_string(), self.is_unicode(literal)?);
            let flags = Flags { is_unicode, ..self.options.flags() };
            if self.is_logos && (flags.dialect == Dialect::Pcre) {
                return Err(Error::new(
                    literal.pattern.span,
                    "`compat = logos` pastes subpatterns in the default syntax\nhelp: remove `compat = logos`, or write the subpattern out",
                ));
            }
            let defined = subpatterns.define(&name, &literal.pattern.value, flags, budget);
            defined.map_err(|error| literal.pattern.error(error))?;
        }
        Ok(subpatterns)
    }

    fn is_unicode(&self, literal: &Literal) -> Result<bool> {
        match (self.is_logos, self.options.input) {
            (true, _) => Ok(!literal.is_bytes),
            (false, Haystack::Text) if literal.is_bytes => Err(Error::new(
                literal.pattern.span,
                "a byte string needs a byte lexer\nhelp: add `#[lexer(bytes)]` to the enum, or drop the `b`",
            )),
            (false, input) => Ok(input == Haystack::Text),
        }
    }

    /// Whether there is a `type`, even a faulty one.
    pub(super) fn names_types(&self) -> bool {
        self.given.contains(&"type".to_owned())
    }

    /// Reads the list in one attribute. It reads on after a mistake, lest a missing type cause more errors.
    pub(super) fn read(&mut self, input: ParseStream) -> Result<()> {
        let mut first = Ok(());
        while !input.is_empty() {
            let result = self.named_setting(input).and_then(|()| comma(input).map(drop));
            if result.is_err() {
                skip_to_comma(input);
                eat(input, Token![,]);
            }
            first = first.and(result);
        }
        first
    }

    /// What is wrong with the settings as a whole.
    pub(super) fn conflict(&mut self) -> Option<Error> {
        self.mark_in_bytes.take().filter(|_| self.options.input == Haystack::Bytes)
    }

    fn named_setting(&mut self, input: ParseStream) -> Result<()> {
        let name = option_name(input, NAMES, &["utf8", "export_dir"])?;
        let word = name.to_string();
        let is_repeatable = ["skip", "subpattern", "type"].contains(&word.as_str());
        if !self.given.insert(word) && !is_repeatable {
            return Err(repeated(&name));
        }
        self.setting(&name, input)
    }

    fn setting(&mut self, name: &Ident, input: ParseStream) -> Result<()> {
        match name.to_string().as_str() {
            "skip" if input.peek(token::Paren) => {
                let inner;
                parenthesized!(inner in input);
                self.skips.push(RuleSyntax::parse(&inner, Form::Pattern, self.is_logos)?);
            }
            "skip" => {
                eat(input, Token![=]);
                self.skips.push(RuleSyntax::bare(input, Form::Pattern)?);
            }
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
            "error" if input.peek(token::Paren) => {
                let inner;
                parenthesized!(inner in input);
                self.error_with_callback(&inner)?;
            }
            "error" => self.error = Some(type_after(name, input, "MyError")?),
            "extras" => self.extras = Some(type_after(name, input, "MyState")?),
            "modes" => self.mode_enum = Some(value_after(name, input, "Mode", |input| input.parse())?),
            "peek" => self.has_peek = flag(name, input).map(|()| true)?,
            "crate" => self.crate_path = Some(crate_option(name, input)?),
            "lifetime" => {
                self.lifetime = Some(value_after(name, input, "'s", |input| {
                    input
                        .parse()
                        .map(SourceLifetime::Named)
                        .or_else(|_| input.parse().map(SourceLifetime::Word))
                })?);
            }
            "syntax" => self.options.notation = dialect(name, input)?.into(),
            "compat" => {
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
                skip_to_comma(input);
                self.foreign = Some(foreign(name, "remove it"));
            }
            _ => construction_option(name, input, &mut self.options)?,
        }
        Ok(())
    }

    fn error_with_callback(&mut self, input: ParseStream) -> Result<()> {
        let missing = input.error("expected the error type\nhelp: write `error(MyError, callback)`");
        let error: Type = input.parse().map_err(|_| missing)?;
        self.error = Some(error.clone());
        if comma(input)? {
            // It stands in for a faulty callback, so that the type is not asked for a conversion too.
            self.error_callback = Some(Callback(quote!(|_| -> #error { ::core::unreachable!() })));
            let named = input.fork();
            if named.parse::<Ident>().is_ok_and(|name| name == "callback") && eat(&named, Token![=]) {
                input.advance_to(&named);
            }
            self.error_callback = Some(Callback::parse(input)?);
            eat(input, Token![,]);
        }
        finish(input)
    }
}

/// Whether the list in an attribute has `compat`. A misspelt value can mean nothing but `logos`.
pub(super) fn has_compat(input: ParseStream) -> Result<bool> {
    let mut is_found = false;
    while !input.is_empty() {
        is_found |= input.cursor().ident().is_some_and(|(name, _)| name == "compat");
        skip_to_comma(input);
        eat(input, Token![,]);
    }
    Ok(is_found)
}

/// Passes over the rest of a setting. A comma in a type does not end it.
fn skip_to_comma(input: ParseStream) {
    while !input.is_empty() && !input.peek(Token![,]) {
        let ahead = input.fork();
        if eat(&ahead, Token![=]) && ahead.parse::<Type>().is_ok() {
            input.advance_to(&ahead);
        } else if !eat(input, Token![=]) && input.call(Ident::parse_any).is_err() {
            input.parse::<TokenTree>().ok();
        }
    }
}

fn type_after(name: &Ident, input: ParseStream, example: &str) -> Result<Type> {
    value_after(name, input, example, |input| input.parse())
}
