//! `#[derive(Lexer)]`: read the attributes, build the grammar, print the tables and the actions.

mod actions;
mod attributes;
mod callback;
mod definition;
mod generics;
mod grammar;
mod implementation;
mod layout;
mod scanner;
mod settings;
mod substitution;

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_compiler::{
    Arena,
    lexer::{ActionId, Plan},
};

use crate::emit::{self, Code, emit};
use crate::errors;
use definition::Definition;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let input = match crate::attributes::item(input) {
        Ok(input) => input,
        Err(error) => return errors::to_tokens(error),
    };
    let (mut definition, mut errors) = Definition::read(&input);
    let arena = Arena::default();
    let built = errors
        .is_empty()
        .then(|| grammar::build(&definition, &arena).map_err(|found| errors = found).ok())
        .flatten();
    // With an error goes a lexer without rules, so that its users give no errors of their own.
    let data = built.unwrap_or_else(|| {
        definition.forget_rules();
        grammar::build(&definition, &arena).expect("a lexer without rules is valid")
    });
    let crate_path = definition.settings.crate_path.clone().unwrap_or_else(|| quote!(::regex_dfa));
    let module = emit::module(&crate_path, &print(&data, actions::skip_id(&definition)));
    let implementation = implementation::print(&definition, &data, &input.vis, &crate_path);
    let errors: TokenStream = errors.into_iter().map(errors::to_tokens).collect();
    quote! {
        #errors
        const _: () = { #module #implementation };
    }
}

fn print(plan: &Plan, skip: ActionId) -> String {
    let mut code = Code::default();
    scanner::print(&mut code, plan.scanner.as_ref(), skip);
    let grammar = code.value("GRAMMAR", &plan.grammar);
    emit!(code, "\npub(super) const GRAMMAR: rt::Grammar<'static> = {grammar};");
    // Imported by the user's `crate` path, it would be reported wherever it goes unused.
    emit!(code, "pub(super) use rt::AnyResult;");
    code.finish()
}
