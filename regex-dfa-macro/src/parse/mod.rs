//! `#[derive(Parse)]`: read the attributes, give each field its group, print the splitter and the methods.

mod attributes;
mod definition;
mod implementation;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use regex_dfa_compiler::construction::{Options, Surroundings};
use syn::{DeriveInput, Result};

use crate::emit::{self, Code};
use crate::fields::{Filled, by_allocator, hidden_error};
use crate::split::Splitter;
use crate::{errors, sources};
use attributes::Outline;
use definition::Definition;
use implementation::Printer;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let item = match crate::attributes::item(input) {
        Ok(item) => item,
        Err(error) => return errors::to_tokens(error),
    };
    let Outline { crate_path, input } = Outline::of(&item);
    let printer = Printer { item: &item, rt: quote!(#crate_path::__private), input };
    generate(&item, &crate_path, &printer).unwrap_or_else(|error| {
        // With an error go methods that do nothing, so that their users give no errors of their own.
        [errors::to_tokens(error), sources::take(), printer.stand_in()].into_iter().collect()
    })
}

fn generate(item: &DeriveInput, crate_path: &TokenStream, printer: &Printer) -> Result<TokenStream> {
    let definition = Definition::read(item)?;
    let cases = definition.filled()?;
    let splitter = Splitter::new(cases.iter().map(Filled::case).collect(), &definition.options)?;
    check_winners(&splitter, cases.iter().collect(), &definition.options, &item.ident)?;

    let mut code = Code::default();
    splitter.print_fields(&mut code);
    splitter.print_whole(&mut code)?;
    splitter.print_part(&mut code)?;
    splitter.print_search(&mut code);
    let (module, implementation) = (emit::module(crate_path, &code.finish()), printer.implementation(&cases));
    let items = quote!(const _: () = { #module #implementation };);
    let error = cases.iter().find_map(Filled::error_without_allocator);
    Ok(by_allocator(&printer.rt, items, error, || printer.stand_in()))
}

/// Fails if one of the `splitter`'s `cases` can never win. `name` is the type's.
fn check_winners(
    splitter: &Splitter,
    mut cases: Vec<&Filled>,
    options: &Options,
    name: &Ident,
) -> Result<()> {
    let Some(hidden) = splitter.hidden() else { return Ok(()) };
    // A pattern such as `(?<=#)[0-9]+` matches no whole input, but `find_iter` finds it.
    if hidden.taken.is_none() && cases[hidden.case].grouped.surroundings() != Surroundings::Ignored {
        cases.remove(hidden.case);
        if cases.is_empty() {
            return Ok(());
        }
        let others = Splitter::new(cases.iter().map(|filled| filled.case()).collect(), options)?;
        return check_winners(&others, cases, options, name);
    }
    Err(hidden_error(&hidden, |case| {
        let Filled { record, grouped, .. } = cases[case];
        (
            &grouped.pattern,
            format!("`{}` (`{}`)", record.variant.as_ref().unwrap_or(name), grouped.pattern.shown()),
        )
    }))
}
