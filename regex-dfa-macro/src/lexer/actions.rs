//! The `Lex` implementation: the part of the output that holds the user's types and callbacks.
//!
//! Actions are numbered so that the plain ones follow the variants' order. The optimiser can then
//! turn an action into its token without a branch.

use proc_macro::{Ident, Literal, Span, TokenStream, TokenTree};
use regex_dfa_compiler::construction::Haystack;
use regex_dfa_compiler::lexer::ActionId;
use regex_dfa_compiler::sorted::SortedSet;

use super::attributes::Switch;
use super::definition::{Definition, Rule, Variant};
use crate::tokens::{Item, Parameter, ParameterKind, span_of, template};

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

pub(super) fn implementation(input: &Item, definition: &Definition, failure_words: usize) -> TokenStream {
    let (name, visibility, crate_path) =
        (TokenTree::from(input.name.clone()), &input.visibility, &definition.crate_path);
    let rt = template!([crate_path] #crate_path::__private);
    let own_lifetime = input.parameters.first().filter(|first| first.kind == ParameterKind::Lifetime);
    let lifetime = own_lifetime.map_or_else(|| template!([] 'source), |own| own.name.clone());
    let added_lifetime =
        if own_lifetime.is_none() { template!([lifetime] #lifetime,) } else { TokenStream::new() };
    let list = |part: &dyn Fn(usize, &Parameter) -> TokenStream| -> TokenStream {
        input
            .parameters
            .iter()
            .enumerate()
            .flat_map(|(index, parameter)| [part(index, parameter), template!([],)])
            .collect()
    };
    let (parameters, arguments) = (list(&|_, one| one.declaration.clone()), list(&|_, one| one.name.clone()));
    let rebound = list(&|index, one| {
        if index == 0 && own_lifetime.is_some() { template!([] 'other) } else { one.name.clone() }
    });
    let (bounds, failure_words) =
        (&input.predicates, TokenTree::from(Literal::usize_unsuffixed(failure_words)));
    let primitive = template!([] ::core::primitive);
    let source = if definition.options.input == Haystack::Text {
        template!([primitive] #primitive::str)
    } else {
        template!([primitive] [#primitive::u8])
    };
    let error =
        definition.error.as_ref().map_or(template!([rt] #rt::LexError), |error| template!([error] #error));
    let extras = definition.extras.as_ref().map_or(template!([]()), |extras| template!([extras] #extras));
    let (lexer, action, text, state, at) =
        (local("lexer"), local("action"), local("source"), local("extras"), local("at"));
    let window = local("window");
    let act = Printer { definition, rt: &rt, lexer: &lexer }.dispatch(&action);
    template! {
        [added_lifetime, parameters, rt, lifetime, name, arguments, bounds, source, error, extras, rebound, primitive, failure_words, text, at, state, window, lexer, action, act, visibility]
        #[automatically_derived]
        impl<#added_lifetime #parameters> #rt::Lex<#lifetime> for #name <#arguments> where #bounds {
            type Source = #source;
            type Error = #error;
            type Extras = #extras;
            type At<'other> = #name<#rebound>;
            type Failures = [#primitive::u64; #failure_words];
            const NO_FAILURES: [#primitive::u64; #failure_words] = [0; #failure_words];
            const GRAMMAR: &'static #rt::Grammar<'static> = &generated::GRAMMAR;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn scan(#text: &[#primitive::u8], #at: #primitive::usize, #state: #primitive::usize, #window: &#rt::Window) -> #rt::Hit {
                generated::scan(#text, #at, #state, #window)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn act(#lexer: &mut #rt::Lexer<#lifetime, Self>, #action: #primitive::usize) -> #rt::Outcome<Self, #error> {
                #act
            }
        }

        #[allow(dead_code)]
        impl<#parameters> #name <#arguments> where #bounds {
            /// The tokens of `source`.
            #visibility fn lexer<#added_lifetime>(#text: &#lifetime #source) -> #rt::Lexer<#lifetime, Self>
            where
                for<'any> #extras: ::core::default::Default,
            {
                #rt::Lexer::with_extras(#text, ::core::default::Default::default())
            }

            /// The tokens of `source`, with the user's state given.
            #visibility fn lexer_with_extras<#added_lifetime>(#text: &#lifetime #source, #state: #extras) -> #rt::Lexer<#lifetime, Self> {
                #rt::Lexer::with_extras(#text, #state)
            }
        }
    }
}

fn local(name: &str) -> TokenTree {
    Ident::new(&format!("__{name}"), Span::mixed_site()).into()
}

struct Printer<'a> {
    definition: &'a Definition,
    rt: &'a TokenStream,
    lexer: &'a TokenTree,
}

impl Printer<'_> {
    fn dispatch(&self, action: &TokenTree) -> TokenStream {
        let (definition, rt) = (self.definition, self.rt);
        let number = |id: ActionId| TokenTree::from(Literal::u32_unsuffixed(id.0));
        let plain: SortedSet<_> =
            definition.rules.iter().filter(|rule| is_plain(rule)).filter_map(|rule| rule.variant).collect();
        let plain_arms = plain.iter().enumerate().map(|(place, &variant)| {
            let (id, token) =
                (number(ActionId(variant as u32 + 1)), self.token(&definition.variants[variant]));
            if place + 1 == plain.len() {
                template!([token] _ => #token,)
            } else {
                template!([id, token] #id => #token,)
            }
        });
        let plain_arms: TokenStream = plain_arms.collect();
        let skip = number(skip_id(definition));
        let plain = (!plain.is_empty())
            .then(|| template!([skip, rt, action, plain_arms] 1..#skip => #rt::Outcome::Emit(match #action { #plain_arms }),)).unwrap_or_default();
        let others =
            definition.rules.iter().enumerate().filter(|(_, rule)| !is_plain(rule)).map(|(index, rule)| {
                let (id, outcome) = (number(id(definition, index)), self.outcome(rule));
                template!([id, outcome] #id => { #outcome })
            });
        let others: TokenStream = others.collect();
        template! {
        [action, plain, skip, rt, others]
            match #action {
                #plain
                #skip => #rt::Outcome::Skip,
                #others
                _ => #rt::Outcome::NO_MATCH,
            }
        }
    }

    /// The token of a variant that needs no callback.
    fn token(&self, Variant { name, field }: &Variant) -> TokenStream {
        let (rt, lexer) = (self.rt, self.lexer);
        match field {
            None => template!([name] Self::#name),
            Some(field) => {
                template!(span_of(field) => [name, rt, field, lexer] Self::#name(#rt::hold::<#field, _>(#lexer.slice())))
            }
        }
    }

    fn outcome(&self, rule: &Rule) -> TokenStream {
        let (rt, lexer, result) = (self.rt, self.lexer, local("result"));
        let variant = rule.variant.map(|variant| &self.definition.variants[variant]);
        let plain = || match variant.map(|variant| self.token(variant)) {
            Some(token) => template!([rt, token] #rt::Outcome::Emit(#token)),
            None => template!([rt] #rt::Outcome::Skip),
        };
        let outcome = match (&rule.syntax.callback, variant) {
            (None, _) => plain(),
            (Some(callback), Some(Variant { name, field: Some(field) })) => {
                let span = span_of(callback);
                template!(span => [lexer, field, callback, name] #lexer.call_for_value::<#field, _>(#callback, Self::#name))
            }
            (Some(callback), _) => {
                let plain = plain();
                template!(span_of(callback) => [lexer, callback, plain] #lexer.call_for_token(#callback, #plain))
            }
        };
        let switch = match &rule.syntax.switch {
            None => return outcome,
            Some(Switch::Pop) => template!([] Pop),
            Some(Switch::Push(mode)) => {
                let mode = TokenTree::from(Literal::u8_unsuffixed(self.definition.mode_number(mode)));
                template!([mode] Push(#mode))
            }
        };
        template!([result, outcome, lexer, rt, switch] let #result = #outcome; #lexer.switch(#result, #rt::Switch::#switch))
    }
}
