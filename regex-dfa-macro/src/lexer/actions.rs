//! What each action does: the part of the output that holds the user's callbacks.
//!
//! Actions are numbered so that the plain ones follow the variants' order. The optimiser can then
//! turn an action into its token without a branch.

use proc_macro::{Ident, Literal, Span, TokenStream, TokenTree};
use regex_dfa_compiler::lexer::ActionId;
use regex_dfa_compiler::sorted::SortedSet;

use super::attributes::Switch;
use super::definition::{Definition, Rule, Variant};
use crate::tokens::{span_of, template};

pub(super) fn skip_id(definition: &Definition) -> ActionId {
    ActionId(definition.variants.len() as u32 + 1)
}

pub(super) fn id(definition: &Definition, index: usize) -> ActionId {
    let rule = &definition.rules[index];
    match rule.variant {
        _ if !is_plain(rule) => ActionId(skip_id(definition).0 + 1 + index as u32),
        Some(variant) => ActionId(variant as u32 + 1),
        None => skip_id(definition),
    }
}

fn is_plain(rule: &Rule) -> bool {
    rule.syntax.callback.is_none() && rule.syntax.switch.is_none()
}

fn number(id: ActionId) -> TokenTree {
    Literal::u32_unsuffixed(id.0).into()
}

/// A variable that the user's code cannot see.
pub(super) fn local(name: &str) -> TokenTree {
    Ident::new(&format!("__{name}"), Span::mixed_site()).into()
}

pub(super) struct Printer<'a> {
    pub definition: &'a Definition,
    pub rt: &'a TokenStream,
    pub lexer: &'a TokenTree,
}

impl Printer<'_> {
    /// The token of a plain `action`.
    pub(super) fn plain(&self, action: &TokenTree) -> TokenStream {
        let definition = self.definition;
        let plain: SortedSet<_> =
            definition.rules.iter().filter(|rule| is_plain(rule)).filter_map(|rule| rule.variant).collect();
        let mut arms =
            if plain.is_empty() { template!([] _ => ::core::unreachable!()) } else { TokenStream::new() };
        for (place, &variant) in plain.iter().enumerate() {
            let id = if place + 1 == plain.len() {
                template!([] _)
            } else {
                number(ActionId(variant as u32 + 1)).into()
            };
            let token = self.token(&definition.variants[variant]);
            arms.extend(template!([id, token] #id => #token,));
        }
        template!([action, arms] match #action { #arms })
    }

    pub(super) fn dispatch(&self, action: &TokenTree, is_partial: &TokenTree) -> TokenStream {
        let Self { definition, rt, lexer } = *self;
        let (skip, lifetime, mut arms) =
            (number(skip_id(definition)), &definition.generics.lifetime, TokenStream::new());
        if !definition.variants.is_empty() {
            arms = template!([skip, rt, lifetime, lexer, action] 1..#skip => #rt::Outcome::Emit(<Self as #rt::Tokens<#lifetime>>::lex_plain(#lexer, #action)),);
        }
        for (index, rule) in definition.rules.iter().enumerate().filter(|(_, rule)| !is_plain(rule)) {
            let (id, switch, outcome) =
                (number(id(definition, index)), self.switch(rule), self.outcome(rule));
            arms.extend(template!([id, lexer, is_partial, rt, switch, outcome] #id => #lexer.guarded(#is_partial, #rt::Switch::#switch, |#lexer| #outcome),));
        }
        let mut no_match = template!([rt] #rt::Outcome::Fault(#rt::LexErrorKind::NoMatch));
        if definition.settings.error_callback.is_some() {
            no_match = template!([lexer, is_partial, rt, no_match] #lexer.guarded(#is_partial, #rt::Switch::Stay, |_| #no_match));
        }
        template! {
            [action, arms, skip, rt, no_match]
            use __regex_dfa::AnyResult as _;
            match #action { #arms #skip => #rt::Outcome::Skip, _ => #no_match }
        }
    }

    /// The user's error for the current span.
    pub(super) fn fault(&self, kind: &TokenTree) -> TokenStream {
        let (settings, lexer) = (&self.definition.settings, self.lexer);
        match (&settings.error_callback, &settings.error) {
            (Some(given), _) => {
                let callback = self.callback(given);
                template!(span_of(given) => [lexer, callback] #lexer.call_for_error(#callback))
            }
            (None, Some(error)) if settings.is_logos => {
                template!([error] <#error as ::core::default::Default>::default())
            }
            (None, None) if settings.is_logos => template!([] ::core::default::Default::default()),
            _ => template!([lexer, kind] #lexer.converted_error(#kind)),
        }
    }

    /// A function is called through a closure, so that it may take the lexer by shared reference.
    fn callback(&self, given: &TokenStream) -> TokenStream {
        let (text, lexer) = (given.to_string(), self.lexer);
        let is_path = !text.contains(['|', '(', '{', '[']);
        let parameter_type = text.strip_prefix('|').and_then(|rest| rest.split('|').next()?.split_once(':'));
        let takes_shared = parameter_type
            .and_then(|(_, kind)| kind.trim().strip_prefix('&'))
            .is_some_and(|kind| !kind.contains("mut "));
        if is_path {
            // It counts as generated, so that no lint calls it redundant.
            template!(Span::call_site().located_at(span_of(given)) => [lexer, given] |#lexer| #given(#lexer))
        } else if takes_shared {
            template!([lexer, given] |#lexer| (#given)(#lexer))
        } else {
            given.clone()
        }
    }

    /// The variant's name counts as generated, so that a deprecated one draws no warning.
    fn constructor(variant: &Variant) -> TokenStream {
        let mut name = TokenTree::from(variant.name.clone());
        name.set_span(Span::call_site().located_at(name.span()));
        template!([name] Self::#name)
    }

    /// The token of a variant that needs no callback.
    fn token(&self, variant: &Variant) -> TokenStream {
        let (rt, lexer, constructor) = (self.rt, self.lexer, Self::constructor(variant));
        let Some(written) = &variant.field else { return constructor };
        let field = self.definition.generics.concrete(written);
        template!(span_of(written) => [constructor, rt, field, lexer] #constructor(#rt::hold::<#field, _>(#lexer.slice())))
    }

    fn outcome(&self, rule: &Rule) -> TokenStream {
        let (rt, lexer) = (self.rt, self.lexer);
        let variant = rule.variant.map(|variant| &self.definition.variants[variant]);
        let plain = || match variant.map(|variant| self.token(variant)) {
            Some(token) => template!([rt, token] #rt::Outcome::Emit(#token)),
            None => template!([rt] #rt::Outcome::Skip),
        };
        let Some(given) = &rule.syntax.callback else { return plain() };
        let (span, callback) = (span_of(given), self.callback(given));
        match variant {
            Some(variant @ Variant { field: Some(field), .. }) => {
                let (field, constructor) =
                    (self.definition.generics.concrete(field), Self::constructor(variant));
                template!(span => [lexer, field, callback, constructor] #lexer.call_for_value::<#field, _>(#callback).into_outcome(#constructor))
            }
            _ => {
                let plain = plain();
                template!(span => [lexer, callback, plain] #lexer.call_for_token(#callback, #plain))
            }
        }
    }

    fn switch(&self, rule: &Rule) -> TokenStream {
        let text = match &rule.syntax.switch {
            None => "Stay".into(),
            Some(Switch::Pop) => "Pop".into(),
            Some(Switch::Push(mode)) => format!("Push({})", self.definition.mode_number(mode)),
            Some(Switch::Goto(mode)) => format!("Goto({})", self.definition.mode_number(mode)),
        };
        text.parse().expect("these are tokens")
    }
}
