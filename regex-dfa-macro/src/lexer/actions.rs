//! What each action does: the part of the output that holds the user's callbacks.
//!
//! Actions are numbered so that the plain ones follow the variants' order. The optimiser can then
//! turn an action into its token without a branch.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};
use regex_dfa_compiler::lexer::ActionId;
use regex_dfa_compiler::sorted::SortedSet;
use syn::ExprPath;
use syn::spanned::Spanned;

use super::attributes::Switch;
use super::definition::{Definition, Rule, Variant};
use super::fields::Splits;
use crate::hygiene::{generated_name, local};

pub(super) fn skip_id(definition: &Definition) -> ActionId {
    ActionId(definition.variants.len() as u32 + 1)
}

pub(super) fn id(definition: &Definition, index: usize) -> ActionId {
    let rule = &definition.rules[index];
    match rule.variant {
        _ if !is_plain(definition, rule) => ActionId(skip_id(definition).0 + 1 + index as u32),
        Some(variant) => ActionId(variant as u32 + 1),
        None => skip_id(definition),
    }
}

pub(super) fn is_plain(definition: &Definition, rule: &Rule) -> bool {
    rule.syntax.callback.is_none() && rule.syntax.switch.is_none() && definition.record(rule).is_none()
}

fn number(id: ActionId) -> Literal {
    Literal::u32_unsuffixed(id.0)
}

pub(super) struct Printer<'a> {
    pub definition: &'a Definition,
    pub splits: &'a Splits,
    pub rt: &'a TokenStream,
    pub lexer: &'a Ident,
}

impl Printer<'_> {
    /// The token of a plain `action`.
    ///
    /// The optimiser turns a `match` into a look-up only if its arms differ in nothing but their tag. So there is
    /// one for the variants that hold the text, and one for the others.
    pub(super) fn plain(&self, action: &Ident) -> TokenStream {
        let (definition, rt, lexer) = (self.definition, self.rt, self.lexer);
        let [text, other] = ["text", "other"].map(local);
        let plain = definition.rules.iter().filter(|rule| is_plain(definition, rule));
        let plain: SortedSet<_> = plain.filter_map(|rule| rule.variant).collect();
        let (holders, units): (Vec<_>, Vec<_>) =
            plain.iter().partition(|&&variant| definition.variants[variant].field.is_some());
        let id = |variant: usize| number(ActionId(variant as u32 + 1));
        let choice = |variants: &[usize]| {
            let token = |variant: usize| self.token(&definition.variants[variant], &quote!(#text));
            let (&last, others) = variants.split_last()?;
            let (ids, tokens) = (others.iter().copied().map(id), others.iter().copied().map(token));
            let last = token(last);
            Some(quote!(match #action { #(#ids => #tokens,)* _ => #last }))
        };
        let ids = holders.iter().copied().map(id);
        match (choice(&holders), choice(&units)) {
            (None, None) => quote!(::core::unreachable!()),
            (None, Some(unit)) => unit,
            (Some(holder), None) => quote!(let #text = #lexer.slice(); #holder),
            // A choice that directly follows its look-up would become a branch.
            (Some(holder), Some(unit)) => quote! {
                let (#other, #text) = (#rt::looked_up(#unit), #lexer.slice());
                #rt::either(#((#action == #ids))|*, #rt::looked_up(#holder), #other)
            },
        }
    }

    pub(super) fn dispatch(&self, action: &Ident) -> TokenStream {
        let Self { definition, splits, rt, lexer } = *self;
        let (skip, mut arms) = (number(skip_id(definition)), TokenStream::new());
        if !definition.variants.is_empty() {
            arms = quote!(1..#skip => #rt::Outcome::Emit(#lexer.scan_named(#action)),);
        }
        for (index, rule) in
            definition.rules.iter().enumerate().filter(|(_, rule)| !is_plain(definition, rule))
        {
            let (id, switch) = (number(id(definition, index)), self.switch(rule));
            let outcome = splits.outcomes[index].clone().unwrap_or_else(|| self.outcome(rule));
            arms.extend(quote!(#id => #lexer.call_and_switch(#rt::Switch::#switch, |#lexer| #outcome),));
        }
        quote! {
            use __regex_dfa::AnyResult as _;
            match #action { #arms #skip => #rt::Outcome::Skip, _ => #rt::Outcome::Fault(#rt::LexErrorKind::NoMatch) }
        }
    }

    /// The callback of `action`, if it may be the library's `skip` and the rule does nothing else.
    pub(super) fn callback_named_skip(&self, action: usize) -> Option<ExprPath> {
        let index = action.checked_sub(skip_id(self.definition).0 as usize + 1)?;
        let rule = self.definition.rules.get(index).filter(|rule| rule.syntax.switch.is_none())?;
        let path: ExprPath = syn::parse2(rule.syntax.callback.as_ref()?.0.clone()).ok()?;
        path.path.segments.last().is_some_and(|name| name.ident == "skip").then_some(path)
    }

    /// The user's error for the current span.
    pub(super) fn fault(&self, kind: &Ident) -> TokenStream {
        let (settings, lexer) = (&self.definition.settings, self.lexer);
        match (&settings.error_callback, &settings.error) {
            (Some(given), _) => {
                let callback = given.argument(lexer);
                quote_spanned!(given.span()=> #lexer.call_for_error(#callback))
            }
            (None, Some(error)) if settings.is_logos => {
                quote!(<#error as ::core::default::Default>::default())
            }
            (None, None) if settings.is_logos => quote!(::core::default::Default::default()),
            _ => quote!(#lexer.converted_error(#kind)),
        }
    }

    fn constructor(variant: &Variant) -> TokenStream {
        let name = generated_name(&variant.name);
        quote!(Self::#name)
    }

    /// The token of a variant that needs no callback.
    fn token(&self, variant: &Variant, text: &TokenStream) -> TokenStream {
        let (rt, constructor) = (self.rt, Self::constructor(variant));
        let Some(written) = &variant.field else { return constructor };
        let field = self.definition.generics.concrete(written);
        quote_spanned!(written.span()=> #constructor(#rt::hold::<#field, _>(#text)))
    }

    fn outcome(&self, rule: &Rule) -> TokenStream {
        let (rt, lexer) = (self.rt, self.lexer);
        let variant = rule.variant.map(|variant| &self.definition.variants[variant]);
        let plain = || match variant.map(|variant| self.token(variant, &quote!(#lexer.slice()))) {
            Some(token) => quote!(#rt::Outcome::Emit(#token)),
            None => quote!(#rt::Outcome::Skip),
        };
        let Some(given) = &rule.syntax.callback else { return plain() };
        let (span, callback) = (given.span(), given.argument(lexer));
        match variant {
            Some(variant @ Variant { field: Some(field), .. }) => {
                let (field, constructor) =
                    (self.definition.generics.concrete(field), Self::constructor(variant));
                quote_spanned!(span=> #lexer.call_for_value::<#field, _>(#callback).into_outcome(#constructor))
            }
            _ => {
                let plain = plain();
                quote_spanned!(span=> #lexer.call_for_token(#callback, #plain))
            }
        }
    }

    fn switch(&self, rule: &Rule) -> TokenStream {
        let number = |mode| Literal::u8_unsuffixed(self.definition.mode_number(mode));
        match &rule.syntax.switch {
            None => quote!(Stay),
            Some(Switch::Pop) => quote!(Pop),
            Some(Switch::Push(mode)) => {
                let mode = number(mode);
                quote!(Push(#mode))
            }
            Some(Switch::Goto(mode)) => {
                let mode = number(mode);
                quote!(Goto(#mode))
            }
        }
    }
}
