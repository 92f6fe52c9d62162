//! `dfa_match!`: read the arms, check that each can win and that none is missing, print a `match`.

mod arguments;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use regex_dfa_compiler::construction::{Group, quoted};
use regex_dfa_compiler::split::{Field, Rounds};
use syn::spanned::Spanned;
use syn::{Error, Result};

use crate::arguments::split_crate_path;
use crate::emit::{self, Code};
use crate::fields::{Grouped, hidden_error, match_case};
use crate::hygiene::{bytes_of, haystack_type, local};
use crate::split::{Case, Missed, Splitter};
use crate::{errors, sources};
use arguments::Arguments;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    Arguments::parse(input).and_then(|arguments| generate(&arguments, &crate_path)).unwrap_or_else(|error| {
        sources::take();
        // An error in the place of an expression has any type, so it is its own stand-in.
        if errors::is_shown(&error) { errors::to_tokens(error) } else { quote!(::core::unreachable!()) }
    })
}

fn generate(arguments: &Arguments, crate_path: &TokenStream) -> Result<TokenStream> {
    let Arguments { input: given, patterns, bodies, options, .. } = arguments;
    let (rt, [input, fields]) = (quote!(#crate_path::__private), ["input", "fields"].map(local));
    let grouped =
        patterns.iter().map(|pattern| Grouped::new(pattern.clone(), options)).collect::<Result<Vec<_>>>()?;
    let mut arms = Vec::new();
    for (index, body) in bodies.iter().enumerate() {
        let bindings = grouped.get(index).map(|grouped| bindings(grouped, &rt)).transpose()?;
        // As the arm of a `match`, a body is parsed and linted as it would be in the user's own.
        arms.push(quote!({ #bindings match () { () => #body } }));
    }
    // Indexing dereferences any number of times, and also makes a slice of an array.
    let given = quote_spanned!(Span::call_site().located_at(given.span())=> &(#given)[..]);
    let bytes = bytes_of(&input, options.input);
    let chosen = if grouped.is_empty() && arguments.has_default() {
        arms.remove(0)
    } else {
        let module = emit::module(crate_path, &print_splitter(&grouped, arguments)?);
        let arm = match_case(
            &quote!(__regex_dfa::split(#bytes, &mut #fields)),
            &arms,
            |index| quote!(#rt::Option::Some(#index)),
        );
        quote!({ #module let mut #fields = __regex_dfa::Fields::new(); #arm })
    };
    // The outermost expression is a `match`, so that the input's temporaries live as long as in any other.
    let haystack = haystack_type(options.input);
    Ok(quote!(match #rt::as_input::<#haystack>(#given) { #input => #chosen }))
}

fn print_splitter(grouped: &[Grouped], arguments: &Arguments) -> Result<String> {
    if grouped.is_empty() {
        return Err(missing_default(arguments, &no_arm_for(b"")));
    }
    let splitter = Splitter::new(grouped.iter().map(case).collect(), &arguments.options)?;
    let describe =
        |arm: usize| (&grouped[arm].pattern, format!("the arm `{}`", grouped[arm].pattern.shown()));
    if let Some(hidden) = splitter.hidden() {
        return Err(hidden_error(&hidden, describe));
    }
    if !arguments.has_default() {
        match splitter.missed() {
            Missed::Nothing => {}
            Missed::Input(example) => return Err(missing_default(arguments, &no_arm_for(&example))),
            Missed::Unknown => {
                return Err(missing_default(
                    arguments,
                    "the patterns are too large to prove that they cover every input",
                ));
            }
        }
    }
    let mut code = Code::default();
    splitter.print_fields(&mut code);
    splitter.print_whole(&mut code)?;
    Ok(code.finish())
}

fn case(grouped: &Grouped) -> Case<'_> {
    grouped
        .case(grouped.named().map(|(_, group)| Field { group: group.index, rounds: Rounds::Last }).collect())
}

fn no_arm_for(example: &[u8]) -> String {
    format!("no arm matches {}", quoted(example))
}

fn missing_default(arguments: &Arguments, cause: &str) -> Error {
    Error::new(arguments.span, format!("{cause}\nhelp: add `_ => ...` as the last arm"))
}

/// A `let` for each named group.
fn bindings(grouped: &Grouped, rt: &TokenStream) -> Result<TokenStream> {
    let [input, fields, span] = ["input", "fields", "span"].map(local);
    let binding = |(index, (name, group)): (usize, (&str, &Group))| {
        let variable = variable(grouped, name, group)?;
        let text = if group.count.may_be_absent {
            quote!(#fields.span(#index).map(|#span| #rt::group_text(#input, #span)))
        } else {
            quote!(#rt::group_text(#input, #fields.span(#index).unwrap_or_default()))
        };
        // A name may only explain its group, or belong to a subpattern, so an unused one draws no warning.
        Ok(quote!(let #variable = #text; let _ = #variable;))
    };
    grouped.named().enumerate().map(binding).collect()
}

/// It has the span of the literal that names it, so it is visible to code from the same macro as that literal.
fn variable(grouped: &Grouped, name: &str, group: &Group) -> Result<Ident> {
    if syn::parse_str::<Ident>(&format!("r#{name}")).is_err() {
        let cause = format!("`{name}` cannot be the name of a variable");
        return Err(grouped.error(group, &cause, "rename the group, or write `(?:...)` to bind nothing"));
    }
    Ok(Ident::new_raw(name, grouped.pattern.span_at(group.span.start)))
}
