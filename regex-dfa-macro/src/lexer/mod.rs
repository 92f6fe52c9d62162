//! `#[derive(Lexer)]`: read the attributes, build the grammar, print the tables and the actions.

mod actions;
mod attributes;
mod callback;
mod definition;
mod fields;
mod generics;
mod grammar;
mod implementation;
mod layout;
mod modes;
mod peek;
mod scanner;
mod settings;
mod substitution;

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_compiler::{
    Arena,
    lexer::{ActionId, Plan},
};
use syn::{Error, Visibility};

use crate::emit::{self, Code, emit};
use crate::errors;
use crate::fields::by_allocator;
use definition::Definition;
use fields::Splits;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let input = match crate::attributes::item(input) {
        Ok(input) => input,
        Err(error) => return errors::to_tokens(error),
    };
    let (mut definition, errors) = Definition::read(&input);
    let crate_path = definition.settings.crate_path.clone().unwrap_or_else(|| quote!(::regex_dfa));
    let generated =
        if errors.is_empty() { generate(&definition, &input.vis, &crate_path) } else { Err(errors) };
    let modes = modes::print(&definition, &input.vis, &crate_path);
    // With an error goes a lexer without rules, so that its users give no errors of their own.
    let mut stand_in = || {
        definition.forget_rules();
        generate(&definition, &input.vis, &crate_path).expect("a lexer without rules is valid").0
    };
    let lexer: TokenStream = match generated {
        Ok((items, error)) => by_allocator(&quote!(#crate_path::__private), items, error, stand_in),
        Err(errors) => errors.into_iter().map(errors::to_tokens).chain([stand_in()]).collect(),
    };
    quote!(#modes #lexer)
}

/// The items, and the error that holds if the library is built without `alloc`.
fn generate(
    definition: &Definition,
    visibility: &Visibility,
    crate_path: &TokenStream,
) -> Result<(TokenStream, Option<Error>), Vec<Error>> {
    let arena = Arena::default();
    let plan = grammar::build(definition, &arena)?;
    let splits = Splits::new(definition, crate_path).map_err(|error| vec![error])?;
    let module = emit::module(crate_path, &print(&plan, actions::skip_id(definition)));
    let implementation = implementation::print(definition, &plan, &splits, visibility, crate_path);
    Ok((quote!(const _: () = { #module #implementation };), splits.error_without_allocator))
}

fn print(plan: &Plan, skip: ActionId) -> String {
    let mut code = Code::default();
    scanner::print(&mut code, plan.scanner.as_ref(), skip);
    let grammar = code.value("GRAMMAR", &plan.grammar);
    emit!(code, "\npub(super) const GRAMMAR: rt::Grammar<'static> = {grammar};");
    // Imported by the user's `crate` path, it would be reported wherever it goes unused.
    emit!(code, "pub(super) use rt::{{AnyResult, NoCopy}};");
    code.finish()
}
