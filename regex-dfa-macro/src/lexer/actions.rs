//! The `Lex` implementation: the part of the output that holds the user's types and callbacks.
//!
//! Actions are numbered so that the plain ones follow the variants' order. The optimiser can then
//! turn an action into its token without a branch.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use regex_dfa_compiler::construction::Input;
use regex_dfa_compiler::lexer::ActionId;
use regex_dfa_compiler::sorted::SortedSet;
use syn::spanned::Spanned;
use syn::{DeriveInput, GenericParam, Ident, Lifetime};

use super::attributes::Switch;
use super::definition::{Definition, Rule, Variant};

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

pub(super) fn implementation(
    input: &DeriveInput,
    definition: &Definition,
    failure_words: usize,
) -> TokenStream {
    let (name, visibility, crate_path) = (&input.ident, &input.vis, &definition.crate_path);
    let rt = quote!(#crate_path::__private);
    let own_lifetime = input.generics.lifetimes().next().map(|first| &first.lifetime);
    let lifetime = own_lifetime.cloned().unwrap_or_else(|| Lifetime::new("'source", Span::call_site()));
    let added_lifetime = own_lifetime.is_none().then(|| quote!(#lifetime,));
    let (generics, type_generics, bounds) = input.generics.split_for_impl();
    let parameters = generics_without_brackets(quote!(#generics));
    let rebound = input.generics.params.iter().enumerate().map(|(index, parameter)| match parameter {
        GenericParam::Lifetime(_) if index == 0 => quote!('other),
        GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => quote!(#lifetime),
        GenericParam::Type(syn::TypeParam { ident, .. })
        | GenericParam::Const(syn::ConstParam { ident, .. }) => quote!(#ident),
    });
    let primitive = quote!(::core::primitive);
    let source = if definition.options.input == Input::Text {
        quote!(#primitive::str)
    } else {
        quote!([#primitive::u8])
    };
    let error = definition.error.as_ref().map_or(quote!(#rt::LexError), |error| quote!(#error));
    let extras = definition.extras.as_ref().map_or(quote!(()), |extras| quote!(#extras));
    let (lexer, action, text, state, at) =
        (local("lexer"), local("action"), local("source"), local("extras"), local("at"));
    let window = local("window");
    let act = Printer { definition, rt: &rt, lexer: &lexer }.dispatch(&action);
    quote! {
        #[automatically_derived]
        impl<#added_lifetime #parameters> #rt::Lex<#lifetime> for #name #type_generics #bounds {
            type Source = #source;
            type Error = #error;
            type Extras = #extras;
            type At<'other> = #name<#(#rebound),*>;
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
        impl #generics #name #type_generics #bounds {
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

fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

fn generics_without_brackets(generics: TokenStream) -> TokenStream {
    let mut tokens: Vec<_> = generics.into_iter().skip(1).collect();
    tokens.pop();
    tokens.into_iter().collect()
}

struct Printer<'a> {
    definition: &'a Definition,
    rt: &'a TokenStream,
    lexer: &'a Ident,
}

impl Printer<'_> {
    fn dispatch(&self, action: &Ident) -> TokenStream {
        let (definition, rt) = (self.definition, self.rt);
        let number = |id: ActionId| Literal::u32_unsuffixed(id.0);
        let plain: SortedSet<_> =
            definition.rules.iter().filter(|rule| is_plain(rule)).filter_map(|rule| rule.variant).collect();
        let plain_arms = plain.iter().enumerate().map(|(place, &variant)| {
            let (id, token) =
                (number(ActionId(variant as u32 + 1)), self.token(&definition.variants[variant]));
            if place + 1 == plain.len() { quote!(_ => #token) } else { quote!(#id => #token) }
        });
        let skip = number(skip_id(definition));
        let plain = (!plain.is_empty())
            .then(|| quote!(1..#skip => #rt::Outcome::Emit(match #action { #(#plain_arms,)* }),));
        let others =
            definition.rules.iter().enumerate().filter(|(_, rule)| !is_plain(rule)).map(|(index, rule)| {
                let (id, outcome) = (number(id(definition, index)), self.outcome(rule));
                quote!(#id => { #outcome })
            });
        quote! {
            match #action {
                #plain
                #skip => #rt::Outcome::Skip,
                #(#others)*
                _ => #rt::Outcome::NO_MATCH,
            }
        }
    }

    /// The token of a variant that needs no callback.
    fn token(&self, Variant { name, field }: &Variant) -> TokenStream {
        let (rt, lexer) = (self.rt, self.lexer);
        match field {
            None => quote!(Self::#name),
            Some(field) => {
                quote_spanned!(field.span()=> Self::#name(#rt::hold::<#field, _>(#lexer.slice())))
            }
        }
    }

    fn outcome(&self, rule: &Rule) -> TokenStream {
        let (rt, lexer, result) = (self.rt, self.lexer, local("result"));
        let variant = rule.variant.map(|variant| &self.definition.variants[variant]);
        let plain = || match variant.map(|variant| self.token(variant)) {
            Some(token) => quote!(#rt::Outcome::Emit(#token)),
            None => quote!(#rt::Outcome::Skip),
        };
        let outcome = match (&rule.syntax.callback, variant) {
            (None, _) => plain(),
            (Some(callback), Some(Variant { name, field: Some(field) })) => {
                let span = callback.span();
                quote_spanned!(span=> #lexer.call_for_value::<#field, _>(#callback, Self::#name))
            }
            (Some(callback), _) => {
                let plain = plain();
                quote_spanned!(callback.span()=> #lexer.call_for_token(#callback, #plain))
            }
        };
        let switch = match &rule.syntax.switch {
            None => return outcome,
            Some(Switch::Pop) => quote!(Pop),
            Some(Switch::Push(mode)) => {
                let mode = self.definition.mode_number(mode);
                quote!(Push(#mode))
            }
        };
        quote!(let #result = #outcome; #lexer.switch(#result, #rt::Switch::#switch))
    }
}
