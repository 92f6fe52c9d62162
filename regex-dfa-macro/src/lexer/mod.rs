//! `#[derive(Lexer)]`: read the attributes, build the grammar, print the tables and the actions.

mod actions;
mod attributes;
mod definition;
mod grammar;
mod layout;
mod scanner;

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_runtime::grammar::GrammarData;
use syn::DeriveInput;

use crate::emit::{self, Code, emit};
use definition::Definition;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let (mut definition, mut errors) = Definition::read(&input);
    let built =
        errors.is_empty().then(|| grammar::build(&definition).map_err(|found| errors = found).ok()).flatten();
    // With an error goes a lexer without rules, so that its users give no errors of their own.
    let data = built.unwrap_or_else(|| {
        definition.forget_rules();
        grammar::build(&definition).expect("a lexer without rules is valid")
    });
    let module = emit::module(&definition.crate_path, &print(&data, &definition));
    let implementation = actions::implementation(&input, &definition, data.failure_words * 3);
    let errors = errors.into_iter().map(syn::Error::into_compile_error);
    quote! {
        #(#errors)*
        const _: () = { #module #implementation };
    }
}

fn print(data: &GrammarData, definition: &Definition) -> String {
    let has_modes = definition.modes.len() > 1;
    let mut code = Code::default();
    scanner::print(&mut code, data.scanner.as_ref());
    let window = data.scanner.iter().flat_map(|scanner| &scanner.window);
    let window: String = window.map(|set| emit::byte_set(&set.ranges())).collect::<Vec<_>>().join(", ");
    let window_chars = emit::optional(data.scanner.as_ref().and_then(|scanner| {
        let (set, state) = scanner.window_chars?;
        let (block, mut classes) = (&scanner.blocks[state.index()], vec![0; data.neighbours.len()]);
        block.char_run.iter().for_each(|class| classes[class.index()] = 1);
        let (narrow, classes) =
            (code.data("NARROW_RUN", &block.narrow_run), code.data("RUN_CLASSES", &classes));
        Some(format!("rt::WindowChars {{ set: {set}, narrow: {narrow}, classes: {classes} }}"))
    }));
    let (table, neighbours) = (code.table(&data.table), code.data("KINDS", &data.neighbours));
    let (starts, actions) = (code.cells("STARTS", &data.starts), code.cells("ACTIONS", &data.actions));
    emit!(
        code,
        "\npub(super) const GRAMMAR: rt::Grammar = rt::Grammar {{
        table: {table},
        neighbours: rt::Neighbours({neighbours}),
        starts: {starts},
        actions: {actions},
        window: &[{window}],
        window_chars: {window_chars},
        looks_behind: {},
        has_modes: {has_modes},
        }};",
        data.looks_behind
    );
    code.finish()
}
