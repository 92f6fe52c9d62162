//! The traits and methods of a token type.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use regex_dfa_compiler::lexer::Plan;
use regex_dfa_tables::lexer::MOST_DEPTH;
use syn::Visibility;

use super::actions::{self, Printer};
use super::definition::Definition;
use super::fields::Splits;
use super::generics::Generics;
use super::layout::incoming;
use crate::hygiene::{generated_visibility, haystack_type, local};

/// A fast path with no more states than this is inlined wherever it is called.
const MOST_INLINED_STATES: usize = 64;

pub(super) fn print(
    definition: &Definition,
    plan: &Plan,
    splits: &Splits,
    visibility: &Visibility,
    crate_path: &TokenStream,
) -> TokenStream {
    let (settings, rt) = (&definition.settings, quote!(#crate_path::__private));
    let Generics { lifetime, parameters, added_lifetime, token_type, rebound, predicates, .. } =
        &definition.generics;
    let visibility = generated_visibility(visibility);
    let primitive = quote!(::core::primitive);
    let source = haystack_type(settings.options.input);
    let unit = quote!(());
    let error = settings
        .error
        .as_ref()
        .map(ToTokens::to_token_stream)
        .unwrap_or_else(|| if settings.is_logos { unit.clone() } else { quote!(#rt::LexError) });
    let extras = settings.extras.as_ref().map_or(unit, ToTokens::to_token_stream);
    let depth = if definition.has_pushes() { MOST_DEPTH } else { 0 };
    let [words, depth] = [plan.memory_words, depth].map(Literal::usize_unsuffixed);
    let sizes = quote!(#words, #depth);
    let states = |scanner| incoming(scanner).iter().filter(|&&count| count > 0).count();
    let is_large = plan.scanner.as_ref().is_none_or(|scanner| states(scanner) > MOST_INLINED_STATES);
    let (skip, has_error_callback) =
        (actions::skip_id(definition).0 as usize, settings.error_callback.is_some());
    let has_rule_code = definition.rules.iter().any(|rule| !actions::is_plain(definition, rule));
    let keeps_context =
        splits.needs_context.then(|| quote!(const LEX_KEEPS_CONTEXT: #primitive::bool = true;));
    let names_modes =
        settings.mode_enum.as_ref().map(|_| quote!(const LEX_NAMES_MODES: #primitive::bool = true;));
    let item = quote!(::core::result::Result<Self, #error>);
    let held = if definition.can_peek { item.clone() } else { quote!(::core::convert::Infallible) };
    let always = quote!(#[cfg_attr(not(debug_assertions), inline(always))]);

    let [lexer, action, text, state, kind] = ["lexer", "action", "source", "state", "kind"].map(local);
    let printer = Printer { definition, splits, rt: &rt, lexer: &lexer };
    let (act, plain, fault) = (printer.dispatch(&action), printer.plain(&action), printer.fault(&kind));
    let blank_action = plan.grammar.splitter.map(|splitter| splitter.blank_action);
    let blanks_test = blank_action.and_then(|action| printer.callback_named_skip(action)).map(|path| {
        quote! {
            #always
            fn lex_skips_blanks(#lexer: &mut #rt::Lexer<#lifetime, Self>) -> #primitive::bool {
                let #state = &#path;
                // The call is never made. It only settles the function's type arguments.
                let _ = || #state(#lexer);
                #rt::is_skip::<Self, _>(#state)
            }
        }
    });
    let mut output = quote! {
        #[automatically_derived]
        impl<#added_lifetime #parameters> #rt::Tokens<#lifetime> for #token_type where #predicates {
            type LexSource = #source;
            type LexError = #error;
            type LexExtras = #extras;
            type LexFamily = Self;
            type LexRoom = #rt::Arrays<#sizes>;
            type LexHeld = #held;
            const GRAMMAR: &'static #rt::Grammar<'static> = &__regex_dfa::GRAMMAR;
            const LEX_IS_LARGE: #primitive::bool = #is_large;
            const LEX_SKIP: #primitive::usize = #skip;
            const LEX_HAS_RULE_CODE: #primitive::bool = #has_rule_code;
            const LEX_HAS_ERROR_CALLBACK: #primitive::bool = #has_error_callback;
            #keeps_context
            #names_modes

            #[inline]
            fn lex_copy_extras(#state: &#extras) -> #rt::Option<#extras> {
                use __regex_dfa::NoCopy as _;
                #rt::Copier::<#extras>::copy(#state)
            }

            #[inline]
            fn lex_copy_item(#state: &#item) -> #rt::Option<#item> {
                use __regex_dfa::NoCopy as _;
                #rt::Copier::<#item>::copy(#state)
            }

            #always
            fn scan(#lexer: &mut #rt::Lexer<#lifetime, Self>, #state: #primitive::usize) -> #rt::LexStep<Self, #error> {
                __regex_dfa::scan(#lexer, #state)
            }

            #always
            fn lex_plain(#lexer: &#rt::Lexer<#lifetime, Self>, #action: #primitive::usize) -> Self {
                #plain
            }

            #always
            fn act(#lexer: &mut #rt::Lexer<#lifetime, Self>, #action: #primitive::usize) -> #rt::Outcome<Self, #error> {
                #act
            }

            #[inline]
            fn lex_fault(#lexer: &mut #rt::Lexer<#lifetime, Self>, #kind: #rt::LexErrorKind) -> #error {
                #fault
            }

            #blanks_test
        }

        #[automatically_derived]
        impl<#parameters> #rt::Family<#source, #rt::Arrays<#sizes>> for #token_type where #predicates {
            type At<'__other> = #rebound;
        }

        impl<#parameters> #token_type where #predicates {
            /// The tokens of `source`.
            #[inline]
            #visibility fn lexer<#added_lifetime>(#text: &#lifetime #source) -> #rt::Lexer<#lifetime, Self>
            where
                for<'__any> #extras: ::core::default::Default,
            {
                #rt::Lexer::with_extras(#text, ::core::default::Default::default())
            }

            /// The tokens of `source`, with the user's state given.
            #[inline]
            #visibility fn lexer_with_extras<#added_lifetime>(#text: &#lifetime #source, #state: #extras) -> #rt::Lexer<#lifetime, Self> {
                #rt::Lexer::with_extras(#text, #state)
            }
        }
    };
    if !settings.is_logos && settings.error_callback.is_none() {
        output.extend(quote! {
            #[automatically_derived]
            impl<#added_lifetime #parameters> #rt::Lex<#lifetime> for #token_type where #predicates {
                type Source = #source;
                type Error = #error;
                type Extras = #extras;
                type At<'__other> = #rebound;
                type LexKin = Self;
            }
        });
    }
    output
}
