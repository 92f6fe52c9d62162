//! The pieces of argument lists that the macros share.

use proc_macro::{Ident, TokenStream, TokenTree};
use regex_dfa_compiler::construction::{Haystack, Options};
use regex_dfa_compiler::sorted::SortedSet;

use crate::spelling;
use crate::tokens::{Error, Input, Result, unraw};

/// Splits off the path of the library, which its wrapper macros put before a `;`.
pub(crate) fn split_crate_path(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut tokens = input.into_iter();
    let is_end = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ';');
    (tokens.by_ref().take_while(|token| !is_end(token)).collect(), tokens.collect())
}

/// Reads `, name` and `, name = value` to the end. `read` takes each name that is among `valid`.
pub(crate) fn options(
    input: &mut Input,
    valid: &[&str],
    mut read: impl FnMut(&Ident, &mut Input) -> Result<()>,
) -> Result<()> {
    let mut seen = SortedSet::default();
    while let Some(name) = next_option(input, valid)? {
        if !seen.insert(name.to_string()) && name.to_string() != "subpattern" {
            return Err(repeated(&name));
        }
        read(&name, input)?;
    }
    Ok(())
}

fn next_option(input: &mut Input, valid: &[&str]) -> Result<Option<Ident>> {
    if !input.is_empty() && !input.eat(",") {
        return Err(input.error("expected `,`\nhelp: options follow the pattern, with a comma before each"));
    }
    if input.is_empty() { Ok(None) } else { one_of("option", input, valid).map(Some) }
}

pub(crate) fn repeated(name: &Ident) -> Error {
    Error::new(name.span(), format!("option `{name}` is given twice\nhelp: remove one of them"))
}

/// Reads a name out of `valid`.
pub(crate) fn one_of(what: &str, input: &mut Input, valid: &[&str]) -> Result<Ident> {
    let name = input.ident().ok_or_else(|| {
        Error::new(
            input.span(),
            format!("expected the name of the {what}\nhelp: the choices are {}", spelling::list(valid)),
        )
    })?;
    if valid.iter().any(|valid| name.to_string() == *valid) {
        Ok(name)
    } else {
        Err(spelling::unknown(what, &name, valid))
    }
}

/// Reads the `=` after `name`.
pub(crate) fn equals(name: &Ident, input: &mut Input, example: &str) -> Result<()> {
    let missing = || {
        Error::new(name.span(), format!("option `{name}` needs a value\nhelp: write `{name} = {example}`"))
    };
    input.eat("=").then_some(()).ok_or_else(missing)
}

/// Checks that no value follows `name`.
pub(crate) fn flag(name: &Ident, input: &mut Input) -> Result<()> {
    if input.has("=") {
        return Err(input
            .error(format!("option `{name}` takes no value\nhelp: write `{name}` alone, or leave it out")));
    }
    Ok(())
}

/// Reads `= true` or `= false` after `name`.
pub(crate) fn boolean(name: &Ident, input: &mut Input) -> Result<bool> {
    equals(name, input, "false")?;
    Ok(one_of("value", input, &["true", "false"])?.to_string() == "true")
}

/// Reads `= choice` after `name`, and gives the value of that choice.
pub(crate) fn choice<T: Copy>(name: &Ident, input: &mut Input, choices: &[(&str, T)]) -> Result<T> {
    let names: Vec<_> = choices.iter().map(|choice| choice.0).collect();
    equals(name, input, names[names.len() - 1])?;
    let chosen = one_of("value", input, &names)?.to_string();
    Ok(choices[names.iter().position(|name| *name == chosen).unwrap_or_default()].1)
}

/// Reads `= number` after `name`.
pub(crate) fn number<N: TryFrom<i128>>(name: &Ident, input: &mut Input, example: &str) -> Result<N> {
    equals(name, input, example)?;
    let span = input.span();
    let number = input.integer().and_then(|number| number.try_into().ok());
    number.ok_or_else(|| {
        Error::new(span, format!("option `{name}` takes a whole number\nhelp: write `{name} = {example}`"))
    })
}

/// Reads the rest of `bytes`, `max_states` or `max_work`.
pub(crate) fn construction_option(name: &Ident, input: &mut Input, options: &mut Options) -> Result<()> {
    if name.to_string() == "max_states" {
        options.limits.max_states = number(name, input, "40000")?;
    } else if name.to_string() == "max_work" {
        options.limits.max_work = number(name, input, "200_000_000")?;
    } else {
        flag(name, input)?;
        options.input = Haystack::Bytes;
    }
    Ok(())
}

/// Reads the name of a `what`, which is not among those `defined`.
pub(crate) fn new_name<T>(
    what: &str,
    input: &mut Input,
    defined: &[(Ident, T)],
    example: &str,
) -> Result<Ident> {
    let name = input.ident().ok_or_else(|| {
        Error::new(input.span(), format!("expected the {what}'s name\nhelp: write `{what} {example}`"))
    })?;
    if defined.iter().any(|(other, _)| unraw(other) == unraw(&name)) {
        return Err(Error::new(
            name.span(),
            format!("{what} `{name}` is defined twice\nhelp: rename or remove one of them"),
        ));
    }
    Ok(name)
}
